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

/** The clients of one package. None of them tries again after a failure. */
interface Library {
  client(url: URL): Client;
  cluster(url: URL): Client;
  ask(client: Client, command: [string, ...string[]]): Promise<unknown>;
}

interface NodeRedis {
  createClient(options: object): Client;
  createCluster(options: object): Client;
}

interface IoRedis {
  new (url: string, options: object): Client;
  readonly Cluster: new (nodes: object[], options: object) => Client;
}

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

/** What the other nodes of a cluster need of the URL. */
function credentialsIn({ username, password }: URL): object {
  return {
    username: decodeURIComponent(username) || undefined,
    password: decodeURIComponent(password) || undefined,
  };
}

function nodeRedis(redis: NodeRedis): Library {
  const socket = (): object => ({ reconnectStrategy: false, connectTimeout: CONNECT_TIMEOUT_MS });
  return {
    client: (url) => redis.createClient({ url: url.href, socket: socket() }),
    cluster: (url) =>
      redis.createCluster({
        rootNodes: [{ url: url.href }],
        defaults: { ...credentialsIn(url), socket: { ...socket(), tls: url.protocol === 'rediss:' } },
      }),
    ask: (client, command) =>
      (client as { sendCommand(args: string[]): Promise<unknown> }).sendCommand(command),
  };
}

function ioRedis(Redis: IoRedis): Library {
  const options = { lazyConnect: true, connectTimeout: CONNECT_TIMEOUT_MS };
  return {
    client: (url) => new Redis(url.href, { ...options, retryStrategy: () => null }),
    cluster: (url) =>
      new Redis.Cluster([{ host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port || 6379) }], {
        lazyConnect: true,
        clusterRetryStrategy: () => null,
        redisOptions: { ...options, ...credentialsIn(url), tls: url.protocol === 'rediss:' ? {} : undefined },
      }),
    ask: (client, command) =>
      (client as Client & { call(...args: string[]): Promise<unknown> }).call(...command),
  };
}

function loadLibrary(): Library {
  const redis = loadPackage<NodeRedis>('redis');
  if (redis) return nodeRedis(redis);
  const Redis = loadPackage<IoRedis>('ioredis');
  if (Redis) return ioRedis(Redis);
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

/** Rejects, and closes the client, unless `work` succeeds soon. */
async function connecting<T>(client: Client, url: URL, work: () => Promise<T>): Promise<T> {
  let firstError: Error | undefined;
  client.on('error', (error) => (firstError ??= error));
  let timer: NodeJS.Timeout | undefined;
  // A server that accepts the connection and then says nothing would keep either client waiting.
  const silence = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_TIMEOUT_MS} ms`)), CONNECT_TIMEOUT_MS);
  });
  try {
    return await Promise.race([client.connect().then(work), silence]);
  } catch (error) {
    await disconnect(client);
    const { message, code } = (firstError ?? error) as NodeJS.ErrnoException;
    throw new ExitError(Exit.FAILURE, `Cannot connect to Redis at ${url.host}: ${message || code}`);
  } finally {
    clearTimeout(timer);
  }
}

/** HELLO needs no permission, and INFO serves for a Redis before 6.2. */
async function isInCluster(library: Library, client: Client): Promise<boolean> {
  const reply = await library
    .ask(client, ['HELLO'])
    .catch(() => library.ask(client, ['INFO', 'cluster']))
    .catch(() => '');
  return /"mode"[,:]"cluster"|cluster_enabled:1/.test(JSON.stringify(reply));
}

/** ioredis reads `db` and `keyPrefix` from a URL's query, and redis does not. Here they count with either. */
export function parseUrl(text: string): { url: URL; keyPrefix: string } {
  // The URL may hold a password, so no message repeats it.
  if (!/^rediss?:\/\//.test(text) || !URL.canParse(text)) {
    throw new ExitError(
      Exit.USAGE,
      'The Redis URL must have the form redis://host:port or rediss://host:port.',
    );
  }
  const url = new URL(text);
  const [db, keyPrefix] = [url.searchParams.get('db'), url.searchParams.get('keyPrefix') ?? ''];
  if (db && url.pathname.length <= 1) url.pathname = `/${db}`;
  url.searchParams.delete('keyPrefix');
  return { url, keyPrefix };
}

/** One node of a cluster holds only some of the keys, so its URL gives a client of the whole. */
export async function connect(url: URL): Promise<Client> {
  const library = loadLibrary();
  const client = library.client(url);
  if (!(await connecting(client, url, () => isInCluster(library, client)))) return client;
  await disconnect(client);
  const cluster = library.cluster(url);
  return connecting(cluster, url, async () => cluster);
}
