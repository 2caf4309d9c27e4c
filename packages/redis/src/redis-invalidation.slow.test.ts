import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { Caches, ChiliModule } from 'chili-di';
import { redisInvalidation } from 'chili-di/redis';
import { deferred, harness } from '../../chili/src/chili.fixture.js';
import { Folder } from '../../git-memo/src/repo.fixture.js';
import {
  atEnd,
  cleanUp,
  CLIENTS,
  eventually,
  forAllKinds,
  KINDS,
  owned,
  replicaOn,
} from './clients.fixture.js';
import { describeWithRedis, startRedis } from './server.fixture.js';

const PACKAGES = {
  'redis 4': 'redis4',
  'redis 5': 'redis5',
  'redis 6': 'redis',
  'ioredis 5': 'ioredis5',
  'ioredis 6': 'ioredis',
};

test('bad arguments are refused', async () => {
  await expect(redisInvalidation(Promise.resolve())).rejects.toThrow('await it');
  expect(() => new ChiliModule({ invalidation: Promise.resolve() })).toThrow(/invalidation.*await that/);
});

describeWithRedis('with a server', () => {
  let server;
  let admin;
  beforeAll(async () => void (server = await startRedis()));
  beforeEach(() => void (admin = owned(CLIENTS['ioredis 6'](server.url))));
  afterEach(cleanUp);
  afterAll(() => server.stop());

  async function startProcess(kind, folder) {
    const child = fork(
      new URL('replica.fixture.mjs', import.meta.url),
      [PACKAGES[kind], server.url, folder.path],
      {
        execArgv: [],
      },
    );
    atEnd(() => child.kill('SIGKILL'));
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

  /** One on each client. */
  async function processes() {
    const folder = new Folder().write({ a: 'first', b: 'first', c: 'first' });
    const replicas = await Promise.all(KINDS.map((kind) => startProcess(kind, folder)));
    return { folder, replicas, all: (...args) => Promise.all(replicas.map((ask) => ask(...args))) };
  }

  test('every kind of eviction reaches the other processes, and beats a load that is running there', async () => {
    const { replicas, all } = await processes();
    const ways = ['byKey', 'byMethod', 'byTag', 'invalidateKey', 'invalidateMethod', 'invalidateTag'];
    for (const [at, way] of ways.entries()) {
      const [writer, reader, slow] = [0, 1, 2].map((step) => replicas[(at + step) % replicas.length]);
      const write = async (...args) => {
        const others = replicas.filter((ask) => ask !== writer);
        const counts = () => Promise.all(others.map((ask) => ask('count', 'received')));
        const expected = (await counts()).map((count) => count + 1);
        await writer(...args);
        await eventually(counts, expected);
      };
      await write('byKey', 'a', 'before');
      await all('find', 'b');
      await reader('find', 'a');
      await slow('hold');
      const running = slow('find', 'a');
      await slow('runs');
      await write(way, 'a', way);
      await slow('release');
      expect([await running, await all('find', 'a')]).toEqual(['before', KINDS.map(() => way)]);

      const runs = await reader('runs');
      await reader('find', 'b');
      expect([way, (await reader('runs')) - runs]).toEqual([way, way.endsWith('Key') ? 0 : 1]);
    }
    expect(await all('warnings')).toEqual(KINDS.map(() => []));
    await all('close');
    expect(await Promise.all(replicas.map(({ exit }) => exit))).toEqual(KINDS.map(() => [0, null]));
  });

  test('with Redis killed and restarted under writes, none fails, and all are fresh once it is back', async () => {
    const { folder, replicas, all } = await processes();
    const ids = ['a', 'b', 'c'];
    let writes = 0;
    async function work(rounds) {
      for (let round = 0; round < rounds; round++, writes++) {
        await replicas[writes % replicas.length](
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
        ids.map((id) => Array(replicas.length).fill(readFileSync(folder.at(id), 'utf8'))),
      );

    for (const isIdleAtRestart of [true, false]) {
      await Promise.all([work(50), sleep(10).then(server.stop)]);
      await work(50);
      await Promise.all([
        work(isIdleAtRestart ? 0 : 200),
        startRedis(server.port).then((next) => (server = next)),
      ]);
      await fresh();
      await eventually(
        async () => (await server.ask('PUBSUB', 'NUMSUB', 'chili-di:evictions'))[1],
        replicas.length,
      );
      await work(6);
      await fresh();
    }
    const warning = expect.stringContaining('no connection to Redis');
    expect(await all('warnings')).toEqual(Array(replicas.length).fill([warning, warning]));
  });

  /** A replica on each client, and its database. */
  const fleetOn = ({ url }) =>
    Promise.all(
      KINDS.map(async (kind) => {
        const data = new Map([[0, 'first']]);
        return { data, ...(await replicaOn(CLIENTS[kind](url), data)) };
      }),
    );

  async function expectToForget(fleet, trouble) {
    for (const { data, rows } of fleet) data.set(0, `${rows.find(0)} again`);
    await trouble();
    await forAllKinds((_, at) => eventually(() => fleet[at].rows.find(0), fleet[at].data.get(0)));
  }

  test('a server that stops answering, or a message that cannot be read, makes it forget', async () => {
    const spare = await startRedis();
    atEnd(spare.stop);
    const fleet = await fleetOn(spare);
    await expectToForget(fleet, () => spare.ask('PUBLISH', 'chili-di:evictions', '{"evictions":[7]}'));
    await expectToForget(fleet, spare.freeze);
    for (const { messages } of fleet) expect(messages()).toEqual([expect.stringContaining('did not answer')]);
  });

  test('a primary that becomes a replica makes it forget, and a replica is refused at the start', async () => {
    const spare = await startRedis();
    atEnd(spare.stop);
    const fleet = await fleetOn(spare);
    await expectToForget(fleet, () => spare.ask('REPLICAOF', '127.0.0.1', server.port));
    for (const { messages } of fleet) expect(messages()).toEqual([expect.stringContaining('is a replica')]);
    await forAllKinds((kind) =>
      expect(redisInvalidation(CLIENTS[kind](spare.url))).rejects.toThrow('needs a client of the primary'),
    );
  });

  test('it starts while Redis is down, with a warning, and joins in later', async () => {
    await server.stop();
    const [writers, readers] = [await fleetOn(server), await fleetOn(server)];
    for (const { messages } of readers) expect(messages()).toEqual([expect.stringContaining('ECONNREFUSED')]);
    for (const { rows } of writers) rows.save(0, 'new');
    await expectToForget(readers, async () => (server = await startRedis(server.port)));
  });

  describe.each(KINDS)('through %s', (kind) => {
    const replica = (rows, url = server.url) => replicaOn(CLIENTS[kind](url), rows);

    async function overheard() {
      const listener = admin.duplicate().on('error', () => {});
      const evictions = [];
      atEnd(() => listener.disconnect());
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
      atEnd(() => second.injector.close());
      const near = second.get(first.Rows);
      near.find(0);
      first.rows.save(0, 'new');
      expect(near.find(0)).toBe('new');
      await first.injector.close();
      far.rows.save(0, 'last');
      await eventually(() => near.find(0), 'last');
    });

    test('its user needs no more than three commands and the channel under its keyPrefix', async () => {
      await admin.acl('SETUSER', 'least', 'reset', 'on', '>pw', '+publish', '+subscribe', '+ping', '&prod:*');
      const url = server.url.replace('//', '//least:pw@');
      const rows = new Map([[0, 'old']]);
      const make = (keyPrefix) => replicaOn(CLIENTS[kind](url, { keyPrefix, enableReadyCheck: false }), rows);
      const [writer, reader] = [await make('prod:'), await make('prod:')];
      reader.rows.find(0);
      writer.rows.save(0, 'new');
      await eventually(() => reader.rows.find(0), 'new');
      await expect(make('staging:')).rejects.toThrow('the channel staging:chili-di:evictions');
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
