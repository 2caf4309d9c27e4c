import { annotate, Caches, ChiliModule, createInjector, Memoize } from 'chili-di';

/** A real injector whose log records and clock are in the test's hands. */
export function harness(options = {}, ...modules) {
  const records = [];
  const clock = { time: 0, now: () => clock.time };
  const chili = new ChiliModule({ logger: (record) => records.push(record), clock, ...options });
  const injector = createInjector(chili, ...modules);
  const messages = () => records.map(({ message }) => message);
  return { injector, records, messages, clock, get: (key) => injector.getInstance(key) };
}

/** A service whose method `f` is `body` under `@Memoize(options)`. */
export function memoized(body, options?, chiliOptions?) {
  const runs = [];
  class Service {
    f(...args) {
      runs.push(args);
      return body(...args);
    }
  }
  annotate(Service, 'f', Memoize(options));
  const parts = harness(chiliOptions);
  return { ...parts, runs, Service, service: parts.get(Service), caches: parts.get(Caches) };
}

export function deferred() {
  const settle = {};
  const promise = new Promise((resolve, reject) => Object.assign(settle, { resolve, reject }));
  return { promise, ...settle };
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
