import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { MemoMissError } from 'chili-di/git-memo';
import { redisStore } from 'chili-di/redis';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { filesUnder, Folder, newRepo, program, start, until } from '../../git-memo/src/repo.fixture.js';
import { describeWithRedis, startRedis } from './server.fixture.js';

const CLIENTS = {
  redis: (url) =>
    createClient({ url })
      .on('error', () => {})
      .connect(),
  ioredis: (url) => new Redis(url, { keyPrefix: 'app[1]:' }).on('error', () => {}),
};

test('bad arguments are refused', () => {
  expect(() => redisStore(Promise.resolve())).toThrow('await it');
  expect(() => redisStore({ sendCommand() {} }, { leaseMs: 0 })).toThrow('redisStore(): leaseMs is 0');
});

describeWithRedis('with a server', () => {
  let server;
  let admin;
  beforeEach(async () => {
    server = await startRedis();
    admin = new Redis(server.url).on('error', () => {});
  });
  afterEach(async () => {
    admin.disconnect();
    await server.stop();
  });

  describe.each(Object.keys(CLIENTS))('through %s', (kind) => {
    let client;
    beforeEach(async () => void (client = await CLIENTS[kind](server.url)));
    afterEach(() => {
      client[kind === 'redis' ? 'destroy' : 'disconnect']();
    });

    /** A machine with an empty local tier. */
    async function machine(body, { redis = {}, repo = new Folder(), ...options } = {}) {
      const cache = new Folder();
      const store = redisStore(client, redis);
      return Object.assign(
        await start(repo, body, { revision: 'r1', cachePath: cache.path, store, ...options }),
        { cache },
      );
    }

    test('a result crosses machines, and then loads from the local tier', async () => {
      const value = () => ({ bytes: new Uint8Array([0, 255, 128]), at: new Date(5) });
      const [one, two] = [await machine(value), await machine(value)];
      await one.steps.async();
      expect(await two.steps.async()).toEqual(value());
      await admin.flushall();
      expect([await two.steps.async(), two.runs, two.warnings]).toEqual([value(), 0, []]);
    });

    test.each(['commit', 'unchanged'])(
      'under %s, a machine loads just the result whose uses it shares',
      async (reuse) => {
        const run = async (rate, text) => {
          const repo = new Folder().write({ 'in.txt': text });
          const path = repo.at('in.txt');
          const session = await machine(() => rate + readFileSync(path, 'utf8'), { repo, reuse });
          return [await session.steps.async(), session.runs, ...session.warnings].join(' ');
        };
        const settings = [
          [1, 'a'],
          [2, 'a'],
          [2, 'b'],
          [1, 'b'],
        ];
        const results = [];
        for (const setting of [...settings, ...settings]) results.push(await run(...setting));
        expect(results).toEqual(['1a 1', '2a 1', '2b 1', '1b 1', '1a 0', '2a 0', '2b 0', '1b 0']);
      },
    );

    test("a pin chooses among another machine's results under reuse: 'unchanged'", async () => {
      const repo = newRepo();
      const inRepo = (rate, method?) =>
        machine(() => rate, { repo, revision: undefined, reuse: 'unchanged', method });
      for (const rate of [1, 2, 3]) await (await inRepo(rate)).steps.async();
      repo.commit();
      const pinned = await Promise.all([3, 1, 2].map((rate) => inRepo(rate, { version: 'HEAD~1' })));
      expect([
        await Promise.all(pinned.map(({ steps }) => steps.async())),
        pinned.map(({ runs }) => runs),
      ]).toEqual([
        [3, 1, 2],
        [0, 0, 0],
      ]);
    });

    test('sync methods use the local tier alone', async () => {
      const { steps, cache } = await machine(() => 1);
      expect([steps.sync(), filesUnder(cache.path, '.memo').length, await admin.keys('*')]).toEqual([
        1,
        1,
        [],
      ]);
    });

    test('one machine computes while the others wait, for longer than a lease lasts', async () => {
      const slow = () => new Promise((resolve) => setTimeout(resolve, 2500, 42));
      const fleet = await Promise.all([1, 2, 3, 4].map(() => machine(slow, { redis: { leaseMs: 1500 } })));
      expect(await Promise.all(fleet.map(({ steps }) => steps.async()))).toEqual([42, 42, 42, 42]);
      expect([fleet.filter(({ runs }) => runs).length, await admin.keys('*lease*')]).toEqual([1, []]);
    });

    test('a failed computation gives its lease back', async () => {
      const failing = await machine(() => Promise.reject(new Error('boom')));
      await expect(failing.steps.async()).rejects.toThrow('boom');
      expect(await admin.keys('*')).toEqual([]);
    });

    test("a pin finds another machine's result, a dependsOn one too", async () => {
      const repo = newRepo();
      const inRepo = (method) => machine((n) => n, { repo, revision: undefined, method });
      await (await inRepo({ dependsOn: ['readme.txt'] })).steps.async(1);
      repo.commit({ 'readme.txt': 'later' });
      const pinned = await inRepo({ version: 'HEAD~1' });
      expect([await pinned.steps.async(1), pinned.runs]).toEqual([1, 0]);
      await expect(pinned.steps.async(2)).rejects.toThrow(MemoMissError);
    });

    test('a read-only machine loads and writes nothing', async () => {
      await (await machine((n) => n)).steps.async(1);
      await admin.config('RESETSTAT');
      const laptop = await machine((n) => n, { redis: { readOnly: true } });
      expect([await laptop.steps.async(1), await laptop.steps.async(2), laptop.runs]).toEqual([1, 2, 1]);
      expect(await admin.info('commandstats')).not.toMatch(/cmdstat_(set|eval)/);
    });

    test('a foreign or damaged entry is a miss and is replaced, and a newer one is left', async () => {
      const get = async (secret) => {
        const session = await machine(() => `by ${secret}`, { secret });
        return [await session.steps.async(), ...session.warnings];
      };
      await get('them');
      expect(await get('us')).toEqual(['by us', expect.stringContaining('not signed with this secret')]);
      expect(await get('us')).toEqual(['by us']);
      const [key] = await admin.keys('*');
      await admin.append(key, 'x');
      expect(await get('us')).toEqual(['by us', expect.stringContaining('damaged')]);

      const newer = Buffer.from('CHILIMEM\x03\x00\xfc\xff....', 'latin1');
      await admin.set(key, newer);
      expect(await get('us')).toEqual(['by us', expect.stringContaining('newer chili-di')]);
      expect((await admin.getBuffer(key)).equals(newer)).toBe(true);
    });

    test('an entry that is too large stays local', async () => {
      const session = await machine(() => new Uint8Array(2000), { redis: { maxEntryBytes: 1000 } });
      await session.steps.async();
      await session.steps.async();
      expect([session.runs, session.warnings]).toEqual([
        1,
        [expect.stringContaining('maxEntryBytes is 1000')],
      ]);
    });

    test('arguments that the caller changes while Redis is asked do not file a result under the old ones', async () => {
      const session = await machine((query) => query.n);
      const query = { n: 1 };
      const pending = session.steps.async(query);
      query.n = 2;
      await pending;
      expect([await session.steps.async({ n: 1 }), session.warnings.length]).toEqual([1, 1]);
    });

    test.each(['stop', 'freeze'])(
      'after a %s of the server, calls compute, with one warning',
      async (fault) => {
        const session = await machine((n) => n, { redis: { timeoutMs: 200 } });
        await server[fault]();
        const values = [
          await session.steps.async(1),
          await session.steps.async(2),
          await session.steps.async(1),
        ];
        expect([values, session.runs]).toEqual([[1, 2, 1], 2]);
        expect(session.warnings).toEqual([expect.stringContaining('the shared store failed')]);
      },
    );

    test('sharing resumes when a slow server recovers', async () => {
      const session = await machine((n) => n, { redis: { timeoutMs: 200 } });
      server.freeze();
      await session.steps.async(0);
      server.thaw();
      await until(
        async () => (await session.steps.async(session.runs), (await admin.keys('*entry*')).length > 0),
      );
      expect(await admin.keys('*lease*')).toEqual([]);
    });
  });

  test("a dead holder's lease expires", async () => {
    const main = program(
      `import { createClient } from 'redis';
       import { redisStore } from 'chili-di/redis';
       const client = await createClient({ url: '${server.url}' }).connect();
       class Demo { async get() { console.log('started'); return process.argv[2] ? new Promise(() => {}) : 42; } }`,
      'console.log(await service.get()); client.destroy();',
      { open: "{ revision: 'r', store: redisStore(client, { leaseMs: 1500 }) }" },
    );
    const [one, two] = [new Folder(), new Folder()].map((folder) =>
      folder.write({ 'main.mjs': main, '.chili-memo/memolog.txt': '' }),
    );
    const holder = one.node('main.mjs', 'hang');
    try {
      await once(holder.child.stdout, 'data');
      const waiter = two.output('main.mjs');
      await until(() => readFileSync(two.at('.chili-memo/memolog.txt'), 'utf8').includes('WAITING'));
      holder.child.kill('SIGKILL');
      expect(await waiter).toBe('started\n42');
    } finally {
      holder.child.kill('SIGKILL');
    }
  });
});
