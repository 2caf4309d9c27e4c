import { statSync } from 'node:fs';
import { messageOf, unlessMissing } from '../fallible.js';
import { addressOf, CLEAN, INPUTS, placeOf, USES, type Address } from '../address.js';
import { digest } from '../digest.js';
import { EntryError, readHeader } from '../store/entry.js';
import type { Header } from '../store/header.js';
import type { FileStore } from '../store/file-store.js';

/** One entry of a memo cache. */
export interface EntryInfo {
  /** Its path in the cache, and its key in a shared store. */
  readonly id: string;
  /** Twelve characters that stand for the id. */
  readonly shortId: string;
  readonly method: string;
  /** The commit or `revision` at which it was computed. */
  readonly commit: string;
  /** What keys it beside the arguments: the commit alone, the commit with edits, a `revision`, or what it depends on. */
  readonly keyedBy: 'commit' | 'edits' | 'revision' | 'dependsOn';
  /** Set if it was stored under that option. What it depends on is then its uses, and not only its `dependsOn` files. */
  readonly reuse?: 'unchanged';
  /** The arguments as the log shows them. */
  readonly args: string;
  readonly bytes: number;
  /** In milliseconds since the epoch. */
  readonly createdAt: number;
  /** How long the result took to compute, which is what each load saves. */
  readonly computeMs: number;
  /** Whether a `version` pin has loaded it. */
  readonly isPinned: boolean;
  /** Set if it has no value, and only records that its commit used the entry with this id. */
  readonly link?: string;
  /** Set if it cannot be used. An entry of a `newer` format is never changed or removed. */
  readonly problem?: { readonly kind: 'damaged' | 'newer' | 'unreadable'; readonly message: string };
}

export function problemOf(error: unknown): NonNullable<EntryInfo['problem']> {
  const kind = error instanceof EntryError && error.problem !== 'foreign' ? error.problem : 'unreadable';
  return { kind, message: messageOf(error) };
}

/** What the id alone tells about the method: its name, unless that is long or has unusual characters. */
export function nameInId({ method }: Address): string {
  return method.slice(0, method.lastIndexOf('-'));
}

export function infoOf(id: string, header: Partial<Header>, bytes: number, isPinned: boolean): EntryInfo {
  const address = addressOf(id) as Address;
  const {
    method = nameInId(address),
    commit = address.scope,
    args = '',
    createdAt = 0,
    computeMs = 0,
    link,
  } = header;
  let keyedBy: EntryInfo['keyedBy'] = address.tree === CLEAN ? 'commit' : 'edits';
  if (address.scope === INPUTS || address.scope === USES) keyedBy = 'dependsOn';
  else if (header.revision) keyedBy = 'revision';
  const info: EntryInfo = {
    id,
    shortId: digest(id, 12),
    method,
    commit,
    keyedBy,
    ...(address.scope === USES && { reuse: 'unchanged' }),
    args,
    bytes,
    createdAt,
    computeMs,
    isPinned,
  };
  return link === undefined ? info : { ...info, link };
}

/** Reads an entry's header. `undefined` if the entry has gone. */
export function inspectEntry(store: FileStore, id: string): EntryInfo | undefined {
  try {
    return store.read(id, (source) => {
      const header = readHeader(source, id);
      const { link, record } = header;
      const target =
        link !== undefined && addressOf(link)
          ? placeOf({ id: link, record }, store.headerOf(link) ?? {})
          : link;
      return infoOf(id, { ...header, link: target }, source.size, store.isPinned(id));
    });
  } catch (error) {
    const stats = unlessMissing(() => statSync(store.pathOf(id)));
    const guess =
      stats && infoOf(id, { createdAt: Math.floor(stats.mtimeMs) }, stats.size, store.isPinned(id));
    return guess && { ...guess, problem: problemOf(error) };
  }
}

/** The entry that a link leads to. `undefined` if the entry is no link, or its target has gone. */
export function targetOf(store: FileStore, { link }: EntryInfo): EntryInfo | undefined {
  return link !== undefined && addressOf(link) ? inspectEntry(store, link) : undefined;
}
