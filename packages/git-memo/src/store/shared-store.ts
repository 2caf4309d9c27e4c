/**
 * A second tier that machines share, such as `redisStore()`. It holds entries as opaque bytes, which are verified
 * when they arrive. A method that fails or takes too long must reject; the memo then warns and computes.
 */
export interface SharedStore {
  /** If set, `put` and `lease` are never called. */
  readonly readOnly: boolean;
  get(id: string): Promise<Uint8Array | undefined>;
  /** The entry's bytes come in parts, which may change once this has returned its promise. */
  put(id: string, parts: readonly Uint8Array[]): Promise<void>;
  /** The ids that start with `prefix`. */
  list(prefix: string): Promise<string[]>;
  /**
   * Claims the right to compute an entry, and gives the function that ends the claim; or `undefined` while someone
   * else has it. A claim must end by itself if its holder dies.
   */
  lease(id: string): Promise<(() => Promise<void>) | undefined>;
}
