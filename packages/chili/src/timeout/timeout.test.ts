import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { annotate, currentSignal, Memoize, Singleton, Timeout, TimeoutException, TimeUnit } from 'chili-di';
import { deferred, harness, thrownBy } from '../chili.fixture.js';

/** A service that runs any function under `@Timeout(options)`, in a plain and in an async method. */
function timed(options, chiliOptions = { clock: undefined }) {
  class Job {
    sync(work) {
      return work();
    }
    async async(work) {
      return work();
    }
  }
  for (const member of ['sync', 'async']) annotate(Job, member, Timeout(options));
  return harness(chiliOptions).get(Job);
}

const never = () => new Promise(() => {});
const spin = () => {
  for (;;);
};

describe('async methods', () => {
  beforeEach(() => void jest.useFakeTimers());
  afterEach(() => void jest.useRealTimers());

  test.each(['async', 'sync'])(
    'a promise from the %s method is rejected at the deadline, and its signal aborted',
    async (member) => {
      let signal;
      const outcome = timed({ time: 2, unit: TimeUnit.SECONDS })
        [member](() => ((signal = currentSignal()), never()))
        .catch((error) => error);
      await jest.advanceTimersByTimeAsync(1999);
      expect(signal.aborted).toBe(false);
      await jest.advanceTimersByTimeAsync(1);
      const error = await outcome;
      expect(error).toBeInstanceOf(TimeoutException);
      expect(error.message).toBe(`Job.${member} timed out after 2000 ms.`);
      expect(signal.reason).toBe(error);
    },
  );

  test('a result or an error passes through, and leaves no timer', async () => {
    const job = timed({ time: 50 });
    const failure = new Error('boom');
    expect(await job.async(() => 'ok')).toBe('ok');
    await expect(job.async(() => Promise.reject(failure))).rejects.toBe(failure);
    expect([jest.getTimerCount(), currentSignal()]).toEqual([0, undefined]);
  });

  test('each call has its own signal, also after an await', async () => {
    const job = timed({ time: 50 });
    const gate = deferred();
    let late;
    const first = job
      .async(async () => (await gate.promise, (late = currentSignal())))
      .catch(() => 'timed out');
    await jest.advanceTimersByTimeAsync(50);
    gate.resolve();
    const second = await job.async(async () => (await Promise.resolve(), currentSignal()));
    expect([await first, late.aborted, second.aborted]).toEqual(['timed out', true, false]);
  });

  test('an outer deadline aborts running inner signals, and not the reverse', async () => {
    const [short, long] = [timed({ time: 10 }), timed({ time: 1000 })];
    const signals = {};
    const hold = (name) => () => ((signals[name] = currentSignal()), never());
    const calls = [
      short.async(async () => {
        signals.finished = await long.async(currentSignal);
        signals.parent = currentSignal();
        return long.async(() => long.async(hold('inner')));
      }),
      long.async(() => ((signals.outer = currentSignal()), short.async(never))),
    ];
    const settled = Promise.allSettled(calls);
    await jest.advanceTimersByTimeAsync(10);
    await settled;
    expect([signals.inner.aborted, signals.finished.aborted, signals.outer.aborted]).toEqual([
      true,
      false,
      false,
    ]);
    expect(getEventListeners(signals.parent, 'abort')).toEqual([]);
  });

  test('a call that a timed-out one schedules when it ends starts afresh', async () => {
    const job = timed({ time: 10 });
    const aborted = [];
    const tick = (ms) =>
      job.async(async () => {
        await new Promise((resolve) => setTimeout(resolve, ms));
        aborted.push(currentSignal().aborted);
        if (aborted.length < 3) setTimeout(tick, 1, 1);
      });
    tick(20).catch(() => {});
    await jest.advanceTimersByTimeAsync(100);
    expect(aborted).toEqual([true, false, false]);
  });

  test('a limit too long for one timer holds, and 0 means none', async () => {
    const outcome = jest.fn();
    timed({ time: 90, unit: TimeUnit.DAYS }).async(never).catch(outcome);
    await jest.advanceTimersByTimeAsync(89 * 86_400_000);
    expect(outcome).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(86_400_000);
    expect(outcome).toHaveBeenCalledTimes(1);
    expect(await timed({}).async(currentSignal)).toBeUndefined();
  });
});

