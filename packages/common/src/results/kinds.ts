// What a method may return that has a `then`: a promise, whose work has begun, or a query, which runs when it is awaited.
import { types } from 'node:util';
import { isThenable } from '../async.js';
import { classOf, hasMethods, isObject } from '../values.js';
import { isStandIn, RUN } from './stand-in.js';

/** Bluebird's and most others have the statics of `Promise`. Q's and jQuery's are known by their own members. */
function isOfPromiseLibrary(value: object): boolean {
  return (
    hasMethods(classOf(value), 'resolve', 'reject', 'all') ||
    hasMethods(value, 'promiseDispatch') ||
    hasMethods(value, 'done', 'fail')
  );
}

/** A child process of execa's, or a mere box around a promise, such as neverthrow's `ResultAsync`. */
function isUnderWay(value: object): boolean {
  if ('pid' in value && hasMethods(value, 'kill')) return true;
  const [only, ...others] = Object.values(Object.getOwnPropertyDescriptors(value));
  return others.length === 0 && types.isPromise(only?.value);
}

/** Those of postgres.js have `execute`. Those of p-lazy add nothing but a `then` of their own. */
function isLazySubclass(promise: object): boolean {
  const prototype = Reflect.getPrototypeOf(promise) ?? {};
  if (prototype === Promise.prototype || classOf(promise).name === 'Promise') return false;
  if (hasMethods(promise, 'execute')) return true;
  const names = Object.getOwnPropertyNames(prototype);
  return (
    types.isPromise(promise) && names.includes('then') && names.every((name) => name in Promise.prototype)
  );
}

/** Whether calling `then` may be what starts its work, as with the queries of knex, Drizzle, Mongoose and Prisma. */
export function isQuery(value: unknown): boolean {
  if (!isThenable(value)) return false;
  if (types.isPromise(value)) return isLazySubclass(value);
  // Any other question would have a stand-in build its query.
  if (isStandIn(value as unknown)) return true;
  if (value instanceof Promise) return isLazySubclass(value);
  return !isOfPromiseLibrary(value) && !isUnderWay(value);
}

/** Kysely's and TypeORM's show their SQL by these. */
const SHOWS_SQL = ['toOperationNode', 'getQuery'];

/** Whether it is a query with no `then`, which runs when its caller picks one of several methods. No annotation can wait for that. */
export function isBuilder(value: unknown): boolean {
  if (!isObject(value) || types.isProxy(value) || !('execute' in value)) return false;
  return SHOWS_SQL.some((name) => hasMethods(value, name, 'execute')) && !isThenable(value);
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
  return new Promise((resolve, reject) => {
    const run = isStandIn(query) ? (Reflect.get(query, RUN) as () => PromiseLike<unknown>)() : query;
    void run.then(resolve, reject);
  });
}

/**
 * Calls back when `promise` settles, before the caller's own handlers run, and returns the promise to hand on.
 * That is a new one, so that a rejection nobody handles is still reported, unless the method's promise has
 * members of its own that the caller may need. That of an `async` function has none, and looking takes time.
 */
export function observe(
  promise: PromiseLike<unknown>,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
  isOfAsyncFunction = false,
): Promise<unknown> {
  if (!isOfAsyncFunction && hasExtras(promise)) {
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
