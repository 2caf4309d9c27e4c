// A query runs when it is awaited. No annotation may run it sooner, or run another than the caller meant.
/* oxlint-disable unicorn/no-thenable, typescript/await-thenable */
import { AsyncLocalStorage } from 'node:async_hooks';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { Caches, currentSignal, Evict, Log, Memoize, Timeout, TimeoutException, withSignal } from 'chili-di';
import { Breakers, Bulkhead, CircuitBreaker, Fallback, retry, Retryable } from 'chili-di/resilience';
import { drizzle } from 'drizzle-orm/pglite';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import knex from 'knex';
import Postgres from 'knex/lib/dialects/postgres/index.js';
import { DummyDriver, Kysely, PostgresAdapter, PostgresQueryCompiler } from 'kysely';
import { ANNOTATIONS, idle, isCache, serviceWith } from './annotated.fixture.js';

let postgres;
let statements;
let failures;

/** knex's own PostgreSQL dialect, with PGlite at the end of its connections. */
class OverPGlite extends Postgres {
  _driver() {
    return {};
  }
  async acquireRawConnection() {
    const query = async ({ text, values }) => {
      statements.push(text.replace(/\$(\d)/g, (_, at) => values[at - 1]));
      if (failures-- > 0) throw new Error('the connection was reset');
      const { rows, affectedRows } = await postgres.query(text, values);
      return { rows, rowCount: affectedRows, command: text.split(' ')[0].toUpperCase() };
    };
    return { query: (config, done) => query(config).then((response) => done(null, response), done) };
  }
  async destroyRawConnection() {}
}
const db = knex({ client: OverPGlite, connection: {}, pool: { min: 0 } });
/** As Drizzle's queries have. */
function execute() {
  return this.then((rows) => rows);
}
const kysely = new Kysely({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});
const ids = async () => (await postgres.query('select id from users order by id')).rows.map(({ id }) => id);
const SELECT = 'select "id" from "users" order by "id" asc';
const select = () => db('users').select('id').orderBy('id');
const ALL = [{ id: 1 }, { id: 2 }, { id: 3 }];
const LINT = /^Plain\.run returns a query, and its caller has built on that.*Remedy: /s;

beforeAll(async () => {
  postgres = await PGlite.create();
  await postgres.exec('create table users (id int)');
});
beforeEach(async () => {
  [statements, failures] = [[], 0];
  await postgres.exec('delete from users; insert into users values (1), (2), (3)');
});
afterAll(async () => {
  await db.destroy();
  await postgres.close();
});

