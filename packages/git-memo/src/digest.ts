import { createHash, hash } from 'node:crypto';
import { closeSync, openSync, readSync, type PathLike } from 'node:fs';
import { hashInPieces } from '../../common/dist/index.js';

/** The first `length` hex digits of a text's SHA-256. UTF-16 keeps lone surrogates apart, as UTF-8 would not. */
export function digest(text: string, length = 16): string {
  return hash('sha256', Buffer.from(text, 'utf16le')).slice(0, length);
}

export function digestOfBytes(bytes: Uint8Array): string {
  return hashInPieces(createHash('sha256'), bytes).digest('base64');
}

let chunk: Buffer | undefined;

/** The hash of `prefix` and a file's bytes, read in pieces. */
export function hashFile(path: PathLike, algorithm = 'sha256', prefix = ''): string {
  const hasher = createHash(algorithm).update(prefix);
  chunk ??= Buffer.allocUnsafe(1 << 20);
  const file = openSync(path, 'r');
  try {
    for (let read; (read = readSync(file, chunk)) > 0;) hasher.update(chunk.subarray(0, read));
  } finally {
    closeSync(file);
  }
  return hasher.digest('hex');
}

/** The state of each of some files, by its path in the repository. */
export type FileStates = ReadonlyMap<string, string>;

export function digestOfFiles(files: FileStates): string {
  return digest(JSON.stringify([...files].sort(([a], [b]) => (a < b ? -1 : 1))), 24);
}
