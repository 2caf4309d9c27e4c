import {
  existsSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { threadId } from 'node:worker_threads';
import { bestEffort, unlessMissing } from '../fallible.js';
import { addressOf } from '../address.js';
import { EntryError, readHeader, type ByteSource } from './entry.js';
import type { Header } from './header.js';
import {
  inFolderOf,
  makeFolder,
  namesIn,
  PRIVATE_FILE,
  syncFile,
  syncFolder,
  withFile,
  withSource,
  writeParts,
} from './files.js';
import { fateOf, thisOwner } from './owner.js';

const ENTRY = '.memo';
const CALL_FOLDER = /^[0-9a-f]{32}$/;
const PIN = '.pin';
/** A temporary file that nobody has written to for this long has no writer. */
const ABANDONED_MS = 60 * 60 * 1000;

/** Notes that `chili memo why` reads. They are not entries, and losing them costs nothing. */
export const FILES_NOTE = 'files.json';
export const MISS_NOTE = 'last-miss.json';

// Several copies of this module, as under a test runner, may share a process.
const writer = Math.random().toString(36).slice(2);
let writes = 0;

/** One file for each entry. Other processes may add and remove entries at any moment. */
export class FileStore {
  readonly entriesFolder: string;
  readonly locksFolder: string;
  /** Keeps the digests of large files, so that the next process need not read them. */
  readonly digestsFolder: string;
  readonly #tempFolder: string;
  #lastWasThere = false;

  constructor(readonly folder: string) {
    this.entriesFolder = join(folder, 'entries');
    this.locksFolder = join(folder, 'locks');
    this.digestsFolder = join(folder, 'digests');
    this.#tempFolder = join(folder, 'tmp');
  }

  /** Whether a path is one that the store writes. The cache folder may hold other things, which are not ours. */
  owns(path: string): boolean {
    return [this.entriesFolder, this.locksFolder, this.digestsFolder, this.#tempFolder].some((own) =>
      `${path}${sep}`.startsWith(own + sep),
    );
  }

  /** Makes the cache folder, hidden from git if it is new, and removes what dead writers left. */
  prepare(): void {
    if (makeFolder(this.folder))
      writeFileSync(join(this.folder, '.gitignore'), '*\n', { mode: PRIVATE_FILE });
    this.sweep();
  }

  sweep(): void {
    for (const name of namesIn(this.#tempFolder).filter((found) =>
      /^[0-9a-f]{8}-\d+-.*\.part$/.test(found),
    )) {
      const path = join(this.#tempFolder, name);
      bestEffort(
        () =>
          (fateOf(name) === 'gone' || Date.now() - statSync(path).mtimeMs > ABANDONED_MS) && unlinkSync(path),
      );
    }
  }

  pathOf(id: string): string {
    return `${this.entriesFolder}${sep}${id}${ENTRY}`;
  }

  has(id: string): boolean {
    return existsSync(this.pathOf(id));
  }

  /** What `read` makes of the entry's bytes, or `undefined` if there is no such entry. */
  read<T>(id: string, read: (source: ByteSource) => T): T | undefined {
    // Asking first is much cheaper than the exception from a failed open, and is wasted in a run of hits.
    const file =
      this.#lastWasThere || this.has(id) ? unlessMissing(() => openSync(this.pathOf(id), 'r')) : undefined;
    this.#lastWasThere = file !== undefined;
    return file === undefined ? undefined : withSource(file, read);
  }

  /** An entry's header, unverified. `undefined` if there is none that can be read. */
  headerOf(id: string): Header | undefined {
    return bestEffort(() => this.read(id, (source) => readHeader(source, id)));
  }

  /** Such an entry must be neither replaced nor removed. */
  isFromNewerFormat(id: string): boolean {
    try {
      this.read(id, (source) => readHeader(source, id));
      return false;
    } catch (error) {
      return error instanceof EntryError && error.problem === 'newer';
    }
  }

  /** Readers see the old entry or the whole new one. A durable one also survives a power cut. */
  write(id: string, parts: Iterable<Uint8Array>, isDurable: boolean): void {
    const { file, path: temporary } = this.openTemporary();
    const path = this.pathOf(id);
    try {
      withFile(file, () => {
        writeParts(file, parts);
        if (isDurable) syncFile(file);
      });
      inFolderOf(path, () => renameSync(temporary, path));
    } catch (error) {
      bestEffort(() => unlinkSync(temporary));
      throw error;
    }
    if (isDurable) syncFolder(dirname(path));
  }

  /** A new file for reading and writing, which {@link sweep} removes if this process dies. */
  openTemporary(): { file: number; path: string } {
    const path = `${this.#tempFolder}${sep}${thisOwner()}-${threadId}-${writer}-${writes++}.part`;
    return { file: inFolderOf(path, () => openSync(path, 'wx+', PRIVATE_FILE)), path };
  }

  /** The ids of a method's entries, or of all. */
  *ids(method?: string): Generator<string> {
    for (const variant of this.#variantFolders(method)) yield* this.idsIn(variant);
  }

  *idsIn(variant: string): Generator<string> {
    for (const name of namesIn(join(this.entriesFolder, variant))) {
      const id = `${variant}/${name.slice(0, -ENTRY.length)}`;
      if (name.endsWith(ENTRY) && addressOf(id)) yield id;
      else if (CALL_FOLDER.test(name)) yield* this.resultsOf(`${variant}/${name}`);
    }
  }

  /** The ids of a call's further results: all of them, or those of one group. */
  resultsOf(callId: string, group?: string): string[] {
    const folder = `${this.entriesFolder}${sep}${callId}`;
    if (!existsSync(folder)) return [];
    return (group === undefined ? namesIn(folder) : [group])
      .flatMap((each) => namesIn(join(folder, each)).map((name) => `${callId}/${each}/${name}`))
      .filter((path) => path.endsWith(ENTRY))
      .map((path) => path.slice(0, -ENTRY.length))
      .filter(addressOf);
  }

  /** The folders, as starts of ids, that hold what a method stored in one scope. */
  variantsOf(method: string, scope: string): string[] {
    return namesIn(join(this.entriesFolder, method, scope)).map((variant) => `${method}/${scope}/${variant}`);
  }

  hasEntriesIn(variant: string): boolean {
    return namesIn(join(this.entriesFolder, variant)).some(
      (name) =>
        name.endsWith(ENTRY) || (CALL_FOLDER.test(name) && this.resultsOf(`${variant}/${name}`).length > 0),
    );
  }

  /** Marks the entry as just used, for eviction. */
  touch(id: string): void {
    const now = new Date();
    bestEffort(() => utimesSync(this.pathOf(id), now, now));
  }

  pin(id: string): void {
    const path = this.#pinPath(id);
    if (!existsSync(path))
      bestEffort(() => inFolderOf(path, () => writeFileSync(path, '', { mode: PRIVATE_FILE })));
  }

  isPinned(id: string): boolean {
    return existsSync(this.#pinPath(id));
  }

  /** Removes the entry but not its pin, so that a repaired entry is still protected. */
  discard(id: string): void {
    rmSync(this.pathOf(id), { force: true });
  }

  remove(id: string): void {
    this.discard(id);
    rmSync(this.#pinPath(id), { force: true });
  }

  /** Removes the notes and folders that have no entries left beside them. */
  tidy(): void {
    const removeIfSpent = (folder: string): void => {
      const names = namesIn(folder);
      if (names.some((name) => name !== FILES_NOTE && name !== MISS_NOTE)) return;
      bestEffort(() => {
        for (const name of names) unlinkSync(join(folder, name));
        rmdirSync(folder);
      });
    };
    const variants = [...this.#variantFolders()].filter((variant) =>
      addressOf(`${variant}/${'0'.repeat(32)}`),
    );
    const below = (folder: string): string[] =>
      namesIn(join(this.entriesFolder, folder)).map((name) => `${folder}/${name}`);
    const calls = variants.flatMap(below).filter((path) => CALL_FOLDER.test(basename(path)));
    const scopes = new Set(variants.map(dirname));
    const methods = new Set([...scopes].map(dirname));
    for (const folder of [...calls.flatMap(below), ...calls, ...variants, ...scopes, ...methods])
      removeIfSpent(join(this.entriesFolder, folder));
    if (namesIn(this.entriesFolder).length > 0) return;
    for (const name of namesIn(this.digestsFolder).filter((each) => CALL_FOLDER.test(each)))
      rmSync(join(this.digestsFolder, name), { force: true });
  }

  #pinPath(id: string): string {
    return `${this.entriesFolder}${sep}${id}${PIN}`;
  }

  *#variantFolders(only?: string): Generator<string> {
    for (const method of only === undefined ? namesIn(this.entriesFolder) : [only]) {
      for (const scope of namesIn(join(this.entriesFolder, method))) yield* this.variantsOf(method, scope);
    }
  }
}
