import type { CustomScope, Scope } from '../injection/scope.js';
import type { Key, Name, Provider, Qualifier, TypedKey, ValuesOf } from '../keys/key.js';

/** The last steps of a binding. */
export interface ScopedBindingBuilder<T = unknown> {
  in(scope: Scope | CustomScope): ScopedBindingBuilder<T>;
  /** A singleton that is built when the injector is created. */
  asEagerSingleton(): ScopedBindingBuilder<T>;
  /** Weaves an object that the injector did not construct: an instance, or a provider's or factory's result. */
  intercepted(): ScopedBindingBuilder<T>;
  /**
   * Closes each value, in place of its disposer, when its request, session or injector ends: after its users and before
   * its dependencies. A promise is awaited. With no target, it is for the key's `@Provides` method.
   * @example bind(Db).toFactory(() => new Pool()).in(Scopes.SINGLETON).onClose((pool) => pool.end());
   */
  onClose<Value extends T = T>(close: (value: Value) => unknown): ScopedBindingBuilder<T>;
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
export interface LinkedBindingBuilder<T> extends ScopedBindingBuilder<T> {
  /** A class to construct, or another key. If the target has a binding or a scope of its own, that holds. */
  to(target: TypedKey<T> | (() => TypedKey<T>)): ScopedBindingBuilder<T>;
  /** This very value. Its `@Inject` members are injected once, when the injector is created. */
  toInstance(value: T): Pick<ScopedBindingBuilder<T>, 'intercepted' | 'onClose'>;
  /** An object with `get()`, a function, or the class or key of such an object. */
  toProvider(
    provider:
      Provider<T | PromiseLike<T>> | (() => T | PromiseLike<T>) | TypedKey<Provider<T | PromiseLike<T>>>,
  ): ScopedBindingBuilder<T>;
  /** A function called with the values of `keys`. If it is async, look it up with `getInstanceAsync`. */
  toFactory<const Keys extends readonly Key[] = []>(
    factory: (...values: NoInfer<ValuesOf<Keys>>) => T | PromiseLike<T>,
    keys?: Keys,
  ): ScopedBindingBuilder<T>;
  /** A class, perhaps one that you do not own, constructed with the values of `keys` and woven. */
  toConstructor<const Keys extends readonly Key[]>(
    type: new (...values: NoInfer<ValuesOf<Keys>>) => T,
    keys: Keys,
  ): ScopedBindingBuilder<T>;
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
