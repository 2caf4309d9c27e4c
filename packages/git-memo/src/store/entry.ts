// The bytes of one entry. docs/memo-format.md describes them; a change here needs a new FORMAT and a migration.
import { createHash, createHmac, hash, timingSafeEqual } from 'node:crypto';
import type { Payload } from '../codec/graph.js';
import { parseHeader, textOfHeader, type Header, type StoredHeader } from './header.js';

const MAGIC = 'CHILIMEM';
const FORMAT = 2;
const PREAMBLE_BYTES = 16;
const DIGEST_BYTES = 32;
const UNSIGNED = Buffer.alloc(DIGEST_BYTES);
const SMALL_BYTES = 16 * 1024;
/** The most that one read, write or hash update is given. */
export const PIECE_BYTES = 2 ** 30;

export interface Entry {
  readonly header: Header;
  readonly payload: Payload;
}

/** Bytes that are read once, from the start. */
export interface ByteSource {
  readonly size: number;
  /** The next bytes. With `own`, they fill an ArrayBuffer of their own. */
  take(length: number, own?: boolean): Buffer;
}

/** Why bytes cannot be used as an entry. */
export class EntryError extends Error {
  constructor(
    readonly problem: 'damaged' | 'newer' | 'foreign',
    message: string,
  ) {
    super(message);
  }
}

export const NO_PAYLOAD: Payload = { structure: Buffer.alloc(0), blobs: [], classes: [] };

/** A copy that fills an ArrayBuffer of its own. */
export function ownCopy(bytes: Uint8Array): Buffer {
  return Buffer.from(new Uint8Array(bytes).buffer);
}

export function sourceOfBytes(given: Uint8Array): ByteSource {
  const bytes = Buffer.isBuffer(given) ? given : Buffer.from(given.buffer, given.byteOffset, given.length);
  let at = 0;
  return {
    size: bytes.length,
    take(length, own) {
      const view = bytes.subarray(at, (at += length));
      return own ? ownCopy(view) : view;
    },
  };
}

export function sizeOf(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, { length }) => sum + length, 0);
}

function digestOf(parts: readonly Uint8Array[]): Buffer {
  // A Hash object costs more than hashing a small entry does.
  const size = sizeOf(parts);
  if (size <= SMALL_BYTES) return Buffer.from(hash('sha256', Buffer.concat(parts, size), 'binary'), 'binary');
  const hasher = createHash('sha256');
  for (const part of parts) {
    for (let at = 0; at < part.length; at += PIECE_BYTES) hasher.update(part.subarray(at, at + PIECE_BYTES));
  }
  return hasher.digest();
}

function signatureOf(digest: Uint8Array, secret: string | undefined): Buffer {
  return secret === undefined ? UNSIGNED : createHmac('sha256', secret).update(digest).digest();
}

/** The digest XOR the signature, so that damage to either is found without the secret. */
function checksumOf(digest: Uint8Array, signature: Uint8Array): Buffer {
  const checksum = Buffer.allocUnsafe(DIGEST_BYTES);
  for (let at = 0; at < DIGEST_BYTES; at++) checksum[at] = (digest[at] ?? 0) ^ (signature[at] ?? 0);
  return checksum;
}

/** The parts to write, in order. */
export function serialize({ header, payload }: Entry, secret: string | undefined): Uint8Array[] {
  const body = [payload.structure, ...payload.blobs];
  const sizes = body.map(({ length }) => length);
  const json = Buffer.from(textOfHeader(header, payload.classes, sizes));
  const preamble = Buffer.allocUnsafe(PREAMBLE_BYTES);
  preamble.write(MAGIC, 'latin1');
  // The format is written twice, so that a flipped bit cannot pass for a newer format and escape repair.
  preamble.writeUInt16LE(FORMAT, 8);
  preamble.writeUInt16LE(FORMAT ^ 0xffff, 10);
  preamble.writeUInt32LE(json.length, 12);

  const parts = [preamble, json, ...body];
  const digest = digestOf(parts);
  const signature = signatureOf(digest, secret);
  return [...parts, signature, checksumOf(digest, signature)];
}

function damaged(how: string): never {
  throw new EntryError('damaged', `it is damaged (${how})`);
}

function readStart(source: ByteSource, id: string): { header: StoredHeader; parts: Uint8Array[] } {
  if (source.size < PREAMBLE_BYTES) damaged('too short');
  const preamble = source.take(PREAMBLE_BYTES);
  const format = preamble.readUInt16LE(8);
  if (preamble.toString('latin1', 0, 8) !== MAGIC || (format ^ 0xffff) !== preamble.readUInt16LE(10))
    damaged('bad start');
  if (format > FORMAT) {
    throw new EntryError('newer', `it has format ${format}, from a newer chili-di, and is left as it is`);
  }

  const jsonBytes = preamble.readUInt32LE(12);
  if (PREAMBLE_BYTES + jsonBytes > source.size) damaged('too short');
  const json = source.take(jsonBytes);
  let header: StoredHeader;
  try {
    header = parseHeader(json.toString(), id, format);
  } catch {
    damaged('bad header');
  }
  const size = header.sizes.reduce((sum, part) => sum + part, PREAMBLE_BYTES + jsonBytes + 2 * DIGEST_BYTES);
  if (size !== source.size) damaged(`${source.size} bytes instead of ${size}`);
  return { header, parts: [preamble, json] };
}

/** The header alone, unverified. @throws EntryError */
export function readHeader(source: ByteSource, id: string): Header {
  return readStart(source, id).header;
}

/** The entry, after its checksum and, given a secret, its signature have been verified. @throws EntryError */
export function readEntry(source: ByteSource, id: string, secret: string | undefined): Entry {
  return openEntry(source, id).verify(secret);
}

/** The header, unverified, and the way to go on to {@link readEntry}. @throws EntryError */
export function openEntry(
  source: ByteSource,
  id: string,
): { header: Header; verify(secret: string | undefined): Entry } {
  const { header, parts } = readStart(source, id);
  return { header, verify: (secret) => readRest(source, header, parts, secret) };
}

function readRest(
  source: ByteSource,
  header: StoredHeader,
  parts: Uint8Array[],
  secret: string | undefined,
): Entry {
  const [structure = NO_PAYLOAD.structure, ...blobs] = header.sizes.map((size, index) =>
    source.take(size, index > 0),
  );
  const signature = source.take(DIGEST_BYTES);
  const digest = digestOf([...parts, structure, ...blobs]);
  if (!checksumOf(digest, signature).equals(source.take(DIGEST_BYTES))) damaged('wrong checksum');
  if (secret !== undefined && !timingSafeEqual(signatureOf(digest, secret), signature)) {
    throw new EntryError('foreign', 'it is not signed with this secret');
  }
  return { header, payload: { structure, blobs, classes: header.classes } };
}
