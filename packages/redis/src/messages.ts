import type { ChiliOptions } from 'chili-di';

export type Invalidation = NonNullable<ChiliOptions['invalidation']>;
export type Listener = Parameters<Invalidation['link']>[0];
export type Eviction = Parameters<Listener['evict']>[0];

/** What one replica tells the others. With no list, they are to forget everything. */
export interface Message {
  readonly from: string;
  readonly evictions?: readonly Eviction[] | undefined;
}

function isEviction(value: unknown): value is Eviction {
  const { tag, method, digest = '' } = Object(value) as Record<string, unknown>;
  return tag === undefined
    ? typeof method === 'string' && typeof digest === 'string'
    : typeof tag === 'string';
}

/** What cannot be read, as from a later release, may have been any eviction. */
export function parse(text: string): Message {
  try {
    const { from, evictions } = JSON.parse(text) as Record<string, unknown>;
    return {
      from: String(from),
      evictions: Array.isArray(evictions) && evictions.every(isEviction) ? evictions : undefined,
    };
  } catch {
    return { from: '' };
  }
}

/** Past this many, results are evicted by their method, and past this many methods and tags, all at once. */
const MOST_WAITING = 10_000;
const MOST_IN_A_MESSAGE = 1000;

/** The evictions that have yet to be sent, each once. */
export class Outbox {
  #waiting = new Map<string, Eviction>();
  #isOverflowing = false;

  get isEmpty(): boolean {
    return this.#waiting.size === 0 && !this.#isOverflowing;
  }

  /** `undefined` stands for everything. */
  add(evictions: readonly Eviction[] | undefined): void {
    this.#isOverflowing ||= !evictions;
    if (this.#isOverflowing) return this.#waiting.clear();
    for (const eviction of evictions ?? []) this.#waiting.set(JSON.stringify(eviction), eviction);
    if (this.#waiting.size <= MOST_WAITING) return;
    const whole = [...this.#waiting.values()].map((each) =>
      'method' in each ? { method: each.method } : each,
    );
    this.#waiting = new Map(whole.map((each) => [JSON.stringify(each), each]));
    if (this.#waiting.size > MOST_WAITING / 2) this.add(undefined);
  }

  take(): Eviction[] | undefined {
    if (this.#isOverflowing) return void (this.#isOverflowing = false);
    const taken: Eviction[] = [];
    for (const [text, eviction] of this.#waiting) {
      this.#waiting.delete(text);
      if (taken.push(eviction) === MOST_IN_A_MESSAGE) break;
    }
    return taken;
  }
}
