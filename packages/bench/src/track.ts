import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MemoCache, type GitMemoOptions } from 'chili-di/git-memo';
import { check, over, scratchFolder, type Benchmark } from './benchmark.js';
import { cacacheLoad, cacacheStore, ENTRIES, timedLoads } from './small-results.js';
import { median } from './timing.js';
import { fillReports, open, reportsIn, runs } from './tracked-step.js';

const LARGE_BYTES = 1_000_000_000;
const PRIMES_BELOW = 3_000_000;

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

async function warmHits(reuse: GitMemoOptions['reuse']): Promise<number> {
  const reports = await reportsIn(reuse);
  const time = await timedLoads(ENTRIES, (id) => reports.report(id));
  check(runs.computed === 0, 'every call must be a load');
  return time;
}

const warmHit: Benchmark = {
  title: 'A warm hit on a 1 KB result with ten uses',
  unit: 'µs a call',
  rounds: 5,
  async prepare() {
    await fillReports();
    const cache = await MemoCache.open({ cachePath: join(scratchFolder(), 'uses-commit') });
    check(
      (await cache.list()).every((entry) => cache.uses(entry)?.length === 10),
      'ten uses',
    );
    for (let id = 0; id < ENTRIES; id++) await cacacheStore('uses-cacache', id);
  },
  contenders: {
    'chili-di': () => warmHits('commit'),
    "chili-di, 'unchanged'": () => warmHits('unchanged'),
    'cacache with JSON': () => timedLoads(ENTRIES, (id) => cacacheLoad('uses-cacache', id)),
  },
  targets: [
    { what: 'times faster than cacache', ratio: over('cacache with JSON', 'chili-di'), atLeast: 8 },
    {
      what: "times faster under 'unchanged'",
      ratio: over('cacache with JSON', "chili-di, 'unchanged'"),
      atLeast: 8,
    },
  ],
};

/** This process has imported the library already, so the program runs in another. */
function inNewProcess(measure: 'import' | 'hit'): number {
  const program = new URL('first-hit.js', import.meta.url);
  return Number(execFileSync(process.execPath, [fileURLToPath(program), measure], { encoding: 'utf8' }));
}

const firstHit: Benchmark = {
  title: 'Opening the memo and a first hit, in a new process',
  unit: 'ms',
  rounds: 11,
  prepare: fillReports,
  contenders: {
    'open() and a hit': () => inNewProcess('hit'),
    'importing chili-di/git-memo': () => inNewProcess('import'),
  },
  targets: [
    { what: 'times the import', ratio: over('open() and a hit', 'importing chili-di/git-memo'), atMost: 1 },
  ],
};

async function sizeOfLarge(): Promise<() => number> {
  const path = join(scratchFolder(), 'large.bin');
  return (await open('large-input')).wrap('size', () => (runs.computed++, readFileSync(path).length));
}

const largeInput: Benchmark = {
  title: 'A first hit on a step that read an unchanged 1 GB file',
  unit: 'ms',
  rounds: 3,
  async prepare() {
    const file = openSync(join(scratchFolder(), 'large.bin'), 'w');
    for (let written = 0; written < LARGE_BYTES;)
      written += writeSync(file, Buffer.alloc(LARGE_BYTES / 100, written));
    closeSync(file);
    (await sizeOfLarge())();
  },
  contenders: {
    async 'chili-di'() {
      const size = await sizeOfLarge();
      return milliseconds(() => check(size() === LARGE_BYTES && runs.computed === 0, 'a load'));
    },
    'reading the file': () => milliseconds(() => readFileSync(join(scratchFolder(), 'large.bin'))),
  },
  targets: [{ what: 'times a read of the file', ratio: over('chili-di', 'reading the file'), atMost: 0.2 }],
};

async function readerOfMany(): Promise<(count: number) => number> {
  const folder = join(scratchFolder(), 'many-files');
  return (await open('many-inputs')).wrap('total', (count: number) => {
    runs.computed++;
    let total = 0;
    for (let at = 0; at < count; at++) total += readFileSync(`${folder}/${at}.txt`).length;
    return total;
  });
}

async function checkOfMany(count: number, isWarm: boolean): Promise<number> {
  const total = await readerOfMany();
  const hit = (files: number): number =>
    milliseconds(() => check(total(files) === 100 * files && runs.computed === 0, 'a load'));
  hit(1);
  const first = hit(count);
  return isWarm ? median(Array.from({ length: 15 }, () => hit(count))) : first;
}

const manyFiles: Benchmark = {
  title: 'A hit on a step that read many files',
  unit: 'ms',
  rounds: 5,
  async prepare() {
    const folder = join(scratchFolder(), 'many-files');
    mkdirSync(folder);
    for (let at = 0; at < 10_000; at++) writeFileSync(`${folder}/${at}.txt`, String(at).padEnd(100));
    const total = await readerOfMany();
    for (const count of [1, 1000, 10_000]) total(count);
  },
  contenders: {
    '1,000 files, first': () => checkOfMany(1000, false),
    '10,000 files, first': () => checkOfMany(10_000, false),
    '1,000 files, again': () => checkOfMany(1000, true),
    '10,000 files, again': () => checkOfMany(10_000, true),
  },
  targets: [
    { what: 'times as long at first', ratio: over('10,000 files, first', '1,000 files, first'), atMost: 12 },
    { what: 'times as long again', ratio: over('10,000 files, again', '1,000 files, again'), atMost: 12 },
  ],
};

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

async function countPrimes(track: boolean): Promise<number> {
  const count = (await open(randomUUID(), { track })).wrap('primes', (below: number) => {
    let primes = 0;
    for (let n = 2; n < below; n++) if (isPrime(n)) primes++;
    return primes;
  });
  return milliseconds(() => check(count(PRIMES_BELOW) === 216_816, 'the primes'));
}

const busyStep: Benchmark = {
  title: 'The first miss of a CPU-bound step',
  unit: 'ms',
  rounds: 9,
  contenders: { tracked: () => countPrimes(true), 'track: false': () => countPrimes(false) },
  targets: [{ what: 'times as long with tracking', ratio: over('tracked', 'track: false'), atMost: 1.1 }],
};

export const benchmarks = {
  hit: warmHit,
  first: firstHit,
  large: largeInput,
  files: manyFiles,
  cpu: busyStep,
};
