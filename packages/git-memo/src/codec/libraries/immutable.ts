// immutable.js files an object key under a number that it gives out in each process, and fills a Record's prototype
// when the first one is made. So its collections are built again from their contents.
import type { BuiltInCodec } from '../codec.js';
import { assertOnly, type Fields, type KnownClass } from './library.js';

const markOf = (kind: string): string => `@@__IMMUTABLE_${kind}__@@`;
const INSIDES = 'size _root _map _list _origin _capacity _level _tail _head __ownerID __hash __altered'.split(
  ' ',
);

/** A larger Map or Set goes through its keys in the order of their hashes. */
const MOST_IN_ORDER = 8;

interface Collection extends Iterable<unknown> {
  readonly __ownerID?: object;
}

function contentsOf(value: Collection, known: readonly string[]): unknown[] {
  if (value.__ownerID) throw new TypeError('it is mutable; call asImmutable() on it');
  assertOnly(value, known);
  return [...value];
}

/** Whether it is hashed by the number that this process gave it, or something inside it. */
function isHashedByNumber(value: unknown): boolean {
  if (Object(value) !== value) return typeof value === 'symbol';
  const object = value as Collection;
  if (markOf('ITERABLE') in object || markOf('RECORD') in object) {
    const isKeyed = markOf('KEYED') in object || markOf('RECORD') in object;
    return (isKeyed ? [...object].flat() : [...object]).some(isHashedByNumber);
  }
  return !('hashCode' in object) && typeof object.valueOf?.() === 'object';
}

const collection: BuiltInCodec<Collection, unknown[]> = {
  name: 'immutable collection',
  encode(value, isForKey) {
    const items = contentsOf(value, INSIDES);
    const isByHash = !isForKey && items.length > MOST_IN_ORDER && !(markOf('ORDERED') in value);
    if (
      isByHash &&
      items.some((item) => isHashedByNumber(markOf('KEYED') in value ? (item as unknown[])[0] : item))
    )
      throw new TypeError(
        'its keys are objects, whose order would differ in another process; use an OrderedMap or OrderedSet',
      );
    return items;
  },
  decode: (items, type) => Reflect.apply(type, undefined, [items]) as object,
};

const record: BuiltInCodec<Collection, unknown[]> = {
  name: 'immutable record',
  encode: (value) => contentsOf(value, ['__ownerID', '_values', '__hash']),
  decode(entries, type) {
    // The factory that Record() made is right below Record. A subclass's constructor must not run.
    let prototype = type.prototype as object;
    while (!Object.hasOwn(Reflect.getPrototypeOf(prototype) as object, markOf('RECORD')))
      prototype = Reflect.getPrototypeOf(prototype) as object;
    return Reflect.construct(prototype.constructor, [entries], type) as object;
  },
};

/** If this is a factory from `Record()`, has it fill its prototype, so that it is the same before and after its first use. */
export function prepareRecordType(factory: () => unknown): void {
  const prototype = Object(Object.getOwnPropertyDescriptor(factory, 'prototype')?.value) as object;
  const above = Reflect.getPrototypeOf(prototype);
  if (above && Object.hasOwn(above, markOf('RECORD')) && !Object.hasOwn(prototype, '_keys')) factory();
}

function isOwnCollection(prototype: Fields): boolean {
  const kinds = ['MAP', 'SET', 'LIST', 'STACK'];
  return (
    kinds.some((kind) => markOf(kind) in prototype) &&
    [...kinds, 'ORDERED'].some((kind) => Object.hasOwn(prototype, markOf(kind)))
  );
}

export const IMMUTABLE: KnownClass[] = [
  { fits: (sample) => markOf('RECORD') in sample, codec: record },
  { fits: (_, prototype) => isOwnCollection(prototype), codec: collection },
  { fits: (sample) => markOf('ITERABLE') in sample, caches: ['__hash'], dropsCaches: true },
];
