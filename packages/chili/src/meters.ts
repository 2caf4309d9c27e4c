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

class Counter implements Meter {
  count = 0;
  readonly #channel: Channel;

  constructor(readonly labels: Omit<EventCount, 'count'>) {
    this.#channel = channel(`chili-di:${labels.interceptor}`);
  }

  mark(details?: object): void {
    this.count++;
    if (this.#channel.hasSubscribers) this.#channel.publish({ ...details, ...this.labels });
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
