// What a method may return that has a `then`: a promise, whose work has begun, or a query, which runs when it is awaited.
import { types } from 'node:util';
import { isThenable } from '../async.js';
import { classOf, hasMethods } from '../values.js';

/** Bluebird's and most others have the statics of `Promise`. Q's and jQuery's are known by their own members. */
function isOfPromiseLibrary(value: object): boolean {
  return (
    hasMethods(classOf(value), 'resolve', 'reject', 'all') ||
    hasMethods(value, 'promiseDispatch') ||
    hasMethods(value, 'done', 'fail')
  );
}

/**
 * Whether calling `then` may be what starts its work, as with the queries of knex, Drizzle, Mongoose and Prisma. Those
 * of postgres.js extend `Promise`, and are told by their `execute`.
 */
export function isQuery(value: unknown): boolean {
  if (!isThenable(value)) return false;
  if (types.isPromise(value) || value instanceof Promise) return hasMethods(value, 'execute');
  return !isOfPromiseLibrary(value);
}

/** Whether it is a promise with members that a plain one lacks. */
export function hasExtras(promise: PromiseLike<unknown>): boolean {
  return (
    !types.isPromise(promise) ||
    promise.constructor.name !== 'Promise' ||
    Object.getOwnPropertyNames(promise).length > 0
  );
}

/** Starts a query now. `Promise.resolve` would do so a little later, and so outside the caller's sync context. */
export function start(query: PromiseLike<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => void query.then(resolve, reject));
}

/**
 * Calls back when `promise` settles, before the caller's own handlers run, and returns the promise to hand on.
 * That is a new one, so that a rejection nobody handles is still reported, unless the method's promise has
 * members of its own that the caller may need.
 */
export function observe(
  promise: PromiseLike<unknown>,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): Promise<unknown> {
  if (hasExtras(promise)) {
    promise.then(onValue, onError);
    return promise as Promise<unknown>;
  }
  return Promise.resolve(promise).then(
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

/** A generator does its work after it has returned, so there is no outcome to act on. */
export function refuseGenerator(
  annotation: string,
  { fullName, original }: { readonly fullName: string; readonly original: unknown },
): void {
  if (!types.isGeneratorFunction(original)) return;
  throw new TypeError(
    `@${annotation} on ${fullName}: it is a generator, which runs after the call has returned. ` +
      'Return an array, or annotate the method that it calls instead.',
  );
}
