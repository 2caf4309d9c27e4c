// A package keeps its settings where they cannot be told from its caches. The statements that set them can be found.
import { dirname } from 'node:path';
import { performance } from 'node:perf_hooks';
import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import { MAY_SET_UP, settingOf, setupsIn, type Statement } from '../code/setup.js';
import type { Syntax } from '../code/syntax.js';
import { contentOf, statsOf, treeOf } from '../watch/disk.js';
import { groundsAcross } from './across.js';
import type { PackageOrigin } from './origin.js';
import { outsideOf } from './outside.js';
import { dependsOn, importedPackage } from './packages.js';
import { SourceAnswers, type Source } from './sources.js';

/** A larger folder holds more than settings. */
const MOST_FILES = 500;
/** Compiled code depends on these, and they have no settings. */
const OF_COMPILERS = /^(tslib|@babel\/runtime.*|@swc\/helpers|regenerator-runtime|core-js.*)$/;

/** A statement that configures a package with a value which cannot be traced. */
export interface OpenSetting {
  readonly owner: string;
  /** What `ignore` calls it. */
  readonly name: string;
  /** Of its script. */
  readonly path: string;
  readonly text: string;
  readonly keys: readonly string[];
}

interface Setup {
  readonly digest: string;
  readonly inputs: readonly string[];
  /** The digest of each file or folder that the statements read. */
  readonly files: ReadonlyMap<string, string>;
  readonly open: readonly OpenSetting[];
}

const statements = new WeakMap<Source, readonly Statement[]>();
const setups = new SourceAnswers<Setup>();
const relatives = new SourceAnswers<readonly string[]>();

function statementsOf(source: Source): readonly Statement[] {
  let found = statements.get(source);
  if (found) return found;
  const syntax = MAY_SET_UP.test(source.text) ? source.syntax : undefined;
  statements.set(source, (found = (syntax && bestEffort(() => setupsIn(syntax))) ?? []));
  return found;
}

/** `undefined` for a folder that is too large. */
function digestOfTree(top: string): string | undefined {
  const parts: string[] = [];
  for (const [path] of treeOf(top)) {
    if (parts.length === MOST_FILES) return undefined;
    const stats = statsOf(path);
    // What the program read at its start may have been something else, so this holds for no other process.
    const isNewer = stats !== undefined && stats.ctimeMs > performance.timeOrigin;
    const content = isNewer ? `${process.pid} ${performance.timeOrigin}` : contentOf(path, undefined, stats);
    parts.push(`${path.slice(top.length)} ${content}`);
  }
  return digest(JSON.stringify(parts));
}

function find(owner: string, sources: readonly Source[]): Setup {
  const isPackage = (specifier: string): boolean => `${specifier}/`.startsWith(`${owner}/`);
  const [digests, inputs, open]: [string[], string[], OpenSetting[]] = [[], [], []];
  const files = new Map<string, string | undefined>();
  for (const source of sources.filter(({ imports }) => imports.some(isPackage))) {
    // In the order of the text, as the later of two statements wins.
    const own = statementsOf(source).filter(({ specifier }) => isPackage(specifier));
    if (own.length === 0) continue;
    const grounds = groundsAcross(
      source,
      own.map((each) => each.grounds()),
    );
    digests.push(grounds.digest);
    inputs.push(...grounds.inputs);
    for (const { node } of own) {
      const { member, values, keys, isSure } = settingOf(source.syntax as Syntax, node);
      const outside = outsideOf(source, values);
      inputs.push(...outside.inputs);
      digests.push(...outside.digests);
      for (const path of outside.paths) if (!files.has(path)) files.set(path, digestOfTree(path));
      if (isSure && (outside.isOpen || outside.paths.some((path) => !files.get(path)))) {
        const text = source.text.slice(node.start, node.end);
        open.push({ owner, name: `${owner}.${member}`, path: source.path, text, keys });
      }
    }
  }
  // Scripts load in no fixed order.
  return {
    digest: digests.length === 0 ? '' : digest(digests.sort().join()),
    inputs: [...new Set(inputs)].sort(),
    files: new Map([...files.keys()].sort().map((path) => [path, files.get(path) ?? ''])),
    open: open.sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}

/** The statements by which the project's scripts configure a package. Their digest is '' if there are none. */
export function setupOf(name: string): Setup {
  return setups.get(name, (sources) => find(name, sources));
}

function findRelatives({ name, folder }: PackageOrigin, sources: readonly Source[]): string[] {
  const names = new Set<string>();
  const asked = new Set([name]);
  for (const { imports, path } of OF_COMPILERS.test(name) ? [] : sources) {
    for (const other of imports.flatMap((specifier) => importedPackage(specifier) ?? [])) {
      if (asked.has(other) || OF_COMPILERS.test(other)) continue;
      asked.add(other);
      if (dependsOn(other, dirname(path), name) || dependsOn(name, folder, other)) names.add(other);
    }
  }
  return [name, ...[...names].sort()];
}

/**
 * The packages whose setup bears on this one: itself, its dependencies, and those that depend on it. The last may be
 * another face of it, as moment-timezone is of moment.
 */
export function relativesOf(origin: PackageOrigin): readonly string[] {
  return relatives.get(origin.folder, (sources) => findRelatives(origin, sources));
}
