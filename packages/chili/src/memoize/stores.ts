import { LRUCache } from 'lru-cache';
import type { Clock } from '../time.js';
import { isOwnKey } from './keys.js';

/** Anything but `undefined`, which means "absent". */
export type Stored = NonNullable<unknown> | null;

/** The part of `Map` that a cache needs. */
export interface Store {
  readonly size: number;
  get(key: unknown): Stored | undefined;
  /** Does not count as a use of the entry. */
  has(key: unknown): boolean;
  set(key: unknown, value: Stored): unknown;
  delete(key: unknown): boolean;
  clear(): void;
  /** Hands all its entries over to an empty store with the same bounds. */
  moveTo(other: this): void;
}

interface ListableStore extends Omit<Store, 'moveTo'> {
  entries(): Iterable<[unknown, Stored]>;
}

/** Keeps everything. */
export class PlainStore implements Store {
  /** Results for one string or number, apart from symbols. Any lone argument may be looked up here, and what is found returned. */
  readonly byArgument = new Map<unknown, Stored>();
  readonly #others = new Map<unknown, Stored>();

  get size(): number {
    return this.byArgument.size + this.#others.size;
  }

  get(key: unknown): Stored | undefined {
    const found = this.byArgument.get(key);
    return found === undefined ? this.#others.get(key) : found;
  }

  has(key: unknown): boolean {
    return this.byArgument.has(key) || this.#others.has(key);
  }

  set(key: unknown, value: Stored): void {
    this.delete(key);
    // A `Map` would answer for -0 with what it has for 0.
    const isPlain = key !== 0 && isOwnKey(key) && typeof value !== 'symbol';
    (isPlain ? this.byArgument : this.#others).set(key, value);
  }

  delete(key: unknown): boolean {
    return this.byArgument.delete(key) || this.#others.delete(key);
  }

  clear(): void {
    this.byArgument.clear();
    this.#others.clear();
  }

  moveTo(other: PlainStore): void {
    for (const [key, value] of [...this.byArgument, ...this.#others]) other.set(key, value);
    this.clear();
  }
}

/** Keeps the `limit` entries that were used last. */
class BoundedStore implements ListableStore {
  #entries: ListableStore;
  /** A sync `@Timeout` can stop any code midway. If that left this set, the list may be torn, and is dropped. */
  #isBusy = false;

  constructor(private readonly limit: number) {
    this.#entries = this.#empty();
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: unknown): Stored | undefined {
    const value = this.#enter().get(key);
    this.#isBusy = false;
    return value;
  }

  has(key: unknown): boolean {
    const isThere = this.#enter().has(key);
    this.#isBusy = false;
    return isThere;
  }

  set(key: unknown, value: Stored): void {
    this.#enter().set(key, value);
    this.#isBusy = false;
  }

  delete(key: unknown): boolean {
    const wasThere = this.#enter().delete(key);
    this.#isBusy = false;
    return wasThere;
  }

  clear(): void {
    this.#entries = this.#empty();
  }

  entries(): Iterable<[unknown, Stored]> {
    const entries = [...this.#enter().entries()];
    this.#isBusy = false;
    return entries;
  }

  moveTo(other: BoundedStore): void {
    // They are listed from the latest. Handing the list itself over would slow every hit, as V8 takes it for a constant.
    for (const [key, value] of [...this.entries()].reverse()) other.set(key, value);
    if (this.size > 0) this.clear();
  }

  #enter(): ListableStore {
    if (this.#isBusy) this.clear();
    this.#isBusy = true;
    return this.#entries;
  }

  #empty(): ListableStore {
    // `max` would allocate every slot up front.
    return new LRUCache({ maxSize: this.limit, sizeCalculation: () => 1 }) as ListableStore;
  }
}

interface Dated {
  readonly value: Stored;
  readonly expiresAt: number;
}

const FIRST_SWEEP_AT = 16;

/** Forgets entries after a time, with no timers: on a read, and in a sweep each time the store has doubled. */
class ExpiringStore implements Store {
  #sweepAt = FIRST_SWEEP_AT;

  constructor(
    private readonly inner: ListableStore,
    private readonly lifetimeMs: number,
    private readonly clock: Clock,
  ) {}

  get size(): number {
    this.#sweep();
    return this.inner.size;
  }

  get(key: unknown): Stored | undefined {
    const entry = this.inner.get(key) as Dated | undefined;
    if (entry === undefined || this.clock.now() < entry.expiresAt) return entry?.value;
    this.inner.delete(key);
    return undefined;
  }

  has(key: unknown): boolean {
    return this.inner.has(key);
  }

  set(key: unknown, value: Stored): void {
    if (this.inner.size >= this.#sweepAt) this.#sweep();
    this.inner.set(key, { value, expiresAt: this.clock.now() + this.lifetimeMs } satisfies Dated);
  }

  delete(key: unknown): boolean {
    return this.get(key) !== undefined && this.inner.delete(key);
  }

  clear(): void {
    this.inner.clear();
  }

  moveTo(other: ExpiringStore): void {
    if (this.inner instanceof BoundedStore) return this.inner.moveTo(other.inner as BoundedStore);
    for (const [key, entry] of this.inner.entries()) other.inner.set(key, entry);
    this.clear();
  }

  #sweep(): void {
    const now = this.clock.now();
    for (const [key, entry] of this.inner.entries())
      if (now >= (entry as Dated).expiresAt) this.inner.delete(key);
    this.#sweepAt = Math.max(FIRST_SWEEP_AT, 2 * this.inner.size);
  }
}

/** A store with the given bounds, where 0 means none. */
export function createStore(size: number, lifetimeMs: number, clock: Clock): Store {
  if (lifetimeMs === 0) return size > 0 ? new BoundedStore(size) : new PlainStore();
  return new ExpiringStore(size > 0 ? new BoundedStore(size) : new Map<unknown, Stored>(), lifetimeMs, clock);
}
