import { hasMethods } from '../../common/dist/index.js';
import type { Driver, RedisClient } from './driver.js';
import { ioRedisDriver, type IoRedis } from './ioredis-driver.js';
import { nodeRedisDriver, type NodeRedis } from './node-redis-driver.js';

export function notAClient(caller: string): TypeError {
  return new TypeError(
    `${caller} takes a client from the redis or ioredis package. If it is a promise, await it.`,
  );
}

export function driverOf(client: RedisClient, caller: string): Driver {
  if (hasMethods(client, 'callBuffer')) return ioRedisDriver(client as IoRedis);
  if (!hasMethods(client, 'sendCommand')) throw notAClient(caller);
  if (client.constructor?.name === 'RedisLegacyClient')
    throw new TypeError(
      `${caller} cannot use what legacy() returns, which hides the client's settings and gives no bytes. ` +
        'Pass the client on which you called legacy().',
    );
  return nodeRedisDriver(client as NodeRedis);
}
