// `npm run bench [-- <name>...]` runs all the benchmarks, or those whose names start so.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { diskLoad, diskStore, largeArray, linkedList } from './disk.js';
import { runBenchmark, type Benchmark } from './measure.js';
import { memoizeHit } from './memoize.js';
import { startUp } from './start-up.js';

const BENCHMARKS: Record<string, Benchmark> = {
  'memoize-number': memoizeHit('number'),
  'memoize-string': memoizeHit('string'),
  'disk-load': diskLoad,
  'disk-store': diskStore,
  'disk-array': largeArray,
  'disk-list': linkedList,
  'start-up': startUp,
};

async function runAll(wanted: readonly string[]): Promise<void> {
  const chosen = Object.entries(BENCHMARKS).filter(
    ([name]) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)),
  );
  if (chosen.length === 0) throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}.`);
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
  const folder = (process.env.CHILI_BENCH_FOLDER = mkdtempSync(join(tmpdir(), 'chili-bench-')));
  try {
    for (const [name, benchmark] of chosen) await runBenchmark(name, benchmark);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const args = process.argv.slice(2);
const [mode, name = '', contender = ''] = args;
if (mode === '--contender') process.stdout.write(String(await BENCHMARKS[name]?.contenders[contender]?.()));
else await runAll(args);
