import { types } from 'node:util';
import type { Method } from 'chili-di/inject';

/** Whether it is a promise with members that a plain one lacks. */
export function hasExtras(result: PromiseLike<unknown>): result is Promise<unknown> {
  return types.isPromise(result) && (result.constructor.name !== 'Promise' || Object.keys(result).length > 0);
}

/**
 * Calls back when `result` settles, before the caller's own handlers run, and returns the promise to hand on.
 * That is a new one, so that a rejection nobody handles is still reported, unless the method's promise has
 * members of its own that the caller may need.
 */
export function observe(
  result: PromiseLike<unknown>,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): Promise<unknown> {
  if (hasExtras(result)) {
    result.then(onValue, onError);
    return result;
  }
  return Promise.resolve(result).then(
    (value) => {
      onValue(value);
      return value;
    },
    (error: unknown) => {
      onError(error);
      throw error;
    },
  );
}

/** A generator does its work after it has returned, and can be read only once. */
export function refuseGenerator(annotation: string, method: Method): void {
  if (!types.isGeneratorFunction(method.original)) return;
  throw new TypeError(
    `@${annotation} on ${method.fullName}: it is a generator, which runs after the call has ` +
      'returned. Annotate a method that returns an array instead.',
  );
}
