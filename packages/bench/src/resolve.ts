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
import {
  awilix,
  chili,
  inversify,
  nest,
  tsyringe,
  typedInject,
  type LookUp,
  type Wiring,
} from './containers.js';
import { otherGraph, partsOf, TEN, THREE, treeOf, type Counted, type Lifetime, type Part } from './graphs.js';
import { BATCHES, median, nanosecondsPerCall, OTHERS, ROUNDS } from './timing.js';

type Lookups = (lookUp: LookUp, parts: readonly Part[], calls: number) => number | Promise<number>;

const sizeOf: Lookups = (lookUp, parts, calls) => {
  let size = 0;
  for (let call = 0, at = 0; call < calls; call++, at = at + 1 < parts.length ? at + 1 : 0)
    size += (lookUp(parts[at] as Part) as Counted).size;
  return size;
};

const awaitedSizeOf: Lookups = async (lookUp, parts, calls) => {
  let size = 0;
  for (let call = 0; call < calls; call++) size += (await lookUp(parts[call % parts.length] as Part)).size;
  return size;
};

function expectedSizeOf(parts: readonly Part[], calls: number): number {
  const timesOf = (at: number): number => Math.ceil((calls - at) / parts.length);
  return parts.reduce((size, part, at) => size + partsOf(part).length * timesOf(at), 0);
}

async function warmOthers(wire: Wiring, lifetime: Lifetime): Promise<void> {
  for (let other = 0; other < OTHERS; other++) {
    const graph = otherGraph();
    const lookUp = await wire(graph, lifetime);
    for (let call = 0; call < 500; call++) await lookUp(graph);
  }
}

/** `parts` are looked up in turn. The last is the root of the graph. */
function lookUps(
  title: string,
  parts: readonly Part[],
  lifetime: Lifetime,
  wirings: Record<string, Wiring>,
  targets: readonly Target[],
): Benchmark {
  const root = parts.at(-1) as Part;
  async function measure(wire: Wiring): Promise<number> {
    await warmOthers(wire, lifetime);
    const lookUp = await wire(root, lifetime);
    const first = lookUp(root);
    const isReused = (await first) === (await lookUp(root));
    check(isReused === (lifetime === 'singleton'), 'whether the object is reused');
    const run = first instanceof Promise ? awaitedSizeOf : sizeOf;
    return nanosecondsPerCall(async (calls) =>
      check((await run(lookUp, parts, calls)) === expectedSizeOf(parts, calls), 'the number of objects'),
    );
  }
  return { title, unit: 'ns', rounds: ROUNDS, contenders: contendersOf(wirings, measure), targets };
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

function singletons(title: string, parts: readonly Part[]): Benchmark {
  const peers = { inversify: inversify(), [INVERSIFY_JIT]: inversify(JIT), ...REST };
  return lookUps(title, parts, 'singleton', { [OURS]: chili(), ...peers }, [
    fasterThan(Object.keys(peers), 1),
  ]);
}

/** Milliseconds to declare new singletons and to get each once. */
async function startUp(wire: Wiring): Promise<number> {
  const parts = treeOf(1000);
  let start = NaN;
  const lookUp = await wire(parts[0] as Part, 'singleton', () => (start = performance.now()));
  const sizes = parts.map((each) => (lookUp(each) as Counted).size);
  const time = performance.now() - start;
  check(sizes[0] === parts.length && sizes.at(-1) === 1, 'the number of objects');
  return time;
}

function startUps(title: string, times: number): Benchmark {
  async function measure(wire: Wiring): Promise<number> {
    await warmOthers(wire, 'singleton');
    const figures: number[] = [];
    while (figures.length < times) figures.push(await startUp(wire));
    return median(figures);
  }
  const contenders = contendersOf({ [OURS]: chili(), inversify: inversify() }, measure);
  return { title, unit: 'ms', rounds: 15, contenders, targets: [within('inversify', 2)] };
}

export const benchmarks = {
  graph: lookUps(
    'An unscoped graph of 10',
    [TEN],
    'unscoped',
    {
      [OURS]: chili(),
      [OURS_JIT]: chili(JIT),
      inversify: inversify(),
      [INVERSIFY_JIT]: inversify(JIT),
      ...REST,
    },
    [
      within('inversify', 0.67),
      {
        what: 'times inversify, both with jitless: false',
        ratio: over(OURS_JIT, INVERSIFY_JIT),
        atMost: 0.5,
      },
      { ...fasterThan(Object.keys(REST), 2), what: 'times faster than the fastest of the rest' },
    ],
  ),
  thousand: startUps('Declare 1,000 singletons, and get each', BATCHES),
  'thousand-cold': startUps('1,000 singletons, the first time in a process', 1),
  singleton: singletons('A singleton, the last of 10 registered', [TEN]),
  singletons: singletons('A singleton, each of 10 in turn', partsOf(TEN)),
  request: lookUps(
    'Open a request scope, resolve 3 objects, close',
    [THREE],
    'request',
    { [OURS]: chili(), ...SCOPES },
    [fasterThan(Object.keys(SCOPES), 1)],
  ),
};
