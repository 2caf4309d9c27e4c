import { isDeepStrictEqual } from 'node:util';
import type { AbstractClass } from 'chili-di';
import {
  FIXED_LENGTH,
  FROZEN,
  Kind,
  NOT_EXTENSIBLE,
  NULL_PROTOTYPE,
  ORDINARY,
  SEALED,
  USUAL_PROTOTYPE,
  type Key,
  type Shape,
} from './format.js';
import { define, newError, newView, type Revival } from './revival.js';

/** V8 keeps a longer array that is made empty as a dictionary. */
const LONGEST_PREALLOCATED = 1 << 25;
/** A shape that has come up this often is worth a hidden class of the right size. */
const COMMON_FROM = 16;
const MOST_FAST_KEYS = 1000;

function prototypeOf({ prototype, kind }: Shape, { things }: Revival): object | null | undefined {
  if (prototype === USUAL_PROTOTYPE || kind === Kind.CODEC) return undefined;
  if (prototype === NULL_PROTOTYPE) return null;
  const thing = things[prototype];
  return (typeof thing === 'function' ? thing.prototype : thing) as object;
}

/** Makes the objects of one shape. No constructor, setter or overridden method runs. */
export class Mould {
  readonly kind: number;
  readonly keys: readonly Key[];
  /** Whether its properties can simply be assigned, which is much the quickest. */
  readonly isAssignable: boolean;
  /** Whether an object is whole once it has its properties. */
  readonly isPlain: boolean;
  /** `undefined` for the one that allocation gives. */
  readonly #prototype: object | null | undefined;
  /** Keeps the hidden classes of a common shape alive. */
  private model: object | undefined;
  #made = 0;
  #Blank: (new () => object) | undefined;

  constructor(
    private readonly shape: Shape,
    private readonly revival: Revival,
  ) {
    const { kind, keys, attributes, state, label } = shape;
    [this.kind, this.keys] = [kind, keys];
    const prototype = (this.#prototype = prototypeOf(shape, revival));
    const above = prototype === undefined ? Object.prototype : prototype;
    this.isAssignable =
      kind === Kind.OBJECT && keys.every((key, at) => attributes[at] === ORDINARY && !isGuarded(above, key));
    this.isPlain = state === 0 && label === '' && (kind === Kind.OBJECT || prototype === undefined);
  }

  /** An object of a kind that exists before its items do. A fresh array has learnt nothing from earlier ones. */
  empty(count: number, isFresh = false): object {
    const { kind } = this;
    if (kind === Kind.OBJECT) return this.#Blank ? new this.#Blank() : this.#blank();
    if (kind === Kind.ARRAY && !isFresh) return Array<unknown>(count);
    if (kind === Kind.ARRAY)
      return Reflect.construct(Array, [count > LONGEST_PREALLOCATED ? 0 : count]) as object;
    if (kind === Kind.ERROR) return newError();
    if (kind === Kind.MAP) return new Map();
    if (kind === Kind.SET) return new Set();
    throw new TypeError(`it holds an object of unknown kind ${kind}`);
  }

  /** An object of any other kind. */
  from(items: readonly unknown[]): object {
    const { kind, prototype, label } = this.shape;
    const [first, second] = items;
    if (kind === Kind.DATE) return new Date(first as number);
    if (kind === Kind.REGEXP) return new RegExp(first as string, second as string);
    if (kind === Kind.BOXED) return Object(first) as object;
    if (kind === Kind.ARRAY_BUFFER) return first as ArrayBuffer;
    if (kind === Kind.VIEW) return newView(...(items as Parameters<typeof newView>));
    return this.revival.make(this.revival.things[prototype] as AbstractClass, label, first);
  }

  define(object: object, at: number, value: unknown): void {
    define(object, this.keys[at] as Key, value, this.shape.attributes[at] as number);
  }

  /** The object as it is to be used. */
  finish(object: object): object {
    const { kind, state, label, prototype } = this.shape;
    if (kind === Kind.CODEC) return object;
    if (kind !== Kind.OBJECT && this.#prototype !== undefined) Object.setPrototypeOf(object, this.#prototype);
    if (state & FROZEN) Object.freeze(object);
    if (state & SEALED) Object.seal(object);
    if (state & FIXED_LENGTH) Object.defineProperty(object, 'length', { writable: false });
    if (state & NOT_EXTENSIBLE) Object.preventExtensions(object);
    if (label === '') return object;
    // Code compares the constants of an enum by identity. A static field may also have been given another value.
    const constant: unknown = Object.getOwnPropertyDescriptor(this.revival.things[prototype], label)?.value;
    return isDeepStrictEqual(constant, object) ? (constant as object) : object;
  }

  #blank(): object {
    const prototype = this.#prototype === undefined ? Object.prototype : this.#prototype;
    if (
      ++this.#made === COMMON_FROM &&
      prototype &&
      this.isAssignable &&
      this.keys.length <= MOST_FAST_KEYS
    ) {
      // V8 sizes the objects of a constructor by what the first ones get. One that is given many keys by assignment
      // becomes a slow dictionary, unless another has been given the same by definition.
      const Blank = (this.#Blank = newConstructor(prototype));
      this.model = new Blank();
      for (const at of this.keys.keys()) this.define(this.model, at, null);
    }
    return this.#prototype === undefined ? {} : (Object.create(prototype) as object);
  }
}

function newConstructor(prototype: object): new () => object {
  return Object.assign(function () {}, { prototype }) as unknown as new () => object;
}

/** Assigning to such a key would run a setter, as for `__proto__`, or fail. */
function isGuarded(prototype: object | null, key: Key): boolean {
  if (!prototype || !(key in prototype)) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor ? !descriptor.writable : isGuarded(Reflect.getPrototypeOf(prototype), key);
}
