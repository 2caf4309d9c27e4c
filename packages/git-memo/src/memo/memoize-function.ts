import { types } from 'node:util';
import { valueKey, type MethodFunction } from 'chili-di';
import {
  guard,
  guardOptions,
  printable,
  QueryCache,
  refuseGenerator,
  textOf,
} from '../../../common/dist/index.js';
import { GitMemoError } from '../errors.js';
import { methodFolder } from '../address.js';
import { digest } from '../digest.js';
import type { MemoizableOptions } from '../memoizable.js';
import { MissNotes } from '../store/notes.js';
import type { TrackingTarget } from '../track/tracked-method.js';
import { Computed } from './computed.js';
import { callOf } from './identify.js';
import { LocalTier } from './local-tier.js';
import { Pinned } from './pinned.js';
import { Reporter, type Diagnostics } from './reporter.js';
import { Results } from './results.js';
import { SharedTier } from './shared-tier.js';
import type { Strategy, MethodContext } from './method-context.js';
import { Tracking } from './tracking.js';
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
  readonly weaving?: TrackingTarget['weaving'];
}

/** The strategy, or `undefined` if its pin or paths have not been resolved. */
function strategyOf(context: MethodContext, { version, dependsOn }: MemoizableOptions): Strategy | undefined {
  const { workspace, shared, reporter } = context;
  try {
    if (version !== undefined) {
      const pin = workspace.pin(version);
      return pin && new Pinned(context, pin, !pin.commit.startsWith(version));
    }
    const inputs = dependsOn && workspace.inputs(dependsOn);
    return dependsOn && !inputs
      ? undefined
      : new Computed(new Results(context, inputs), workspace.locks, shared);
  } catch (cause) {
    if (!(cause instanceof GitMemoError)) throw cause;
    throw new GitMemoError(cause.reason, `@Memoizable on ${reporter.title}: ${cause.message}`, { cause });
  }
}

/** The function that answers in place of `target.next`. */
export function memoizeFunction(
  workspace: Workspace,
  { original, classSource = '', next, options, weaving, ...target }: Target,
  diagnostics: Diagnostics,
): MethodFunction {
  const { name = target.name, version, dependsOn, key } = options;
  refuseGenerator('Memoizable', { fullName: printable(name), original });
  const reporter = new Reporter(name, workspace.log, diagnostics);
  // A pinned method has no code to run in the memo's place.
  if (workspace.mode === 'off' && version === undefined)
    return function (...args) {
      return next.apply(this, args);
    };
  workspace.types.insight.startFrom(original);
  const tracking = Tracking.of(workspace, reporter, { name, original, weaving }, options);
  const local = new LocalTier(workspace, reporter, version !== undefined);
  const shared = workspace.options.store && new SharedTier(workspace.options.store, local, reporter);
  const source = digest([classSource, textOf(original), key ? textOf(key) : ''].join(' '));
  const folder = methodFolder(name);
  const misses = new MissNotes(workspace.store, folder);
  const context: MethodContext = {
    name,
    folder,
    source,
    workspace,
    reporter,
    misses,
    local,
    shared,
    tracking,
  };
  // What the memo reads for itself is no use of a memoized call that this one is made in.
  const { unwatched } = workspace.track;
  let strategy: Strategy | undefined;

  if (types.isAsyncFunction(original)) {
    return async function (...args) {
      if (!strategy && version === undefined && dependsOn)
        unwatched(() => workspace.resolveInputs(dependsOn));
      const call = callOf(context, key, this, args);
      if (!strategy && version !== undefined) await unwatched(() => workspace.resolvePin(version));
      const chosen = (strategy ??= strategyOf(context, options) as Strategy);
      return unwatched(() => chosen.callAsync(call, () => next.apply(this, args)));
    };
  }

  const method = { original, fullName: printable(target.name), isAsync: false };
  const lint = diagnostics.lint ?? ((_, message): void => reporter.warn('query', message));
  const cache = new QueryCache((self, args) => valueKey(key ? [args, Reflect.apply(key, self, args)] : args));
  return guard(method, next, { ...guardOptions(method, lint), cache }, (attempt, self, args) => {
    const chosen = (strategy ??= strategyOf(context, options));
    if (chosen) {
      const call = callOf(context, key, self, args);
      return unwatched(() => chosen.callSync(call, attempt));
    }
    throw new GitMemoError(
      'loaded-late',
      `@Memoizable on ${reporter.title}: its class was loaded after GitMemoModule.open(), which resolves ` +
        `\`${version === undefined ? 'dependsOn' : 'version'}\`. Import the class before open(), or make the method async.`,
    );
  });
}
