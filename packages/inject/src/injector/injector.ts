import type { Container } from 'inversify';
import { classOf } from '../annotations/marks.js';
import type { Engine } from '../engine/engine.js';
import { ConfigurationException } from '../errors/exceptions.js';
import { injectAll, membersOf } from '../injection/members.js';
import { labelOf, toDependency } from '../keys/dependency.js';
import type { Key, Provider } from '../keys/key.js';
import { shutDown } from './shutdown.js';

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
   * Ends the singletons, the newest first: inversify's deactivation hooks run, and `Symbol.asyncDispose` or
   * `Symbol.dispose` on those the injector made. Every hook runs, and failures come back in one `AggregateError`.
   */
  abstract close(): Promise<void>;

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

export class EngineInjector extends Injector {
  readonly container: Container;
  readonly #engine: Engine;
  #closing: Promise<void> | undefined;

  constructor(engine: Engine) {
    super();
    this.#engine = engine;
    this.container = engine.container;
  }

  getInstance<T>(key: Key<T>): T {
    return this.#engine.supply(toDependency(key, 'The key given to getInstance()')) as T;
  }

  async getInstanceAsync<T>(key: Key<T>): Promise<T> {
    return (await this.#engine.supplyAsync(toDependency(key, 'The key given to getInstanceAsync()'))) as T;
  }

  getProvider<T>(key: Key<T>): Provider<T> {
    const dependency = toDependency(key, 'The key given to getProvider()');
    this.#engine.require(dependency);
    return { get: () => this.#engine.supply(dependency) as T };
  }

  injectMembers<T extends object>(object: T): T {
    const problems: string[] = [];
    const type = classOf(object);
    const members = membersOf(type, problems);
    if (problems.length > 0) {
      const faults = problems.map((message) => ({ kind: 'bad-injection' as const, message }));
      throw new ConfigurationException(`the members of ${labelOf(type)}`, faults);
    }
    const points = members.flatMap((member) => member.points);
    for (const point of points) if (point) this.#engine.require(point.dependency, point.place);
    const values = points.map((point) => point && this.#engine.supply(point.dependency));
    injectAll(members, object, values, 0);
    return object;
  }

  intercept<T extends object>(object: T): T {
    this.#engine.weaver.intercept(object);
    return object;
  }

  close(): Promise<void> {
    return (this.#closing ??= shutDown(this.#engine));
  }
}
