import type { AnnotationType } from '../annotations/annotation.js';
import type { ProvisionListener } from '../engine/provisions.js';
import type { Interceptor, InterceptorOptions } from '../interception/interceptor.js';
import type { MatcherLike } from '../interception/matchers.js';
import type { Method } from '../interception/method.js';
import type { AbstractClass, Key, Name, Provider, Qualifier, TypedKey, ValuesOf } from '../keys/key.js';
import type { CustomScope, Scope } from '../scopes/scope.js';
import type { Module } from './module.js';

/** The last steps of a binding. */
export interface ScopedBindingBuilder {
  in(scope: Scope | CustomScope): ScopedBindingBuilder;
  /** A singleton that is built when the injector is created. */
  asEagerSingleton(): ScopedBindingBuilder;
  /** Weaves an object that the injector did not construct: an instance, or a provider's or factory's result. */
  intercepted(): ScopedBindingBuilder;
}

/** Whether each of `Args` fits one of `Parameters`, in order. */
type FitsInOrder<Args, Parameters> = Args extends [infer Arg, ...infer MoreArgs]
  ? Parameters extends [infer Parameter, ...infer MoreParameters]
    ? [Arg] extends [Parameter]
      ? FitsInOrder<MoreArgs, MoreParameters>
      : FitsInOrder<Args, MoreParameters>
    : false
  : true;

type AssistedTarget<Factory, C extends new (...args: never[]) => unknown> = Factory extends (
  ...args: infer Args
) => infer Product
  ? [InstanceType<C>, FitsInOrder<Required<Args>, Required<ConstructorParameters<C>>>] extends [Product, true]
    ? unknown
    : { 'the factory type does not fit the class': Factory }
  : unknown extends Factory
    ? unknown
    : { 'the key is not a function type': Factory };

/** Says what supplies a value. */
export interface LinkedBindingBuilder<T> extends ScopedBindingBuilder {
  /** A class to construct, or another key. If the target has a binding or a scope of its own, that holds. */
  to(target: TypedKey<T> | (() => TypedKey<T>)): ScopedBindingBuilder;
  /** This very value. Its `@Inject` members are injected once, when the injector is created. */
  toInstance(value: T): Pick<ScopedBindingBuilder, 'intercepted'>;
  /** An object with `get()`, a function, or the class or key of such an object. */
  toProvider(
    provider:
      Provider<T | PromiseLike<T>> | (() => T | PromiseLike<T>) | TypedKey<Provider<T | PromiseLike<T>>>,
  ): ScopedBindingBuilder;
  /** A function called with the values of `keys`. If it is async, look it up with `getInstanceAsync`. */
  toFactory<const Keys extends readonly Key[] = []>(
    factory: (...values: NoInfer<ValuesOf<Keys>>) => T | PromiseLike<T>,
    keys?: Keys,
  ): ScopedBindingBuilder;
  /** A class, perhaps one that you do not own, constructed with the values of `keys` and woven. */
  toConstructor<const Keys extends readonly Key[]>(
    type: new (...values: NoInfer<ValuesOf<Keys>>) => T,
    keys: Keys,
  ): ScopedBindingBuilder;
  /** A function that builds `type`. Its arguments fill the `assisted()` parameters in order; the rest are injected. */
  toAssistedFactory<C extends new (...args: never[]) => unknown>(type: C & AssistedTarget<T, C>): void;
}

/** Says what supplies a key. With no target, a class is bound to itself, and a request-scoped token to its seed. */
export interface BindingBuilder<T> extends LinkedBindingBuilder<T> {
  annotatedWith(name: Name | Qualifier): BindingBuilder<T>;
}

/** Adds to the set that `setOf(key)` supplies. */
export interface SetBinder<T> {
  addBinding(): LinkedBindingBuilder<T>;
  /** Lets two bindings give one value, which then appears once. */
  permitDuplicates(): SetBinder<T>;
}

/** Adds to the map that `mapOf(key)` and `mapOf(providerOf(key))` supply. */
export interface MapBinder<T, K = string> {
  addBinding(entry: K): LinkedBindingBuilder<T>;
  /** Lets an entry be bound twice; the last binding wins. */
  permitDuplicates(): MapBinder<T, K>;
}

/** Lets a library offer a default for a key, and its user replace that. */
export interface OptionalBinder<T> {
  setDefault(): LinkedBindingBuilder<T>;
  setBinding(): LinkedBindingBuilder<T>;
}

/** Names a constant and gives its value. */
export interface ConstantBinder {
  annotatedWith(name: Name | Qualifier): { to(value: string | number | boolean | bigint): void };
}

/** Collects a module's bindings. It is valid only while the module is being configured. */
export interface Binder {
  bind<T>(key: Key<T>): BindingBuilder<T>;
  /** Binds `named(Number, name)` or the like. A string that spells a number or a boolean supplies those too. */
  bindConstant(): ConstantBinder;
  /** Adds another module. One module object is installed once, however often it is named. */
  install(module: Module): void;
  /** Intercepts the matching methods of the matching classes. */
  bindInterceptor(
    classes: MatcherLike<AbstractClass>,
    methods: MatcherLike<Method>,
    interceptor: Interceptor,
    options?: InterceptorOptions,
  ): void;
  /** Tells the listener of each value that a binding makes, here and in children. */
  bindListener(listener: ProvisionListener): void;
  /** Makes an annotation put classes and `@Provides` methods in a scope. */
  bindScope(annotation: AnnotationType, scope: Scope | CustomScope): void;
  /** Declares the set, which may stay empty. Every module adds to the same one, in binding order. */
  newSetBinder<T>(key: Key<T>): SetBinder<T>;
  newMapBinder<T, K = string>(key: Key<T>): MapBinder<T, K>;
  newOptionalBinder<T>(key: Key<T>): OptionalBinder<T>;
  /** A binder whose bindings and interceptors stay private, but for the keys that it exposes. */
  newPrivateBinder(): PrivateBinder;
  /** A provider for use once the injector exists. Its key is checked with the rest of the graph. */
  getProvider<T>(key: Key<T>): Provider<T>;
  /** Makes creation fail unless the key can be supplied. */
  requireBinding(key: Key): void;
  /** Injects the object's members when the injector is created. */
  requestInjection(object: object): void;
  /** Forbids just-in-time bindings, here and in children, except of classes that a binding names as its target. */
  requireExplicitBindings(): void;
}

/** The binder of a private module. */
export interface PrivateBinder extends Binder {
  /** Makes a key that is bound here available to the enclosing modules. */
  expose(key: Key): void;
}
