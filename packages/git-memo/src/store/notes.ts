import { constants, existsSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bestEffort } from '../fallible.js';
import { callIdOf } from '../address.js';
import type { FileStates } from '../digest.js';
import type { Difference, Part, Use } from '../record.js';
import { FILES_NOTE, MISS_NOTE, type FileStore } from './file-store.js';
import { inFolderOf, PRIVATE_FILE } from './files.js';
import { HeldFile } from './held-file.js';

/** The last call of a method that found no entry. */
export interface Miss {
  readonly id: string;
  readonly commit: string;
  readonly args: string;
  readonly at: number;
  readonly isPinned?: boolean;
  /** Why an entry that was there could not be used. */
  readonly problem?: string | undefined;
  /** Why the result that was then computed was not stored. */
  readonly refusal?: string;
  /** How things were at the call, as far as they were looked at. */
  readonly uses?: readonly Use[];
  readonly parts?: readonly Part[];
  readonly parameters?: readonly (string | null | undefined)[];
  /** The result of the same call that came closest. The new result may have taken its place since. */
  readonly closest?: { readonly id: string; readonly differences: readonly Difference[] } | undefined;
  /** The one value that the misses have been down to lately, and how many of them in a row. */
  readonly streak?:
    { readonly name: string; readonly digest: string | undefined; readonly count: number } | undefined;
}

function filesPath(store: FileStore, id: string): string {
  return join(store.entriesFolder, dirname(callIdOf(id)), FILES_NOTE);
}

/** Keeps one method's last miss. It is noted before the method runs, so one can ask why while that goes on. */
export class MissNotes {
  readonly #file: HeldFile;

  constructor(
    private readonly store: FileStore,
    method: string,
  ) {
    // Overwritten in place, since truncating a file makes ext4 flush it. Readers stop at the line's end.
    this.#file = new HeldFile(
      join(store.entriesFolder, method, MISS_NOTE),
      constants.O_WRONLY | constants.O_CREAT,
    );
  }

  note(miss: Miss, files?: FileStates): void {
    bestEffort(() => {
      writeSync(this.#file.descriptor(false), `${JSON.stringify(miss)}\n`, 0);
      const path = files?.size ? filesPath(this.store, miss.id) : undefined;
      if (!files || path === undefined || existsSync(path)) return;
      inFolderOf(path, () => writeFileSync(path, JSON.stringify([...files]), { mode: PRIVATE_FILE }));
    });
  }
}

export function lastMiss(store: FileStore, method: string): Miss | undefined {
  const read = (): string => readFileSync(join(store.entriesFolder, method, MISS_NOTE), 'utf8');
  return bestEffort(() => JSON.parse(read().split('\n', 1)[0] ?? '') as Miss);
}

/** The edited or `dependsOn` files behind an id, if they were noted on this machine. */
export function filesOf(store: FileStore, id: string): FileStates | undefined {
  return bestEffort(
    () => new Map(JSON.parse(readFileSync(filesPath(store, id), 'utf8')) as [string, string][]),
  );
}
