import { Buffer } from 'node:buffer';
import { isDeepStrictEqual, types } from 'node:util';
import type { AbstractClass } from 'chili-di';
import { messageOf } from '../fallible.js';
import { factsOf, whyOpaque } from './class-facts.js';
import {
  ATTRIBUTE_BITS,
  BIGINT_TAG,
  CONFIGURABLE,
  ENUMERABLE,
  FIXED_LENGTH,
  Kind,
  NOT_EXTENSIBLE,
  NULL_PROTOTYPE,
  ORDINARY,
  SYMBOL_TAG,
  USUAL_PROTOTYPE,
  WRITABLE,
  type Graph,
  type Payload,
} from './graph.js';
import type { Codec, Types } from './types.js';

const MAX_OBJECTS = 5_000_000;
const MAX_VALUES = 10_000_000;
/** Below the longest string that V8 can make, which the JSON must become again. */
const MAX_JSON_BYTES = 500_000_000;
const MAX_CODEC_DEPTH = 100;
const SHOWN_STEPS = 12;

/** A result that would not load back as it is. The message names the place and the cause. */
export class UnstorableError extends Error {}

type Step = string | symbol | number;

/** What the graphs of one value share: a codec's data is a graph of its own. */
interface Shared {
  readonly types: Types;
  readonly blobs: Uint8Array[];
  readonly classes: Map<AbstractClass, number>;
  readonly inCodec: Set<object>;
  objects: number;
  values: number;
}

function attributesOf({ writable, enumerable, configurable }: PropertyDescriptor): number {
  return (writable ? WRITABLE : 0) | (enumerable ? ENUMERABLE : 0) | (configurable ? CONFIGURABLE : 0);
}

function standsForItself(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean';
}

function primitiveOnTape(value: unknown): unknown[] {
  if (standsForItself(value)) return [value];
  if (typeof value === 'bigint') return [null, BIGINT_TAG + String(value)];
  if (typeof value === 'symbol') return [null, SYMBOL_TAG + Symbol.keyFor(value)];
  return [null, Object.is(value, -0) ? '-0' : String(value as number)];
}

function describeStep(step: Step): string {
  if (typeof step !== 'string' || /^\d+$/.test(step)) return `[${String(step)}]`;
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(step)
    ? `.${step}`
    : `[${JSON.stringify(step.slice(0, 40))}]`;
}

/** The keys that are not part of the object's contents. Listing a typed array's would spell out every index. */
function propertyKeys(object: object, kind: number): (string | symbol)[] {
  // For ordinary objects, these two calls are several times faster than Reflect.ownKeys.
  if (kind === Kind.OBJECT) {
    const [names, symbols] = [Object.getOwnPropertyNames(object), Object.getOwnPropertySymbols(object)];
    return symbols.length === 0 ? names : [...names, ...symbols];
  }
  if (types.isStringObject(object)) return Reflect.ownKeys(object).slice(object.length + 1);
  if (!types.isTypedArray(object)) return Reflect.ownKeys(object);
  return isDeepStrictEqual(object, object.subarray()) ? [] : Reflect.ownKeys(object).slice(object.length);
}

/** A Map's keys and values in turn, a Set's members, or an array's leading ordinary elements. */
function itemsOf(object: object, kind: number): unknown[] {
  const items: unknown[] = [];
  if (kind === Kind.MAP) Map.prototype.forEach.call(object, (value, key) => items.push(key, value));
  if (kind === Kind.SET) Set.prototype.forEach.call(object, (value) => items.push(value));
  while (kind === Kind.ARRAY && items.length <= MAX_VALUES) {
    const descriptor = Object.getOwnPropertyDescriptor(object, items.length);
    if (!descriptor || attributesOf(descriptor) !== ORDINARY) break;
    items.push(descriptor.value);
  }
  return items;
}

/** Flattens one value, breadth first, so that depth costs no stack. */
class Flattener {
  readonly #heads: unknown[] = [];
  readonly #tape: unknown[] = [];
  readonly #numbers = new Map<object, number>();
  /** For each object, the object in which it was met and the step from there. */
  readonly #parents: number[] = [];
  readonly #steps: (Step | undefined)[] = [];
  readonly #objects: object[] = [];
  readonly #keys = new Map<string | symbol, number>();
  #current = -1;

  constructor(
    private readonly shared: Shared,
    private readonly rootPath: () => string,
  ) {}

