import { Scopes, type Method } from 'chili-di/inject';
import { KIN, type InjectorHooks, type Kin, type OpenedRequest } from '../../../common/dist/index.js';
import type { Meters } from '../meters.js';
import type { Clock } from '../time.js';
import { Cache, type Gate, type Place } from './cache.js';
import type { Evictions } from './evictions.js';
import { Freshness } from './freshness.js';
import { keyOf } from './keys.js';
import type { Load, LoadHost } from './load.js';
import type { MemoizeOptions } from './memoize.js';
import { PerRequest } from './per-request.js';
import { Reporter } from './reporter.js';
import { createStore, type Store } from './stores.js';
import type { Allowance } from './takings.js';
import { digestOf, ReadTarget, trimmed } from './targets.js';
import type { Topic } from './topics.js';
import type { Transaction } from './transactions.js';

/** What a method's caches need from the injector. */
export interface CacheContext {
  readonly clock: Clock;
  readonly evictions: Evictions;
  readonly hooks: InjectorHooks;
  onTagged(cache: Cache, tags: readonly string[], request: OpenedRequest | undefined): void;
}

const KEY_OF_NOTHING = keyOf([undefined]);

type Caches = WeakMap<object, Cache<Load>>;

/** For an object that no binding has made. Its woven methods are its own. */
const ONLY_ONE: object = {};
const ALONE: Kin = {
  scope: Scopes.SINGLETON,
  sole: ONLY_ONE,
  hasDiverged: false,
  of: () => ONLY_ONE,
  looselyOf: () => ONLY_ONE,
};

/** The caches of one woven method: one for each group of objects that are alike, and that perhaps for each request. */
export class MemoizedMethod implements LoadHost {
  readonly freshness: Freshness;
  readonly allowance: Allowance;
  readonly reporter: Reporter;
  readonly isOfRequest: boolean;
  readonly isForRequest: boolean;
  readonly kin: Kin;
  readonly gate: Gate = { quickAt: -2, isShut: false, hasEncodedKeys: false };
  /** Set if all objects may have one cache, which they do for as long as `kin.sole` is set. */
  readonly mayHaveOneCache: boolean;
  /** Where an eviction through one object is heard by the others, unless each has results of its own state. */
  readonly #siblings: Topic | undefined;
  readonly #topics: readonly Topic[];
  readonly #isPerInstance: boolean;
  readonly #byOwner: Caches = new WeakMap();
  readonly #byRequest = new PerRequest<Caches>(() => new WeakMap());
  readonly #byTransaction = new WeakMap<Transaction, PerRequest<Caches>>();
  /** The parts of caches that hold what was loaded outside any request. */
  #outside: Caches | undefined;

