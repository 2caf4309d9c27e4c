export { MemoCache } from './admin/memo-cache.js';
export { GitMemoError, MemoMissError } from './errors.js';
export { GitMemoModule } from './git-memo-module.js';
export { MemoConfig } from './memo-config.js';
export { Memoizable } from './memoizable.js';

export type { EntryInfo } from './admin/entries.js';
export type { EntryFilter } from './admin/selector.js';
export type { Transfer } from './admin/transfer.js';
export type { EntryUse } from './admin/uses.js';
export type { MissReport } from './admin/why.js';
export type { Codec } from './codec/codec.js';
export type { MemoizableOptions } from './memoizable.js';
export type { GitMemoOptions } from './options.js';
export type { SharedStore } from './store/shared-store.js';
