import type { AbstractClass } from 'chili-di';
import { isObject, textOf } from '../../../common/dist/index.js';
import { findFunctions } from '../inspector.js';
import { digest } from '../digest.js';
import { factsOf, methodsOf, ownClassOf, writtenChainOf } from './class-facts.js';
import type { Codec } from './codec.js';
import { FILE_DIGEST, type Home, type Insight } from './insight.js';
import { NAMELESS, UnknownClassError, type Reference } from './references.js';

const URL_CODECS: readonly Codec[] = [
  { type: URL, encode: (url: URL) => url.href, decode: (href: string) => new URL(href) },
  { type: URLSearchParams, encode: String, decode: (text: string) => new URLSearchParams(text) },
];

/** What was searched for in vain is not searched for again within this time. */
const SEARCH_PAUSE_MS = 10_000;
const REMEMBERED = 1000;
/** In place of the digest of captures. */
const UNREADABLE = '?';

type Role = Reference['role'];
type Thing = object | symbol;

/** What a reference is made from. */
interface Description {
  readonly name: string;
  readonly texts: readonly string[];
  readonly source: string;
  /** Its code: the functions that may have captured something, and that lead to its module. */
  readonly functions: readonly object[];
}

function describe(thing: Thing, role: Role): Description {
  if (typeof thing === 'symbol')
    return { name: thing.description ?? '', texts: [], source: 'symbol', functions: [] };
  if (role === undefined) {
    const { name, texts, source, written } = factsOf((thing as AbstractClass).prototype as object);
    // Node's own classes keep their meaning when their text changes with Node's version.
    return {
      name,
      texts,
      source: URL_CODECS.some(({ type }) => type === thing) ? '' : source,
      functions: written,
    };
  }
  const functions = role === 'value' ? [thing] : methodsOf(writtenChainOf(thing));
  const texts = functions.map(textOf);
  const name: unknown =
    role === 'value' ? Object.getOwnPropertyDescriptor(thing, 'name')?.value : 'prototype';
  return { name: typeof name === 'string' ? name : '', texts, source: digest(texts.join('\n')), functions };
}

function canPlay(role: Role, value: unknown): value is Thing {
  if (role === 'prototype') return isObject(value);
  if (role === 'value') return typeof value === 'function' || typeof value === 'symbol';
  return typeof value === 'function' && ownClassOf(Object(value.prototype) as object) === value;
}

function membersOf(thing: Thing, role: Role): string {
  const prototype = role === 'prototype' ? (thing as object) : ((thing as AbstractClass).prototype as object);
  const lines = writtenChainOf(prototype).flatMap((link) =>
    Object.getOwnPropertyNames(link).map((key) => {
      const value: unknown = Object.getOwnPropertyDescriptor(link, key)?.value;
      return Object(value) === value ? key : `${key} ${String(value)}`;
    }),
  );
  return digest(lines.sort().join('\n'), 8);
}

