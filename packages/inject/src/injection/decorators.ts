import type { AnnotationType } from '../annotations/annotation.js';
import { defineDecorator } from '../annotations/decorator.js';
import { ordinal, type Site } from '../annotations/site.js';
import type { Origin } from '../errors/source.js';
import { assertKey, derived, derivedId, qualifierNames, show, toName } from '../keys/dependency.js';
import type { DerivedKey, Key, Name, Qualifier, ValuesOf } from '../keys/key.js';
import type { Decorator, Marker } from '../keys/marker.js';

/** Fails to compile unless the keys' values fit `Declared`. An absent value leaves a field as it is. */
type Fits<Value, Declared> = [Exclude<Value, undefined>] extends [Declared]
  ? unknown
  : { 'the key supplies another type': Value };

/** Fails to compile if there are more keys than parameters. */
type HasRoomFor<Values extends unknown[], Parameters extends unknown[]> = Values['length'] extends
  Parameters['length'] | 0
  ? unknown
  : { 'there are more keys than parameters': Values };

/** `@Inject(...keys)`, checked by the compiler against what it stands on. */
export interface InjectDecorator<Values extends unknown[]> {
  <C extends abstract new (...args: Values extends [] ? never[] : Values) => unknown>(
    target: C & HasRoomFor<Values, ConstructorParameters<C>>,
    context?: ClassDecoratorContext,
  ): void;
  <This, Value>(
    value: unknown,
    context: (ClassFieldDecoratorContext<This, Value> | ClassAccessorDecoratorContext<This, Value>) &
      Fits<Values[0], Value>,
  ): void;
  (value: (...args: Values) => unknown, context: { readonly kind: 'method' | 'setter' }): void;
  <Target extends object, Member extends string | symbol>(
    target: Target &
      (Values extends [infer V]
        ? Member extends keyof Target
          ? Fits<V, Target[Member]>
          : unknown
        : unknown),
    member: Member,
    descriptor?: undefined,
  ): void;
  <Declared>(
    target: object,
    member: string | symbol,
    descriptor: TypedPropertyDescriptor<Declared> &
      (Values extends []
        ? unknown
        : Declared extends (...args: Values) => unknown
          ? unknown
          : Fits<Values[0], Declared>),
  ): void;
  (target: object, member: string | symbol | undefined, parameterIndex: number): void;
  /** A class whose constructor is protected hides its parameters from the compiler. */
  <C extends { readonly prototype: object }>(
    target: C extends abstract new (...args: never[]) => unknown ? never : C,
    context?: { readonly kind: 'class' },
  ): void;
}

interface Inject {
  <const Keys extends readonly Key[]>(...keys: Keys): InjectDecorator<ValuesOf<Keys>>;
  (
    target: object,
    member: string | symbol | undefined,
    descriptorOrIndex?: PropertyDescriptor | number,
  ): void;
  (value: unknown, context: DecoratorContext): void;
}

