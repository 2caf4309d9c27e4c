// Hashes a value as a tree, so that it does not matter which of its equal parts are one object. Only large parts are
// remembered, by their digests: a million small rows need no table, and a much-shared part is still hashed once.
import { Buffer } from 'node:buffer';
import { createHash, hash, type Hash } from 'node:crypto';
import { hashInPieces } from '../../../common/dist/index.js';
import { Binary, Parts, type Dissector } from '../codec/dissector.js';
import { Kind, Tag } from '../codec/format.js';
import { Refusal } from '../codec/plans.js';
import type { KnownShape } from '../codec/shapes.js';
import { recentStrings, slotOf } from '../codec/tape.js';

const MAX_DEPTH = 100;
/** An object that takes more bytes than this is replaced by their digest. */
const LARGE_BYTES = 2048;
const RUN_BYTES = 1 << 16;
const LONG_TEXT = 512;
/** The most that one primitive takes. */
const ROOM_BYTES = 3 * LONG_TEXT + 64;
const TEXT_PIECE = 1 << 20;
const DIGEST = Tag.BLOB;

/** The value has a cycle, or is too deep for the stack. */
export class NoTreeError extends Error {}

function digestOfText(text: string): Buffer {
  const hasher = createHash('sha256');
  for (let at = 0; at < text.length; at += TEXT_PIECE) {
    const piece = text.slice(at, at + TEXT_PIECE);
    // UTF-8 would turn every lone surrogate into the same bytes.
    const isWide = /[^\0-\xff]/.test(piece);
    hasher.update(isWide ? 'w' : 'n').update(piece, isWide ? 'utf16le' : 'latin1');
  }
  return hasher.digest();
}

export class TreeHasher {
  #bytes = Buffer.allocUnsafe(2 * ROOM_BYTES);
  #view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset);
  #at = 0;
  readonly #open: object[] = [];
  readonly #parts: Parts[] = [];
  readonly #digests = new Map<object, Buffer>();
  readonly #shapes: KnownShape[] = [];
  #longTexts: string[] | undefined;
  readonly #longDigests: Buffer[] = [];

  constructor(private readonly dissector: Dissector) {}

  /** @throws NoTreeError, Refusal, TooLargeError */
  hash(root: unknown, hasher: Hash): void {
    this.#value(root);
    // A shape is described here and not where it is first met, so that equal parts give equal bytes.
    for (const shape of this.#shapes) {
      this.#describe(shape);
      if (this.#at > RUN_BYTES) this.#collapse(0);
    }
    hasher.update(this.#bytes.subarray(0, this.#at));
  }

  #value(value: unknown): void {
    if (this.#at + ROOM_BYTES > this.#bytes.length) this.#grow();
    if (typeof value === 'number') this.#number(value);
    else if (typeof value === 'string') this.#string(value);
    else if (value === null) this.#bytes[this.#at++] = Tag.NULL;
    else if (typeof value === 'object') this.#object(value);
    else if (typeof value === 'boolean') this.#bytes[this.#at++] = value ? Tag.TRUE : Tag.FALSE;
    else if (value === undefined) this.#bytes[this.#at++] = Tag.UNDEFINED;
    else if (typeof value === 'bigint') this.#tagged(Tag.BIGINT, value.toString(16));
    else {
      const registered = typeof value === 'symbol' ? Symbol.keyFor(value) : undefined;
      const name = registered ?? this.dissector.plans.valueIndex(value as symbol);
      if (name === undefined) throw new Refusal('');
      this.#tagged(Tag.REFERENCE, name);
    }
  }

  #tagged(tag: number, value: string | number): void {
    this.#bytes[this.#at++] = tag;
    this.#value(value);
  }

  #number(value: number): void {
    if ((value | 0) === value && value > 0 && value < 256 - Tag.ZERO)
      this.#bytes[this.#at++] = Tag.ZERO + value;
    else {
      this.#bytes[this.#at] = Tag.DOUBLE;
      this.#view.setFloat64(this.#at + 1, value === value ? value : NaN, true);
      this.#at += 9;
    }
  }

