import { randomUUID } from 'node:crypto';
import { clearInterval, setInterval } from 'node:timers';
import { checkOptions, type OptionCheck } from 'chili-di';
import type { SharedStore } from 'chili-di/git-memo';
import { flag, hasMethods } from '../../common/dist/index.js';
import { Connection, type RedisClient } from './connection.js';

/** Options of {@link redisStore}. */
export interface RedisStoreOptions {
  /** Starts every key. The default is `chili-memo:`. */
  readonly prefix?: string;
  /** Loads what others have stored, and writes nothing. */
  readonly readOnly?: boolean;
  /** How long a command may take before the call goes on without Redis. The default is 2,000. */
  readonly timeoutMs?: number;
  /** How long after its last sign of life a machine loses the right to compute an entry. The default is 30,000. */
  readonly leaseMs?: number;
  /** Larger entries stay in the local tier. The default is 64 MiB. */
  readonly maxEntryBytes?: number;
}

const positive: OptionCheck = {
  expected: 'a whole number from 1 to 2,147,483,647',
  accepts: (value) => Number.isInteger(value) && (value as number) > 0 && (value as number) < 2 ** 31,
};

const CHECKS: Record<keyof RedisStoreOptions, OptionCheck> = {
  prefix: { expected: 'a string', accepts: (value) => typeof value === 'string' },
  readOnly: flag,
  timeoutMs: positive,
  leaseMs: positive,
  maxEntryBytes: positive,
};

// A lease that has expired may belong to someone else by now, so each script checks the token first.
const IF_MINE = "if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end return redis.call";
const RENEW = `${IF_MINE}('PEXPIRE', KEYS[1], ARGV[2])`;
const RELEASE = `${IF_MINE}('DEL', KEYS[1])`;

const RENEWALS_PER_LEASE = 3;

function ignore(): void {}

/**
 * A memo store that machines share, for `GitMemoModule.open({ store })`.
 * @example await GitMemoModule.open({ store: redisStore(await createClient({ url }).connect()) });
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): SharedStore {
  if (!hasMethods(client, 'callBuffer') && !hasMethods(client, 'sendCommand')) {
    throw new TypeError(
      'redisStore() takes a client from the redis or ioredis package. If it is a promise, await it.',
    );
  }
  const {
    prefix = 'chili-memo:',
    readOnly = false,
    timeoutMs = 2000,
    leaseMs = 30_000,
    maxEntryBytes = 64 * 1024 * 1024,
  } = checkOptions(options, CHECKS, 'redisStore()');
  const redis = new Connection(client, timeoutMs);
  const entries = `${prefix}entry:`;

  return {
    readOnly,

    get: async (id) => ((await redis.send(['GET', entries + id])) as Buffer | null) ?? undefined,

    async put(id, parts) {
      const bytes = parts.reduce((sum, { length }) => sum + length, 0);
      if (bytes > maxEntryBytes) {
        throw new RangeError(
          `An entry of ${bytes} bytes is not shared, as maxEntryBytes is ${maxEntryBytes}.`,
        );
      }
      await redis.send(['SET', entries + id, Buffer.concat(parts)]);
    },

    async list(start) {
      const before = redis.keyPrefix + entries;
      const pattern = `${(before + start).replace(/[*?[\]\\]/g, '\\$&')}*`;
      const ids = new Set<string>();
      let cursor = '0';
      do {
        const [next, keys] = (await redis.send(['SCAN', cursor, 'MATCH', pattern, 'COUNT', '5000'])) as [
          Buffer,
          Buffer[],
        ];
        for (const key of keys) ids.add(key.toString().slice(before.length));
        cursor = next.toString();
      } while (cursor !== '0');
      return [...ids];
    },

    async lease(id) {
      const [key, token, lifetime] = [`${prefix}lease:${id}`, randomUUID(), String(leaseMs)];
      const release = ['EVAL', RELEASE, '1', key, token] as const;
      const giveBack = (): void => void redis.sendUnbounded(release).catch(ignore);
      if ((await redis.send(['SET', key, token, 'NX', 'PX', lifetime], giveBack)) === null) return undefined;

      const renew = (): void => void redis.send(['EVAL', RENEW, '1', key, token, lifetime]).catch(ignore);
      const timer = setInterval(renew, leaseMs / RENEWALS_PER_LEASE).unref();
      return async () => {
        clearInterval(timer);
        await redis.send(release);
      };
    },
  };
}
