import { annotate, ChiliModule, createInjector, Evict, Log, Memoize, Timeout, Warnings } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
import {
  Bulkhead,
  CircuitBreaker,
  Fallback,
  HystrixCommand,
  ResilienceModule,
  Retryable,
} from 'chili-di/resilience';
import { Folder } from '../../git-memo/src/repo.fixture.js';

const EACH = {
  '@Log': Log,
  '@Memoize': Memoize,
  '@Evict': Evict({ tags: ['rows'] }),
  '@Timeout': Timeout({ time: 50_000 }),
  '@Memoizable': Memoizable({
    track: false,
    key: (first) => (typeof first === 'object' ? (first.id ?? 'object') : first),
  }),
  '@Retryable': Retryable({ backoff: { delay: 0 } }),
  '@CircuitBreaker': CircuitBreaker,
  '@Bulkhead': Bulkhead,
  '@Fallback': Fallback((...args) => Promise.reject(args.at(-1))),
};

/** Each annotation alone, some of their forms, and all of them on one method. */
export const ANNOTATIONS = [
  ...Object.entries(EACH).map(([name, annotation]) => [name, [annotation]]),
  ['@Memoize that refreshes', [Memoize({ time: 90_000, refreshAfter: 60_000 })]],
  ['@HystrixCommand', [HystrixCommand({ timeout: 50_000 })]],
  ['all of them', Object.values(EACH)],
];

export const isCache = (name) => /Memoiz|^all/.test(name);

/** A service whose plain method `run` is `body`, under the annotations. */
export async function serviceWith(annotations, body, { isAsync = false } = {}) {
  class Plain {
    run(...args) {
      return body(...args);
    }
    @Memoize({ tags: ['rows'] }) read(source) {
      return source();
    }
  }
  class Async extends Plain {
    async run(...args) {
      return body(...args);
    }
  }
  const type = isAsync ? Async : Plain;
  annotate(type, 'run', ...annotations);
  const [warnings, records] = [[], []];
  const injector = createInjector(
    new ChiliModule({ logger: (record) => records.push(record) }),
    new ResilienceModule(),
    await GitMemoModule.open({ revision: 'v1', cachePath: new Folder().path }),
  );
  injector.getInstance(Warnings).warn = (message) => warnings.push(message);
  return { service: injector.getInstance(type), injector, warnings, records };
}

/** Lets all that is not waiting for a timer or for the outside run. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));
