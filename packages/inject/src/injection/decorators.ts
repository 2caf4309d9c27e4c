import { defineDecorator, type Decorator } from '../annotations/decorator.js';
import { ordinal, type Site } from '../annotations/site.js';
import type { Origin } from '../errors/source.js';
import { assertKey, assertName, show } from '../keys/dependency.js';
import type { Key, Name, ValuesOf } from '../keys/key.js';

/** Fails to compile unless the keys' values fit `Declared`. */
type Fits<Value, Declared> = [Value] extends [Declared]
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

/** A decorator with no options: `@Singleton` or `@Singleton()`. */
export interface Marker extends Decorator {
  (): Decorator;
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
  read([name]) {
    assertName(name, 'The name');
    return name;
  },
}) as (name: Name) => Decorator;

/** Marks a class as one to construct, and makes `emitDecoratorMetadata` emit its parameter types. */
export const Injectable = defineDecorator({
  name: 'Injectable',
  targets: ['class'],
  read: readNothing,
}) as Marker;

/** One instance per injector, for a class or a `@Provides` method. Subclasses do not inherit it. */
export const Singleton = defineDecorator({
  name: 'Singleton',
  targets: ['class', 'method'],
  read: readNothing,
}) as Marker;

/** Binds `key` to a method of an `AbstractModule`, called with the values of `keys`. */
export const Provides = defineDecorator({
  name: 'Provides',
  targets: ['method'],
  takesKeys: true,
  recordsOrigin: true,
  read: readProvides,
}) as Provides;
