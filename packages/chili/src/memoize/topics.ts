// An eviction does not visit the caches that it concerns, of which there may be one for each child container or request.
// It is written down under a topic, and each cache catches up before it next answers. So nothing holds on to a cache.

/** The arguments of one read. From another replica there is only their digest. */
export interface Target {
  readonly key?: unknown;
  /** Of the arguments without any `undefined` at their end, which an eviction reaches too unless it `isExact`. */
  readonly digest: string;
  readonly isExact?: boolean;
}

/** A cache that has missed more evictions of single results than this is cleared. */
const REMEMBERED = 1024;

/** Numbers the evictions of one injector. */
export class Timeline {
  now = 0;
  /** The same, but -1 while a transaction is open. A cache that has seen this much may answer with no other check. */
  quick = 0;
  #transactions = 0;

  tick(): number {
    this.now++;
    this.countTransactions(0);
    return this.now;
  }

  /** Returns how many are open. */
  countTransactions(change: number): number {
    this.#transactions += change;
    this.quick = this.#transactions > 0 ? -1 : this.now;
    return this.#transactions;
  }
}

/** The evictions from one group of caches, such as those of a method or of a tag. */
export class Topic {
  #clearedAt = 0;
  #latest: { readonly at: number; readonly target: Target }[] | undefined;

  constructor(private readonly timeline: Timeline) {}

  /** With no target, of every result. */
  evict(target?: Target): void {
    const at = this.timeline.tick();
    if (!target) return void ([this.#clearedAt, this.#latest] = [at, undefined]);
    const latest = (this.#latest ??= []);
    if (latest.push({ at, target }) === 2 * REMEMBERED)
      this.#clearedAt = latest.splice(0, REMEMBERED).at(-1)?.at ?? at;
  }

  /** What has been evicted after that time. */
  since(time: number): readonly Target[] | 'everything' {
    if (this.#clearedAt > time) return 'everything';
    const latest = this.#latest;
    return latest?.slice(latest.findLastIndex(({ at }) => at <= time) + 1).map(({ target }) => target) ?? [];
  }
}
