import { Buffer } from 'node:buffer';
import { isDeepStrictEqual, types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import { factsOf } from '../../codec/class-facts.js';
import type { SideTable } from '../../codec/insight.js';
import { inspector } from '../../inspector.js';
import { Closure } from '../heap/closure.js';
import { isFunction, isObject, ownProperty } from '../heap/members.js';
import { ownValuesOf } from './captures.js';

const MOST_COMPARED = 1_000_000;

type TablesOf = (object: object) => readonly SideTable[];

function partsOfProperty(key: PropertyKey, descriptor: PropertyDescriptor | undefined): unknown[] {
  const { value, get, set, enumerable } = (descriptor ?? {}) as Record<string, unknown>;
  return [key, value, get, set, enumerable];
}

function bytesOf(object: ArrayBufferView | ArrayBufferLike): Buffer {
  return ArrayBuffer.isView(object)
    ? Buffer.from(object.buffer, object.byteOffset, object.byteLength)
    : Buffer.from(object);
}

/** All that an object holds, in order. `undefined` if some of it cannot be seen. */
function partsOf(object: object, tablesOf: TablesOf): unknown[] | undefined {
  if (isFunction(object)) {
    const { bound, origin } = Closure.of(object);
    return origin.kind === 'platform' && !bound ? undefined : [textOf(object), ...ownValuesOf(object).flat()];
  }
  const facts = factsOf(Reflect.getPrototypeOf(object) ?? Object.prototype);
  if (facts.hasOpaqueBase || types.isExternal(object)) return undefined;

  const privates = facts.mentionsPrivates ? (inspector()?.internalsOf(object, []).privates ?? []) : [];
  return [
    types.isMap(object) ? [...Map.prototype.entries.call(object)].flat() : [],
    types.isSet(object) ? [...Set.prototype.values.call(object)] : [],
    types.isDate(object) || types.isBoxedPrimitive(object) ? [object.valueOf()] : [],
    types.isRegExp(object) ? [object.source, object.flags] : [],
    Reflect.ownKeys(object).flatMap((key) => partsOfProperty(key, ownProperty(object, key))),
    privates.flatMap(([name, descriptor]) => partsOfProperty(name, descriptor)),
    tablesOf(object).flatMap(({ table }) => [table.has(object), types.isWeakMap(table) && table.get(object)]),
  ].flat();
}

function widthOf(object: object): number {
  if (types.isMap(object) || types.isSet(object)) return object.size;
  return Array.isArray(object) ? object.length : 0;
}

/** Whether two objects are the same in all that they hold, hidden state included. In doubt they are not. */
export function isAlike(first: object, second: object, tablesOf: TablesOf, most = MOST_COMPARED): boolean {
  const partners = new Map<object, object>([[first, second]]);
  for (const [a, b] of partners) {
    if (partners.size > most || types.isProxy(a) || types.isProxy(b)) return false;
    if (Math.max(widthOf(a), widthOf(b)) > most || Reflect.getPrototypeOf(a) !== Reflect.getPrototypeOf(b))
      return false;
    if (ArrayBuffer.isView(a) || types.isAnyArrayBuffer(a)) {
      if (isDeepStrictEqual(bytesOf(a), bytesOf(b as ArrayBuffer))) continue;
      return false;
    }
    const [ours, theirs] = [partsOf(a, tablesOf), partsOf(b, tablesOf)];
    if (!ours || ours.length !== theirs?.length) return false;
    for (const [at, part] of ours.entries()) {
      const other = theirs[at];
      if (Object.is(part, other)) continue;
      if (!isObject(part) || !isObject(other) || (partners.get(part) ?? other) !== other) return false;
      partners.set(part, other);
    }
  }
  return true;
}
