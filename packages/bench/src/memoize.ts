import { annotate, ChiliModule, createInjector, Memoize } from 'chili-di';
import { LRUCache } from 'lru-cache';
import memoize from 'memoize';
import memoizee from 'memoizee';
import { Memoize as typescriptMemoize } from 'typescript-memoize';
import { check, contendersOf, fasterThan, OURS, within, type Benchmark, type Target } from './benchmark.js';
import { nanosecondsPerCall, OTHERS, ROUNDS } from './timing.js';

const KEYS = 1024;
const SIZE = 2 * KEYS;
const PEERS = ['memoizee', 'memoize', 'typescript-memoize'];
const MAP = 'a hand-written Map';
const LRU = 'bare lru-cache';

type Compute = (first: unknown, second?: unknown) => number;

interface Service {
  readonly compute: Compute;
}

/** The ways to make a service, by library. */
type Services = Record<string, () => Service>;

let runs = 0;

/** A different result for each of the benchmarks' argument lists. */
function resultOf(first: unknown, second?: unknown): number {
  return Number(JSON.stringify([first, second]).replace(/\D/g, ''));
}

function work(first: unknown, second?: unknown): number {
  runs++;
  return resultOf(first, second);
}

/** A new class each time, so that the library under test sees as many shapes as it would in an app. */
function serviceClass(): new () => Service {
  return class {
    compute(first: unknown, second?: unknown): number {
      return work(first, second);
    }
  };
}

function ours(size = 0): Service {
  const type = serviceClass();
  annotate(type, 'compute', Memoize({ size }));
  return createInjector(new ChiliModule()).getInstance(type);
}

function decorated(hash?: (first: never, second: never) => unknown): Service {
  const type = serviceClass();
  const descriptor = Object.getOwnPropertyDescriptor(type.prototype, 'compute') as PropertyDescriptor;
  typescriptMemoize(hash)(type.prototype, 'compute', descriptor);
  Object.defineProperty(type.prototype, 'compute', descriptor);
  return new type();
}

function byHand(results: {
  get(key: unknown): number | undefined;
  set(key: unknown, n: number): unknown;
}): Service {
  return {
    compute(key) {
      let result = results.get(key);
      if (result === undefined) results.set(key, (result = work(key)));
      return result;
    },
  };
}

function byHandForTwo(): Service {
  const results = new Map<unknown, Map<unknown, number>>();
  return {
    compute(first, second) {
      let inner = results.get(first);
      if (!inner) results.set(first, (inner = new Map()));
      let result = inner.get(second);
      if (result === undefined) inner.set(second, (result = work(first, second)));
      return result;
    },
  };
}

const ONE_PRIMITIVE: Services = {
  [OURS]: ours,
  memoizee: () => ({ compute: memoizee(work, { primitive: true, length: 1 }) }),
  memoize: () => ({ compute: memoize(work) }),
  'typescript-memoize': decorated,
  [MAP]: () => byHand(new Map()),
};

const TWO_PRIMITIVES: Services = {
  [OURS]: ours,
  memoizee: () => ({ compute: memoizee(work, { primitive: true, length: 2 }) }),
  memoize: () => ({
    compute: memoize(work, { cacheKey: (args) => `${args[0] as string}|${args[1] as number}` }),
  }),
  'typescript-memoize': () => decorated((first: string, second: number) => `${first}|${second}`),
  [MAP]: byHandForTwo,
};

/** typescript-memoize has no bound. */
const BOUNDED: Services = {
  [OURS]: () => ours(SIZE),
  memoizee: () => ({ compute: memoizee(work, { primitive: true, length: 1, max: SIZE }) }),
  memoize: () => ({ compute: memoize(work, { cache: new LRUCache<{}, never>({ max: SIZE }) as never }) }),
  [LRU]: () => byHand(new LRUCache<{}, number>({ max: SIZE })),
};

const ONE_OBJECT: Services = {
  [OURS]: ours,
  memoizee: () => ({ compute: memoizee(work, { normalizer: (args) => JSON.stringify(args[0]) }) }),
  memoize: () => ({ compute: memoize(work, { cacheKey: (args) => JSON.stringify(args[0]) }) }),
  'typescript-memoize': () => decorated((first) => JSON.stringify(first)),
};

/** `seconds` is absent for a method of one argument. */
function hits(
  title: string,
  services: Services,
  targets: readonly Target[],
  firsts: readonly unknown[],
  seconds?: readonly unknown[],
): Benchmark {
  const sumOfAll = firsts.reduce<number>((sum, first, at) => sum + resultOf(first, seconds?.[at]), 0);

  function sumOf(service: Service, calls: number): number {
    let sum = 0;
    for (let call = 0; call < calls; call++) {
      const at = call % KEYS;
      sum += seconds ? service.compute(firsts[at], seconds[at]) : service.compute(firsts[at]);
    }
    return sum;
  }

  async function measure(newService: () => Service): Promise<number> {
    for (let other = 0; other < OTHERS; other++) {
      const service = newService();
      for (let call = 0; call < 20 * KEYS; call++) {
        service.compute(...([firsts[call % KEYS], ...(seconds ? [seconds[call % KEYS]] : [])] as [unknown]));
      }
    }
    const service = newService();
    runs = 0;
    const time = await nanosecondsPerCall((calls) =>
      check(sumOf(service, calls) === (calls / KEYS) * sumOfAll, 'the sum of the results'),
    );
    check(runs === KEYS, 'each key must run once');
    return time;
  }

  return {
    title: `@Memoize hit, ${title}`,
    unit: 'ns',
    rounds: ROUNDS,
    contenders: contendersOf(services, measure),
    targets,
  };
}

function keys<T>(keyAt: (index: number) => T): T[] {
  return Array.from({ length: KEYS }, (_, index) => keyAt(index));
}

const numbers = keys((index) => index);
const strings = keys((index) => `user-${index}`);
const unbounded = [fasterThan(PEERS, 3), within(MAP)];

export const benchmarks = {
  number: hits('one number', ONE_PRIMITIVE, unbounded, numbers),
  string: hits('one string', ONE_PRIMITIVE, [fasterThan(PEERS, 3), within(MAP, 1.15)], strings),
  two: hits(
    'a string and a number',
    TWO_PRIMITIVES,
    unbounded,
    keys((index) => `user-${index >> 4}`),
    keys((index) => 10 + (index & 15)),
  ),
  bounded: hits(
    'with size, one string',
    BOUNDED,
    [fasterThan(['memoizee', 'memoize'], 1), within(LRU, 1.5)],
    strings,
  ),
  object: hits(
    'an object of three fields',
    ONE_OBJECT,
    [fasterThan(PEERS, 1.5)],
    keys((id) => ({ id, region: 'europe', active: true })),
  ),
};
