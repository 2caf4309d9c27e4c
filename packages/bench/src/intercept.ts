import { annotate, ChiliModule, createInjector, Log, LogLevel, Matchers } from 'chili-di';
import type { Interceptor, Invocation, MethodFunction, MethodWrapper } from 'chili-di';
import winston from 'winston';
import { check, contendersOf, fasterThan, OURS, within, type Benchmark, type Target } from './benchmark.js';
import { nanosecondsPerCall, OTHERS, ROUNDS } from './timing.js';

const PROXY = 'an ES Proxy';
const BY_HAND = 'a hand-written wrapper';

interface Service {
  add(a: number, b: number): number;
}

type ServiceClass = new () => Service;

/** The class that is timed. It has code of its own, as each class of an app has. */
class Adder implements Service {
  readonly base = 1;

  add(a: number, b: number): number {
    return this.base + a + b;
  }
}

function otherClass(): ServiceClass {
  return class {
    add(a: number, b: number): number {
      return a - b;
    }
  };
}

/** Every interceptor counts its calls, which shows that it ran. */
const seen = { calls: 0 };

function passThrough(invocation: Invocation): unknown {
  seen.calls++;
  return invocation.proceed();
}

const wrapper: MethodWrapper = {
  wrap: (_method, next) =>
    function (...args) {
      seen.calls++;
      return next.apply(this, args);
    },
};

function woven(type: ServiceClass, interceptor: Interceptor): Service {
  const { any, subclassesOf } = Matchers;
  return createInjector((binder) =>
    binder.bindInterceptor(subclassesOf(type), any(), interceptor),
  ).getInstance(type);
}

/** The same interceptor behind a Proxy that makes each method's wrapper once. */
function proxied(type: ServiceClass): Service {
  const wrappers = new Map<string | symbol, MethodFunction>();
  const wrap = (target: object, original: MethodFunction): MethodFunction => {
    const method = { original } as Invocation['method'];
    return (...args) =>
      passThrough({ target, args, method, proceed: (given = args) => original.apply(target, given) });
  };
  return new Proxy(new type(), {
    get(target, key): unknown {
      const known = wrappers.get(key);
      if (known) return known;
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function'
        ? wrappers.set(key, wrap(target, value as MethodFunction)).get(key)
        : value;
    },
  });
}

/** A person writes a wrapper for each class, so the timed one shares no code with the others. */
function wrappedByHand(type: ServiceClass, before: () => unknown): Service {
  class WrappedAdder extends Adder {
    override add(a: number, b: number): number {
      before();
      return super.add(a, b);
    }
  }
  return type === Adder ? new WrappedAdder() : new type();
}

const logger = winston.createLogger({ level: 'info', transports: [new winston.transports.Console()] });
logger.on('data', () => seen.calls++);

function logged(type: ServiceClass, module: ChiliModule): Service {
  annotate(type, 'add', Log({ level: LogLevel.DEBUG }));
  return createInjector(module).getInstance(type);
}

function sumOf(service: Service, calls: number): number {
  let sum = 0;
  for (let call = 0; call < calls; call++) sum += service.add(call & 1, 2);
  return sum;
}

function calls(
  title: string,
  services: Record<string, (type: ServiceClass) => Service>,
  target: Target,
  isCounted: boolean,
): Benchmark {
  function measure(newService: (type: ServiceClass) => Service): Promise<number> {
    for (let other = 0; other < OTHERS; other++) {
      const service = newService(otherClass());
      for (let call = 0; call < 20_000; call++) service.add(call, 1);
    }
    const service = newService(Adder);
    return nanosecondsPerCall((count) => {
      seen.calls = 0;
      check(sumOf(service, count) === 3.5 * count, 'the sum of the results');
      check(seen.calls === (isCounted ? count : 0), 'how often the interceptor ran');
    });
  }
  return {
    title,
    unit: 'ns',
    rounds: ROUNDS,
    contenders: contendersOf(services, measure),
    targets: [target],
  };
}

const settings = { isDebugEnabled: false };

export const benchmarks = {
  invoke: calls(
    'One pass-through interceptor',
    { [OURS]: (type) => woven(type, passThrough), [PROXY]: proxied },
    fasterThan([PROXY], 2),
    true,
  ),
  wrap: calls(
    'One wrap interceptor',
    { [OURS]: (type) => woven(type, wrapper), [BY_HAND]: (type) => wrappedByHand(type, () => seen.calls++) },
    within(BY_HAND, 1.5),
    true,
  ),
  log: calls(
    "@Log below the module's level",
    {
      [OURS]: (type) => logged(type, new ChiliModule({ logger: () => seen.calls++ })),
      [BY_HAND]: (type) => wrappedByHand(type, () => settings.isDebugEnabled && seen.calls++),
    },
    within(BY_HAND, 1.5),
    false,
  ),
  winston: calls(
    "@Log below a winston logger's level",
    {
      [OURS]: (type) => logged(type, new ChiliModule({ logger })),
      [BY_HAND]: (type) => wrappedByHand(type, () => logger.isDebugEnabled() && seen.calls++),
    },
    within(BY_HAND, 1.5),
    false,
  ),
};
