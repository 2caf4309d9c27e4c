import { messageOf } from '../fallible.js';
import { EntryError, sourceOfBytes } from '../store/entry.js';
import type { SharedStore } from '../store/shared-store.js';
import type { Call } from './call.js';
import type { Hit, LocalTier } from './local-tier.js';
import type { Reporter } from './reporter.js';

export interface Serialized {
  readonly id: string;
  readonly parts: readonly Uint8Array[];
}

const NO_LEASE = async (): Promise<void> => {};

/** One method's use of the shared store. Nothing here rejects: trouble is a warning, and the call computes. */
export class SharedTier {
  #isDown = false;
  /** Ids that hold an entry of a newer format, which ours must not replace. */
  readonly #newer = new Set<string>();

  constructor(
    private readonly store: SharedStore,
    private readonly local: LocalTier,
    private readonly reporter: Reporter,
  ) {}

  /** Loads an entry, and keeps a copy in the local tier. */
  async load(id: string, call: Call): Promise<Hit | undefined> {
    const bytes = await this.#try('read', () => this.store.get(id), undefined);
    if (!bytes) return undefined;
    try {
      const hit = this.local.revive(sourceOfBytes(bytes), id);
      this.local.save(hit.header, [bytes]);
      return hit;
    } catch (error) {
      if (error instanceof EntryError && error.problem === 'newer') this.#newer.add(id);
      this.local.reject(`the shared store's entry ${id}`, error, call);
      return undefined;
    }
  }

  async save(entries: readonly Serialized[]): Promise<void> {
    if (this.store.readOnly) return;
    for (const { id, parts } of entries.filter((entry) => !this.#newer.has(entry.id)))
      await this.#try('write', () => this.store.put(id, parts), undefined);
  }

  list(prefix: string): Promise<string[]> {
    return this.#try('read', () => this.store.list(prefix), []);
  }

  /** The function that ends the claim, or `undefined` if another machine is computing the entry. */
  async claim(id: string): Promise<(() => Promise<void>) | undefined> {
    if (this.store.readOnly) return NO_LEASE;
    const release = await this.#try('write', () => this.store.lease(id), NO_LEASE);
    // A lease that cannot be ended expires.
    return release && (() => release().catch(() => {}));
  }

  /** One warning for each outage. While reads fail, that writes fail too is no news. */
  async #try<T>(topic: 'read' | 'write', work: () => Promise<T>, fallback: T): Promise<T> {
    try {
      const result = await work();
      if (topic === 'read') {
        this.#isDown = false;
        this.reporter.forget('shared read');
      }
      return result;
    } catch (error) {
      if (!this.#isDown) {
        const warning = `the shared store failed, so the call goes on without it: ${messageOf(error)}`;
        this.reporter.warn(`shared ${topic}`, warning);
      }
      this.#isDown ||= topic === 'read';
      return fallback;
    }
  }
}
