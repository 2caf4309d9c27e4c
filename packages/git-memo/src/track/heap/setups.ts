// A package keeps its settings where they cannot be told from its caches. The statements that set them can be found.
import { dirname } from 'node:path';
import { performance } from 'node:perf_hooks';
import type { AnyNode } from 'acorn';
import { digest } from '../../digest.js';
import { bestEffort } from '../../fallible.js';
import { groundsOf, type Grounds } from '../code/grounds.js';
import { MAY_SET_UP, settingOf, setupsIn, type Setting, type Statement } from '../code/setup.js';
import type { Syntax } from '../code/syntax.js';
import { contentOf, statsOf, treeOf } from '../watch/disk.js';
import { groundsAcross } from './across.js';
import type { PackageOrigin } from './origin.js';
import { outsideOf } from './outside.js';
import { dependsOn, importedPackage } from './packages.js';
import type { Site } from './read-paths.js';
import { SourceAnswers, type Source } from './sources.js';
import { StepCalls, type Step } from './timing.js';

/** A larger folder holds more than settings. */
const MOST_FILES = 500;
/** Compiled code depends on these, and they have no settings. */
const OF_COMPILERS = /^(tslib|@babel\/runtime.*|@swc\/helpers|regenerator-runtime|core-js.*)$/;
const ADDS = /^(use|extend|mixin|plugin|(register|add|define|install)\w*)$/;

/** A statement that configures a package with a value which cannot be traced, or which changes as the program runs. */
export interface OpenSetting {
  readonly owner: string;
  /** What `ignore` calls it. */
  readonly name: string;
  /** Of its script. */
  readonly path: string;
  readonly text: string;
  readonly keys: readonly string[];
  /** Whether it may change the setting between two calls of the step. */
  readonly intervenes: boolean;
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

/** Two calls of `use` or `registerHelper` add to each other, and two of `setOptions` may not. */
function areRivals(first: Setting, second: Setting): boolean {
  if (first === second || first.member !== second.member || ADDS.test(first.member)) return false;
  return (
    first.keys.length === 0 || second.keys.length === 0 || first.keys.some((key) => second.keys.includes(key))
  );
}

function find(owner: string, step: Step, sources: readonly Source[]): Setup {
  const isPackage = (specifier: string): boolean => `${specifier}/`.startsWith(`${owner}/`);
  const [digests, inputs, open]: [string[], string[], OpenSetting[]] = [[], [], []];
  const files = new Map<string, string | undefined>();
  /** Takes in what some code has read, and tells whether all of that could be found. */
  const takeOutside = (source: Source, values: readonly AnyNode[]): boolean => {
    const outside = outsideOf(source, values);
    inputs.push(...outside.inputs);
    digests.push(...outside.digests);
    for (const path of outside.paths) if (!files.has(path)) files.set(path, digestOfTree(path));
    return !outside.isOpen && outside.paths.every((path) => files.get(path));
  };
  const takeGrounds = (source: Source, own: readonly Grounds[]): string => {
    const grounds = groundsAcross(source, own);
    inputs.push(...grounds.inputs);
    return grounds.digest;
  };

  const made: (Setting & { readonly site: Site })[] = [];
  for (const source of sources
    .filter(({ imports }) => imports.some(isPackage))
    .sort((a, b) => (a.path < b.path ? -1 : 1))) {
    // In the order of the text, as the later of two statements wins.
    const own = statementsOf(source).filter(({ specifier }) => isPackage(specifier));
    if (own.length > 0)
      digests.push(
        takeGrounds(
          source,
          own.map((each) => each.grounds()),
        ),
      );
    for (const { node } of own)
      made.push({ ...settingOf(source.syntax as Syntax, node), site: [source, node] });
  }

  let calls: StepCalls | undefined;
  for (const [at, setting] of made.entries()) {
    const { site, member, values, keys, isSure } = setting;
    const [source, node] = site;
    let isTraced = takeOutside(source, values);
    if (!isSure) continue;
    const hasRival = made.some((other) => areRivals(setting, other));
    const { controls, reach, intervenes } = (calls ??= new StepCalls(step)).time({
      site,
      values,
      hasRival,
    });
    if (reach) digests.push(`${at} ${reach}`);
    for (const [from, control] of controls) {
      digests.push(`${at} ${takeGrounds(from, [groundsOf(from.syntax as Syntax, [control], true)])}`);
      isTraced = takeOutside(from, [control]) && isTraced;
    }
    const text = source.text.slice(node.start, node.end);
    if (intervenes || !isTraced)
      open.push({ owner, name: `${owner}.${member}`, path: source.path, text, keys, intervenes });
  }
  digests.push(...(calls?.orders ?? []));
  // Scripts load in no fixed order.
  return {
    digest: digests.length === 0 ? '' : digest(digests.sort().join()),
    inputs: [...new Set(inputs)].sort(),
    files: new Map([...files.keys()].sort().map((path) => [path, files.get(path) ?? ''])),
    open: open.sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}

/** The statements by which the project's scripts configure a package for a step. Their digest is '' if there are none. */
export function setupOf(name: string, step: Step): Setup {
  return setups.get(`${name} ${step.isMethod} ${step.name} ${step.text}`, (sources) =>
    find(name, step, sources),
  );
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
