import { statSync } from 'node:fs';
import { messageOf, unlessMissing } from '../errors.js';
import { addressOf, CLEAN, INPUTS, scopeOf, type Address } from '../keys/address.js';
import { digest } from '../keys/digest.js';
import { EntryError, readHeader, type Header } from '../store/entry.js';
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
  /** What keys it beside the arguments: the commit alone, the commit with edits, a `revision`, or `dependsOn` files. */
  readonly keyedBy: 'commit' | 'edits' | 'revision' | 'dependsOn';
  /** The arguments as the log shows them. */
  readonly args: string;
  readonly bytes: number;
  /** In milliseconds since the epoch. */
  readonly createdAt: number;
  /** How long the result took to compute, which is what each load saves. */
  readonly computeMs: number;
  /** Whether a `version` pin has loaded it. */
  readonly isPinned: boolean;
  /** Set if it has no value, and only records that its commit used the `dependsOn` entry with this id. */
  readonly link?: string;
  /** Set if it cannot be used. An entry of a `newer` format is never changed or removed. */
  readonly problem?: { readonly kind: 'damaged' | 'newer' | 'unreadable'; readonly message: string };
}

/** Selects entries. Every condition that is given must hold. */
export interface EntryFilter {
  /** `Class.method`, a class's name, or a pattern in which `*` is any text. */
  readonly method?: string | undefined;
  /** A git revision, the start of a commit's hash, or a `revision`. */
  readonly commit?: string | undefined;
  readonly olderThanMs?: number | undefined;
  readonly newerThanMs?: number | undefined;
  readonly largerThanBytes?: number | undefined;
  readonly smallerThanBytes?: number | undefined;
}

export function problemOf(error: unknown): NonNullable<EntryInfo['problem']> {
  const kind = error instanceof EntryError && error.problem !== 'foreign' ? error.problem : 'unreadable';
  return { kind, message: messageOf(error) };
}

/** What the id alone tells about the method: its name, unless that is long or has unusual characters. */
function nameInId({ method }: Address): string {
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
  if (address.scope === INPUTS) keyedBy = 'dependsOn';
  else if (header.revision) keyedBy = 'revision';
  const info = {
    id,
    shortId: digest(id, 12),
    method,
    commit,
    keyedBy,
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
    return store.read(id, (source) => infoOf(id, readHeader(source, id), source.size, store.isPinned(id)));
  } catch (error) {
    const stats = unlessMissing(() => statSync(store.pathOf(id)));
    const guess =
      stats && infoOf(id, { createdAt: Math.floor(stats.mtimeMs) }, stats.size, store.isPinned(id));
    return guess && { ...guess, problem: problemOf(error) };
  }
}

function matchesPattern(pattern: string, name: string): boolean {
  const [head = '', ...rest] = pattern.split('*');
  const tail = rest.pop();
  if (tail === undefined) return name === pattern || name.startsWith(`${pattern}.`);
  let at = name.startsWith(head) ? head.length : -1;
  for (const part of rest)
    at = at < 0 || !name.includes(part, at) ? -1 : name.indexOf(part, at) + part.length;
  return at >= 0 && name.slice(at).endsWith(tail);
}

/** A filter whose commit has been looked up. */
export class Selector {
  readonly #now = Date.now();

  constructor(
    private readonly filter: EntryFilter,
    private readonly commit: string | undefined,
  ) {}

  /** False if the id alone rules the entry out, so that it need not be read or fetched. */
  mayMatch(id: string): boolean {
    const address = addressOf(id);
    if (!address) return false;
    const { method } = this.filter;
    const name = nameInId(address);
    const isNameExact = address.method === `${name}-${digest(name, 12)}`;
    if (method !== undefined && isNameExact && !matchesPattern(method, name)) return false;
    const { scope } = address;
    return (
      this.commit === undefined || scope === INPUTS || scope === scopeOf(this.commit) || this.#isCommit(scope)
    );
  }

  /** A link is as large as the entry that it leads to, so it is given that one's `bytes`. */
  matches({ method, commit, createdAt }: EntryInfo, bytes: number | undefined): boolean {
    const { olderThanMs = -Infinity, newerThanMs = Infinity } = this.filter;
    const age = this.#now - createdAt;
    return (
      (this.filter.method === undefined || matchesPattern(this.filter.method, method)) &&
      (this.commit === undefined || this.#isCommit(commit)) &&
      age >= olderThanMs &&
      age < newerThanMs &&
      (bytes === undefined || this.fits(bytes))
    );
  }

  fits(bytes: number): boolean {
    const { largerThanBytes = -1, smallerThanBytes = Infinity } = this.filter;
    return bytes > largerThanBytes && bytes < smallerThanBytes;
  }

  #isCommit(commit: string): boolean {
    const wanted = this.commit as string;
    return commit === wanted || (/^[0-9a-f]{4,}$/.test(wanted) && commit.startsWith(wanted));
  }
}
