// A `@Memoizable` call depends on the files that a `@Memoize` call inside it read, even if that call was a hit. So
// once the git memo is open it watches each load, and is told of the hits on those that read something.
import type { Store } from './stores.js';

/** The git memo's view of one load, from the moment that it is made. It wraps nothing, so recursion goes as deep. */
export interface Watch {
  /** The load's function has returned or thrown. */
  leave(): void;
  /** Returns what to tell of the hits, if the load used anything that they must answer for. */
  end(): Watch | undefined;
  hit(): void;
}

interface Watchers {
  load?: (() => Watch) | undefined;
}

/** Shared through a registered symbol, so that the root import need not know the git memo. */
export const watchers = ((globalThis as Record<symbol, Watchers>)[Symbol.for('chili-di.watchers')] ??= {});

const FIRST_SWEEP_AT = 16;

/** The watches of a store's entries. Those of entries that the store has dropped go each time the table has doubled. */
export class Watches {
  readonly #byKey = new Map<unknown, Watch>();
  #sweepAt = FIRST_SWEEP_AT;

  constructor(private readonly store: Store) {}

  hit(key: unknown): void {
    this.#byKey.get(key)?.hit();
  }

  set(key: unknown, watch: Watch | undefined): void {
    if (!watch) return void this.#byKey.delete(key);
    this.#byKey.set(key, watch);
    if (this.#byKey.size < this.#sweepAt) return;
    for (const each of this.#byKey.keys()) if (!this.store.has(each)) this.#byKey.delete(each);
    this.#sweepAt = Math.max(FIRST_SWEEP_AT, 2 * this.#byKey.size);
  }
}
