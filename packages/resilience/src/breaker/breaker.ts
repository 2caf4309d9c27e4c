// cockatiel's SamplingBreaker does not fit: it trips by a rate per second where Hystrix has a count, on more than the
// threshold where Hystrix has at least, and by the wall clock.
import type { Clock, Meter, Meters } from 'chili-di';
import { RollingWindow } from './rolling-window.js';

/** `half-open` lasts from the end of the sleep until the one probe has its outcome. */
export type BreakerState = 'closed' | 'open' | 'half-open';

/** One circuit breaker. */
export interface Breaker {
  readonly name: string;
  readonly state: BreakerState;
  /** The counted calls in the window, and how many of them failed. */
  readonly window: { readonly calls: number; readonly failures: number };
  /** Opens it until `close()`, with no probes. */
  open(): void;
  /** Closes it and empties its window. */
  close(): void;
}

export interface Thresholds {
  readonly volumeThreshold: number;
  readonly errorPercent: number;
  readonly window: number;
  readonly sleepWindow: number;
}

/** An `ignored` call says nothing of the service's health, and a `withdrawn` one never reached it. */
export type Verdict = 'success' | 'failure' | 'ignored' | 'withdrawn';

export class Circuit implements Breaker {
  readonly #window: RollingWindow;
  readonly #meters: Record<'success' | 'failure' | 'rejected' | 'opened' | 'probe' | 'closed', Meter>;
  /** When a probe may go; `undefined` while closed. */
  #wakesAt: number | undefined;
  #isProbing = false;
  /** Rises at each change of state, so that a call from before it does not count after it. */
  #era = 0;

  constructor(
    readonly name: string,
    private readonly thresholds: Thresholds,
    private readonly clock: Clock,
    meters: Meters,
  ) {
    this.#window = new RollingWindow(thresholds.window);
    const meter = (event: string): Meter => meters.meter('circuit-breaker', name, event);
    this.#meters = {
      success: meter('success'),
      failure: meter('failure'),
      rejected: meter('rejected'),
      opened: meter('opened'),
      probe: meter('probe'),
      closed: meter('closed'),
    };
  }

  get state(): BreakerState {
    if (this.#wakesAt === undefined) return 'closed';
    return this.#isProbing || this.clock.now() >= this.#wakesAt ? 'half-open' : 'open';
  }

  get window(): Breaker['window'] {
    this.#window.advance(this.clock.now());
    return { calls: this.#window.calls, failures: this.#window.failures };
  }

  open(): void {
    this.#become(Infinity);
  }

  close(): void {
    this.#window.clear();
    this.#become(undefined);
  }

  /** Lets a call through and returns the function that takes its verdict, or refuses it with `undefined`. */
  admit(): ((verdict: Verdict) => void) | undefined {
    const { state } = this;
    if (state === 'open' || this.#isProbing) {
      this.#meters.rejected.mark();
      return undefined;
    }
    this.#isProbing = state === 'half-open';
    const era = this.#era;
    if (this.#isProbing) this.#meters.probe.mark();
    return (verdict) => this.#record(verdict, era);
  }

  #record(verdict: Verdict, era: number): void {
    if (verdict === 'success' || verdict === 'failure') this.#meters[verdict].mark();
    if (era !== this.#era) return;
    if (verdict === 'withdrawn') return void (this.#isProbing = false);
    const now = this.clock.now();
    const { volumeThreshold, errorPercent, sleepWindow } = this.thresholds;
    if (this.#isProbing) return verdict === 'success' ? this.close() : this.#become(now + sleepWindow);
    if (verdict === 'ignored') return;

    this.#window.add(now, verdict === 'failure');
    const { calls, failures } = this.#window;
    if (calls >= volumeThreshold && 100 * failures >= errorPercent * calls) this.#become(now + sleepWindow);
  }

  #become(wakesAt: number | undefined): void {
    const isNews = wakesAt !== this.#wakesAt || this.#isProbing;
    this.#wakesAt = wakesAt;
    this.#isProbing = false;
    this.#era++;
    if (isNews) this.#meters[wakesAt === undefined ? 'closed' : 'opened'].mark();
  }
}
