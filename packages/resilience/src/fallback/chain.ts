// Tells a method that is called as a fallback from one that is merely given an error.
import { isObject } from '../../../common/dist/index.js';

interface Handover {
  readonly self: object;
  readonly name: string;
  readonly error: unknown;
}

let current: Handover | undefined;
/** An interceptor of the user's may wait before it lets the call go on. */
const byError = new WeakMap<object, Handover>();

/** Makes `call`, which gives `error` to the method `name` of `self`. */
export function handOver<T>(self: object, name: string, error: unknown, call: () => T): T {
  const outer = current;
  current = { self, name, error };
  if (isObject(error)) byError.set(error, current);
  try {
    return call();
  } finally {
    current = outer;
  }
}

export function isHandedOver(self: object, name: string | symbol, last: unknown): boolean {
  const handover = isObject(last) ? byError.get(last) : current;
  return handover?.self === self && handover.name === name && handover.error === last;
}
