import { bytesOf } from '../codec/format.js';
import { bestEffort, messageOf } from '../fallible.js';
import { placeOf } from '../address.js';
import { EntryError, readHeader, sourceOfBytes } from '../store/entry.js';
import type { Header } from '../store/header.js';
import type { SharedStore } from '../store/shared-store.js';
import type { Call } from './call.js';
import type { Hit, LocalTier } from './local-tier.js';
import type { Reporter } from './reporter.js';

export interface Serialized {
  readonly header: Header;
  readonly parts: readonly Uint8Array[];
}

const NO_LEASE = async (): Promise<void> => {};

function headerIn(bytes: Uint8Array, id: string): Header | undefined {
  return bestEffort(() => readHeader(sourceOfBytes(bytes), id));
}

/** One method's use of the shared store. Nothing here rejects: trouble is a warning, and the call computes. */
export class SharedTier {
  /** A failure has been reported, and no read has succeeded since. */
  #isDown = false;
  /** A store may refuse every write while reads succeed, which is reported once. */
  #hasWarnedOfWrites = false;
  /** Ids that hold an entry of a newer format, which ours must not replace. */
  readonly #newer = new Set<string>();
  /** The headers that each call has found, by id. */
  readonly #seen = new WeakMap<Call, Map<string, Header | undefined>>();

  constructor(
    private readonly store: SharedStore,
    private readonly local: LocalTier,
    private readonly reporter: Reporter,
  ) {}

  /** Loads an entry, and keeps a copy in the local tier. */
  async load(id: string, call: Call): Promise<Hit | undefined> {
    const bytes = await this.#try('read', () => this.store.get(id), undefined);
    const seen = this.#seen.get(call) ?? new Map<string, Header | undefined>();
    this.#seen.set(call, seen.set(id, bytes && headerIn(bytes, id)));
    if (!bytes) return undefined;
    try {
      const hit = this.local.revive(sourceOfBytes(bytes), id, call);
      return hit && { ...hit, id: this.local.save(hit.header, bytesOf([bytes]), call) ?? id };
    } catch (error) {
      seen.set(id, undefined);
      if (error instanceof EntryError && error.problem === 'newer') this.#newer.add(id);
      this.local.reject(`the shared store's entry ${id}`, id, error, call);
      return undefined;
    }
  }

  /** Whether the store had an entry at this id when the call last asked. */
  had(id: string, call: Call): boolean {
    return !!this.#seen.get(call)?.get(id);
  }

  async save(entries: readonly Serialized[], call: Call): Promise<void> {
    if (this.store.readOnly) return;
    const seen = this.#seen.get(call);
    for (const { header, parts } of entries) {
      // The bytes of a result may change once we wait, but only a link, which has none, is not looked up before.
      const bytes =
        header.link === undefined
          ? undefined
          : await this.#try('read', () => this.store.get(header.id), undefined);
      const id = placeOf(header, bytes ? headerIn(bytes, header.id) : seen?.get(header.id));
      if (!this.#newer.has(id)) await this.#try('write', () => this.store.put(id, parts), undefined);
    }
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

  /** One warning for each outage, whether a read or a write is the first to fail. */
  async #try<T>(topic: 'read' | 'write', work: () => Promise<T>, fallback: T): Promise<T> {
    try {
      const result = await work();
      if (topic === 'read') {
        this.#isDown = false;
        this.reporter.forget('shared read');
      }
      return result;
    } catch (error) {
      if (!this.#isDown && (topic === 'read' || !this.#hasWarnedOfWrites)) {
        this.#isDown = true;
        this.#hasWarnedOfWrites ||= topic === 'write';
        const warning = `the shared store failed, so the call goes on without it: ${messageOf(error)}`;
        this.reporter.warn(`shared ${topic}`, warning);
      }
      return fallback;
    }
  }
}
