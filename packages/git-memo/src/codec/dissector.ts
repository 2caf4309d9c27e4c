// Takes objects apart, one at a time, for the writer of values and for the digest of arguments.
import { Buffer } from 'node:buffer';
import { types } from 'node:util';
import { messageOf } from '../fallible.js';
import { factsOf } from './class-facts.js';
import { conventionsOf, dataBy } from './conventions.js';
import { ENUMERABLE, Kind, ORDINARY, type Key } from './format.js';
import { entryIn } from './hidden-state.js';
import { lazyFieldsOf } from './lazy-fields.js';
import type { Fields } from './libraries/library.js';
import { Plans, Refusal, type Plan } from './plans.js';
import {
  attributesOf,
  keysBesideContents,
  keysBesideElements,
  kindOf,
  leadingElements,
  NO_KEYS,
  ownKeysOf,
  presentElements,
  stateOf,
} from './properties.js';
import { Shapes, type KnownShape } from './shapes.js';
import type { Types } from './types.js';

export const MAX_ITEMS = 100_000_000;
/** Checking a copy of an object with #private members or closures takes the inspector, which is slow. */
const MOST_SLOW_CHECKS = 10_000;
const NOTHING: readonly unknown[] = [];

const { isProxy } = types;
const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

/** A value past a limit. The message is about all of it. */
export class TooLargeError extends Error {}

/**
 * Why objects are taken apart. To `store` one, all must be kept that could be told from a copy. Its `key` needs only
 * what a method could compute from, and its `core` leaves out what it has worked out lazily, too.
 */
export type Purpose = 'store' | 'key' | 'core';

/** The bytes of an ArrayBuffer or a view, as an item. */
export class Binary {
  constructor(readonly bytes: Uint8Array) {}
}

/** One object, taken apart. It is filled again and again. */
export class Parts {
  shape!: KnownShape;
  /** What is not in its properties: elements, members, keys and values in turn, or what it is made from. */
  items: readonly unknown[] = NOTHING;
  /** How many of the items count. */
  count = 0;
  /** An array's. */
  length = 0;
  /** The values of the shape's keys. */
  readonly fields: unknown[] = [];
}

export class Dissector {
  readonly plans: Plans;
  /** Set once it has met an object whose fields are not all there is to its key. */
  hasSeenHiddenState = false;
  readonly #isForKey: boolean;
  readonly #shapes: Shapes;
  readonly #attributes: number[] = [];
  #lastPlan: Plan | undefined;
  #slowChecks = 0;

