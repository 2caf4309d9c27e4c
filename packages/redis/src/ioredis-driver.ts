import { hasMethods } from '../../common/dist/index.js';
import { anyOf, type Driver, type Line, type Send } from './driver.js';

type Call = (...args: (string | Buffer)[]) => Promise<unknown>;

/** The parts of ioredis's `Redis` and `Cluster` that we use. A wrapper may have `callBuffer` alone. */
export interface IoRedis {
  readonly options?: { readonly keyPrefix?: string | Buffer };
  readonly status?: string;
  readonly callBuffer: Call;
  createBuiltinCommand?(name: string): { readonly buffer: Call };
  nodes?(role: 'master'): IoRedis[];
  duplicate(overrides: object): IoRedis;
  on(event: string, listener: (...args: never[]) => void): unknown;
  connect(): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  disconnect(): void;
}

function senderOf(client: IoRedis): Send {
  return async ([command, ...args]) => {
    // Early releases of ioredis 5 find the keys, to prefix and to route by, only for a name in lower case.
    const name = command.toLowerCase();
    // Such a command passes by auto-pipelining, under which ioredis 5 loses the name that `callBuffer` is given.
    const builtIn = client.createBuiltinCommand?.(name).buffer;
    return builtIn ? builtIn.apply(client, args) : client.callBuffer(name, ...args);
  };
}

function lineLike(model: IoRedis): Line {
  const client = model.duplicate({
    lazyConnect: true,
    retryStrategy: () => null,
    enableAutoPipelining: false,
    disconnectTimeout: 0,
    // What Sentinel is asked for.
    role: 'master',
  });
  return {
    send: senderOf(client),
    connect: () => client.connect(),
    on: (event, listener) => client.on(event, listener),
    subscribe(channel, hear) {
      client.on('message', (_channel, message) => hear(message));
      return client.subscribe(channel);
    },
    ping: () => client.ping(),
    disconnect: () => client.disconnect(),
  };
}

export function ioRedisDriver(client: IoRedis): Driver {
  const isCluster = hasMethods(client, 'nodes');
  const primaries = (): IoRedis[] => client.nodes?.('master') ?? [client];
  return {
    get keyPrefix() {
      return Buffer.from(client.options?.keyPrefix || '');
    },
    get isReady() {
      return (client.status ?? 'ready') === 'ready';
    },
    isCluster,
    isMultiDatabase: false,
    canDial: hasMethods(client, 'duplicate', 'subscribe'),
    send: senderOf(client),
    primaries: async () => primaries().map(senderOf),
    async dialer() {
      // A lazy Cluster knows of no servers until its first use, which this is. It reports a failure by its events.
      if (isCluster && client.status === 'wait') client.connect().catch(() => {});
      const model = anyOf(primaries());
      return model && (() => lineLike(model));
    },
  };
}
