// A value is flattened to lists of numbers and strings, which are written as JSON. v8.serialize would drop
// prototypes, overflow the stack on a long chain, and load objects into the wrong realm under a test runner; and
// setting it up takes longer than parsing a small entry does.
import type { ClassReference } from './types.js';

/** How an object is allocated. The numbers are part of the file format. */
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

/** In place of an index into the classes: the prototype that allocation gives, and none. */
export const USUAL_PROTOTYPE = -1;
export const NULL_PROTOTYPE = -2;

/** The bits of a property's attributes. */
export const WRITABLE = 1;
export const ENUMERABLE = 2;
export const CONFIGURABLE = 4;
export const ATTRIBUTE_BITS = 3;
export const ORDINARY = WRITABLE | ENUMERABLE | CONFIGURABLE;

/** The bits of an object's own state. */
export const NOT_EXTENSIBLE = 1;
export const FIXED_LENGTH = 2;

/** How the primitives that JSON lacks follow the escape. A bigint or a registered symbol follows as a tagged string. */
export const SPECIALS: ReadonlyMap<string, unknown> = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);
export const BIGINT_TAG = 'n';
export const SYMBOL_TAG = 's';

/**
 * Objects are numbered in the order they were met. On the tape a string, boolean or ordinary number stands for
 * itself, and `null` is an escape: `null, null` is null, `null, 7` is object 7, and `null, 'NaN'` is NaN.
 */
export type Graph = readonly [
  /** For each object: its kind, its prototype, and what allocation needs. */
  heads: unknown[],
  /** Each property key once. On the tape a key is its index here, shifted to make room for the attributes. */
  keys: unknown[],
  /** The root value, then for each object: its items, its properties, and its state. */
  tape: unknown[],
];

/** A value ready to be written. */
export interface Payload {
  /** The graph, as JSON. */
  readonly structure: Buffer;
  /** The contents of ArrayBuffers. They are never copied on their way to or from the disk. */
  readonly blobs: readonly Uint8Array[];
  readonly classes: readonly ClassReference[];
}
