// immutable.js files an object key under a number that it gives out in each process, and fills a Record's prototype
// when the first one is made. So its collections are built again from their contents.
import type { BuiltInCodec } from '../codec.js';
import { assertOnly, type Fields, type KnownClass } from './library.js';

const markOf = (kind: string): string => `@@__IMMUTABLE_${kind}__@@`;
const INSIDES = 'size _root _map _list _origin _capacity _level _tail _head __ownerID __hash __altered'.split(
  ' ',
);

interface Collection extends Iterable<unknown> {
  readonly __ownerID?: object;
}

function contentsOf(value: Collection, known: readonly string[]): unknown[] {
  if (value.__ownerID) throw new TypeError('it is mutable; call asImmutable() on it');
  assertOnly(value, known);
  return [...value];
}

const collection: BuiltInCodec<Collection, unknown[]> = {
  name: 'immutable collection',
  encode: (value) => contentsOf(value, INSIDES),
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
