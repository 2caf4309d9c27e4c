import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { Caches, ChiliModule, Evict, Memoize, Meters } from 'chili-di';
import { redisInvalidation } from 'chili-di/redis';
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';
import { deferred, harness } from '../../chili/src/chili.fixture.js';
import { Folder } from '../../git-memo/src/repo.fixture.js';
import { describeWithRedis, startRedis } from './server.fixture.js';

const CLIENTS = {
  redis: (url) => createClient({ url }),
  ioredis: (url) => new Redis(url, { lazyConnect: true, keyPrefix: 'app:' }),
};

async function eventually(read, expected) {
  for (let tries = 0; tries < 1000 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
    await sleep(20);
  expect(await read()).toEqual(expected);
}

test('bad arguments are refused', async () => {
  await expect(redisInvalidation(Promise.resolve())).rejects.toThrow('await it');
  for (const cluster of [new Cluster([], { lazyConnect: true }), createCluster({ rootNodes: [] })])
    await expect(redisInvalidation(cluster)).rejects.toThrow('no Cluster client');
  expect(() => new ChiliModule({ invalidation: Promise.resolve() })).toThrow(/invalidation.*await that/);
});

describeWithRedis('with a server', () => {
  let server;
  let admin;
  const cleanUps = [];
  beforeEach(async () => {
    server = await startRedis();
    admin = new Redis(server.url, { lazyConnect: true }).on('error', () => {});
  });
  afterEach(async () => {
    admin.disconnect();
    for (const cleanUp of cleanUps.splice(0)) await cleanUp();
    await server.stop();
  });

  describe.each(Object.keys(CLIENTS))('through %s', (kind) => {
    async function startProcess(folder) {
      const child = fork(new URL('replica.fixture.mjs', import.meta.url), [kind, server.url, folder.path], {
        execArgv: [],
      });
      cleanUps.push(() => child.kill('SIGKILL'));
      const exit = once(child, 'exit');
      await once(child, 'message');
      const waiting = [];
      child.on('message', ({ number, value, error }) =>
        error ? waiting[number].reject(new Error(error)) : waiting[number].resolve(value),
      );
      const ask = (name, ...args) => (
        child.send({ number: waiting.push(deferred()) - 1, name, args }),
        waiting.at(-1).promise
      );
      return Object.assign(ask, { exit });
    }

    async function threeProcesses() {
      const folder = new Folder().write({ a: 'first', b: 'first', c: 'first' });
      const replicas = await Promise.all([1, 2, 3].map(() => startProcess(folder)));
      return { folder, replicas, all: (...args) => Promise.all(replicas.map((ask) => ask(...args))) };
    }

    test('every kind of eviction reaches the other processes, and beats a load that is running there', async () => {
      const { replicas, all } = await threeProcesses();
      const [writer, reader, slow] = replicas;
      const ways = ['byKey', 'byMethod', 'byTag', 'invalidateKey', 'invalidateMethod', 'invalidateTag'];
      for (const [at, way] of ways.entries()) {
        const heard = (count) =>
          eventually(
            () => Promise.all([reader, slow].map((ask) => ask('count', 'received'))),
            [count, count],
          );
        await writer('byKey', 'a', 'before');
        await heard(2 * at + 1);
        await all('find', 'b');
        await reader('find', 'a');
        await slow('hold');
        const running = slow('find', 'a');
        await slow('runs');
        await writer(way, 'a', way);
        await heard(2 * at + 2);
        await slow('release');
        expect([await running, await all('find', 'a')]).toEqual(['before', [way, way, way]]);

        const runs = await reader('runs');
        await reader('find', 'b');
        expect([way, (await reader('runs')) - runs]).toEqual([way, way.endsWith('Key') ? 0 : 1]);
      }
      expect(await all('warnings')).toEqual([[], [], []]);
      await all('close');
      expect(await Promise.all(replicas.map(({ exit }) => exit))).toEqual([
        [0, null],
        [0, null],
        [0, null],
      ]);
    });

    test('with Redis killed and restarted under writes, none fails, and all are fresh once it is back', async () => {
      const { folder, replicas, all } = await threeProcesses();
      const ids = ['a', 'b', 'c'];
      let writes = 0;
      async function work(rounds) {
        for (let round = 0; round < rounds; round++, writes++) {
          await replicas[writes % 3](
            ['byKey', 'byKey', 'byMethod', 'byTag'][writes % 4],
            ids[(writes >> 1) % 3],
            `write ${writes}`,
          );
          await Promise.all(ids.map((id) => all('find', id)));
        }
      }
      const fresh = () =>
        eventually(
          () => Promise.all(ids.map((id) => all('find', id))),
          ids.map((id) => Array(3).fill(readFileSync(folder.at(id), 'utf8'))),
        );

      for (const isIdleAtRestart of [true, false]) {
        await Promise.all([work(50), sleep(10).then(server.stop)]);
        await work(50);
        await Promise.all([
          work(isIdleAtRestart ? 0 : 200),
          startRedis(server.port).then((next) => (server = next)),
        ]);
        await fresh();
        await eventually(async () => (await admin.pubsub('NUMSUB', 'chili-di:evictions'))[1], 3);
        await work(6);
        await fresh();
      }
      const warning = expect.stringContaining('no connection to Redis');
      expect(await all('warnings')).toEqual(Array(3).fill([warning, warning]));
    });

    /** A replica inside this process. */
    async function replica(rows, url = server.url) {
      class Rows {
        @Memoize find(id) {
          return rows.get(id.id ?? id);
        }
        @Evict({ methods: ['find'], args: (id) => [id] }) save(id, value) {
          rows.set(id.id ?? id, value);
        }
      }
      const invalidation = await redisInvalidation(CLIENTS[kind](url));
      const parts = harness({ invalidation });
      cleanUps.push(() => parts.injector.close());
      const count = (name) =>
        parts
          .get(Meters)
          .read()
          .find(({ event }) => event === name)?.count ?? 0;
      return { ...parts, invalidation, count, Rows, rows: parts.get(Rows) };
    }

    async function overheard() {
      const listener = admin.duplicate().on('error', () => {});
      const evictions = [];
      cleanUps.push(() => listener.disconnect());
      listener.on('message', (_, text) => evictions.push(...JSON.parse(text).evictions));
      await listener.subscribe('chili-di:evictions');
      return evictions;
    }

    test('only names and digests travel, and from a transaction only at its end', async () => {
      class Id {
        id = 'by identity';
      }
      const one = await replica(new Map());
      const evictions = await overheard();
      const gate = deferred();
      const transaction = one
        .get(Caches)
        .transaction(() => (one.rows.save('ann@example.test', 'secret'), gate.promise));
      one.rows.save(new Id(), 'secret');
      await eventually(() => evictions, [{ method: 'Rows.find' }]);
      gate.resolve();
      await transaction;
      await eventually(() => evictions.length, 2);
      expect(evictions[1]).toEqual({ method: 'Rows.find', digest: expect.stringMatching(/^[\w+/]{43}=$/) });
    });

    test('what could not be sent goes later, however much it is, also to a replica that missed nothing', async () => {
      const rows = new Map([[0, 'old']]);
      const rights = ['on', '>pw', '+@all', '&*'];
      await admin.acl('SETUSER', 'writer', ...rights);
      const [writer, reader] = [
        await replica(rows, server.url.replace('//', '//writer:pw@')),
        await replica(rows),
      ];
      expect(reader.rows.find(0)).toBe('old');
      await admin.acl('DELUSER', 'writer');
      await eventually(() => writer.messages().length, 1);
      for (let id = 0; id < 25_000; id++) writer.rows.save(id, 'new');
      await admin.acl('SETUSER', 'writer', ...rights);
      await eventually(() => reader.rows.find(0), 'new');
      expect([reader.count('forgot'), reader.count('received') <= 10_000]).toEqual([0, true]);
    });

    test('a server that stops answering, or a message that cannot be read, makes it forget', async () => {
      const rows = new Map([[0, 'first']]);
      const one = await replica(rows);
      for (const trouble of [() => admin.publish('chili-di:evictions', '{"evictions":[7]}'), server.freeze]) {
        const value = `${one.rows.find(0)} again`;
        rows.set(0, value);
        await trouble();
        await eventually(() => one.rows.find(0), value);
      }
      expect(one.messages()).toEqual([expect.stringContaining('did not answer')]);
    });

    test('it starts while Redis is down, with a warning, and joins in later', async () => {
      await server.stop();
      const rows = new Map([[0, 'old']]);
      const [writer, reader] = [await replica(rows), await replica(rows)];
      expect([reader.rows.find(0), reader.messages()]).toEqual([
        'old',
        [expect.stringContaining('ECONNREFUSED')],
      ]);
      writer.rows.save(0, 'new');
      server = await startRedis(server.port);
      await eventually(() => reader.rows.find(0), 'new');
    });

    test('closing sends what is waiting and ends the connections, and a later write warns', async () => {
      const rows = new Map([[0, 'old']]);
      const [writer, reader] = [await replica(rows), await replica(rows)];
      reader.rows.find(0);
      writer.rows.save(0, 'new');
      await writer.invalidation.close();
      await eventually(() => reader.rows.find(0), 'new');
      await reader.injector.close();
      await eventually(async () => (await admin.client('LIST')).trim().split('\n').length, 1);
      writer.rows.save(0, 'unheard');
      expect(writer.messages()).toEqual([expect.stringContaining('has been closed')]);
    });

    test('injectors that share one hear each other, and it stays open for the last', async () => {
      const rows = new Map([[0, 'old']]);
      const [first, far] = [await replica(rows), await replica(rows)];
      const second = harness({ invalidation: first.invalidation });
      cleanUps.push(() => second.injector.close());
      const near = second.get(first.Rows);
      near.find(0);
      first.rows.save(0, 'new');
      expect(near.find(0)).toBe('new');
      await first.injector.close();
      far.rows.save(0, 'last');
      await eventually(() => near.find(0), 'last');
    });

    test.each(['-publish', '-subscribe', '-ping', 'resetchannels'])(
      'a user with %s is refused by name',
      async (limit) => {
        await admin.acl('SETUSER', 'limited', 'on', '>pw', '+@all', '&*', limit);
        const client = CLIENTS[kind](server.url.replace('//', '//limited:pw@'));
        await expect(redisInvalidation(client)).rejects.toThrow(/NOPERM.*chili-di:evictions/);
      },
    );
  });
});
