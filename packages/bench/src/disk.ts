import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { annotate, createInjector } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
import { check, over, scratchFolder, type Benchmark } from './benchmark.js';
import {
  cacacheLoad,
  cacacheStore,
  CALLS,
  ENTRIES,
  report,
  timed,
  timedLoads,
  WARM_UP,
  type Report,
} from './small-results.js';

const MANY_ENTRIES = 100_000;
const LARGE_BYTES = 500_000_000;
const LIST_NODES = 100_000;

interface ListNode {
  readonly value: number;
  readonly next: ListNode | null;
}

let computed = 0;

class Steps {
  async report(id: number): Promise<Report> {
    computed++;
    return report(id);
  }

  samples(bytes: number): Float64Array {
    computed++;
    const samples = new Float64Array(bytes / 8);
    for (let at = 0; at < samples.length; at++) samples[at] = at;
    return samples;
  }

  list(length: number): ListNode | null {
    computed++;
    let head: ListNode | null = null;
    for (let value = 0; value < length; value++) head = { value, next: head };
    return head;
  }
}
for (const step of ['report', 'samples', 'list']) annotate(Steps, step, Memoizable);

async function stepsIn(folder: string): Promise<Steps> {
  const memo = await GitMemoModule.open({ revision: 'bench', cachePath: join(scratchFolder(), folder) });
  return createInjector(memo).getInstance(Steps);
}

async function fill(folder: string, entries: number): Promise<void> {
  const steps = await stepsIn(folder);
  for (let id = 0; id < entries; id++) await steps.report(id);
}

async function ourLoads(folder: string, entries: number): Promise<number> {
  const steps = await stepsIn(folder);
  const time = await timedLoads(entries, (id) => steps.report(id));
  check(computed === 0, 'every call must be a load');
  return time;
}

const diskLoad: Benchmark = {
  title: '@Memoizable load of a 1 KB result',
  unit: 'µs a call',
  rounds: 5,
  async prepare() {
    await fill('few', ENTRIES);
    await fill('many', MANY_ENTRIES);
    for (let id = 0; id < ENTRIES; id++) await cacacheStore('cacache', id);
  },
  contenders: {
    'chili-di, 1,000 entries': () => ourLoads('few', ENTRIES),
    'chili-di, 100,000 entries': () => ourLoads('many', MANY_ENTRIES),
    'cacache with JSON': () => timedLoads(ENTRIES, (id) => cacacheLoad('cacache', id)),
  },
  targets: [
    {
      what: 'times faster than cacache',
      ratio: over('cacache with JSON', 'chili-di, 1,000 entries'),
      atLeast: 8,
    },
    {
      what: '100,000 entries against 1,000',
      ratio: over('chili-di, 100,000 entries', 'chili-di, 1,000 entries'),
      atMost: 1.5,
    },
  ],
};

const diskStore: Benchmark = {
  title: '@Memoizable store of a 1 KB result',
  unit: 'µs a call',
  rounds: 5,
  contenders: {
    async 'chili-di'() {
      const steps = await stepsIn(randomUUID());
      const time = await timed((id) => steps.report(id));
      await steps.report(WARM_UP);
      check(computed === WARM_UP + CALLS, 'a stored result must load');
      return time;
    },
    async 'cacache with JSON'() {
      const folder = randomUUID();
      const time = await timed((id) => cacacheStore(folder, id));
      check((await cacacheLoad(folder, WARM_UP)).id === WARM_UP, 'a stored result must load');
      return time;
    },
  },
  targets: [{ what: 'times faster than cacache', ratio: over('cacache with JSON', 'chili-di'), atLeast: 5 }],
};

const largeArray: Benchmark = {
  title: 'A 500 MB Float64Array, stored and loaded with both copies held',
  unit: 'peak resident MB',
  rounds: 1,
  contenders: {
    async 'chili-di'() {
      const steps = await stepsIn('large');
      const [stored, loaded] = [steps.samples(LARGE_BYTES), steps.samples(LARGE_BYTES)];
      check(
        computed === 1 && stored !== loaded && Buffer.from(stored.buffer).equals(Buffer.from(loaded.buffer)),
        'the array',
      );
      return (process.resourceUsage().maxRSS * 1024) / 1e6;
    },
  },
  targets: [
    {
      what: 'times its size',
      ratio: (median) => (median('chili-di') * 1e6) / LARGE_BYTES,
      atMost: 3,
    },
  ],
};

const linkedList: Benchmark = {
  title: 'A linked list of 100,000 nodes, stored and loaded',
  unit: 'ms',
  rounds: 3,
  contenders: {
    async 'chili-di'() {
      const steps = await stepsIn(randomUUID());
      const start = performance.now();
      steps.list(LIST_NODES);
      let node = steps.list(LIST_NODES);
      const time = performance.now() - start;
      for (let value = LIST_NODES - 1; value >= 0; value--, node = node?.next ?? null)
        check(node?.value === value, 'a node');
      check(computed === 1 && node === null, 'the list must be loaded');
      return time;
    },
  },
  targets: [],
};

export const benchmarks = { load: diskLoad, store: diskStore, array: largeArray, list: linkedList };
