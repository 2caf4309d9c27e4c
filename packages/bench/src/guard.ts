import { annotate, ChiliModule, createInjector, Timeout } from 'chili-di';
import { CircuitBreaker, ResilienceModule } from 'chili-di/resilience';
import { circuitBreaker, handleAll, SamplingBreaker, timeout, TimeoutStrategy, wrap } from 'cockatiel';
import Opossum from 'opossum';
import pTimeout from 'p-timeout';
import { check, contendersOf, fasterThan, OURS, type Benchmark } from './benchmark.js';
import { nanosecondsPerCall, OTHERS, ROUNDS } from './timing.js';

const LIMIT_MS = 10_000;

interface Service {
  double(value: number): Promise<number>;
}

type Guard = (type: new () => Service, limitMs: number) => Service;

function serviceClass(): new () => Service {
  return class {
    async double(value: number): Promise<number> {
      // A negative value stands for a call that hangs.
      return value < 0 ? new Promise(() => {}) : 2 * value;
    }
  };
}

function ours(hasBreaker: boolean): Guard {
  return (type, time) => {
    annotate(type, 'double', Timeout({ time }), ...(hasBreaker ? [CircuitBreaker] : []));
    return createInjector(new ChiliModule(), new ResilienceModule()).getInstance(type);
  };
}

const withPTimeout: Guard = (type, milliseconds) => {
  const [service, options] = [new type(), { milliseconds }];
  return { double: (value) => pTimeout(service.double(value), options) };
};

function withCockatiel(hasBreaker: boolean): Guard {
  return (type, limitMs) => {
    const service = new type();
    const limit = timeout(limitMs, { strategy: TimeoutStrategy.Aggressive, abortOnReturn: false });
    const breaker = new SamplingBreaker({ threshold: 0.5, duration: 10_000 });
    const policy = hasBreaker
      ? wrap(circuitBreaker(handleAll, { halfOpenAfter: 5000, breaker }), limit)
      : limit;
    return { double: (value) => policy.execute(() => service.double(value)) };
  };
}

const withOpossum: Guard = (type, limitMs) => {
  const service = new type();
  const options = { timeout: limitMs, rollingPercentilesEnabled: false, enableSnapshots: false };
  const breaker = new Opossum((value: number) => service.double(value), options);
  return { double: (value) => breaker.fire(value) };
};

async function sumOf(service: Service, calls: number): Promise<number> {
  let sum = 0;
  for (let call = 0; call < calls; call++) sum += await service.double(call & 1);
  return sum;
}

async function measure(guard: Guard): Promise<number> {
  const hanging = guard(serviceClass(), 5).double(-1);
  check(await hanging.then(() => false).catch(() => true), 'a call that hangs must time out');
  for (let other = 0; other < OTHERS; other++) {
    const service = guard(serviceClass(), LIMIT_MS);
    for (let call = 0; call < 500; call++) await service.double(call);
  }
  const service = guard(serviceClass(), LIMIT_MS);
  return nanosecondsPerCall(async (calls) =>
    check((await sumOf(service, calls)) === calls, 'the sum of the results'),
  );
}

function guarded(title: string, guards: Record<string, Guard>, atLeast: number): Benchmark {
  const peers = Object.keys(guards).filter((name) => name !== OURS);
  return {
    title,
    unit: 'ns',
    rounds: ROUNDS,
    contenders: contendersOf(guards, measure),
    targets: [fasterThan(peers, atLeast)],
  };
}

export const benchmarks = {
  timeout: guarded(
    'An async @Timeout that does not fire',
    { [OURS]: ours(false), 'p-timeout': withPTimeout, cockatiel: withCockatiel(false) },
    5,
  ),
  breaker: guarded(
    'A circuit breaker with a timeout',
    { [OURS]: ours(true), opossum: withOpossum, cockatiel: withCockatiel(true) },
    1,
  ),
};
