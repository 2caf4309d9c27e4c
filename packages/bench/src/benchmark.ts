/** One way of doing a benchmark's work. It throws if it computed a wrong result, and returns its figure. */
export type Contender = () => number | Promise<number>;

export type Ratio = (median: (contender: string) => number) => number;

/** A ratio to print. With a bound, it is judged too. */
export interface Target {
  readonly what: string;
  readonly ratio: Ratio;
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

export const OURS = 'chili-di';

export function over(top: string, bottom: string): Ratio {
  return (median) => median(top) / median(bottom);
}

export function fasterThan(peers: readonly string[], atLeast: number): Target {
  return {
    what: `times faster than ${peers.length === 1 ? peers[0] : 'the fastest peer'}`,
    ratio: (median) => Math.min(...peers.map(median)) / median(OURS),
    atLeast,
  };
}

export function within(floor: string, atMost?: number): Target {
  return { what: `times ${floor}`, ratio: over(OURS, floor), atMost };
}

/** Turns a table of ways to set the work up into contenders. */
export function contendersOf<T>(
  ways: Readonly<Record<string, T>>,
  measure: (way: T) => number | Promise<number>,
): Record<string, Contender> {
  return Object.fromEntries(Object.entries(ways).map(([name, way]) => [name, () => measure(way)]));
}

export function scratchFolder(): string {
  const folder = process.env.CHILI_BENCH_FOLDER;
  if (!folder) throw new Error('Run the benchmarks with `npm run bench`.');
  return folder;
}

export function check(isRight: boolean, what: string): void {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}
