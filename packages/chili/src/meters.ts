import { channel, type Channel } from 'node:diagnostics_channel';
import { annotate, Singleton } from 'chili-di/inject';

/** What is published on the channel `chili-di:<interceptor>`. */
export interface InterceptorEvent {
  readonly interceptor: string;
  /** As `Class.method`, or the name of a breaker or bulkhead. */
  readonly method: string;
  readonly event: string;
  /** Present where there is one. Arguments and results are never published. */
  readonly error?: unknown;
  readonly [detail: string]: unknown;
}

/** How often one event has happened. */
export interface EventCount {
  readonly interceptor: string;
  readonly method: string;
  readonly event: string;
  readonly count: number;
}

/** Counts one kind of event, and publishes it if anyone listens. */
export interface Meter {
  mark(details?: object): void;
}

/** A count that is kept elsewhere, by code for which even `mark` is too slow. */
export interface Tally {
  count: number;
}

const orphaned = new FinalizationRegistry<() => void>((takeOver) => takeOver());

export class Counter implements Meter {
  readonly channel: Channel;
  #count = 0;
  #tallies: Set<Tally> | undefined;

  constructor(readonly labels: Omit<EventCount, 'count'>) {
    this.channel = channel(`chili-di:${labels.interceptor}`);
  }

  get count(): number {
    return [...(this.#tallies ?? [])].reduce((sum, { count }) => sum + count, this.#count);
  }

  mark(details?: object): void {
    this.#count++;
    if (this.channel.hasSubscribers) this.channel.publish({ ...details, ...this.labels });
  }

  /** A tally that `owner` may raise in place of `mark`, while the channel has no subscribers. */
  tallyFor(owner: object): Tally {
    const tally = { count: 0 };
    (this.#tallies ??= new Set()).add(tally);
    orphaned.register(owner, this.#takeOver.bind(this, tally));
    return tally;
  }

  #takeOver(tally: Tally): void {
    this.#tallies?.delete(tally);
    this.#count += tally.count;
  }
}

/** The counters of one injector's interceptors. Get it with `injector.getInstance(Meters)`. */
export class Meters {
  readonly #counters = new Map<string, Counter>();

  // These are fields and not methods, so that an interceptor bound to every method does not catch them.

  /** The meter of one event. Take it when weaving, and `mark` it at each call. */
  readonly meter = (interceptor: string, method: string, event: string): Meter => {
    const key = JSON.stringify([interceptor, method, event]);
    const counter = this.#counters.get(key) ?? new Counter({ interceptor, method, event });
    this.#counters.set(key, counter);
    return counter;
  };

  /** Every event that has happened, and how often. */
  readonly read = (): EventCount[] =>
    [...this.#counters.values()]
      .filter(({ count }) => count > 0)
      .map(({ labels, count }) => ({ ...labels, count }));
}
annotate(Meters, Singleton);
