import { getEventListeners } from 'node:events';
import { describe, expect, jest, test } from '@jest/globals';
import {
  createInjector,
  currentSignal,
  Matchers,
  Memoize,
  Timeout,
  TimeoutException,
  withSignal,
} from 'chili-di';
import { ResilienceModule, retry, Retryable, retryMatching } from 'chili-di/resilience';
import { IterableBackoff } from 'cockatiel';
import { guarded, injectorWith, never, raise, settled, useFakeTime } from '../resilience.fixture.js';

const failsTwice = (run, text) => (run < 3 ? raise() : text);
const waitsOf = (runs) => runs.slice(1).map((time, at) => time - runs[at]);

describe('in fake time', () => {
  useFakeTime();

  describe.each(['sync', 'async'])('a %s method', (member) => {
    test('succeeds on the third run, after 4 s', async () => {
      const { remote, runs } = guarded(failsTwice, Retryable({ maxAttempts: 3, backoff: { delay: 2000 } }));
      expect([await settled(() => remote[member]('test')), runs]).toEqual(['test', [0, 2000, 4000]]);
    });

    test('runs exactly 3 times, rethrows the last error, and by default waits only if it is async', async () => {
      const errors = [1, 2, 3].map((n) => new Error(`run ${n}`));
      const { remote, runs } = guarded((run) => raise(errors[run - 1]), Retryable);
      expect(await settled(() => remote[member]())).toBe(errors[2]);
      expect([runs, Date.now()]).toEqual(member === 'sync' ? [[0, 0, 0], 0] : [[0, 1000, 2000], 2000]);
    });

    test('takes its delay from the error, where 0 is a delay', async () => {
      const body = (run) => (run < 3 ? raise(Object.assign(new Error(), { after: (run - 1) * 2000 })) : 'ok');
      const { remote, runs } = guarded(body, Retryable({ backoff: (error) => error.after }));
      expect([await settled(() => remote[member]()), waitsOf(runs)]).toEqual(['ok', [0, 2000]]);
    });

    test('recovers when spent or not retryable, unless not recoverable, and no cache keeps that', async () => {
      const options = {
        recover: 'backup',
        noRetryFor: [TypeError, RangeError],
        notRecoverable: [RangeError],
      };
      const { remote, runs } = guarded(
        (_run, type) => raise(new globalThis[type]()),
        Retryable(options),
        Memoize,
      );
      const answers = [];
      for (const type of ['Error', 'Error', 'TypeError', 'RangeError'])
        answers.push([await settled(() => remote[member](type)), runs.length]);
      expect(answers).toEqual([
        ['FALLBACK: Error', 3],
        ['FALLBACK: Error', 6],
        ['FALLBACK: TypeError', 7],
        [expect.any(RangeError), 8],
      ]);
    });
  });

  test('a plain method that has returned a promise does not block when it throws at once', async () => {
    const body = (run) => (run === 2 ? raise() : Promise.resolve(run));
    const { remote, runs } = guarded(body, Retryable({ backoff: { delay: 500 } }));
    await remote.sync();
    const call = remote.sync();
    expect([Date.now(), runs.length]).toEqual([0, 2]);
    expect(await settled(() => call)).toBe(3);
  });

  test("an async listener's rejection is a warning, and an abort in a backoff is a giving up", async () => {
    const onGiveUp = jest.fn();
    const listeners = [{ onRetry: () => Promise.reject(new Error('no audit')), onGiveUp }];
    const { remote, warnings } = guarded(() => raise(), Retryable({ listeners }));
    const caller = new AbortController();
    setTimeout(() => caller.abort('left'), 10);
    expect(await settled(() => withSignal(caller.signal, () => remote.async()))).toBe('left');
    expect(warnings).toEqual([expect.stringContaining('no audit')]);
    expect(onGiveUp.mock.calls).toEqual([[{ attempt: 1, error: new Error('down') }]]);
  });

  test('work that a timed-out call left behind starts afresh under a signal of its own', async () => {
    const { remote, runs } = guarded(() => raise(), Retryable);
    const rounds = [
      () => remote.async(),
      () => withSignal(new AbortController().signal, () => remote.async()),
    ];
    const counts = [];
    const poll = () =>
      rounds
        .shift()()
        .catch(() => counts.push(runs.splice(0).length));
    const starter = guarded(
      () => {
        // A fake timer's callback loses the async context, and a promise's does not.
        for (const delay of [1000, 2000])
          void new Promise((resolve) => setTimeout(resolve, delay)).then(poll);
        return new Promise((resolve) => setTimeout(resolve, 100));
      },
      Timeout({ time: 10 }),
    );
    await settled(() => starter.remote.async());
    expect(counts).toEqual([1, 3]);
  });

  test('a sync method stays sync', () => {
    expect(guarded(failsTwice, Retryable).remote.sync('test')).toBe('test');
  });

  async function waitsUnder(backoff, maxAttempts = 5) {
    const { remote, runs } = guarded(() => raise(), Retryable({ backoff, maxAttempts }));
    await settled(() => remote.async());
    return waitsOf(runs);
  }

  test.each([
    [{ delay: 100, multiplier: 3, maxDelay: 1000 }, [100, 300, 900, 1000]],
    [{ delay: 10_000, multiplier: 2 }, [10_000, 20_000, 30_000, 30_000]],
    [{ delay: 3e9 }, [3e9, 3e9, 3e9, 3e9]],
    [new IterableBackoff([5, 7]), [5, 7, 7, 7]],
  ])('the backoff %j waits %j', async (backoff, expected) => {
    expect(await waitsUnder(backoff)).toEqual(expected);
  });

  test('random backoffs stay within their bounds', async () => {
    const random = jest.spyOn(Math, 'random').mockReturnValue(0.5);
    expect(await waitsUnder({ delay: 100, maxDelay: 200 }, 3)).toEqual([150, 150]);
    expect(await waitsUnder({ delay: 100, multiplier: 3, maxDelay: 1000, random: true }, 4)).toEqual([
      200, 600, 1000,
    ]);
    random.mockRestore();
  });

  class Base extends Error {}
  class Fatal extends Base {}
  class Passing extends Fatal {}
  test.each([
    [{ retryIf: () => false }, new Error(), 1],
    [{}, 'not an Error', 3],
    [{ retryFor: [Base] }, new Error(), 1],
    [{ noRetryFor: [Fatal] }, new Base(), 3],
    [{ retryFor: [Base, Passing], noRetryFor: [Fatal] }, new Fatal(), 1],
    [{ retryFor: [Base, Passing], noRetryFor: [Fatal] }, new Passing(), 3],
    [{ retryFor: [Base] }, new Error('wrapped', { cause: new Base() }), 3],
  ])('errors are classified (%#)', (options, error, expected) => {
    const fn = jest.fn(() => raise(error));
    expect(() => retry(fn, options)).toThrow(error);
    expect(fn).toHaveBeenCalledTimes(expected);
  });

  test('retry() passes the attempt, and does not wait unless told', async () => {
    expect([await retry(async (attempt) => failsTwice(attempt, attempt)), Date.now()]).toEqual([3, 0]);
  });

  test('listeners hear each attempt, and one that throws is a warning', async () => {
    const heard = [];
    const note =
      (name) =>
      ({ attempt, delayMs = '' }) =>
        heard.push(`${name} ${attempt} ${delayMs}`.trim());
    const listeners = [
      { onSuccess: () => raise() },
      { onRetry: note('retry'), onSuccess: note('success'), onGiveUp: note('give up') },
    ];
    const { remote, warnings } = guarded(
      (run) => (run === 2 ? 'ok' : raise()),
      Retryable({ maxAttempts: 2, listeners }),
    );
    expect([await settled(() => remote.async()), await settled(() => remote.async())]).toEqual([
      'ok',
      expect.any(Error),
    ]);
    expect([heard, warnings.length]).toEqual([['retry 1 1000', 'success 2', 'retry 1 1000', 'give up 2'], 1]);
  });

  test("on a class it covers each method but the recovery, and a method's own wins; matchers need no annotation", () => {
    const runs = [];
    const fail = (name) => (runs.push(name), raise());
    @Retryable({ maxAttempts: 2, recover: 'backup' })
    class Annotated {
      a() {
        return fail('a');
      }
      @Retryable({ maxAttempts: 1 }) b() {
        return fail('b');
      }
      backup() {
        return fail('backup');
      }
    }
    class Plain {
      get() {
        return fail('get');
      }
      put() {
        return fail('put');
      }
    }
    const { get } = injectorWith(
      retryMatching(Matchers.any(), Matchers.named(/^(get|b)$/), { maxAttempts: 2 }),
    );
    for (const [type, member] of [
      [Annotated, 'a'],
      [Annotated, 'b'],
      [Plain, 'get'],
      [Plain, 'put'],
    ])
      expect(() => get(type)[member]()).toThrow('down');
    expect(runs.join()).toBe('a,a,backup,b,get,get,put');
  });

  describe('cancellation', () => {
    test('each attempt has its own deadline and signal', async () => {
      const signals = [];
      const body = (run) => (signals.push(currentSignal()), run === 1 ? never() : 'ok');
      const { remote } = guarded(body, Timeout({ time: 50 }), Retryable);
      expect([await settled(() => remote.async()), signals.map(({ aborted }) => aborted)]).toEqual([
        'ok',
        [true, false],
      ]);
    });

    test("a caller's abort ends a backoff at once, with its reason, no recovery, and nothing left behind", async () => {
      const { remote, runs } = guarded(
        () => raise(),
        Retryable({ backoff: { delay: 10_000 }, recover: 'backup' }),
      );
      const caller = new AbortController();
      const calls = Array.from({ length: 20 }, () =>
        withSignal(caller.signal, () => remote.async()).catch((reason) => reason),
      );
      await jest.advanceTimersByTimeAsync(1);
      expect(getEventListeners(caller.signal, 'abort')).toHaveLength(1);
      caller.abort('enough');
      expect([await Promise.all(calls), runs.length]).toEqual([Array(20).fill('enough'), 20]);
      expect([jest.getTimerCount(), getEventListeners(caller.signal, 'abort')]).toEqual([0, []]);
    });

    test('an enclosing deadline ends endless attempts, even with no backoff', async () => {
      let runs = 0;
      class Outer {
        @Timeout({ time: 3 }) async call() {
          return retry(async () => (runs++, raise()), { maxAttempts: Infinity });
        }
      }
      const outcome = await settled(() => injectorWith().get(Outer).call());
      expect([outcome, runs > 1, jest.getTimerCount()]).toEqual([expect.any(TimeoutException), true, 0]);
    });
  });

  test.each([
    { maxAttempts: 0 },
    { backoff: { delay: -1 } },
    { backoff: { random: true } },
    { retryFor: Error },
    { attempts: 3 },
  ])('%j fails at definition', (options) =>
    expect(() => guarded(() => {}, Retryable(options))).toThrow('@Retryable on Remote.sync: '),
  );

  test('a backoff that gives no number is named', () => {
    expect(() => retry(() => raise(), { backoff: () => NaN })).toThrow('The backoff of retry() gave NaN');
  });
});

test('an explicit backoff really blocks a sync method, with no ChiliModule and explicit bindings required', () => {
  const times = [];
  class Remote {
    @Retryable({ backoff: { delay: 20 } }) call() {
      return failsTwice(times.push(performance.now()), 'ok');
    }
  }
  const injector = createInjector(new ResilienceModule(), (binder) => [
    binder.requireExplicitBindings(),
    binder.bind(Remote),
  ]);
  expect([injector.getInstance(Remote).call(), times[2] - times[0] > 30]).toEqual(['ok', true]);
});