  constructor(
    readonly method: Method,
    readonly options: MemoizeOptions,
    meters: Meters,
    readonly context: CacheContext,
  ) {
    const { scope, key, tags = [] } = options;
    const { evictions } = context;
    this.kin = (method as { [KIN]?: Kin })[KIN] ?? ALONE;
    this.freshness = new Freshness(options, context.clock);
    this.reporter = new Reporter(method, meters, context.hooks);
    this.isForRequest = scope === 'request';
    this.isOfRequest = method.variesBy === 'context';

    // Within one request, objects that vary by the request are alike.
    const isAlike = method.variesBy === 'nothing' || (this.isOfRequest && this.isForRequest);
    const isOwnState = scope === 'instance' || (scope !== 'binding' && method.kind === 'getter');
    this.#isPerInstance = isOwnState || (scope !== 'binding' && !isAlike);
    this.mayHaveOneCache = !this.#isPerInstance && !this.isForRequest;
    this.allowance = {
      isVouchedFor: !!key || scope === 'binding' || this.isForRequest,
      own: this.kin.scope === Scopes.REQUEST ? [Scopes.REQUEST, Scopes.SESSION] : [this.kin.scope],
    };

    this.#siblings =
      isOwnState || this.isForRequest ? undefined : evictions.ofMember(method.type, method.key);
    const remote = evictions.doTravel ? [evictions.ofName(method.fullName), evictions.everything] : [];
    this.#topics = this.isForRequest
      ? []
      : [...(this.#siblings ? [this.#siblings] : []), ...tags.map((tag) => evictions.ofTag(tag)), ...remote];
  }

  /** `undefined` for a request's cache outside a request. */
  cacheOf(instance: object): Cache<Load> | undefined {
    const request = this.isForRequest ? this.#openRequest() : undefined;
    if (this.isForRequest && !request) return undefined;
    const caches = request ? this.#byRequest.of(request) : this.#byOwner;
    const owner = this.#ownerOf(instance);
    let cache = caches.get(owner);
    if (!cache) {
      caches.set(owner, (cache = this.#newCache(this.#topics)));
      if (this.options.tags?.length) this.context.onTagged(cache, this.options.tags, request);
    }
    return cache;
  }

  /** A request's cache for the length of a transaction, whose rows may never be committed. The others have none. */
  cacheIn(transaction: Transaction, instance: object): Cache<Load> | undefined {
    const request = this.isForRequest ? this.#openRequest() : undefined;
    if (!request || !this.context.evictions.transactions.holds(transaction)) return undefined;
    const byRequest = this.#byTransaction.get(transaction) ?? new PerRequest<Caches>(() => new WeakMap());
    this.#byTransaction.set(transaction, byRequest);
    return this.#cacheAt(byRequest.of(request), this.#ownerOf(instance), [transaction.topic]);
  }

  partOf(cache: Cache<Load>, request: OpenedRequest | undefined): Cache<Load> | undefined {
    if (request?.isOpen === false) return undefined;
    cache.hasParts = true;
    const parts = request ? this.#byRequest.of(request) : (this.#outside ??= new WeakMap());
    return this.#cacheAt(parts, cache, cache.topics);
  }

  keyOf(cache: Cache, instance: object, args: readonly unknown[]): unknown {
    const values = this.#valuesOf(instance, args);
    try {
      return cache.keys.of(values);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  placeOf(key: unknown, args: readonly unknown[]): Place {
    if (this.options.key ? key === KEY_OF_NOTHING : args.length > 0 && args.at(-1) === undefined)
      return { key, alias: digestOf(keyOf(this.options.key ? [] : trimmed(args))) };
    return { key, alias: this.context.evictions.doTravel && !this.isForRequest ? digestOf(key) : undefined };
  }

  targetOf(instance: object, args: readonly unknown[], isExact: boolean): ReadTarget {
    const values = this.#valuesOf(instance, args);
    try {
      return new ReadTarget(values, isExact, this.context.evictions.doTravel);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Evicts one result or all, for the object and for all others of its class. Returns how many the object has lost. */
  evict(instance: object, target: ReadTarget | undefined): number {
    const { evictions, hooks } = this.context;
    const cache = this.cacheOf(instance);
    const own = cache ? [cache, ...((cache.hasParts && [this.partOf(cache, hooks.request())]) || [])] : [];
    for (const each of own) each?.catchUp();
    const topic = this.#siblings ?? cache?.own;
    const method = this.method.fullName;
    const travels = evictions.doTravel && !this.isForRequest;
    const eviction = travels && target?.isPortable ? { method, digest: target.digest } : { method };
    evictions.evict(topic ? [topic] : [], target, travels ? eviction : undefined);
    return own.reduce((dropped, each) => dropped + (each?.catchUp() ?? 0), 0);
  }

  newStore(): Store {
    return createStore(this.options.size ?? 0, this.freshness.keptMs, this.context.clock);
  }

  #ownerOf(instance: object): object {
    if (this.#isPerInstance) return instance;
    return this.options.scope === 'binding' ? this.kin.looselyOf(instance) : this.kin.of(instance);
  }

  #openRequest(): OpenedRequest | undefined {
    const request = this.context.hooks.request();
    return request?.isOpen ? request : undefined;
  }

  #cacheAt(caches: Caches, owner: object, topics: readonly Topic[]): Cache<Load> {
    let cache = caches.get(owner);
    if (!cache) caches.set(owner, (cache = this.#newCache(topics)));
    return cache;
  }

  #newCache(topics: readonly Topic[]): Cache<Load> {
    return new Cache(this.newStore(), this.context.evictions.timeline, topics);
  }

  #valuesOf(instance: object, args: readonly unknown[]): readonly unknown[] {
    const { key } = this.options;
    return key ? [Reflect.apply(key, instance, args)] : args;
  }

  #explain(cause: unknown): unknown {
    if (!(cause instanceof RangeError)) return cause;
    return new RangeError(
      `@Memoize on ${this.method.fullName}: an argument cannot be a key. ${cause.message} ` +
        'Use the `key` option to pick what identifies a call.',
      { cause },
    );
  }
}
