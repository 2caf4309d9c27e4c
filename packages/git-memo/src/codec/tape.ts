// The structure is a row of pieces, each with a tape of bytes and a text. All the strings of a piece are joined in its
// text, since one conversion of many strings is several times quicker than one for each.
import { Buffer } from 'node:buffer';
import { Tag, type Bytes } from './format.js';

const HEAD_BYTES = 9;
const TAPE_BYTES = 1 << 16;
/** No tag with what follows it is longer, so room is only looked for between them. */
export const LARGEST_INLINE_BYTES = 4096;
const SLACK_BYTES = LARGEST_INLINE_BYTES + 32;
const TEXT_LENGTH = 1 << 17;
const RECENT_SLOTS = 256;
const WIDE = /[^\0-\xff]/;

/** Where a string is kept for the next time that it comes up. Many rows repeat a few. */
export function slotOf(text: string): number {
  const { length } = text;
  const mixed =
    length + 7 * text.charCodeAt(0) + 31 * text.charCodeAt(length >> 1) + 131 * text.charCodeAt(length - 1);
  return mixed & (RECENT_SLOTS - 1);
}

/** A string of middling length may be a rope, which a look at its characters would flatten, at a high price. */
function isRemembered({ length }: string): boolean {
  return length < 13 || length >= 64;
}

export function recentStrings(): string[] {
  return Array<string>(RECENT_SLOTS).fill('');
}

/** Takes each piece of a structure as it is finished. The text is that of the piece's strings. */
export type Sink = (piece: Buffer, text: string) => void;

let spare: Buffer | undefined;

/** Writes primitives and tags. */
export class TapeWriter {
  // A codec may run code that stores another value.
  readonly #tape = spare ?? Buffer.allocUnsafeSlow(TAPE_BYTES + SLACK_BYTES);
  readonly #view = new DataView(this.#tape.buffer);
  readonly #recent = recentStrings();
  #at = 0;
  #text = '';

  constructor(private readonly sink: Sink) {
    spare = undefined;
  }

