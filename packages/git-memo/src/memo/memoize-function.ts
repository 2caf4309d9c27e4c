import { types } from 'node:util';
import type { MethodFunction } from 'chili-di';
import { textOf } from '../codec/class-facts.js';
import { GitMemoError } from '../errors.js';
import { methodFolder } from '../keys/address.js';
import { digest } from '../keys/digest.js';
import type { MemoizableOptions } from '../memoizable.js';
import { MissNotes } from '../store/notes.js';
import { callOf } from './call.js';
import { Computed } from './computed.js';
import { LocalTier } from './local-tier.js';
import { Pinned } from './pinned.js';
import { Reporter, type Audience } from './reporter.js';
import { SharedTier } from './shared-tier.js';
import { Shelf } from './shelf.js';
import type { Strategy, Subject } from './subject.js';
import type { Workspace } from './workspace.js';

/** A method or function to memoize. */
export interface Target {
  readonly name: string;
  /** The function as written. */
  readonly original: MethodFunction;
  /** The digest of its class's source text, if it has a class. */
  readonly classSource?: string;
  /** What to call to compute a result. */
  readonly next: MethodFunction;
  readonly options: MemoizableOptions;
}

/** The strategy, or `undefined` if its pin or paths have not been resolved. */
function strategyOf(subject: Subject, { version, dependsOn }: MemoizableOptions): Strategy | undefined {
  const { workspace, shared, reporter } = subject;
  try {
    if (version !== undefined) {
      const pin = workspace.pin(version);
      return pin && new Pinned(subject, pin);
    }
    const inputs = dependsOn && workspace.inputs(dependsOn);
    return dependsOn && !inputs
      ? undefined
      : new Computed(new Shelf(subject, inputs), workspace.locks, shared);
  } catch (cause) {
    if (!(cause instanceof GitMemoError)) throw cause;
    throw new GitMemoError(cause.reason, `@Memoizable on ${reporter.title}: ${cause.message}`, { cause });
  }
}

/** The function that answers in place of `target.next`. */
export function memoizeFunction(
  workspace: Workspace,
  { original, classSource = '', next, options, ...target }: Target,
  audience: Audience,
): MethodFunction {
  const { name = target.name, version, dependsOn, key } = options;
  const reporter = new Reporter(name, workspace.log, audience);
  if (types.isGeneratorFunction(original)) {
    throw new TypeError(
      `@Memoizable on ${reporter.title}: a generator's results cannot be stored. Return an array.`,
    );
  }
  const local = new LocalTier(workspace, reporter, version !== undefined);
  const shared = workspace.options.store && new SharedTier(workspace.options.store, local, reporter);
  const source = digest([classSource, textOf(original), key ? textOf(key) : ''].join(' '));
  const folder = methodFolder(name);
  const misses = new MissNotes(workspace.store, folder);
  const subject: Subject = { name, folder, source, workspace, reporter, misses, local, shared };
  let strategy: Strategy | undefined;

  if (types.isAsyncFunction(original)) {
    return async function (...args) {
      if (!strategy && version === undefined && dependsOn) workspace.resolveInputs(dependsOn);
      const call = callOf(subject, key, this, args);
      if (!strategy && version !== undefined) await workspace.resolvePin(version);
      strategy ??= strategyOf(subject, options) as Strategy;
      return strategy.callAsync(call, () => next.apply(this, args));
    };
  }

  return function (...args) {
    strategy ??= strategyOf(subject, options);
    if (strategy) return strategy.callSync(callOf(subject, key, this, args), () => next.apply(this, args));
    throw new GitMemoError(
      'loaded-late',
      `@Memoizable on ${reporter.title}: its class was loaded after GitMemoModule.open(), which resolves ` +
        `\`${version === undefined ? 'dependsOn' : 'version'}\`. Import the class before open(), or make the method async.`,
    );
  };
}
