/** A client from the `redis` or the `ioredis` package. It stays yours to connect and to close. */
export type RedisClient =
  | { callBuffer(command: string, ...args: (string | Buffer)[]): Promise<unknown> }
  | { sendCommand(args: never, options?: never): Promise<unknown> };

export type Command = readonly [string, ...(string | Buffer)[]];

/** Strings in the reply come as Buffers. */
export type Send = (command: Command) => Promise<unknown>;

/** A connection of our own, which is yet to be opened. It never reconnects, as that would hide missed messages. */
export interface Line {
  readonly send: Send;
  connect(): Promise<unknown>;
  on(event: 'error' | 'end', listener: (error: unknown) => void): unknown;
  subscribe(channel: string, hear: (message: string) => void): Promise<unknown>;
  ping(): Promise<unknown>;
  disconnect(): unknown;
}

/** What we need of a client, whichever package and topology it is of. */
export interface Driver {
  /** What the client's settings put in front of every key. */
  readonly keyPrefix: Buffer;
  /** False only if the client says so. */
  readonly isReady: boolean;
  readonly isCluster: boolean;
  /** Whether it fails over between databases that know nothing of each other. */
  readonly isMultiDatabase: boolean;
  /** False for a wrapper that only sends commands. */
  readonly canDial: boolean;
  /** Sends a command with one key, which gets the `keyPrefix`, to the server that holds that key. */
  readonly send: Send;
  /** Ways to send a command without keys to each of the servers that hold keys. */
  primaries(): Promise<Send[]>;
  /** A maker of connections to one server, or `undefined` while the client has yet to find its servers. */
  dialer(): Promise<(() => Line) | undefined>;
}

export function anyOf<T>(items: readonly T[]): T | undefined {
  return items[Math.floor(Math.random() * items.length)];
}
