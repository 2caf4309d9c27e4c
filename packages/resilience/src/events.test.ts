import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { expect, test } from '@jest/globals';
import { Evict, Log, Memoize, Meters, Timeout, ToString } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';
import { Bulkhead, CircuitBreaker, Fallback, Retryable } from 'chili-di/resilience';
import { filesUnder, Folder } from '../../git-memo/src/repo.fixture.js';
import { injectorWith, never } from './resilience.fixture.js';

test("every built-in interceptor publishes and counts its events, and the disk keeps no fallback's value", async () => {
  @ToString
  class All {
    @Log @Memoize square(n) {
      return n * n;
    }
    @Evict @Memoizable save() {
      return 1;
    }
    @Fallback('backup')
    @Memoizable
    @Retryable({ maxAttempts: 2, backoff: { delay: 0 } })
    @CircuitBreaker({ volumeThreshold: 1 })
    @Bulkhead
    @Timeout({ time: 1 })
    async hang() {
      return never();
    }
    backup() {
      return 'backup';
    }
  }
  const expected = {
    'log returned': 2,
    'memoize miss': 1,
    'memoize hit': 1,
    'evict evicted': 2,
    'memoizable stored': 1,
    'memoizable loaded': 1,
    'to-string rendered': 1,
    'bulkhead admitted': 1,
    'timeout expired': 1,
    'circuit-breaker failure': 1,
    'circuit-breaker opened': 1,
    'circuit-breaker rejected': 1,
    'retry retry': 1,
    'retry give-up': 1,
    'fallback used': 1,
  };
  const channels = new Set(Object.keys(expected).map((name) => `chili-di:${name.split(' ')[0]}`));
  const published = {};
  const note = ({ interceptor, event }) =>
    (published[`${interceptor} ${event}`] = (published[`${interceptor} ${event}`] ?? 0) + 1);
  for (const name of channels) subscribe(name, note);

  const folder = new Folder();
  const { get } = injectorWith(await GitMemoModule.open({ repoPath: folder.path, revision: 'r' }));
  const all = get(All);
  expect([all.square(3), all.square(3), all.save(), all.save(), String(all), await all.hang()]).toEqual([
    9,
    9,
    1,
    1,
    'All{}',
    'backup',
  ]);
  for (const name of channels) unsubscribe(name, note);

  const counted = Object.fromEntries(
    get(Meters)
      .read()
      .map(({ interceptor, event, count }) => [`${interceptor} ${event}`, count]),
  );
  expect([published, counted, filesUnder(folder.path, '.memo').length]).toEqual([expected, expected, 1]);
});
