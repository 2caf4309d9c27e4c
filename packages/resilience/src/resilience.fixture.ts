import { afterEach, beforeEach, jest } from '@jest/globals';
import { annotate, ChiliModule, createInjector } from 'chili-di';
import { ResilienceModule } from 'chili-di/resilience';

export function useFakeTime() {
  beforeEach(() => void jest.useFakeTimers({ now: 0 }));
  afterEach(() => void jest.useRealTimers());
}

export function injectorWith(...modules) {
  const warnings = [];
  const chili = new ChiliModule({ logger: ({ message }) => warnings.push(message) });
  const injector = createInjector(
    chili,
    new ResilienceModule({ block: (ms) => jest.advanceTimersByTime(ms) }),
    ...modules,
  );
  return { injector, warnings, get: (key) => injector.getInstance(key) };
}

/** A service whose methods `sync` and `async` run `body` under the decorators. `runs` has the time of each run. */
export function guarded(body, ...decorators) {
  const runs = [];
  const run = (args) => (runs.push(Date.now()), body(runs.length, ...args));
  class Remote {
    sync(...args) {
      return run(args);
    }
    async async(...args) {
      return run(args);
    }
    backup(text, error) {
      return `FALLBACK: ${text}${error instanceof Error ? '' : ' without the error'}`;
    }
  }
  for (const member of ['sync', 'async']) annotate(Remote, member, ...decorators);
  const parts = injectorWith();
  return { ...parts, runs, Remote, remote: parts.get(Remote) };
}

/** The call's value or error, once all its timers have run. */
export async function settled(call) {
  const outcome = (async () => call())().catch((error) => error);
  await jest.runAllTimersAsync();
  return outcome;
}

export function raise(error = new Error('down')) {
  throw error;
}

export const never = () => new Promise(() => {});
