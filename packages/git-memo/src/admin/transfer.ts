import { readFileSync } from 'node:fs';
import { bestEffort, unlessMissing } from '../fallible.js';
import { addressOf, callIdOf, placeOf, resultIdOf } from '../address.js';
import { readEntry, readHeader, sourceOfBytes } from '../store/entry.js';
import type { Header } from '../store/header.js';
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
  const transfer = { copied: [] as EntryInfo[], failed: [] as EntryInfo[] };
  /** The header at each call's id there. */
  const firsts = new Map<string, Pick<Header, 'record'>>();
  for (const entry of counted(entries, onProgress)) {
    try {
      const { id = entry.id, record } = store.headerOf(entry.id) ?? {};
      if (present.has(record === undefined ? id : resultIdOf(id, record))) continue;
      const theirs = present.has(id) && !firsts.has(id) ? await shared.get(id) : undefined;
      // One that cannot be read is left as it is.
      if (theirs) firsts.set(id, bestEffort(() => readHeader(sourceOfBytes(theirs), id)) ?? {});
      const first = firsts.get(id);
      const bytes =
        first && (record === undefined || first.record === record)
          ? undefined
          : unlessMissing(() => readFileSync(store.pathOf(entry.id)));
      if (!bytes) continue;
      const place = placeOf(readEntry(sourceOfBytes(bytes), entry.id, undefined).header, first);
      if (!dryRun) await shared.put(place, [bytes]);
      present.add(place);
      if (!first) firsts.set(id, { record });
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

  /** The header of what this run has put, or would have put, at a call's id. */
  const firsts = new Map<string, Header>();
  const listed = new Set(await shared.list(''));
  const fetch = async (id: string, isWanted: boolean): Promise<void> => {
    // The two sides may have different first results of a call.
    const isHere = store.has(id) && (id !== callIdOf(id) || (store.headerOf(id)?.format ?? 1) === 1);
    const bytes = isHere || sizes.has(id) ? undefined : await shared.get(id);
    if (!bytes) return;
    let header: Header;
    try {
      ({ header } = readEntry(sourceOfBytes(bytes), id, undefined));
    } catch (error) {
      sizes.set(id, NaN);
      return void transfer.failed.push({ ...infoOf(id, {}, bytes.length, false), problem: problemOf(error) });
    }
    const first = firsts.get(header.id) ?? store.headerOf(header.id);
    const place = placeOf(header, first);
    const { link, record } = header;
    const further = link !== undefined && record !== undefined ? resultIdOf(link, record) : '';
    const target = listed.has(further) ? further : link;
    const entry = infoOf(place, { ...header, link: target }, bytes.length, false);
    if (!isWanted && !selector.matches(entry, undefined)) return;
    sizes.set(id, entry.bytes);
    if (store.has(place) || (place === header.id && first)) return;
    if (target !== undefined && addressOf(target)) await fetch(target, true);
    if (!selector.fits(sizes.get(target ?? id) ?? (targetOf(store, entry) ?? entry).bytes)) return;
    if (!dryRun) store.write(place, [bytes], false);
    if (!first) firsts.set(header.id, header);
    transfer.copied.push(entry);
  };
  const ids = [...listed].filter((id) => selector.mayMatch(id));
  for (const id of counted(ids, onProgress)) await fetch(id, false);
  return transfer;
}
