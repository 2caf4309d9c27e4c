import type { AbstractClass } from 'chili-di';
import { digest } from '../keys/digest.js';
import { factsOf } from './class-facts.js';
import { findClasses } from '../inspector.js';

/** Stores a class whose own properties are not its whole state, such as one with `#private` fields. */
export interface Codec<T extends object = object, Data = unknown> {
  /** The class. Its subclasses need codecs of their own. */
  readonly type: { readonly prototype: T; readonly name: string };
  /** Anything that can be stored, and that `decode` can rebuild the instance from. */
  encode(value: T): Data;
  decode(data: Data): T;
}

/**
 * How an entry names a class: its name, and the digest of its source text ('' for a built-in). An entry
 * that outlives comments and layout also has the digest of its code apart from these.
 */
export type ClassReference = readonly [name: string, source: string, code?: string];

const BUILT_IN_CODECS: readonly Codec[] = [
  { type: URL, encode: (url: URL) => url.href, decode: (href: string) => new URL(href) },
  { type: URLSearchParams, encode: String, decode: (text: string) => new URLSearchParams(text) },
];

/** A name that was searched for in vain is not searched for again within this time. */
const SEARCH_PAUSE_MS = 10_000;

/** An entry names a class that this process cannot supply. The entry itself is sound. */
export class UnknownClassError extends Error {}

/** The classes that one module can store and load. */
export class Types {
  readonly #codecs = new Map<unknown, Codec>(BUILT_IN_CODECS.map((codec) => [codec.type, codec]));
  readonly #listed: AbstractClass[] = [];
  /** Classes that were found in the heap or met in a result, by name. */
  readonly #met = new Map<string, Set<AbstractClass>>();
  readonly #searchedAt = new Map<string, number>();
  readonly #codes = new WeakMap<AbstractClass, string>();

  constructor(
    types: readonly (AbstractClass | Codec)[] = [],
    private readonly digestOfCode: (text: string) => string,
  ) {
    for (const entry of types) {
      if (typeof entry !== 'function') this.#codecs.set(entry.type, entry);
      this.#listed.push(typeof entry === 'function' ? entry : (entry.type as AbstractClass));
    }
  }

  codecOf(type: AbstractClass | undefined): Codec | undefined {
    return this.#codecs.get(type);
  }

  referenceTo(type: AbstractClass): ClassReference {
    const { name, source } = factsOf(type.prototype as object);
    // Node's own classes keep their meaning when their text changes with Node's version.
    return [name, BUILT_IN_CODECS.some((codec) => codec.type === type) ? '' : source];
  }

  lastingReferenceTo(type: AbstractClass): ClassReference {
    const [name, source] = this.referenceTo(type);
    return source === '' ? [name, source] : [name, source, this.#codeOf(type)];
  }

  /** Notes a class of a result, and says whether its reference leads back to it and to no other class. */
  admit(type: AbstractClass): boolean {
    const reference = this.referenceTo(type);
    if (reference[1] === '') return Reflect.has(globalThis, reference[0]);
    this.#meet(type);
    const [found, ...others] = this.#candidates(reference, false);
    return found === type && others.length === 0;
  }

  /**
   * The classes for an entry's references. With `anySource`, as for a pin, a class whose text has changed will do.
   * @throws UnknownClassError
   */
  resolve(references: readonly ClassReference[], anySource: boolean): AbstractClass[] {
    const now = Date.now();
    const unseen = references.filter(
      (reference) =>
        this.#candidates(reference, false).length === 0 &&
        now - (this.#searchedAt.get(reference[0]) ?? -Infinity) > SEARCH_PAUSE_MS &&
        !(anySource && this.#candidates(reference, true).length > 0),
    );
    if (unseen.length > 0) {
      for (const [name] of unseen) this.#searchedAt.set(name, now);
      for (const type of findClasses(new Set(unseen.map(([name]) => name)))) this.#meet(type);
    }

    return references.map((reference) => {
      const exact = this.#candidates(reference, false);
      const [type, ...others] = exact.length === 0 && anySource ? this.#candidates(reference, true) : exact;
      if (type && others.length === 0) return type;
      const hasNamesake = this.#candidates(reference, true).length > 0;
      const absence = hasNamesake
        ? 'whose source text has changed since'
        : 'which is not loaded in this process';
      throw new UnknownClassError(
        `it holds a ${reference[0]}, ${type ? 'and several classes of that name fit' : absence}. ` +
          'Import the class before the call, and list it in the `types` option',
      );
    });
  }

  #codeOf(type: AbstractClass): string {
    if (!this.#codes.has(type))
      this.#codes.set(
        type,
        digest(
          factsOf(type.prototype as object)
            .texts.map(this.digestOfCode)
            .join(),
        ),
      );
    return this.#codes.get(type) as string;
  }

  #meet(type: AbstractClass): void {
    this.#met.set(type.name, (this.#met.get(type.name) ?? new Set<AbstractClass>()).add(type));
  }

  #candidates([name, source, code]: ClassReference, anySource: boolean): AbstractClass[] {
    if (source === '') {
      const type: unknown = Reflect.get(globalThis, name);
      return typeof type === 'function' ? [type as AbstractClass] : [];
    }
    const fits = (type: AbstractClass): boolean =>
      type.name === name &&
      (anySource ||
        factsOf(type.prototype as object).source === source ||
        (code !== undefined && this.#codeOf(type) === code));
    const listed = this.#listed.filter(fits);
    return listed.length > 0 ? [...new Set(listed)] : [...(this.#met.get(name) ?? [])].filter(fits);
  }
}
