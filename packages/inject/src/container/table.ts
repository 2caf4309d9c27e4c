import { Container, type BindingIdentifier } from 'inversify';
import { activity, noteLookup } from '../../../common/dist/index.js';
import {
  isExplicit,
  isPlainRequest,
  nearestBindings,
  type Attached,
  type Binding,
  type Constraints,
  type Environment,
  type Request,
  type Settings,
} from '../graph/binding.js';
import { Step } from '../graph/step.js';
import { Scopes } from '../injection/scope.js';
import { isLenient, type Dependency, type Id } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { AttachedContainers } from './attached.js';
import { adaptCondition } from './conditions.js';
import { internalsOf, isAskedByIsBound, isStandIn } from './internals.js';
import type { BindingService, Change, Internals, RawBinding, Subscriber } from './internals.js';
import { watchOutsideBinding } from './outside-bindings.js';
import { InversifyPlans } from './plan-cache.js';

interface Entry {
  readonly number: number;
  identifier?: BindingIdentifier | undefined;
}

/** Whether a binding that was made for a lookup would answer this request, were it the only one. */
function fits(
  { name, origin, recipe, environment }: Binding,
  request: Constraints,
  isAbsenceAnswer: boolean,
): boolean {
  if (origin === 'autobind' && environment.lineage.length === 1) return true;
  if (name === undefined ? !isPlainRequest(request) : request.name !== name) return false;
  if (!isAbsenceAnswer) return true;
  // Whether an optional key has a value must not depend on what else has been looked up.
  if (recipe.kind !== 'bridge') return origin !== 'just in time';
  return recipe.environment.matching(new Step({ ...recipe.dependency, optional: true })).length > 0;
}

/**
 * The bindings of one container, as the graph reads them. inversify stays the authority on which of them exist, so
 * `unbind`, `unload` and snapshots need no help.
 */
export class BindingTable implements Environment, Subscriber {
  readonly lineage: readonly BindingTable[];
  /** Told of each class that a plain container above or below is about to construct. */
  onOutsideClass: ((type: AbstractClass) => void) | undefined;
  readonly #attached = new AttachedContainers();
  readonly #privates: BindingTable[] = [];
  readonly #internals: Internals;
  readonly #plans: InversifyPlans;
  /** By inversify's number. Our helpers, which no lookup of the user's can reach, are `null`. */
  #bindings = new Map<number, Binding | null>();
  /** The same, as each of the container's snapshots has them. */
  readonly #snapshots: Map<number, Binding | null>[] = [];
  #pruneAt = 0;
  readonly #entries = new WeakMap<Binding, Entry>();
  readonly #foreign: Binding;
  /** The keys that open descendants bind, and how many do. */
  readonly #hidden = new Map<Id, number>();
  #service: BindingService;
  #onMissing: ((id: Id) => void) | undefined;
  #adding: Binding | null | undefined;
  #changes = 0;
  #refreshedAt = 0;
  /** Set if a cache or an object may hold what was looked up here since the last change. */
  #isReliedOn = false;
  #isClosed = false;
  #hasParentContainer = false;
  #hasPlugins = false;

