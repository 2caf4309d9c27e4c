import type { Meter } from '../meters.js';
import { isThenable, observe } from '../results.js';
import { currentSignal } from '../timeout/deadline.js';
import type { Store } from './stores.js';
import { valueKey } from './value-key.js';

/** Stands in a store for a result of `undefined`. */
export const UNDEFINED = Symbol('undefined');

/** Starts every encoded key, and no string that is its own key. */
const ENCODED = '\0';

/** Whether a lone argument can be its own key. A `Map` would take -0 for 0. */
export function isOwnKey(value: unknown): boolean {
  if (typeof value === 'number') return !Object.is(value, -0);
  return typeof value === 'string' && value.charCodeAt(0) !== 0;
}

export function keyOf(values: readonly unknown[]): unknown {
  if (values.length === 0) return ENCODED;
  return values.length === 1 && isOwnKey(values[0]) ? values[0] : ENCODED + valueKey(values);
}

export type CacheMeters = Readonly<Record<'hit' | 'miss', Meter>>;

interface Load {
  readonly promise: Promise<unknown>;
  readonly signal: AbortSignal | undefined;
}

/** The results of one method, for one binding or one instance. */
export class Cache {
  hits = 0;
  misses = 0;
  /** Loads that are still running. They are kept apart, so that neither bound can evict them. */
  #running: Map<unknown, Load> | undefined;
  #invalidations = 0;

  constructor(
    readonly store: Store,
    readonly meters: CacheMeters,
  ) {}

  call(key: unknown, load: () => unknown): unknown {
    const stored = this.store.get(key);
    const hit = stored === undefined ? this.#join(key, load) : stored;
    if (hit !== undefined) {
      this.hits++;
      this.meters.hit.mark();
      return hit === UNDEFINED ? undefined : hit;
    }

    this.misses++;
    this.meters.miss.mark();
    const invalidations = this.#invalidations;
    const result = load();
    // What the method read before an invalidation is already out of date.
    if (invalidations !== this.#invalidations) return result;
    if (isThenable(result)) return this.#track(key, result);
    this.#keep(key, result, currentSignal());
    return result;
  }

  /** Returns how many entries were dropped, running loads included. */
  invalidate(key: unknown): number {
    this.#invalidations++;
    return Number(this.store.delete(key)) + Number(this.#running?.delete(key) ?? false);
  }

  clear(): number {
    const dropped = this.store.size + (this.#running?.size ?? 0);
    this.#invalidations++;
    this.#running = undefined;
    this.store.clear();
    return dropped;
  }

  /** What a load gives after its first caller has timed out is no answer for a caller who has not. */
  #join(key: unknown, load: () => unknown): Promise<unknown> | undefined {
    const running = this.#running?.get(key);
    if (!running || running.signal?.aborted) return undefined;
    const { promise, signal } = running;
    const own = signal && currentSignal();
    if (signal === own) return promise;
    const settle = (): unknown => (signal?.aborted && !own?.aborted ? this.call(key, load) : promise);
    return promise.then(settle, settle);
  }

  #track(key: unknown, result: PromiseLike<unknown>): Promise<unknown> {
    const signal = currentSignal();
    const finish = (): boolean => this.#running?.get(key)?.promise === promise && this.#running.delete(key);
    const promise = observe(result, () => finish() && this.#keep(key, promise, signal), finish);
    (this.#running ??= new Map()).set(key, { promise, signal });
    return promise;
  }

  #keep(key: unknown, result: unknown, signal: AbortSignal | undefined): void {
    // A method whose signal was aborted may have given up and returned only part of its answer.
    if (!signal?.aborted) this.store.set(key, result === undefined ? UNDEFINED : result);
  }
}
