import { types } from 'node:util';
import { currentSignal, withCleanUp, type Method } from 'chili-di';
import { isThenable } from '../../common/dist/index.js';

/** A generator does its work after it has returned, so there is no outcome to act on. */
export function refuseGenerator(annotation: string, method: Method): void {
  if (!types.isGeneratorFunction(method.original)) return;
  throw new TypeError(
    `@${annotation} on ${method.fullName}: it is a generator. Annotate the method that it calls instead.`,
  );
}

const promiseReturning = new WeakSet<object>();

/** Whether callers expect a promise: the method is `async`, or has returned one before. */
export function isAsync(method: Method): boolean {
  return method.isAsync || promiseReturning.has(method.original);
}

/** Whether this result of the method is a promise, which is then remembered. */
export function isPending(method: Method, result: unknown): result is PromiseLike<unknown> {
  if (!isThenable(result)) return false;
  if (!method.isAsync) promiseReturning.add(method.original);
  return true;
}

/** Fails a call that was never made, in the way that its callers expect. */
export function refuse(method: Method, error: unknown): Promise<never> {
  if (isAsync(method)) return Promise.reject(error);
  throw error;
}

/** A call is `cancelled` if its caller's signal aborted, or a sync timeout further out cut it off. */
export type Outcome =
  { readonly kind: 'returned' | 'cancelled' } | { readonly kind: 'threw'; readonly error: unknown };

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
  const succeed = (value: unknown): unknown => (end({ kind: 'returned' }), value);
  const fail = (error: unknown): never => {
    end(signal?.aborted ? { kind: 'cancelled' } : { kind: 'threw', error });
    throw error;
  };

  function run(): unknown {
    let result: unknown;
    try {
      result = call();
    } catch (error) {
      fail(error);
    }
    if (!isPending(method, result)) return succeed(result);
    const settled = Promise.resolve(result).then(succeed, fail);
    if (onAbort === 'ends') signal?.addEventListener('abort', cancel);
    isWaiting = true;
    return settled;
  }
  return withCleanUp(run, () => isWaiting || cancel());
}
