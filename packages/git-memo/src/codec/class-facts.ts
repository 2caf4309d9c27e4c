import { Buffer } from 'node:buffer';
import { types } from 'node:util';
import type { AbstractClass } from 'chili-di';
import { digest } from '../keys/digest.js';
import { hasPrivateMembers } from '../inspector.js';

/** Built-in types whose whole state we can read and put back. */
const TRANSPARENT =
  /^(Object|Array|Map|Set|Date|RegExp|Number|String|Boolean|BigInt|\w*Error|ArrayBuffer|DataView|\w+Array|Buffer)$/;

/** What compilers turn #private members into, and the WeakMap idiom that they replaced. */
const HIDDEN_STATE =
  /__classPrivateField|__private(Add|Get|Set|Method)|_class_?private_?(field|method)|(?<!Reflect)\.set\(this\s*,/i;

/** What is known about the objects that have one prototype. */
interface ClassFacts {
  /** `undefined` if the prototype belongs to no class. */
  readonly type: AbstractClass | undefined;
  readonly name: string;
  /** The digest of the source text of the class and its ancestors; '' for a built-in. */
  readonly source: string;
  /** The texts that `source` is the digest of. */
  readonly texts: readonly string[];
  /** False if the prototype only extends the class's own, as a woven one does. */
  readonly isExact: boolean;
  readonly hasOpaqueBase: boolean;
  /** 'maybe' until an instance has been looked at. */
  hidesState: boolean | 'maybe';
}

const factsByPrototype = new WeakMap<object, ClassFacts>();

export function textOf(callable: unknown): string {
  return Function.prototype.toString.call(callable);
}

function isBuiltIn(type: AbstractClass): boolean {
  return type === (Buffer as unknown) || textOf(type).endsWith('{ [native code] }');
}

function ownClassOf(prototype: object): AbstractClass | undefined {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof type === 'function' ? (type as AbstractClass) : undefined;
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
    nearest && (nearest.prototype === prototype || (!isBuiltIn(nearest) && isWovenLike(prototype)))
      ? nearest
      : undefined;
  const written = type && !isBuiltIn(type) ? [...lineage].filter((base) => !isBuiltIn(base)) : [];
  const texts = written.map(sourceOf);
  const text = texts.join('\n');
  facts = {
    type,
    name: typeof type?.name === 'string' ? type.name : '',
    source: text && digest(text),
    texts,
    isExact: type?.prototype === prototype,
    hasOpaqueBase: [...lineage].some((base) => isBuiltIn(base) && !TRANSPARENT.test(base.name)),
    hidesState: HIDDEN_STATE.test(text) || (/#[\p{ID_Start}_$]/u.test(text) && 'maybe'),
  };
  factsByPrototype.set(prototype, facts);
  return facts;
}

/** Why an object's own properties are not all there is to it, as the end of a sentence; `undefined` if they are. */
export function whyOpaque(value: object, facts: ClassFacts): string | undefined {
  if (types.isProxy(value)) return 'is a Proxy';
  if (!facts.type) return 'has a prototype that belongs to no class';
  if (facts.hasOpaqueBase || types.isExternal(value)) return `is a ${facts.name}, whose state cannot be read`;
  if (facts.hidesState === 'maybe') facts.hidesState = hasPrivateMembers(value) ?? true;
  return facts.hidesState
    ? `is a ${facts.name}, which has #private state and no codec in \`types\``
    : undefined;
}
