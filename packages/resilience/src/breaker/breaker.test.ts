import { describe, expect, jest, test } from '@jest/globals';
import { createInjector, Memoize, Timeout, TimeoutException, Warnings, withSignal } from 'chili-di';
import {
  Breakers,
  Bulkhead,
  BulkheadFullException,
  CircuitBreaker,
  CircuitOpenException,
  Fallback,
  HystrixCommand,
  ResilienceModule,
} from 'chili-di/resilience';
import fc from 'fast-check';
import { guarded, injectorWith, never, raise, settled, useFakeTime } from '../resilience.fixture.js';

useFakeTime();

class Ignored extends Error {}

test('the breaker follows a model of its states, with calls that overlap', () => {
  const options = { volumeThreshold: 3, errorPercent: 60, window: 100, sleepWindow: 30, ignore: [Ignored] };
  const ending = fc.constantFrom('success', 'failure', 'failure', 'ignored');
  const command = fc.oneof(
    { weight: 8, arbitrary: fc.record({ call: ending }) },
    { weight: 3, arbitrary: fc.constant({ begin: true }) },
    { weight: 3, arbitrary: fc.record({ end: ending, which: fc.nat() }) },
    { weight: 4, arbitrary: fc.record({ wait: fc.constantFrom(1, 10, 29, 30, 95) }) },
    { weight: 1, arbitrary: fc.record({ manual: fc.constantFrom('open', 'close', 'close') }) },
  );
  const reached = new Set();

  async function follows(commands) {
    const { remote, get, runs } = guarded((_run, gate) => gate, CircuitBreaker(options));
    const breaker = get(Breakers).get('Remote.async');
    // The model: a list of outcomes, and the calls that began in the current state.
    let [outcomes, wakesAt, probe, current] = [[], undefined, undefined, new Set()];
    const become = (time) => ([wakesAt, probe, current] = [time, undefined, new Set()]);
    const stateNow = () =>
      wakesAt === undefined ? 'closed' : probe || performance.now() >= wakesAt ? 'half-open' : 'open';
    const open = [];

    async function begin() {
      const call = {};
      const before = runs.length;
      const isAdmitted = stateNow() !== 'open' && !probe;
      call.done = remote
        .async(new Promise((resolve, reject) => Object.assign(call, { resolve, reject })))
        .catch((error) => error);
      expect(runs.length).toBe(before + Number(isAdmitted));
      const refusal = isAdmitted ? undefined : await call.done;
      expect(refusal instanceof CircuitOpenException).toBe(!isAdmitted);
      if (!isAdmitted) return undefined;
      if (stateNow() === 'half-open') probe = call;
      current.add(call);
      return call;
    }

    async function end(call, how) {
      if (!call) return;
      if (how === 'success') call.resolve();
      else call.reject(how === 'ignored' ? new Ignored() : new Error());
      await call.done;
      const now = performance.now();
      if (call === probe && how === 'success') [outcomes] = [[], become(undefined)];
      else if (call === probe) become(now + 30);
      else if (current.has(call) && how !== 'ignored') {
        outcomes = [...outcomes, { now, how }].filter(
          (each) => Math.floor(each.now / 10) > Math.floor(now / 10) - 10,
        );
        const failures = outcomes.filter((each) => each.how === 'failure').length;
        if (outcomes.length >= 3 && Math.floor((100 * failures) / outcomes.length) >= 60) become(now + 30);
      }
    }

    for (const step of commands) {
      const before = stateNow();
      if (step.call) await end(await begin(), step.call);
      if (step.begin) open.push(await begin());
      if (step.end) await end(open.splice(step.which % (open.length || 1), 1)[0], step.end);
      if (step.wait) jest.advanceTimersByTime(step.wait);
      if (step.manual) breaker[step.manual]();
      if (step.manual === 'close') outcomes = [];
      if (step.manual) become(step.manual === 'open' ? Infinity : undefined);
      expect(breaker.state).toBe(stateNow());
      reached.add(`${before} to ${stateNow()}`);
    }
  }
  return fc
    .assert(fc.asyncProperty(fc.array(command, { maxLength: 80, size: 'max' }), follows), {
      seed: 6,
      numRuns: 200,
    })
    .then(() => expect(reached.size).toBe(8));
});

