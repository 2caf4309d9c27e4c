import { setTimeout as sleep } from 'node:timers/promises';
import { annotate, Inject, Singleton, type Class } from 'chili-di';
import { createLifecycleInjector, LifecycleManager, WarmUp } from 'chili-di/lifecycle';
import { check, type Benchmark } from './benchmark.js';

const LAYERS = 5;
const WIDTH = 10;

/** Each service takes 20 to 100 ms to warm up, and needs two of the layer below. */
const SERVICES = Array.from({ length: LAYERS * WIDTH }, (_, index) => {
  const below = index - (index % WIDTH) - WIDTH;
  const needs = below < 0 ? [] : [below + ((index * 3) % WIDTH), below + ((index * 7 + 1) % WIDTH)];
  return { ms: 20 + ((index * 37) % 81), needs };
});

function criticalPath(): number {
  const ends: number[] = [];
  for (const { ms, needs } of SERVICES) ends.push(ms + Math.max(0, ...needs.map((need) => ends[need] ?? 0)));
  return Math.max(...ends);
}

async function createAndStart(): Promise<number> {
  const warm = new Set<number>();
  const types: Class[] = [];
  for (const [index, { ms, needs }] of SERVICES.entries()) {
    class Service {
      async warmUp(): Promise<void> {
        check(
          needs.every((need) => warm.has(need)),
          'a warm-up began before its dependencies had ended',
        );
        await sleep(ms);
        warm.add(index);
      }
    }
    annotate(Service, Singleton, Inject(...needs.map((need) => types[need] as Class)));
    annotate(Service, 'warmUp', WarmUp);
    types.push(Service);
  }
  const start = performance.now();
  const injector = await createLifecycleInjector({
    modules: [(binder) => types.forEach((type) => binder.bind(type))],
  });
  await injector.getInstance(LifecycleManager).start();
  check(warm.size === SERVICES.length, 'every service must be warm');
  return performance.now() - start;
}

const startUp: Benchmark = {
  title: `Creating and starting ${SERVICES.length} services with timed warm-ups`,
  unit: 'ms',
  rounds: 5,
  contenders: { 'chili-di': createAndStart },
  targets: [
    {
      what: `times the critical path of ${criticalPath()} ms`,
      ratio: (median) => median('chili-di') / criticalPath(),
      atMost: 1.2,
    },
  ],
};

export const benchmarks = { start: startUp };
