import { checkOptions, createAnnotation, type Annotation, type OptionCheck } from 'chili-di';

/** Options of {@link Memoizable}. */
export interface MemoizableOptions {
  /** A commit, tag or other revision. The method then only loads what that commit stored, and never runs. */
  readonly version?: string;
  /** Globs from the repository's root. The content of these files keys the result, in place of the commit. */
  readonly dependsOn?: readonly string[];
  /** Picks what identifies a call. It gets the method's arguments and `this`, and its result counts as they would. */
  readonly key?: (...args: never[]) => unknown;
  /** The name that results are stored under, in place of `Class.method`. */
  readonly name?: string;
}

export const text: OptionCheck = {
  expected: 'a string that is not empty',
  accepts: (value) => typeof value === 'string' && value.trim() !== '',
};

export const MEMOIZABLE_CHECKS: Record<keyof MemoizableOptions, OptionCheck> = {
  version: text,
  dependsOn: {
    expected: 'an array of paths or globs, with at least one that does not start with "!"',
    accepts: (value) =>
      Array.isArray(value) &&
      value.every(text.accepts) &&
      value.some((pattern: string) => !pattern.startsWith('!')),
  },
  key: { expected: 'a function', accepts: (value) => typeof value === 'function' },
  name: text,
};

/** The pins and paths of every class defined so far, which `open()` resolves so that sync methods need not. */
export const declared = { versions: new Set<string>(), dependencies: new Map<string, readonly string[]>() };

function parse(options: MemoizableOptions = {}): MemoizableOptions {
  const { version, dependsOn } = checkOptions(options, MEMOIZABLE_CHECKS);
  if (version !== undefined) declared.versions.add(version);
  else if (dependsOn) declared.dependencies.set(JSON.stringify(dependsOn), dependsOn);
  return options;
}

/** Saves a method's results to disk, by its arguments and the git commit. It needs `GitMemoModule`. */
export const Memoizable: Annotation<MemoizableOptions> = createAnnotation('Memoizable', {
  targets: ['method'],
  parse,
});
