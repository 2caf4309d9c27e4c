import type { Container } from 'inversify';
import type { BindingInfo } from '../graph/introspection.js';
import type { AbstractClass, Key, Provider } from '../keys/key.js';
import type { Module } from '../modules/module.js';
import type { RequestContext, RequestOptions, Seeds, Session } from '../scopes/requests.js';
import type { Stage } from './options.js';

/** A `Container` of inversify 6, 7 or 8. */
interface AppContainer {
  get(key: never): unknown;
  isBound(key: never): boolean;
  snapshot(): void;
}

/** Builds objects from bindings. Make one with `createInjector`; a class can ask for it by this key. */
export abstract class Injector implements AsyncDisposable {
  /** The inversify container behind this injector. Classes bound through it are woven like any other. */
  abstract readonly container: Container;

  /**
   * The key's value.
   * @throws ConfigurationException if the bindings cannot supply it, ProvisionException if building it fails.
   */
  abstract getInstance<T>(key: Key<T>): T;

  /** The key's value, waiting for async factories and hooks on the way. */
  abstract getInstanceAsync<T>(key: Key<T>): Promise<T>;

  /** A provider of the key. The key is checked now, and looked up at each `get()`. */
  abstract getProvider<T>(key: Key<T>): Provider<T>;

  /** Injects the fields and methods of an object made elsewhere, and returns it. */
  abstract injectMembers<T extends object>(object: T): T;

  /** Weaves an object made elsewhere, in place, and returns it. A second call changes nothing. */
  abstract intercept<T extends object>(object: T): T;

  /**
   * The class with this injector's interceptors woven in, for `new` or for another container. It is the same subclass
   * each time, or the class itself if no interceptor applies.
   */
  weave<C extends AbstractClass>(_type: C): C {
    throw new TypeError(`${this.constructor.name} has no weave(). Use an injector from createInjector().`);
  }

  /**
   * Weaves all that the container and its children construct from now on, and lets this injector's classes depend on
   * its keys. Returns the injector.
   * @example createInjector(new ChiliModule()).attach(container);
   */
  attach(_container: AppContainer): this {
    throw new TypeError(`${this.constructor.name} has no attach(). Use an injector from createInjector().`);
  }

  /** An injector with this one's bindings, scopes and interceptors, and more. Close it before this one. */
  abstract createChildInjector(...modules: Module[]): Injector;

  /**
   * Builds the singletons that creation in that stage would, all of them by default, and waits for async ones. They run
   * concurrently, and failures come back together, in an `AggregateError`, once all have settled.
   */
  abstract buildSingletons(stage?: Stage): Promise<void>;

  /** A snapshot of the bindings, with their dependencies and interceptors. It constructs nothing. */
  abstract getBindings(): readonly BindingInfo[];

  /** Runs `work` in a new request, whose objects are disposed of when it has returned or its promise has settled. */
  abstract runInRequest<T>(work: () => T, seeds?: Seeds): T;

  /** Opens a request that is not tied to one function, as a server's adapter needs. The caller closes it. */
  abstract openRequest(options?: RequestOptions): RequestContext;

  /** The open request that the caller is in. Its `run` carries the request into callbacks that would lose it. */
  abstract currentRequest(): RequestContext | undefined;

  /** Opens a session for requests to share. It lasts until it, or the injector, is closed. */
  abstract openSession(): Session;

  /**
   * Ends the singletons, users before what they use: inversify's deactivation hooks run, and then the binding's `onClose`, or
   * else `Symbol.asyncDispose` or `Symbol.dispose` on those the injector made. Every hook runs, and failures come back in
   * one `AggregateError`.
   */
  abstract close(): Promise<void>;

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
