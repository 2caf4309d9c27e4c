import { describe, expect, test } from '@jest/globals';
import { Breakers, CircuitBreaker, CircuitOpenException, retry, Retryable } from 'chili-di/resilience';
import { guarded, raise, settled, useFakeTime } from '../resilience.fixture.js';

useFakeTime();

describe('at an open breaker', () => {
  async function waitedBy(options) {
    const { remote, get } = guarded(() => 'ok', Retryable(options), CircuitBreaker);
    get(Breakers).get('Remote.async').open();
    expect(await settled(() => remote.async())).toBeInstanceOf(CircuitOpenException);
    return Date.now();
  }

  test('a retry gives up at once', async () => expect(await waitedBy({})).toBe(0));

  test.each([{ retryFor: [CircuitOpenException] }, { retryIf: () => true }])(
    'unless %o asks for it',
    async (options) => expect(await waitedBy(options)).toBe(2000),
  );

  test('also where the refusal is the cause of the error', async () => {
    const { remote, runs } = guarded(
      () => raise(new Error('no rates', { cause: new CircuitOpenException('feed') })),
      Retryable,
    );
    await settled(() => remote.async());
    expect(runs).toEqual([0]);
  });
});

describe.each(['sync', 'async'])('on a %s method', (member) => {
  const error = new Error('429');

  test.each([-1000, -Infinity])('a backoff of %d is no wait', async (wait) => {
    const { remote, runs } = guarded(
      (run) => (run < 2 ? raise(error) : 'ok'),
      Retryable({ backoff: () => wait }),
    );
    expect([await settled(() => remote[member]()), runs]).toEqual(['ok', [0, 0]]);
  });

  test.each([
    ['The backoff of Remote.* gave undefined', { backoff: () => undefined }],
    ['gave null', { backoff: () => null }],
    ['gave NaN', { backoff: () => Number('soon') }],
    ['gave Infinity', { backoff: () => Infinity }],
    ["gave '5'", { backoff: () => '5' }],
    ['gave a promise', { backoff: () => Promise.reject(new Error('unheard')) }],
    ['backoff of Remote.* threw TypeError', { backoff: (failure) => failure.response.wait }],
    ['retryIf of Remote.* threw TypeError', { retryIf: (failure) => failure.response.status }],
    ['retryIf of Remote.* gave a promise', { retryIf: async () => false }],
  ])("an option at fault says /%s/, with the call's error as the cause", async (message, options) => {
    const given = [];
    const listeners = [{ onGiveUp: (event) => given.push(event.error) }];
    const { remote, runs } = guarded(() => raise(error), Retryable({ ...options, listeners }));
    const thrown = await settled(() => remote[member]());
    expect([thrown.message, thrown.cause, runs, given]).toEqual([
      expect.stringMatching(message),
      error,
      [0],
      [error],
    ]);
  });
});

test('an error that an option throws on purpose ends the call', () => {
  const stop = new RangeError('out of budget');
  expect(() => retry(() => raise(), { retryIf: () => raise(stop) })).toThrow(stop);
});
