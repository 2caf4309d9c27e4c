// Uses and their differences, in words.
import { ABSENT, UNCHECKED, type Difference, type Use, type UseKind } from '../record.js';

/** One thing that a result depends on. The `ignore` option takes its name. */
export interface EntryUse {
  /** `commit` is for a process, a worker or code whose inputs cannot be seen, which tie a result to its commit. */
  readonly kind: 'code' | 'value' | 'package' | 'file' | 'folder' | 'environment' | 'output' | 'commit';
  readonly name: string;
  /** Of a package, unless it was bundled. */
  readonly version?: string;
}

const KINDS: Readonly<Record<UseKind, EntryUse['kind']>> = {
  code: 'code',
  link: 'value',
  value: 'value',
  supply: 'value',
  package: 'package',
  unseen: 'commit',
  process: 'commit',
  file: 'file',
  script: 'code',
  presence: 'file',
  status: 'file',
  inputs: 'file',
  listing: 'folder',
  cwd: 'folder',
  root: 'folder',
  env: 'environment',
  output: 'output',
};
const NAMED = 5;

/** A package's state is its version, or `#` and a digest of its code. A supply's is a bare digest. */
function isPackage(kind: UseKind, state: string): boolean {
  return kind === 'package' || (kind === 'supply' && !/^[0-9a-f]{16}$/.test(state));
}

export function describeUse([kind, name, state, detail]: Use): EntryUse[] {
  if (kind === 'link' || detail === UNCHECKED) return [];
  if (!isPackage(kind, state)) return [{ kind: KINDS[kind], name }];
  return [state.startsWith('#') ? { kind: 'package', name } : { kind: 'package', name, version: state }];
}

export function listOf(names: readonly string[]): string {
  const shown =
    names.length > NAMED ? [...names.slice(0, NAMED - 1), `${names.length - NAMED + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

interface Reason {
  readonly kind: 'source' | 'inputs' | 'commit';
  readonly use?: 'value' | 'package' | 'file' | 'environment' | 'output';
  readonly message: string;
  readonly files?: readonly string[];
}

function input(use: NonNullable<Reason['use']>, message: string): Reason {
  return { kind: 'inputs', use, message };
}

function fateOf({ was, is }: Difference, [gone, come]: readonly [string, string]): string {
  return is === ABSENT ? gone : was === ABSENT ? come : 'changed';
}

/** One reason for each thing that became of some files. */
function fileReasons(kind: 'file' | 'output', differences: readonly Difference[]): Reason[] {
  const groups = new Map<string, string[]>();
  for (const each of differences) {
    const noun = each.kind === 'listing' ? 'listing of' : each.kind === 'inputs' ? 'dependsOn files' : kind;
    const key = `${noun}\n${fateOf(each, ['went missing', 'appeared'])}`;
    groups.set(key, [...(groups.get(key) ?? []), each.name]);
  }
  return Array.from(groups, ([key, files]) => {
    const [noun = '', fate] = key.split('\n');
    const what =
      files.length === 1
        ? `The ${noun} ${files[0]}`
        : `${files.length} ${noun.replace(/^(listing) of|(e|t)$/, '$1$2s')}`;
    return { ...input(kind, `${what} ${fate}.`), files };
  });
}

/** What a supply held goes by the names that the call would have for it. */
function namesIn({ kind, name, parts = [] }: Difference): readonly string[] {
  if (kind !== 'supply') return parts.length > 0 ? parts : [name];
  const inner = parts.map((part) => part.slice(part.indexOf(' > ') + 3).replace(/^\w+ /, ''));
  return [inner.length > 0 ? `${name} (${listOf([...new Set(inner)])})` : name];
}

/** One change brings and takes many uses. So those that only one side has are told only if nothing else differs. */
export function reasonsFor(all: readonly Difference[]): Reason[] {
  const changed = all.filter(({ was, is }) => was !== undefined && is !== undefined);
  const differences = changed.length > 0 ? changed : all;
  const of = (...kinds: UseKind[]): Difference[] =>
    differences.filter(({ kind, was, is }) => kinds.includes(kind) && !isPackage(kind, was ?? is ?? ''));
  const reasons: Reason[] = [];

  const code = of('code', 'script').map(({ name }) => name);
  if (code.length > 0) reasons.push({ kind: 'source', message: `The code of ${listOf(code)} changed.` });

  const packages = differences.filter(({ kind, was, is }) => isPackage(kind, was ?? is ?? ''));
  for (const { name, was = ABSENT, is = ABSENT } of packages) {
    if (packages.some((other) => name.startsWith(`${other.name}/`))) continue;
    const message = `${was}${is}`.includes('#')
      ? `The code of the package ${name} changed.`
      : `The package ${name} changed from ${was} to ${is}.`;
    reasons.push(input('package', message));
  }

  // A package's functions change with it.
  const values = [...of('value', 'supply'), ...(packages.length > 0 ? [] : of('link'))];
  for (const { name, was, is } of values
    .filter(({ kind }) => kind === 'link' && changed.length > 0)
    .slice(0, NAMED))
    reasons.push(input('value', `${name} is now ${is}, and was ${was}.`));
  const names = values.filter(({ kind }) => kind !== 'link' || changed.length === 0).flatMap(namesIn);
  if (names.length > 0) reasons.push(input('value', `The value of ${listOf([...new Set(names)])} changed.`));

  for (const each of of('env'))
    reasons.push(input('environment', `${each.name} ${fateOf(each, ['is no longer set', 'is now set'])}.`));
  if (of('cwd').length > 0)
    reasons.push(input('environment', 'The current directory, process.cwd(), changed.'));
  if (of('root').length > 0)
    reasons.push(input('environment', 'The result holds the path of another clone.'));
  reasons.push(
    ...fileReasons('file', of('file', 'listing', 'presence', 'status', 'inputs')),
    ...fileReasons('output', of('output')),
  );
  const unseen = of('process', 'unseen').map(({ name }) => name);
  if (unseen.length > 0)
    reasons.push({
      kind: 'commit',
      message: `The commit or the edits changed, and what ${listOf(unseen)} reads cannot be seen.`,
    });
  return reasons;
}
