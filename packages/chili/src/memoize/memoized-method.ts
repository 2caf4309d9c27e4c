import type { Method } from 'chili-di/inject';
import { toMilliseconds, type Clock } from '../time.js';
import { Cache, keyOf } from './cache.js';
import type { MemoizeOptions } from './memoize.js';
import { createStore } from './stores.js';

/** The caches of one woven method: one for its binding, or one for each instance. */
export class MemoizedMethod {
  /** Set if the instances of the binding share one cache. */
  readonly shared: Cache | undefined;
  readonly #byInstance = new WeakMap<object, Cache>();

  constructor(
    readonly method: Method,
    readonly options: MemoizeOptions,
    private readonly onCreate: (cache: Cache) => void,
    private readonly clock: Clock,
  ) {
    const { scope = method.kind === 'getter' ? 'instance' : 'binding' } = options;
    this.shared = scope === 'binding' ? this.#create() : undefined;
  }

  cacheOf(instance: object): Cache {
    let cache = this.shared ?? this.#byInstance.get(instance);
    if (!cache) this.#byInstance.set(instance, (cache = this.#create()));
    return cache;
  }

  keyOf(instance: object, args: readonly unknown[]): unknown {
    const { key } = this.options;
    const values = key ? [Reflect.apply(key, instance, args)] : args;
    try {
      return keyOf(values);
    } catch (cause) {
      if (!(cause instanceof RangeError)) throw cause;
      throw new RangeError(
        `@Memoize on ${this.method.className}.${this.method.name}: an argument cannot be a key. ${cause.message} ` +
          'Use the `key` option to pick what identifies a call.',
        { cause },
      );
    }
  }

  #create(): Cache {
    const { size = 0, time, unit } = this.options;
    const cache = new Cache(createStore(size, toMilliseconds(time, unit), this.clock));
    this.onCreate(cache);
    return cache;
  }
}