  tag(tag: number): void {
    if (this.#at >= TAPE_BYTES) this.#flush();
    this.#tape[this.#at++] = tag;
  }

  /** Follows a tag. Seven bits to a byte, lowest first. */
  count(count: number): void {
    let rest = count;
    for (; rest > 127; rest >>>= 7) this.#tape[this.#at++] = (rest & 127) | 128;
    this.#tape[this.#at++] = rest;
  }

  number(value: number): void {
    if ((value | 0) !== value || (value === 0 && 1 / value < 0)) {
      this.tag(Tag.DOUBLE);
      // A NaN has many bit patterns.
      this.#view.setFloat64(this.#at, value === value ? value : NaN, true);
      this.#at += 8;
    } else if (value >= 0 && value < 256 - Tag.ZERO) this.tag(Tag.ZERO + value);
    else {
      this.tag(Tag.INT32);
      this.#view.setInt32(this.#at, value, true);
      this.#at += 4;
    }
  }

  string(value: string): void {
    if (!isRemembered(value)) return this.#part(value);
    const slot = value === '' ? 0 : slotOf(value);
    if (this.#recent[slot] === value) {
      this.tag(Tag.RECENT_STRING);
      this.#tape[this.#at++] = slot;
      return;
    }
    if (value.length <= TEXT_LENGTH) this.#part(value);
    else {
      this.tag(Tag.LONG_STRING);
      this.count(Math.ceil(value.length / TEXT_LENGTH));
      for (let at = 0; at < value.length; at += TEXT_LENGTH) this.#part(value.slice(at, at + TEXT_LENGTH));
    }
    this.#recent[slot] = value;
  }

  bytes(bytes: Uint8Array): void {
    this.tag(Tag.BYTES);
    this.count(bytes.length);
    this.#tape.set(bytes, this.#at);
    this.#at += bytes.length;
  }

  end(): void {
    this.#flush();
    spare = this.#tape;
  }

  #part(text: string): void {
    if (this.#text.length >= TEXT_LENGTH) this.#flush();
    this.tag(Tag.STRING);
    this.count(text.length);
    this.#text += text;
  }

  #flush(): void {
    const [tapeBytes, text] = [this.#at, this.#text];
    const isWide = WIDE.test(text);
    const textBytes = isWide ? 2 * text.length : text.length;
    const piece = Buffer.allocUnsafe(HEAD_BYTES + tapeBytes + textBytes);
    piece.writeUInt32LE(tapeBytes, 0);
    piece.writeUInt32LE(textBytes, 4);
    piece[8] = Number(isWide);
    this.#tape.copy(piece, HEAD_BYTES, 0, tapeBytes);
    piece.write(text, HEAD_BYTES + tapeBytes, isWide ? 'utf16le' : 'latin1');
    [this.#at, this.#text] = [0, ''];
    this.sink(piece, text);
  }
}

/** Reads what a {@link TapeWriter} wrote. */
export class TapeReader {
  readonly #pieces: Iterator<Uint8Array>;
  readonly #recent = recentStrings();
  /** What has been read from the source and is not part of a piece yet. */
  #ahead: Uint8Array = new Uint8Array(0);
  #tape: Uint8Array = this.#ahead;
  #view: DataView = new DataView(this.#ahead.buffer);
  #at = 0;
  #end = 0;
  #text = '';
  #textAt = 0;

  constructor(structure: Bytes) {
    this.#pieces = structure.pieces()[Symbol.iterator]();
  }

  tag(): number {
    if (this.#at >= this.#end) this.#nextPiece();
    return this.#tape[this.#at++] as number;
  }

  /** Has the next call of `tag` give the same again. */
  putBack(): void {
    this.#at--;
  }

  count(): number {
    let byte = this.#tape[this.#at++] as number;
    if (byte < 128) return byte;
    let count = byte & 127;
    for (let shift = 7; byte > 127; shift += 7)
      count |= ((byte = this.#tape[this.#at++] as number) & 127) << shift;
    return count >>> 0;
  }

  int32(): number {
    return this.#view.getInt32((this.#at += 4) - 4, true);
  }

  double(): number {
    return this.#view.getFloat64((this.#at += 8) - 8, true);
  }

  string(): string {
    const value = this.#part();
    return isRemembered(value) ? (this.#recent[value === '' ? 0 : slotOf(value)] = value) : value;
  }

  recentString(): string {
    return this.#recent[this.#tape[this.#at++] as number] as string;
  }

  longString(): string {
    let value = '';
    for (let left = this.count(); left > 0; left--) value += (this.tag(), this.#part());
    return (this.#recent[slotOf(value)] = value);
  }

  /** A copy that fills an ArrayBuffer of its own. */
  bytes(): Uint8Array {
    const length = this.count();
    return new Uint8Array(this.#tape.subarray(this.#at, (this.#at += length)));
  }

  #part(): string {
    return this.#text.slice(this.#textAt, (this.#textAt += this.count()));
  }

  #take(length: number): Buffer {
    if (this.#ahead.length === 0) this.#ahead = this.#more();
    if (this.#ahead.length >= length) {
      const { buffer, byteOffset } = this.#ahead;
      this.#ahead = this.#ahead.subarray(length);
      return Buffer.from(buffer, byteOffset, length);
    }
    const joined = Buffer.allocUnsafe(length);
    for (let at = 0; ; this.#ahead = this.#more()) {
      const part = this.#ahead.subarray(0, length - at);
      joined.set(part, at);
      this.#ahead = this.#ahead.subarray(part.length);
      if ((at += part.length) === length) return joined;
    }
  }

  #more(): Uint8Array {
    const next = this.#pieces.next();
    if (next.done) throw new RangeError('its value ends too soon');
    return next.value;
  }

  #nextPiece(): void {
    const head = this.#take(HEAD_BYTES);
    const [tapeBytes, textBytes, isWide] = [head.readUInt32LE(0), head.readUInt32LE(4), head[8]];
    const piece = this.#take(tapeBytes + textBytes);
    this.#tape = new Uint8Array(piece.buffer, piece.byteOffset, tapeBytes);
    this.#view = new DataView(piece.buffer, piece.byteOffset, tapeBytes);
    this.#text = piece.toString(isWide ? 'utf16le' : 'latin1', tapeBytes);
    [this.#at, this.#end, this.#textAt] = [0, tapeBytes, 0];
  }
}