describe.each(ANNOTATIONS)('%s', (name, annotations) => {
  test('runs only the delete that the caller has narrowed, with one lint', async () => {
    const { service, warnings } = await serviceWith(annotations, () => db('users').del());
    expect(await service.run().where('id', 1)).toBe(1);
    const changedInPlace = service.run();
    await idle();
    changedInPlace.where('id', 2);
    await changedInPlace;
    expect(await Promise.all([service.run().where('id', 8), service.run().where('id', 9)])).toEqual([0, 0]);
    await idle();
    expect(statements).toEqual([1, 2, 8, 9].map((id) => `delete from "users" where "id" = ${id}`));
    expect(await ids()).toEqual([3]);
    expect(warnings.map((message) => LINT.test(message))).toEqual(name === '@Log' ? [] : [true]);
  });

  test.each(['at once', 'later'])('runs a query once, when it is awaited %s', async (when) => {
    const { service, warnings } = await serviceWith(annotations, select);
    const query = service.run();
    if (when === 'later') await idle();
    expect([query.toString(), query instanceof select().constructor, statements]).toEqual([SELECT, true, []]);
    expect([await query, statements]).toEqual([ALL, [SELECT]]);
    expect(await service.run().catch(() => [])).toEqual(ALL);
    expect([statements.length, warnings]).toEqual([isCache(name) ? 1 : 2, []]);
    expect(await service.run().where('id', 2)).toEqual([{ id: 2 }]);
    expect(await service.run()).toEqual(ALL);
  });

  test('runs a query as often as it is awaited or executed, as it would run with no annotation', async () => {
    const insert = () => Object.assign(db('users').insert({ id: 4 }), { execute });
    async function counts(make) {
      const query = make();
      const counted = [];
      for (const use of [
        () => query,
        () => query,
        () => query.execute(),
        () => Promise.all([query.execute(), query.execute()]),
      ]) {
        statements = [];
        await use();
        counted.push(statements.length);
      }
      return counted;
    }
    const { service, warnings } = await serviceWith(annotations, insert);
    expect(await counts(insert)).toEqual([1, 1, 1, 2]);
    const expected = isCache(name) ? [1, 0, 0, 0] : [1, 1, 1, 2];
    expect([await counts(() => service.run()), warnings]).toEqual([expected, []]);
  });

  test('says that it cannot wait for a builder with no `then`, and gives each caller its own', async () => {
    const remove = () => kysely.deleteFrom('users');
    const { service, warnings } = await serviceWith(annotations, remove, {
      isAsync: name.endsWith('refreshes'),
    });
    const [first, second] = [await service.run(), await service.run()];
    expect(first.where('id', '=', 1).compile().sql).toBe('delete from "users" where "id" = $1');
    expect(first).not.toBe(second);
    expect(warnings.some((message) => /\.run\b.* a query builder.* has not run/s.test(message))).toBe(
      name !== '@Log',
    );
  });

  test('never runs a query that nobody awaits, beside one that is awaited', async () => {
    const { service } = await serviceWith(annotations, (id) => db('users').where({ id }).del());
    const [, , awaited] = [service.run(1), service.run(2), service.run(2), service.run(2)];
    expect(await awaited).toBe(1);
    await idle();
    expect([statements.length, await ids()]).toEqual([1, [1, 3]]);
  });

  test('runs the query of the arguments as they were at the call', async () => {
    const { service } = await serviceWith(annotations, ({ id }) => select().where({ id }));
    const filter = { id: 0 };
    const queries = [1, 2, 3].map((id) => service.run(Object.assign(filter, { id })));
    await idle();
    for (const [at, query] of queries.entries()) expect(await query).toEqual([ALL[at]]);
  });

  test('calls the method once for a query that is awaited late, and not at all for a hit', async () => {
    let built = 0;
    const { service } = await serviceWith(annotations, (id) => (built++, select().where({ id })));
    const [first, second] = [service.run(1), service.run(2)];
    await idle();
    expect([await first, await second, built]).toEqual([[ALL[0]], [ALL[1]], 2]);
    expect([await service.run(2), built]).toEqual([[ALL[1]], isCache(name) ? 2 : 3]);
  });

  test('answers a call while an equal one has been left unawaited', async () => {
    const { service } = await serviceWith(annotations, select);
    const left = service.run();
    await idle();
    expect([await service.run(), await left]).toEqual([ALL, ALL]);
  });

  test('takes a promise that runs only on `then`, as postgres.js has, for a query', async () => {
    class Lazy extends Promise {
      static [Symbol.species] = Promise;
      execute() {}
      then(onValue, onError) {
        return select().then(onValue, onError);
      }
    }
    const { service } = await serviceWith(annotations, () => new Lazy(() => {}));
    const query = service.run();
    await idle();
    expect([query instanceof Lazy, statements]).toEqual([true, []]);
    expect([await query, statements]).toEqual([ALL, [SELECT]]);
  });
});

describe.each([
  ['at once', (query) => query],
  ['later', (query) => idle().then(() => query)],
])('awaited %s, a query is under the policy', (_, awaited) => {
  test('@Retryable builds it anew for each attempt', async () => {
    let built = 0;
    const { service } = await serviceWith([Retryable({ backoff: { delay: 0 } })], () => (built++, select()));
    failures = 2;
    expect([await awaited(service.run()), statements.length, built]).toEqual([ALL, 3, 3]);
  });

  test('@Fallback answers for it, and @Log tells the outcome', async () => {
    const { service, records } = await serviceWith([Log, Fallback(() => 'none')], select);
    failures = 1;
    expect(await awaited(service.run())).toBe('none');
    expect(records.map(({ result }) => result)).toEqual(['none']);
  });

  test('@Timeout ends it', async () => {
    const { service } = await serviceWith([Timeout({ time: 200, interrupt: false })], () => ({ then() {} }));
    await expect((async () => awaited(service.run()))()).rejects.toThrow(TimeoutException);
  });

  test('@CircuitBreaker counts it, refuses it, and spends no probe on one that is built on', async () => {
    const breaker = CircuitBreaker({ volumeThreshold: 1, sleepWindow: 0 });
    const { service, injector } = await serviceWith([breaker], select);
    const circuit = injector.getInstance(Breakers).get('Plain.run');
    failures = 1;
    await expect((async () => awaited(service.run()))()).rejects.toThrow('reset');
    await service.run().limit(1);
    expect([circuit.state, circuit.window]).toEqual(['half-open', { calls: 1, failures: 1 }]);
    expect([await awaited(service.run()), circuit.state]).toEqual([ALL, 'closed']);
    circuit.open();
    await expect((async () => awaited(service.run()))()).rejects.toThrow('is open');
    expect(await service.run().limit(1)).toEqual([{ id: 1 }]);
  });

  test('@Bulkhead limits it, and holds no permit for the others', async () => {
    const { service } = await serviceWith([Bulkhead({ limit: 1, queue: 1 })], select);
    for (let round = 0; round < 3; round++) void service.run();
    await idle();
    const queries = [1, 2, 3].map(() => service.run());
    if (_ === 'later') await idle();
    const outcomes = await Promise.allSettled(queries);
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected']);
    expect(statements).toHaveLength(2);
  });

  test('@Evict clears after it, narrowed or not', async () => {
    const { service } = await serviceWith([Evict('read'), Timeout({ time: 50_000 })], () =>
      db('users').del(),
    );
    const narrowed = service.run().where('id', 1);
    expect(await service.read(ids)).toEqual([1, 2, 3]);
    await awaited(narrowed);
    expect(await service.read(ids)).toEqual([2, 3]);
    await awaited(service.run());
    expect(await service.read(ids)).toEqual([]);
  });
});

