import type { BuiltInCodec } from '../codec.js';

/** An object of a library whose types we do not import. */
export type Fields = Record<string, unknown>;

/** What we know of one class of a library. It is told by its members, so that it is known in a bundle too. */
export interface KnownClass {
  /** Asked once for each prototype, with one of its objects. */
  fits(sample: Fields, prototype: Fields): boolean;
  readonly codec?: BuiltInCodec;
  /** The fields that only hold what the others determine. They are no part of an argument's key. */
  readonly caches?: readonly string[];
  /** Set if an object works without them, and they would be wrong in another process. */
  readonly dropsCaches?: true;
  /** Fills a cache that cannot be left out of the key. */
  settle?(object: Fields): void;
}

export function hasAll(object: object, ...keys: string[]): boolean {
  return keys.every((key) => key in object);
}

/** @throws if the object has an enumerable property that a codec would lose. */
export function assertOnly(object: object, known: readonly string[]): void {
  const extra = Object.keys(object).find((key) => !known.includes(key));
  if (extra !== undefined)
    throw new TypeError(`its property ${JSON.stringify(extra.slice(0, 40))} would be lost`);
}
