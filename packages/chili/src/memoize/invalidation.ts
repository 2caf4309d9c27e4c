/** An eviction as it travels: of a tag, of a `Class.method`, or of its result for the arguments with this digest. */
export type Eviction = { readonly tag: string } | { readonly method: string; readonly digest?: string };

/** What an {@link Invalidation} tells an injector. */
export interface InvalidationListener {
  evict(eviction: Eviction): void;
  /** Called whenever an eviction may have been missed. */
  forget(): void;
  warn(message: string): void;
}

/** An injector's line to the other replicas. */
export interface InvalidationLink {
  /** It returns at once, and never throws. */
  send(eviction: Eviction): void;
  close(): Promise<void>;
}

/** Carries evictions between replicas. `redisInvalidation` in `chili-di/redis` makes one. */
export interface Invalidation {
  link(listener: InvalidationListener): InvalidationLink;
  /** Sends what is waiting, and ends the connections. Closing the last injector that uses it does so too. */
  close(): Promise<void>;
}
