import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { RedisClient } from 'chili-di/redis';
import { Exit, ExitError } from '../exit.js';

const CONNECT_TIMEOUT_MS = 10_000;

type Client = RedisClient & {
  on(event: 'error', listener: (error: Error) => void): unknown;
  connect(): Promise<unknown>;
  disconnect(): unknown;
  destroy?(): unknown;
};

/** The Redis client is the user's: from their project, or else from beside this package. */
function loadPackage<T>(name: string): T | undefined {
  for (const from of [resolve('package.json'), import.meta.url]) {
    try {
      return createRequire(from)(name) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

function newClient(url: string): Client {
  const redis = loadPackage<{ createClient(options: object): Client }>('redis');
  if (redis)
    return redis.createClient({
      url,
      socket: { reconnectStrategy: false, connectTimeout: CONNECT_TIMEOUT_MS },
    });
  const IoRedis = loadPackage<new (url: string, options: object) => Client>('ioredis');
  if (IoRedis)
    return new IoRedis(url, {
      lazyConnect: true,
      retryStrategy: () => null,
      connectTimeout: CONNECT_TIMEOUT_MS,
    });
  throw new ExitError(
    Exit.FAILURE,
    'push and pull need a Redis client. Install the redis or the ioredis package.',
  );
}

export async function disconnect(client: Client): Promise<void> {
  try {
    await (client.destroy ? client.destroy() : client.disconnect());
  } catch {
    // It was closed already.
  }
}

export async function connect(url: string): Promise<Client> {
  // The URL may hold a password, so no message repeats it.
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw new ExitError(
      Exit.USAGE,
      'The Redis URL must have the form redis://host:port or rediss://host:port.',
    );
  }
  const client = newClient(url);
  let firstError: Error | undefined;
  client.on('error', (error) => (firstError ??= error));
  let timer: NodeJS.Timeout | undefined;
  // A server that accepts the connection and then says nothing would keep either client waiting.
  const silence = new Promise((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_TIMEOUT_MS} ms`)), CONNECT_TIMEOUT_MS);
  });
  try {
    await Promise.race([client.connect(), silence]);
    return client;
  } catch (error) {
    await disconnect(client);
    const { message, code } = (firstError ?? error) as NodeJS.ErrnoException;
    throw new ExitError(Exit.FAILURE, `Cannot connect to Redis at ${new URL(url).host}: ${message || code}`);
  } finally {
    clearTimeout(timer);
  }
}
