/** The loads that are running for one key of a cache. There are several if one has hung, or has lost its caller. */
export class Slot<Load> {
  /** The one to join. */
  latest: Load | undefined;
  running = 0;
  started = 0;
  /** The number of the last one whose result was kept. */
  kept = 0;
}

/** What a claim needs of its cache. */
interface Slots<Load> {
  readonly running: Map<unknown, Slot<Load>> | undefined;
  catchUp(): unknown;
}

/** A running load's right to store its result. An eviction takes it away, and so does a result from a later load. */
export class Claim<Load> {
  readonly #number: number;

  constructor(
    private readonly cache: Slots<Load>,
    private readonly key: unknown,
    private readonly slot: Slot<Load>,
    load: Load,
  ) {
    slot.latest = load;
    slot.running++;
    this.#number = ++slot.started;
  }

  isValid(): boolean {
    this.cache.catchUp();
    return this.#isInCache() && this.#number > this.slot.kept;
  }

  /** Returns itself if it was still valid. */
  release(): this | undefined {
    const isValid = this.isValid();
    if (this.#number === this.slot.started) this.slot.latest = undefined;
    if (--this.slot.running === 0) this.#vacate();
    return isValid ? this : undefined;
  }

  /** Its result has been kept, which those of earlier loads must not replace. */
  supersede(): void {
    this.slot.kept = this.#number;
    if (this.#number === this.slot.started) this.#vacate();
  }

  #isInCache(): boolean {
    return this.cache.running?.get(this.key) === this.slot;
  }

  #vacate(): void {
    if (this.#isInCache()) this.cache.running?.delete(this.key);
  }
}
