import type { Interceptor, InterceptorOptions } from '../interception/interceptor.js';
import type { MatcherLike } from '../interception/matchers.js';
import type { Method } from '../interception/method.js';
import type { AbstractClass, Key, Name, Provider, TypedKey, ValuesOf } from '../keys/key.js';
import type { Module } from './module.js';

declare const scopeBrand: unique symbol;

/** How long a binding's value is reused. See {@link Scopes}. */
export interface Scope {
  readonly [scopeBrand]: true;
}

/** The scopes for `.in()`. */
export const Scopes = {
  /** One value per injector. */
  SINGLETON: Object.freeze({ name: 'SINGLETON' }) as unknown as Scope,
  /** A new value for each injection: the default, and the way to overrule `@Singleton`. */
  NO_SCOPE: Object.freeze({ name: 'NO_SCOPE' }) as unknown as Scope,
} as const;

/** The last steps of a binding. */
export interface ScopedBindingBuilder {
  in(scope: Scope): ScopedBindingBuilder;
  /** A singleton that is built when the injector is created. */
  asEagerSingleton(): ScopedBindingBuilder;
  /** Weaves an object that the injector did not construct: an instance, or a provider's or factory's result. */
  intercepted(): ScopedBindingBuilder;
}

/** Says what supplies a key. With no target, a class is bound to itself. */
export interface BindingBuilder<T> extends ScopedBindingBuilder {
  annotatedWith(name: Name): BindingBuilder<T>;
  /** A class to construct, or another key. If the target has a binding or a scope of its own, that holds. */
  to(target: TypedKey<T>): ScopedBindingBuilder;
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
}

/** Collects a module's bindings. It is valid only while the module is being configured. */
export interface Binder {
  bind<T>(key: Key<T>): BindingBuilder<T>;
  /** Adds another module. One module object is installed once, however often it is named. */
  install(module: Module): void;
  /** Intercepts the matching methods of the matching classes. */
  bindInterceptor(
    classes: MatcherLike<AbstractClass>,
    methods: MatcherLike<Method>,
    interceptor: Interceptor,
    options?: InterceptorOptions,
  ): void;
  /** A provider for use once the injector exists. Its key is checked with the rest of the graph. */
  getProvider<T>(key: Key<T>): Provider<T>;
}
