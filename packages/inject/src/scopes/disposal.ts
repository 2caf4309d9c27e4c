import { isThenable } from '../../../common/dist/index.js';

/** Objects that a scope or the user has charge of, so that a shorter scope leaves them alone. */
const claimed = new WeakMap<object, number>();

export function isDisposable(value: unknown): value is Partial<AsyncDisposable & Disposable> {
  return (
    Object(value) === value &&
    (Symbol.asyncDispose in (value as object) || Symbol.dispose in (value as object))
  );
}

/** Takes charge of a value. False if it is not an object, or someone has already. */
export function claim(value: unknown): boolean {
  if (Object(value) !== value || claimed.has(value as object)) return false;
  claimed.set(value as object, 1);
  return true;
}

/** Takes charge of a value, or of what a promise gives, and passes it on. */
export function claimWhenMade(value: unknown): unknown {
  if (isThenable(value)) return Promise.resolve(value).then(claimWhenMade);
  claim(value);
  return value;
}

/** Adds to whatever claims there are, as for a seed that overlapping requests share. */
export function share(value: object): void {
  claimed.set(value, (claimed.get(value) ?? 0) + 1);
}

/** Gives a value up. A pool may hand the same object to a later request. */
export function unclaim(value: unknown): void {
  const left = (claimed.get(value as object) ?? 0) - 1;
  if (left > 0) claimed.set(value as object, left);
  else claimed.delete(value as object);
}

/** Returns a promise only if disposing of the value is async. */
export function dispose(value: unknown): unknown {
  if (!isDisposable(value)) return undefined;
  return value[Symbol.asyncDispose] ? value[Symbol.asyncDispose]?.() : value[Symbol.dispose]?.();
}
