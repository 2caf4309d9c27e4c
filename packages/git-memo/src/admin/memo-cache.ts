import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ValueRenderer, type AbstractClass } from 'chili-di';
import { decode } from '../codec/decode.js';
import type { Reference } from '../codec/references.js';
import { GitMemoError } from '../errors.js';
import { subjectsOf, unreachableAmong } from '../git/history.js';
import { findRepository, type Repository } from '../git/repository.js';
import { addressOf } from '../address.js';
import type { GitMemoOptions } from '../options.js';
import { readEntry } from '../store/entry.js';
import { FileStore } from '../store/file-store.js';
import { canonical, defaultCacheFolder, GITLESS_CACHE_FOLDER } from '../store/location.js';
import { Locks } from '../store/locks.js';
import type { SharedStore } from '../store/shared-store.js';
import { inspectEntry, problemOf, targetOf, type EntryInfo } from './entries.js';
import { counted, type Progress } from './progress.js';
import { Selector, type EntryFilter } from './selector.js';
import { pullEntries, pushEntries, type Transfer, type TransferOptions } from './transfer.js';
import { describeUse, type EntryUse } from './uses.js';
import { explainLastMiss, type MissReport } from './why.js';

/** Something that only has the name, to show a value whose real class or function is not at hand. */
function standIn({ name, source }: Reference): unknown {
  if (source === 'symbol') return Symbol(name);
  const builtIn: unknown = source === '' && Reflect.get(globalThis, name);
  return typeof builtIn === 'function' ? builtIn : Object.defineProperty(class {}, 'name', { value: name });
}

/** Lists, checks, removes and moves the entries of a memo cache: what the `chili memo` command is built on. */
export class MemoCache {
  readonly #store: FileStore;
  readonly #repository: Repository | GitMemoError;

  private constructor(folder: string, repository: Repository | GitMemoError) {
    this.#store = new FileStore(canonical(folder));
    this.#repository = repository;
  }

  /** Finds the cache as `GitMemoModule.open` does, and creates nothing. With `cachePath`, git is not needed. */
  static async open({
    repoPath = '.',
    cachePath,
  }: Pick<GitMemoOptions, 'repoPath' | 'cachePath'> = {}): Promise<MemoCache> {
    try {
      const repository = await findRepository(repoPath);
      const folders = [defaultCacheFolder(repository), join(repoPath, GITLESS_CACHE_FOLDER)] as const;
      return new MemoCache(
        cachePath ?? folders.find((folder) => existsSync(folder)) ?? folders[0],
        repository,
      );
    } catch (error) {
      const folder = cachePath ?? join(repoPath, GITLESS_CACHE_FOLDER);
      if (error instanceof GitMemoError && (cachePath !== undefined || existsSync(folder)))
        return new MemoCache(folder, error);
      throw error;
    }
  }

  /** The cache folder. */
  get path(): string {
    return this.#store.folder;
  }

