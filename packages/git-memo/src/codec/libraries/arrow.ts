import type { BuiltInCodec } from '../codec.js';
import { assertOnly, hasAll, type Fields, type KnownClass } from './library.js';

interface Vector {
  readonly data: readonly object[];
  readonly isMemoized: boolean;
  memoize(): Vector;
}

/** A vector's methods are closures over its data. */
const vector: BuiltInCodec<Vector, [data: readonly object[], isMemoized: boolean]> = {
  name: 'arrow vector',
  encode(value) {
    assertOnly(value, 'isValid get set indexOf _offsets data type stride numChildren length'.split(' '));
    return [value.data, value.isMemoized];
  },
  decode([data, isMemoized], type) {
    const plain = Object.hasOwn(type.prototype as object, 'memoize') ? type : Reflect.getPrototypeOf(type);
    const made = Reflect.construct(plain as typeof type, [data]) as Vector;
    return isMemoized ? made.memoize() : made;
  },
};

/** Each process counts its dictionaries from 0, and two with one id would be taken for the same. */
const dictionary: BuiltInCodec<Fields, unknown[]> = {
  name: 'arrow dictionary',
  encode: (value) => [value.dictionary, value.indices, undefined, value.isOrdered],
  decode: (data, type) => Reflect.construct(type, data) as object,
};

/** It lists its dictionaries by id. */
const schema: BuiltInCodec<Fields, unknown[]> = {
  name: 'arrow schema',
  encode: (value) => [value.fields, value.metadata, undefined, value.metadataVersion],
  decode: (data, type) => Reflect.construct(type, data) as object,
};

export const ARROW: KnownClass[] = [
  { fits: (sample) => hasAll(sample, '_offsets', 'data', 'stride', 'memoize', 'unmemoize'), codec: vector },
  {
    fits: (sample) => hasAll(sample, 'typeId', 'dictionary', 'indices', 'id', 'valueType'),
    codec: dictionary,
  },
  {
    fits: (sample) => hasAll(sample, 'fields', 'dictionaries', 'metadataVersion', 'selectAt'),
    codec: schema,
  },
  {
    fits: (sample) => hasAll(sample, '_nullCount', 'nullBitmap', 'typeId'),
    settle: (data) => data.nullCount,
  },
  {
    fits: (sample) => hasAll(sample, '_nullCount', 'schema', 'numRows', 'getChildAt'),
    caches: ['_nullCount', '_dictionaries'],
    dropsCaches: true,
  },
];
