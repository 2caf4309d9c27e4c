import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import type { RedisClient } from './connection.js';

/** The parts of a client of either package that pub/sub needs. */
interface PubSubClient {
  readonly options?: { readonly socket?: object };
  duplicate(overrides: object): PubSubClient;
  on(event: string, listener: (...args: never[]) => void): unknown;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener?: (message: string) => void): Promise<unknown>;
  publish(channel: string, message: string): Promise<unknown>;
  ping(): Promise<unknown>;
  /** From node-redis 5. */
  destroy?(): void;
  disconnect(): unknown;
}

const TIMEOUT_MS = 2000;
const HEARTBEAT_MS = 1000;

function duplicateOf(client: PubSubClient): PubSubClient {
  // A client that reconnected by itself would hide that messages were missed.
  return 'callBuffer' in client
    ? client.duplicate({
        lazyConnect: true,
        retryStrategy: () => null,
        enableAutoPipelining: false,
        disconnectTimeout: 0,
      })
    : client.duplicate({
        socket: { ...client.options?.socket, reconnectStrategy: false },
        clientSideCache: undefined,
        legacyMode: false,
      });
}

async function disconnect(client: PubSubClient): Promise<void> {
  try {
    await (client.destroy ? client.destroy() : client.disconnect());
  } catch {
    // It had closed already.
  }
}

/**
 * One unbroken stretch of listening to a channel. It has two connections, as one that has subscribed cannot publish.
 * It ends for good at the first sign of trouble with either.
 */
export class Subscription {
  /** Resolves to why it has ended. */
  readonly ended: Promise<unknown>;
  readonly #listener: PubSubClient;
  readonly #speaker: PubSubClient;
  readonly #waiting = new Set<(error: unknown) => void>();
  #resolveEnded: ((reason: unknown) => void) | undefined;
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(
    client: RedisClient,
    private readonly channel: string,
  ) {
    this.ended = new Promise((resolve) => (this.#resolveEnded = resolve));
    this.#listener = duplicateOf(client as unknown as PubSubClient);
    this.#speaker = duplicateOf(client as unknown as PubSubClient);
    for (const each of [this.#listener, this.#speaker]) {
      each.on('error', (error) => this.end(error));
      each.on('end', () => this.end(new Error('The connection was closed.')));
    }
  }

  async start(hear: (message: string) => void): Promise<void> {
    const [listener, speaker] = [this.#listener, this.#speaker];
    await this.#inTime(() => Promise.all([listener, speaker].map((each) => this.#connect(each))));
    const isIoRedis = 'callBuffer' in listener;
    if (isIoRedis) listener.on('message', (_channel, message) => hear(message));
    await this.#inTime(() =>
      isIoRedis ? listener.subscribe(this.channel) : listener.subscribe(this.channel, hear),
    );
    await this.#ping();
  }

  async publish(message: string): Promise<void> {
    await this.#inTime(() => this.#speaker.publish(this.channel, message));
  }

  end(reason: unknown): void {
    const resolveEnded = this.#resolveEnded;
    if (!resolveEnded) return;
    this.#resolveEnded = undefined;
    clearTimeout(this.#heartbeat);
    for (const reject of this.#waiting) reject(reason);
    for (const each of [this.#listener, this.#speaker]) void disconnect(each);
    resolveEnded(reason);
  }

  async #connect(client: PubSubClient): Promise<void> {
    await client.connect();
    // A socket that was still opening at the end has not been closed.
    if (!this.#resolveEnded) await disconnect(client);
  }

  /** A connection that the network has cut looks just like one on which nobody writes. */
  async #ping(): Promise<void> {
    await this.#inTime(() => Promise.all([this.#listener.ping(), this.#speaker.ping()]));
    if (this.#resolveEnded)
      this.#heartbeat = setTimeout(() => void this.#ping().catch(() => {}), HEARTBEAT_MS).unref();
  }

  /** Ends the subscription, and rejects, unless the command succeeds soon. */
  async #inTime(command: () => Promise<unknown>): Promise<void> {
    if (!this.#resolveEnded) throw await this.ended;
    let fail = (_error: unknown): void => {};
    const giveUp = (): void => fail(new Error(`Redis did not answer within ${TIMEOUT_MS} ms.`));
    // After sync work has blocked the event loop, the timer fires before a reply that is waiting has been read.
    const timer = setTimeout(() => setImmediate(giveUp), TIMEOUT_MS);
    try {
      await new Promise((resolve, reject) => {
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