  /** The matching entries, newest first. Only their headers are read. */
  async list(filter: EntryFilter = {}, onProgress?: Progress): Promise<EntryInfo[]> {
    const selector = await this.#selector(filter);
    const ids = [...this.#store.ids()].filter((id) => selector.mayMatch(id));
    const entries: EntryInfo[] = [];
    for (const id of counted(ids, onProgress)) {
      const entry = inspectEntry(this.#store, id);
      if (entry && selector.matches(entry, (targetOf(this.#store, entry) ?? entry).bytes))
        entries.push(entry);
    }
    return entries.sort((a, b) => b.createdAt - a.createdAt);
  }

  /** The entries, with each link replaced by the entry that it leads to. */
  followLinks(entries: readonly EntryInfo[]): EntryInfo[] {
    const values = new Map(entries.filter(({ link }) => !link).map((entry) => [entry.id, entry]));
    for (const target of entries.map((entry) => targetOf(this.#store, entry)))
      if (target) values.set(target.id, target);
    return [...values.values()];
  }

  /** Reads each entry whole, and returns those that fail their checksum or cannot be read. */
  verify(entries: readonly EntryInfo[], onProgress?: Progress): EntryInfo[] {
    const failed: EntryInfo[] = [];
    for (const entry of counted(entries, onProgress)) {
      try {
        this.#store.read(entry.id, (source) => readEntry(source, entry.id, undefined));
      } catch (error) {
        failed.push({ ...entry, problem: problemOf(error) });
      }
    }
    return failed;
  }

  /** The entry's value on one line, bounded and redacted as in a log. No code of the user's runs. */
  preview({ id }: EntryInfo): string | undefined {
    return this.#store.read(id, (source) => {
      const { header, payload } = readEntry(source, id, undefined);
      if (payload.structure.size === 0) return undefined;
      const make = ({ name }: AbstractClass, _label: string, data: unknown): object => ({ [name]: data });
      const revival = { things: payload.references.map(standIn), make };
      return new ValueRenderer().render([decode(payload, header.format, revival)]);
    });
  }

  /** What the entry's call used. `undefined` if it has no record, as one of format 1 has not. */
  uses({ id }: EntryInfo): EntryUse[] | undefined {
    return this.#store.headerOf(id)?.uses?.flatMap(describeUse);
  }

  /** Removes these entries, pinned or not, unless they are of a newer format; and what dead writers left. */
  remove(entries: readonly EntryInfo[], onProgress?: Progress): void {
    const store = this.#store;
    for (const { id } of counted(entries, onProgress))
      if (addressOf(id) && !store.isFromNewerFormat(id)) store.remove(id);
    store.tidy();
    store.sweep();
    new Locks(store.locksFolder).sweep();
  }

  /** Those entries whose commit no ref reaches. Those keyed by `dependsOn`, a `revision` or their uses need no commit, unless a use is the commit. */
  async unreachable(entries: readonly EntryInfo[]): Promise<EntryInfo[]> {
    if (this.#repository instanceof GitMemoError) throw this.#repository;
    const isTied = (id: string): boolean => {
      const { uses = [], revision } = this.#store.headerOf(id) ?? {};
      return !revision && uses.some(([kind]) => kind === 'process' || kind === 'unseen');
    };
    const bound = entries.filter(
      ({ id, keyedBy, reuse }) => keyedBy === 'commit' || keyedBy === 'edits' || (reuse && isTied(id)),
    );
    const commits = await unreachableAmong(
      this.#repository.git,
      bound.map(({ commit }) => commit),
    );
    return bound.filter(({ commit }) => commits.has(commit));
  }

  /** The subject lines of those commits that git knows. */
  async subjects(commits: Iterable<string>): Promise<Map<string, string>> {
    return this.#repository instanceof GitMemoError ? new Map() : subjectsOf(this.#repository.git, commits);
  }

  /** Why the method's last miss was one, or `undefined` if none is on record. */
  why(method: string): MissReport | undefined {
    return explainLastMiss(this.#store, method);
  }

  /** Copies the matching entries that the shared store lacks to it. */
  async push(
    shared: SharedStore,
    filter: EntryFilter = {},
    options: TransferOptions = {},
  ): Promise<Transfer> {
    if (shared.readOnly) throw new TypeError('Cannot push to a read-only store.');
    const listed = await this.list(filter);
    const entries = [...this.followLinks(listed), ...listed.filter(({ link }) => link)];
    return pushEntries(this.#store, shared, entries, options);
  }

  /** Copies the matching entries that this cache lacks from the shared store. Signatures are checked on a load. */
  async pull(
    shared: SharedStore,
    filter: EntryFilter = {},
    options: TransferOptions = {},
  ): Promise<Transfer> {
    return pullEntries(this.#store, shared, await this.#selector(filter), options);
  }

  async #selector(filter: EntryFilter): Promise<Selector> {
    const { commit } = filter;
    const git = this.#repository instanceof GitMemoError ? undefined : this.#repository.git;
    return new Selector(filter, commit === undefined ? undefined : ((await git?.commitOf(commit)) ?? commit));
  }
}
