import { Buffer } from 'node:buffer';
import type { AbstractClass } from 'chili-di';
import { hasNativeCode, textOf } from '../../../common/dist/index.js';
import { digest } from '../digest.js';

/** Built-in types whose whole state we can read and put back. */
const TRANSPARENT =
  /^(Object|Array|Map|Set|Date|RegExp|Number|String|Boolean|BigInt|\w*Error|ArrayBuffer|DataView|\w+Array|Buffer)$/;

/** What is known about the objects that have one prototype. */
export interface ClassFacts {
  /** `undefined` if the prototype belongs to no class. */
  readonly type: AbstractClass | undefined;
  readonly name: string;
  /** The digest of the source text of the class and its ancestors; '' for a built-in. */
  readonly source: string;
  /** The class and those of its ancestors that are not built in. */
  readonly written: readonly AbstractClass[];
  /** The texts that `source` is the digest of. */
  readonly texts: readonly string[];
  /** False if the prototype only extends the class's own, as a woven one does. */
  readonly isExact: boolean;
  readonly hasOpaqueBase: boolean;
  /** Whether its text has something that looks like a #private name. */
  readonly mentionsPrivates: boolean;
}

const factsByPrototype = new WeakMap<object, ClassFacts>();

export function isNative(callable: unknown): boolean {
  return callable === Buffer || hasNativeCode(callable);
}

export function ownClassOf(prototype: object): AbstractClass | undefined {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof type === 'function' ? (type as AbstractClass) : undefined;
}

/** A prototype and those above it, short of the built-in ones. */
export function writtenChainOf(prototype: object): object[] {
  const chain: object[] = [];
  for (let link: object | null = prototype; link; link = Reflect.getPrototypeOf(link)) {
    const type = ownClassOf(link);
    if (type?.prototype !== link || !isNative(type)) chain.push(link);
  }
  return chain;
}

/** The methods, getters and setters that some prototypes have. */
export function methodsOf(prototypes: readonly object[]): ((...args: never[]) => unknown)[] {
  return prototypes
    .flatMap((prototype) =>
      Reflect.ownKeys(prototype)
        .filter((key) => key !== 'constructor')
        .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(prototype, key) ?? {}) as unknown[]),
    )
    .filter((member): member is () => unknown => typeof member === 'function');
}

/** A class's text. A constructor function's methods are not part of its text, so they are added. */
function sourceOf(type: AbstractClass): string {
  const text = textOf(type);
  if (text.startsWith('class')) return text;
  const members = Object.values(Object.getOwnPropertyDescriptors(type.prototype));
  return [
    text,
    ...members.filter(({ value }) => typeof value === 'function').map(({ value }) => textOf(value)),
  ].join();
}

/** Whether a prototype only overrides methods, as a woven one does. `Object.create(instance)` inherits state. */
function isWovenLike(prototype: object): boolean {
  const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
  const above = Reflect.getPrototypeOf(prototype);
  return (
    members.every(({ value, get }) => typeof (get ?? value) === 'function') && !!above && !!ownClassOf(above)
  );
}

export function factsOf(prototype: object): ClassFacts {
  let facts = factsByPrototype.get(prototype);
  if (facts) return facts;

  const lineage = new Set<AbstractClass>();
  for (let link: object | null = prototype; link; link = Reflect.getPrototypeOf(link)) {
    const base = ownClassOf(link);
    if (base) lineage.add(base);
  }
  const [nearest] = lineage;
  // Object.create({ ... }) leads to Object, and generators and iterators to nothing that could rebuild them.
  const type =
    nearest && (nearest.prototype === prototype || (!isNative(nearest) && isWovenLike(prototype)))
      ? nearest
      : undefined;
  const written = type && !isNative(type) ? [...lineage].filter((base) => !isNative(base)) : [];
  const texts = written.map(sourceOf);
  const text = texts.join('\n');
  facts = {
    type,
    name: typeof type?.name === 'string' ? type.name : '',
    source: text && digest(text),
    written,
    texts,
    isExact: type?.prototype === prototype,
    hasOpaqueBase: [...lineage].some((base) => isNative(base) && !TRANSPARENT.test(base.name)),
    mentionsPrivates: [...lineage].some((base) => /#[\p{ID_Start}_$]/u.test(textOf(base))),
  };
  factsByPrototype.set(prototype, facts);
  return facts;
}
