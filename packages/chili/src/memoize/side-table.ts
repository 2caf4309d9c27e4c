const FIRST_SWEEP_AT = 16;

/** Facts about a store's entries. Those of entries that have gone are dropped each time the table has doubled. */
export class SideTable<Key, Fact> {
  readonly #facts = new Map<Key, Fact>();
  #sweepAt = FIRST_SWEEP_AT;

  constructor(private readonly isLive: (key: Key, fact: Fact) => boolean) {}

  get(key: Key): Fact | undefined {
    return this.#facts.get(key);
  }

  set(key: Key, fact: Fact | undefined): void {
    if (fact === undefined) return void this.#facts.delete(key);
    this.#facts.set(key, fact);
    if (this.#facts.size < this.#sweepAt) return;
    for (const [each, known] of this.#facts) if (!this.isLive(each, known)) this.#facts.delete(each);
    this.#sweepAt = Math.max(FIRST_SWEEP_AT, 2 * this.#facts.size);
  }
}
