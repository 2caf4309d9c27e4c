// What the writer and the reader of a value agree on. docs/memo-format.md describes it, and the numbers are part of it.
// v8.serialize would drop prototypes, overflow the stack on a long chain, and load objects into the wrong realm under
// a test runner.
import type { Reference } from './references.js';

/** How an object is allocated. */
export const Kind = {
  OBJECT: 0,
  ARRAY: 1,
  MAP: 2,
  SET: 3,
  DATE: 4,
  REGEXP: 5,
  ERROR: 6,
  BOXED: 7,
  ARRAY_BUFFER: 8,
  VIEW: 9,
  CODEC: 10,
} as const;

/** Whether an object of this kind is made from its items, and so cannot be among them. */
export function isMadeFromItems(kind: number): boolean {
  return kind >= Kind.DATE && kind !== Kind.ERROR;
}

/** The first byte of a value. */
export const Tag = {
  UNDEFINED: 0,
  NULL: 1,
  FALSE: 2,
  TRUE: 3,
  INT32: 4,
  DOUBLE: 5,
  STRING: 6,
  RECENT_STRING: 7,
  LONG_STRING: 8,
  BIGINT: 9,
  SYMBOL: 10,
  REFERENCE: 11,
  BYTES: 12,
  BLOB: 13,
  SEEN: 14,
  OBJECT: 15,
  NEW_SHAPE: 16,
  PASSING_SHAPE: 17,
  CONSTANT: 18,
  /** From here on, a byte stands for a whole number: itself, less this. */
  ZERO: 32,
} as const;

/** In place of an index into the references: the prototype that allocation gives, and none. */
export const USUAL_PROTOTYPE = -1;
export const NULL_PROTOTYPE = -2;

/** The bits of a property's attributes. */
export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
export const ORDINARY = WRITABLE | ENUMERABLE | CONFIGURABLE;

/** The bits of an object's own state. The last two are about an array's elements. */
export const NOT_EXTENSIBLE = 1;
export const FIXED_LENGTH = 2;
export const SEALED = 4;
export const FROZEN = 8;

export type Key = string | symbol;

/** All that many objects have in common: everything but their values. */
export interface Shape {
  readonly kind: number;
  /** An index into the references. */
  readonly prototype: number;
  readonly state: number;
  /** For a codec's object, which codec: '' for the user's. For any other, the static field that holds it, if one does. */
  readonly label: string;
  readonly keys: readonly Key[];
  readonly attributes: readonly number[];
}

/** Bytes that need not all be in memory at once. */
export interface Bytes {
  readonly size: number;
  /** Each piece is valid only until the next is asked for. */
  pieces(): Iterable<Uint8Array>;
}

export function bytesOf(parts: readonly Uint8Array[]): Bytes {
  return { size: parts.reduce((sum, { length }) => sum + length, 0), pieces: () => parts };
}

/** A value as an entry holds it. */
export interface Payload {
  readonly structure: Bytes;
  /** The contents of the larger ArrayBuffers. They are never copied on their way to or from the disk. */
  readonly blobs: readonly Uint8Array[];
  readonly references: readonly Reference[];
}
