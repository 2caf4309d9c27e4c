import { isThenable, untilAborted } from '../../../common/dist/index.js';
import type { Meter } from '../meters.js';
import { observe } from '../results.js';
import { currentSignal } from '../timeout/deadline.js';
import { isSmallPrimitive, Keys } from './keys.js';
import type { Store, Stored } from './stores.js';
import { watchers, Watches, type Watch } from './watched-loads.js';

/** Stands in a store for a result of `undefined`. */
export const UNDEFINED = Symbol('undefined');

export type CacheMeters = Readonly<Record<'hit' | 'miss', Meter>>;

interface Load {
  readonly promise: Promise<unknown>;
  readonly signal: AbortSignal | undefined;
  readonly watch: Watch | undefined;
}

/** The results of one method, for one binding or one instance. */
export class Cache {
  readonly keys: Keys;
  hits = 0;
  misses = 0;
  /** Set once a load has read something that the git memo must hear of at each hit. */
  watches: Watches | undefined;
  /** Loads that are still running. They are kept apart, so that neither bound can evict them. */
  #running: Map<unknown, Load> | undefined;
  #invalidations = 0;
  /** A copy of what the store has for two primitives, which any invalidation drops whole. */
  #pairs: Map<unknown, Map<unknown, Stored>> | undefined;

  constructor(
    readonly store: Store,
    readonly meters: CacheMeters,
  ) {
    this.keys = new Keys(store);
  }

  /** What is stored for two arguments, if they are primitives. Only for a store that never forgets by itself. */
  storedForPair(first: unknown, second: unknown): Stored | undefined {
    const copied = this.#pairs?.get(first)?.get(second);
    if (copied !== undefined && !Object.is(first, -0) && !Object.is(second, -0)) return copied;
    if (!isSmallPrimitive(first) || !isSmallPrimitive(second)) return undefined;

    const stored = this.store.get(this.keys.of([first, second]));
    if (stored === undefined) return undefined;
    const pairs = (this.#pairs ??= new Map<unknown, Map<unknown, Stored>>());
    pairs.set(first, (pairs.get(first) ?? new Map<unknown, Stored>()).set(second, stored));
    return stored;
  }

  call(key: unknown, load: () => unknown): unknown {
    const stored = this.store.get(key);
    const hit = stored === undefined ? this.#join(key, load) : stored;
    if (hit !== undefined) {
      this.hits++;
      this.meters.hit.mark();
      if (stored !== undefined) this.watches?.hit(key);
      return hit === UNDEFINED ? undefined : hit;
    }

    this.misses++;
    this.meters.miss.mark();
    const invalidations = this.#invalidations;
    const watch = watchers.load?.();
    let result: unknown;
    try {
      result = load();
    } catch (error) {
      watch?.leave();
      watch?.end();
      throw error;
    }
    watch?.leave();
    // What the method read before an invalidation is already out of date.
    const isCurrent = invalidations === this.#invalidations;
    if (isThenable(result)) return this.#track(key, result, watch, isCurrent);
    const used = watch?.end();
    if (isCurrent) this.#keep(key, result, currentSignal(), used);
    return result;
  }

  /** Returns how many entries were dropped, running loads included. */
  invalidate(key: unknown): number {
    this.#invalidations++;
    this.#pairs = undefined;
    return Number(this.store.delete(key)) + Number(this.#running?.delete(key) ?? false);
  }

  clear(): number {
    const dropped = this.store.size + (this.#running?.size ?? 0);
    this.#invalidations++;
    this.#running = this.#pairs = this.watches = undefined;
    this.keys.clear();
    this.store.clear();
    return dropped;
  }

  /** What a load gives after its first caller has timed out is no answer for a caller who has not. */
  #join(key: unknown, load: () => unknown): Promise<unknown> | undefined {
    const running = this.#running?.get(key);
    if (!running || running.signal?.aborted) return undefined;
    const { promise, signal, watch } = running;
    watch?.hit();
    const own = currentSignal();
    if (signal === own) return promise;
    const settle = (): unknown => {
      if (!signal?.aborted || own?.aborted) return promise;
      this.hits--;
      return this.call(key, load);
    };
    const joined = promise.then(settle, settle);
    // A caller who cancels stops waiting, and the load goes on for the others.
    return own ? untilAborted(joined, own) : joined;
  }

  #track(key: unknown, result: PromiseLike<unknown>, watch: Watch | undefined, isCurrent: boolean): unknown {
    if (!isCurrent && !watch) return result;
    const signal = currentSignal();
    const finish = (): boolean => this.#running?.get(key)?.promise === promise && this.#running.delete(key);
    const succeed = (): void => {
      const used = watch?.end();
      if (finish()) this.#keep(key, promise, signal, used);
    };
    const promise = observe(result, succeed, () => (watch?.end(), finish()));
    if (isCurrent) (this.#running ??= new Map()).set(key, { promise, signal, watch });
    return promise;
  }

  #keep(key: unknown, result: unknown, signal: AbortSignal | undefined, watch: Watch | undefined): void {
    // A method whose signal was aborted may have given up and returned only part of its answer.
    if (signal?.aborted) return;
    if (this.#pairs && this.store.get(key) !== undefined) this.#pairs = undefined;
    this.store.set(key, result === undefined ? UNDEFINED : result);
    if (watch) this.watches ??= new Watches(this.store);
    this.watches?.set(key, watch);
  }
}
