import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { currentSignal, Meters, TimeUnit, withSignal } from 'chili-di';
import { deferred, memoized } from '../chili.fixture.js';

let events;
const hear = ({ event, error }) =>
  ['hit', 'miss'].includes(event) || events.push(error ? `${event} ${error}` : event);
beforeEach(() => ((events = []), subscribe('chili-di:memoize', hear)));
afterEach(() => void unsubscribe('chili-di:memoize', hear));

/** A method whose loads the test settles, on a clock that it sets. */
async function source(options) {
  const loads = [];
  const parts = memoized(() => (loads.push(deferred()), loads.at(-1).promise), options);
  const at = (time) => ((parts.clock.time = time), parts.service.f());
  const settle = (how, value) => (loads.at(-1)[how](value), new Promise(setImmediate));
  await Promise.all([at(0), settle('resolve', 'old')]);
  return { ...parts, loads, at, settle, evict: () => parts.caches.invalidate(parts.service, 'f') };
}

describe('refreshAfter', () => {
  test('gives the old result at once, and starts one reload', async () => {
    const { at, loads, settle, get } = await source({ time: 10, refreshAfter: 4, unit: TimeUnit.SECONDS });
    expect([await at(3999), loads.length]).toEqual(['old', 1]);
    expect([await at(4000), await at(5000), loads.length]).toEqual(['old', 'old', 2]);
    await settle('resolve', 'new');
    expect([await at(8999), loads.length, events]).toEqual(['new', 2, ['refresh', 'refreshed']]);
    expect(get(Meters).read()).toContainEqual(expect.objectContaining({ event: 'refreshed', count: 1 }));
  });

  test('a failed reload leaves the old result, and the source alone for a while', async () => {
    const { at, loads, settle } = await source({ time: 100, refreshAfter: 20 });
    await at(20);
    await settle('reject', 'down');
    expect([await at(21), await at(29), loads.length, events]).toEqual([
      'old',
      'old',
      2,
      ['refresh', 'refresh-failed down'],
    ]);
    expect([await at(30), loads.length]).toEqual(['old', 3]);
    // Past `time` a call waits for the reload, and has its outcome.
    const late = at(100).catch(String);
    await settle('reject', 'still down');
    expect([await late, loads.length]).toEqual(['still down', 3]);
  });

  test('with no `time`, a reload that hangs gives way to another', async () => {
    const { at, loads, settle } = await source({ refreshAfter: 20 });
    for (const time of [20, 39, 40]) await at(time);
    await settle('resolve', 'new');
    expect([await at(41), loads.length]).toEqual(['new', 3]);
  });

  test('an invalidation beats the old result and the reload', async () => {
    const { at, loads, settle, evict } = await source({ refreshAfter: 20 });
    await at(20);
    evict();
    const next = at(21);
    loads[1].resolve('read before the write');
    await settle('resolve', 'new');
    expect([await next, await at(22)]).toEqual(['new', 'new']);
  });

  test("the reload is outside the caller's request and signals, and inside the program's own contexts", async () => {
    const tenant = new AsyncLocalStorage();
    const seen = [];
    const body = async (id, first, second) => {
      await new Promise(setImmediate);
      seen.push([
        id,
        currentSignal()?.aborted,
        first.aborted,
        second.signal.aborted,
        second.depth,
        tenant.getStore(),
      ]);
      return seen.length;
    };
    const { service, clock, injector } = memoized(body, { refreshAfter: 20, key: (id) => id });
    const call = (signal) => service.f(1, signal, { signal, depth: 2 });
    await call(new AbortController().signal);
    clock.time = 20;
    const caller = new AbortController();
    await tenant.run('a', () =>
      injector.runInRequest(() => withSignal(caller.signal, () => call(caller.signal))),
    );
    caller.abort();
    await new Promise(setImmediate);
    expect([seen[1], await call(caller.signal)]).toEqual([[1, undefined, false, false, 2, 'a'], 2]);
  });

  test('a method that needs its request is loaded by a caller instead, with a lint', async () => {
    const body = async () => (injector.currentRequest() ? `run ${runs.length}` : 'no request');
    const { service, clock, injector, runs, messages } = memoized(body, {
      refreshAfter: 20,
      scope: 'binding',
    });
    const at = (time) => ((clock.time = time), injector.runInRequest(() => service.f()));
    expect([await at(0), await at(20), await at(21)]).toEqual(['run 1', 'run 1', 'run 3']);
    expect(messages()).toEqual([expect.stringContaining('Service.f: it needs a request')]);
  });
});

describe('staleIfError', () => {
  const options = { time: 100, staleIfError: 1000 };

  test('the old result answers all who wait for a failed reload, and the source is then left alone', async () => {
    const { at, loads, settle } = await source(options);
    const calls = [at(100), at(100)];
    await settle('reject', 'down');
    expect([await Promise.all(calls), await at(149), loads.length]).toEqual([['old', 'old'], 'old', 2]);
    expect(events).toEqual(['stale down', 'stale']);
    const next = at(150);
    await settle('resolve', 'new');
    expect(await next).toBe('new');
  });

  test('a failure does not lengthen its life', async () => {
    const { at, settle } = await source(options);
    const outcomeAt = async (time) =>
      (await Promise.all([at(time).catch(String), settle('reject', 'down')]))[0];
    expect([await outcomeAt(1099), await outcomeAt(1100)]).toEqual(['old', 'down']);
  });

  test('an invalidation beats it, also during the load', async () => {
    const { at, settle, evict } = await source(options);
    const call = at(100).catch(String);
    evict();
    await settle('reject', 'down');
    expect(await call).toBe('down');
  });

  test("a caller's own abort is no failure of the source", async () => {
    const { at, settle, loads } = await source(options);
    const caller = new AbortController();
    const call = withSignal(caller.signal, () => at(100)).catch(String);
    caller.abort();
    await settle('reject', 'aborted');
    void at(101);
    expect([await call, loads.length]).toEqual(['aborted', 3]);
  });

  test('a throw counts as a rejection does', async () => {
    const { service, clock, runs } = memoized(
      () => (runs.length === 1 ? Promise.resolve('old') : JSON.parse('')),
      options,
    );
    await service.f();
    clock.time = 100;
    expect(await service.f()).toBe('old');
  });
});

test.each([
  [{ time: 5, refreshAfter: 5 }, 'less than `time`'],
  [{ staleIfError: 5 }, 'Give a `time`'],
  [{ refreshAfter: 5, scope: 'request' }, 'outside any request'],
  [{ refreshAfter: -1 }, 'refreshAfter'],
  [{ refreshAfter: 5 }, 'for async methods'],
])('%p on a sync method is refused by name', (options, cause) => {
  expect(() => memoized(() => 1, options).service.f()).toThrow(
    new RegExp(`@Memoize on Service\\.f: .*${cause}`),
  );
});
