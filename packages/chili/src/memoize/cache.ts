import { activity } from '../../../common/dist/index.js';
import type { Tally } from '../meters.js';
import { Claim, Slot } from './claims.js';
import { isOwnKey, isSmallPrimitive, Keys } from './keys.js';
import { SideTable } from './side-table.js';
import type { Store, Stored } from './stores.js';
import { Topic, type Target, type Timeline } from './topics.js';
import type { Watch } from './watched-loads.js';

/** Stands in a store for a result of `undefined`. */
export const UNDEFINED = Symbol('undefined');

/** Where a result belongs. */
export interface Place {
  readonly key: unknown;
  /** The digest by which an eviction may name it, if that can be other than by its key. */
  readonly alias: string | undefined;
}

/** What the fast path must know of its cache. */
export interface Gate {
  /** Equal to the timeline's `quick` while a stored result needs nothing but to be returned. */
  quickAt: number;
  /** Set for good once the method has returned a query, since each caller needs one of its own. */
  isShut: boolean;
  /** Until there is one, no argument can be mistaken for such a key. */
  hasEncodedKeys: boolean;
}

/** The results of one method, and its running loads, for the calls that may share them. */
export class Cache<Load = unknown> {
  readonly keys: Keys;
  /** For evictions from this cache alone. */
  readonly own: Topic;
  readonly topics: readonly Topic[];
  /** Those that are not in the tally. */
  hits = 0;
  tally: Tally | undefined;
  misses = 0;
  gate: Gate | undefined;
  /** Set once some of its results are kept for one request alone, in a cache that hears of the same topics. */
  hasParts = false;
  /** How often something has been evicted. */
  evictions = 0;
  /** Set once a load has read something that the git memo must hear of at each hit. */
  watches: SideTable<unknown, Watch> | undefined;
  /** Set once a load has looked something up: the revision of the bindings that its results hold for. */
  revision: number | undefined;
  /** They are kept apart from the results, so that neither bound can evict them. */
  running: Map<unknown, Slot<Load>> | undefined;
  #seen: number;
  #aliases: SideTable<string, unknown[]> | undefined;
  /** A copy of what the store has for two primitives, which any eviction drops whole. */
  #pairs: Map<unknown, Map<unknown, Stored>> | undefined;

  constructor(
    public store: Store,
    private readonly timeline: Timeline,
    topics: readonly Topic[],
  ) {
    this.keys = new Keys(() => this.store.size);
    this.own = new Topic(timeline);
    this.topics = [...topics, this.own];
    this.#seen = timeline.now;
  }

  /** Applies the evictions that it has yet to see. Returns how many results and running loads it dropped. */
  catchUp(): number {
    let dropped = this.revision === undefined || this.revision === activity.revision ? 0 : this.#clear();
    const { now } = this.timeline;
    if (this.#seen !== now) {
      for (const topic of this.topics) {
        const targets = topic.since(this.#seen);
        if (targets === 'everything') dropped += this.#clear();
        else for (const target of targets) dropped += this.#evict(target);
      }
      this.#seen = now;
    }
    if (this.gate && !this.gate.isShut && !this.watches && this.revision === undefined)
      this.gate.quickAt = now;
    return dropped;
  }

  moveTo(store: Store): void {
    this.store.moveTo(store);
    this.store = store;
  }

  /** What is stored for two arguments, if they are primitives. Only for a store that never forgets by itself. */
  storedForPair(first: unknown, second: unknown): Stored | undefined {
    const copied = this.#pairs?.get(first)?.get(second);
    if (copied !== undefined && !Object.is(first, -0) && !Object.is(second, -0)) return copied;
    if (!isSmallPrimitive(first) || !isSmallPrimitive(second)) return undefined;

    const stored = this.store.get(this.keys.of([first, second]));
    if (stored === undefined) return undefined;
    const pairs = (this.#pairs ??= new Map<unknown, Map<unknown, Stored>>());
    pairs.set(first, (pairs.get(first) ?? new Map<unknown, Stored>()).set(second, stored));
    return stored;
  }

  claim(place: Place, load: Load): Claim<Load> {
    this.catchUp();
    const running = (this.running ??= new Map<unknown, Slot<Load>>());
    const slot = running.get(place.key) ?? new Slot();
    running.set(place.key, slot);
    this.#noteAlias(place);
    return new Claim(this, place.key, slot, load);
  }

  keep(place: Place, result: unknown, watch: Watch | undefined, hasLookedUp: boolean): void {
    const { key } = place;
    this.catchUp();
    if (this.#pairs && this.store.get(key) !== undefined) this.#pairs = undefined;
    this.store.set(key, result === undefined ? UNDEFINED : result);
    this.#noteAlias(place);
    if (watch) this.watches ??= new SideTable((each) => this.store.has(each));
    this.watches?.set(key, watch);
    if (this.gate && !isOwnKey(key)) this.gate.hasEncodedKeys = true;
    if (hasLookedUp) this.revision = activity.revision;
    if (this.gate && (watch || hasLookedUp)) this.gate.quickAt = -2;
  }

  #noteAlias({ key, alias }: Place): void {
    if (alias === undefined) return;
    const isLive = (each: unknown): boolean => this.store.has(each) || !!this.running?.has(each);
    const keys = (this.#aliases ??= new SideTable((_, all) => all.some(isLive))).get(alias) ?? [];
    if (!keys.includes(key)) this.#aliases.set(alias, [...keys, key]);
  }

  #evict(target: Target): number {
    this.evictions++;
    let dropped = 0;
    const others = target.isExact ? undefined : this.#aliases?.get(target.digest);
    for (const key of [target.key, ...(others ?? [])])
      dropped += Number(this.store.delete(key)) + Number(this.running?.delete(key) ?? false);
    if (dropped > 0) this.#pairs = undefined;
    return dropped;
  }

  #clear(): number {
    const dropped = this.store.size + (this.running?.size ?? 0);
    this.evictions++;
    this.running = this.#pairs = this.watches = this.#aliases = this.revision = undefined;
    this.keys.clear();
    this.store.clear();
    return dropped;
  }
}
