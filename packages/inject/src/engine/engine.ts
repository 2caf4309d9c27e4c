import { Container, type BindInWhenOnFluentSyntax, type BindToFluentSyntax } from 'inversify';
import type { ContainerOptions, GetOptions, ResolutionContext } from 'inversify';
import { classOf } from '../annotations/marks.js';
import { ConfigurationException, describeThrown, ProvisionException } from '../errors/exceptions.js';
import { Walk, type Heights } from '../graph/walk.js';
import { Weaver, type Rule } from '../interception/weaver.js';
import { describeKey, labelOf, type Dependency, type Id } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { WeavingContainer, type ContainerHost } from './container.js';
import { isUnexpectedlyAsync } from './internals.js';
import { classRecipe, culpritOf } from './recipes.js';
import { describeBinding, isPlainRequest, Registry, type Binding, type Recipe } from './registry.js';
import { Warnings } from './warnings.js';

function explain(error: unknown, dependency: Dependency): unknown {
  if (error instanceof ProvisionException || error instanceof ConfigurationException) return error;
  const subject = `Cannot supply ${describeKey(dependency)}`;
  if (isUnexpectedlyAsync(error)) {
    return new ProvisionException(
      `${subject}: it, or something it needs, is made asynchronously. Use getInstanceAsync().`,
    );
  }
  const culprit = culpritOf(error);
  const where = culprit ? `\n  while building ${describeBinding(culprit)}` : '';
  return new ProvisionException(`${subject}: ${describeThrown(error)}${where}`, { cause: error });
}

function optionsOf({ name, optional, tags }: Dependency): GetOptions | undefined {
  const [tag] = tags ?? [];
  if (name === undefined && !optional && !tag) return undefined;
  return { name, optional, tag: tag && { key: tag[0], value: tag[1] } } as GetOptions;
}

/** Runs lookups on inversify, after checking them and making the just-in-time bindings they need. */
export class Engine implements ContainerHost {
  readonly container: Container;
  readonly registry: Registry;
  readonly weaver: Weaver;
  /** Values that every injector supplies unless a module binds their key. */
  readonly defaults = new Map<Id, unknown>([[Warnings, new Warnings()]]);
  /** While it is running, a new binding is woven as it is added. */
  state: 'starting' | 'running' | 'closed' = 'starting';
  /** Told of each binding that inversify's syntax adds. */
  onAdd: ((binding: Binding) => void) | undefined;

  readonly #options: ContainerOptions;
  readonly #inspected = new WeakSet<object>();
  #heights: Heights = new Map();
  /** Identifiers whose plain lookup is known to be sound. */
  #checked = new Set<Id>();
  #checkedVersion = -1;

  constructor(rules: readonly Rule[], options: ContainerOptions = {}) {
    this.#options = options;
    this.weaver = new Weaver(rules, (type) => this.supply({ id: type }));
    this.container = new WeavingContainer(this, options);
    this.registry = new Registry(this.container);
  }

  supply(dependency: Dependency): unknown {
    this.require(dependency);
    if (dependency.provides) return this.providerFor(dependency);
    try {
      const { container } = this;
      return dependency.multiple
        ? Container.prototype.getAll.call(container, dependency.id, optionsOf(dependency))
        : Container.prototype.get.call(container, dependency.id, optionsOf(dependency));
    } catch (error) {
      throw explain(error, dependency);
    }
  }

  async supplyAsync(dependency: Dependency): Promise<unknown> {
    this.require(dependency);
    if (dependency.provides) return this.providerFor(dependency);
    try {
      return await Container.prototype.getAsync.call(this.container, dependency.id, optionsOf(dependency));
    } catch (error) {
      this.registry.forgetRejections();
      throw explain(error, dependency);
    }
  }

  /** Throws unless the lookup can succeed. */
  require(dependency: Dependency, place?: string): void {
    if (this.state === 'closed') {
      throw new ProvisionException(`Cannot supply ${describeKey(dependency)}: the injector is closed.`);
    }
    const walk = this.#check(dependency, place, undefined);
    if (walk)
      throw new ConfigurationException(describeKey(dependency), walk.findings.faults(this.registry.all()));
  }

