// The ways out and back in that many classes share. None is trusted: each object is made again at once, and is
// stored that way only if the copy is the same in all that it holds.
import { types } from 'node:util';
import type { AbstractClass } from 'chili-di';
import { bestEffort } from '../fallible.js';
import { isNative } from './class-facts.js';
import type { BuiltInCodec } from './codec.js';
import type { Insight } from './insight.js';

const RESOURCE_METHODS = [
  'close',
  'connect',
  'destroy',
  'dispose',
  'terminate',
  'abort',
  'pipe',
  'emit',
  'query',
];

const WAYS_OUT = {
  toJSON: { key: 'toJSON', ins: ['fromJSON', 'from', 'new', 'parse'] },
  toString: { key: 'toString', ins: ['fromString', 'from', 'parse', 'new'] },
  iterator: { key: Symbol.iterator, ins: ['from', 'new'] },
} as const;

const MOST_ITEMS = 1_000_000;

/** A pair of methods. */
export interface Convention extends BuiltInCodec {
  readonly out: keyof typeof WAYS_OUT;
  /** A static method, or 'new'. */
  readonly back: string;
}

function methodOf(holder: object, key: PropertyKey): ((...args: unknown[]) => unknown) | undefined {
  const method: unknown = Reflect.get(holder, key);
  const isUsable = typeof method === 'function' && !isNative(method) && !types.isAsyncFunction(method);
  return isUsable ? (method as () => unknown) : undefined;
}

function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const item of iterable)
    if (items.push(item) > MOST_ITEMS) throw new RangeError('It has too many items.');
  return items;
}

const BY_METHODS: readonly Convention[] = Object.entries(WAYS_OUT).flatMap(([out, { key, ins }]) =>
  ins.map((back) => ({
    name: `${out} ${back}`,
    out: out as Convention['out'],
    back,
    encode: (value) =>
      key === Symbol.iterator ? itemsOf(value as Iterable<unknown>) : methodOf(value, key)?.call(value),
    decode: (data, type) =>
      (back === 'new' ? Reflect.construct(type, [data]) : methodOf(type, back)?.call(type, data)) as object,
  })),
);

/** A constructor that takes the fields in their order, and adds only a #private brand or closures. */
const BY_FIELDS: BuiltInCodec = {
  name: 'fields new',
  encode: (value) => Object.values(value).filter((field) => typeof field !== 'function'),
  decode: (data, type) => Reflect.construct(type, data as unknown[]) as object,
};

export const CONVENTIONS: readonly BuiltInCodec[] = [...BY_METHODS, BY_FIELDS];

/** An iterator is used up by reading it, and a second client or stream could open something. */
export function isData(object: object): boolean {
  return ![...RESOURCE_METHODS, 'next', Symbol.dispose, Symbol.asyncDispose].some((key) => key in object);
}

/** Those that an object and its class have the methods for. */
export function pairsOf(object: object, type: AbstractClass): Convention[] {
  return (isData(object) ? BY_METHODS : []).filter(({ out, back }) =>
    bestEffort(() => methodOf(object, WAYS_OUT[out].key) && (back === 'new' || methodOf(type, back))),
  );
}

/** Those that may be tried on an object. A static method such as `fromJSON` is meant for this; a constructor may not be. */
export function conventionsOf(object: object, type: AbstractClass, mayConstruct: boolean): BuiltInCodec[] {
  const pairs = pairsOf(object, type);
  if (!mayConstruct) return pairs.filter(({ back }) => back !== 'new');
  return isData(object) && Object.keys(object).length > 0 ? [...pairs, BY_FIELDS] : pairs;
}

/** The object's data, if the convention makes the same object from it. */
export function dataBy(
  convention: BuiltInCodec,
  object: object,
  type: AbstractClass,
  insight: Insight,
): { data: unknown } | undefined {
  return bestEffort(() => {
    // The way back in may change the data that it is given, or keep it.
    const copy: unknown = convention.decode(convention.encode(object), type);
    if (types.isPromise(copy)) copy.catch(() => {});
    if (typeof copy !== 'object' || copy === null) return undefined;
    // The way out may fill a cache, so both have taken it.
    convention.encode(copy);
    const data = convention.encode(object);
    const isCopy = data !== object && insight.isAlike(object, copy);
    return isCopy ? { data } : undefined;
  });
}
