import { checkOptions, type OptionCheck } from 'chili-di';
import type { SharedStore } from 'chili-di/git-memo';
import { flag } from '../../common/dist/index.js';
import { driverOf } from './clients.js';
import { Connection } from './connection.js';
import type { RedisClient } from './driver.js';
import { Leases } from './leases.js';

/** Options of {@link redisStore}. */
export interface RedisStoreOptions {
  /** Starts every key, after the client's own `keyPrefix`. The default is `chili-memo:`. */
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

/**
 * A memo store that machines share, for `GitMemoModule.open({ store })`.
 * @example await GitMemoModule.open({ store: redisStore(client) });
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): SharedStore {
  const driver = driverOf(client, 'redisStore()');
  const {
    prefix = 'chili-memo:',
    readOnly = false,
    timeoutMs = 2000,
    leaseMs = 30_000,
    maxEntryBytes = 64 * 1024 * 1024,
  } = checkOptions(options, CHECKS, 'redisStore()');
  const redis = new Connection(driver, timeoutMs);
  const leases = new Leases(redis, leaseMs);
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

    list: async (start) => (await redis.keysAfter(entries + start)).map((rest) => start + rest),

    lease: (id) => leases.take(`${prefix}lease:${id}`),
  };
}
