import {
  closeSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  writeSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { bestEffort, codeOf, unlessMissing } from '../fallible.js';
import { EntryError, ownCopy, PIECE_BYTES, sourceOfBytes, type ByteSource } from './entry.js';

export const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;
/** Small reads and writes are gathered up to this size. */
const BATCH_BYTES = 64 * 1024;
const ATTEMPTS = 5;

export function makeFolder(path: string): string | undefined {
  return mkdirSync(path, { recursive: true, mode: PRIVATE_FOLDER });
}

/** Runs `create`, and makes the folder of `path` when that is missing. A prune may take it away again meanwhile. */
export function inFolderOf<T>(path: string, create: () => T): T {
  for (let attempt = 1; ; attempt++) {
    try {
      if (attempt > 1) makeFolder(dirname(path));
      return create();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' || attempt === ATTEMPTS) throw error;
    }
  }
}

export function withFile<T>(file: number, work: (file: number) => T): T {
  try {
    return work(file);
  } finally {
    closeSync(file);
  }
}

export function namesIn(folder: string): string[] {
  return unlessMissing(() => readdirSync(folder)) ?? [];
}

function writeAll(file: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;)
    at += writeSync(file, bytes, at, Math.min(bytes.length - at, PIECE_BYTES));
}

export function writeParts(file: number, parts: readonly Uint8Array[]): void {
  let batch: Uint8Array[] = [];
  let batched = 0;
  const flush = (): void => {
    writeAll(file, batch.length === 1 ? (batch[0] as Uint8Array) : Buffer.concat(batch));
    [batch, batched] = [[], 0];
  };
  for (const part of parts) {
    if (batched + part.length > BATCH_BYTES) flush();
    batch.push(part);
    batched += part.length;
  }
  flush();
}

/** Makes a rename survive a power cut, on systems where a folder can be synced. */
export function syncFolder(folder: string): void {
  bestEffort(() => withFile(openSync(folder, 'r'), fsyncSync));
}

let spare: Buffer | undefined;

/**
 * Reads a small file in one call, and a large part straight into the memory that it will live in. Bytes that are
 * not taken as `own` are valid only until `read` returns.
 */
export function withSource<T>(file: number, read: (source: ByteSource) => T): T {
  // Checking or decoding an entry may run code that loads another.
  const scratch = spare ?? Buffer.allocUnsafeSlow(BATCH_BYTES);
  spare = undefined;
  return withFile(file, () => {
    const result = read(sourceOfFile(file, scratch));
    spare = scratch;
    return result;
  });
}

function sourceOfFile(file: number, scratch: Buffer): ByteSource {
  let window: Buffer = scratch.subarray(0, readSync(file, scratch, 0, BATCH_BYTES, 0));
  if (window.length < BATCH_BYTES) return sourceOfBytes(window);

  const { size } = fstatSync(file);
  let position = 0;

  function read(length: number): Buffer {
    const target = Buffer.from(new ArrayBuffer(length));
    for (let at = 0; at < length;) {
      const count = readSync(file, target, at, Math.min(length - at, PIECE_BYTES), position + at);
      if (count === 0) throw new EntryError('damaged', 'it is damaged (it shrank while it was being read)');
      at += count;
    }
    return target;
  }

  return {
    size,
    take(length, own) {
      const isLarge = length > BATCH_BYTES;
      if (!isLarge && window.length < length) window = read(Math.min(BATCH_BYTES, size - position));
      const bytes = isLarge ? read(length) : window.subarray(0, length);
      window = window.subarray(length);
      position += length;
      return own && !isLarge ? ownCopy(bytes) : bytes;
    },
  };
}
