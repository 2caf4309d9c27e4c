import { inspect } from 'node:util';
import type { AbstractClass, DerivedKey, Key, Name, Provider, Qualifier } from './key.js';

/** What inversify files a binding under. */
export type Id = string | symbol | AbstractClass;

/** A key in the form that the injector works with. */
export interface Dependency {
  readonly id: Id;
  readonly name?: Name | number | undefined;
  readonly optional?: boolean;
  /** Set when a `Provider` of this dependency is injected instead of its value. */
  readonly provides?: Dependency;
  /** Set if a binding names this as its target, which `requireExplicitBindings` allows to be just in time. */
  readonly isLinkTarget?: boolean | undefined;
  /** Only inversify's decorators set these three. */
  readonly tags?: ReadonlyMap<Name | number, unknown>;
  readonly multiple?: boolean;
  readonly chained?: boolean;
}

class Derivation {
  constructor(
    readonly base: unknown,
    readonly derive: (base: Dependency) => Dependency,
  ) {}
}

export function isClass(value: unknown): value is AbstractClass {
  // The first test is much quicker for a class that V8 has not seen here before.
  return typeof value === 'function' && (Object.hasOwn(value, 'prototype') || value.prototype !== undefined);
}

/** A short description of a bad value, for error messages. */
export function show(value: unknown): string {
  return inspect(value, { depth: 0, maxArrayLength: 5, maxStringLength: 60, breakLength: Infinity });
}

/** Refuses what cannot be a key, without calling a forward reference. */
export function assertKey(key: unknown, subject: string): asserts key is Key {
  if (key === undefined) {
    throw new TypeError(
      `${subject} is undefined. An import cycle is the usual cause: break it, or write the key as () => TheClass.`,
    );
  }
  const kind = typeof key;
  if (kind !== 'function' && kind !== 'symbol' && kind !== 'string' && !(key instanceof Derivation)) {
    throw new TypeError(`${subject} is ${show(key)}. Use a class, a token(), a string or a symbol.`);
  }
}

export function toDependency(key: unknown, subject = 'The key'): Dependency {
  assertKey(key, subject);
  if (key instanceof Derivation) return key.derive(toDependency(key.base, subject));
  if (typeof key === 'function' && !isClass(key)) return toDependency(key(), subject);
  return { id: key as Id };
}

/** Whether it asks for its identifier and nothing more. */
export function isPlain({ name, optional, multiple, tags, provides, isLinkTarget }: Dependency): boolean {
  return name === undefined && !optional && !multiple && !tags?.size && !provides && !isLinkTarget;
}

/** Whether having no binding is an answer to it: `undefined`, or an empty array. */
export function isLenient({ optional, multiple }: Dependency): boolean {
  return !!optional || !!multiple;
}

const derivedIds = new WeakSet<symbol>();

/** An identifier of our own making, which messages show by its description alone. */
export function derivedId(description: string): symbol {
  const id = Symbol(description);
  derivedIds.add(id);
  return id;
}

/** The name that each qualifier stands for. */
export const qualifierNames = new WeakMap<object, symbol>();

export function toName(given: unknown, subject: string): Name {
  const name = qualifierNames.get(given as object) ?? given;
  if (typeof name === 'string' || typeof name === 'symbol') return name;
  throw new TypeError(`${subject} is ${show(name)}. Use a string, a symbol or a qualifier.`);
}

/** What a provider, or a provider of a provider, looks up in the end. */
export function innermost(dependency: Dependency): Dependency {
  if (!dependency.provides) return dependency;
  const wanted = innermost(dependency.provides);
  return dependency.optional ? { ...wanted, optional: true } : wanted;
}

export function withName(dependency: Dependency, name: Name): Dependency {
  const { provides } = dependency;
  return { ...dependency, name, provides: provides && withName(provides, name) };
}

export function derived<T>(
  caller: string,
  key: unknown,
  derive: (base: Dependency) => Dependency,
): DerivedKey<T> {
  assertKey(key, `The key given to ${caller}()`);
  return new Derivation(key, derive) as unknown as DerivedKey<T>;
}

/** The string constant of this name. */
export function named(key: StringConstructor, name: Name | Qualifier): DerivedKey<string>;
/** The number constant of this name. */
export function named(key: NumberConstructor, name: Name | Qualifier): DerivedKey<number>;
/** The boolean constant of this name. */
export function named(key: BooleanConstructor, name: Name | Qualifier): DerivedKey<boolean>;
/** The bigint constant of this name. */
export function named(key: BigIntConstructor, name: Name | Qualifier): DerivedKey<bigint>;
/** The key that was bound with `.annotatedWith(name)`, or with inversify's `.whenNamed(name)`. */
export function named<T>(key: Key<T>, name: Name | Qualifier): DerivedKey<T>;
export function named(key: unknown, given: Name | Qualifier): DerivedKey<unknown> {
  const name = toName(given, 'The name given to named()');
  return derived('named', key, (base) => withName(base, name));
}

/** The key's value if it is bound, else `undefined`. It never causes a just-in-time binding. */
export function optional<T>(key: Key<T>): DerivedKey<T | undefined> {
  return derived('optional', key, (base) => ({ ...base, optional: true }));
}

/** A {@link Provider} of the key: it delays the lookup, repeats it, or breaks a cycle. */
export function providerOf<T>(key: Key<T>): DerivedKey<Provider<T>> {
  return derived('providerOf', key, (base) => ({ id: base.id, name: base.name, provides: base }));
}

/** The bare name of a key, whatever its kind. */
export function labelOf(id: Id): string {
  if (typeof id === 'function') return id.name || 'anonymous class';
  return typeof id === 'symbol' ? (id.description ?? 'unnamed token') : id;
}

function quote(name: Name | number): string {
  if (derivedIds.has(name as symbol)) return labelOf(name as symbol);
  return typeof name === 'string' ? JSON.stringify(name) : String(name);
}

export function describeKey({ id, name, tags, provides }: Dependency): string {
  if (provides) return `Provider<${describeKey(provides)}>`;
  let text = typeof id === 'string' ? quote(id) : labelOf(id);
  if (derivedIds.has(id as symbol)) text = labelOf(id);
  else if (typeof id === 'symbol') text = `${Symbol.keyFor(id) === undefined ? 'token' : 'symbol'} ${text}`;
  if (name !== undefined) text += ` named ${quote(name)}`;
  for (const [tag, value] of tags ?? []) text += ` tagged ${String(tag)}=${show(value)}`;
  return text;
}
