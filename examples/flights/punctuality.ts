import { from, op } from 'arquero';
import { Inject } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { Average } from './average.js';
import type { Flight } from './flight.js';
import { LateAfterMinutes } from './keys.js';

/** It is loaded from the cache as an instance, with its methods. */
export class CarrierRecord {
  constructor(
    readonly carrier: string,
    readonly flights: number,
    readonly lateFlights: number,
    readonly typicalDelay: number,
  ) {}

  lateShare(): number {
    return this.lateFlights / this.flights;
  }
}

@Inject(LateAfterMinutes, Average)
export class Punctuality {
  readonly #lateAfterMinutes: number;

  constructor(
    lateAfterMinutes: number,
    private readonly average: Average,
  ) {
    this.#lateAfterMinutes = lateAfterMinutes;
  }

  @Memoizable
  byCarrier(flights: Flight[]): CarrierRecord[] {
    const groups = from(flights)
      .groupby('carrier')
      .rollup({ delays: op.array_agg('delayMinutes') })
      .orderby('carrier')
      .objects() as { carrier: string; delays: number[] }[];
    return groups.map(({ carrier, delays }) => {
      const late = delays.filter((delay) => this.isLate(delay));
      return new CarrierRecord(carrier, delays.length, late.length, this.average.of(delays));
    });
  }

  private isLate(delayMinutes: number): boolean {
    return delayMinutes > this.#lateAfterMinutes;
  }
}