test('@Memoize shares one run, and gives a query that is awaited after a write the new rows', async () => {
  const { service, injector } = await serviceWith([Memoize({ tags: ['users'] })], select);
  expect([await Promise.all([service.run('a'), service.run('a')]), statements]).toEqual([
    [ALL, ALL],
    [SELECT],
  ]);
  for (let hit = 0; hit < 3; hit++) await service.run('a');
  expect([await service.run('a').limit(1), statements.length]).toEqual([[{ id: 1 }], 2]);
  const query = service.run('a');
  await postgres.exec('delete from users');
  await idle();
  injector.getInstance(Caches).invalidateTag('users');
  expect(await query).toEqual([]);
});

test('@Memoize gives each caller the rows of the state that it called in, however late it awaits', async () => {
  const user = new AsyncLocalStorage();
  const { service } = await serviceWith([Memoize({ key: () => user.getStore() })], () =>
    select().where({ id: user.getStore() }),
  );
  for (const _ of ['miss', 'hit']) {
    const query = user.run(1, () => service.run());
    await idle();
    expect(await user.run(2, async () => await query)).toEqual([ALL[0]]);
  }
  expect([await user.run(2, () => service.run()), statements.length]).toEqual([[ALL[1]], 2]);
  user.disable();
});

test("a fallback's query is the caller's to narrow too", async () => {
  const remove = () => db('users').del();
  const { service } = await serviceWith([Fallback(remove)], (isDown) => (isDown ? JSON.parse('') : remove()));
  await service.run(false).where('id', 1);
  void service.run(true);
  await service.run(true).where('id', 2);
  await idle();
  expect(await ids()).toEqual([3]);
});

test('exec() is as good as awaiting, and abort() ends the retries', async () => {
  let [runs, fail] = [0, undefined];
  const query = () => ({
    then: (resolve, reject) =>
      ++runs === 1 ? reject(new Error('503')) : runs === 2 ? resolve('rows') : (fail = reject),
    exec() {},
    abort: () => fail(new Error('aborted')),
  });
  const { service, warnings } = await serviceWith(
    [Retryable({ backoff: { delay: 0 } }), Timeout({ time: 50_000 })],
    query,
  );
  expect(await service.run().exec()).toBe('rows');
  const request = service.run();
  const outcome = request.catch(String);
  request.abort();
  expect([await outcome, runs, warnings]).toEqual(['Error: aborted', 3, []]);
});

test('a cache that has spared the method refuses to build a query from arguments that have changed', async () => {
  const { service } = await serviceWith([Memoize], ({ id }) => db('users').where({ id }));
  const filter = { id: 1 };
  await service.run(filter);
  const query = service.run(filter);
  filter.id = 2;
  expect(() => query.del()).toThrow(/^Plain\.run .*arguments have been changed since the call/);
});

test('withSignal and caches.transaction hand a query on, and cover it when it runs', async () => {
  const { injector } = await serviceWith([Log], select);
  const { signal } = new AbortController();
  await withSignal(signal, () => db('users').del()).where('id', 1);
  await injector
    .getInstance(Caches)
    .transaction(() => db('users').del())
    .where('id', 2);
  expect(await ids()).toEqual([3]);
  const seeing = withSignal(AbortSignal.abort('left'), () => ({
    then: (resolve) => resolve(currentSignal().reason),
  }));
  await idle();
  expect(await seeing).toBe('left');
  failures = 1;
  expect(await retry(select)).toEqual([{ id: 3 }]);
});

test('callers that wait for one query at the same time share its attempts', async () => {
  const { service } = await serviceWith([Retryable({ backoff: { delay: 0 } })], select);
  failures = 1;
  const query = service.run();
  expect([await Promise.all([query, query]), statements.length]).toEqual([[ALL, ALL], 2]);
});

test('@Log shows none of the values that were bound to a Drizzle query which has failed', async () => {
  const missing = pgTable('missing', { pin: integer() });
  const insert = () => drizzle(postgres).insert(missing).values({ pin: 76_543_210 });
  const { service, records } = await serviceWith([Log], insert, { isAsync: true });
  await expect(service.run()).rejects.toThrow('params: 76543210');
  expect(records[0].message).toMatch(/insert into "missing".*params: \[REDACTED\].* does not exist/);
  expect(records[0].error.stack).toMatch(/\[REDACTED\](\n {4}at .*){2}/);
  expect(JSON.stringify(records)).not.toContain('76543210');
});
