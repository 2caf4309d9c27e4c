import { AsyncResource } from 'node:async_hooks';
import { performance as realTime } from 'node:perf_hooks';
import { createContext, Script, type Context } from 'node:vm';
import { withCleanUp } from 'chili-di/inject';

const LONGEST_MS = 2 ** 32 - 1;
/** When two nested watchdogs fire together, Node cancels both terminations. So one this close is shared. */
const SHARED_WITHIN_MS = 5;

export type Outcome =
  | { readonly kind: 'returned'; readonly value: unknown }
  | { readonly kind: 'threw'; readonly error: unknown }
  | { readonly kind: 'killed' };

let runner: { readonly script: Script; readonly context: Context } | undefined;
/** When the innermost armed watchdog fires, in real time. */
let firesAt = Infinity;

function attempt(work: () => unknown): Outcome {
  try {
    return { kind: 'returned', value: work() };
  } catch (error) {
    return { kind: 'threw', error };
  }
}

/** Runs `work`, and stops it wherever it is after `limitMs`. Its `finally` blocks do not run then. */
export function runWithWatchdog(work: () => unknown, limitMs: number): Outcome {
  const due = realTime.now() + limitMs;
  if (firesAt <= due + SHARED_WITHIN_MS) return attempt(work);

  const { script, context } = (runner ??= { script: new Script('job()'), context: createContext({}) });
  const outer = firesAt;
  // The job catches what the work throws, since an error that crosses the script gets its stack rewritten.
  context.job = () => attempt(work);
  firesAt = due;
  const timeout = Math.min(Math.ceil(limitMs), LONGEST_MS);
  // An `AsyncLocalStorage.run` that is cut off leaves its store in force, and this keeps that from the caller.
  const scope = new AsyncResource('chili-di.Timeout');
  try {
    // This also runs the clean-ups that an interruption skipped.
    return withCleanUp(
      () => scope.runInAsyncScope(() => script.runInContext(context, { timeout }) as Outcome),
      () => void ([firesAt, context.job] = [outer, undefined]),
    );
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'killed' };
    throw error;
  }
}
