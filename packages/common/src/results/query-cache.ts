import { afterPatience, type QuerySlot } from './query-slot.js';

/**
 * What a cache needs for a method that returns queries. It has watched the query being built, and could not watch that
 * again without calling the method twice. So its attempt is not withdrawn while the query is merely left for later, unless
 * another call may be waiting for that very attempt. A query whose attempt is withdrawn runs past the cache.
 */
export class QueryCache {
  readonly #parked = new Set<QuerySlot>();
  /** Calls that are awaited, and have no answer yet. Those with no query of their own have joined another. */
  readonly #unanswered = new Set<QuerySlot>();
  readonly #forgotten = new FinalizationRegistry<QuerySlot>((slot) => this.release(slot));

  /** `keyOf` gives something that changes when the call's arguments or its key do. */
  constructor(private readonly keyOf: (self: object, args: unknown[]) => unknown) {}

  /** Arguments that are too large for a key count as unchanged. */
  stampOf(self: object, args: unknown[]): unknown {
    try {
      return this.keyOf(self, args);
    } catch {
      return undefined;
    }
  }

  /** Keeps the attempt for as long as `standIn` may yet be awaited. */
  park(slot: QuerySlot, standIn: object): void {
    if (!slot.isHolding || [...this.#unanswered].some(({ query }) => !query)) return slot.withdraw();
    this.#parked.add(slot);
    this.#forgotten.register(standIn, slot);
  }

  release(slot: QuerySlot): void {
    this.#parked.delete(slot);
    slot.withdraw();
  }

  /** Told of each call that is awaited. */
  expect(slot: QuerySlot, answer: PromiseLike<unknown>): void {
    this.#parked.delete(slot);
    if (slot.query) return;
    const forget = (): void => void this.#unanswered.delete(slot);
    this.#unanswered.add(slot);
    answer.then(forget, forget);
    afterPatience(() => {
      if (this.#unanswered.has(slot) && !slot.query) for (const each of this.#parked) this.release(each);
    });
  }
}
