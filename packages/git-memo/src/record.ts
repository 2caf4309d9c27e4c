import { digest } from './digest.js';

/** What is found by following the code, before it runs. A `link` is a name that leads to a function. */
const REACHED = ['code', 'link', 'value', 'package', 'unseen'] as const;
/** The kinds of use whose names are paths. */
export const PATH_KINDS = ['file', 'script', 'listing', 'presence', 'status', 'output'] as const;
/** What is found by watching it run. docs/memo-format.md says what each stands for. */
const OBSERVED = [...PATH_KINDS, 'env', 'cwd', 'root', 'process', 'inputs', 'supply'] as const;

export type UseKind = (typeof REACHED)[number] | (typeof OBSERVED)[number];

/** One thing that a result depends on, and how it was. The detail says how to find out how it is now. */
export type Use = readonly [kind: UseKind, name: string, digest: string, detail?: string];

/** The detail of a value that counts as it was before memoized calls changed it. */
export const BEFORE = 'before';
/** The detail of a value that the call only added to, which does not count. */
export const UNCHECKED = 'unchecked';
/** The detail of a value that was a pending promise when the call began, and counts by what it came to. */
export const AWAITED = 'awaited';
/** Starts the detail of a random generator's state that the call advanced. The digest of the state that it found follows. */
export const DRAWN = 'drawn ';
/** The digest of a file, variable or package that is not there. */
export const ABSENT = 'absent';

const reached = new Set<string>(REACHED);
const kinds = new Set<string>([...REACHED, ...OBSERVED]);

export function isReached([kind]: Use): boolean {
  return reached.has(kind);
}

export function isUse(value: unknown): value is Use {
  const isList = Array.isArray(value) && value.length >= 3 && value.every((part) => typeof part === 'string');
  return isList && kinds.has(value[0] as string);
}

export function keyOf([kind, name]: Use): string {
  return `${kind} ${name}`;
}

/** The digest of what a record asks: which things to look at, and how. The code tells the rest. */
export function questionsOf(uses: readonly Use[]): string {
  const asked = uses.filter((use) => !isReached(use) || use[3] !== undefined);
  return digest(JSON.stringify(asked.map(([kind, name, , detail]) => [kind, name, detail])), 8);
}

/** The digest of a record. Outputs count by name only, so a result that had to be made again takes its own place. */
export function answersOf(uses: readonly Use[]): string {
  return digest(JSON.stringify(uses.map((use) => (use[0] === 'output' ? use[1] : use))), 24);
}

/** The digest of something inside a value or an argument. It only serves to say what has changed. */
export type Part = readonly [name: string, digest: string];
/** The digest of a part that is too large to be worth digesting. */
export const LARGE = 'large';

/** A use that is not as it was. A digest is missing where only one side has the use. */
export interface Difference {
  readonly kind: UseKind;
  readonly name: string;
  readonly was?: string | undefined;
  readonly is?: string | undefined;
  /** What differs inside it, where that is known. */
  readonly parts?: readonly string[];
}

/** A record, with what is known of the insides of its values. */
export interface Described {
  readonly uses?: readonly Use[] | undefined;
  readonly parts?: (() => readonly Part[]) | undefined;
}

/** The names of the parts below `prefix` that differ. If none is known to, those that were too large to tell. */
export function partsThatDiffer(then: Described, now: Described, prefix: RegExp | string): string[] {
  const isBelow = (name: string): boolean =>
    typeof prefix === 'string'
      ? name.startsWith(prefix) && /^(\.|\[| > )/.test(name.slice(prefix.length))
      : prefix.test(name);
  const [was, is] = [then, now].map(({ parts }) => new Map(parts?.().filter(([name]) => isBelow(name)))) as [
    Map<string, string>,
    Map<string, string>,
  ];
  if (was.size === 0 || is.size === 0) return [];
  const names = [...new Set([...was.keys(), ...is.keys()])];
  const differing = names.filter((name) => was.get(name) !== is.get(name));
  return differing.length > 0 ? differing : names.filter((name) => is.get(name) === LARGE);
}

/** An observed use that only one side has is left out: nobody has looked at it on the other. */
export function differencesBetween(then: Described, now: Described): Difference[] {
  if (!then.uses || !now.uses) return [];
  const current = new Map(now.uses.map((use) => [keyOf(use), use]));
  const differences: Difference[] = [];
  for (const use of then.uses) {
    const [kind, name, was, detail] = use;
    const is = current.get(keyOf(use))?.[2];
    current.delete(keyOf(use));
    if (is !== was && detail !== UNCHECKED && (is !== undefined || isReached(use)))
      differences.push({ kind, name, was, is, parts: partsThatDiffer(then, now, name) });
  }
  for (const use of current.values())
    if (isReached(use)) differences.push({ kind: use[0], name: use[1], is: use[2] });
  return differences;
}
