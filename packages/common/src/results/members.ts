// A promise may have members of its own, such as got's `json()` or the `child` of a promisified `execFile`. An
// interceptor that answers with another promise gives it those members.
import { types } from 'node:util';
import { isThenable } from '../async.js';
import { classOf, hasMethods, isFunction, isObject } from '../values.js';
import { isQuery } from './kinds.js';
import { CANCELS } from './stand-in.js';

/** What is known of a method's promises without holding one. */
export interface Members {
  readonly prototype: object | null;
  /** Each name, and whether it is that of a method. */
  readonly names: ReadonlyMap<string | symbol, boolean>;
  /** Makes a promise of the same library, if that is not the built-in one. */
  readonly convert: ((promise: PromiseLike<unknown>) => PromiseLike<unknown>) | undefined;
}

/** Where the members lead. */
export interface Source {
  /** The promise of the latest attempt, or `undefined` if the method has not run. */
  current(): object | undefined;
  /** Whether something else has answered in the method's place. */
  isReplaced?(): boolean;
  /** Told that the caller has cancelled. `repeat` does the same to a promise that is made later. */
  onCancel?(repeat: (promise: object) => void): void;
}

const OF_EVERY_PROMISE = ['then', 'catch', 'finally', 'constructor'] as const;
/** Node keeps the async context under other symbols. */
const SYMBOLS: readonly unknown[] = [Symbol.asyncIterator, Symbol.asyncDispose, Symbol.dispose];

function isBuiltIn(holder: object): boolean {
  return (
    !Reflect.getPrototypeOf(holder) ||
    Object.getOwnPropertyDescriptor(holder, Symbol.toStringTag)?.value === 'Promise'
  );
}

export function membersOf(promise: object): Members {
  const library = classOf(promise) as unknown as PromiseConstructor;
  const isConverted =
    !types.isPromise(promise) && !(promise instanceof Promise) && hasMethods(library, 'resolve');
  const names = new Map<string | symbol, boolean>();
  let holder: object | null = promise;
  do {
    for (const name of Reflect.ownKeys(holder)) {
      const isOwnBusiness =
        typeof name === 'string' ? isConverted && /^[_\d]/.test(name) : !SYMBOLS.includes(name);
      if (isOwnBusiness || names.has(name) || OF_EVERY_PROMISE.includes(name as never)) continue;
      names.set(name, isFunction(Object.getOwnPropertyDescriptor(holder, name)?.value));
    }
    holder = isConverted ? null : Reflect.getPrototypeOf(holder);
  } while (holder && !isBuiltIn(holder));
  const convert = isConverted ? (each: PromiseLike<unknown>) => library.resolve(each) : undefined;
  return { prototype: Reflect.getPrototypeOf(promise), names, convert };
}

function invoke(promise: object | undefined, name: string | symbol, args: unknown[]): unknown {
  const member: unknown = promise && Reflect.get(promise, name);
  if (typeof member === 'function') return Reflect.apply(member, promise, args);
  throw new TypeError(
    `${String(name)}() belongs to the promise that the method returns, and the result has come from elsewhere, such as ` +
      'a fallback or the disk memo. Call it inside the method, and return what it gives.',
  );
}

/** One that gives another view of the outcome, as `json()` does, waits for the answer, and reads the attempt that gave it. */
function callMember(
  answer: PromiseLike<unknown>,
  source: Source,
  name: string | symbol,
  args: unknown[],
): unknown {
  const first = source.current();
  if (typeof name === 'string' && CANCELS.test(name)) {
    source.onCancel?.((promise) => hasMethods(promise, name) && invoke(promise, name, args));
    return first && invoke(first, name, args);
  }
  const given = first && invoke(first, name, args);
  if (first) {
    if (given === first) return answer;
    if (isQuery(given) || !isThenable(given)) {
      // The caller hears of a failure from what it is given, such as an iterator of pages.
      if (isObject(given)) answer.then(undefined, () => {});
      return given;
    }
    given.then(undefined, () => {});
  }
  let latest = given;
  const view = Promise.resolve(answer).then((value) => {
    const last = source.current();
    if (last && last !== first && hasMethods(last, name)) latest = invoke(last, name, args);
    // A fallback may give a `Response`, which has `json()` too.
    else if (source.isReplaced?.() && hasMethods(value, name)) latest = invoke(value as object, name, args);
    else if (!first) latest = invoke(last, name, args);
    return latest;
  });
  return isThenable(given)
    ? withMembers(view, membersOf(given), { ...source, current: () => latest as object })
    : view;
}

/** `plain`, which is changed in place, or its like in the members' library. */
export function withMembers(
  plain: PromiseLike<unknown>,
  members: Members,
  source: Source,
): PromiseLike<unknown> {
  const answer = members.convert?.(plain) ?? plain;
  const define = (name: string | symbol, descriptor: PropertyDescriptor): boolean =>
    Reflect.defineProperty(answer, name, { configurable: true, ...descriptor });
  if (!members.convert && members.prototype && !isBuiltIn(members.prototype)) {
    // For `instanceof`. The class's own `then` may need private fields, which this promise lacks.
    for (const name of OF_EVERY_PROMISE) define(name, { value: Reflect.get(answer, name), writable: true });
    Reflect.setPrototypeOf(answer, members.prototype);
  }
  for (const [name, isMethod] of members.names) {
    const method = (...args: unknown[]): unknown => callMember(answer, source, name, args);
    const read = (): unknown => Reflect.get(source.current() ?? {}, name);
    define(
      name,
      isMethod
        ? { value: method, writable: true }
        : { get: read, set: (value) => void Reflect.set(source.current() ?? {}, name, value) },
    );
  }
  return answer;
}
