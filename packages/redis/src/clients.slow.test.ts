import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { MemoMissError } from 'chili-di/git-memo';
import { redisInvalidation, redisStore } from 'chili-di/redis';
import { CHECKOUT, Folder } from '../../git-memo/src/repo.fixture.js';
import {
  atEnd,
  cleanUp,
  CLIENTS,
  connected,
  eventually,
  ioredis5,
  ioredis6,
  KINDS,
  machineOn,
  owned,
  redis4,
  redis5,
  redis6,
  replicaOn,
} from './clients.fixture.js';
import { describeWithRedis, startCluster, startRedis, startSentinel } from './server.fixture.js';

describeWithRedis('with servers', () => {
  let server;
  let sentinel;
  let cluster;
  beforeAll(async () => {
    server = await startRedis();
    [sentinel, cluster] = await Promise.all([startSentinel(server), startCluster()]);
  });
  afterEach(async () => {
    await cleanUp();
    for (const each of [server, ...cluster]) await each.ask('FLUSHALL');
  });
  afterAll(() => Promise.all([server, sentinel, ...cluster].map((each) => each.stop())));

  const addressOf = ({ port }) => ({ host: '127.0.0.1', port });
  const keys = async () =>
    (await Promise.all([server, ...cluster].map((each) => each.ask('KEYS', '*')))).flat().map(String).sort();

  const plain = (kind, options?) => (more) => connected(CLIENTS[kind](server.url, { ...options, ...more }));
  // Of a fixed size, since a pool of redis 5 that has grown may throw from a timer after it is destroyed.
  const pool = (library) => (more) =>
    connected(library.createClientPool({ url: server.url, ...more }, { minimum: 2, maximum: 2 }));
  const nodeCluster = (library) => (more) =>
    connected(library.createCluster({ rootNodes: [{ url: cluster[0].url }], ...more }));
  const nodeSentinel = (library) => (more) =>
    connected(library.createSentinel({ name: 'main', sentinelRootNodes: [addressOf(sentinel)], ...more }));
  const ioCluster = (library, options?) => (more) =>
    owned(new library.Cluster([addressOf(cluster[0])], { ...options, ...more }));
  const ioSentinel = (library) => (more) =>
    owned(new library.Redis({ name: 'main', sentinels: [addressOf(sentinel)], ...more }));
  const mapped = { commandOptions: { typeMapping: { 36: String, 43: Buffer, 58: String, 37: Map } } };

  /** These clients have no `keyPrefix`. */
  const UNPREFIXED = {
    'redis 4 cluster': nodeCluster(redis4),
    'redis 5 cluster': nodeCluster(redis5),
    'redis 5 pool': pool(redis5),
    'redis 5 sentinel': nodeSentinel(redis5),
  };
  const PREFIXED = {
    ...Object.fromEntries(KINDS.map((kind) => [kind, plain(kind)])),
    'redis 4 in legacy mode': plain('redis 4', { legacyMode: true }),
    'redis 5 with RESP3, type mappings and a cache': plain('redis 5', {
      RESP: 3,
      clientSideCache: {},
      ...mapped,
    }),
    'redis 6 with type mappings and a cache': plain('redis 6', { RESP: 3, clientSideCache: {}, ...mapped }),
    'redis 6 with RESP2 and no offline queue': plain('redis 6', { RESP: 2, disableOfflineQueue: true }),
    'redis 6 cluster': nodeCluster(redis6),
    'redis 6 pool': pool(redis6),
    'redis 6 sentinel': nodeSentinel(redis6),
    ...Object.fromEntries(
      Object.entries({ 'ioredis 5': ioredis5, 'ioredis 6': ioredis6 }).flatMap(([kind, library]) => [
        [`${kind} with auto-pipelining`, plain(kind, { enableAutoPipelining: true, stringNumbers: true })],
        [`${kind} with no offline queue`, plain(kind, { enableOfflineQueue: false })],
        [`${kind}, lazy`, (more) => owned(CLIENTS[kind](server.url, more))],
        [`${kind} cluster`, ioCluster(library)],
        [
          `${kind} cluster, lazy and auto-pipelining`,
          ioCluster(library, { lazyConnect: true, enableAutoPipelining: true }),
        ],
        [`${kind} sentinel`, ioSentinel(library)],
      ]),
    ),
  };

  /** Enough for a cluster to have some on each of its servers. */
  const IDS = Array.from('abcdefghijkl', (letter) => `m/${letter}`);
  const BYTES = Buffer.from([255, 0, 200]);

  async function expectToStore(client, keyPrefix = '') {
    const store = redisStore(client, { timeoutMs: 30_000 });
    expect([await store.list(''), await store.get(IDS[0])]).toEqual([[], undefined]);
    await Promise.all(IDS.map((id) => store.put(id, [BYTES])));
    const releases = await Promise.all(IDS.map((id) => store.lease(id)));
    expect([(await store.list('m/')).sort(), await store.get(IDS[0]), await store.lease(IDS[0])]).toEqual([
      IDS,
      BYTES,
      undefined,
    ]);
    await Promise.all(releases.map((release) => release()));
    expect(await keys()).toEqual(IDS.map((id) => `${keyPrefix}chili-memo:entry:${id}`));
  }

  describe.each(Object.entries(UNPREFIXED))('%s', (_, make) => {
    test('stores, lists and leases', async () => expectToStore(await make({})));

    test('carries evictions', async () => {
      const rows = new Map([[0, 'old']]);
      const [writer, reader] = [await replicaOn(await make({}), rows), await replicaOn(await make({}), rows)];
      reader.rows.find(0);
      writer.rows.save(0, 'new');
      await eventually(() => reader.rows.find(0), 'new');
      expect([reader.count('received'), reader.messages()]).toEqual([1, []]);
    });
  });

  describe.each(Object.entries(PREFIXED))('%s', (_, make) => {
    test('stores, lists and leases, under its keyPrefix', async () =>
      expectToStore(await make({ keyPrefix: 'é[1]*?\\:' }), 'é[1]*?\\:'));

    test("prod has none of staging's results, pins, leases or evictions", async () => {
      const [staging, prod] = [await make({ keyPrefix: 'staging:' }), await make({ keyPrefix: '*:' })];
      const rows = new Map([[0, 'old']]);
      const [other, writer, reader] = await Promise.all(
        [staging, prod, prod].map((each) => replicaOn(each, rows)),
      );
      reader.rows.find(0);
      other.rows.save(1, 'staging');
      await other.invalidation.close();
      writer.rows.save(0, 'new');
      await eventually(() => reader.rows.find(0), 'new');
      expect([reader.count('received'), reader.messages()]).toEqual([1, []]);

      // The source is the same everywhere, and nothing else tells the environments apart.
      const report = async (client, text, method?) =>
        (await machineOn(client, () => text, { track: false, method })).steps.async();
      expect(await report(staging, 'staging')).toBe('staging');
      await expect(report(prod, 'unused', { version: 'r1' })).rejects.toThrow(MemoMissError);
      expect([await report(prod, 'prod'), await report(staging, 'unused', { version: 'r1' })]).toEqual([
        'prod',
        'staging',
      ]);
      for (const client of [staging, prod]) atEnd(await redisStore(client).lease('taken'));
      expect((await keys()).filter((key) => key.includes('lease'))).toEqual([
        '*:chili-memo:lease:taken',
        'staging:chili-memo:lease:taken',
      ]);
    });
  });

  test.each(['redis 6', 'ioredis 5', 'ioredis 6'])('a keyPrefix of %s may be any bytes', async (kind) => {
    const [one, two] = await Promise.all(
      [0xfe, 0xff].map(async (byte) => redisStore(await plain(kind)({ keyPrefix: Buffer.from([byte, 58]) }))),
    );
    await one.put('é', [BYTES]);
    expect([await one.list(''), await two.list(''), await two.get('é')]).toEqual([['é'], [], undefined]);
  });

  test.each(KINDS)('%s keeps to its database, and reads the keys that have no keyPrefix', async (kind) => {
    await server.ask('SET', 'chili-memo:entry:old', 'bytes');
    const [first, second] = await Promise.all(
      [0, 1].map(async (database) => redisStore(await connected(CLIENTS[kind](`${server.url}/${database}`)))),
    );
    await second.put('new', [BYTES]);
    expect([String(await first.get('old')), await first.list(''), await second.list('')]).toEqual([
      'bytes',
      ['old'],
      ['new'],
    ]);
  });

  test('a client that was acquired from a sentinel stores', async () => {
    const client = await (await nodeSentinel(redis6)({ keyPrefix: 'app:' })).acquire();
    await expectToStore(client, 'app:').finally(() => client.release());
  });

  test.each(['createMultiDbClient', 'createMultiDbClientPool'])(
    'what %s gives stores, and is refused for evictions',
    async (name) => {
      const { client } = redis6[name]({ databases: [{ options: { url: server.url, keyPrefix: 'app:' } }] });
      await expectToStore(await connected(client), 'app:');
      await expect(redisInvalidation(client)).rejects.toThrow('no multi-database client');
    },
  );

  test.each([redis5, redis6].map((library) => [library]))(
    'what legacy() returns is refused (%#)',
    async (library) => {
      const legacy = library.createClient({ url: server.url }).legacy();
      expect(() => redisStore(legacy)).toThrow('on which you called legacy()');
      await expect(redisInvalidation(legacy)).rejects.toThrow('on which you called legacy()');
    },
  );

  test('a wrapper needs only the method that the type asks for', async () => {
    const [node, io] = [await plain('redis 6')(), await plain('ioredis 6')()];
    for (const wrapper of [
      { sendCommand: node.sendCommand.bind(node) },
      { callBuffer: io.callBuffer.bind(io) },
    ]) {
      await expectToStore(wrapper);
      await expect(redisInvalidation(wrapper)).rejects.toThrow('takes a client from');
      await server.ask('FLUSHALL');
    }
  });

  test('a pool that is not connected is named in a warning, and carries evictions once it is', async () => {
    const client = owned(redis6.createClientPool({ url: server.url }));
    const rows = new Map([[0, 'old']]);
    const [writer, reader] = [await replicaOn(client, rows), await replicaOn(await plain('redis 6')(), rows)];
    reader.rows.find(0);
    writer.rows.save(0, 'new');
    await client.connect();
    await eventually(() => reader.rows.find(0), 'new');
    expect(writer.messages()).toEqual([expect.stringContaining('Call its connect()')]);
  });

  test('a Cluster client that is not connected says so, where it could pass for an empty one', async () => {
    for (const library of [redis4, redis5, redis6]) {
      const store = redisStore(library.createCluster({ rootNodes: [{ url: cluster[0].url }] }));
      await expect(store.list('')).rejects.toThrow('The Cluster client is not connected.');
    }
  });

  test.each(KINDS)("a plain %s client of a cluster's node says what it lacks", async (kind) => {
    const store = redisStore(await connected(CLIENTS[kind](cluster[0].url)));
    await expect(Promise.all(IDS.map((id) => store.get(id)))).rejects.toThrow(/MOVED.*a Cluster client/);
  });

  test.each(['redis', 'ioredis'])(
    'push and pull through %s reach a whole cluster, under a keyPrefix',
    async (name) => {
      const source = await machineOn(await plain('redis 6')(), (n) => n);
      for (const id of IDS) source.steps.sync(id);
      const project = new Folder().write({
        // The command prefers redis, and would find the one that is installed beside it.
        'hide.cjs': `const Module = require('node:module'), resolve = Module._resolveFilename;
        Module._resolveFilename = (name, ...rest) => resolve(name === 'redis' && '${name}' !== name ? 'absent' : name, ...rest);`,
      });
      const copied = async (direction, cache, ...flags) => {
        const command = [
          `${CHECKOUT}packages/cli/dist/main.js`,
          'memo',
          direction,
          '--cache',
          cache.path,
          '--json',
        ];
        return JSON.parse(await project.output('--require', './hide.cjs', ...command, ...flags)).copied
          .length;
      };
      expect([
        await copied('push', source.cache, '--redis', `${cluster[0].url}?keyPrefix=prod:`),
        await copied(
          'pull',
          (await machineOn(await plain('redis 6')(), (n) => n)).cache,
          '--redis',
          cluster[1].url,
          '--prefix',
          'prod:chili-memo:',
        ),
      ]).toEqual([IDS.length, IDS.length]);
      const stores = await Promise.all(
        ['prod:', ''].map(async (keyPrefix) => redisStore(await nodeCluster(redis6)({ keyPrefix }))),
      );
      expect(await Promise.all(stores.map(async (store) => (await store.list('')).length))).toEqual([
        IDS.length,
        0,
      ]);
    },
  );
});
