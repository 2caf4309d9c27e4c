import { hasMethods } from '../../../common/dist/index.js';
import type { Change, PlanCache, Subscriber } from './internals.js';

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
    /** Hears of each binding that comes or goes in a plain container below. */
    private readonly onChangeBelow: (change: Change) => void,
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

  #watch(cache: PlanCache): void {
    const [get, subscribe] = [cache.get.bind(cache), cache.subscribe.bind(cache)];
    cache.get = (request) => {
      this.#hasPlans = true;
      this.isLenient = request.optional || request.isMultiple;
      return get(request);
    };
    cache.invalidateServiceBinding = (change) => (this.onChangeBelow(change), cache.clearCache());
    cache.subscribe = (child) => {
      if (hasMethods(child, 'get', 'subscribe')) this.#watch(child as PlanCache);
      subscribe(child);
    };
  }
}
