import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Inject } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { parse } from 'csv-parse/sync';
import { Decimal } from 'decimal.js';
import type { Flight } from './flight.js';
import { DataFolder } from './keys.js';
import { eurosPerPassenger } from './tariff.js';

export interface Owed {
  readonly currency: string;
  readonly byCarrier: Map<string, string>;
}

/** Adds up what the carriers owe their passengers for long delays. */
@Inject(DataFolder)
export class Compensation {
  constructor(private readonly dataFolder: string) {}

  @Memoizable
  owed(flights: Flight[]): Owed {
    const currency = process.env.FLIGHTS_CURRENCY ?? 'EUR';
    const rate = this.rate(currency);
    const totals = new Map<string, Decimal>();
    for (const flight of flights) {
      const amount = rate.times(eurosPerPassenger(flight)).times(flight.passengers);
      totals.set(flight.carrier, amount.plus(totals.get(flight.carrier) ?? 0));
    }
    const byCarrier = new Map([...totals].map(([carrier, total]) => [carrier, total.toFixed(2)]));
    return { currency, byCarrier };
  }

  private rate(currency: string): Decimal {
    const path = join(this.dataFolder, 'rates.csv');
    const rates = parse<{ currency: string; perEuro: string }>(readFileSync(path), { columns: true });
    const rate = rates.find((row) => row.currency === currency);
    if (!rate) throw new Error(`${path} has no rate for ${currency}.`);
    return new Decimal(rate.perEuro);
  }
}
