// How a file or folder is now, as a short text. Nothing here throws.
import {
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { join } from 'node:path';
import { bestEffort, codeOf } from '../../fallible.js';
import { digest, hashFile } from '../../digest.js';
import { decodeName, toFsPath } from '../../keys/file-names.js';
import { inFolderOf, PRIVATE_FILE } from '../../store/files.js';
import { ABSENT } from '../../record.js';

export const FOLDER = 'folder';
/** The digest of a file this large is kept on disk, for the next process. */
const LARGE_BYTES = 256 * 1024;
const REMEMBERED = 1_000_000;
/** A file's times move in ticks, so one that changed within the last tick can change again unnoticed. */
const TICK_MS = 20;
const COARSE_TICK_MS = 2000;
/** Fake timers replace the global. */
const { now } = Date;

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(toFsPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Stays the same for as long as the file is untouched. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ABSENT;
}

/** How long until any change to the file would show in its stamp. */
export function unsettledMs({ ctimeMs }: Stats): number {
  return ctimeMs + (ctimeMs % 1000 === 0 ? COARSE_TICK_MS : TICK_MS) - now();
}

const known = new Map<string, { readonly stamp: string; readonly digest: string }>();

function hashOf(path: string, stats: Stats, stamp: string, notes: string | undefined): string {
  const note = notes !== undefined && stats.size >= LARGE_BYTES ? join(notes, digest(path, 32)) : undefined;
  const [notedStamp, noted] = (note && bestEffort(() => readFileSync(note, 'latin1').split('\n'))) || [];
  const isNoted = notedStamp === stamp && noted?.length === 32;
  const wait = unsettledMs(stats);
  if (note && wait > 0 && wait <= TICK_MS)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait + 1);
  const isSettled = unsettledMs(stats) <= 0;
  const hash = isNoted ? noted : hashFile(toFsPath(path)).slice(0, 32);
  if (!isSettled || (!isNoted && stampOf(statsOf(path)) !== stamp)) return hash;

  if (known.size === REMEMBERED) known.clear();
  known.set(path, { stamp, digest: hash });
  if (note && !isNoted)
    bestEffort(() =>
      inFolderOf(note, () => writeFileSync(note, `${stamp}\n${hash}`, { mode: PRIVATE_FILE })),
    );
  return hash;
}

/** The digest of a file's bytes. It is read only if it has been touched since the last time. `notes` is a folder. */
export function contentOf(path: string, notes?: string, stats = statsOf(path)): string {
  if (!stats?.isFile()) return presenceOf(stats);
  const [stamp, last] = [stampOf(stats), known.get(path)];
  try {
    return last?.stamp === stamp ? last.digest : hashOf(path, stats, stamp, notes);
  } catch (error) {
    return codeOf(error) ?? 'unreadable';
  }
}

export function presenceOf(stats: Stats | undefined): string {
  if (!stats) return ABSENT;
  return stats.isDirectory() ? FOLDER : 'present';
}

/** What `stat`, `lstat` and `readlink` tell. Times differ between clones, so they count only if asked for. */
export function statusOf(path: string, withTimes: boolean): string {
  const stats = statsOf(path);
  const isLink = bestEffort(() => lstatSync(toFsPath(path), { throwIfNoEntry: false }))?.isSymbolicLink();
  const target = isLink
    ? `link ${digest(bestEffort(() => readlinkSync(toFsPath(path), 'latin1')) ?? '')} `
    : '';
  const facts = stats?.isFile() ? `${stats.size} bytes` : presenceOf(stats);
  return target + facts + (withTimes && stats ? ` at ${stats.mtimeMs} ${stats.ctimeMs}` : '');
}

/** The names in a folder, each followed by one character for its kind: `/` for a folder, `@` for a link. */
export function entriesOf(path: string): string[] | undefined {
  return bestEffort(() => readdirSync(toFsPath(path), { withFileTypes: true, encoding: 'buffer' as never }))
    ?.map(
      (entry) =>
        decodeName(entry.name as unknown as Buffer) +
        (entry.isDirectory() ? '/' : entry.isSymbolicLink() ? '@' : ' '),
    )
    .sort();
}

/** A folder and all that is below it, each with whether it is a folder. Links are not followed. */
export function* treeOf(path: string): Generator<[path: string, isFolder: boolean]> {
  const folders = [path];
  for (const folder of folders) {
    yield [folder, true];
    for (const entry of entriesOf(folder) ?? []) {
      const below = join(folder, entry.slice(0, -1));
      if (entry.endsWith('/')) folders.push(below);
      else yield [below, false];
    }
  }
}
