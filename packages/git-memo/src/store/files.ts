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
import { bytesOf } from '../codec/format.js';
import { bestEffort, codeOf, unlessMissing } from '../fallible.js';
import { EntryError, ownCopy, sourceOfBytes, type ByteSource } from './entry.js';

export const PRIVATE_FILE = 0o600;
const PRIVATE_FOLDER = 0o700;
/** Small reads and writes are gathered up to this size. */
const BATCH_BYTES = 64 * 1024;
/** The most that one read or write is given. */
const PIECE_BYTES = 2 ** 30;
const STREAMED_BYTES = 1 << 20;
const ATTEMPTS = 5;
const UNSYNCABLE = new Set<unknown>(['ERR_ACCESS_DENIED', 'EINVAL', 'ENOSYS', 'ENOTSUP']);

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

let batch: Buffer | undefined;

/** Each part is done with before the next is asked for. */
export function writeParts(file: number, parts: Iterable<Uint8Array>): void {
  batch ??= Buffer.allocUnsafeSlow(BATCH_BYTES);
  let batched = 0;
  for (const part of parts) {
    if (batched + part.length > BATCH_BYTES) {
      writeAll(file, batch.subarray(0, batched));
      batched = 0;
    }
    if (part.length > BATCH_BYTES) writeAll(file, part);
    else batch.set(part, (batched += part.length) - part.length);
  }
  writeAll(file, batch.subarray(0, batched));
}

/** Waits for the disk to have a file, where that can be asked for. The permission model does not allow it. */
export function syncFile(file: number): void {
  try {
    fsyncSync(file);
  } catch (error) {
    if (!UNSYNCABLE.has(codeOf(error))) throw error;
  }
}

/** Makes a rename survive a power cut, on systems where a folder can be synced. */
export function syncFolder(folder: string): void {
  bestEffort(() => withFile(openSync(folder, 'r'), fsyncSync));
}

function readAll(file: number, target: Buffer, position: number): Buffer {
  for (let at = 0; at < target.length;) {
    const count = readSync(file, target, at, Math.min(target.length - at, PIECE_BYTES), position + at);
    if (count === 0) throw new EntryError('damaged', 'it is damaged (it shrank while it was being read)');
    at += count;
  }
  return target;
}

/** A part of a file. Each piece is read into the memory of the one before. */
export function* piecesOfFile(file: number, position: number, length: number): Generator<Uint8Array> {
  const scratch = Buffer.allocUnsafeSlow(Math.min(length, STREAMED_BYTES));
  for (let at = 0; at < length; at += scratch.length)
    yield readAll(file, scratch.subarray(0, length - at), position + at);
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

  const read = (length: number): Buffer => readAll(file, Buffer.from(new ArrayBuffer(length)), position);

  function take(length: number, own?: boolean): Buffer {
    const isLarge = length > BATCH_BYTES;
    if (!isLarge && window.length < length) window = read(Math.min(BATCH_BYTES, size - position));
    const bytes = isLarge ? read(length) : window.subarray(0, length);
    window = window.subarray(length);
    position += length;
    return own && !isLarge ? ownCopy(bytes) : bytes;
  }

  return {
    size,
    take,
    pass(length) {
      if (length <= STREAMED_BYTES) return bytesOf([take(length)]);
      const start = position;
      window = window.subarray(length);
      position += length;
      return { size: length, pieces: () => piecesOfFile(file, start, length) };
    },
  };
}
