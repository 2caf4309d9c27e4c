import { hasMethods } from '../../../common/dist/index.js';
import type { Id } from '../keys/dependency.js';
import type { Change, PlanCache, RawBinding, Subscriber } from './internals.js';

type Find = (id: Id, isChained: boolean | undefined) => Iterable<RawBinding>;

/** Hears of what happens in inversify that we have no part in. */
export interface Outside {
  /** A binding has come or gone in a plain container below. */
  onChange(change: Change): void;
  /** A key is about to be planned. `below` is what a plain container that has bindings of its own finds for it. */
  onPlan(id: Id, below: Iterable<RawBinding>): void;
}

/**
 * Takes charge of inversify's cache of plans, and of those of the plain containers below it. inversify patches a new
 * binding into its plans before any `when` has narrowed it, so they are dropped instead.
 */
export class InversifyPlans {
  /** Whether the request that inversify is planning is optional or multiple, which it does not tell a condition. */
  isLenient = false;
  readonly #cache: PlanCache;
  /** Kept here, as inversify holds it weakly. */
  readonly #subscription: Subscriber;
  #hasPlans = false;
  #isDropping = false;

  constructor(
    cache: PlanCache,
    subscriber: Subscriber,
    private readonly outside: Outside,
  ) {
    this.#cache = cache;
    this.#subscription = {
      clearCache: () => this.#isDropping || subscriber.clearCache(),
      invalidateServiceBinding: () => {},
    };
    cache.subscribe(this.#subscription);
    this.#watch(cache);
    cache.invalidateServiceBinding = (change) => subscriber.invalidateServiceBinding(change);
  }

  /** The container's planner took the cache's `get` before we could replace it. Its first change lets us in. */
  watchPlanner({ operations }: Change): void {
    operations.getPlan = this.#cache.get;
  }

  drop(): void {
    if (!this.#hasPlans) return;
    [this.#hasPlans, this.#isDropping] = [false, true];
    this.#cache.clearCache();
    this.#isDropping = false;
  }

  #watch(cache: PlanCache, findAbove: Find = () => []): void {
    const [get, subscribe] = [cache.get.bind(cache), cache.subscribe.bind(cache)];
    let operations: Change['operations'] | undefined;
    // It asks just what the planner is about to, since asking may autobind.
    const find: Find = (id, isChained) =>
      operations
        ? (operations[isChained ? 'getBindingsChained' : 'getBindings'](id) ?? [])
        : findAbove(id, isChained);
    cache.get = (request) => {
      const plan = get(request);
      if (!plan)
        this.outside.onPlan(request.serviceIdentifier, find(request.serviceIdentifier, request.chained));
      this.#hasPlans = true;
      this.isLenient = request.optional || request.isMultiple;
      return plan;
    };
    cache.invalidateServiceBinding = (change) => {
      ({ operations } = change);
      this.outside.onChange(change);
      cache.clearCache();
    };
    cache.subscribe = (child) => {
      if (hasMethods(child, 'get', 'subscribe')) this.#watch(child as PlanCache, find);
      subscribe(child);
    };
  }
}
