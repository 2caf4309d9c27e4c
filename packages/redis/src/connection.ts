import { performance } from 'node:perf_hooks';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import type { Command, Driver, Send } from './driver.js';

/** After a command has timed out, others fail at once for this many timeouts. */
const PAUSE_IN_TIMEOUTS = 5;

/** What to do about the refusals that a setting causes, by the first word of Redis's reply. */
const REMEDIES = new Map([
  ['NOPERM', 'The Redis user of redisStore() needs GET, SCAN and, unless it is readOnly, SET, on its keys.'],
  ['READONLY', 'Give redisStore() a client of the primary, or readOnly: true.'],
  ['MOVED', 'This server is part of a cluster, so give redisStore() a Cluster client.'],
]);

function withRemedy(error: unknown): unknown {
  const message = String((Object(error) as Error).message);
  const remedy = REMEDIES.get(message.split(' ', 1)[0] ?? '');
  return remedy ? new Error(`${message.replace(/\.?$/, '.')} ${remedy}`, { cause: error }) : error;
}

/** The store's commands, none of which waits for long. */
export class Connection {
  #pausedUntil = 0;

  constructor(
    private readonly driver: Driver,
    private readonly timeoutMs: number,
  ) {}

  /** Sends a command with one key. `onLateReply` gets a reply that arrives after the timeout. */
  send(command: Command, onLateReply?: (reply: unknown) => void): Promise<unknown> {
    return this.#inTime(() => this.driver.send(command), onLateReply);
  }

  /** For each key on any server that begins with `start`, what follows that. */
  async keysAfter(start: string): Promise<string[]> {
    // A cluster's client that is still connecting knows only some of the servers, and a command waits for it.
    if (this.driver.isCluster) await this.send(['GET', start]);
    // No client prefixes a pattern, or strips the keys that it finds. A keyPrefix may be any bytes.
    const whole = Buffer.concat([this.driver.keyPrefix, Buffer.from(start)]);
    const pattern = Buffer.from(`${whole.toString('latin1').replace(/[*?[\]\\]/g, '\\$&')}*`, 'latin1');
    const found = new Set<string>();
    const scan = async (send: Send): Promise<void> => {
      let cursor = '0';
      do {
        const command: Command = ['SCAN', cursor, 'MATCH', pattern, 'COUNT', '5000'];
        const [next, keys] = (await this.#inTime(() => send(command))) as [Buffer, Buffer[]];
        for (const key of keys) found.add(Buffer.from(key).toString('utf8', whole.length));
        cursor = next.toString();
      } while (cursor !== '0');
    };
    await Promise.all((await this.#inTime(() => this.driver.primaries())).map(scan));
    return [...found];
  }

  #inTime<T>(work: () => Promise<T>, onLateReply?: (reply: T) => void): Promise<T> {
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
      work().then(
        (reply) => {
          this.#pausedUntil = 0;
          if (state === 'late') onLateReply?.(reply);
          settle();
          resolve(reply);
        },
        (error: unknown) => {
          settle();
          reject(withRemedy(error));
        },
      );
    });
  }

  #timeout(): Error {
    const cause = this.driver.isReady ? '' : ' The client is not connected.';
    return new Error(`Redis did not answer within ${this.timeoutMs} ms.${cause}`);
  }
}