  #string(text: string): void {
    const { length } = text;
    if (length > LONG_TEXT) return this.#longString(text);
    const bytes = this.#bytes;
    let at = this.#at;
    bytes[at++] = Tag.STRING;
    bytes[at++] = length;
    bytes[at++] = length >> 8;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 255) {
        bytes[at++] = 255;
        bytes[at++] = code >> 8;
      }
      bytes[at++] = code;
    }
    this.#at = at;
  }

  #longString(text: string): void {
    const slot = slotOf(text);
    const recent = (this.#longTexts ??= recentStrings());
    if (recent[slot] !== text) this.#longDigests[slot] = digestOfText((recent[slot] = text));
    this.#digest(Tag.LONG_STRING, this.#longDigests[slot] as Buffer);
  }

  #object(object: object): void {
    const known = this.#digests.size === 0 ? undefined : this.#digests.get(object);
    if (known) return this.#digest(DIGEST, known);
    const open = this.#open;
    if (open.length === MAX_DEPTH || open.includes(object)) throw new NoTreeError();
    const parts = (this.#parts[open.length] ??= new Parts());
    this.dissector.dissect(object, parts);
    const { shape, items, count, fields } = parts;
    const start = this.#at;
    if (!shape.isKept) this.#describe(shape);
    else if (shape.number < 0) shape.number = this.#shapes.push(shape) - 1;
    this.#tagged(Tag.OBJECT, shape.number + 1);
    if (shape.kind !== Kind.OBJECT) this.#number(count);
    if (shape.kind === Kind.ARRAY) this.#number(parts.length - count + 1);

    open.push(object);
    let isLarge = false;
    const isBinary = shape.kind === Kind.VIEW || shape.kind === Kind.ARRAY_BUFFER;
    for (let at = 0, end = count + shape.keys.length; at < end; at++) {
      const value = at < count ? items[at] : fields[at - count];
      if (isBinary && value instanceof Binary) isLarge = this.#binary(value.bytes);
      else this.#value(value);
      if (this.#at - start > RUN_BYTES) isLarge = !!this.#collapse(start);
    }
    open.pop();
    if (isLarge || this.#at - start > LARGE_BYTES) this.#digests.set(object, this.#collapse(start));
  }

  /** Returns whether it was large. */
  #binary(bytes: Uint8Array): boolean {
    this.#tagged(Tag.BYTES, bytes.length);
    if (bytes.length > LONG_TEXT) this.#digest(DIGEST, hashInPieces(createHash('sha256'), bytes).digest());
    else {
      this.#bytes.set(bytes, this.#at);
      this.#at += bytes.length;
    }
    return bytes.length > LARGE_BYTES;
  }

  #describe({ kind, prototype, label, keys, attributes }: KnownShape): void {
    const start = this.#at;
    this.#value(label);
    this.#tagged(Tag.NEW_SHAPE, `${kind} ${prototype} ${keys.length}`);
    for (const [at, key] of keys.entries()) {
      this.#value(key);
      this.#number(attributes[at] as number);
      if (this.#at - start > RUN_BYTES) this.#collapse(start);
    }
  }

  /** Replaces the bytes from `start` on by their digest. */
  #collapse(start: number): Buffer {
    const digest = hash('sha256', this.#bytes.subarray(start, this.#at), 'buffer');
    this.#at = start;
    this.#digest(DIGEST, digest);
    return digest;
  }

  #digest(tag: number, digest: Buffer): void {
    this.#bytes[this.#at] = tag;
    this.#bytes.set(digest, this.#at + 1);
    this.#at += 1 + digest.length;
  }

  #grow(): void {
    const bytes = Buffer.allocUnsafeSlow(2 * this.#bytes.length + ROOM_BYTES);
    this.#bytes.copy(bytes, 0, 0, this.#at);
    [this.#bytes, this.#view] = [bytes, new DataView(bytes.buffer)];
  }
}
