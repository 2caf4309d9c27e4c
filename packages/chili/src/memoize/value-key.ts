import { Buffer } from 'node:buffer';
import { isDeepStrictEqual, types } from 'node:util';
import { dataOf, hashInPieces, hasNativeCode } from '../../../common/dist/index.js';
import { isSortOrder } from './sort-order.js';

const MAX_DEPTH = 1000;
/** Text past this length is replaced by its digest, so a key stays small however large the value is. */
const MAX_TEXT = 1024;

/** Options of {@link valueKey}. */
export interface ValueKeyOptions {
  /**
   * Without it, functions, unregistered symbols and class instances count by identity. With it they count by the
   * label it returns, and by their own fields. It throws to refuse one; `path` gives its place, as `[0].user`.
   */
  readonly label?: (value: object | symbol, path: () => string) => string;
}

const BY_VALUE =
  /^(Object|Array|Date|RegExp|Map|Set|ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
const builtInNames = new WeakMap<object, string>([[Buffer.prototype as object, 'Buffer']]);

/** The name of the built-in type that counts by value and has this prototype in any realm, or ''. */
function builtInName(prototype: object | null): string {
  if (prototype === null) return 'Null';
  let name = builtInNames.get(prototype);
  if (name === undefined) {
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    const isNative = typeof type === 'function' && type.prototype === prototype && hasNativeCode(type);
    builtInNames.set(prototype, (name = isNative && BY_VALUE.test(type.name) ? type.name : ''));
  }
  return name;
}

const IS_REUSED = /^(URL|URLSearchParams|Headers)$/;
const reusedKinds = new WeakMap<object, string>();

/** What a URL or the like holds now. One such object is often changed between calls, as when paging. */
function stateOf(value: object): string {
  const prototype = Reflect.getPrototypeOf(value) ?? Object.prototype;
  let kind = reusedKinds.get(prototype);
  if (kind === undefined) {
    const tag = dataOf(prototype, Symbol.toStringTag);
    reusedKinds.set(prototype, (kind = typeof tag === 'string' && IS_REUSED.test(tag) ? tag : ''));
  }
  if (!kind || types.isProxy(value)) return '';
  return text(kind === 'URL' ? (value as URL).href : JSON.stringify([...(value as Iterable<unknown>)]));
}

const identities = new WeakMap<WeakKey, number>();
let identityCount = 0;

function identity(value: WeakKey): string {
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return `i${identities.get(value)};`;
}

function text(value: string): string {
  return `s${value.length}:${value}`;
}

export function digest(data: Uint8Array | string): string {
  // Loaded only now, as it takes a seventh of the time of importing this package.
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  // UTF-8 would turn every lone surrogate into the same bytes.
  if (typeof data === 'string') return hash.update(data, 'utf16le').digest('base64');
  return hashInPieces(hash, data).digest('base64');
}

function joined(head: string, tail: string): string {
  return head.length + tail.length > MAX_TEXT ? `#${digest(head + tail)}(` : head + tail;
}

/** The keys to read beside an object's contents. Listing a typed array's would spell out every index. */
function propertyKeys(value: object): (string | symbol)[] {
  if (!types.isTypedArray(value)) return Reflect.ownKeys(value);
  return isDeepStrictEqual(value, value.subarray()) ? [] : Reflect.ownKeys(value).slice(value.length);
}

class CycleFound extends Error {}

/**
 * Writes values as text that can be read back in one way only, so different values never share it. An object met
 * twice is written once and reused. A cyclic value has no finite tree, so there objects are numbered instead.
 */
class Encoder {
  /** `undefined` while the object is being written. */
  readonly #seen = new Map<object, string | undefined>();
  readonly #path: (string | symbol | number)[] = [];

  constructor(
    private readonly label: ValueKeyOptions['label'],
    private readonly seesSortOrders: boolean,
    private readonly isCyclic: boolean,
  ) {}

  value(value: unknown): string {
    switch (typeof value) {
      case 'string':
        return text(value);
      case 'number':
        return Object.is(value, -0) ? 'n-0;' : `n${value};`;
      case 'bigint':
        return `b${value.toString(16)};`;
      case 'boolean':
        return value ? 't' : 'f';
      case 'undefined':
        return 'u';
      case 'symbol': {
        const registered = Symbol.keyFor(value);
        if (registered !== undefined) return `y${text(registered)}`;
        return this.label ? `z${this.#labelOf(value)}` : identity(value);
      }
      default:
        return value === null ? 'l' : this.#object(value as object);
    }
  }

  /** The list itself is not an object of the user's, so it needs no bookkeeping. */
  list(values: readonly unknown[]): string {
    let encoded = '';
    for (let index = 0; index < values.length; index++)
      encoded = joined(encoded, this.#child(index, values[index]));
    return encoded;
  }

  #child(key: string | symbol | number, item: unknown): string {
    this.#path.push(key);
    const encoded = this.value(item);
    this.#path.pop();
    return encoded;
  }

  #labelOf(value: object | symbol): string {
    const step = (key: string | symbol | number): string =>
      typeof key === 'string' && !/^\d+$/.test(key) ? `.${key}` : `[${String(key)}]`;
    return text(this.label?.(value, () => this.#path.map(step).join('')) ?? '');
  }

  #object(value: object): string {
    const isProxy = types.isProxy(value);
    const builtIn = typeof value === 'function' ? '' : builtInName(Reflect.getPrototypeOf(value));
    if (!builtIn && !this.label) return identity(value) + stateOf(value);

    if (this.#seen.has(value)) {
      const known = this.#seen.get(value);
      if (known === undefined) throw new CycleFound();
      return known;
    }
    if (this.#path.length > MAX_DEPTH)
      throw new RangeError(`It is nested more than ${MAX_DEPTH} levels deep.`);

    this.#seen.set(value, this.isCyclic ? `r${this.#seen.size};` : undefined);
    // A proxy may answer for more than the properties it lists, and these may change.
    const who = (): string => (this.label ? this.#labelOf(value) : identity(value));
    const encoded = this.#contents(value, builtIn && !isProxy ? `${builtIn}(` : `Instance(${who()}`);
    if (!this.isCyclic) this.#seen.set(value, encoded);
    return encoded;
  }

  #contents(value: object, opening: string): string {
    let encoded = opening;
    const append = (part: string): void => {
      encoded = joined(encoded, part);
    };

    if (types.isDate(value)) append(this.value(Date.prototype.getTime.call(value)));
    else if (types.isBoxedPrimitive(value)) append(this.value(value.valueOf()));
    else if (types.isRegExp(value)) append(text(value.source) + text(value.flags));
    else if (types.isMap(value) || types.isSet(value)) {
      let index = 0;
      for (const [key, item] of value.entries()) {
        append(this.#child(index, key));
        if (types.isMap(value)) append(this.#child(index, item));
        index++;
      }
    } else if (types.isAnyArrayBuffer(value)) append(text(digest(new Uint8Array(value))));
    else if (ArrayBuffer.isView(value)) {
      append(text(digest(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))));
    }

    append('|');
    const keys = propertyKeys(value).map((key) => ({ key, name: this.value(key) }));
    if (keys.length > 1 && !this.#isOrdered(value)) keys.sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const { key, name } of keys) {
      const mark = Object.prototype.propertyIsEnumerable.call(value, key) ? '' : 'h';
      append(mark + name + this.#child(key, Reflect.get(value, key)));
    }
    return `${encoded})`;
  }

  #isOrdered(value: object): boolean {
    if (Array.isArray(value)) return true;
    return this.seesSortOrders && !types.isTypedArray(value) && isSortOrder(value, this.#path.at(-1));
  }
}

function encode(
  values: readonly unknown[],
  label: ValueKeyOptions['label'],
  seesSortOrders: boolean,
): string {
  try {
    return new Encoder(label, seesSortOrders, false).list(values);
  } catch (error) {
    if (!(error instanceof CycleFound)) throw error;
    return `*${new Encoder(label, seesSortOrders, true).list(values)}`;
  }
}

/**
 * A string that is equal for equal argument lists and for no others, on which `@Memoize` bases its keys. Primitives,
 * plain objects in any property order, arrays, Date, RegExp, Map, Set and binary data count by value, and their
 * keys are the same in every process and release.
 * @throws RangeError if a value is nested more than 1,000 levels deep.
 */
export function valueKey(values: readonly unknown[], { label }: ValueKeyOptions = {}): string {
  return encode(values, label, false);
}

/** The key of `@Memoize`. It also tells sort orders apart, which `valueKey` cannot, as its keys address results on disk. */
export function argumentsKey(values: readonly unknown[]): string {
  return encode(values, undefined, true);
}