  newWalk(known?: Heights): Walk {
    return new Walk(this.registry, (type) => this.#justInTimeRecipe(type), known);
  }

  /** Adds the just-in-time bindings of a sound walk. Each steps aside if its key is bound explicitly later. */
  commit(walk: Walk): void {
    for (const binding of walk.justInTime.values()) {
      this.registry
        .add<BindInWhenOnFluentSyntax<unknown>>(binding, this.rawSyntax(binding.id))
        .when(
          (request) =>
            isPlainRequest(request) &&
            !this.registry.explicit(binding.id).some((raw) => raw.isSatisfiedBy(request)),
        );
    }
  }

  /** inversify's binding syntax, without the weaving. */
  rawSyntax(id: Id): BindToFluentSyntax<unknown> {
    return Container.prototype.bind.call(this.container, id);
  }

  add(binding: Binding, syntax: BindToFluentSyntax<unknown>): unknown {
    if (this.state === 'running') binding.recipe.prepare?.();
    this.onAdd?.(binding);
    return this.registry.add(binding, syntax);
  }

  beforeLookup(dependency: Dependency, autobind: boolean): void {
    this.#check(dependency, undefined, autobind || this.defaults.has(dependency.id));
  }

  beforeSnapshot(): void {
    this.registry.hasSnapshots = true;
  }

  contextFor(context: ResolutionContext): ResolutionContext {
    const { container } = this;
    return {
      ...context,
      get: container.get.bind(container),
      getAsync: container.getAsync.bind(container),
      getAll: container.getAll.bind(container),
      getAllAsync: container.getAllAsync.bind(container),
    };
  }

  providerFor({ provides, optional, id, name }: Dependency): unknown {
    if (optional && !this.container.isBound(id, name === undefined ? undefined : { name })) return undefined;
    return { get: (): unknown => this.supply(provides as Dependency) };
  }

  isSingleton(binding: Binding): boolean {
    return this.registry.raw(binding)?.scope === 'Singleton';
  }

  noteUnwoven(value: unknown): void {
    const prototype = typeof value === 'object' && value !== null && Reflect.getPrototypeOf(value);
    if (!prototype || this.#inspected.has(prototype)) return;
    this.#inspected.add(prototype);
    const methods = this.weaver.idleMethods(prototype);
    if (methods.length === 0) return;
    const type = labelOf(classOf(value));
    (this.supply({ id: Warnings }) as Warnings).warn(
      `The annotations on ${methods.map((name) => `${type}.${name}`).join(', ')} do nothing, because the injector ` +
        `did not construct this ${type}. Add .intercepted() to its binding, or call injector.intercept(object).`,
    );
  }

  #justInTimeRecipe(type: AbstractClass): Recipe {
    const value = this.defaults.get(type);
    if (value) return { points: [], bindTo: (syntax) => syntax.toConstantValue(value) };
    const { autobind, defaultScope } = this.#options;
    return classRecipe(this, type, (autobind && defaultScope) || 'Transient');
  }

  /** Returns the walk if it found faults. */
  #check(dependency: Dependency, place: string | undefined, autobind: boolean | undefined): Walk | undefined {
    const { registry } = this;
    registry.hasPlans = true;
    if (this.#checkedVersion !== registry.version) {
      [this.#heights, this.#checked, this.#checkedVersion] = [new Map(), new Set(), registry.version];
    }
    const { id, name, optional, multiple, tags, provides } = dependency;
    const isPlain = name === undefined && !optional && !multiple && !tags?.size && !provides;
    if (isPlain && this.#checked.has(id)) return undefined;

    const walk = this.newWalk(this.#heights);
    walk.lookup(dependency, place, autobind);
    if (!walk.findings.isEmpty) return walk;
    this.commit(walk);
    for (const [binding, heights] of walk.heights) {
      this.#heights.set(binding, new Map([...(this.#heights.get(binding) ?? []), ...heights]));
    }
    if (isPlain) this.#checked.add(id);
    return undefined;
  }
}
