import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { Evict, Memoize, Meters } from 'chili-di';
import { redisInvalidation, redisStore } from 'chili-di/redis';
import * as ioredis6 from 'ioredis';
import * as ioredis5 from 'ioredis5';
import * as redis6 from 'redis';
import * as redis4 from 'redis4';
import * as redis5 from 'redis5';
import { harness } from '../../chili/src/chili.fixture.js';
import { Folder, start } from '../../git-memo/src/repo.fixture.js';

export { ioredis5, ioredis6, redis4, redis5, redis6 };

const cleanUps = [];

/** Closes the clients and the replicas that have been made, the latest first. */
export async function cleanUp() {
  for (const each of cleanUps.splice(0).reverse()) await each();
}

export function atEnd(action) {
  cleanUps.push(action);
}

/** Takes charge of a client, and leaves it as connected as it is. */
export function owned(client) {
  atEnd(async () => {
    try {
      await (client.destroy ? client.destroy() : client.disconnect());
    } catch {
      // It was not open.
    }
  });
  return client.on('error', () => {});
}

export async function connected(client) {
  await owned(client).connect();
  return client;
}

const nodeRedis = (library) => (url, options?) => library.createClient({ url, ...options });
const ioRedis = (library) => (url, options?) => new library.Redis(url, { lazyConnect: true, ...options });

/** Each makes a client that has yet to connect. */
export const CLIENTS = {
  'redis 4': nodeRedis(redis4),
  'redis 5': nodeRedis(redis5),
  'redis 6': nodeRedis(redis6),
  'ioredis 5': ioRedis(ioredis5),
  'ioredis 6': ioRedis(ioredis6),
};
export const KINDS = Object.keys(CLIENTS);

/** Runs a slow test for all the clients at once. A failure names its client. */
export async function forAllKinds(body) {
  const outcomes = await Promise.allSettled(KINDS.map(body));
  for (const [at, { status, reason }] of outcomes.entries())
    if (status === 'rejected') throw new Error(`Through ${KINDS[at]}: ${reason}`, { cause: reason });
}

export async function eventually(read, expected) {
  for (let tries = 0; tries < 3000 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
    await sleep(10);
  expect(await read()).toEqual(expected);
}

/** A machine with an empty local tier. */
export async function machineOn(client, body, { redis = {}, repo = new Folder(), ...options } = {}) {
  const cache = new Folder();
  // On a loaded machine, a reply may take longer than the default allows.
  const store = redisStore(client, { timeoutMs: 30_000, ...redis });
  return Object.assign(
    await start(repo, body, { revision: 'r1', cachePath: cache.path, store, ...options }),
    {
      cache,
    },
  );
}

/** A replica inside this process, whose database is the map `rows`. */
export async function replicaOn(client, rows) {
  class Rows {
    @Memoize find(id) {
      return rows.get(id.id ?? id);
    }
    @Evict({ methods: ['find'], args: (id) => [id] }) save(id, value) {
      rows.set(id.id ?? id, value);
    }
  }
  const invalidation = await redisInvalidation(client);
  const parts = harness({ invalidation });
  atEnd(() => parts.injector.close());
  const count = (name) =>
    parts
      .get(Meters)
      .read()
      .find(({ event }) => event === name)?.count ?? 0;
  return { ...parts, invalidation, count, Rows, rows: parts.get(Rows) };
}
