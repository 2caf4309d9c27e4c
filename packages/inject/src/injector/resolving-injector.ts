import type { Container } from 'inversify';
import { HOOKS, isThenable, noteTake, type InjectorHooks, isObject } from '../../../common/dist/index.js';
import { conceal } from '../container/doubles.js';
import type { Resolver } from '../container/resolver.js';
import { watchers } from '../disclosure.js';
import { describeThrown } from '../errors/exceptions.js';
import { nearestBindings, type Environment } from '../graph/binding.js';
import { describeBindings, type BindingInfo } from '../graph/introspection.js';
import { mayBindJustInTime } from '../graph/just-in-time.js';
import { Step } from '../graph/step.js';
import { attach } from '../hosts/attach.js';
import { HostWeaver } from '../hosts/host-weaver.js';
import { annotatedScope, Scopes } from '../injection/scope.js';
import { describeKey, isClass, show, toDependency, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Key, Provider } from '../keys/key.js';
import type { Module } from '../modules/module.js';
import { setApart } from '../provenance/stamps.js';
import { outsideRequests } from '../scopes/requests.js';
import type { Request, RequestContext, RequestOptions, Seeds, Session } from '../scopes/requests.js';
import { injectMembers } from './inject-members.js';
import { Injector } from './injector.js';
import { Stage } from './options.js';
import { finishHandlers, ownsRequests, shutDown } from './shutdown.js';
import { buildSingletons } from './singletons.js';

/** A seed for a key that would be supplied some other way would be ignored in silence. */
function checkSeed(environment: Environment, [key, value]: readonly [Key, unknown]): [Dependency, unknown] {
  const dependency = toDependency(key, 'The key of a seed');
  const step = new Step(dependency);
  const [binding] = nearestBindings(environment, step);
  let scope =
    binding?.recipe.kind === 'bridge' || binding?.origin === 'parent container' ? undefined : binding?.scope;
  if (!binding && mayBindJustInTime(environment, step)) {
    scope = annotatedScope(environment.settings.scopes, dependency.id as AbstractClass) ?? Scopes.NO_SCOPE;
  }
  if (scope && scope !== Scopes.REQUEST) {
    throw new TypeError(
      `${describeKey(dependency)} cannot be seeded, as it is not request-scoped. Bind it with .in(Scopes.REQUEST).`,
    );
  }
  if (value === undefined)
    throw new TypeError(`The seed of ${describeKey(dependency)} is undefined. Use null for "none".`);
  setApart(value);
  return [dependency, value];
}

export class ResolvingInjector extends Injector {
  readonly container: Container;
  readonly #resolver: Resolver;
  readonly #createChild: (modules: readonly Module[]) => Injector;
  readonly #onClose: (() => void) | undefined;
  #closing: Promise<void> | undefined;
  #hooks: InjectorHooks | undefined;
  #hostWeaver: HostWeaver | undefined;

  constructor(
    resolver: Resolver,
    createChild: (modules: readonly Module[]) => Injector,
    onClose?: () => void,
  ) {
    super();
    this.#resolver = resolver;
    this.#createChild = createChild;
    this.#onClose = onClose;
    this.container = resolver.container;
  }

  get [HOOKS](): InjectorHooks {
    const resolver = this.#resolver;
    return (this.#hooks ??= {
      request: () => resolver.requests.current(),
      outsideRequests,
      adopt: (value) => this.#host().adopt(value),
      finishHandlers: (hasDeadline) => finishHandlers(resolver, hasDeadline),
      lint: (subject, message) => resolver.lint(subject, [{ kind: 'bad-interceptor', message }]),
    });
  }

  getInstance<T>(key: Key<T>): T {
    const resolver = this.#resolver;
    const lookup =
      resolver.known(key) ?? resolver.require(toDependency(key, 'The key given to getInstance()'));
    const value = resolver.get(lookup);
    watchers.supplied?.(this, key, value);
    return value as T;
  }

  async getInstanceAsync<T>(key: Key<T>): Promise<T> {
    const lookup = this.#resolver.require(toDependency(key, 'The key given to getInstanceAsync()'));
    const value = await this.#resolver.start(lookup, true);
    watchers.supplied?.(this, key, value);
    return value as T;
  }

  getProvider<T>(key: Key<T>): Provider<T> {
    const dependency = toDependency(key, 'The key given to getProvider()');
    this.#resolver.require(dependency);
    return this.#resolver.providerOf(dependency) as Provider<T>;
  }

  injectMembers<T extends object>(object: T): T {
    injectMembers(this.#resolver, object);
    return object;
  }

  intercept<T extends object>(object: T): T {
    const { weaver } = this.#resolver.table.settings;
    const prototype = isObject(object) && Reflect.getPrototypeOf(object);
    if (prototype) this.#resolver.lint('the object', weaver.lintsOfUnwoven(prototype, undefined));
    weaver.intercept(object);
    return object;
  }

  override weave<C extends AbstractClass>(type: C): C {
    if (!isClass(type))
      throw new TypeError(`weave() takes a class, not ${show(type)}. For an object, use intercept().`);
    return this.#host().subclass(type) as C;
  }

  override attach(container: object): this {
    if (this.#resolver.isClosed) throw new TypeError('Nothing can be attached to a closed injector.');
    attach(container, this.#host(), this.#resolver);
    return this;
  }

  createChildInjector(...modules: Module[]): Injector {
    if (this.#resolver.isClosed) throw new TypeError('A closed injector can have no children.');
    return this.#createChild(modules);
  }

  buildSingletons(stage: Stage = Stage.PRODUCTION): Promise<void> {
    return buildSingletons(this.#resolver, stage);
  }

  getBindings(): readonly BindingInfo[] {
    return describeBindings(this.#resolver.table);
  }

  runInRequest<T>(work: () => T, seeds?: Seeds): T {
    const request = this.openRequest({ seeds });
    const warn = (error: unknown): void => this.#resolver.warn(describeThrown(error));
    let result: T;
    try {
      result = request.run(() => {
        const value = work();
        // A lazy thenable starts its work in `then`, which must be inside the request too.
        return isThenable(conceal(value)) ? (Promise.resolve(value) as T) : value;
      });
    } catch (error) {
      request.close().catch(warn);
      throw error;
    }
    if (!isThenable(conceal(result))) {
      request.end()?.catch(warn);
      return result;
    }
    const succeed = async (value: unknown): Promise<unknown> => (await request.end(), value);
    const fail = async (error: unknown): Promise<never> => {
      await request.close().catch(warn);
      throw error;
    };
    return (result as Promise<unknown>).then(succeed, fail) as T;
  }

  openRequest({ seeds = [], session }: RequestOptions = {}): Request {
    const checked = Array.from(seeds, (seed) => checkSeed(this.#resolver.table, seed));
    return this.#resolver.requests.open(checked, session);
  }

  currentRequest(): RequestContext | undefined {
    const request = this.#resolver.requests.current();
    noteTake(Scopes.REQUEST, request);
    return request?.isOpen ? request : undefined;
  }

  openSession(): Session {
    return this.#resolver.requests.openSession();
  }

  #host(): HostWeaver {
    const resolver = this.#resolver;
    return (this.#hostWeaver ??= new HostWeaver(resolver.table.settings.weaver, (...args) =>
      resolver.lint(...args),
    ));
  }

  close(): Promise<void> {
    if (ownsRequests(this.#resolver)) this.#resolver.requests.excuseCaller();
    if (!this.#closing) this.#onClose?.();
    return (this.#closing ??= shutDown(this.#resolver));
  }
}