  flatten(root: unknown): Graph {
    this.#value(root, undefined);
    for (const object of this.#objects) {
      const kind = this.#heads[3 * ++this.#current] as number;
      if (kind !== Kind.CODEC) this.#fill(object, kind);
    }
    const keys = [...this.#keys.keys()].map((key) => (typeof key === 'string' ? key : primitiveOnTape(key)));
    return [this.#heads, keys, this.#tape];
  }

  #pathTo(step: Step | undefined): string {
    const steps = [step];
    for (let at = this.#current; at >= 0; at = this.#parents[at] as number) steps.push(this.#steps[at]);
    const known = steps.filter((each) => each !== undefined).reverse();
    const shown = known.slice(-SHOWN_STEPS).map(describeStep).join('');
    return (
      this.rootPath() +
      (known.length > SHOWN_STEPS ? `[... ${known.length - SHOWN_STEPS} steps]` : '') +
      shown
    );
  }

  #refuse(step: Step | undefined, reason: string): never {
    throw new UnstorableError(`${this.#pathTo(step)} ${reason}`);
  }

  #count(values: number): void {
    if ((this.shared.values += values) <= MAX_VALUES) return;
    throw new UnstorableError(`it has more than ${MAX_VALUES} values; a typed array counts as one`);
  }

  #value(value: unknown, step: Step | undefined): void {
    if (standsForItself(value)) this.#tape.push(value);
    else if (typeof value === 'object') this.#tape.push(null, value && this.#numberOf(value, step));
    else if (typeof value === 'function') this.#refuse(step, 'is a function');
    else if (typeof value === 'symbol' && Symbol.keyFor(value) === undefined) {
      this.#refuse(step, 'is a symbol that is not from Symbol.for()');
    } else this.#tape.push(...primitiveOnTape(value));
  }

  #numberOf(object: object, step: Step | undefined): number {
    const known = this.#numbers.get(object);
    if (known !== undefined) return known;
    if (++this.shared.objects > MAX_OBJECTS)
      throw new UnstorableError(`it has more than ${MAX_OBJECTS} objects`);

    const head = this.#head(object, step);
    const number = this.#numbers.size;
    this.#numbers.set(object, number);
    this.#heads.push(head[0], head[1], head[2]);
    this.#parents.push(this.#current);
    this.#steps.push(step);
    this.#objects.push(object);
    return number;
  }

  #head(object: object, step: Step | undefined): [kind: number, prototype: number, seed: unknown] {
    if (types.isProxy(object)) this.#refuse(step, 'is a Proxy');
    const prototype = Reflect.getPrototypeOf(object);
    if (prototype === Object.prototype) return [Kind.OBJECT, USUAL_PROTOTYPE, 0];
    if (prototype === null) return this.#withSeed(object, NULL_PROTOTYPE, step);

    const facts = factsOf(prototype);
    const codec = this.shared.types.codecOf(facts.type);
    const reason = codec ? undefined : whyOpaque(object, facts);
    if (reason) this.#refuse(step, reason);
    if (!codec && !facts.isExact)
      this.#refuse(step, `is a ${facts.name} whose prototype was replaced, as by weaving`);
    if (!codec && facts.source === '') {
      const isArray = Array.isArray(object);
      if (isArray && facts.name === 'Array') return [Kind.ARRAY, USUAL_PROTOTYPE, object.length];
      if (!isArray && facts.name === 'Object') return [Kind.OBJECT, USUAL_PROTOTYPE, 0];
    }

    const { classes } = this.shared;
    const type = facts.type as AbstractClass;
    if (!classes.has(type) && !this.shared.types.admit(type)) {
      this.#refuse(
        step,
        `is a ${facts.name}, and another class has the same name and source; rename one of them`,
      );
    }
    const index = classes.get(type) ?? classes.size;
    classes.set(type, index);
    return codec
      ? [Kind.CODEC, index, this.#encoded(codec, object, step)]
      : this.#withSeed(object, index, step);
  }

  #withSeed(object: object, prototype: number, step: Step | undefined): [number, number, unknown] {
    if (Array.isArray(object)) return [Kind.ARRAY, prototype, object.length];
    if (types.isMap(object)) return [Kind.MAP, prototype, 0];
    if (types.isSet(object)) return [Kind.SET, prototype, 0];
    if (types.isDate(object))
      return [Kind.DATE, prototype, primitiveOnTape(Date.prototype.getTime.call(object))];
    if (types.isRegExp(object)) return [Kind.REGEXP, prototype, [object.source, object.flags]];
    if (types.isNativeError(object)) return [Kind.ERROR, prototype, 0];
    if (types.isBoxedPrimitive(object)) return [Kind.BOXED, prototype, primitiveOnTape(object.valueOf())];
    if (ArrayBuffer.isView(object)) return [Kind.VIEW, prototype, this.#viewSeed(object, step)];
    if (types.isArrayBuffer(object)) {
      if (Reflect.get(object, 'resizable')) this.#refuse(step, 'is a resizable ArrayBuffer');
      return [Kind.ARRAY_BUFFER, prototype, this.shared.blobs.push(new Uint8Array(object)) - 1];
    }
    if (types.isModuleNamespaceObject(object)) this.#refuse(step, 'is a module');
    return [Kind.OBJECT, prototype, 0];
  }

  #viewSeed(view: ArrayBufferView, step: Step | undefined): unknown[] {
    const tag = String(Reflect.get(view, Symbol.toStringTag));
    const { buffer, byteOffset, byteLength } = view;
    // A small Buffer is a slice of a pool that holds other people's bytes, so only its own are kept.
    if (Buffer.isBuffer(view) && byteLength < buffer.byteLength) {
      return [tag, this.#numberOf(new Uint8Array(view).buffer, step), 0, byteLength];
    }
    return [tag, this.#numberOf(buffer, step), byteOffset, byteLength];
  }

  #encoded(codec: Codec, object: object, step: Step | undefined): Graph {
    const { inCodec } = this.shared;
    if (inCodec.has(object)) this.#refuse(step, "leads back to itself through a codec's data");
    if (inCodec.size === MAX_CODEC_DEPTH) this.#refuse(step, `is inside more than ${MAX_CODEC_DEPTH} codecs`);
    let data: unknown;
    try {
      data = codec.encode(object);
    } catch (error) {
      this.#refuse(step, `made its codec throw (${messageOf(error)})`);
    }
    inCodec.add(object);
    const graph = new Flattener(this.shared, () => `encode(${this.#pathTo(step)})`).flatten(data);
    inCodec.delete(object);
    return graph;
  }

  #fill(object: object, kind: number): void {
    const items = itemsOf(object, kind);
    this.#count(items.length);
    this.#tape.push(items.length);
    for (let index = 0; index < items.length; index++) {
      const isMapValue = kind === Kind.MAP && index % 2 === 1;
      const name = isMapValue ? items[index - 1] : undefined;
      this.#value(items[index], typeof name === 'string' ? name : index >> Number(kind === Kind.MAP));
    }

    const isArray = kind === Kind.ARRAY;
    const keys = propertyKeys(object, kind);
    const properties = isArray ? keys.slice(items.length).filter((key) => key !== 'length') : keys;
    this.#count(properties.length);
    this.#tape.push(properties.length);
    for (const key of properties) this.#property(object, kind, key);

    const hasFixedLength = isArray && !Object.getOwnPropertyDescriptor(object, 'length')?.writable;
    this.#tape.push((Object.isExtensible(object) ? 0 : NOT_EXTENSIBLE) | (hasFixedLength ? FIXED_LENGTH : 0));
  }

  #property(object: object, kind: number, key: string | symbol): void {
    let descriptor = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    // From Node 22 an error's stack is an accessor.
    if (kind === Kind.ERROR && key === 'stack' && descriptor.get) {
      descriptor = { ...descriptor, value: (object as Error).stack, writable: true };
    }
    if (!('value' in descriptor)) this.#refuse(key, 'is a getter or setter');

    let number = this.#keys.get(key);
    if (number === undefined) {
      if (typeof key === 'symbol' && Symbol.keyFor(key) === undefined) {
        this.#refuse(key, 'has a symbol for its key that is not from Symbol.for()');
      }
      this.#keys.set(key, (number = this.#keys.size));
    }
    this.#tape.push((number << ATTRIBUTE_BITS) | attributesOf(descriptor));
    this.#value(descriptor.value, key);
  }
}

function jsonOf(graph: Graph): Buffer {
  const tooLong = (): UnstorableError =>
    new UnstorableError(`it takes more than ${MAX_JSON_BYTES} bytes, not counting typed arrays and Buffers`);
  let json: string;
  try {
    json = JSON.stringify(graph);
  } catch {
    throw tooLong();
  }
  const bytes = Buffer.from(json);
  if (bytes.length > MAX_JSON_BYTES) throw tooLong();
  return bytes;
}

/** With `isLasting`, its classes are still found after edits to their comments and layout. @throws UnstorableError */
export function encode(value: unknown, known: Types, isLasting = false): Payload {
  const shared: Shared = {
    types: known,
    blobs: [],
    classes: new Map(),
    inCodec: new Set(),
    objects: 0,
    values: 0,
  };
  const structure = jsonOf(new Flattener(shared, () => 'result').flatten(value));
  const classes = [...shared.classes.keys()].map((type) =>
    isLasting ? known.lastingReferenceTo(type) : known.referenceTo(type),
  );
  return { structure, blobs: shared.blobs, classes };
}
