import type { BindingConstraints, BindingIdentifier, BindToFluentSyntax, Container } from 'inversify';
import { describeSource, type Source } from '../errors/source.js';
import type { Step } from '../graph/step.js';
import type { Points } from '../injection/points.js';
import type { Variance } from '../interception/method.js';
import { describeKey, type Dependency, type Id } from '../keys/dependency.js';
import type { AbstractClass, Name } from '../keys/key.js';
import type { Declaration } from '../modules/declaration.js';
import type { Scope } from '../scopes/scope.js';
import type { Engine } from './engine.js';
import type { Provision } from './provisions.js';
import { internalsOf, type Internals, type PlanSubscriber, type RawBinding } from './internals.js';

/** How a binding makes its value. */
export interface Recipe {
  /** For messages: the class or method that makes the value, if there is one to name. */
  readonly label?: string | undefined;
  /** Set if the recipe constructs this class. */
  readonly constructs?: AbstractClass;
  /** What must exist before the value does. */
  readonly points: Points;
  /** The members of `injects`. They are injected afterwards, so they may form a cycle. */
  readonly laterPoints?: Points;
  readonly problems?: readonly string[];
  /** Set if requests are passed on to this identifier. */
  readonly alias?: Id;
  /** Set if requests are passed on to another engine. An import is one that was made just in time, to an ancestor. */
  readonly bridge?: { readonly engine: Engine; readonly dependency: Dependency };
  readonly isImport?: boolean;
  /** Set for what every injector supplies. */
  readonly isBuiltIn?: boolean;
  /** Absent where inversify's syntax, or its decorator as `hasInversifyScope` says, gives the scope. */
  readonly scope?: Scope;
  readonly hasInversifyScope?: boolean;
  /** Set if the value is known to come at once, given its dependencies. */
  readonly isSync?: boolean;
  readonly origin?: Provision['origin'];
  /** The class whose methods it weaves. */
  readonly weaves?: AbstractClass;
  /** An object made elsewhere, whose members are injected at creation. */
  readonly injects?: object | undefined;
  /** The names of the class's `@preDestroy` methods. */
  readonly destroyers?: readonly (string | symbol)[];
  /** Does the weaving, so that its faults show before the first lookup. */
  prepare?(binding: Binding): void;
  /** Gives the recipe to inversify, and returns what inversify returned. */
  bindTo(syntax: BindToFluentSyntax<unknown>, binding: Binding): unknown;
}

/** What we know about one of inversify's bindings. */
export interface Binding {
  readonly id: Id;
  readonly recipe: Recipe;
  /** Absent for a just-in-time binding. */
  readonly source?: Source;
  /** Present if a chili-di module declared it. */
  readonly declaration?: Declaration;
  name?: Name | number | undefined;
  /** Any other `when…` call that was made on it: the method's name, then its arguments. */
  condition?: readonly unknown[];
  /** Set if it was made under inversify's `autobind`, and so answers to any name. */
  readonly isAutobound?: boolean;
  /** Set if inversify's `in…Scope()` has overruled the class's annotation. */
  isRescoped?: boolean;
  /** Set once the graph check has seen that its value belongs to a request or the like, or holds one that does. */
  isContextBound?: boolean;
  /** Set once the graph check has seen that what it is built from depends on who asks for it. */
  isPathBound?: boolean;
  /** Set once its value has come as a promise. */
  isAsync?: boolean;
  /** Rises with the time at which a value was last made. */
  builtAt?: number;
  number?: number;
  identifier?: BindingIdentifier | undefined;
}

export function describeBinding(binding: Binding): string {
  const key = describeKey(binding);
  const { label = key } = binding.recipe;
  const where = binding.source ? `at ${describeSource(binding.source)}` : 'just in time';
  return `${key}, bound ${label === key ? '' : `to ${label} `}${where}`;
}

export function varianceOf({ isPathBound, isContextBound }: Binding): Variance {
  if (isPathBound) return 'arguments';
  return isContextBound ? 'context' : 'nothing';
}

export function isPlainRequest({ name, tags }: BindingConstraints): boolean {
  return name === undefined && tags.size === 0;
}

/**
 * Our notes on the bindings that inversify holds. inversify stays the authority on which of them exist, so
 * `unbind`, `unload` and snapshots need no help.
 */