test('a timed-out fetch is really aborted', async () => {
  const arrived = deferred();
  const server = createServer((request) => arrived.resolve({ closed: once(request.socket, 'close') })).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  jest.useFakeTimers();
  try {
    const url = `http://127.0.0.1:${server.address().port}/`;
    const call = timed({ time: 50 })
      .async(() => fetch(url, { signal: currentSignal() }))
      .catch((error) => error);
    const { closed } = await arrived.promise;
    jest.advanceTimersByTime(50);
    expect(await call).toBeInstanceOf(TimeoutException);
    await closed;
  } finally {
    jest.useRealTimers();
    server.close().closeAllConnections();
  }
});

describe('sync methods', () => {
  test.each([
    ['an endless loop', spin],
    ['a runaway regular expression', () => /^(a+)+$/.test(`${'a'.repeat(50)}!`)],
    [
      'a loop that catches everything',
      () => {
        for (;;)
          try {
            spin();
          } catch {}
      },
    ],
  ])('%s is interrupted', (_name, work) => {
    expect(() => timed({ time: 20 }).sync(work)).toThrow(TimeoutException);
  });

  test('a result stays sync, and an error passes through unchanged', () => {
    const job = timed({ time: 10_000 });
    const failure = new Error('boom');
    const { stack } = failure;
    expect(job.sync(() => 3)).toBe(3);
    expect(
      thrownBy(() =>
        job.sync(() => {
          throw failure;
        }),
      ),
    ).toBe(failure);
    expect(failure.stack).toBe(stack);
  });

  test('nested limits each end their own call, and the context is right after a kill', () => {
    const [short, long] = [timed({ time: 20 }), timed({ time: 20_000 })];
    const inner = long.sync(() => {
      const signal = currentSignal();
      return [
        thrownBy(() => short.sync(() => long.sync(spin))).timeoutMs,
        currentSignal() === signal,
        signal.aborted,
      ];
    });
    expect([inner, currentSignal()]).toEqual([[20, true, false], undefined]);
    const forever = () => {
      for (;;)
        try {
          short.sync(spin);
        } catch {}
    };
    expect(() => short.sync(forever)).toThrow(TimeoutException);
  });

  test('a singleton whose constructor was cut off is built at the next lookup', () => {
    let builds = 0;
    @Singleton
    class Slow {
      constructor() {
        if (++builds === 1) spin();
      }
    }
    const { get } = harness();
    expect(() => timed({ time: 100 }).sync(() => get(Slow))).toThrow(TimeoutException);
    expect(get(Slow)).toBe(get(Slow));
  });

  test('a bounded cache gives right answers after kills at random places in it', () => {
    class Squares {
      @Memoize({ size: 8 }) of(n) {
        return n * n;
      }
    }
    const squares = harness().get(Squares);
    const job = timed({ time: 1 });
    const wrong = [];
    let n = 0;
    const churn = () => {
      for (;;) {
        n = (n * 5 + 3) % 32;
        const asked = n % 3 === 0 ? 1 : n;
        if (squares.of(asked) !== asked * asked) wrong.push(asked);
      }
    };
    for (let kill = 0; kill < 300; kill++) expect(() => job.sync(churn)).toThrow(TimeoutException);
    expect(wrong).toEqual([]);
  });

  test('with interrupt off, and in the sync start of an async method, an overrun is reported on return', async () => {
    const clock = { time: 0, now: () => clock.time };
    const job = timed({ time: 10, interrupt: false }, { clock });
    const take = (ms) => () => (clock.time += ms);
    expect(job.sync(take(10))).toBe(10);
    expect(() => job.sync(take(11))).toThrow(TimeoutException);
    await expect(job.async(take(11))).rejects.toThrow(TimeoutException);
    expect(clock.time).toBe(32);
  });
});

test.each([{ time: -1 }, { time: '5' }, { ms: 5 }])('%p fails at definition', (options) => {
  expect(() => timed(options)).toThrow('@Timeout on Job.sync: ');
});

test("an interruption does not leave the caller in the user's own async context", () => {
  const user = new AsyncLocalStorage();
  const job = timed({ time: 20 });
  user.run('ann', () => {
    expect(() => job.sync(() => user.run('admin', spin))).toThrow(TimeoutException);
    expect(user.getStore()).toBe('ann');
  });
  user.disable();
});