describe('@CircuitBreaker', () => {
  const touchy = { volumeThreshold: 1, sleepWindow: 10 };

  test('by default opens at 20 calls, half of them failed, in 10 s, and probes after 5 s', async () => {
    const { remote, get } = guarded((_run, fails) => (fails ? raise() : 'ok'), CircuitBreaker);
    const breaker = get(Breakers).get('Remote.sync');
    const call = async (times, fails) => {
      for (let n = 0; n < times; n++) await settled(() => remote.sync(fails));
      return breaker.state;
    };
    await call(19, true);
    jest.advanceTimersByTime(10_000);
    expect([await call(10, false), await call(9, true), breaker.window, await call(1, true)]).toEqual([
      'closed',
      'closed',
      { calls: 19, failures: 9 },
      'open',
    ]);
    expect(() => remote.sync()).toThrow('The circuit breaker Remote.sync is open');
    expect([4999, 1].map((ms) => (jest.advanceTimersByTime(ms), breaker.state))).toEqual([
      'open',
      'half-open',
    ]);
  });

  test('is one for each class and method, across instances, unless named', async () => {
    const apart = guarded(() => raise(), CircuitBreaker(touchy));
    const shared = guarded(() => raise(), CircuitBreaker({ ...touchy, name: 'payments' }));
    for (const { remote } of [apart, shared]) await settled(() => remote.sync());
    expect(() => apart.get(apart.Remote).sync()).toThrow(CircuitOpenException);
    await expect(apart.remote.async()).rejects.toThrow('down');
    await expect(shared.remote.async()).rejects.toThrow(CircuitOpenException);

    class Other {
      @CircuitBreaker({ name: 'payments' }) call() {}
    }
    expect(() => shared.get(Other)).toThrow('"payments" is set up elsewhere');
    expect(() => shared.get(Breakers).get('payment')).toThrow('The injector has: payments');
  });

  test('rejects, and does not throw, for a plain method that has returned a promise', async () => {
    const { remote } = guarded(() => Promise.reject(new Error('down')), CircuitBreaker(touchy));
    await settled(() => remote.sync());
    await expect(remote.sync()).rejects.toThrow(CircuitOpenException);
  });

  test('a cancelled probe reopens it, and a cancelled call does not count', async () => {
    const { remote, get } = guarded((run) => (run === 2 ? raise() : never()), CircuitBreaker(touchy));
    const breaker = get(Breakers).get('Remote.async');
    const cancelled = () => {
      const caller = new AbortController();
      void withSignal(caller.signal, () => remote.async());
      caller.abort();
      return breaker.state;
    };
    expect(cancelled()).toBe('closed');
    await settled(() => remote.async());
    jest.advanceTimersByTime(10);
    expect([breaker.state, cancelled()]).toEqual(['half-open', 'open']);
  });
});

describe('@Bulkhead', () => {
  test('runs up to its limit, queues in order, refuses the rest, and an abort leaves the queue at once', async () => {
    const gates = [];
    const started = [];
    const { remote } = guarded(
      (_run, name) => (started.push(name), new Promise((resolve) => gates.push(resolve))),
      Bulkhead({ limit: 1, queue: 2 }),
    );
    const caller = new AbortController();
    const calls = [
      remote.async('a'),
      withSignal(caller.signal, () => remote.async('b')).catch((reason) => reason),
      remote.async('c'),
    ];
    await expect(remote.async('d')).rejects.toThrow(BulkheadFullException);
    caller.abort('left');
    expect(await calls[1]).toBe('left');
    calls.push(remote.async('e'));
    for (let turn = 0; turn < 3; turn++) await settled(() => gates.shift()(turn));
    expect([await Promise.all(calls), started]).toEqual([
      [0, 'left', 1, 2],
      ['a', 'c', 'e'],
    ]);
  });

  test('gets its permit back after a throw, a timeout, and a sync interruption from further out', async () => {
    const { remote, get } = guarded(
      (_run, work) => work(),
      Bulkhead({ limit: 1, name: 'one' }),
      Timeout({ time: 60_000 }),
    );
    class Outer {
      @Timeout({ time: 50 }) call() {
        remote.sync(() => {
          for (;;);
        });
      }
    }
    expect(() => remote.sync(raise)).toThrow('down');
    expect(await settled(() => remote.async(never))).toBeInstanceOf(TimeoutException);
    expect(() => get(Outer).call()).toThrow(TimeoutException);
    expect(() => remote.sync(() => remote.sync(() => {}))).toThrow(BulkheadFullException);
    expect(remote.sync(() => 'free')).toBe('free');
  });
});