/** `@Provides(key, keys)`, checked by the compiler against the method's parameters and result. */
export interface ProvidesDecorator<T, Values extends unknown[]> {
  (method: (...args: Values) => T | PromiseLike<T>, context: { readonly kind: 'method' }): void;
  <Method extends (...args: Values) => T | PromiseLike<T>>(
    target: object,
    member: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

interface Provides {
  <T>(key: Key<T>): ProvidesDecorator<T, never[]>;
  <T, const Keys extends readonly Key[]>(key: Key<T>, keys: Keys): ProvidesDecorator<T, ValuesOf<Keys>>;
  (target: object, member: string | symbol, descriptor: PropertyDescriptor): void;
}

export interface ProvidesMark {
  readonly key: Key | undefined;
  readonly keys: readonly Key[] | undefined;
  readonly origin: Origin;
}

function readKeys(keys: readonly unknown[]): readonly Key[] {
  keys.forEach((key, index) => assertKey(key, `The ${ordinal(index)} key`));
  return keys as Key[];
}

function readInject(keys: unknown[], site: Site): readonly Key[] {
  if (site.kind === 'getter' && !site.assign) throw new TypeError('It has no setter. Make it a field.');
  if (keys.length > 1 && site.kind !== 'class' && site.kind !== 'method') {
    throw new TypeError(`A ${site.kind} takes one key, and ${keys.length} were given.`);
  }
  return readKeys(keys);
}

function readProvides(args: unknown[], _site: Site, origin: Origin): ProvidesMark {
  const [key, keys] = args;
  if (args.length > 0) assertKey(key, 'The provided key');
  if (keys !== undefined && !Array.isArray(keys)) {
    throw new TypeError(`The parameters' keys go in an array, not as ${show(keys)}.`);
  }
  return { key: key as Key | undefined, keys: keys && readKeys(keys), origin };
}

function readNothing(args: unknown[]): true {
  if (args.length > 0) throw new TypeError(`It takes no options, and was given ${show(args[0])}.`);
  return true;
}

/**
 * Declares dependencies: the constructor's keys on a class, a method's keys on the method, one key on a
 * field or a parameter. With no key, the type that the compiler emitted is used.
 */
export const Inject = defineDecorator({
  name: 'Inject',
  targets: ['class', 'field', 'method', 'parameter', 'setter', 'getter'],
  takesKeys: true,
  read: readInject,
}) as Inject;

/** Picks the named binding for a parameter or field, or names what a `@Provides` method binds. */
export const Named = defineDecorator({
  name: 'Named',
  targets: ['parameter', 'field', 'method'],
  read: ([name]) => toName(name, 'The name'),
}) as (name: Name) => Decorator;

/** Marks a class as one to construct, and makes `emitDecoratorMetadata` emit its parameter types. */
export const Injectable = marker('Injectable', 'class');

function marker(name: string, ...targets: Site['kind'][]): Marker {
  return defineDecorator({ name, targets, read: readNothing }) as Marker;
}

/** `getAnnotation` can find these. */
function scopeMarker(name: string): Marker & AnnotationType<true> {
  return marker(name, 'class', 'method') as Marker & AnnotationType<true>;
}

/** One instance per injector, for a class or a `@Provides` method. Subclasses do not inherit a scope. */
export const Singleton = scopeMarker('Singleton');

/** A singleton that is built at its first use, whatever the stage. */
export const LazySingleton = scopeMarker('LazySingleton');

/** One instance per request, for a class or a `@Provides` method. */
export const RequestScoped = scopeMarker('RequestScoped');

/** One instance per session, for a class or a `@Provides` method. */
export const SessionScoped = scopeMarker('SessionScoped');

/** Exposes what a `@Provides` method of a `PrivateModule` binds. */
export const Exposed = marker('Exposed', 'method');

/** Marks a constructor parameter that an assisted factory's caller supplies. */
export const Assisted = marker('Assisted', 'parameter');

export const ASSISTED = derivedId('an assisted argument');

/** The key of a constructor parameter that an assisted factory's caller supplies: `@Inject(Db, assisted())`. */
export function assisted<T = never>(): DerivedKey<T> {
  return derived('assisted', ASSISTED, (dependency) => dependency);
}

function defaultTarget(name: string): (key: Key) => Decorator {
  const read = ([key]: unknown[]): unknown => readKeys([key])[0];
  return defineDecorator({ name, targets: ['class'], takesKeys: true, read }) as (key: Key) => Decorator;
}

/** The class that supplies this one unless a module binds it: `@ImplementedBy(() => DiskStore)`. */
export const ImplementedBy = defaultTarget('ImplementedBy');

/** The provider class that supplies this one unless a module binds it: `@ProvidedBy(() => StoreProvider)`. */
export const ProvidedBy = defaultTarget('ProvidedBy');

/**
 * Makes a name that is also a decorator, for `annotatedWith`, `named`, fields, parameters and `@Provides` methods.
 * @example const Gold = createQualifier('Gold');
 */
export function createQualifier(name: string): Qualifier {
  const qualifier = marker(name, 'parameter', 'field', 'method');
  qualifierNames.set(qualifier, derivedId(`@${name}`));
  return qualifier as Qualifier;
}

/** Binds `key` to a method of an `AbstractModule`, called with the values of `keys`. */
export const Provides = defineDecorator({
  name: 'Provides',
  targets: ['method'],
  takesKeys: true,
  recordsOrigin: true,
  read: readProvides,
}) as Provides;
