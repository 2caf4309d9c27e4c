import type { Method, RequestContext } from 'chili-di/inject';
import type { Clock } from '../time.js';
import type { Cache, CacheMeters } from './cache.js';
import type { MemoizeOptions } from './memoize.js';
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
}

export class CacheRegistry extends Caches {
  readonly #methods = new WeakMap<object, Map<string | symbol, MemoizedMethod>>();
  /** Held weakly, so that an instance's cache goes with the instance. */
  readonly #tagged = new Map<string, Set<WeakRef<Cache>>>();
  readonly #untag = new FinalizationRegistry<() => void>((untag) => untag());
  readonly #taggedInRequest = new PerRequest<[readonly string[], Cache][]>(() => []);
  readonly #context: CacheContext;

  constructor(clock: Clock, currentRequest: () => RequestContext | undefined) {
    super();
    this.#context = { clock, currentRequest, onCreate: (...args) => this.#tag(...args) };
  }

  register(method: Method, options: MemoizeOptions, meters: CacheMeters): MemoizedMethod {
    const memoized = new MemoizedMethod(method, options, meters, this.#context);
    const methods = this.#methods.get(method.host) ?? new Map<string | symbol, MemoizedMethod>();
    this.#methods.set(method.host, methods.set(method.key, memoized));
    return memoized;
  }

  invalidate(object: object, method: string | symbol, args?: readonly unknown[]): number {
    const memoized = this.#find(object, method);
    const cache = memoized.cacheOf(object);
    if (args === undefined) return cache?.clear() ?? 0;
    if (!Array.isArray(args)) {
      throw new TypeError(`invalidate() takes the call's arguments as an array, as in [id].`);
    }
    return cache?.invalidate(memoized.keyOf(cache, object, args)) ?? 0;
  }

  invalidateTag(tag: string): number {
    let dropped = 0;
    for (const reference of this.#tagged.get(tag) ?? []) dropped += reference.deref()?.clear() ?? 0;
    const request = this.#context.currentRequest();
    for (const [tags, cache] of request ? this.#taggedInRequest.of(request) : []) {
      if (tags.includes(tag)) dropped += cache.clear();
    }
    return dropped;
  }

  stats(object: object, method: string | symbol): CacheStats {
    const { hits = 0, misses = 0, store } = this.#find(object, method).cacheOf(object) ?? {};
    return { requests: hits + misses, hits, misses, size: store?.size ?? 0 };
  }

  #tag(cache: Cache, tags: readonly string[], request: RequestContext | undefined): void {
    if (request && tags.length > 0) {
      this.#taggedInRequest.of(request).push([tags, cache]);
      return;
    }
    for (const tag of tags) {
      const references = this.#tagged.get(tag) ?? new Set();
      const reference = new WeakRef(cache);
      this.#tagged.set(tag, references.add(reference));
      this.#untag.register(cache, references.delete.bind(references, reference));
    }
  }

  #find(object: object, method: string | symbol): MemoizedMethod {
    for (let host: object | null = Object(object) as object; host; host = Reflect.getPrototypeOf(host)) {
      const memoized = this.#methods.get(host)?.get(method);
      if (memoized) return memoized;
    }
    const name = `${(Object(object) as object).constructor?.name ?? 'Object'}.${String(method)}`;
    throw new TypeError(
      `${name} has no cache here. Check that it has @Memoize, and that this injector made or intercepted the object.`,
    );
  }
}
