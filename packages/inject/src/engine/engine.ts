import type { BindInWhenOnFluentSyntax, BindToFluentSyntax } from 'inversify';
import { classOf, ownMarks, type Mark } from '../annotations/marks.js';
import { disclose, watchers } from '../disclosure.js';
import { ConfigurationException, ProvisionException } from '../errors/exceptions.js';
import { Step } from '../graph/step.js';
import { Walk, type Summaries, type Summary } from '../graph/walk.js';
import { LazySingleton, RequestScoped, SessionScoped, Singleton } from '../injection/decorators.js';
import { readMetadata } from '../injection/inversify-metadata.js';
import type { InjectorOptions } from '../injector/options.js';
import { Weaver, type Rule } from '../interception/weaver.js';
import { describeKey, isPlain, labelOf, type Dependency, type Id } from '../keys/dependency.js';
import type { AbstractClass, Provider } from '../keys/key.js';
import { isThenable } from '../thenable.js';
import { Requests } from '../scopes/requests.js';
import { Scopes, type Scope } from '../scopes/scope.js';
import { WeavingContainer } from './container.js';
import { asyncBehind, explain, madeAsynchronously } from './explain.js';
import { isPlainRequest, Registry, type Binding } from './registry.js';
import { Provisions, type ProvisionListener } from './provisions.js';
import { withDeferredErrors } from './maker.js';
import { Resolver } from './resolver.js';
import { Warnings } from './warnings.js';

/** What the modules of one injector, or one private module, said beside their bindings. */
export interface Settings {
  readonly rules: readonly Rule[];
  readonly listeners: readonly ProvisionListener[];
  readonly scopes: ReadonlyMap<object, Scope>;
  readonly requiresExplicitBindings: boolean;
}

/** A plain lookup that has been found sound. */
export interface KnownLookup {
  readonly dependency: Dependency;
  readonly summary: Summary;
  /** Its value, once there is one that cannot change. */
  singleton: unknown;
}

const SCOPE_ANNOTATIONS: [object, Scope][] = [
  [Singleton, Scopes.SINGLETON],
  [LazySingleton, Scopes.LAZY_SINGLETON],
  [RequestScoped, Scopes.REQUEST],
  [SessionScoped, Scopes.SESSION],
];

/**
 * Runs lookups on one inversify container, after checking them and making the just-in-time bindings they need. A
 * child injector or private module has an engine of its own, whose container reaches its parent's through bridges.
 * inversify's own hierarchy would let a child's bindings leak into its parent's objects.
 */
export class Engine {
  readonly container: WeavingContainer;
  readonly registry: Registry;
  readonly resolver: Resolver;
  readonly weaver: Weaver;
  readonly provisions: Provisions;
  readonly requests: Requests;
  /** This engine and its ancestors, nearest first. */
  readonly lineage: readonly Engine[];
  readonly requiresExplicitBindings: boolean;
  /** Values that every injector supplies unless a module binds their key. */
  readonly defaults = new Map<Id, unknown>([[Warnings, new Warnings()]]);
  /** The keys that open descendants bind, and how many do. They are not bound just in time here. */
  readonly hiddenKeys = new Map<Id, number>();
  /** The engines of the private modules installed here. */
  readonly privates: Engine[] = [];
  state: 'starting' | 'running' | 'checked only' | 'closed' = 'starting';
  /** Told of each binding that inversify's syntax adds. */
  onAdd: ((binding: Binding) => void) | undefined;

  readonly #scopes: ReadonlyMap<object, Scope>;
  readonly #inspected = new WeakSet<object>();
  #summaries: Summaries = new Map();
  #checked = new Map<unknown, KnownLookup>();
  #checkedVersion = -1;

