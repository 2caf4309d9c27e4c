import { createHash } from 'node:crypto';
import { lstatSync, readlinkSync, statSync, type Stats } from 'node:fs';
import { unlessMissing } from '../fallible.js';
import { hashFile } from '../digest.js';
import { LINK, type TrackedFile } from './tracked-files.js';

export function lstatOf(path: Buffer | string): Stats | undefined {
  return unlessMissing(() => lstatSync(path, { throwIfNoEntry: false }));
}

/** What is at a path. The text is part of entries' ids, so it must never change. */
export function stateOf(path: Buffer): string {
  const stats = lstatOf(path);
  if (!stats) return 'deleted';
  if (stats.isSymbolicLink()) {
    const isFile = unlessMissing(() => statSync(path))?.isFile();
    return `link ${readlinkSync(path, 'hex')} ${isFile ? hashFile(path) : ''}`;
  }
  return stats.isFile() ? `${stats.mode & 0o100 ? 'executable ' : ''}${hashFile(path)}` : 'not a file';
}

/** Whether the work tree has the very bytes that git recorded for a file or link. */
export function matchesBlob({ path, mode, object }: TrackedFile): boolean {
  const { absolute } = path;
  const stats = lstatOf(absolute);
  const algorithm = object.length === 40 ? 'sha1' : 'sha256';
  if (mode === LINK && stats?.isSymbolicLink()) {
    const target = readlinkSync(absolute, 'buffer');
    return createHash(algorithm).update(`blob ${target.length}\0`).update(target).digest('hex') === object;
  }
  return !!stats?.isFile() && hashFile(absolute, algorithm, `blob ${stats.size}\0`) === object;
}
