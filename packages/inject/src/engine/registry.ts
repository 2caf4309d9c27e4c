import type { BindingConstraints, BindingIdentifier, BindToFluentSyntax, Container } from 'inversify';
import { describeSource, type Source } from '../errors/source.js';
import type { Points } from '../injection/points.js';
import { describeKey, type Id } from '../keys/dependency.js';
import type { AbstractClass, Name } from '../keys/key.js';
import type { Declaration } from '../modules/declaration.js';
import { internalsOf, type Internals, type PlanSubscriber, type RawBinding } from './internals.js';

/** How a binding makes its value. */
export interface Recipe {
  /** For messages: the class or method that makes the value, if there is one to name. */
  readonly label?: string | undefined;
  /** Set if the recipe constructs this class. */
  readonly constructs?: AbstractClass;
  /** What must exist before the value does. */
  readonly points: Points;
  /** Set if an instance has members to inject. That happens afterwards, so they may form a cycle. */
  readonly laterPoints?: Points;
  readonly problems?: readonly string[];
  /** Set if requests are passed on to this identifier. */
  readonly alias?: Id;
  /** Set if the class has a `@preDestroy` method. */
  readonly destroysItself?: boolean;
  /** Does the weaving, so that its faults show before the first lookup. */
  prepare?(): void;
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

  readonly #internals: Internals;
  readonly #bindings = new Map<number, Binding>();
  #adding: Binding | undefined;

  constructor(container: Container) {
    this.#internals = internalsOf(container);
    this.#internals.planResultCacheService.subscribe(this);
  }

  clearCache(): void {
    this.hasPlans = false;
    this.version++;
  }

  invalidateServiceBinding({ binding, kind }: { binding: RawBinding; kind: string }): void {
    const adding = this.#adding;
    if (adding && adding.number === undefined) this.#bindings.set((adding.number = binding.id), adding);
    else if (kind === 'bindingRemoved' && !this.hasSnapshots) this.#bindings.delete(binding.id);
    if (!adding || adding.source) this.version++;
  }

  add<Fluent>(binding: Binding, syntax: BindToFluentSyntax<unknown>): Fluent {
    // inversify patches a new binding into its cached plans before any `when` has narrowed it.
    if (binding.source && this.hasPlans) this.#internals.planResultCacheService.clearCache();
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

  /** Those of them that a module or a `bind` call declared. */
  explicit(id: Id): RawBinding[] {
    return this.under(id).filter((raw) => !this.of(raw) || this.of(raw)?.source);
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
}
