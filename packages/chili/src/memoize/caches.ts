import type { Method } from 'chili-di/inject';
import type { OpenedRequest } from '../../../common/dist/index.js';
import type { Meters } from '../meters.js';
import type { Cache } from './cache.js';
import { knownTags, type MemoizeOptions } from './memoize.js';
import { MemoizedMethod, type CacheContext } from './memoized-method.js';
import { PerRequest } from './per-request.js';

/** The counts of one `@Memoize` cache. */
export interface CacheStats {
  readonly requests: number;
  /** Calls that did not run the method, those that joined a running load included. */
  readonly hits: number;
  readonly misses: number;
  /** How many results are kept now. */
  readonly size: number;
}

/** Inspects and clears the `@Memoize` caches of an injector. Get it with `injector.getInstance(Caches)`. */
export abstract class Caches {
  /** Drops the result for `args`, or all the method's results. Returns how many it dropped. */
  abstract invalidate(object: object, method: string | symbol, args?: readonly unknown[]): number;

  /** Drops the results of every method with this tag. Returns how many it dropped. */
  abstract invalidateTag(tag: string): number;

  abstract stats(object: object, method: string | symbol): CacheStats;

  /**
   * What a transaction helper wraps itself in. Inside, memoized calls neither read nor fill shared caches. Evictions
   * apply at once, and again when the outermost `work` has settled; only then do they go to other replicas.
   * @example caches.transaction(() => database.transaction(proceed));
   */
  transaction<T>(work: () => T): T {
    return work();
  }
}

export class CacheRegistry extends Caches {
  readonly #methods = new WeakMap<object, Map<string | symbol, MemoizedMethod>>();
  /** Only for counting what is dropped. They are held weakly, so that an instance's cache goes with the instance. */
  readonly #tagged = new Map<string, Set<WeakRef<Cache>>>();
  readonly #untag = new FinalizationRegistry<() => void>((untag) => untag());
  readonly #taggedInRequest = new PerRequest<[readonly string[], Cache][]>(() => []);
  readonly #context: CacheContext;

  constructor(context: Omit<CacheContext, 'onTagged'>) {
    super();
    this.#context = { ...context, onTagged: (...args) => this.#tag(...args) };
  }

  register(method: Method, options: MemoizeOptions, meters: Meters): MemoizedMethod {
    this.#context.evictions.meters = meters;
    const memoized = new MemoizedMethod(method, options, meters, this.#context);
    const methods = this.#methods.get(method.host) ?? new Map<string | symbol, MemoizedMethod>();
    this.#methods.set(method.host, methods.set(method.key, memoized));
    return memoized;
  }

  invalidate(object: object, method: string | symbol, args?: readonly unknown[]): number {
    const memoized = this.find(object, method);
    if (args !== undefined && !Array.isArray(args))
      throw new TypeError(`invalidate() takes the call's arguments as an array, as in [id].`);
    const dropped = memoized.evict(object, args && memoized.targetOf(object, args, true));
    this.#context.evictions.publish(memoized.method.fullName, 'invalidated');
    return dropped;
  }

  invalidateTag(tag: string): number {
    const shared = Array.from(this.#tagged.get(tag) ?? [], (reference) => reference.deref());
    const caches = [...shared, ...this.#inRequest(tag)];
    for (const cache of caches) cache?.catchUp();
    this.evictTag(tag);
    // A counter is kept for good, and tags may be made up as the program goes.
    if (caches.length > 0) this.#context.evictions.publish(tag, 'invalidated');
    return caches.reduce((dropped, cache) => dropped + (cache?.catchUp() ?? 0), 0);
  }

  /** The same, with no count, and so in a time that does not grow with the number of caches. */
  evictTag(tag: string): void {
    const topics = this.#inRequest(tag).map(({ own }) => own);
    this.#context.evictions.evictTag(tag, topics);
  }

  /** For the tags of an `@Evict`. Where evictions travel, the cache may be in another service. */
  lintTags({ fullName }: Method, tags: readonly string[]): void {
    const { evictions, hooks } = this.#context;
    for (const tag of evictions.doTravel ? [] : tags.filter((each) => !knownTags.has(each)))
      hooks.lint(
        fullName,
        `@Evict on ${fullName} clears the tag ${JSON.stringify(tag)}, which no @Memoize has.\n` +
          'Remedy: check its spelling, or import the class that has it before this one is built.',
      );
  }

  stats(object: object, method: string | symbol): CacheStats {
    const cache = this.find(object, method).cacheOf(object);
    cache?.catchUp();
    const { misses = 0, store } = cache ?? {};
    const hits = (cache?.hits ?? 0) + (cache?.tally?.count ?? 0);
    return { requests: hits + misses, hits, misses, size: store?.size ?? 0 };
  }

  override transaction<T>(work: () => T): T {
    if (typeof work !== 'function')
      throw new TypeError('caches.transaction() takes a function, which starts the transaction and ends it.');
    return this.#context.evictions.transactions.run(work);
  }

  find(object: object, method: string | symbol): MemoizedMethod {
    for (let host: object | null = Object(object) as object; host; host = Reflect.getPrototypeOf(host)) {
      const memoized = this.#methods.get(host)?.get(method);
      if (memoized) return memoized;
    }
    const name = `${(Object(object) as object).constructor?.name ?? 'Object'}.${String(method)}`;
    throw new TypeError(
      `${name} has no cache here. Check that it has @Memoize, and that this injector made or intercepted the object.`,
    );
  }

  #inRequest(tag: string): Cache[] {
    const request = this.#context.hooks.request();
    const caches = request ? this.#taggedInRequest.of(request) : [];
    return caches.filter(([tags]) => tags.includes(tag)).map(([, cache]) => cache);
  }

  #tag(cache: Cache, tags: readonly string[], request: OpenedRequest | undefined): void {
    if (request) return void this.#taggedInRequest.of(request).push([tags, cache]);
    for (const tag of tags) {
      const references = this.#tagged.get(tag) ?? new Set();
      const reference = new WeakRef(cache);
      this.#tagged.set(tag, references.add(reference));
      this.#untag.register(cache, references.delete.bind(references, reference));
    }
  }
}
