import { AsyncResource } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ChiliOptions } from 'chili-di';
import { driverOf, notAClient } from './clients.js';
import type { Driver, RedisClient } from './driver.js';
import { Outbox, parse, type Eviction, type Invalidation, type Listener, type Message } from './messages.js';
import { ON_A_REPLICA, Subscription } from './subscription.js';

const CHANNEL = 'chili-di:evictions';
const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 500;
const REFUSAL = /^(NOPERM|NOAUTH|WRONGPASS|ERR unknown command)/;

function reasonOf(error: unknown): string {
  const { message, code } = Object(error) as NodeJS.ErrnoException;
  return (message || code || String(error)).replace(/\.?$/, '.');
}

/** Keeps a subscription up, sends the evictions of its injectors, and hands them those of other processes. */
class RedisInvalidation implements Invalidation {
  readonly #id = randomUUID();
  readonly #listeners = new Set<Listener>();
  readonly #outbox = new Outbox();
  /** So that sending does not keep the request or transaction of a write alive. */
  readonly #context = new AsyncResource('RedisInvalidation');
  /** Set while it is open. */
  #running: AbortController | undefined;
  /** Set while Redis is there. */
  #subscription: Subscription | undefined;
  #sending: Promise<void> | undefined;
  /** Why Redis is not there. */
  #trouble: string | undefined;
  /** Settles when the latest attempt to connect has ended, one way or the other. */
  #attempt: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly driver: Driver,
    private readonly channel: string,
  ) {}

  /** Resolves after the first attempt, to why it failed if it did. */
  async open(): Promise<string | undefined> {
    this.#running = new AbortController();
    void this.#context.runInAsyncScope(this.#keepUp, this, this.#running.signal);
    await this.#attempt;
    return this.#trouble;
  }

  link(listener: Listener): ReturnType<Invalidation['link']> {
    this.#listeners.add(listener);
    if (!this.#running) void this.open();
    else if (this.#trouble) this.#warnOfTrouble([listener]);
    return {
      send: (eviction) => this.#send(eviction, listener),
      close: async () => {
        if (this.#listeners.size === 1 && this.#listeners.has(listener)) await this.close();
        this.#listeners.delete(listener);
      },
    };
  }

  async close(): Promise<void> {
    const running = this.#running;
    if (!running) return;
    if (!this.#outbox.isEmpty) await this.#attempt;
    while (this.#sending) await this.#sending;
    if (this.#running !== running) return;
    this.#running = undefined;
    running.abort();
    if (!this.#outbox.isEmpty)
      this.#warn(
        this.#listeners,
        'Some evictions were not sent before closing, so other replicas may keep old results.',
      );
  }

  #send(eviction: Eviction, sender: Listener): void {
    for (const listener of this.#listeners) if (listener !== sender) listener.evict(eviction);
    const wasEmpty = this.#outbox.isEmpty;
    this.#outbox.add([eviction]);
    if (!this.#running && wasEmpty)
      this.#warn(
        [sender],
        'An eviction was not sent to other replicas, as redisInvalidation() has been closed.',
      );
    this.#flush();
  }

  #flush(): void {
    if (this.#subscription && !this.#outbox.isEmpty)
      this.#sending ??= this.#context.runInAsyncScope(this.#sendAll, this);
  }

  async #sendAll(): Promise<void> {
    // What one write evicts goes in one message.
    await Promise.resolve();
    while (this.#subscription && !this.#outbox.isEmpty) {
      const [subscription, evictions] = [this.#subscription, this.#outbox.take()];
      try {
        await this.#publish(subscription, evictions);
      } catch {
        // It may have arrived, but a second time does no harm.
        this.#outbox.add(evictions);
        if (this.#subscription === subscription) this.#subscription = undefined;
      }
    }
    this.#sending = undefined;
  }

  #publish(subscription: Subscription, evictions: Message['evictions']): Promise<void> {
    return subscription.publish(JSON.stringify({ from: this.#id, evictions } satisfies Message));
  }

  async #keepUp(signal: AbortSignal): Promise<void> {
    for (let delay = FIRST_RETRY_MS; !signal.aborted; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
      const attempt = this.#connect(signal);
      this.#attempt = attempt;
      const subscription = await attempt;
      if (subscription) {
        const reason = await subscription.ended;
        if (this.#subscription === subscription) this.#subscription = undefined;
        if (!signal.aborted) this.#lose(reason);
        delay = FIRST_RETRY_MS;
      }
      await sleep(delay, undefined, { signal }).catch(() => {});
    }
  }

  async #connect(signal: AbortSignal): Promise<Subscription | undefined> {
    try {
      const subscription = new Subscription(this.driver, this.channel);
      const stop = (): void => subscription.end(signal.reason);
      signal.addEventListener('abort', stop);
      void subscription.ended.then(() => signal.removeEventListener('abort', stop));
      await subscription.start((text) => this.#hear(parse(text)));
      // A user who may listen but not publish is refused now, and not at each write.
      await this.#publish(subscription, []);
      [this.#subscription, this.#trouble] = [subscription, undefined];
      this.#hear({ from: '' });
      this.#flush();
      return subscription;
    } catch (error) {
      if (!signal.aborted) this.#lose(error);
      return undefined;
    }
  }

  #lose(reason: unknown): void {
    const isNews = this.#trouble === undefined;
    this.#trouble = reasonOf(reason);
    if (!isNews) return;
    this.#hear({ from: '' });
    this.#warnOfTrouble(this.#listeners);
  }

  #hear({ from, evictions }: Message): void {
    for (const listener of from === this.#id ? [] : this.#listeners) {
      if (evictions) for (const eviction of evictions) listener.evict(eviction);
      else listener.forget();
    }
  }

  #warnOfTrouble(listeners: Iterable<Listener>): void {
    this.#warn(
      listeners,
      `redisInvalidation() has no connection to Redis: ${this.#trouble} Until it is back, @Memoize does not hear of ` +
        "other replicas' writes, and this one's evictions wait.",
    );
  }

  #warn(listeners: Iterable<Listener>, message: string): void {
    for (const listener of listeners) listener.warn(message);
  }
}

/**
 * Carries `@Memoize`'s evictions to the other replicas, by Redis pub/sub. It makes connections of its own with the
 * client's settings, and hears only clients with the same `keyPrefix`. If Redis is down it resolves all the same,
 * and keeps trying.
 * @example new ChiliModule({ invalidation: await redisInvalidation(client) });
 */
export async function redisInvalidation(
  client: RedisClient,
): Promise<NonNullable<ChiliOptions['invalidation']>> {
  const driver = driverOf(client, 'redisInvalidation()');
  if (driver.isMultiDatabase)
    throw new TypeError(
      'redisInvalidation() takes no multi-database client, as replicas on different databases would not hear each other. ' +
        'Give every replica a client of the same one.',
    );
  if (!driver.canDial) throw notAClient('redisInvalidation()');
  // No client prefixes a channel by itself.
  const channel = driver.keyPrefix.toString() + CHANNEL;
  const invalidation = new RedisInvalidation(driver, channel);
  const trouble = (await invalidation.open()) ?? '';
  if (trouble !== ON_A_REPLICA && !REFUSAL.test(trouble)) return invalidation;
  await invalidation.close();
  throw new Error(
    trouble === ON_A_REPLICA
      ? `redisInvalidation() needs a client of the primary. ${trouble}`
      : `redisInvalidation() was refused by Redis: ${trouble} Its user needs PUBLISH, SUBSCRIBE and PING, and the channel ${channel}.`,
  );
}
