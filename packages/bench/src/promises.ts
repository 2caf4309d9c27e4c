// On Node 20 and 22, the first use of an AsyncLocalStorage turns on hooks that every promise of the process pays for.
import { check, contendersOf, OURS, over, type Benchmark } from './benchmark.js';
import { nanosecondsPerCall, ROUNDS } from './timing.js';

const NOTHING = 'no library';
const NEITHER = `${OURS}, neither used`;
const TIMEOUT = `${OURS}, after a @Timeout`;
const BOTH = `${OURS}, and a request too`;

async function useChili(features: 0 | 1 | 2): Promise<void> {
  const { annotate, ChiliModule, createInjector, Log, Memoize, Timeout } = await import('chili-di');
  const { CircuitBreaker, ResilienceModule, Retryable } = await import('chili-di/resilience');
  class Service {
    async one(): Promise<number> {
      return 1;
    }
  }
  annotate(
    Service,
    'one',
    Log,
    Memoize,
    Retryable,
    CircuitBreaker,
    Timeout({ time: features > 0 ? 1000 : 0 }),
  );
  const injector = createInjector(new ChiliModule({ logger: () => {} }), new ResilienceModule());
  const call = (): Promise<number> => injector.getInstance(Service).one();
  check((await (features > 1 ? injector.runInRequest(call) : call())) === 1, 'the call');
}

async function one(): Promise<number> {
  return 1;
}

async function measure(prepare: () => unknown): Promise<number> {
  await prepare();
  return nanosecondsPerCall(async (calls) => {
    let sum = 0;
    for (let call = 0; call < calls; call++) sum += await one();
    check(sum === calls, 'the sum of the results');
  });
}

const unrelated: Benchmark = {
  title: 'Awaiting an unrelated async function',
  unit: 'ns',
  rounds: ROUNDS,
  contenders: contendersOf(
    {
      [NOTHING]: () => {},
      [NEITHER]: () => useChili(0),
      [TIMEOUT]: () => useChili(1),
      [BOTH]: () => useChili(2),
    },
    measure,
  ),
  targets: [
    { what: 'times as long with no timeout or request', ratio: over(NEITHER, NOTHING) },
    { what: 'times as long after a timeout', ratio: over(TIMEOUT, NOTHING) },
    { what: 'times as long after a timeout and a request', ratio: over(BOTH, NOTHING) },
  ],
};

export const benchmarks = { unrelated };
