import { toMilliseconds, type Clock } from '../time.js';
import type { MemoizeOptions } from './memoize.js';

const LONGEST_PAUSE_MS = 30_000;

/** A result of a method with `refreshAfter` or `staleIfError`. */
export class Aging {
  /** Until then its source, which has failed, is left alone. */
  pausedUntil = -Infinity;

  constructor(
    readonly result: unknown,
    readonly arrivedAt: number,
  ) {}
}

/** A method's time limits, in milliseconds. Those that it does not have are infinite. */
export class Freshness {
  /** How long the store keeps a result, or 0 for no bound. */
  readonly keptMs: number;
  readonly isAging: boolean;
  readonly #expiry: number;
  readonly #refresh: number;
  readonly #pause: number;

  constructor(
    { time, refreshAfter, staleIfError, unit }: MemoizeOptions,
    private readonly clock: Clock,
  ) {
    const stale = toMilliseconds(staleIfError, unit);
    this.#expiry = toMilliseconds(time, unit) || Infinity;
    this.#refresh = toMilliseconds(refreshAfter, unit) || Infinity;
    this.#pause = Math.min(Math.min(this.#expiry, this.#refresh, stale || Infinity) / 2, LONGEST_PAUSE_MS);
    this.keptMs = toMilliseconds(time, unit) + stale;
    this.isAging = !!refreshAfter || !!staleIfError;
  }

  /** When a load that starts now counts as hung, and is no longer waited for. */
  patience(): number {
    const limit = this.#expiry === Infinity ? this.#refresh : this.#expiry;
    return limit === Infinity ? limit : this.clock.now() + limit;
  }

  isPast(time: number): boolean {
    return time !== Infinity && this.clock.now() >= time;
  }

  stamp(result: unknown): unknown {
    return this.isAging ? new Aging(result, this.clock.now()) : result;
  }

  /** `stale` is expired, but answers for a source that has just failed. */
  stateOf({ arrivedAt, pausedUntil }: Aging): 'fresh' | 'due' | 'stale' | 'expired' {
    const now = this.clock.now();
    if (now >= arrivedAt + this.#expiry) return now < pausedUntil ? 'stale' : 'expired';
    return now >= arrivedAt + this.#refresh && now >= pausedUntil ? 'due' : 'fresh';
  }

  pause(aging: Aging): void {
    aging.pausedUntil = this.clock.now() + this.#pause;
  }
}
