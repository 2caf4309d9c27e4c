// Format 1 holds a value as JSON. It is read, and never written.
import { Buffer } from 'node:buffer';
import type { AbstractClass } from 'chili-di';
import {
  FIXED_LENGTH,
  Kind,
  NOT_EXTENSIBLE,
  NULL_PROTOTYPE,
  ORDINARY,
  USUAL_PROTOTYPE,
  type Payload,
} from './format.js';
import { define, newError, newView, type Revival } from './revival.js';

const ATTRIBUTE_BITS = 3;
const BIGINT_TAG = 'n';
/** How the primitives that JSON lacks follow the escape. A bigint or a registered symbol follows as a tagged string. */
const SPECIALS: ReadonlyMap<string, unknown> = new Map([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['-0', -0],
]);

/**
 * Objects are numbered in the order they were met. On the tape a string, boolean or ordinary number stands for
 * itself, and `null` is an escape: `null, null` is null, `null, 7` is object 7, and `null, 'NaN'` is NaN.
 */
type Graph = readonly [
  /** For each object: its kind, its prototype, and what allocation needs. */
  heads: unknown[],
  /** Each property key once. On the tape a key is its index here, shifted to make room for the attributes. */
  keys: unknown[],
  /** The root value, then for each object: its items, its properties, and its state. */
  tape: unknown[],
];

function specialOf(text: string): unknown {
  if (SPECIALS.has(text)) return SPECIALS.get(text);
  return text.startsWith(BIGINT_TAG) ? BigInt(text.slice(1)) : Symbol.for(text.slice(1));
}

/** A seed that is one primitive, as it would stand on the tape. */
function primitiveOf(seed: unknown): unknown {
  const [value, special] = seed as [unknown, string];
  return value === null ? specialOf(special) : value;
}

/** Rebuilds one graph. Objects get their prototypes last, so no constructor, setter or overridden method runs. */
class Builder {
  readonly #objects: object[] = [];
  readonly #heads: unknown[];
  readonly #keys: (string | symbol)[];
  /** Assigning to such a key could run a setter, as for `__proto__`. */
  readonly #isInherited: boolean[];
  readonly #tape: unknown[];
  #at = 0;

  constructor(
    [heads, keys, tape]: Graph,
    private readonly blobs: readonly Uint8Array[],
    private readonly revival: Revival,
  ) {
    this.#heads = heads;
    this.#keys = keys.map((key) => (typeof key === 'string' ? key : (primitiveOf(key) as symbol)));
    this.#isInherited = this.#keys.map((key) => key in Object.prototype);
    this.#tape = tape;
  }

  build(): unknown {
    const heads = this.#heads;
    for (let at = 0; at < heads.length; at += 3) {
      this.#objects.push(this.#allocate(heads[at] as number, heads[at + 1] as number, heads[at + 2]));
    }
    const root = this.#value();
    this.#objects.forEach((object, number) => {
      const kind = heads[3 * number] as number;
      if (kind !== Kind.CODEC)
        this.#fill(object, kind, heads[3 * number + 1] as number, heads[3 * number + 2]);
    });
    return root;
  }

  #allocate(kind: number, prototype: number, seed: unknown): object {
    switch (kind) {
      case Kind.OBJECT:
        return {};
      case Kind.ARRAY:
        return [];
      case Kind.MAP:
        return new Map();
      case Kind.SET:
        return new Set();
      case Kind.DATE:
        return new Date(primitiveOf(seed) as number);
      case Kind.REGEXP:
        return new RegExp(...(seed as [string, string]));
      case Kind.ERROR:
        return newError();
      case Kind.BOXED:
        return Object(primitiveOf(seed)) as object;
      case Kind.ARRAY_BUFFER:
        return (this.blobs[seed as number] as Uint8Array).buffer;
      case Kind.VIEW: {
        const [name, buffer, offset, bytes] = seed as [string, number, number, number];
        return newView(name, this.#objects[buffer] as ArrayBuffer, offset, bytes);
      }
      case Kind.CODEC: {
        const data = new Builder(seed as Graph, this.blobs, this.revival).build();
        return this.revival.make(this.revival.things[prototype] as AbstractClass, '', data);
      }
      default:
        throw new TypeError(`it holds an object of unknown kind ${kind}`);
    }
  }

  #next(): unknown {
    return this.#tape[this.#at++];
  }

  #value(): unknown {
    const value = this.#next();
    if (value !== null) return value;
    const escaped = this.#next();
    if (typeof escaped === 'number') return this.#objects[escaped];
    return escaped === null ? null : specialOf(escaped as string);
  }

  #fill(object: object, kind: number, prototype: number, seed: unknown): void {
    for (let left = this.#next() as number; left > 0; left -= kind === Kind.MAP ? 2 : 1) {
      if (kind === Kind.ARRAY) (object as unknown[]).push(this.#value());
      else if (kind === Kind.SET) (object as Set<unknown>).add(this.#value());
      else (object as Map<unknown, unknown>).set(this.#value(), this.#value());
    }
    if (kind === Kind.ARRAY) (object as unknown[]).length = seed as number;

    for (let left = this.#next() as number; left > 0; left--) {
      const code = this.#next() as number;
      const key = this.#keys[code >> ATTRIBUTE_BITS] as string | symbol;
      const attributes = code & ORDINARY;
      const value = this.#value();
      if (attributes === ORDINARY && kind === Kind.OBJECT && !this.#isInherited[code >> ATTRIBUTE_BITS]) {
        (object as Record<string | symbol, unknown>)[key] = value;
      } else define(object, key, value, attributes);
    }

    if (prototype !== USUAL_PROTOTYPE) {
      const type = this.revival.things[prototype] as AbstractClass | undefined;
      Object.setPrototypeOf(object, prototype === NULL_PROTOTYPE ? null : (type?.prototype as object));
    }
    const state = this.#next() as number;
    if (state & FIXED_LENGTH) Object.defineProperty(object, 'length', { writable: false });
    if (state & NOT_EXTENSIBLE) Object.preventExtensions(object);
  }
}

export function decodeFormat1({ structure, blobs }: Payload, revival: Revival): unknown {
  const json = Buffer.concat(Array.from(structure.pieces(), (piece) => Buffer.from(piece))).toString();
  return new Builder(JSON.parse(json) as Graph, blobs, revival).build();
}
