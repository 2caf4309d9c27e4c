// Arguments are keyed by value. What else a method can tell of them counts in its record, where its code shows that.
import { types } from 'node:util';
import { lineageOf } from './heap/kinds.js';
import { isObject, ownProperty } from './heap/members.js';
import type { Findings } from './reach/findings.js';
import type { Writes } from './reach/writes.js';

const LISTS_KEYS =
  /^(keys|values|entries|stringify|ownKeys|getOwnProperty(Names|Descriptors)|inspect|for in)$/;
const COMPARES = /^((Weak)?(Set|Map)|has|includes|(i|lastI)ndexOf|is|a === b)$/;
const MOST_LOOKED_AT = 1000;

/** Whether the code lists the keys of objects, as any package's may. */
export function seesKeyOrder(found: Findings): boolean {
  for (const { kind } of found.uses.values()) if (kind === 'package') return true;
  return found.doesMention(LISTS_KEYS);
}

export function addKeyOrder(found: Findings, order: number): void {
  if (order !== 0) found.add({ kind: 'value', name: "the order of the arguments' keys", text: `${order}` });
}

function partsOf(object: object): Iterable<unknown> {
  if (types.isProxy(object) || ArrayBuffer.isView(object)) return [];
  // Equal instances of a package's class differ inside, by their caches and by how they were built.
  if (lineageOf(object).owner === 'package') return [];
  if (types.isMap(object)) return Map.prototype.entries.call(object);
  if (types.isSet(object)) return Set.prototype.values.call(object);
  const keys = Array.isArray(object)
    ? Array(Math.min(object.length, MOST_LOOKED_AT)).keys()
    : Object.keys(object);
  return Array.from<PropertyKey, unknown>(keys, (key) => ownProperty(object, key)?.value);
}

/** The objects that are nearest to the top of some values, by their places in line. Notes where one comes again. */
function objectsIn(values: readonly unknown[], repeats?: string[]): Map<unknown, number> {
  const objects = new Map<unknown, number>([[values, 0]]);
  let left = MOST_LOOKED_AT;
  for (const object of objects.keys()) {
    for (const part of partsOf(object as object)) {
      if (left-- === 0) return objects;
      if (typeof part !== 'object' || part === null) continue;
      if (objects.has(part)) repeats?.push(`${left} ${objects.get(part)}`);
      else objects.set(part, objects.size);
    }
  }
  return objects;
}

/** Code can tell equal objects apart by comparing them with each other, or with one that it holds, such as a sentinel. */
export function addIdentities(found: Findings, values: readonly unknown[], writes: Writes): void {
  if (!values.some(isObject)) return;
  const lines: string[] = [];
  let given = found.doesMention(COMPARES) ? objectsIn(values, lines) : undefined;
  for (const finding of found.uses.values()) {
    const { name, value, contents, isDirect } = finding;
    // A package's defaults are in its instances until these are loaded, and a list of calls comes to hold every argument.
    if (!isDirect || typeof value !== 'object' || value === null || writes.to(finding)) continue;
    given ??= objectsIn(values);
    const objects = contents?.objects ?? [value];
    for (let at = 0; at < objects.length; at++)
      if (given.has(objects[at])) lines.push(`${given.get(objects[at])} ${name} ${at}`);
  }
  if (lines.length > 0)
    found.add({ kind: 'value', name: "the identity of the arguments' objects", text: lines.join() });
}
