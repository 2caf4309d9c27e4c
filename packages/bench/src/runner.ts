import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** One way of doing a benchmark's work. It throws if it computed a wrong result, and returns its figure. */
export type Contender = () => number | Promise<number>;

export interface Target {
  readonly what: string;
  /** The ratio to judge, from each contender's median. */
  ratio(medians: Readonly<Record<string, number>>): number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface Benchmark {
  readonly title: string;
  readonly unit: string;
  readonly rounds: number;
  readonly contenders: Readonly<Record<string, Contender>>;
  readonly targets: readonly Target[];
  /** Runs once before the rounds. Contenders find what it leaves in {@link scratchFolder}. */
  prepare?(): void | Promise<void>;
}

export function scratchFolder(): string {
  const folder = process.env.CHILI_BENCH_FOLDER;
  if (!folder) throw new Error('Run the benchmarks with `npm run bench`.');
  return folder;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

export function check(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}

function figure(value: number): string {
  return value.toFixed(value < 100 ? 2 : 0);
}

/** Runs each contender in a process of its own, round after round, and prints the medians and ratios. */
export async function runBenchmark(name: string, benchmark: Benchmark): Promise<void> {
  const { title, unit, rounds, contenders, targets } = benchmark;
  console.log(`\n${title} (${unit}; median of ${rounds} processes, and range)`);
  await benchmark.prepare?.();

  const worker = fileURLToPath(new URL('main.js', import.meta.url));
  const samples = new Map(Object.keys(contenders).map((contender) => [contender, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [contender, values] of samples) {
      const args = [worker, '--contender', name, contender];
      values.push(
        Number(
          execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
        ),
      );
    }
  }

  const medians: Record<string, number> = {};
  for (const [contender, values] of samples) {
    medians[contender] = median(values);
    const range = `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;
    console.log(`  ${contender.padEnd(32)}${figure(median(values)).padStart(9)}   ${range}`);
  }
  for (const { what, ratio, atLeast = -Infinity, atMost = Infinity } of targets) {
    const value = ratio(medians);
    const goal = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
    console.log(
      `  ${what}: ${value.toFixed(2)} (target ${goal}: ${value >= atLeast && value <= atMost ? 'met' : 'MISSED'})`,
    );
  }
}
