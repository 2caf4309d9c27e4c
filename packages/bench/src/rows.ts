// A pipeline's large results: stored, loaded and passed to the next step, beside what Node has built in.
import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { GitMemoModule } from 'chili-di/git-memo';
import { check, OURS, over, scratchFolder, within, type Benchmark, type Contender } from './benchmark.js';

const ROWS = 1_000_000;
const COUNTRIES = ['Germany', 'France', 'Japan', 'Brazil', 'Kenya', 'Canada', 'India'];
const V8 = 'node:v8';
const JSON_HASH = 'JSON.stringify and SHA-256';

type Layout = 'flat' | 'nested';

/** Ten fields, some null. One row in five lacks a field, and one in seven has another. */
function flatRow(id: number): object {
  const row = {
    id,
    name: `customer ${id}`,
    email: id % 11 === 0 ? null : `user${id}@example.com`,
    country: COUNTRIES[id % COUNTRIES.length],
    amount: id * 0.37,
    quantity: id % 50,
    isActive: id % 3 === 0,
    score: id % 13 === 0 ? null : Math.sin(id),
    createdAt: 1.7e12 + id * 1000,
  };
  if (id % 5 !== 0) Object.assign(row, { code: (id * 7919).toString(36) });
  return id % 7 === 0 ? Object.assign(row, { note: 'checked' }) : row;
}

/** Three objects and an array to a row, some null. One row in seven has another field. */
function nestedRow(id: number): object {
  const row = {
    id,
    customer: { name: `customer ${id}`, email: id % 11 === 0 ? null : `user${id}@example.com` },
    place:
      id % 13 === 0
        ? null
        : { country: COUNTRIES[id % COUNTRIES.length], lat: Math.sin(id), lon: Math.cos(id) },
    amount: id * 0.37,
    tags: id % 2 === 0 ? ['new', `t${id % 100}`] : [],
    isActive: id % 3 === 0,
  };
  return id % 7 === 0 ? Object.assign(row, { note: 'checked' }) : row;
}

function rowAt(layout: Layout, id: number): object {
  return layout === 'flat' ? flatRow(id) : nestedRow(id);
}

function rowsOf(layout: Layout, count: number): object[] {
  return Array.from({ length: count }, (_, id) => rowAt(layout, id));
}

function checkRows(rows: readonly object[], layout: Layout, count: number): void {
  const isRight = rows.every((row, id) => id % 97 !== 0 || isDeepStrictEqual(row, rowAt(layout, id)));
  check(rows.length === count && isRight, 'the rows');
}

let builtAt = 0;

function timed<T>(work: () => T): [ms: number, result: T] {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

interface Steps {
  build(layout: Layout, count: number): object[];
  count(rows: readonly object[]): number;
}

async function stepsIn(folder: string): Promise<Steps> {
  const memo = await GitMemoModule.open({
    revision: 'bench',
    cachePath: join(scratchFolder(), folder),
    ignore: ['builtAt'],
  });
  return {
    build: memo.wrap('build', (layout: Layout, count: number) => {
      const rows = rowsOf(layout, count);
      builtAt = performance.now();
      return rows;
    }),
    count: memo.wrap('count', (rows: readonly object[]) => ((builtAt = performance.now()), rows.length)),
  };
}

/** Each returns milliseconds. */
type Work = (layout: Layout, count: number) => number | Promise<number>;

const ourStore: Work = async (layout, count) => {
  const folder = randomUUID();
  const steps = await stepsIn(folder);
  process.once('warning', () => check(false, 'the rows must be stored'));
  steps.build(layout, count);
  const ms = performance.now() - builtAt;
  rmSync(join(scratchFolder(), folder, 'entries'), { recursive: true });
  return ms;
};

const v8Store: Work = (layout, count) => {
  const [rows, path] = [rowsOf(layout, count), join(scratchFolder(), randomUUID())];
  const [ms] = timed(() => writeFileSync(path, serialize(rows)));
  rmSync(path);
  return ms;
};

const ourLoad: Work = async (layout, count) => {
  const steps = await stepsIn('rows');
  const [ms, rows] = timed(() => steps.build(layout, count));
  check(builtAt === 0, 'the rows must be loaded');
  checkRows(rows, layout, count);
  return ms;
};

const v8Load: Work = (layout, count) => {
  const bytes = readFileSync(join(scratchFolder(), `${layout}.v8`));
  const [ms, rows] = timed(() => deserialize(bytes) as object[]);
  checkRows(rows, layout, count);
  return ms;
};

const ourArgument: Work = async (layout, count) => {
  const [steps, rows] = [await stepsIn('rows'), rowsOf(layout, count)];
  const [ms, length] = timed(() => steps.count(rows));
  check(builtAt === 0 && length === count, 'the count must be loaded');
  return ms;
};

const jsonArgument: Work = (layout, count) => {
  const rows = rowsOf(layout, count);
  const [ms, digest] = timed(() => createHash('sha256').update(JSON.stringify(rows)).digest());
  check(digest.length === 32, 'the digest');
  return ms;
};

const prepared = new Set<Layout>();

async function prepare(layout: Layout): Promise<void> {
  if (prepared.has(layout)) return;
  prepared.add(layout);
  const steps = await stepsIn('rows');
  steps.count(steps.build(layout, ROWS / 10));
  const rows = steps.build(layout, ROWS);
  steps.count(rows);
  writeFileSync(join(scratchFolder(), `${layout}.v8`), serialize(rows));
}

function time(
  what: string,
  layout: Layout,
  ours: Work,
  [peer, theirs]: [string, Work],
  atMost: number,
): Benchmark {
  const tenth = `${OURS}, a tenth of the rows`;
  return {
    title: `1,000,000 ${layout} rows, ${what}`,
    unit: 'ms',
    rounds: 5,
    prepare: () => prepare(layout),
    contenders: {
      [OURS]: () => ours(layout, ROWS),
      [tenth]: () => ours(layout, ROWS / 10),
      [peer]: () => theirs(layout, ROWS),
    },
    targets: [
      within(peer, atMost),
      { what: 'times a tenth of the rows', ratio: over(OURS, tenth), atMost: 12 },
    ],
  };
}

function memory(what: string, layout: Layout, ours: Work, theirs: Work): Benchmark {
  const peakOf =
    (work: Work): Contender =>
    async () => {
      await work(layout, ROWS);
      return (process.resourceUsage().maxRSS * 1024) / 1e6;
    };
  return {
    title: `1,000,000 ${layout} rows, ${what}`,
    unit: 'peak resident MB',
    rounds: 3,
    prepare: () => prepare(layout),
    contenders: { [OURS]: peakOf(ours), [V8]: peakOf(theirs) },
    targets: [within(V8, 1.3)],
  };
}

export const benchmarks = Object.fromEntries(
  (['flat', 'nested'] as const).flatMap((layout) => [
    [`${layout}-store`, time('stored', layout, ourStore, [V8, v8Store], 1)],
    [`${layout}-load`, time('loaded', layout, ourLoad, [V8, v8Load], 0.7)],
    [
      `${layout}-argument`,
      time('as the argument of a hit', layout, ourArgument, [JSON_HASH, jsonArgument], 1.5),
    ],
    [`${layout}-memory-store`, memory('stored', layout, ourStore, v8Store)],
    [`${layout}-memory-load`, memory('loaded', layout, ourLoad, v8Load)],
  ]),
);
