// The bytes of one entry. docs/memo-format.md describes them; a change here needs a new FORMAT and a migration.
import { createHash, createHmac, hash, timingSafeEqual } from 'node:crypto';
import { hashInPieces } from '../../../common/dist/index.js';
import { bytesOf, type Bytes, type Payload } from '../codec/format.js';
import { parseHeader, textOfHeader, type Header, type StoredHeader } from './header.js';

const MAGIC = 'CHILIMEM';
const FORMAT = 2;
const PREAMBLE_BYTES = 16;
const DIGEST_BYTES = 32;
const UNSIGNED = Buffer.alloc(DIGEST_BYTES);
const SMALL_BYTES = 16 * 1024;

export interface Entry {
  readonly header: Header;
  readonly payload: Payload;
}

/** Bytes that are read once, from the start. */
export interface ByteSource {
  readonly size: number;
  /** The next bytes. With `own`, they fill an ArrayBuffer of their own. */
  take(length: number, own?: boolean): Buffer;
  /** The next bytes, which may be read from the disk each time that they are asked for. */
  pass(length: number): Bytes;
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

export const NO_PAYLOAD: Payload = { structure: bytesOf([]), blobs: [], references: [] };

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
    pass: (length) => bytesOf([bytes.subarray(at, (at += length))]),
  };
}

/** All that comes before the signature. */
function signedPart(start: readonly Uint8Array[], { structure, blobs }: Omit<Payload, 'references'>): Bytes {
  return {
    size: bytesOf(start).size + structure.size + bytesOf(blobs).size,
    *pieces() {
      yield* start;
      yield* structure.pieces();
      yield* blobs;
    },
  };
}

function digestOf(bytes: Bytes): Buffer {
  // A Hash object costs more than hashing a small entry does.
  if (bytes.size <= SMALL_BYTES)
    return Buffer.from(hash('sha256', Buffer.concat([...bytes.pieces()], bytes.size), 'binary'), 'binary');
  const hasher = createHash('sha256');
  for (const piece of bytes.pieces()) hashInPieces(hasher, piece);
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

/** The bytes to write. A large entry is hashed as they are asked for. */
export function serialize({ header, payload }: Entry, secret: string | undefined): Bytes {
  const sizes = [payload.structure.size, ...payload.blobs.map(({ length }) => length)];
  const json = Buffer.from(textOfHeader(header, payload.references, sizes));
  const preamble = Buffer.allocUnsafe(PREAMBLE_BYTES);
  preamble.write(MAGIC, 'latin1');
  // The format is written twice, so that a flipped bit cannot pass for a newer format and escape repair.
  preamble.writeUInt16LE(FORMAT, 8);
  preamble.writeUInt16LE(FORMAT ^ 0xffff, 10);
  preamble.writeUInt32LE(json.length, 12);

  const signed = signedPart([preamble, json], payload);
  const endAfter = (digest: Buffer): Buffer[] => {
    const signature = signatureOf(digest, secret);
    return [signature, checksumOf(digest, signature)];
  };
  if (signed.size <= SMALL_BYTES) return bytesOf([...signed.pieces(), ...endAfter(digestOf(signed))]);
  return {
    size: signed.size + 2 * DIGEST_BYTES,
    *pieces() {
      const hasher = createHash('sha256');
      for (const piece of signed.pieces()) {
        hashInPieces(hasher, piece);
        yield piece;
      }
      yield* endAfter(hasher.digest());
    },
  };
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
  const [structureBytes = 0, ...blobSizes] = header.sizes;
  let structure = source.pass(structureBytes);
  // What is read a second time could have been changed in between by someone who does not have the secret.
  if (secret !== undefined)
    structure = bytesOf(Array.from(structure.pieces(), (piece) => Buffer.from(piece)));
  const blobs = blobSizes.map((size) => source.take(size, true));
  const signature = source.take(DIGEST_BYTES);
  const digest = digestOf(signedPart(parts, { structure, blobs }));
  if (!checksumOf(digest, signature).equals(source.take(DIGEST_BYTES))) damaged('wrong checksum');
  if (secret !== undefined && !timingSafeEqual(signatureOf(digest, secret), signature)) {
    throw new EntryError('foreign', 'it is not signed with this secret');
  }
  return { header, payload: { structure, blobs, references: header.classes } };
}