describe('@Fallback', () => {
  test('gets the arguments and the error in its own place, may have a fallback itself, and is never cached', () => {
    let isUp = false;
    class Prices {
      @Fallback('stale') @Memoize quote(item, _currency?) {
        return isUp ? `fresh ${item}` : raise();
      }
      @Fallback((...args) => args.map(String).join()) stale(_item, _currency, error) {
        return raise(new Error(`also ${error.message}`));
      }
    }
    const prices = injectorWith().get(Prices);
    expect(prices.quote('tea')).toBe('tea,undefined,Error: also down');
    isUp = true;
    expect(prices.quote('tea')).toBe('fresh tea');
  });

  test('that names no method fails at weaving', () => {
    class Prices {
      @Fallback('stael') quote() {}
    }
    expect(() => injectorWith((binder) => binder.bind(Prices))).toThrow(
      '@Fallback on Prices.quote: Prices has no other method "stael"',
    );
  });
});

describe('@HystrixCommand', () => {
  const command = (options?) => HystrixCommand({ fallbackMethod: 'backup', ...options });

  test.each(['sync', 'async'])(
    'a %s call that fails twice gives the fallback twice, and then echoes',
    async (member) => {
      const { remote } = guarded((run, text) => (run < 3 ? raise() : text), command());
      const answers = [];
      for (let call = 0; call < 3; call++) answers.push(await remote[member]('test'));
      expect(answers).toEqual(['FALLBACK: test', 'FALLBACK: test', 'test']);
    },
  );

  test('falls back on its 1 s timeout, beyond 10 calls at once, and when open; all count as errors', async () => {
    const { remote, runs, get } = guarded(never, command());
    const answers = await settled(() => Promise.all(Array.from({ length: 20 }, () => remote.async('x'))));
    expect([new Set(answers), runs.length, Date.now()]).toEqual([new Set(['FALLBACK: x']), 10, 1000]);
    expect([get(Breakers).get('Remote.async').state, await remote.async('y'), runs.length]).toEqual([
      'open',
      'FALLBACK: y',
      10,
    ]);
  });

  test('an ignored error gets no fallback and is not counted, and an annotation that is written out wins', async () => {
    const { remote, get } = guarded(
      (run) => (run === 1 ? raise(new Ignored()) : never()),
      Timeout({ time: 5 }),
      command({ ignoreExceptions: [Ignored], commandKey: 'k' }),
    );
    await expect(remote.async()).rejects.toThrow(Ignored);
    expect([get(Breakers).get('k').window.calls, await settled(() => remote.async('x')), Date.now()]).toEqual(
      [0, 'FALLBACK: x', 5],
    );
  });

  test('without ChiliModule it warns that it has no timeout', () => {
    const warnings = [];
    class Remote {
      @HystrixCommand call() {}
    }
    createInjector(new ResilienceModule(), (binder) => [
      binder.bind(Remote),
      binder.bind(Warnings).toInstance({ warn: (text) => warnings.push(text) }),
    ]);
    expect(warnings).toEqual([expect.stringContaining('Remote.call has no timeout')]);
  });
});
