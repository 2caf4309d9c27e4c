// Other annotations, or another method, in place of those that a class was written with.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, jest, test } from '@jest/globals';
import { Caches, Evict, Inject, Log, Memoize, Modules, Timeout } from 'chili-di';
import { PostConstruct } from 'chili-di/lifecycle';
import { Bulkhead, HystrixCommand, ResilienceModule, Retryable } from 'chili-di/resilience';
import { harness } from '../../../chili/src/chili.fixture.js';
import { newRepo, start } from '../../../git-memo/src/repo.fixture.js';

describe('binder.annotate', () => {
  class Client {
    attempts = 0;
    @Timeout({ time: 60_000 }) async fetch() {
      return sleep(50, 'finished');
    }
    @Retryable({ maxAttempts: 3, backoff: { delay: 3_600_000 } }) async flaky() {
      if (++this.attempts < 3) throw new Error('down');
      return this.attempts;
    }
    plain() {}
  }
  const timeoutOf = (time) => (binder) => binder.annotate(Client, 'fetch', Timeout({ time }));
  const outcomeIn = (injector, type = Client) =>
    injector
      .getInstance(type)
      .fetch()
      .catch(({ timeoutMs }) => timeoutMs);
  const app = (...modules) => harness({}, new ResilienceModule(), ...modules);

  test('sets a timeout for one injector, its children and subclasses, and the last word holds', async () => {
    const { injector, messages } = app(timeoutOf(1));
    const [plainParent, overridden] = [
      app().injector,
      app(Modules.override(timeoutOf(1)).with(timeoutOf(3))).injector,
    ];
    const outcomes = [
      outcomeIn(injector),
      outcomeIn(injector, class extends Client {}),
      outcomeIn(injector.createChildInjector()),
      outcomeIn(injector.createChildInjector(timeoutOf(2))),
      outcomeIn(overridden),
      outcomeIn(plainParent.createChildInjector(timeoutOf(4))),
      outcomeIn(plainParent),
    ];
    expect([await Promise.all(outcomes), messages()]).toEqual([[1, 1, 1, 2, 3, 4, 'finished'], []]);
  });

  test('drops a backoff', async () => {
    const quick = (binder) =>
      binder.annotate(Client, 'flaky', Retryable({ maxAttempts: 3, backoff: { delay: 0 } }));
    expect(await app(quick).get(Client).flaky()).toBe(3);
  });

  test('adds annotations that refer to each other, to a class that has none', () => {
    class Third {
      plain() {
        return {};
      }
      write() {}
    }
    const { get } = app((binder) => {
      binder.annotate(Third, 'plain', Memoize, Log);
      binder.annotate(Third, 'write', Evict('plain'));
    });
    const third = get(Third);
    const first = third.plain();
    expect([get(Third).plain() === first, (third.write(), third.plain() === first)]).toEqual([true, false]);
    expect(get(Caches).stats(third, 'plain').hits).toBe(1);
  });

  test('what the replaced annotation implied goes with it, and what is written out stays', async () => {
    class Command {
      @HystrixCommand({ fallbackMethod: () => 'fallback', timeout: 60_000 })
      @Bulkhead({ limit: 1 })
      async run() {
        return sleep(50);
      }
    }
    const command = app((binder) => binder.annotate(Command, 'run', HystrixCommand({ timeout: 1 }))).get(
      Command,
    );
    const names = await Promise.all(
      [command.run(), command.run()].map((call) => call.catch(({ name }) => name)),
    );
    expect(names).toEqual(['TimeoutException', expect.stringContaining('Bulkhead')]);
  });

  test('in a child, for a class that the parent binds, it is a lint', () => {
    const { injector, messages } = app((binder) => binder.bind(Client));
    injector.createChildInjector(timeoutOf(1)).getInstance(Client);
    expect(messages()).toEqual([expect.stringContaining('does nothing for Client, because the parent has')]);
  });

  test.each([
    [['fetc', Log], '@Log on Client.fetc: It goes on a method'],
    [['fetch', Timeout({ time: -1 })], '@Timeout on Client.fetch: '],
    [['plain', Inject()], 'annotations of interceptors'],
    [['plain', PostConstruct], 'annotations of interceptors'],
    [[Log], "a method's name"],
  ])('a mistake is a creation fault: %#', (args, message) => {
    expect(() => app((binder) => binder.annotate(Client, ...args))).toThrow(message);
  });
});

describe('a spy on the prototype', () => {
  function mailer() {
    class Base {
      @Log inherited() {
        return 'real';
      }
    }
    return class Mailer extends Base {
      @Log send() {
        return 'real';
      }
      @Log get state() {
        return 'real';
      }
    };
  }
  const spyOn = ({ prototype }) =>
    [jest.spyOn(prototype, 'send'), jest.spyOn(prototype, 'state', 'get')].map((spy) =>
      spy.mockReturnValue('stub'),
    );

  test('is seen inside the interceptors, whether it is set before or after weaving, until it is restored', () => {
    for (const isEarly of [true, false]) {
      const Mailer = mailer();
      const { get, messages } = harness();
      const early = isEarly && spyOn(Mailer);
      const service = get(Mailer);
      const spies = [
        ...(early || spyOn(Mailer)),
        jest.spyOn(Mailer.prototype, 'inherited').mockReturnValue('stub'),
      ];
      const all = () => [service.send(), service.state, service.inherited()].join();
      expect(all()).toBe('stub,stub,stub');
      for (const spy of spies) spy.mockRestore();
      expect([all(), messages().length]).toEqual(['real,real,real', 6]);
      expect(jest.isMockFunction(service.send)).toBe(false);
    }
  });

  test('is neither answered from the git memo nor stored in it', async () => {
    const { steps } = await start(newRepo(), (n) => `real ${n}`);
    steps.sync(1);
    const spy = jest.spyOn(steps.constructor.prototype, 'sync').mockReturnValue('stub');
    expect([steps.sync(1), steps.sync(2)]).toEqual(['stub', 'stub']);
    spy.mockRestore();
    expect(steps.sync(2)).toBe('real 2');
  });
});
