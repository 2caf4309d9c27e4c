import type { Method, RequestContext } from 'chili-di/inject';
import { toMilliseconds, type Clock } from '../time.js';
import { Cache, type CacheMeters } from './cache.js';
import type { MemoizeOptions } from './memoize.js';
import { PerRequest } from './per-request.js';
import { createStore } from './stores.js';

/** What a method's caches need from the injector. */
export interface CacheContext {
  readonly clock: Clock;
  currentRequest(): RequestContext | undefined;
  onCreate(cache: Cache, tags: readonly string[], request: RequestContext | undefined): void;
}

/** The caches of one woven method: one for its binding or one for each instance, and that perhaps for each request. */
export class MemoizedMethod {
  /** Set if every call uses one cache. */
  readonly shared: Cache | undefined;
  readonly #isPerInstance: boolean;
  readonly #byOwner = new WeakMap<object, Cache>();
  readonly #byRequest = new PerRequest(() => new WeakMap<object, Cache>());

  constructor(
    readonly method: Method,
    readonly options: MemoizeOptions,
    private readonly meters: CacheMeters,
    private readonly context: CacheContext,
  ) {
    const { scope } = options;
    // Within one request, objects that vary by the request are alike.
    const isAlike = method.variesBy === 'nothing' || (method.variesBy === 'context' && scope === 'request');
    const differs = method.kind === 'getter' || !isAlike;
    this.#isPerInstance = scope === 'instance' || (scope !== 'binding' && differs);
    this.shared = this.#isPerInstance || scope === 'request' ? undefined : this.cacheOf(this);
  }

  /** `undefined` for a request's cache outside a request. */
  cacheOf(instance: object): Cache | undefined {
    if (this.shared) return this.shared;
    const request = this.options.scope === 'request' ? this.context.currentRequest() : undefined;
    if (this.options.scope === 'request' && !request) return undefined;

    const caches = request ? this.#byRequest.of(request) : this.#byOwner;
    const owner = this.#isPerInstance ? instance : this;
    let cache = caches.get(owner);
    if (!cache) {
      const { size = 0, time, unit, tags = [] } = this.options;
      cache = new Cache(createStore(size, toMilliseconds(time, unit), this.context.clock), this.meters);
      caches.set(owner, cache);
      this.context.onCreate(cache, tags, request);
    }
    return cache;
  }

  keyOf(cache: Cache, instance: object, args: readonly unknown[]): unknown {
    const { key } = this.options;
    const values = key ? [Reflect.apply(key, instance, args)] : args;
    try {
      return cache.keys.of(values);
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
      throw new RangeError(
        `@Memoize on ${this.method.fullName}: an argument cannot be a key. ${cause.message} ` +
          'Use the `key` option to pick what identifies a call.',
        { cause },
      );
    }
  }
}
