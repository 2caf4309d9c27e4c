/** A fixed number of permits, and a bounded line for them. */
export class Permits {
  #free: number;
  /** In order of arrival. */
  readonly #waiting = new Set<() => void>();

  constructor(
    readonly name: string,
    limit: number,
    private readonly queue: number,
  ) {
    this.#free = limit;
  }

  tryTake(): boolean {
    if (this.#free === 0) return false;
    this.#free--;
    return true;
  }

  /** Resolves when the caller holds a permit; `undefined` if the line is full. An abort leaves the line at once. */
  enqueue(signal: AbortSignal | undefined): Promise<void> | undefined {
    if (this.#waiting.size >= this.queue) return undefined;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const leave = (): void => {
        this.#waiting.delete(enter);
        reject(signal?.reason);
      };
      const enter = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      this.#waiting.add(enter);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  /** The permit passes straight to the first in line, so that a newcomer cannot take it. */
  release(): void {
    const [first] = this.#waiting;
    if (first) {
      this.#waiting.delete(first);
      first();
    } else this.#free++;
  }
}
