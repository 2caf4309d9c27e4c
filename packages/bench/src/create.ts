// Nothing here imports a library at the top, since importing is part of what is timed.
import type { Class } from 'chili-di';
import { check, OURS, over, within, type Benchmark } from './benchmark.js';

const INVERSIFY = 'importing inversify alone';

async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function firstCall(): Promise<void> {
  const { annotate, ChiliModule, createInjector, Memoize } = await import('chili-di');
  class Reports {
    power(x: number): number {
      return x * x;
    }
  }
  annotate(Reports, 'power', Memoize({ size: 1000 }));
  check(createInjector(new ChiliModule()).getInstance(Reports).power(3) === 9, 'the first call');
}

/** Singletons in a binary tree, each with a memoized method. */
async function creation(count: number): Promise<number> {
  const { annotate, ChiliModule, createInjector, Inject, Memoize, Singleton } = await import('chili-di');
  const types: Class<{ depth(): number }>[] = [];
  for (let index = 0; index < count; index++) {
    class Service {
      constructor(private readonly parent?: Service) {}

      depth(): number {
        return this.parent ? 1 + this.parent.depth() : 0;
      }
    }
    if (index > 0) annotate(Service, Singleton, Inject(types[(index - 1) >> 1] as Class));
    annotate(Service, 'depth', Memoize);
    types.push(Service);
  }
  // The first service has no parent to be given, so a factory makes it.
  const [root, ...rest] = types as [Class<{ depth(): number }>];
  await firstCall();
  return milliseconds(() => {
    const injector = createInjector(new ChiliModule(), (binder) => {
      binder
        .bind(root)
        .toFactory(() => new root())
        .intercepted();
      for (const type of rest) binder.bind(type);
    });
    check(
      injector.getInstance(types.at(-1) as typeof root).depth() === Math.floor(Math.log2(count)),
      'the depth',
    );
  });
}

const [FEW, MANY] = [`${OURS}, 1,000 bindings`, `${OURS}, 10,000 bindings`];

export const benchmarks: Record<string, Benchmark> = {
  import: {
    title: 'Import, create an injector, first call',
    unit: 'ms',
    rounds: 15,
    contenders: {
      [OURS]: () => milliseconds(firstCall),
      [INVERSIFY]: () =>
        milliseconds(async () => check('Container' in (await import('inversify')), 'the import')),
    },
    targets: [within(INVERSIFY, 1.3)],
  },
  bindings: {
    title: 'Creating an injector',
    unit: 'ms',
    rounds: 5,
    contenders: { [FEW]: () => creation(1000), [MANY]: () => creation(10_000) },
    targets: [{ what: 'times as long for 10 times the bindings', ratio: over(MANY, FEW), atMost: 12 }],
  },
};
