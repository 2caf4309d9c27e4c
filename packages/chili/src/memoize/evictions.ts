import type { Warnings } from 'chili-di/inject';
import type { Meters } from '../meters.js';
import type { Eviction, Invalidation, InvalidationLink } from './invalidation.js';
import { Timeline, Topic, type Target } from './topics.js';
import { Transactions } from './transactions.js';

function topicIn<Key>(
  topics: { get(key: Key): Topic | undefined; set(key: Key, topic: Topic): unknown },
  key: Key,
  timeline: Timeline,
): Topic {
  const topic = topics.get(key) ?? new Topic(timeline);
  topics.set(key, topic);
  return topic;
}

/** The topics of one injector, and the ways of an eviction: through a transaction, and to and from other replicas. */
export class Evictions {
  /** It comes with the first memoized method, as only an interceptor may need a key that no module has bound. */
  meters: Meters | undefined;
  readonly timeline = new Timeline();
  readonly transactions: Transactions;
  readonly everything = new Topic(this.timeline);
  readonly #byClass = new WeakMap<object, Map<string | symbol, Topic>>();
  readonly #byName = new Map<string, Topic>();
  readonly #byTag = new Map<string, Topic>();
  readonly #link: InvalidationLink | undefined;

  constructor(invalidation: Invalidation | undefined, warnings: Warnings, request: () => object | undefined) {
    this.transactions = new Transactions(this.timeline, request);
    this.#link = invalidation?.link({
      evict: (eviction) => this.#receive(eviction),
      forget: () => {
        this.everything.evict();
        this.publish('*', 'forgot');
      },
      warn: (message) => warnings.warn(message),
    });
  }

  get doTravel(): boolean {
    return this.#link !== undefined;
  }

  ofMember(type: object, member: string | symbol): Topic {
    const members = this.#byClass.get(type) ?? new Map<string | symbol, Topic>();
    this.#byClass.set(type, members);
    return topicIn(members, member, this.timeline);
  }

  /** For what other replicas say of a `Class.method`. */
  ofName(name: string): Topic {
    return topicIn(this.#byName, name, this.timeline);
  }

  ofTag(tag: string): Topic {
    return topicIn(this.#byTag, tag, this.timeline);
  }

  evictTag(tag: string, more: readonly Topic[]): void {
    const topic = this.#byTag.get(tag);
    this.evict(topic ? [topic, ...more] : more, undefined, { tag });
  }

  /** Inside a transaction others may go on caching the old rows, so it is done again at the end, and only then sent. */
  evict(topics: readonly Topic[], target: Target | undefined, eviction: Eviction | undefined): void {
    for (const topic of topics) topic.evict(target);
    const transaction = this.transactions.current();
    transaction?.topic.evict();
    if (transaction) transaction.atEnd.push(() => this.#finish(topics, target, eviction));
    else if (eviction) this.#link?.send(eviction);
  }

  publish(subject: string, event: string): void {
    this.meters?.meter('evict', subject, event).mark();
  }

  async close(): Promise<void> {
    await this.#link?.close();
  }

  #finish(topics: readonly Topic[], target: Target | undefined, eviction: Eviction | undefined): void {
    for (const topic of topics) topic.evict(target);
    if (eviction) this.#link?.send(eviction);
  }

  #receive(eviction: Eviction): void {
    const [name, topics] = 'tag' in eviction ? [eviction.tag, this.#byTag] : [eviction.method, this.#byName];
    const topic = topics.get(name);
    if (!topic) return;
    topic.evict('digest' in eviction && eviction.digest ? { digest: eviction.digest } : undefined);
    this.publish(name, 'received');
  }
}
