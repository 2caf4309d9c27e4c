import {
  accessSync,
  constants,
  lstatSync,
  readdirSync,
  realpathSync,
  type Dirent,
  type Stats,
} from 'node:fs';
import { join } from 'node:path';
import { bestEffort, codeOf } from '../fallible.js';
import { decodeName, toFsPath } from './file-names.js';

/** Errors which say that there is nothing at a path. A cycle of links holds only what was found on the way in. */
const NOTHING_THERE = new Set(['ENOENT', 'ENOTDIR', 'ELOOP']);
const FORBIDDEN = new Set(['EACCES', 'EPERM']);

function list(folder: string): Dirent[] {
  const entries = readdirSync(toFsPath(folder), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes('\uFFFD'))) return entries;
  return readdirSync(toFsPath(folder), { withFileTypes: true, encoding: 'buffer' }).map((entry) =>
    Object.assign(entry as unknown as Dirent, { name: decodeName(entry.name) }),
  );
}

function canEnter(folder: string): boolean {
  return bestEffort(() => (accessSync(toFsPath(folder), constants.X_OK), true)) ?? false;
}

/** The file system for one search by glob. It keeps names whole, and notes what glob passes over in silence. */
export class GlobFs {
  /** Paths that could not be looked into, though the program may be able to read files there. */
  readonly unsearched = new Set<string>();
  /** Paths whose name has the same Unicode normal form as another in their folder, such as `m2` and `m²`. */
  readonly lookalikes = new Set<string>();

  readonly calls = {
    readdirSync: (folder: string): Dirent[] => {
      try {
        const entries = list(folder);
        this.#noteLookalikes(folder, entries);
        return entries;
      } catch (error) {
        const code = codeOf(error) ?? '';
        if (FORBIDDEN.has(code) ? canEnter(folder) : !NOTHING_THERE.has(code)) this.unsearched.add(folder);
        throw error;
      }
    },
    lstatSync: (path: string): Stats => lstatSync(toFsPath(path)),
    realpathSync: (path: string): string => decodeName(realpathSync.native(toFsPath(path), 'buffer')),
  };

  #noteLookalikes(folder: string, entries: readonly Dirent[]): void {
    if (entries.every(({ name }) => name === name.normalize('NFKD'))) return;
    const seen = new Map<string, string>();
    for (const { name } of entries) {
      const normal = name.normalize('NFKD');
      const other = seen.get(normal);
      if (other === undefined) seen.set(normal, name);
      else this.lookalikes.add(join(folder, name)).add(join(folder, other));
    }
  }
}
