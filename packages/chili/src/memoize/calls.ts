import { Scopes, withCleanUp, type MethodFunction } from 'chili-di/inject';
import { activity, isQuery, isThenable, noteTake, type OpenedRequest } from '../../../common/dist/index.js';
import { withoutSignal } from '../timeout/deadline.js';
import { UNDEFINED, type Cache } from './cache.js';
import { signalsOf, withoutSignals } from './callers.js';
import type { Aging } from './freshness.js';
import { inherit, Load, type Company, type Occasion } from './load.js';
import type { MemoizedMethod } from './memoized-method.js';
import { Queries } from './queries.js';
import { Takings } from './takings.js';

const UNCACHED = Symbol('uncached');

/** Answers the calls of one memoized method: from a cache, from a load that is running, or by starting one. */
export class Calls {
  /** Stands in the chain of interceptors. */
  readonly answer = this.#answerer((instance, args) =>
    this.#queries ? this.#queries.answer(instance, args) : this.#begin(instance, args, 'anyone'),
  );
  /** Set once the method has returned a query. */
  #queries: Queries | undefined;

  /** `reload` is for a reload, which no caller takes part in. */
  constructor(
    private readonly memoized: MemoizedMethod,
    private readonly next: MethodFunction,
    private readonly reload?: Calls,
  ) {}

  /**
   * `begin` gives the answer, or else a load to run, or `UNCACHED`. All else is done before and after the method runs,
   * so that a recursive one has only this small frame on the stack at each level.
   */
  #answerer(begin: (instance: object, args: unknown[]) => unknown): MethodFunction {
    // oxlint-disable-next-line typescript/no-this-alias -- The function has a `this` of its own.
    const calls = this;
    return function (...args) {
      const step = begin(this, args);
      if (!Load.is(step)) return step === UNCACHED ? calls.next.apply(this, args) : step;
      let result: unknown;
      try {
        result = step.takings.canHide ? calls.#runVouchedFor(step, this, args) : calls.next.apply(this, args);
      } catch (error) {
        return calls.#threw(step, error);
      }
      return calls.#returned(step, result, this);
    };
  }

  #begin(instance: object, args: unknown[], company: Company): unknown {
    const { memoized } = this;
    const { evictions, hooks } = memoized.context;
    const transaction = evictions.transactions.current();
    const cache = transaction ? memoized.cacheIn(transaction, instance) : memoized.cacheOf(instance);
    if (!cache) return UNCACHED;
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
    return this.#start({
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
    const again = (next: Company): unknown =>
      this.#answerer(() => this.#begin(instance, args, next)).apply(instance, args);
    return [own, shared]
      .find((load) => load?.mayBeJoinedBy(caller))
      ?.join(caller, (next) => (cache.hits--, again(next)));
  }

  #start(occasion: Occasion): Load {
    const load = new Load(this.memoized, occasion);
    load.takings.enter();
    return load;
  }

  #threw(load: Load, error: unknown): unknown {
    const { cache, place } = load.occasion;
    load.takings.leave();
    // A plain method, or a breaker around it, may throw where an async one would reject.
    if (this.memoized.freshness.isAging && cache.store.has(place.key))
      return load.promised(Promise.reject(error));
    load.threw();
    throw error;
  }

  #returned(load: Load, result: unknown, instance: object): unknown {
    const { freshness, method } = this.memoized;
    if (isQuery(result)) {
      this.#queries ??= new Queries(
        this.memoized,
        this.next,
        (attempt) => new Calls(this.memoized, attempt, this).answer,
      );
      return this.#queries.adopt(result, instance, load);
    }
    load.takings.leave();
    if (isThenable(result)) return load.promised(result);
    if (!freshness.isAging) return (load.returned(result), result);
    load.threw();
    throw new TypeError(
      `@Memoize on ${method.fullName}: \`refreshAfter\` and \`staleIfError\` are for async methods, and this ` +
        'one has returned no promise. Make it async, or use `time` alone.',
    );
  }

  /** If a sync timeout cut such a load off and left it open, it would hide what its caller takes next. */
  #runVouchedFor({ takings }: Load, instance: object, args: unknown[]): unknown {
    let hasEnded = false;
    const work = (): unknown => {
      try {
        return this.next.apply(instance, args);
      } finally {
        hasEnded = true;
      }
    };
    return withCleanUp(work, () => hasEnded || (takings.leave(), takings.close()));
  }

  #reload(cache: Cache<Load>, key: unknown, instance: object, given: unknown[]): void {
    const { memoized } = this;
    const caller = { request: undefined, signals: [] };
    if (cache.running?.get(key)?.latest?.mayBeJoinedBy(caller)) return;
    const [place, args] = [memoized.placeOf(key, given), withoutSignals(given)];
    const occasion = { cache, place, request: undefined, args, company: 'anyone', isReload: true } as const;
    const calls = this.reload ?? this;
    const reload = async (): Promise<unknown> =>
      calls.#answerer(() => calls.#start(occasion)).apply(instance, args);
    memoized.reporter.reloadStarted();
    // Its failure has been published.
    memoized.context.hooks
      .outsideRequests(() => withoutSignal(() => Takings.detached(reload)))
      .catch(() => {});
  }
}
