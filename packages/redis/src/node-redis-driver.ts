import { hasMethods, isThenable } from '../../common/dist/index.js';
import { anyOf, type Command, type Driver, type Line, type Send } from './driver.js';

/** The parts of the `redis` package's clients that we use. A wrapper may have `sendCommand` alone. */
export interface NodeRedis {
  readonly options?: {
    readonly keyPrefix?: string | Buffer;
    readonly legacyMode?: boolean;
    readonly socket?: object;
  };
  /** The only place where a pool, a cluster or a sentinel shows its `keyPrefix`. */
  readonly _keyPrefix?: string | Buffer;
  /** Set on a multi-database client, which passes each command to the member that is active. */
  readonly _mgr?: { readonly active: NodeRedis };
  readonly isOpen?: boolean;
  readonly isReady?: boolean;
  /** The interface with promises, in version 4's legacy mode. */
  readonly v4: NodeRedis;
  sendCommand(...args: unknown[]): unknown;
  duplicate(overrides: object): NodeRedis;
  on(event: string, listener: (...args: never[]) => void): unknown;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  ping(): Promise<unknown>;
  /** From version 5. */
  destroy?(): void;
  disconnect(): unknown;
}

interface Cluster extends NodeRedis {
  readonly masters: readonly object[];
  nodeClient(node: object): NodeRedis | Promise<NodeRedis>;
}

interface Pool extends NodeRedis {
  readonly idleClients: number;
  execute<T>(task: (client: NodeRedis) => T): Promise<T>;
}

interface Sentinel extends NodeRedis {
  _execute<T>(isReadonly: boolean, task: (client: NodeRedis) => Promise<T>): Promise<T>;
}

/** How one kind of client differs from the others. */
interface Topology {
  /** What `sendCommand` takes before the command. Reads go to the primary too, as a replica lags behind a lease. */
  route(key: string | Buffer | undefined): unknown[];
  /** A client of one server, whose settings our own connections copy. */
  model(): Promise<NodeRedis | undefined>;
}

/** RESP's marker for a bulk string, by which node-redis from version 5 picks a reply's type. */
const BLOB_STRING = 36;
const AS_BUFFERS = { typeMapping: { [BLOB_STRING]: Buffer }, returnBuffers: true };

const isCluster = (client: NodeRedis): client is Cluster => hasMethods(client, 'getSlotMaster');
const isPool = (client: NodeRedis): client is Pool =>
  hasMethods(client, 'execute') && 'totalClients' in client;
/** What `createSentinel` gives, or a client that was acquired from it. */
const isSentinel = (client: NodeRedis): client is Sentinel =>
  hasMethods(client, 'getMasterNode') || hasMethods(client, 'release', '_execute');

function topologyOf(client: NodeRedis): Topology {
  const opened = <T extends NodeRedis>(group: T): T => {
    if (group.isOpen) return group;
    throw new Error('A pool, cluster or sentinel must be connected to name a server. Call its connect().');
  };
  if (isCluster(client))
    return {
      route(key) {
        // Versions 4 and 5 would fail with a TypeError of their own making.
        if (client.masters.length === 0) throw new Error('The Cluster client is not connected.');
        return [key, false];
      },
      async model() {
        const node = anyOf(opened(client).masters);
        return node && client.nodeClient(node);
      },
    };
  if (isSentinel(client))
    return {
      route: () => [false],
      model: async () =>
        opened(client).isReady ? client._execute(false, async (primary) => primary) : undefined,
    };
  if (isPool(client)) {
    let member: NodeRedis | undefined;
    // Asking a pool that has no idle client makes it grow, which it would do at every attempt of an outage.
    const borrow = (): Promise<NodeRedis> | undefined =>
      opened(client).idleClients > 0 ? client.execute((one) => one) : undefined;
    return { route: () => [], model: async () => (member ??= await borrow()) };
  }
  return { route: () => [], model: async () => client };
}

async function sendThrough(client: NodeRedis, route: unknown[], command: Command): Promise<unknown> {
  const reply = (client.options?.legacyMode ? client.v4 : client).sendCommand(...route, command, AS_BUFFERS);
  if (isThenable(reply)) return reply;
  throw new TypeError("The client's sendCommand() gives no promise. Use version 4 or later of redis.");
}

function senderOf(client: NodeRedis, route: unknown[] = []): Send {
  return (command) => sendThrough(client, route, command);
}

function lineLike(model: NodeRedis): Line {
  const client = model.duplicate({
    socket: { ...model.options?.socket, reconnectStrategy: false },
    clientSideCache: undefined,
    commandOptions: undefined,
    legacyMode: false,
  });
  return {
    send: senderOf(client),
    connect: () => client.connect(),
    on: (event, listener) => client.on(event, listener),
    subscribe: (channel, hear) => client.subscribe(channel, (message) => hear(message)),
    ping: () => client.ping(),
    disconnect: () => (client.destroy ? client.destroy() : client.disconnect()),
  };
}

export function nodeRedisDriver(client: NodeRedis): Driver {
  const topology = topologyOf(client);
  const keyPrefix = (): Buffer => {
    const { _keyPrefix, options } = client._mgr?.active ?? client;
    return Buffer.from(_keyPrefix || options?.keyPrefix || '');
  };
  return {
    get keyPrefix() {
      return keyPrefix();
    },
    get isReady() {
      return client.isReady ?? client.isOpen ?? true;
    },
    isCluster: isCluster(client),
    isMultiDatabase: '_mgr' in client,
    canDial: isPool(client) || hasMethods(client, 'subscribe', 'connect'),
    // `sendCommand` knows nothing of keys, and so prefixes none.
    async send([name, ...args]) {
      const [at, prefix] = [name === 'EVAL' ? 2 : 0, keyPrefix()];
      if (prefix.length > 0) args[at] = Buffer.concat([prefix, Buffer.from(args[at] ?? '')]);
      return sendThrough(client, topology.route(args[at]), [name, ...args]);
    },
    primaries: async () =>
      isCluster(client)
        ? Promise.all(client.masters.map(async (node) => senderOf(await client.nodeClient(node))))
        : [senderOf(client, topology.route(undefined))],
    async dialer() {
      const model = await topology.model();
      return model && (() => lineLike(model));
    },
  };
}