  constructor(
    readonly types: Types,
    private readonly purpose: Purpose,
  ) {
    this.#isForKey = purpose !== 'store';
    this.plans = new Plans(types, this.#isForKey);
    this.#shapes = new Shapes(this.#isForKey);
  }

  /** For a key, stands for the order of the keys of all objects so far. */
  get keyOrder(): number {
    return this.#shapes.order;
  }

  /** @throws Refusal, TooLargeError */
  dissect(object: object, parts: Parts): void {
    if (isProxy(object)) throw new Refusal('is a Proxy');
    const prototype = getPrototypeOf(object) as object | null;
    let plan = this.#lastPlan;
    if (plan?.prototype !== prototype) this.#lastPlan = plan = this.plans.of(prototype, object);

    const kind = plan.simpleKind;
    if (kind === Kind.OBJECT) {
      parts.count = 0;
      this.#properties(object, plan, kind, ownKeysOf(object), parts);
    } else if (kind === Kind.ARRAY && Array.isArray(object)) this.#array(object, plan, parts);
    else if (kind !== undefined) this.#byKind(object, plan, parts);
    else this.#instance(object, plan, parts);
  }

  #instance(object: object, plan: Plan, parts: Parts): void {
    const { known, hiding } = plan;
    // The classes that one factory makes may share a prototype, as those of decimal.js do.
    const own: unknown = getOwnPropertyDescriptor(object, 'constructor')?.value;
    const codec =
      typeof own === 'function' && own.prototype === plan.prototype ? this.types.codecOf(own) : plan.codec;
    if (codec)
      return this.#coded(
        this.plans.codecIndex(codec),
        '',
        encoded(() => codec.encode(object), 'made its codec throw (%)'),
        parts,
      );
    const data =
      known?.codec && encoded(() => known.codec?.encode(object, this.#isForKey), 'is refused, as %');
    if (known?.codec && data !== undefined)
      return this.#coded(this.plans.prototypeIndex(plan, false), known.codec.name, data, parts);

    if (plan.refusal !== undefined) throw new Refusal(plan.refusal);
    if (!plan.isWritten && types.isExternal(object))
      throw new Refusal('is a native object, whose state cannot be read');
    if (!plan.isWritten && !this.#isForKey && types.isModuleNamespaceObject(object))
      throw new Refusal('is a module');

    if (hiding?.isCertain || hiding?.tables.some(({ table }) => table.has(object))) {
      this.hasSeenHiddenState = true;
      if (this.#byConvention(object, plan, parts)) return;
      if (hiding.isCertain || !this.#isForKey || hiding.ownTables.some(({ table }) => table.has(object)))
        throw new Refusal(
          `is a ${plan.name}, which has #private state${hiding.isCertain ? '' : ' in a WeakMap,'} and no codec in \`types\``,
        );
      // The entries may be no more than a cache, which is no reason to refuse a call.
      this.#byKind(object, plan, parts);
      const entries = hiding.tables.map((side) => entryIn(side, object));
      const fields = parts.fields.slice(0, parts.shape.keys.length);
      const all = [parts.shape.keys, fields, parts.items.slice(0, parts.count), entries];
      return this.#coded(this.plans.prototypeIndex(plan, false), 'side tables', all, parts);
    }

    if (plan.convention && this.#byConvention(object, plan, parts)) return;
    if (this.#isForKey) known?.settle?.(object as Fields);
    try {
      this.#byKind(object, plan, parts);
    } catch (error) {
      if (error instanceof Refusal && this.#byConvention(object, plan, parts)) return;
      throw error;
    }
    const { fields, shape } = parts;
    for (let at = 0; at < shape.keys.length; at++) {
      const [key, field] = [shape.keys[at], fields[at]];
      const isOwnCode =
        (typeof field === 'function' && this.plans.valueIndex(field) === undefined) ||
        (typeof key === 'symbol' &&
          Symbol.keyFor(key) === undefined &&
          this.plans.valueIndex(key) === undefined);
      if (isOwnCode) return void this.#byConvention(object, plan, parts);
    }
  }

  #byConvention(object: object, plan: Plan, parts: Parts): boolean {
    const { type } = plan;
    const { insight } = this.types;
    if (!type || !insight.canInspect) return false;
    const isSlow = factsOf(type.prototype as object).mentionsPrivates || !plan.hiding?.tables.length;
    if (isSlow && ++this.#slowChecks > MOST_SLOW_CHECKS)
      throw new Refusal(
        `is one of more than ${MOST_SLOW_CHECKS} objects with hidden state, too many to check`,
      );
    for (const convention of plan.convention
      ? [plan.convention]
      : conventionsOf(object, type, insight.mayConstruct(factsOf(type.prototype as object).written))) {
      const made = dataBy(convention, object, type, insight);
      if (!made) continue;
      plan.convention = convention;
      this.hasSeenHiddenState = true;
      this.#coded(this.plans.prototypeIndex(plan, false), convention.name, made.data, parts);
      return true;
    }
    return false;
  }

  #coded(prototype: number, label: string, data: unknown, parts: Parts): void {
    const head = { kind: Kind.CODEC, prototype, state: 0, label };
    parts.shape = this.#shapes.of(this.#shapes.rootOf(head), head, NO_KEYS, this.#attributes);
    parts.items = [data];
    parts.count = 1;
  }

  #byKind(object: object, plan: Plan, parts: Parts): void {
    if (Array.isArray(object)) return this.#array(object, plan, parts);
    const kind = plan.isWritten && isPlainInside(plan, object) ? Kind.OBJECT : kindOf(object);
    parts.items = this.#itemsOf(object, kind);
    parts.count = parts.items.length;
    this.#properties(object, plan, kind, keysBesideContents(object, kind), parts);
  }

  #array(array: readonly unknown[], plan: Plan, parts: Parts): void {
    const { length } = array;
    if (length > MAX_ITEMS && [0, MAX_ITEMS / 2, MAX_ITEMS].every((at) => at in array))
      throw new TooLargeError(
        `it has an array of more than ${MAX_ITEMS} elements; a typed array may be longer`,
      );
    const state = this.#isForKey ? 0 : stateOf(array, Kind.ARRAY);
    parts.items = array;
    parts.length = length;
    parts.count = this.#isForKey ? presentElements(array) : leadingElements(array, state);
    this.#properties(array, plan, Kind.ARRAY, keysBesideElements(array, parts.count), parts, state);
  }

  #itemsOf(object: object, kind: number): readonly unknown[] {
    const items: unknown[] = [];
    if (kind === Kind.DATE) return [Date.prototype.getTime.call(object)];
    if (kind === Kind.MAP) Map.prototype.forEach.call(object, (value, key) => items.push(key, value));
    else if (kind === Kind.SET) Set.prototype.forEach.call(object, (value) => items.push(value));
    else if (kind === Kind.REGEXP) items.push((object as RegExp).source, (object as RegExp).flags);
    else if (kind === Kind.BOXED) items.push(object.valueOf());
    else if (kind === Kind.VIEW) return this.#viewItems(object as ArrayBufferView);
    else if (kind === Kind.ARRAY_BUFFER) {
      if (!this.#isForKey && Reflect.get(object, 'resizable'))
        throw new Refusal('is a resizable ArrayBuffer');
      items.push(new Binary(new Uint8Array(object as ArrayBuffer)));
    }
    return items;
  }

  #viewItems(view: ArrayBufferView): unknown[] {
    const tag = String(Reflect.get(view, Symbol.toStringTag));
    const { buffer, byteOffset, byteLength } = view;
    // A small Buffer is a slice of a pool that holds other people's bytes, so only its own are kept.
    return this.#isForKey || (Buffer.isBuffer(view) && byteLength < buffer.byteLength)
      ? [tag, new Binary(new Uint8Array(buffer, byteOffset, byteLength)), 0, byteLength]
      : [tag, buffer, byteOffset, byteLength];
  }

  #properties(
    object: object,
    plan: Plan,
    kind: number,
    all: readonly Key[],
    parts: Parts,
    given?: number,
  ): void {
    const keys = plan.isWritten ? this.#withoutCaches(all, plan) : all;
    const { fields } = parts;
    const attributes = this.#attributes;
    if (this.#isForKey) {
      const isAllEnumerable =
        keys.length === 0 ||
        (keys === all && kind === Kind.OBJECT && Object.keys(object).length === keys.length);
      for (let at = 0; at < keys.length; at++) {
        const isEnumerable = isAllEnumerable || getOwnPropertyDescriptor(object, keys[at] as Key)?.enumerable;
        attributes[at] = isEnumerable ? ORDINARY : ORDINARY & ~ENUMERABLE;
      }
    } else {
      for (let at = 0; at < keys.length; at++) {
        let descriptor = getOwnPropertyDescriptor(object, keys[at] as Key) as PropertyDescriptor;
        if (descriptor.writable === undefined) descriptor = asData(object, kind, keys[at] as Key, descriptor);
        attributes[at] = attributesOf(descriptor);
        fields[at] = descriptor.value;
      }
    }

    const state = given ?? (this.#isForKey ? 0 : stateOf(object, kind));
    const label = plan.statics?.get(object);
    if (label !== undefined && this.#isForKey && plan.hasTwin(object)) this.hasSeenHiddenState = true;
    let start = label === undefined ? plan.heads[16 * kind + state] : undefined;
    if (start === undefined) {
      const head = { kind, prototype: this.plans.prototypeIndex(plan, true), state, label: label ?? '' };
      start = { head, root: this.#shapes.rootOf(head) };
      if (label === undefined) plan.heads[16 * kind + state] = start;
    }
    const shape = (parts.shape = this.#shapes.of(start.root, start.head, keys, attributes));
    if (!this.#isForKey) return;
    for (let at = 0; at < keys.length; at++)
      fields[at] = (object as Record<Key, unknown>)[shape.keys[at] as Key];
  }

  #withoutCaches(keys: readonly Key[], { known, prototype }: Plan): readonly Key[] {
    let caches: readonly Key[] =
      (this.#isForKey || known?.dropsCaches ? known?.caches : undefined) ?? NO_KEYS;
    if (this.purpose === 'core') caches = [...caches, ...lazyFieldsOf(prototype as object)];
    return caches.length === 0 ? keys : keys.filter((key) => !caches.includes(key));
  }
}

const plainInside = new WeakMap<Plan, boolean>();

/** Asking each of a million instances whether it is a Map, a Date and so on is slow, so the first answers for all. */
function isPlainInside(plan: Plan, sample: object): boolean {
  let isPlain = plainInside.get(plan);
  if (isPlain === undefined) plainInside.set(plan, (isPlain = kindOf(sample) === Kind.OBJECT));
  return isPlain;
}

/** The reason has a % in place of the error's message. */
function encoded(encode: () => unknown, reason: string): unknown {
  try {
    return encode();
  } catch (error) {
    throw new Refusal(reason.replace('%', () => messageOf(error)));
  }
}

/** From Node 22 an error's stack is an accessor. Any other is code that would be lost. */
function asData(object: object, kind: number, key: Key, descriptor: PropertyDescriptor): PropertyDescriptor {
  if (key !== 'stack' || (kind !== Kind.ERROR && !(object instanceof Error)))
    throw new Refusal('is a getter or setter', key);
  return { ...descriptor, value: (object as Error).stack, writable: true };
}
