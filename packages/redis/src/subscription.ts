import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Driver, Line } from './driver.js';

const TIMEOUT_MS = 2000;
const HEARTBEAT_MS = 1000;
const DISCOVERY_POLL_MS = 10;

export const ON_A_REPLICA = 'The server is a replica, whose messages reach no other server.';

async function disconnect(line: Line): Promise<void> {
  try {
    await line.disconnect();
  } catch {
    // It had closed already.
  }
}

/** Reads a reply to HELLO, which is a list of names and values or, under RESP3, an object. */
function isLoneReplica(hello: unknown): boolean {
  const words = (Array.isArray(hello) ? hello : Object.entries(Object(hello)).flat()).map(String);
  const field = (name: string): string | undefined => words[words.indexOf(name) + 1];
  // In a cluster, any node passes messages on to the rest.
  return field('role') === 'replica' && field('mode') !== 'cluster';
}

/**
 * One unbroken stretch of listening to a channel. It has two connections, as one that has subscribed cannot publish.
 * It ends for good at the first sign of trouble with either.
 */
export class Subscription {
  /** Resolves to why it has ended. */
  readonly ended: Promise<unknown>;
  readonly #lines: Line[] = [];
  readonly #waiting = new Set<(error: unknown) => void>();
  #speaker: Line | undefined;
  #resolveEnded: ((reason: unknown) => void) | undefined;
  #heartbeat: NodeJS.Timeout | undefined;
  #knowsHello = true;

  constructor(
    private readonly driver: Driver,
    private readonly channel: string,
  ) {
    this.ended = new Promise((resolve) => (this.#resolveEnded = resolve));
  }

  async start(hear: (message: string) => void): Promise<void> {
    const [listener, speaker] = await this.#inTime(async () => {
      const dial = await this.#dialer();
      return Promise.all([this.#connect(dial()), this.#connect(dial())]);
    });
    this.#speaker = speaker;
    await this.#inTime(() => listener.subscribe(this.channel, hear));
    await this.#check(speaker);
  }

  async publish(message: string): Promise<void> {
    await this.#inTime(async () => this.#speaker?.send(['PUBLISH', this.channel, message]));
  }

  end(reason: unknown): void {
    const resolveEnded = this.#resolveEnded;
    if (!resolveEnded) return;
    this.#resolveEnded = undefined;
    clearTimeout(this.#heartbeat);
    for (const reject of this.#waiting) reject(reason);
    for (const line of this.#lines) void disconnect(line);
    resolveEnded(reason);
  }

  async #dialer(): Promise<() => Line> {
    for (; ; await sleep(DISCOVERY_POLL_MS)) {
      const dial = await this.driver.dialer();
      if (!this.#resolveEnded) throw await this.ended;
      if (dial) return dial;
    }
  }

  async #connect(line: Line): Promise<Line> {
    this.#lines.push(line);
    line.on('error', (error) => this.end(error));
    line.on('end', () => this.end(new Error('The connection was closed.')));
    await line.connect();
    // A socket that was still opening at the end has not been closed.
    if (!this.#resolveEnded) await disconnect(line);
    return line;
  }

  /**
   * A connection that the network has cut looks just like one on which nobody writes. So does one to a primary that
   * a failover has made a replica.
   */
  async #check(speaker: Line): Promise<void> {
    await this.#inTime(() =>
      Promise.all([...this.#lines.map((line) => line.ping()), this.#checkRole(speaker)]),
    );
    if (this.#resolveEnded)
      this.#heartbeat = setTimeout(() => void this.#check(speaker).catch(() => {}), HEARTBEAT_MS).unref();
  }

  /** Unlike ROLE and INFO, HELLO needs no permission. Before Redis 6.2 it fails, and the role stays unknown. */
  async #checkRole(speaker: Line): Promise<void> {
    if (!this.#knowsHello) return;
    const hello = await speaker.send(['HELLO']).catch(() => void (this.#knowsHello = false));
    if (isLoneReplica(hello)) throw new Error(ON_A_REPLICA);
  }

  /** Ends the subscription, and rejects, unless the command succeeds soon. */
  async #inTime<T>(command: () => Promise<T>): Promise<T> {
    if (!this.#resolveEnded) throw await this.ended;
    let fail = (_error: unknown): void => {};
    const giveUp = (): void => fail(new Error(`Redis did not answer within ${TIMEOUT_MS} ms.`));
    // After sync work has blocked the event loop, the timer fires before a reply that is waiting has been read.
    const timer = setTimeout(() => setImmediate(giveUp), TIMEOUT_MS);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#waiting.add((fail = reject));
        command().then(resolve, reject);
      });
    } catch (error) {
      this.end(error);
      throw error;
    } finally {
      this.#waiting.delete(fail);
      clearTimeout(timer);
    }
  }
}
