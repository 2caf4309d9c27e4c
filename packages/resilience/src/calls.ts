import { currentSignal, withCleanUp, withSignal, type Method, type MethodFunction } from 'chili-di';
import {
  guard,
  guardOptions,
  habitOf,
  isThenable,
  isWithdrawal,
  observe,
  underSignals,
} from '../../common/dist/index.js';
import type { Lint, Policy } from '../../common/dist/index.js';

/** Puts a method's calls under `policy`, and under any signal among their arguments. */
export function guarded(method: Method, next: MethodFunction, lint: Lint, policy: Policy): MethodFunction {
  return guard(method, next, guardOptions(method, lint), underSignals(withSignal, policy));
}

/** Whether callers expect a promise: the method is `async`, or has returned one before. */
export function isAsync(method: Method): boolean {
  return method.isAsync || habitOf(method.original).isAsync;
}

/** Fails a call that was never made, in the way that its callers expect. */
export function refuse(method: Method, error: unknown): Promise<never> {
  if (isAsync(method)) return Promise.reject(error);
  throw error;
}

/**
 * A call is `cancelled` if its caller's signal aborted, or a sync timeout further out cut it off. It is `withdrawn` if
 * it gave a query that was not run.
 */
export type Outcome =
  | { readonly kind: 'returned' | 'cancelled' | 'withdrawn' }
  | { readonly kind: 'threw'; readonly error: unknown };

/** Makes a call, and reports once how it ended. `onAbort` says whether an abort counts as its end. */
export function watch(
  method: Method,
  call: () => unknown,
  report: (outcome: Outcome) => void,
  onAbort: 'ends' | 'goes on',
): unknown {
  const signal = currentSignal();
  let isOpen = true;
  let isWaiting = false;
  const end = (outcome: Outcome): void => {
    if (!isOpen) return;
    isOpen = false;
    signal?.removeEventListener('abort', cancel);
    report(outcome);
  };
  const cancel = (): void => end({ kind: 'cancelled' });
  const succeed = (): void => end({ kind: 'returned' });
  const fail = (error: unknown): void => {
    if (isWithdrawal(error)) end({ kind: 'withdrawn' });
    else end(signal?.aborted ? { kind: 'cancelled' } : { kind: 'threw', error });
  };

  function run(): unknown {
    let result: unknown;
    try {
      result = call();
    } catch (error) {
      fail(error);
      throw error;
    }
    if (!isThenable(result)) return (succeed(), result);
    const settled = observe(result, succeed, fail, method.isAsync);
    if (onAbort === 'ends') signal?.addEventListener('abort', cancel);
    isWaiting = true;
    return settled;
  }
  return withCleanUp(run, () => isWaiting || cancel());
}
