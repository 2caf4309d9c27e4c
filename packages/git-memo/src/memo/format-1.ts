import { bestEffort } from '../fallible.js';
import type { FileStore } from '../store/file-store.js';
import type { SharedTier } from './shared-tier.js';

/** With more entries than this, it is quicker to assume that some are of format 1. */
const MOST_READ = 2000;

/**
 * Whether a method has entries of format 1 in a scope. Their key for large arguments takes many times longer to make
 * than today's, so it is made only if it may find something. Nothing adds such entries, so the answer is kept.
 */
export class Format1Entries {
  #isHere: boolean | undefined;
  #isShared: boolean | undefined;

  constructor(
    private readonly store: FileStore,
    private readonly method: string,
    private readonly scope: string,
  ) {}

  get mayBeHere(): boolean {
    return (this.#isHere ??= bestEffort(() => this.#look()) ?? true);
  }

  /** A listing does not tell formats, so any entry that is not here too may be one. */
  async mayBeIn(shared: SharedTier): Promise<boolean> {
    this.#isShared ??= (await shared.list(`${this.method}/${this.scope}/`)).some((id) => !this.store.has(id));
    return this.#isShared || this.mayBeHere;
  }

  #look(): boolean {
    let read = 0;
    for (const variant of this.store.variantsOf(this.method, this.scope))
      for (const id of this.store.idsIn(variant))
        if (++read > MOST_READ || this.store.headerOf(id)?.format === 1) return true;
    return false;
  }
}