export class Registry implements PlanSubscriber {
  /** Rises whenever a lookup that was checked before might now go differently. */
  version = 0;
  /** Once a snapshot exists, a removed binding may come back. */
  hasSnapshots = false;
  /** Set by lookups, which leave plans in inversify's cache. */
  hasPlans = false;
  /** Identifiers that a plan may hold a request for, which a just-in-time binding must not be patched into. */
  readonly asked = new Set<Id>();
  /** For a private module: the registry that sees its exposed keys, and so must hear of its changes. */
  exposesTo: Registry | undefined;

  readonly #internals: Internals;
  readonly #bindings = new Map<number, Binding>();
  /** The second bindings that scoped recipes make, under secret names. */
  readonly #backs = new Set<number>();
  #adding: Binding | undefined;
  #isQuiet = false;

  constructor(container: Container) {
    this.#internals = internalsOf(container);
    this.#internals.planResultCacheService.subscribe(this);
  }

  clearCache(): void {
    this.hasPlans = false;
    this.#noteChange();
  }

  invalidateServiceBinding({ binding, kind }: { binding: RawBinding; kind: string }): void {
    const adding = this.#adding;
    if (adding && adding.number === undefined) this.#bindings.set((adding.number = binding.id), adding);
    else if (adding) this.#backs.add(binding.id);
    else if (kind === 'bindingRemoved' && !this.hasSnapshots) this.#bindings.delete(binding.id);
    if (!this.#isQuiet && (!adding || adding.source)) this.#noteChange();
  }

  add<Fluent>(binding: Binding, syntax: BindToFluentSyntax<unknown>): Fluent {
    // inversify patches a new binding into its cached plans before any `when` has narrowed it.
    if (this.hasPlans && (binding.source || this.asked.has(binding.id)))
      this.#internals.planResultCacheService.clearCache();
    this.#adding = binding;
    try {
      const fluent = binding.recipe.bindTo(syntax, binding) as
        { getIdentifier(): BindingIdentifier } | undefined;
      binding.identifier = fluent?.getIdentifier();
      return fluent as Fluent;
    } finally {
      this.#adding = undefined;
    }
  }

  /** Binds something that no lookup of the user's can reach. */
  quietly(bind: () => void): void {
    this.#isQuiet = true;
    bind();
    this.#isQuiet = false;
  }

  has(id: Id): boolean {
    return this.#internals.bindingService.get(id) !== undefined;
  }

  /** The bindings that answer a request; `undefined` stands for one of a parent container. */
  matching(step: Step): (Binding | undefined)[] {
    const { id, chained } = step.dependency;
    return this.under(id, chained)
      .filter((raw) => raw.isSatisfiedBy(step))
      .map((raw) => this.of(raw));
  }

  /** Takes a binding away without deactivating it. */
  remove(binding: Binding): void {
    if (binding.number === undefined) return;
    this.#internals.bindingService.removeById(binding.number);
    this.#bindings.delete(binding.number);
    if (this.hasPlans) this.#internals.planResultCacheService.clearCache();
  }

  /** inversify's side of the binding, or `undefined` if it has been unbound. */
  raw({ number }: Binding): RawBinding | undefined {
    const [raw] = (number === undefined ? undefined : this.#internals.bindingService.getById(number)) ?? [];
    return raw;
  }

  /** `undefined` for a binding of a parent container. */
  of(raw: RawBinding): Binding | undefined {
    return this.#bindings.get(raw.id);
  }

  all(): Binding[] {
    return [...this.#bindings.values()].filter((binding) => this.raw(binding));
  }

  /** The bindings of an identifier, whatever their names and conditions. */
  under(id: Id, chained = false): RawBinding[] {
    const { bindingService } = this.#internals;
    return [...(chained ? bindingService.getChained(id) : (bindingService.get(id) ?? []))];
  }

  /** Those that a module or a `bind` call declared. */
  explicit(id: Id): RawBinding[] {
    return this.under(id).filter((raw) => (this.of(raw) ? this.of(raw)?.source : !this.#backs.has(raw.id)));
  }

  /** inversify keeps a singleton's rejected promise for good. This makes the next lookup try again. */
  forgetRejections(): void {
    for (const binding of this.#bindings.values()) {
      const raw = this.raw(binding);
      const cache = raw?.cache;
      if (!raw || !(cache?.value instanceof Promise)) continue;
      cache.value.catch(() => {
        if (raw.cache === cache) raw.cache = { isRight: false, value: undefined };
      });
    }
  }

  #noteChange(): void {
    this.version++;
    if (this.exposesTo) this.exposesTo.#noteChange();
  }
}
