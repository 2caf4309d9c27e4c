import { readFileSync } from 'node:fs';
import { unlessMissing } from '../fallible.js';
import { addressOf } from '../keys/address.js';
import { readEntry, sourceOfBytes } from '../store/entry.js';
import type { FileStore } from '../store/file-store.js';
import type { SharedStore } from '../store/shared-store.js';
import { infoOf, problemOf, targetOf, type EntryInfo } from './entries.js';
import { counted, type Progress } from './progress.js';
import type { Selector } from './selector.js';

/** What a push or pull did. */
export interface Transfer {
  readonly copied: readonly EntryInfo[];
  /** Entries that were not copied, each with its `problem`. */
  readonly failed: readonly EntryInfo[];
}

export interface TransferOptions {
  /** Reports what would be copied, and writes nothing. */
  readonly dryRun?: boolean | undefined;
  readonly onProgress?: Progress | undefined;
}

/** Copies those of the entries that the shared store lacks. Each is verified first, so that damage does not spread. */
export async function pushEntries(
  store: FileStore,
  shared: SharedStore,
  entries: readonly EntryInfo[],
  { dryRun, onProgress }: TransferOptions,
): Promise<Transfer> {
  const present = new Set(await shared.list(''));
  const missing = entries.filter(({ id }) => !present.has(id));
  const transfer = { copied: [] as EntryInfo[], failed: [] as EntryInfo[] };
  for (const entry of counted(missing, onProgress)) {
    try {
      const bytes = unlessMissing(() => readFileSync(store.pathOf(entry.id)));
      if (!bytes) continue;
      readEntry(sourceOfBytes(bytes), entry.id, undefined);
      if (!dryRun) await shared.put(entry.id, [bytes]);
      transfer.copied.push(entry);
    } catch (error) {
      transfer.failed.push({ ...entry, problem: problemOf(error) });
    }
  }
  return transfer;
}

/** Copies the matching entries that the file store lacks. A link brings the entry that it leads to. */
export async function pullEntries(
  store: FileStore,
  shared: SharedStore,
  selector: Selector,
  { dryRun, onProgress }: TransferOptions,
): Promise<Transfer> {
  const transfer = { copied: [] as EntryInfo[], failed: [] as EntryInfo[] };
  /** The size of each entry that has been dealt with. */
  const sizes = new Map<string, number>();
  if (!dryRun) store.prepare();

  const fetch = async (id: string, isWanted: boolean): Promise<void> => {
    const bytes = store.has(id) || sizes.has(id) ? undefined : await shared.get(id);
    if (!bytes) return;
    let entry: EntryInfo;
    try {
      entry = infoOf(id, readEntry(sourceOfBytes(bytes), id, undefined).header, bytes.length, false);
    } catch (error) {
      sizes.set(id, NaN);
      return void transfer.failed.push({
        ...infoOf(id, {}, bytes.length, false),
        problem: problemOf(error),
      });
    }
    if (!isWanted && !selector.matches(entry, undefined)) return;
    sizes.set(id, entry.bytes);
    if (entry.link !== undefined && addressOf(entry.link)) await fetch(entry.link, true);
    if (!selector.fits(sizes.get(entry.link ?? id) ?? (targetOf(store, entry) ?? entry).bytes)) return;
    if (!dryRun) store.write(id, [bytes], false);
    transfer.copied.push(entry);
  };
  const ids = (await shared.list('')).filter((id) => selector.mayMatch(id));
  for (const id of counted(ids, onProgress)) await fetch(id, false);
  return transfer;
}
