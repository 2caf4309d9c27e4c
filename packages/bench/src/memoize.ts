import { annotate, ChiliModule, createInjector, Memoize } from 'chili-di';
import memoize from 'memoize';
import memoizee from 'memoizee';
import { Memoize as typescriptMemoize } from 'typescript-memoize';
import { check, median, type Benchmark, type Contender } from './measure.js';

const KEYS = 1024;
const CALLS = 2_000_000;
const BATCHES = 9;
const OTHER_SERVICES = 20;

type Key = number | string;

interface Service {
  compute(key: Key): number;
}

let runs = 0;

function work(key: Key): number {
  runs++;
  return String(key).length;
}

/** A new class each time, so that the library under test sees as many shapes as it would in an app. */
function serviceClass(): new () => Service {
  return class {
    compute(key: Key): number {
      return work(key);
    }
  };
}

const SERVICES: Record<string, () => Service> = {
  'chili-di': () => {
    const type = serviceClass();
    annotate(type, 'compute', Memoize);
    return createInjector(new ChiliModule()).getInstance(type);
  },
  'memoizee (primitive)': () => ({ compute: memoizee(work, { primitive: true }) }),
  memoize: () => ({ compute: memoize(work) }),
  'typescript-memoize': () => {
    const type = serviceClass();
    const descriptor = Object.getOwnPropertyDescriptor(type.prototype, 'compute') as PropertyDescriptor;
    typescriptMemoize()(type.prototype, 'compute', descriptor);
    Object.defineProperty(type.prototype, 'compute', descriptor);
    return new type();
  },
  'a hand-written Map (the floor)': () => {
    const results = new Map<Key, number>();
    return {
      compute(key) {
        let result = results.get(key);
        if (result === undefined) results.set(key, (result = work(key)));
        return result;
      },
    };
  },
};

function hits(service: Service, keys: readonly Key[]): number {
  let sum = 0;
  for (let call = 0; call < CALLS; call++) sum += service.compute(keys[call % KEYS] as Key);
  return sum;
}

function contender(newService: () => Service, keys: readonly Key[]): Contender {
  return () => {
    for (let other = 0; other < OTHER_SERVICES; other++) {
      const service = newService();
      for (let call = 0; call < 20 * KEYS; call++) service.compute(keys[call % KEYS] as Key);
    }
    let expected = 0;
    for (let call = 0; call < CALLS; call++) expected += String(keys[call % KEYS]).length;

    const service = newService();
    runs = 0;
    const times = Array.from({ length: BATCHES }, () => {
      const start = performance.now();
      check(hits(service, keys) === expected, 'the sum of the results');
      return ((performance.now() - start) * 1e6) / CALLS;
    });
    check(runs === KEYS, 'each key must run once');
    return median(times);
  };
}

export function memoizeHit(kind: 'number' | 'string'): Benchmark {
  const keys = Array.from({ length: KEYS }, (_, index) => (kind === 'number' ? index : `user-${index}`));
  const peers = ['memoizee (primitive)', 'memoize', 'typescript-memoize'];
  return {
    title: `@Memoize hit, one ${kind} argument`,
    unit: 'ns a call',
    rounds: 5,
    contenders: Object.fromEntries(
      Object.entries(SERVICES).map(([name, make]) => [name, contender(make, keys)]),
    ),
    targets: [
      {
        what: 'times faster than the fastest peer',
        ratio: (medians) =>
          Math.min(...peers.map((peer) => medians[peer] ?? NaN)) / (medians['chili-di'] ?? NaN),
        atLeast: 2,
      },
    ],
  };
}
