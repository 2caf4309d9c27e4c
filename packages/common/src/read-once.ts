import { types } from 'node:util';
import { isBuilder } from './results/kinds.js';
import { hasMethods, isObject, isPlain } from './values.js';

/** How many values of a result are looked at, the outermost first. */
const MOST_VALUES = 64;

/** A result, if it is an object, and the first objects that it holds in plain objects and arrays. */
export function partsOf(result: unknown): object[] {
  if (!isObject(result)) return [];
  const parts = [result];
  let left = MOST_VALUES;
  for (const part of parts) {
    if (left <= 0) break;
    if (types.isProxy(part) || !(Array.isArray(part) || isPlain(part))) continue;
    for (const key of Array.isArray(part) ? part.keys() : Object.keys(part)) {
      if (left-- <= 0) break;
      const value: unknown = Object.getOwnPropertyDescriptor(part, key)?.value;
      if (isObject(value)) parts.push(value);
    }
  }
  return parts;
}

/** An HTTP client's response may hold its socket, and settings may hold a logger. Nobody is to read those. */
function awaitsReader(stream: Record<string, unknown>): boolean {
  return (
    hasMethods(stream, 'read') &&
    !hasMethods(stream, 'setNoDelay') &&
    stream.readable !== false &&
    stream.readableFlowing !== true
  );
}

function kindOf(value: object, isWhole: boolean): string | undefined {
  const members = value as Record<string, unknown>;
  // `in` comes first, as a test double may answer for every member, and a strict one may throw.
  const has = (name: string): boolean => name in value && hasMethods(value, name);
  if (has('arrayBuffer') && 'bodyUsed' in value)
    return isWhole || (!members.bodyUsed && members.body !== null) ? 'a Response or Request' : undefined;
  if (has('getReader') || has('getWriter')) return 'a stream';
  if (has('pipe') && (has('read') || has('write'))) {
    // Some clients read the response themselves, and hand it over with its `body`.
    const isBuffered = members.readableEnded === true && 'body' in value;
    return (isWhole && !isBuffered) || awaitsReader(members) ? 'a stream' : undefined;
  }
  return has('next') && (Symbol.iterator in value || Symbol.asyncIterator in value)
    ? 'an iterator'
    : undefined;
}

/** Such as "a stream", if the value has something left that can be read only once. */
export function kindOfReadOnce(value: object, isWhole = false): string | undefined {
  try {
    return kindOf(value, isWhole);
  } catch {
    // A getter or a revoked proxy has thrown, which no stream's does.
    return undefined;
  }
}

/** An object with one of these is a client or a resource, whose streams are its own business. */
const OF_RESOURCES = ['on', 'close', 'end', 'destroy', 'connect', Symbol.dispose, Symbol.asyncDispose];

/** The first values in a Map, a Set or the fields of an instance. */
function heldBy(holder: object): unknown[] {
  if (types.isProxy(holder) || Array.isArray(holder) || isPlain(holder) || ArrayBuffer.isView(holder))
    return [];
  if (OF_RESOURCES.some((name) => name in holder)) return [];
  if (!types.isMap(holder) && !types.isSet(holder))
    return Object.keys(holder)
      .slice(0, MOST_VALUES)
      .map((key): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value);
  const values: unknown[] = [];
  for (const value of holder.values()) if (values.push(value) === MOST_VALUES) break;
  return values;
}

/** As in `new Download(stream)`. An instance may well keep an iterator or a destination for its own use. */
function kindInside(holder: object): string | undefined {
  for (const value of heldBy(holder)) {
    const kind = isObject(value) ? kindOfReadOnce(value) : undefined;
    if (kind && kind !== 'an iterator' && !hasMethods(value, 'getWriter')) return kind;
  }
  return undefined;
}

/** If a result is used up by reading it, says why, to follow "its result". `parts` is from {@link partsOf}. */
export function readOnceIn(parts: readonly object[]): string | undefined {
  for (const [at, part] of parts.entries()) {
    const verb = at === 0 ? 'is' : 'holds';
    if (isBuilder(part)) return `${verb} a query builder, which has not run and which its caller may change`;
    const kind = kindOfReadOnce(part, at === 0);
    if (kind) return `${verb} ${kind}, which can be read only once`;
    const inner = kindInside(part);
    if (inner) return `holds ${inner}, which can be read only once`;
  }
  return undefined;
}
