import type { Injector, OptionCheck, Session } from 'chili-di/inject';
import { callback } from '../../common/dist/index.js';

/** How requests find their sessions. */
export interface SessionOptions<Args extends unknown[]> {
  /** The id of the request's session, which your app has verified; or nothing if it has none. */
  id(...args: Args): string | null | undefined;
  /** How many sessions are kept. Beyond it the least recently used ends. The default is 10,000. */
  readonly max?: number;
  /** A session ends when it has had no request for this long. The default is 30 minutes. */
  readonly idleMs?: number;
}

const positive: OptionCheck = {
  expected: 'a finite number, 1 or more',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 1,
};

export const SESSION_CHECKS: Record<keyof SessionOptions<[]>, OptionCheck> = {
  id: callback,
  max: positive,
  idleMs: positive,
};

/** Ids come from clients, so this bounds the memory that the kept ones take. */
const MAX_ID_LENGTH = 1024;
const LONGEST_SWEEP_MS = 60_000;

interface Entry {
  readonly session: Session;
  requests: number;
  usedAt: number;
}

/** A session, and the function to call when the request is done with it. */
interface SessionLease {
  readonly session: Session;
  release(): void;
}

/** The sessions of one server. One that ends while requests use it is disposed of after the last of them. */
export class Sessions {
  /** The least recently used first. */
  readonly #entries = new Map<string, Entry>();
  readonly #max: number;
  readonly #idleMs: number;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly injector: Injector,
    { max = 10_000, idleMs = 30 * 60_000 }: Omit<SessionOptions<never>, 'id'>,
    private readonly warn: (error: unknown) => void,
  ) {
    this.#max = max;
    this.#idleMs = idleMs;
  }

  acquire(id: unknown): SessionLease | undefined {
    if (id !== undefined && id !== null && typeof id !== 'string') {
      throw new TypeError(`session.id must return a string or nothing, at once. It returned a ${typeof id}.`);
    }
    if (!id || id.length > MAX_ID_LENGTH) return undefined;

    if (this.#isIdle(this.#entries.get(id))) this.end(id);
    const entry = this.#entries.get(id) ?? { session: this.injector.openSession(), requests: 0, usedAt: 0 };
    entry.requests++;
    this.#touch(id, entry);
    if (this.#entries.size > this.#max) this.end(this.#entries.keys().next().value as string);
    this.#timer ??= setInterval(() => this.#sweep(), Math.min(this.#idleMs, LONGEST_SWEEP_MS)).unref();

    const release = (): void => {
      entry.requests--;
      if (this.#entries.get(id) === entry) this.#touch(id, entry);
      else this.#closeIfUnused(entry);
    };
    return { session: entry.session, release };
  }

  end(id: string): void {
    const entry = this.#entries.get(id);
    this.#entries.delete(id);
    if (entry) this.#closeIfUnused(entry);
  }

  #touch(id: string, entry: Entry): void {
    entry.usedAt = performance.now();
    this.#entries.delete(id);
    this.#entries.set(id, entry);
  }

  #isIdle(entry: Entry | undefined): boolean {
    return entry?.requests === 0 && performance.now() - entry.usedAt >= this.#idleMs;
  }

  #closeIfUnused({ session, requests }: Entry): void {
    if (requests === 0) session.close().catch(this.warn);
  }

  #sweep(): void {
    for (const [id, entry] of this.#entries) if (this.#isIdle(entry)) this.end(id);
    if (this.#entries.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
