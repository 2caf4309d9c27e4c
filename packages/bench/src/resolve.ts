import {
  check,
  contendersOf,
  fasterThan,
  OURS,
  over,
  within,
  type Benchmark,
  type Target,
} from './benchmark.js';
import { awilix, chili, inversify, nest, tsyringe, typedInject, type Wiring } from './containers.js';
import { otherGraph, partsOf, TEN, THREE, type Counted, type Lifetime, type Part } from './graphs.js';
import { nanosecondsPerCall, OTHERS } from './timing.js';

function sizeOf(lookUp: () => Counted, calls: number): number {
  let size = 0;
  for (let call = 0; call < calls; call++) size += lookUp().size;
  return size;
}

async function awaitedSizeOf(lookUp: () => Counted | Promise<Counted>, calls: number): Promise<number> {
  let size = 0;
  for (let call = 0; call < calls; call++) size += (await lookUp()).size;
  return size;
}

function lookUps(
  title: string,
  root: Part,
  lifetime: Lifetime,
  wirings: Record<string, Wiring>,
  targets: readonly Target[],
): Benchmark {
  async function measure(wire: Wiring): Promise<number> {
    for (let other = 0; other < OTHERS; other++) {
      const lookUp = await wire(otherGraph(), lifetime);
      for (let call = 0; call < 500; call++) await lookUp();
    }
    const lookUp = await wire(root, lifetime);
    const first = lookUp();
    check(
      ((await first) === (await lookUp())) === (lifetime === 'singleton'),
      'whether the object is reused',
    );
    const { length } = partsOf(root);
    return nanosecondsPerCall(async (calls) => {
      const size =
        first instanceof Promise
          ? await awaitedSizeOf(lookUp, calls)
          : sizeOf(lookUp as () => Counted, calls);
      check(size === calls * length, 'the number of objects');
    });
  }
  return { title, unit: 'ns', rounds: 5, contenders: contendersOf(wirings, measure), targets };
}

const REST = { tsyringe, awilix, 'typed-inject': typedInject, NestJS: nest };
/** inversify generates code only if it is told to. */
const JIT = { jitless: false };
const [OURS_JIT, INVERSIFY_JIT] = [`${OURS}, jitless: false`, 'inversify, jitless: false'];
const SCOPES = {
  'inversify child container': inversify(),
  'awilix scope': awilix,
  'NestJS request scope': nest,
};

export const benchmarks = {
  graph: lookUps(
    'An unscoped graph of 10',
    TEN,
    'unscoped',
    {
      [OURS]: chili(),
      [OURS_JIT]: chili(JIT),
      inversify: inversify(),
      [INVERSIFY_JIT]: inversify(JIT),
      ...REST,
    },
    [
      within('inversify', 1.15),
      {
        what: 'times inversify, both with jitless: false',
        ratio: over(OURS_JIT, INVERSIFY_JIT),
        atMost: 1.15,
      },
      { ...fasterThan(Object.keys(REST), 2), what: 'times faster than the fastest of the rest' },
    ],
  ),
  singleton: lookUps(
    'A singleton',
    TEN,
    'singleton',
    { [OURS]: chili(), inversify: inversify(), [INVERSIFY_JIT]: inversify(JIT), ...REST },
    [fasterThan(['inversify', INVERSIFY_JIT, ...Object.keys(REST)], 1)],
  ),
  request: lookUps(
    'Open a request scope, resolve 3 objects, close',
    THREE,
    'request',
    { [OURS]: chili(), ...SCOPES },
    [fasterThan(Object.keys(SCOPES), 1)],
  ),
};
