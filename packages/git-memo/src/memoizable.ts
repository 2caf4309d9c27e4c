import { checkOptions, createAnnotation, type Annotation, type OptionCheck } from 'chili-di';
import { callback, flag, listOf, oneOf } from '../../common/dist/index.js';

/** How a result is held to what it was made from. A method's options come before those of `open()`. */
export interface TrackingOptions {
  /**
   * `'commit'`, the default, loads only what the same commit and edits stored. `'unchanged'` loads any result whose
   * code, values, packages, files and environment are as they were.
   */
  readonly reuse?: 'commit' | 'unchanged';
  /** `false` keeps no record of what a call uses, so that only its arguments and the commit or `dependsOn` count. */
  readonly track?: boolean;
  /** Uses to leave out, by the names that `chili memo why` prints. A method's are added to those of `open()`. */
  readonly ignore?: readonly string[];
}

/** Options of {@link Memoizable}. */
export interface MemoizableOptions extends TrackingOptions {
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

export const TRACKING_CHECKS: Record<keyof TrackingOptions, OptionCheck> = {
  reuse: oneOf(['commit', 'unchanged'], "'commit' or 'unchanged'"),
  track: flag,
  ignore: listOf("names, such as 'this.startedAt', 'process.env.TRACE_ID' or 'tmp/**'", text.accepts),
};

/** @throws TypeError if the options cannot both hold. */
export function checkTracking<Options extends TrackingOptions>(options: Options, subject = ''): Options {
  if (options.reuse !== 'unchanged' || options.track !== false) return options;
  throw new TypeError(
    `${subject}reuse: 'unchanged' finds results by their record, which track: false does not keep. Remove one of them.`,
  );
}

export const MEMOIZABLE_CHECKS: Record<keyof MemoizableOptions, OptionCheck> = {
  ...TRACKING_CHECKS,
  version: text,
  dependsOn: {
    expected: 'an array of paths or globs, with at least one that does not start with "!"',
    accepts: (value) =>
      Array.isArray(value) &&
      value.every(text.accepts) &&
      value.some((pattern: string) => !pattern.startsWith('!')),
  },
  key: callback,
  name: text,
};

/** The pins and paths of every class defined so far, which `open()` resolves so that sync methods need not. */
export const declared = { versions: new Set<string>(), dependencies: new Map<string, readonly string[]>() };

function parse(options: MemoizableOptions = {}): MemoizableOptions {
  const { version, dependsOn } = checkTracking(checkOptions(options, MEMOIZABLE_CHECKS));
  if (version !== undefined) declared.versions.add(version);
  else if (dependsOn) declared.dependencies.set(JSON.stringify(dependsOn), dependsOn);
  return options;
}

/** Saves a method's results to disk, by its arguments, the git commit and what each call used. It needs `GitMemoModule`. */
export const Memoizable: Annotation<MemoizableOptions> = createAnnotation('Memoizable', {
  targets: ['method'],
  parse,
});
