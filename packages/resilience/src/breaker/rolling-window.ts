const BUCKETS = 10;

/** Counts calls and failures over the last `lengthMs`, which moves on a tenth at a time. */
export class RollingWindow {
  calls = 0;
  failures = 0;
  readonly #buckets: { number: number; calls: number; failures: number }[] = [];

  constructor(private readonly lengthMs: number) {}

  /** Drops what has left the window, and returns the number of the current bucket. */
  advance(now: number): number {
    const number = Math.floor((now * BUCKETS) / this.lengthMs);
    for (
      let oldest;
      (oldest = this.#buckets[0]) && oldest.number <= number - BUCKETS;
      this.#buckets.shift()
    ) {
      this.calls -= oldest.calls;
      this.failures -= oldest.failures;
    }
    return number;
  }

  add(now: number, isFailure: boolean): void {
    const number = this.advance(now);
    let bucket = this.#buckets.at(-1);
    if (!bucket || bucket.number < number) this.#buckets.push((bucket = { number, calls: 0, failures: 0 }));
    bucket.calls++;
    this.calls++;
    bucket.failures += Number(isFailure);
    this.failures += Number(isFailure);
  }

  clear(): void {
    this.#buckets.length = this.calls = this.failures = 0;
  }
}
