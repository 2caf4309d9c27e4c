import { types } from 'node:util';
import { Scopes, withCleanUp, type MethodFunction } from 'chili-di/inject';
import { activity, isThenable, noteTake, type OpenedRequest } from '../../../common/dist/index.js';
import { withoutSignal } from '../timeout/deadline.js';
import { UNDEFINED, type Cache } from './cache.js';
import { signalsOf, withoutSignals } from './callers.js';
import type { Aging } from './freshness.js';
import { inherit, Load, type Company, type Occasion } from './load.js';
import type { MemoizedMethod } from './memoized-method.js';
import { Takings } from './takings.js';

/** Answers the calls of one memoized method: from a cache, from a load that is running, or by starting one. */
export class Calls {
  constructor(
    private readonly memoized: MemoizedMethod,
    private readonly next: MethodFunction,
  ) {}

  answer(instance: object, args: unknown[], company: Company): unknown {
    const { memoized } = this;
    const { evictions, hooks } = memoized.context;
    const transaction = evictions.transactions.current();
    const cache = transaction ? memoized.cacheIn(transaction, instance) : memoized.cacheOf(instance);
    if (!cache) return this.next.apply(instance, args);
    if (memoized.isForRequest && activity.watching > 0) noteTake(Scopes.REQUEST, hooks.request());

    let key: unknown;
    try {
      key = memoized.keyOf(cache, instance, args);
    } catch (error) {
      if (memoized.method.isAsync) return Promise.reject(error);
      throw error;
    }
    const stored = this.#find(cache, cache, key, instance, args);
    if (stored !== undefined) return this.#hit(cache, stored);

    const request = hooks.request();
    const part = cache.hasParts ? memoized.partOf(cache, request) : undefined;
    const found = part && this.#find(cache, part, key, instance, args);
    if (found !== undefined) return this.#hit(cache, found);
    const joined = this.#join(cache, part, key, request, instance, args, company);
    if (joined) return this.#hit(cache, joined);

    cache.misses++;
    memoized.reporter.miss.mark();
    return this.#load(instance, {
      cache,
      place: memoized.placeOf(key, args),
      request,
      args,
      company,
      isReload: false,
    });
  }

  #hit(cache: Cache, stored: unknown): unknown {
    cache.hits++;
    this.memoized.reporter.hit.mark();
    return stored === UNDEFINED ? undefined : stored;
  }

  /** `holder` is the cache itself, or its part for the caller's request. */
  #find(cache: Cache<Load>, holder: Cache<Load>, key: unknown, instance: object, args: unknown[]): unknown {
    const { freshness, reporter, context } = this.memoized;
    holder.catchUp();
    let stored: unknown = holder.store.get(key);
    if (stored === undefined) return undefined;
    if (freshness.isAging) {
      const state = freshness.stateOf(stored as Aging);
      if (state === 'expired' || (state === 'due' && holder !== cache)) return undefined;
      if (state === 'stale') reporter.stale();
      if (state === 'due') this.#reload(cache, key, instance, args);
      stored = (stored as Aging).result;
    }
    holder.watches?.get(key)?.hit();
    if (activity.watching > 0) {
      const isPart = holder !== cache;
      inherit(holder.revision !== undefined, isPart, isPart ? context.hooks.request() : undefined);
    }
    return stored;
  }

  #join(
    cache: Cache<Load>,
    part: Cache<Load> | undefined,
    key: unknown,
    request: OpenedRequest | undefined,
    instance: object,
    args: unknown[],
    company: Company,
  ): Promise<unknown> | undefined {
    const own = company === 'caller' ? undefined : part?.running?.get(key)?.latest;
    const shared = company === 'anyone' ? cache.running?.get(key)?.latest : undefined;
    if (!own && !shared) return undefined;
    const caller = { request, signals: signalsOf(args) };
    return [own, shared]
      .find((load) => load?.mayBeJoinedBy(caller))
      ?.join(caller, (next) => (cache.hits--, this.answer(instance, args, next)));
  }

  #load(instance: object, occasion: Occasion): unknown {
    const { memoized } = this;
    const load = new Load(memoized, occasion);
    let result: unknown;
    try {
      result = load.takings.isFollowed
        ? this.#follow(load.takings, instance, occasion.args)
        : this.next.apply(instance, occasion.args as unknown[]);
    } catch (error) {
      // A plain method, or a breaker around it, may throw where an async one would reject.
      if (memoized.freshness.isAging && occasion.cache.store.has(occasion.place.key))
        return load.promised(Promise.reject(error));
      load.threw();
      throw error;
    }
    if (isThenable(result)) return load.promised(result);
    if (!memoized.freshness.isAging) return (load.returned(result), result);
    load.threw();
    throw new TypeError(
      `@Memoize on ${memoized.method.fullName}: \`refreshAfter\` and \`staleIfError\` are for async methods, and this ` +
        'one has returned no promise. Make it async, or use `time` alone.',
    );
  }

  #follow(takings: Takings, instance: object, args: readonly unknown[]): unknown {
    let hasReturned = false;
    const work = (): unknown => {
      const result = this.next.apply(instance, args as unknown[]);
      hasReturned = true;
      // A lazy thenable starts its work in `then`, which must be followed too.
      return isThenable(result) && !types.isPromise(result) ? Promise.resolve(result) : result;
    };
    // If a sync timeout cut it off and left it open, it would hide what its caller takes next.
    return takings.allowance.isVouchedFor
      ? withCleanUp(
          () => takings.run(work),
          () => hasReturned || takings.close(),
        )
      : takings.run(work);
  }

  #reload(cache: Cache<Load>, key: unknown, instance: object, given: unknown[]): void {
    const { memoized } = this;
    const caller = { request: undefined, signals: [] };
    if (cache.running?.get(key)?.latest?.mayBeJoinedBy(caller)) return;
    const [place, args] = [memoized.placeOf(key, given), withoutSignals(given)];
    const occasion = { cache, place, request: undefined, args, company: 'anyone', isReload: true } as const;
    const reload = async (): Promise<unknown> => this.#load(instance, occasion);
    memoized.reporter.reloadStarted();
    // Its failure has been published.
    memoized.context.hooks
      .outsideRequests(() => withoutSignal(() => Takings.detached(reload)))
      .catch(() => {});
  }
}