  constructor(
    settings: Settings,
    readonly options: InjectorOptions,
    readonly parent?: Engine,
  ) {
    this.lineage = [this, ...(parent?.lineage ?? [])];
    this.provisions = new Provisions(this, settings.listeners);
    this.requests = parent?.requests ?? new Requests();
    this.requiresExplicitBindings = settings.requiresExplicitBindings || !!parent?.requiresExplicitBindings;
    this.#scopes = new Map([...(parent ? parent.#scopes : SCOPE_ANNOTATIONS), ...settings.scopes]);
    this.weaver = new Weaver(
      settings.rules,
      (type) => this.supply({ id: type, isLinkTarget: true }),
      parent?.weaver,
    );
    this.container = new WeavingContainer(this, {
      ...options.container,
      ...(parent && { parent: undefined }),
    });
    this.registry = new Registry(this.container);
    this.resolver = new Resolver(this.container, this.registry);
  }

  /** This engine and those of its private modules, at any depth. */
  get family(): Engine[] {
    return [this, ...this.privates.flatMap((engine) => engine.family)];
  }

  /** What is known of the plain lookup of `key`, if the bindings have not changed since it was checked. */
  known(key: unknown): KnownLookup | undefined {
    return this.state === 'running' && this.#checkedVersion === this.#version
      ? this.#checked.get(key)
      : undefined;
  }

  /** The way of every repeated lookup, which has nothing left to check. */
  supplyKnown(known: KnownLookup): unknown {
    if (known.singleton !== undefined) return known.singleton;
    const value = this.#resolve(known.dependency, known.summary);
    if (known.summary.isSingleton) known.singleton = value;
    return value;
  }

  supply(dependency: Dependency): unknown {
    const summary = this.require(dependency);
    return dependency.provides ? this.providerFor(dependency) : this.#resolve(dependency, summary);
  }

  async supplyAsync(dependency: Dependency): Promise<unknown> {
    this.require(dependency);
    if (dependency.provides) return this.providerFor(dependency);
    try {
      return await withDeferredErrors(() => this.resolver.getAsync(dependency));
    } catch (error) {
      this.forgetRejections();
      throw explain(error, dependency);
    }
  }

  /** Lets every singleton that this engine can reach be tried again, if its last attempt was rejected. */
  forgetRejections(): void {
    for (const engine of new Set(this.lineage.flatMap(({ family }) => family)))
      engine.registry.forgetRejections();
  }

  /** Throws unless the lookup can succeed. */
  require(dependency: Dependency, place?: string): Summary {
    this.assertUsable(dependency);
    const outcome = this.#check(dependency, place, undefined);
    if (outcome instanceof Walk)
      throw new ConfigurationException(describeKey(dependency), outcome.findings.faults());
    return outcome;
  }

  assertUsable(dependency: Dependency): void {
    if (this.state === 'running' || this.state === 'starting') return;
    const why =
      this.state === 'closed' ? 'the injector is closed' : 'an injector in Stage.TOOL builds nothing';
    throw new ProvisionException(`Cannot supply ${describeKey(dependency)}: ${why}.`);
  }

  /** The nearest engine, from this one up, that has a binding of its own for the request. */
  supplierOf(step: Step): Engine | undefined {
    return this.lineage.find(({ registry }) =>
      registry.matching(step).some((binding) => !binding?.recipe.isImport),
    );
  }

  /** Adds a just-in-time binding. It steps aside if its key is bound explicitly later. */
  addJustInTime(binding: Binding): void {
    const { registry } = this;
    registry
      .add<BindInWhenOnFluentSyntax<unknown>>(binding, this.resolver.syntax(binding.id))
      .when(
        (request) =>
          (binding.isAutobound ||
            (binding.name === undefined ? isPlainRequest(request) : request.name === binding.name)) &&
          !registry.explicit(binding.id).some((raw) => raw.isSatisfiedBy(request)),
      );
  }

  /** The scope that a class's own annotation asks for. */
  annotatedScope(type: AbstractClass): Scope | undefined {
    const marks = ownMarks(type).filter(({ site }) => site.kind === 'class');
    return (
      this.scopeAmong(marks) ?? (readMetadata(type)?.scope === 'Singleton' ? Scopes.SINGLETON : undefined)
    );
  }

