import { createHash } from 'node:crypto';
import { types } from 'node:util';
import type { Callable } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { isObject } from '../heap/members.js';
import type { Root } from '../root.js';
import { HEAD, listParts, Tag } from './listing.js';
import { isSource } from './streams.js';

/** The most items, keys and field values that one value may hold. */
export const MAX_PARTS = 50_000_000;
/** A Map takes no more keys than 2 ** 24. */
export const MAX_OBJECTS = 10_000_000;
const CHUNK = 1 << 16;
const SPECIAL = new Set<string>([
  Tag.ENVIRONMENT,
  Tag.INJECTOR,
  Tag.UNREADABLE,
  Tag.WEAK,
  Tag.PROMISE,
  Tag.QUEUE,
  Tag.STREAM,
]);
const { is } = Object;

export class TooLargeError extends Error {}

/** One object that is no longer as it was listed. */
export interface Change {
  readonly object: object;
  /** The fields that differ. */
  readonly keys: readonly PropertyKey[];
  readonly hasOtherItems: boolean;
  /** The items past those that it had. */
  readonly added: readonly unknown[];
  /** All that was there is still there, but for fields that were `null` or `undefined`. */
  readonly onlyAdds: boolean;
  /** Only fields that hold numbers differ. */
  readonly onlyCounts: boolean;
  readonly isInPackageValue: boolean;
}

export function textOfPrimitive(value: unknown, root: Root): string {
  if (typeof value === 'number') return is(value, -0) ? '-0' : `${value}`;
  if (typeof value !== 'string') return `${typeof value} ${String(value)}`;
  const portable = value.length < root.path.length ? undefined : root.portable(value);
  return portable === undefined ? `"${value.length}:${value}` : `/${portable.length}:${portable}`;
}

function fieldsIn(parts: readonly unknown[]): Map<PropertyKey, unknown> {
  const fields = new Map<PropertyKey, unknown>();
  for (let at = HEAD + (parts[2] as number); at < parts.length; at += 2)
    fields.set(parts[at] as PropertyKey, parts[at + 1]);
  return fields;
}

/**
 * All that a value holds, at any depth, and its digest. Code is not followed: each function and class is set aside
 * and counts by its place in line. The parts are kept, since comparing them is several times faster than hashing.
 */
export class Contents {
  static readonly #latest = new WeakMap<object, Contents>();

  readonly digest: string;
  readonly objects: object[];
  readonly functions: Callable[] = [];
  /** The prototypes of the instances, and a method of each resource that has no class. */
  readonly types: object[] = [];
  /** The objects that need more than their parts, by their {@link Tag}. */
  readonly special: (readonly [tag: string, object: object])[] = [];
  /** The objects that count by their class alone. */
  readonly resources: object[] = [];
  readonly #rootPath: string;
  readonly #parts: unknown[] = [];
  /** For each object, where its parts end, and the object in which it was found. */
  readonly #ends: number[] = [];
  readonly #parents: number[] = [-1];

  /** @throws TooLargeError */
  constructor(value: object, root: Root, maxParts = MAX_PARTS) {
    this.#rootPath = root.path;
    const objects = (this.objects = [value]);
    const numbers = new Map<object, number>([[value, 0]]);
    const parts = this.#parts;
    const hasher = createHash('sha256');
    let text = '';
    const numberOf = (part: object, list: object[]): number => {
      let number = numbers.get(part);
      if (number === undefined) numbers.set(part, (number = list.push(part) - 1));
      return number;
    };
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index] as object;
      const start = parts.length;
      // Listing the keys of a very long array is slow, unless it is mostly holes.
      if (!types.isProxy(object) && Array.isArray(object) && maxParts in object) throw new TooLargeError();
      listParts(object, parts);
      this.#ends.push(parts.length);
      if (parts.length > maxParts || objects.length > MAX_OBJECTS) throw new TooLargeError();
      const [tag, type] = [parts[start] as string, parts[start + 1]];
      if (tag === Tag.RESOURCE && isObject(type)) this.resources.push(object);
      if ((tag === Tag.RESOURCE || type === 'ReadableStream') && isSource(object))
        this.special.push([Tag.SOURCE, object]);
      if (SPECIAL.has(tag)) this.special.push([tag, object]);
      if (isObject(type) && !this.types.includes(type)) this.types.push(type);
      text += `\n${tag},${isObject(type) ? this.types.indexOf(type) : String(type)}`;
      for (let at = start + 2; at < parts.length; at++) {
        const part = parts[at];
        if (typeof part === 'function' && !types.isProxy(part)) text += `,f${numberOf(part, this.functions)}`;
        else if (isObject(part)) text += `,@${numberOf(part, objects)}`;
        else text += `,${textOfPrimitive(part, root)}`;
        if (text.length < CHUNK) continue;
        hasher.update(text, 'utf16le');
        text = '';
      }
      while (this.#parents.length < objects.length) this.#parents.push(index);
    }
    this.digest = hasher.update(text, 'utf16le').digest('base64');
  }

  /** The contents as they are now. @throws TooLargeError */
  static of(value: object, root: Root): Contents {
    let contents = Contents.#latest.get(value);
    if (!contents || contents.#rootPath !== root.path || contents.#nextChanged(0) >= 0)
      Contents.#latest.set(value, (contents = new Contents(value, root)));
    return contents;
  }

  get size(): number {
    return this.#parts.length;
  }

  changes(): Change[] {
    const changes: Change[] = [];
    for (let index = this.#nextChanged(0); index >= 0; index = this.#nextChanged(index + 1)) {
      const object = this.objects[index] as object;
      const [before, after]: [unknown[], unknown[]] = [
        this.#parts.slice(this.#ends[index - 1] ?? 0, this.#ends[index]),
        [],
      ];
      listParts(object, after);
      const [was, now] = [fieldsIn(before), fieldsIn(after)];
      const keys = [...new Set([...was.keys(), ...now.keys()])].filter(
        (key) => was.has(key) !== now.has(key) || !is(was.get(key), now.get(key)),
      );
      const keepsItems = before
        .slice(HEAD, HEAD + (before[2] as number))
        .every((item, at) => is(item, after[HEAD + at]));
      changes.push({
        object,
        keys,
        hasOtherItems: !keepsItems || before[2] !== after[2],
        added: after.slice(HEAD + (before[2] as number), HEAD + (after[2] as number)),
        onlyAdds: keepsItems && keys.every((key) => (was.get(key) ?? null) === null),
        onlyCounts: keepsItems && keys.every((key) => typeof now.get(key) === 'number'),
        isInPackageValue: this.#isInPackageValue(index),
      });
    }
    return changes;
  }

  /** The index of the first object from `from` on that is not as it was, or -1. */
  #nextChanged(from: number): number {
    const [parts, ends, { objects }] = [this.#parts, this.#ends, this];
    for (
      let index = from, start = ends[from - 1] ?? 0;
      index < objects.length;
      start = ends[index++] as number
    ) {
      const now: unknown[] = [];
      listParts(objects[index] as object, now);
      if (now.length !== (ends[index] as number) - start) return index;
      for (let at = 0; at < now.length; at++) if (!is(now[at], parts[start + at])) return index;
    }
    return -1;
  }

  #isInPackageValue(index: number): boolean {
    for (let at = index, depth = 0; at >= 0 && depth < 8; at = this.#parents[at] as number, depth++) {
      const object = this.objects[at] as object;
      if (!types.isProxy(object) && lineageOf(object).owner === 'package') return true;
    }
    return false;
  }
}
