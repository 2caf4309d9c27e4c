import { closeSync, unlinkSync } from 'node:fs';
import type { Spool } from '../codec/encode.js';
import { bestEffort } from '../fallible.js';
import { piecesOfFile, writeParts } from './files.js';

const MOST_HELD_BYTES = 8 << 20;

interface TemporaryFile {
  readonly file: number;
  readonly path: string;
}

/**
 * An entry's header comes first and says what the value holds, so the value's bytes must wait for it. A few megabytes
 * wait in memory, and the rest in a temporary file, if there is a way to `open` one.
 */
export class FileSpool implements Spool {
  size = 0;
  readonly #held: Uint8Array[] = [];
  #heldBytes = 0;
  #overflow: TemporaryFile | undefined;

  constructor(private open?: () => TemporaryFile) {}

  add(piece: Uint8Array): void {
    if (this.size > MOST_HELD_BYTES && this.open) {
      // If the folder cannot be written, writing the entry will say so.
      this.#overflow = bestEffort(this.open);
      this.open = undefined;
    }
    if (this.#overflow) writeParts(this.#overflow.file, [piece]);
    else [this.#heldBytes] = [this.size + piece.length, this.#held.push(piece)];
    this.size += piece.length;
  }

  *pieces(): Generator<Uint8Array> {
    yield* this.#held;
    if (this.#overflow) yield* piecesOfFile(this.#overflow.file, 0, this.size - this.#heldBytes);
  }

  discard(): void {
    const overflow = this.#overflow;
    this.#overflow = undefined;
    if (!overflow) return;
    bestEffort(() => closeSync(overflow.file));
    bestEffort(() => unlinkSync(overflow.path));
  }
}
