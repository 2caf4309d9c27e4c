import { statSync } from 'node:fs';
import { unlessMissing } from '../fallible.js';
import type { FileStore } from './file-store.js';

/** Eviction goes this far below the limit, and the store is measured again after this much has been written. */
const SLACK = 0.1;

/** Keeps the entries within `maxBytes` by evicting the least recently used. */
export class Budget {
  /** The size at the last measuring, and what this process has written since. Others' writes show at the next. */
  #measured = Infinity;
  #written = 0;

  constructor(
    private readonly store: FileStore,
    readonly maxBytes: number,
  ) {}

  /** Accounts for a new entry, which is not evicted. Returns false if the limit cannot be kept. */
  add(newId: string, bytes: number): boolean {
    this.#written += bytes;
    const isKnownToFit = this.#measured + this.#written <= this.maxBytes;
    // While pins hold the store over its limit, measuring after every write would gain nothing.
    const isStuck = this.#measured > this.maxBytes && this.#measured < Infinity;
    if ((isKnownToFit || isStuck) && this.#written < this.maxBytes * SLACK) return !isStuck;

    const { store } = this;
    const files = [...store.ids()].flatMap((id) => {
      const stats = unlessMissing(() => statSync(store.pathOf(id)));
      return stats ? [{ id, size: stats.size, usedAt: stats.mtimeMs }] : [];
    });
    let total = files.reduce((sum, { size }) => sum + size, 0);
    if (total > this.maxBytes) {
      for (const { id, size } of files.sort((a, b) => a.usedAt - b.usedAt)) {
        if (total <= this.maxBytes * (1 - SLACK)) break;
        if (id === newId || store.isPinned(id) || store.isFromNewerFormat(id)) continue;
        store.remove(id);
        total -= size;
      }
      store.tidy();
    }
    [this.#measured, this.#written] = [total, 0];
    return total <= this.maxBytes;
  }
}