  scopeAmong(marks: readonly Mark[]): Scope | undefined {
    return marks.map(({ decorator }) => this.#scopes.get(decorator)).find((scope) => scope !== undefined);
  }

  scopeOf(binding: Binding): Scope {
    if (this.registry.raw(binding)?.scope === 'Singleton') return Scopes.SINGLETON;
    return (!binding.isRescoped && binding.recipe.scope) || Scopes.NO_SCOPE;
  }

  add(binding: Binding, syntax: BindToFluentSyntax<unknown>): unknown {
    // A class is woven at its first lookup, when the check has shown what it depends on.
    if (this.state === 'running' && !binding.recipe.weaves) binding.recipe.prepare?.(binding);
    this.onAdd?.(binding);
    return this.registry.add(binding, syntax);
  }

  /** Makes the just-in-time bindings for a lookup on the container. Faults are left for inversify to report. */
  beforeLookup(dependency: Dependency, autobind: boolean): void {
    this.#check(dependency, undefined, autobind);
  }

  providerFor({ provides, optional, id, name }: Dependency): unknown {
    if (optional && !this.supplierOf(new Step({ id, name }))) return undefined;
    return this.providerOf(provides as Dependency);
  }

  providerOf(dependency: Dependency): Provider<unknown> {
    const id = isPlain(dependency) ? dependency.id : undefined;
    const get = (): unknown => {
      const known = this.known(id);
      const value = known ? this.supplyKnown(known) : this.supply(dependency);
      watchers.supplied?.(get, undefined, value);
      return value;
    };
    disclose(get, { kind: 'provider' });
    return { get };
  }

  warn(message: string): void {
    const warnings = this.state === 'closed' ? new Warnings() : (this.supply({ id: Warnings }) as Warnings);
    warnings.warn(message);
  }

  noteUnwoven(value: unknown): void {
    const prototype = typeof value === 'object' && value !== null && Reflect.getPrototypeOf(value);
    if (!prototype || this.#inspected.has(prototype)) return;
    this.#inspected.add(prototype);
    const methods = this.weaver.idleMethods(prototype);
    if (methods.length === 0) return;
    const type = labelOf(classOf(value));
    this.warn(
      `The annotations on ${methods.map((name) => `${type}.${name}`).join(', ')} do nothing, because the injector ` +
        `did not construct this ${type}. Add .intercepted() to its binding, or call injector.intercept(object).`,
    );
  }

  #resolve(dependency: Dependency, { mayBeAsync }: Summary): unknown {
    let value: unknown;
    try {
      // inversify's `get` would drop the promise, and its rejection would go unhandled.
      value = mayBeAsync ? this.resolver.resolve(dependency) : this.resolver.get(dependency);
    } catch (error) {
      throw explain(error, dependency);
    }
    if (!mayBeAsync || !isThenable(value)) return value;
    value.then(undefined, () => this.forgetRejections());
    throw madeAsynchronously(dependency, asyncBehind(this, dependency));
  }

  /** Rises when a binding changes here or in an ancestor. */
  get #version(): number {
    return this.registry.version + (this.parent ? this.parent.#version : 0);
  }

  /** An ancestor may have unbound a key that was imported from it. */
  #dropStaleImports(): void {
    if (!this.parent) return;
    for (const binding of this.registry.all()) {
      const { isImport, bridge } = binding.recipe;
      if (isImport && bridge && !bridge.engine.supplierOf(new Step(bridge.dependency)))
        this.registry.remove(binding);
    }
  }

  /** Returns the walk if it found faults. */
  #check(dependency: Dependency, place: string | undefined, autobind: boolean | undefined): Walk | Summary {
    this.registry.hasPlans = true;
    if (this.#checkedVersion !== this.#version) {
      this.#dropStaleImports();
      [this.#summaries, this.#checked, this.#checkedVersion] = [new Map(), new Map(), this.#version];
    }
    const known = isPlain(dependency) && this.#checked.get(dependency.id);
    if (known) return known.summary;

    const walk = new Walk(this.#summaries);
    const summary = walk.lookup(this, dependency, { place, autobind });
    if (!walk.findings.isEmpty) return walk;
    walk.commit();
    const { id } = dependency;
    if (isPlain(dependency)) this.#checked.set(id, { dependency: { id }, summary, singleton: undefined });
    return summary;
  }
}
