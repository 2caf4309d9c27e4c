import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, test } from '@jest/globals';
import { Caches, Evict, Memoize, Timeout, TimeoutException } from 'chili-di';
import { deferred, harness } from '../chili.fixture.js';

function store() {
  const state = { row: 'old', runs: 0 };
  const read = () => (state.runs++, state.row);
  class Rows {
    @Memoize({ tags: ['rows'] }) shared(_id?) {
      return read();
    }
    @Memoize({ scope: 'instance', tags: ['rows'] }) own() {
      return read();
    }
    @Memoize({ scope: 'request', tags: ['rows'] }) inRequest() {
      return read();
    }
    @Evict write(row) {
      state.row = row;
    }
    @Evict({ tags: ['rows'] }) writeByTag(row) {
      state.row = row;
    }
    @Timeout({ time: 10 }) stall(caches) {
      caches.transaction(() => {
        this.write('half');
        for (;;);
      });
    }
  }
  const { injector, get } = harness();
  const rows = get(Rows);
  const all = () => [rows.shared(1), rows.own(), rows.inRequest()];
  return { injector, state, rows, all, caches: get(Caches) };
}

test('inside, no cache is read or filled, apart from one for the request that ends with the transaction', () => {
  const { injector, state, all, caches } = store();
  injector.runInRequest(() => {
    all();
    all();
    state.row = 'uncommitted';
    expect(caches.transaction(() => [...all(), ...all()])).toEqual(Array(6).fill('uncommitted'));
    state.row = 'old';
    expect([all(), state.runs]).toEqual([['old', 'old', 'old'], 3 + 5]);
  });
});

test.each(['write', 'writeByTag'])(
  '%s evicts at once, and again when the outermost has settled',
  async (write) => {
    const { injector, state, rows, all, caches } = store();
    await injector.runInRequest(async () => {
      const [gate, written] = [deferred(), deferred()];
      all();
      const outer = caches.transaction(async () => {
        all();
        await caches.transaction(async () => rows[write]('uncommitted'));
        written.resolve(all());
        await gate.promise;
      });
      const elsewhere = () => injector.runInRequest(all);
      expect([await written.promise, elsewhere()]).toEqual(Array(2).fill(Array(3).fill('uncommitted')));
      state.row = 'old';
      gate.reject('rolled back');
      await expect(outer).rejects.toBe('rolled back');
      expect(all()).toEqual(['old', 'old', 'old']);
    });
  },
);

test("a step that has lost its context in a queue is still inside, if it is in the transaction's request", async () => {
  const { injector, state, rows, caches } = store();
  const inQueue = AsyncLocalStorage.snapshot();
  await injector.runInRequest(() =>
    caches.transaction(async () => {
      const request = injector.currentRequest();
      state.row = 'uncommitted';
      expect(inQueue(() => request.run(() => rows.shared(1)))).toBe('uncommitted');
      state.row = 'old';
    }),
  );
  expect(rows.shared(1)).toBe('old');
});

test('work that it leaves behind is outside it, and a lazy thenable is inside', async () => {
  const { state, rows, caches } = store();
  const twice = () => (rows.shared(1), rows.shared(1), state.runs);
  // oxlint-disable-next-line no-thenable
  expect(await caches.transaction(() => ({ then: (resolve) => resolve(twice()) }))).toBe(2);

  const other = deferred();
  void caches.transaction(() => other.promise);
  const { later } = caches.transaction(() => ({ later: new Promise(setImmediate).then(twice) }));
  expect(await later).toBe(3);
  other.resolve();
});

test('it ends when a throw or a sync timeout ends its work', () => {
  const { state, rows, caches } = store();
  expect(() => caches.transaction(() => JSON.parse(''))).toThrow('JSON');
  expect(() => rows.stall(caches)).toThrow(TimeoutException);
  expect([rows.shared(1), rows.shared(1), state.runs]).toEqual(['half', 'half', 1]);
  expect(() => caches.transaction(Promise.resolve())).toThrow('takes a function');
});
