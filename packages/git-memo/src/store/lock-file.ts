import { lstatSync, openSync, readFileSync, readlinkSync, symlinkSync, unlinkSync, writeSync } from 'node:fs';
import { bestEffort, codeOf } from '../fallible.js';
import { inFolderOf, PRIVATE_FILE, withFile } from './files.js';

/** Follows the name of a holder that has a heartbeat. Earlier releases have none, and read past it. */
const BEATS = '-beats';

/** A lock as it was at one moment. */
export interface Lock {
  /** As `thisOwner` names it. Empty for a plain file that is still to be written. */
  readonly owner: string;
  readonly hasHeartbeat: boolean;
  /** When it was made or had its last beat, by its holder's clock. */
  readonly touchedAt: number;
}

function createPlainFile(path: string, text: string): void {
  const file = openSync(path, 'wx', PRIVATE_FILE);
  try {
    withFile(file, () => writeSync(file, text));
  } catch (error) {
    unlinkSync(path);
    throw error;
  }
}

function create(path: string, text: string): void {
  try {
    symlinkSync(text, path);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') throw error;
    createPlainFile(path, text);
  }
}

/**
 * Makes a lock, unless there is one or the folder cannot be written. It is a symbolic link where the system allows
 * that, because a link is made in one step and is all that earlier releases wait for.
 */
export function createLock(path: string, owner: string, hasHeartbeat: boolean): boolean {
  try {
    inFolderOf(path, () => create(path, hasHeartbeat ? owner + BEATS : owner));
    return true;
  } catch {
    return false;
  }
}

export function readLock(path: string): Lock | undefined {
  return bestEffort(() => {
    const stats = lstatSync(path);
    if (!stats.isSymbolicLink() && !stats.isFile()) return undefined;
    const text = stats.isFile() ? readFileSync(path, 'latin1') : readlinkSync(path);
    const isMarked = text.endsWith(BEATS);
    return {
      owner: isMarked ? text.slice(0, -BEATS.length) : text,
      // An empty file is either about to be written or was left by a crash, which only waiting can tell.
      hasHeartbeat: isMarked || text === '',
      touchedAt: stats.mtimeMs,
    };
  });
}

/** Leaves alone a lock that has passed to another owner. Returns whether this owner's is gone. */
export function removeLock(path: string, owner: string): boolean {
  if (readLock(path)?.owner !== owner) return true;
  try {
    unlinkSync(path);
    return true;
  } catch (error) {
    return codeOf(error) === 'ENOENT';
  }
}
