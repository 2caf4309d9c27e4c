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

  constructor(readonly store: Store) {}

  call(key: unknown, load: () => unknown): unknown {
    const stored = this.store.get(key);
    const hit = stored === undefined ? this.#join(key) : stored;
    if (hit !== undefined) {
      this.hits++;
      return hit === UNDEFINED ? undefined : hit;
    }

    this.misses++;
    const invalidations = this.#invalidations;
    const result = load();
    // What the method read before an invalidation is already out of date.
    if (invalidations !== this.#invalidations) return result;
    if (isThenable(result)) return this.#track(key, result);
    this.#keep(key, result);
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

  /** A load whose first caller has timed out may never end, so a new call does not wait for it. */
  #join(key: unknown): Promise<unknown> | undefined {
    const load = this.#running?.get(key);
    return load?.signal?.aborted ? undefined : load?.promise;
  }

  #track(key: unknown, result: PromiseLike<unknown>): Promise<unknown> {
    const finish = (): boolean => this.#running?.get(key)?.promise === promise && this.#running.delete(key);
    const promise = observe(result, () => finish() && this.#keep(key, promise), finish);
    (this.#running ??= new Map()).set(key, { promise, signal: currentSignal() });
    return promise;
  }

  #keep(key: unknown, result: unknown): void {
    // A method whose signal was aborted may have given up and returned only part of its answer.
    if (!currentSignal()?.aborted) this.store.set(key, result === undefined ? UNDEFINED : result);
  }
}
