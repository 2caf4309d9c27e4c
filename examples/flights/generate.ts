// Makes up the input. The seed is fixed, so every machine gets the same files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SEED = 2024;
const MONTHS = ['2024-01', '2024-02', '2024-03'];
const FLIGHTS_A_MONTH = 100;
const CARRIERS = ['Albatross', 'Petrel', 'Tern'];
const RATES = 'currency,perEuro\nEUR,1\nGBP,0.8561\nUSD,1.0842\n';
const MINUTE_MS = 60_000;

/** Gives a whole number below `limit`. */
type Draw = (limit: number) => number;

/** Park and Miller's generator. */
function seeded(seed: number): Draw {
  let state = seed;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

function clock(ms: number): string {
  return new Date(ms).toISOString().slice(0, 16);
}

function flightLine(month: string, draw: Draw): string {
  const carrier = draw(CARRIERS.length);
  const hour = 6 + draw(16);
  const km = 300 + draw(4500);
  const breakdown = draw(12) === 0 ? 60 + draw(240) : 0;
  const delay = Math.round(hour + km / 500) + 4 * carrier + draw(20) - 20 + breakdown;
  const scheduled =
    Date.parse(`${month}-01T00:00Z`) + ((draw(28) * 24 + hour) * 60 + 5 * draw(12)) * MINUTE_MS;
  return [
    CARRIERS[carrier],
    clock(scheduled),
    clock(scheduled + delay * MINUTE_MS),
    km,
    60 + draw(120),
  ].join();
}

export function generateData(folder: string): void {
  const draw = seeded(SEED);
  mkdirSync(join(folder, 'months'), { recursive: true });
  for (const month of MONTHS) {
    const lines = Array.from({ length: FLIGHTS_A_MONTH }, () => `${flightLine(month, draw)}\n`);
    writeFileSync(
      join(folder, 'months', `${month}.csv`),
      `carrier,scheduled,departed,km,passengers\n${lines.join('')}`,
    );
  }
  writeFileSync(join(folder, 'rates.csv'), RATES);
}
