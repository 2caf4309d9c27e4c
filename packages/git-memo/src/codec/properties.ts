// What an object holds, read so that nothing is missed and a million objects are still quick.
import { inspect, types } from 'node:util';
import {
  CONFIGURABLE,
  ENUMERABLE,
  FIXED_LENGTH,
  FROZEN,
  Kind,
  NOT_EXTENSIBLE,
  ORDINARY,
  SEALED,
  WRITABLE,
  type Key,
} from './format.js';

const { getOwnPropertyDescriptor, getOwnPropertyNames, getOwnPropertySymbols } = Object;

export const NO_KEYS: readonly Key[] = [];
/** Listing the keys of a longer array costs more than having Node print those that are not indices. */
const LONGEST_LISTED = 64;
const BARE = { maxArrayLength: 0, showHidden: true, depth: 0, customInspect: false, breakLength: Infinity };
const BARE_ARRAY = /^\[ \.\.\. \d+ more items, \[length\]: \d+ \]$/;

export function attributesOf(descriptor: PropertyDescriptor): number {
  return (
    (descriptor.writable === true ? WRITABLE : 0) |
    (descriptor.enumerable === true ? ENUMERABLE : 0) |
    (descriptor.configurable === true ? CONFIGURABLE : 0)
  );
}

/** These two calls are several times faster than Reflect.ownKeys. */
export function ownKeysOf(object: object): Key[] {
  const names: Key[] = getOwnPropertyNames(object);
  const symbols = getOwnPropertySymbols(object);
  return symbols.length === 0 ? names : names.concat(symbols);
}

export function kindOf(object: object): number {
  if (Array.isArray(object)) return Kind.ARRAY;
  if (types.isDate(object)) return Kind.DATE;
  if (ArrayBuffer.isView(object)) return Kind.VIEW;
  if (types.isArrayBuffer(object)) return Kind.ARRAY_BUFFER;
  if (types.isMap(object)) return Kind.MAP;
  if (types.isSet(object)) return Kind.SET;
  if (types.isRegExp(object)) return Kind.REGEXP;
  if (types.isNativeError(object)) return Kind.ERROR;
  return types.isBoxedPrimitive(object) ? Kind.BOXED : Kind.OBJECT;
}

export function stateOf(object: object, kind: number): number {
  const closed = Object.isExtensible(object) ? 0 : NOT_EXTENSIBLE;
  if (kind !== Kind.ARRAY) return closed;
  const fixed = getOwnPropertyDescriptor(object, 'length')?.writable ? 0 : FIXED_LENGTH;
  if (!closed || !Object.isSealed(object)) return closed | fixed;
  return closed | fixed | (fixed && Object.isFrozen(object) ? FROZEN : SEALED);
}

/** How many of an array's first elements are there, and as its `state` would make them. */
export function leadingElements(array: readonly unknown[], state: number): number {
  const wanted = state & FROZEN ? ENUMERABLE : state & SEALED ? WRITABLE | ENUMERABLE : ORDINARY;
  for (let at = 0; at < array.length; at++) {
    const descriptor = getOwnPropertyDescriptor(array, at);
    if (descriptor === undefined || attributesOf(descriptor) !== wanted) return at;
    if (wanted === ENUMERABLE && !('value' in descriptor)) return at;
  }
  return array.length;
}

/** How many of an array's first elements are there at all. */
export function presentElements(array: readonly unknown[]): number {
  for (let at = 0; at < array.length; at++) if (!(at in array)) return at;
  return array.length;
}

/** An array's keys, but for its length and its first `count` elements. */
export function keysBesideElements(array: readonly unknown[], count: number): readonly Key[] {
  if (count === array.length && count > LONGEST_LISTED && BARE_ARRAY.test(inspect(array, BARE)))
    return NO_KEYS;
  const keys = ownKeysOf(array);
  return keys.length === count + 1 ? NO_KEYS : keys.slice(count).filter((key) => key !== 'length');
}

/** The keys of an object that is no array, but for those that stand for its contents. */
export function keysBesideContents(object: object, kind: number): readonly Key[] {
  if (kind === Kind.BOXED && types.isStringObject(object)) return ownKeysOf(object).slice(object.length + 1);
  if (kind !== Kind.VIEW || !types.isTypedArray(object)) return ownKeysOf(object);
  // Listing a typed array's keys spells out every index.
  return object.length > LONGEST_LISTED && isBare(object) ? NO_KEYS : ownKeysOf(object).slice(object.length);
}

function isBare(view: NodeJS.TypedArray): boolean {
  return (
    inspect(view, BARE) ===
    inspect(Object.setPrototypeOf(viewOfSame(view), Reflect.getPrototypeOf(view)), BARE)
  );
}

function viewOfSame(view: NodeJS.TypedArray): object {
  const type = Reflect.get(globalThis, view[Symbol.toStringTag]) as Uint8ArrayConstructor;
  return new type(view.buffer, view.byteOffset, view.length);
}
