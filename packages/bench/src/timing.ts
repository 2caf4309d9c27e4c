const BATCH_MS = 40;
export const BATCHES = 9;

export const ROUNDS = 7;

/** How many other classes or containers a library sees first, so that its code is as polymorphic as in an app. */
export const OTHERS = 20;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

/**
 * Nanoseconds a call: the median of several batches. Finding a batch size that takes long enough is the warm-up.
 * `batch` makes that many calls, always a multiple of 1,024, and checks their results.
 */
export async function nanosecondsPerCall(batch: (calls: number) => unknown): Promise<number> {
  async function time(calls: number): Promise<number> {
    const start = performance.now();
    await batch(calls);
    return performance.now() - start;
  }
  for (const end = performance.now() + 3 * BATCH_MS; performance.now() < end;) await time(1024);
  let calls = 1024;
  while ((await time(calls)) < BATCH_MS) calls *= 2;

  const times: number[] = [];
  while (times.length < BATCHES) times.push(await time(calls));
  return (median(times) * 1e6) / calls;
}