  constructor(
    private readonly container: Container,
    readonly settings: Settings,
    private readonly parent: BindingTable | undefined,
    /** Set for a private module, whose changes its parent sees through the exposed keys. */
    private readonly isPrivate: boolean,
  ) {
    this.lineage = [this, ...(parent?.lineage ?? [])];
    if (parent && isPrivate) parent.#privates.push(this);
    this.#internals = internalsOf(container);
    this.#service = this.#internals.bindingService;
    this.#plans = new InversifyPlans(this.#internals.planResultCacheService, this, {
      onChange: (change) => this.#noteOutside(change),
      onPlan: (id, below) => this.#meetOutside(id, below),
    });
    const recipe = { kind: 'dynamic', points: [], factory: () => undefined } as const;
    this.#foreign = {
      id: '',
      name: undefined,
      recipe,
      scope: Scopes.NO_SCOPE,
      environment: this,
      origin: 'parent container',
    };
  }

  get family(): BindingTable[] {
    return [this, ...this.#privates.flatMap((table) => table.family)];
  }

  /** The tables that a lookup made here can lead to. */
  get reach(): Set<BindingTable> {
    return new Set(this.lineage.flatMap(({ family }) => family));
  }

  /** Rises whenever a plan made here might no longer hold. */
  get version(): number {
    return this.parent ? this.#changes + this.parent.version : this.#changes;
  }

  bindings(): Binding[] {
    return [...this.#bindings.values()].filter(
      (binding): binding is Binding => !!binding && !!this.raw(binding),
    );
  }

  matching(request: Request): Binding[] {
    const { id, chained } = request.dependency;
    const raws = chained ? [...this.#service.getChained(id)] : this.#under(id);
    const only = raws[0];
    // The usual case, spared the arrays of the other.
    if (only && raws.length === 1)
      return only.isSatisfiedBy(request) ? [this.#of(only) ?? this.#foreign] : [];
    return raws.filter((raw) => raw.isSatisfiedBy(request)).map((raw) => this.#of(raw) ?? this.#foreign);
  }

  explicit(id: Id): Binding[] {
    return this.#under(id)
      .flatMap((raw) => this.#of(raw) ?? [])
      .filter(isExplicit);
  }

  /** Whether the binding answers to that key and name, whoever asks. */
  alwaysAnswers(binding: Binding, { id, name }: Dependency): boolean {
    const request = new Step({ id, name });
    return !!this.raw(binding)?.isSatisfiedBy(request) && !request.isContextual;
  }

  hides(id: Id): boolean {
    return this.#hidden.has(id);
  }

  isExtended(binding: Binding): boolean {
    return this.#hasParentContainer || this.#hasPlugins || this.isActivated(binding);
  }

  isActivated({ id, hasActivation }: Binding): boolean {
    return !!hasActivation || this.#internals.activationService.get(id) !== undefined;
  }

  attach(container: Attached): void {
    this.#attached.add(container);
    this.noteChange();
  }

  attachedFor(request: Constraints): Attached | undefined {
    return this.#attached.for(request) ?? this.parent?.attachedFor(request);
  }

  has(id: Id): boolean {
    return this.#service.get(id) !== undefined;
  }

  /** inversify's side of the binding, or `undefined` if it has been unbound. */
  raw(binding: Binding): RawBinding | undefined {
    const entry = this.#entries.get(binding);
    return entry && this.#service.getById(entry.number)?.[0];
  }

  identifierOf(binding: Binding): BindingIdentifier | undefined {
    return this.#entries.get(binding)?.identifier;
  }

  /** Notes that what `bind` gives to inversify stands for the binding. */
  add<Fluent extends { getIdentifier(): BindingIdentifier } | void>(
    binding: Binding | null,
    bind: () => Fluent,
  ): Fluent {
    const outer = this.#adding;
    this.#adding = binding;
    try {
      const fluent = bind();
      const entry = binding && this.#entries.get(binding);
      if (entry) entry.identifier = fluent?.getIdentifier();
      return fluent;
    } finally {
      this.#adding = outer;
    }
  }

  /** Takes a binding away without deactivating it. */
  remove(binding: Binding): void {
    const entry = this.#entries.get(binding);
    if (!entry) return;
    this.#service.removeById(entry.number);
    this.#bindings.delete(entry.number);
    this.#plans.drop();
  }

  /** Catches up with the ancestors, which may have bound or unbound a key that is imported from them. */
  refresh(): void {
    if (!this.parent || this.#refreshedAt === this.version) return;
    this.#refreshedAt = this.version;
    this.#plans.drop();
    for (const binding of this.bindings()) {
      const { origin, recipe } = binding;
      if (origin !== 'import' || recipe.kind !== 'bridge') continue;
      if (nearestBindings(recipe.environment, new Step(recipe.dependency)).length === 0) this.remove(binding);
    }
  }

  /** The condition of a binding that was made for a lookup. It steps aside for any that is bound later. */
  answers(binding: Binding, request: Constraints): boolean {
    if (this.#attached.isAsking) return false;
    // A key of an attached container comes from there, even if its class was bound here just in time before.
    const isAttached =
      binding.origin !== 'built-in' && binding.origin !== 'import' && !!this.attachedFor(request);
    if (isAttached !== (binding.origin === 'attached')) return false;
    const isProbe = isAskedByIsBound(request);
    if (isProbe && binding.origin !== 'autobind' && !isAttached && !this.settings.required.has(binding.id))
      return false;
    const isAbsenceAnswer =
      request instanceof Step ? isLenient(request.dependency) : !isProbe && this.#plans.isLenient;
    if (!fits(binding, request, isAbsenceAnswer)) return false;
    let first: Binding | undefined;
    for (const raw of this.#under(binding.id)) {
      const other = this.#of(raw);
      if (other && isExplicit(other) && raw.isSatisfiedBy(request)) return false;
      const isRival = other && !isExplicit(other) && (other.origin === 'attached') === isAttached;
      if (isRival && fits(other, request, isAbsenceAnswer)) first ??= other;
    }
    return first === binding;
  }

  /** Keeps the ancestors from binding this table's keys just in time. Returns the function that lets them again. */
  hideKeys(): () => void {
    const ancestors = this.lineage.slice(1);
    const bindings = ancestors.length > 0 ? this.bindings().filter(({ name }) => name === undefined) : [];
    const count = (change: number): void => {
      for (const hidden of ancestors.map((ancestor) => ancestor.#hidden)) {
        for (const { id } of bindings) {
          const total = (hidden.get(id) ?? 0) + change;
          if (total > 0) hidden.set(id, total);
          else hidden.delete(id);
        }
      }
    };
    count(1);
    return () => count(-1);
  }

  /** Has `bind` called where inversify would autobind with no check of ours before it, as for a plain child. */
  onMissing(bind: (id: Id) => void): void {
    this.#onMissing = bind;
    // The planner holds on to the service's methods, and takes them anew only after a restore.
    Container.prototype.snapshot.call(this.container);
    this.container.restore();
  }

  /** From now on, others may act on any binding. */
  extend(by: 'a parent container' | 'a plugin'): void {
    if (by === 'a plugin') this.#hasPlugins = true;
    else this.#hasParentContainer = true;
    this.noteChange();
  }

  noteSnapshot(): void {
    this.#snapshots.push(new Map(this.#bindings));
  }

  noteRestore(): void {
    this.#bindings = this.#snapshots.pop() ?? this.#bindings;
  }

  /** It matters only while a cache is loading, or an object whose provenance is wanted is being built. */
  noteLookup(): void {
    if (activity.watching === 0) return;
    for (const table of this.lineage) table.#isReliedOn = true;
    noteLookup();
  }

  /** Closing unbinds the singletons, which outdates nothing. */
  noteClosed(): void {
    this.#isClosed = true;
  }

  /** `isByUser` is false if every lookup that has succeeded would still give the same. */
  noteChange(isByUser = true): void {
    this.#changes++;
    this.#plans.drop();
    if (isByUser && this.#isReliedOn && !this.#isClosed) {
      this.#isReliedOn = false;
      activity.revision++;
    }
    if (this.isPrivate) this.parent?.noteChange(isByUser && !this.#isClosed);
  }

  /** inversify calls this after `unload`, `unbindAll` and `restore`, and does not say which bindings went. */
  clearCache(): void {
    this.#takeService();
    this.noteChange();
    if (this.#bindings.size < this.#pruneAt) return;
    for (const number of this.#bindings.keys())
      if (!this.#service.getById(number)) this.#bindings.delete(number);
    this.#pruneAt = this.#bindings.size * 1.25;
  }

  /** inversify calls this for each binding that comes or goes, here or in a parent container. */
  invalidateServiceBinding(change: Change): void {
    const [adding, number] = [this.#adding, change.binding.id];
    if (adding === undefined) {
      if (change.kind === 'bindingRemoved') this.#bindings.delete(number);
      this.#noteOutside(change);
      return this.noteChange();
    }
    this.#plans.watchPlanner(change);
    this.#bindings.set(number, adding);
    if (!adding) return;
    this.#entries.set(adding, { number });
    // The others answer only requests that would have failed, or would have made them.
    if (isExplicit(adding) || (adding.origin === 'autobind' && !this.settings.autobind))
      this.noteChange(isExplicit(adding));
  }

  /** inversify keeps a singleton's rejected promise for good. This makes the next lookup try again. */
  forgetRejections(): void {
    for (const raw of this.bindings().map((binding) => this.raw(binding) as RawBinding)) {
      const { cache } = raw;
      if (!(cache?.value instanceof Promise)) continue;
      cache.value.catch(() => {
        if (raw.cache === cache) raw.cache = { isRight: false, value: undefined };
      });
    }
  }

  #noteOutside({ kind, binding }: Change): void {
    if (kind === 'bindingAdded' && this.settings.weaver.isComparing) watchOutsideBinding(binding);
  }

  #meetOutside(id: Id, below: Iterable<RawBinding>): void {
    const above = this.#hasParentContainer ? this.#under(id) : [];
    for (const raw of above) if (this.#of(raw) === this.#foreign) adaptCondition(raw, this);
    for (const { implementationType: type } of [...below, ...above])
      if (type && !isStandIn(type)) this.onOutsideClass?.(type);
  }

  #takeService(): void {
    const [service, bind] = [this.#internals.bindingService, this.#onMissing];
    if (!bind) return void (this.#service = service);
    if (Object.hasOwn(service, 'get')) return;
    const { get, getChained, getById, removeById } = service;
    const plain = (this.#service = {
      get: get.bind(service),
      getChained: getChained.bind(service),
      getById: getById.bind(service),
      removeById: removeById.bind(service),
    });
    service.get = (id) => plain.get(id) ?? (bind(id), plain.get(id));
    if (!this.#hasParentContainer) service.getChained = (id) => (service.get(id), plain.getChained(id));
  }

  #under(id: Id): readonly RawBinding[] {
    return this.#service.get(id) ?? [];
  }

  #of({ id }: RawBinding): Binding | null {
    const binding = this.#bindings.get(id);
    return binding === undefined ? this.#foreign : binding;
  }
}
