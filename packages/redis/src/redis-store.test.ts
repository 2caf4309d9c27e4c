import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { MemoMissError } from 'chili-di/git-memo';
import { redisStore } from 'chili-di/redis';
import { CHECKOUT, filesUnder, Folder, newRepo, program, until } from '../../git-memo/src/repo.fixture.js';
import {
  atEnd,
  cleanUp,
  CLIENTS,
  connected,
  forAllKinds,
  KINDS,
  machineOn,
  owned,
} from './clients.fixture.js';
import { describeWithRedis, startRedis } from './server.fixture.js';

test('bad arguments are refused', () => {
  expect(() => redisStore(Promise.resolve())).toThrow('await it');
  expect(() => redisStore({ sendCommand() {} }, { leaseMs: 0 })).toThrow('redisStore(): leaseMs is 0');
});

describeWithRedis('with a server', () => {
  let server;
  let admin;
  beforeAll(async () => void (server = await startRedis()));
  beforeEach(() => void (admin = owned(CLIENTS['ioredis 6'](server.url))));
  afterEach(async () => {
    await cleanUp();
    await server.ask('FLUSHALL');
  });
  afterAll(() => server.stop());

  /** A server that a test may stop. */
  async function spareServer(port?, settings?) {
    const spare = await startRedis(port, settings);
    atEnd(spare.stop);
    return spare;
  }

  /** The server's address for a user with no more than these rights, and those that clients need to connect. */
  async function urlOfUser(name, rights) {
    await admin.acl('SETUSER', name, 'reset', 'on', '>pw', '+@connection', '+info', ...rights.split(' '));
    return server.url.replace('//', `//${name}:pw@`);
  }

  describe.each(KINDS)('through %s', (kind) => {
    let client;
    beforeEach(
      async () => void (client = await connected(CLIENTS[kind](server.url, { keyPrefix: 'app[1]:' }))),
    );

    const machine = (body, options?) => machineOn(client, body, options);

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

    test.each([
      ['+get +scan ~*', /NOPERM.*needs GET, SCAN and, unless it is readOnly, SET/],
      ['+get +set ~*', /NOPERM.*'scan'/],
      ['+@all ~other:*', /NOPERM.*on its keys/],
    ])('with only %s, calls compute, and a warning says what is missing', async (rights, warning) => {
      const limited = await connected(CLIENTS[kind](await urlOfUser('limited', rights)));
      const session = await machineOn(limited, (n) => n);
      expect(await session.steps.async(1)).toBe(1);
      await redisStore(limited)
        .list('')
        .catch((error) => session.warnings.push(error.message));
      expect(session.warnings[0]).toMatch(warning);
    });
  });

  const RIGHTS = ['+@all', '+get +set +scan +del', '+get +set +scan', '+get +set +scan +eval'];

  test('one machine computes while the others wait, for longer than a lease lasts, with or without scripts', async () => {
    const urls = await Promise.all(RIGHTS.map((rights, at) => urlOfUser(`user${at}`, `${rights} ~${at}:*`)));
    const slow = () => new Promise((resolve) => setTimeout(resolve, 4000, 42));
    const fleets = [];
    for (const kind of KINDS)
      for (const [at, url] of urls.entries()) {
        const client = await connected(CLIENTS[kind](url, { keyPrefix: `${at}:${kind}:` }));
        const options = { track: false, redis: { leaseMs: 3000 } };
        fleets.push([
          `${kind} ${RIGHTS[at]}`,
          await Promise.all([1, 2].map(() => machineOn(client, slow, options))),
        ]);
      }
    const outcomes = fleets.map(async ([name, fleet]) => [
      name,
      await Promise.all(fleet.map(({ steps }) => steps.async())),
      fleet.filter(({ runs }) => runs).length,
      fleet.flatMap(({ warnings }) => warnings),
    ]);
    expect(await Promise.all(outcomes)).toEqual(fleets.map(([name]) => [name, [42, 42], 1, []]));
  });

  test.each(RIGHTS)("with %s, a holder ends its own lease, and never its successor's", async (rights) => {
    const url = await urlOfUser('holder', `${rights} ~*`);
    await forAllKinds(async (kind) => {
      const store = redisStore(await connected(CLIENTS[kind](url)), { leaseMs: 600_000 });
      const key = `chili-memo:lease:${kind}`;
      const late = await store.lease(kind);
      await admin.del(key);
      const successor = await store.lease(kind);
      await late();
      expect(await admin.pttl(key)).toBeGreaterThan(1);
      await successor();
      expect(await admin.pttl(key)).toBeLessThanOrEqual(1);
    });
  });

  test('a lease ends on a server that has no EVAL at all', async () => {
    const spare = await spareServer(undefined, ['rename-command EVAL ""']);
    await forAllKinds(async (kind) =>
      (await redisStore(await connected(CLIENTS[kind](spare.url))).lease(kind))(),
    );
    expect(await spare.ask('KEYS', '*')).toEqual([]);
  });

  test('a replica serves a readOnly store, and any other is told so', async () => {
    const spare = await spareServer();
    await (await machineOn(await connected(CLIENTS['redis 6'](spare.url)), (n) => n)).steps.async(1);
    // A primary that does not answer leaves the replica its data.
    const primary = await spareServer();
    primary.freeze();
    await spare.ask('REPLICAOF', '127.0.0.1', primary.port);
    for (const kind of KINDS) {
      const client = await connected(CLIENTS[kind](spare.url, { enableReadyCheck: false }));
      const [reader, writer] = await Promise.all(
        [true, false].map((readOnly) => machineOn(client, (n) => n, { redis: { readOnly } })),
      );
      expect([await reader.steps.async(1), reader.runs, reader.warnings]).toEqual([1, 0, []]);
      expect([await writer.steps.async(2), writer.warnings]).toEqual([
        2,
        [expect.stringMatching(/READONLY.*the primary, or readOnly: true/)],
      ]);
    }
  });

  const HASTY = { redis: { timeoutMs: 200 } };

  /** A machine on each client, each with keys of its own. */
  const fleetOn = ({ url }) =>
    Promise.all(
      KINDS.map(async (kind) =>
        machineOn(await connected(CLIENTS[kind](url, { keyPrefix: kind })), (n) => n, HASTY),
      ),
    );

  const sharingResumes = (session, spare, kind) =>
    until(
      async () => (
        await session.steps.async(session.runs),
        (await spare.ask('KEYS', `${kind}*entry*`)).length > 0
      ),
    );

  test.each(['stop', 'freeze'])(
    'after a %s of the server, calls compute, with one warning',
    async (fault) => {
      const spare = await spareServer();
      const fleet = await fleetOn(spare);
      await spare[fault]();
      await forAllKinds(async (_, at) => {
        const { steps } = fleet[at];
        const values = [await steps.async(1), await steps.async(2), await steps.async(1)];
        expect([values, fleet[at].runs]).toEqual([[1, 2, 1], 2]);
        expect(fleet[at].warnings).toEqual([expect.stringContaining('the shared store failed')]);
      });
    },
  );

  test('sharing resumes when a slow server recovers', async () => {
    const spare = await spareServer();
    const fleet = await fleetOn(spare);
    spare.freeze();
    await Promise.all(fleet.map(({ steps }) => steps.async(0)));
    spare.thaw();
    await forAllKinds((kind, at) => sharingResumes(fleet[at], spare, kind));
    expect(await spare.ask('KEYS', '*lease*')).toEqual([]);
  });

  test('with Redis down at the start, calls compute, and sharing begins when it is up', async () => {
    const gone = await startRedis();
    await gone.stop();
    const fleet = [];
    await forAllKinds(async (kind, at) => {
      const client = owned(CLIENTS[kind](gone.url, { keyPrefix: kind }));
      client.connect().catch(() => {});
      fleet[at] = await machineOn(client, (n) => n, HASTY);
      expect([await fleet[at].steps.async(0), fleet[at].warnings]).toEqual([
        0,
        [expect.stringContaining('The client is not connected')],
      ]);
    });
    const spare = await spareServer(gone.port);
    await forAllKinds((kind, at) => sharingResumes(fleet[at], spare, kind));
  });

  test("the manual's sample ends, with a warning, while Redis is down", async () => {
    const gone = await startRedis();
    await gone.stop();
    const [, sample] = /```ts\n(.*?)```/s.exec(readFileSync(`${CHECKOUT}docs/redis.md`, 'utf8'));
    const repo = newRepo({ 'main.mjs': sample.replace(': number', '') });
    expect(await repo.run(process.execPath, ['main.mjs'], { REDIS_URL: gone.url })).toEqual({
      status: 0,
      stdout: '144',
      stderr: expect.stringContaining('The client is not connected'),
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
