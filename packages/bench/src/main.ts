// `npm run bench [-- <name>...] [--chart <file>]` runs all the benchmarks, or those whose names start so.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Benchmark } from './benchmark.js';
import { chartOf } from './chart.js';
import { runBenchmark, type Result } from './runner.js';

/** Loaded on demand, so that a contender's process holds no other group's libraries. */
const GROUPS: Record<string, () => Promise<{ benchmarks: Record<string, Benchmark> }>> = {
  memoize: () => import('./memoize.js'),
  intercept: () => import('./intercept.js'),
  resolve: () => import('./resolve.js'),
  guard: () => import('./guard.js'),
  create: () => import('./create.js'),
  promises: () => import('./promises.js'),
  disk: () => import('./disk.js'),
  rows: () => import('./rows.js'),
  track: () => import('./track.js'),
  lifecycle: () => import('./lifecycle.js'),
};

async function benchmarksStarting(start: string): Promise<[string, Benchmark][]> {
  const found: [string, Benchmark][] = [];
  for (const [group, load] of Object.entries(GROUPS)) {
    if (!group.startsWith(start) && !start.startsWith(group)) continue;
    for (const [name, benchmark] of Object.entries((await load()).benchmarks)) {
      if (`${group}-${name}`.startsWith(start)) found.push([`${group}-${name}`, benchmark]);
    }
  }
  if (found.length > 0) return found;
  throw new Error(`No benchmark starts with "${start}". The groups are ${Object.keys(GROUPS).join(', ')}.`);
}

async function runAll(starts: readonly string[]): Promise<Result[]> {
  const chosen = (await Promise.all(starts.map(benchmarksStarting))).flat();
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
  const folder = (process.env.CHILI_BENCH_FOLDER = mkdtempSync(join(tmpdir(), 'chili-bench-')));
  try {
    const results: Result[] = [];
    for (const [name, benchmark] of chosen) results.push(await runBenchmark(name, benchmark));
    return results;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const { values, positionals } = parseArgs({
  options: { contender: { type: 'string' }, chart: { type: 'string' } },
  allowPositionals: true,
});
if (values.contender) {
  const benchmark = new Map(await benchmarksStarting(values.contender)).get(values.contender);
  process.stdout.write(String(await benchmark?.contenders[positionals[0] ?? '']?.()));
} else {
  const results = await runAll(positionals.length > 0 ? positionals : ['']);
  if (values.chart) writeFileSync(values.chart, chartOf(results));
}
