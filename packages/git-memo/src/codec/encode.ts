import { Dissector, TooLargeError } from './dissector.js';
import type { Bytes, Payload } from './format.js';
import type { Constants } from './insight.js';
import type { Sink } from './tape.js';
import type { Types } from './types.js';
import { Writer } from './writer.js';

const MAX_STRUCTURE_BYTES = 16_000_000_000;

/** Holds the pieces of a structure until its entry is written. */
export interface Spool extends Bytes {
  add(piece: Uint8Array): void;
}

export interface EncodeOptions {
  readonly spool: Spool;
  readonly constants: Constants | undefined;
  /** Has its classes found after edits to their comments and layout too. */
  readonly isLasting?: boolean | undefined;
  /** A text to look for in its strings. */
  readonly sought?: string;
}

/** @throws UnstorableError, TooLargeError */
export function encode(
  value: unknown,
  types: Types,
  { spool, constants, isLasting = false, sought }: EncodeOptions,
): { payload: Payload; hasSought: boolean } {
  let [hasSought, tail] = [false, ''];
  const dissector = new Dissector(types, 'store');
  const sink: Sink = (piece, text) => {
    spool.add(piece);
    if (spool.size > MAX_STRUCTURE_BYTES)
      throw new TooLargeError(
        `it takes more than ${MAX_STRUCTURE_BYTES} bytes, not counting typed arrays and Buffers`,
      );
    if (sought === undefined || hasSought) return;
    // A long string goes on from one piece to the next.
    hasSought = text.includes(sought) || (tail + text.slice(0, sought.length)).includes(sought);
    tail = text.slice(-sought.length);
  };
  const writer = new Writer(dissector, sink, constants);
  writer.write(value, (path) => `result${path}`);
  const references = dissector.plans.referents.map(({ reference, thing, hasInstances }) =>
    types.sealed(reference, thing, hasInstances, isLasting),
  );
  return { payload: { structure: spool, blobs: writer.blobs, references }, hasSought };
}
