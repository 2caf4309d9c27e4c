import type { Container } from 'inversify';
import { watchers } from '../disclosure.js';
import type { Engine } from '../engine/engine.js';
import { mayBindJustInTime } from '../engine/just-in-time.js';
import { describeThrown } from '../errors/exceptions.js';
import { describeBindings, type BindingInfo } from '../graph/introspection.js';
import { Step } from '../graph/step.js';
import { describeKey, toDependency, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Key, Provider } from '../keys/key.js';
import type { Module } from '../modules/module.js';
import { isThenable } from '../thenable.js';
import type { Request, RequestContext, RequestOptions, Seeds, Session } from '../scopes/requests.js';
import { Scopes } from '../scopes/scope.js';
import { injectMembers } from './inject-members.js';
import { Injector } from './injector.js';
import { Stage } from './options.js';
import { shutDown } from './shutdown.js';
import { buildSingletons } from './singletons.js';

/** A seed for a key that would be supplied some other way would be ignored in silence. */
function checkSeed(engine: Engine, [key, value]: readonly [Key, unknown]): [Dependency, unknown] {
  const dependency = toDependency(key, 'The key of a seed');
  const step = new Step(dependency);
  const supplier = engine.supplierOf(step);
  const [binding] = supplier?.registry.matching(step) ?? [];
  let scope = binding && !binding.recipe.bridge ? supplier?.scopeOf(binding) : undefined;
  if (!supplier && mayBindJustInTime(engine, step)) {
    scope = engine.annotatedScope(dependency.id as AbstractClass) ?? Scopes.NO_SCOPE;
  }
  if (scope && scope !== Scopes.REQUEST) {
    throw new TypeError(
      `${describeKey(dependency)} cannot be seeded, as it is not request-scoped. Bind it with .in(Scopes.REQUEST).`,
    );
  }
  if (value === undefined)
    throw new TypeError(`The seed of ${describeKey(dependency)} is undefined. Use null for "none".`);
  return [dependency, value];
}

export class EngineInjector extends Injector {
  readonly container: Container;
  readonly #engine: Engine;
  readonly #createChild: (modules: readonly Module[]) => Injector;
  readonly #onClose: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(engine: Engine, createChild: (modules: readonly Module[]) => Injector, onClose?: () => void) {
    super();
    this.#engine = engine;
    this.#createChild = createChild;
    this.#onClose = onClose;
    this.container = engine.container;
  }

  getInstance<T>(key: Key<T>): T {
    const engine = this.#engine;
    const known = engine.known(key);
    const value = known
      ? engine.supplyKnown(known)
      : engine.supply(toDependency(key, 'The key given to getInstance()'));
    watchers.supplied?.(this, key, value);
    return value as T;
  }

  async getInstanceAsync<T>(key: Key<T>): Promise<T> {
    const value = await this.#engine.supplyAsync(toDependency(key, 'The key given to getInstanceAsync()'));
    watchers.supplied?.(this, key, value);
    return value as T;
  }

  getProvider<T>(key: Key<T>): Provider<T> {
    const dependency = toDependency(key, 'The key given to getProvider()');
    this.#engine.require(dependency);
    return this.#engine.providerOf(dependency) as Provider<T>;
  }

  injectMembers<T extends object>(object: T): T {
    injectMembers(this.#engine, object);
    return object;
  }

  intercept<T extends object>(object: T): T {
    this.#engine.weaver.intercept(object);
    return object;
  }

  createChildInjector(...modules: Module[]): Injector {
    if (this.#engine.state === 'closed') throw new TypeError('A closed injector can have no children.');
    return this.#createChild(modules);
  }

  buildSingletons(stage: Stage = Stage.PRODUCTION): Promise<void> {
    return buildSingletons(this.#engine, stage);
  }

  getBindings(): readonly BindingInfo[] {
    return describeBindings(this.#engine);
  }

  runInRequest<T>(work: () => T, seeds?: Seeds): T {
    const request = this.openRequest({ seeds });
    const warn = (error: unknown): void => this.#engine.warn(describeThrown(error));
    let result: T;
    try {
      result = request.run(() => {
        const value = work();
        // A lazy thenable starts its work in `then`, which must be inside the request too.
        return isThenable(value) ? (Promise.resolve(value) as T) : value;
      });
    } catch (error) {
      request.close().catch(warn);
      throw error;
    }
    if (!isThenable(result)) {
      request.end()?.catch(warn);
      return result;
    }
    const succeed = async (value: unknown): Promise<unknown> => (await request.end(), value);
    const fail = async (error: unknown): Promise<never> => {
      await request.close().catch(warn);
      throw error;
    };
    return result.then(succeed, fail) as T;
  }

  openRequest({ seeds = [], session }: RequestOptions = {}): Request {
    const checked = Array.from(seeds, (seed) => checkSeed(this.#engine, seed));
    return this.#engine.requests.open(checked, session);
  }

  currentRequest(): RequestContext | undefined {
    const request = this.#engine.requests.current();
    return request?.instances.isOpen ? request : undefined;
  }

  openSession(): Session {
    return this.#engine.requests.openSession();
  }

  close(): Promise<void> {
    if (!this.#closing) this.#onClose?.();
    return (this.#closing ??= shutDown(this.#engine));
  }
}
