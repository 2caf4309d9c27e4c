import { performance } from 'node:perf_hooks';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';

/** A client from the `redis` or the `ioredis` package. It stays yours to connect and to close. */
export type RedisClient =
  | { callBuffer(command: string, ...args: (string | Buffer)[]): Promise<unknown> }
  | { sendCommand(args: never, options?: never): Promise<unknown> };

type Command = readonly [string, ...(string | Buffer)[]];

/** RESP's marker for a bulk string, by which node-redis from version 5 picks a reply's type. */
const BLOB_STRING = 36;
const AS_BUFFERS = { typeMapping: { [BLOB_STRING]: Buffer }, returnBuffers: true };

/** After a command has timed out, others fail at once for this many timeouts. */
const PAUSE_IN_TIMEOUTS = 5;

/** Sends commands through either kind of client, and never lets one wait for long. */
export class Connection {
  #pausedUntil = 0;

  constructor(
    private readonly client: RedisClient,
    private readonly timeoutMs: number,
  ) {}

  /** What ioredis puts in front of every key, but not in front of a SCAN's pattern or its results. */
  get keyPrefix(): string {
    const { options } = this.client as { options?: { keyPrefix?: string } };
    return ('callBuffer' in this.client && options?.keyPrefix) || '';
  }

  /** Strings in the reply come as Buffers. `onLateReply` gets a reply that arrives after the timeout. */
  send(command: Command, onLateReply?: (reply: unknown) => void): Promise<unknown> {
    if (performance.now() < this.#pausedUntil) return Promise.reject(this.#timeout());
    return new Promise((resolve, reject) => {
      let state: 'waiting' | 'answered' | 'late' = 'waiting';
      const giveUp = (): void => {
        if (state !== 'waiting') return;
        state = 'late';
        this.#pausedUntil = performance.now() + PAUSE_IN_TIMEOUTS * this.timeoutMs;
        reject(this.#timeout());
      };
      // After sync work has blocked the event loop, the timer fires before a reply that is waiting has been read.
      const timer = setTimeout(() => setImmediate(giveUp), this.timeoutMs);
      const settle = (): void => {
        state = 'answered';
        clearTimeout(timer);
      };
      this.sendUnbounded(command).then(
        (reply) => {
          this.#pausedUntil = 0;
          if (state === 'late') onLateReply?.(reply);
          settle();
          resolve(reply);
        },
        (error: unknown) => {
          settle();
          reject(error);
        },
      );
    });
  }

  /** For a command that nobody waits for. */
  async sendUnbounded([name, ...args]: Command): Promise<unknown> {
    const { client } = this;
    return 'callBuffer' in client
      ? client.callBuffer(name, ...args)
      : client.sendCommand([name, ...args] as never, AS_BUFFERS as never);
  }

  #timeout(): Error {
    return new Error(`Redis did not answer within ${this.timeoutMs} ms.`);
  }
}
