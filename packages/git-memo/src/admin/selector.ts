import { addressOf, INPUTS, scopeOf, USES } from '../address.js';
import { digest } from '../digest.js';
import { nameInId, type EntryInfo } from './entries.js';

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
      this.commit === undefined ||
      scope === INPUTS ||
      scope === USES ||
      scope === scopeOf(this.commit) ||
      this.#isCommit(scope)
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