/** Names the classes and functions in a value, and finds them again by those names. One for each module. */
export class Types {
  readonly #codecs = new Map<unknown, Codec>(URL_CODECS.map((codec) => [codec.type, codec]));
  readonly #listed: AbstractClass[] = [];
  /** Classes that were found in the heap or met in a result, by name. */
  readonly #met = new Map<string, Set<AbstractClass>>();
  readonly #searchedAt = new Map<string, number>();
  readonly #references = {
    class: new WeakMap<WeakKey, Reference>(),
    other: new WeakMap<WeakKey, Reference>(),
  };
  readonly #declared = new WeakMap<WeakKey, Home>();
  readonly #codes = new WeakMap<object, string>();
  /** What references with a home have led to. */
  readonly #resolved = new Map<string, Thing>();

  constructor(
    types: readonly (AbstractClass | Codec)[] = [],
    readonly insight: Insight,
  ) {
    for (const entry of types) {
      if (typeof entry !== 'function') this.#codecs.set(entry.type, entry);
      this.#listed.push(typeof entry === 'function' ? entry : (entry.type as AbstractClass));
    }
  }

  codecOf(type: unknown): Codec | undefined {
    return this.#codecs.get(type);
  }

  /**
   * How an entry would name something, or `undefined` if that name would not lead back to it alone. It is looked for
   * in its own module, in those of `near`, and in the project's.
   */
  referenceTo(thing: Thing, role: Role, near: readonly object[] = []): Reference | undefined {
    const known = this.#references[role ? 'other' : 'class'];
    let reference = known.get(thing);
    if (!reference) {
      const { name, source, functions } = describe(thing, role);
      const home = source === '' ? undefined : this.#homeOf(thing, [...functions.slice(0, 1), ...near]);
      const captures = source === '' ? '' : this.#capturesOf(thing, role, home);
      reference = { name, source, role, home, captures: captures || undefined };
      // Where a function is kept may only be found from a later value.
      if (home || !role) known.set(thing, reference);
    } else if (role) {
      reference = { ...reference, captures: this.#capturesOf(thing, role, reference.home) || undefined };
    }

    if (reference.captures === UNREADABLE) return undefined;
    if (reference.source === '') return Reflect.has(globalThis, reference.name) ? reference : undefined;
    if (!role) this.#meet(thing as AbstractClass);
    if (reference.home) return reference;
    const [found, ...others] = this.#candidates(reference, false);
    return found === thing && others.length === 0 ? reference : undefined;
  }

  /** The same for a function or symbol in a key, which need not be found again. */
  keyReferenceTo(thing: Thing, near: readonly object[]): Reference | undefined {
    let home = this.#declared.get(thing);
    if (!home) {
      const reference = this.referenceTo(thing, 'value', near);
      if (reference || typeof thing === 'symbol' || this.hasHome(thing)) return reference;
      if (!(home = this.insight.declaredHomeOf(thing))) return undefined;
      this.#declared.set(thing, home);
    }
    const { name, source } = describe(thing, 'value');
    const captures = this.#capturesOf(thing, 'value', home) || undefined;
    return captures === UNREADABLE ? undefined : { name, source, role: 'value', home, captures };
  }

  /** Whether a function, symbol or prototype has been found in a module. */
  hasHome(thing: Thing): boolean {
    return this.#references.other.has(thing) || this.#declared.has(thing);
  }

  /** The reference as it is written. With `isLasting`, it holds after edits to comments and layout. */
  sealed(reference: Reference, thing: Thing, hasInstances: boolean, isLasting: boolean): Reference {
    if (reference.source === '' || typeof thing === 'symbol') return reference;
    return {
      ...reference,
      code: isLasting ? this.#codeOf(thing, reference.role) : undefined,
      members: hasInstances ? membersOf(thing, reference.role) : undefined,
    };
  }

  /**
   * What an entry's references stand for. With `anySource`, as for a pin, a class whose text has changed will do.
   * @throws UnknownClassError
   */
  resolve(references: readonly Reference[], anySource: boolean): unknown[] {
    const found = references.map((reference) => this.#atHome(reference, anySource));
    const unseen = references.filter(
      (reference, at) =>
        found[at] === undefined &&
        !reference.role &&
        this.#candidates(reference, anySource).length === 0 &&
        this.#maySearchFor(reference.name),
    );
    if (unseen.length > 0) {
      for (const type of findFunctions(new Set(unseen.map(({ name }) => name))))
        if (canPlay(undefined, type)) this.#meet(type as AbstractClass);
    }
    return references.map((reference, at) => found[at] ?? this.#byName(reference, anySource));
  }

  #homeOf(thing: Thing, witnesses: readonly object[]): Home | undefined {
    const home = this.insight.homeOf(thing, witnesses);
    const [found, ...others] = home ? this.insight.valuesAt(home) : [];
    return found === thing && others.length === 0 ? home : undefined;
  }

  #capturesOf(thing: Thing, role: Role, home: Home | undefined): string {
    // A package has one of what it keeps under a name, and may change its state as it goes.
    if (home ? home.file === '' || FILE_DIGEST.test(home.file) : role) return '';
    const { functions } = describe(thing, role);
    if (role) return this.insight.stateOf(functions) ?? UNREADABLE;
    const methods = home ? [] : methodsOf([(thing as AbstractClass).prototype as object]);
    return this.insight.capturesOf([...functions, ...methods], home);
  }

  #maySearchFor(topic: string): boolean {
    const now = Date.now();
    if (now - (this.#searchedAt.get(topic) ?? -Infinity) <= SEARCH_PAUSE_MS) return false;
    this.#searchedAt.set(topic, now);
    return true;
  }

  #atHome(reference: Reference, anySource: boolean): Thing | undefined {
    const { home, role, captures } = reference;
    if (!home) return undefined;
    const key = JSON.stringify([reference, anySource]);
    if (this.#resolved.has(key)) return this.#resolved.get(key);

    let values = this.insight.valuesAt(home);
    const isListed = this.#listedAs(role).some((thing) => this.#fits(thing, reference, anySource));
    if (values.length === 0 && role && !isListed && this.#maySearchFor(home.file))
      values = this.insight.valuesFoundAt(home);
    const [thing, ...others] = values;
    if (others.length > 0 || !canPlay(role, thing) || !this.#fits(thing, reference, anySource))
      return undefined;
    if (!anySource && this.#whyUnlike(thing, reference)) return undefined;
    if (this.#resolved.size === REMEMBERED) this.#resolved.clear();
    // What a function has captured may change, and so may the variable that holds it.
    if (!role || captures === undefined) this.#resolved.set(key, thing);
    return thing;
  }

  #byName(reference: Reference, anySource: boolean): Thing {
    const { name, role, home } = reference;
    const exact = this.#candidates(reference, false);
    const candidates = exact.length === 0 && anySource ? this.#candidates(reference, true) : exact;
    const [thing, ...others] = candidates;
    const isListed = this.#listedAs(role).includes(thing as Thing);
    const doubt = thing && !anySource && this.#whyUnlike(thing, reference, isListed);
    if (thing && others.length === 0 && !doubt) return thing;

    if (role && home && this.insight.canInspect) {
      throw new UnknownClassError(
        `it holds ${home.path.join('.')} of ${home.file.replace(FILE_DIGEST, '') || 'the global object'}, which is not loaded in ` +
          'this process, or is not what it was. Import that module before the call',
      );
    }
    const hasNamesake = name !== '' && this.#candidates(reference, true).length > 0;
    if (!thing && !hasNamesake && !this.insight.canInspect) {
      throw new UnknownClassError(
        'it holds a class or function that cannot be searched for, as node:inspector is not available. List the ' +
          'classes of the results in the `types` option',
      );
    }
    const absence = hasNamesake
      ? 'whose source text has changed since'
      : 'which is not loaded in this process';
    const cause = others.length > 0 ? 'and several classes of that name fit' : doubt || absence;
    throw new UnknownClassError(
      `it holds a ${name || NAMELESS}, ${cause}. Import the class before the call, and list it in the ` +
        '`types` option. If a package makes it as it runs, return plain data instead',
    );
  }

  /** Why something of the right text is not the one that was meant. */
  #whyUnlike(
    thing: Thing,
    { role, home, captures = '', members, source }: Reference,
    isListed = false,
  ): string | undefined {
    if (members !== undefined && membersOf(thing, role) !== members)
      return 'whose prototype had other members then, as from a plugin or its first use';
    // Format 1 says nothing of captures, and has no members either.
    const isTold =
      source !== '' && !isListed && this.insight.canInspect && (captures !== '' || !!members || !!home);
    if (!isTold) return undefined;
    const now = role ? this.#capturesOf(thing, role, home) : this.#capturesOfClass(thing, home);
    return now === captures ? undefined : 'which was made with other variables then';
  }

  #capturesOfClass(type: Thing, home: Home | undefined): string {
    const known = this.#references.class.get(type);
    if (known && !known.home === !home) return known.captures ?? '';
    const captures = this.#capturesOf(type, undefined, home);
    if (!known && !home) this.referenceTo(type, undefined);
    return captures;
  }

  #codeOf(thing: object, role: Role): string {
    let code = role ? undefined : this.#codes.get(thing);
    code ??= digest(
      describe(thing, role)
        .texts.map((text) => this.insight.digestOfCode(text))
        .join(),
    );
    if (!role) this.#codes.set(thing, code);
    return code;
  }

  #meet(type: AbstractClass): void {
    this.#met.set(type.name, (this.#met.get(type.name) ?? new Set<AbstractClass>()).add(type));
  }

  #fits(thing: Thing, { name, source, code, role }: Reference, anySource: boolean): boolean {
    const found = describe(thing, role);
    return (
      found.name === name &&
      (anySource ||
        found.source === source ||
        (code !== undefined && typeof thing !== 'symbol' && this.#codeOf(thing, role) === code))
    );
  }

  #listedAs(role: Role): Thing[] {
    const things = this.#listed.map((type) => (role === 'prototype' ? (type.prototype as unknown) : type));
    return things.filter((thing) => canPlay(role, thing));
  }

  #candidates(reference: Reference, anySource: boolean): Thing[] {
    const { name, source, role } = reference;
    if (source === '') {
      const type: unknown = Reflect.get(globalThis, name);
      return typeof type === 'function' ? [type] : [];
    }
    // A prototype has no name to go by when its text has changed.
    const fits = (thing: Thing): boolean => this.#fits(thing, reference, anySource && role !== 'prototype');
    const listed = this.#listedAs(role).filter(fits);
    return listed.length > 0 || role ? [...new Set(listed)] : [...(this.#met.get(name) ?? [])].filter(fits);
  }
}
