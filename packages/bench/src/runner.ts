import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Benchmark } from './benchmark.js';
import { median } from './timing.js';

/** What one benchmark measured. */
export interface Result {
  readonly name: string;
  readonly title: string;
  readonly unit: string;
  readonly medians: ReadonlyMap<string, number>;
}

export function figure(value: number): string {
  return value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
}

function runContender(name: string, contender: string): number {
  const args = [fileURLToPath(new URL('main.js', import.meta.url)), '--contender', name, contender];
  return Number(
    execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}

/** Runs each contender in a process of its own, round after round, and prints the medians and ratios. */
export async function runBenchmark(name: string, benchmark: Benchmark): Promise<Result> {
  const { title, unit, rounds, contenders, targets } = benchmark;
  console.log(`\n${name}: ${title} (${unit}; median of ${rounds} processes, and range)`);
  await benchmark.prepare?.();

  const samples = new Map(Object.keys(contenders).map((contender) => [contender, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [contender, values] of samples) values.push(runContender(name, contender));
  }

  const medians = new Map<string, number>();
  for (const [contender, values] of samples) {
    medians.set(contender, median(values));
    const range = `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;
    console.log(`  ${contender.padEnd(36)}${figure(median(values)).padStart(9)}   ${range}`);
  }
  for (const { what, ratio, atLeast = -Infinity, atMost = Infinity } of targets) {
    const value = ratio((contender) => medians.get(contender) ?? NaN);
    const goal = atLeast > -Infinity ? `at least ${atLeast}` : atMost < Infinity ? `at most ${atMost}` : '';
    const verdict = value >= atLeast && value <= atMost ? 'met' : 'MISSED';
    console.log(`  ${value.toFixed(2)} ${what}${goal && ` (target ${goal}: ${verdict})`}`);
  }
  return { name, title, unit, medians };
}
