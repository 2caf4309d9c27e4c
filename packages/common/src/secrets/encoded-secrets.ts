// A URL may carry JSON or another URL in a parameter, as tRPC's queries and login redirects do.
import type { Span } from './assigned-secrets.js';

/** A quote, a colon, an equals sign or a space, encoded once or more. */
export const MAY_ENCODE_SECRET = /%(?:25){0,2}(?:22|3A|3D|20)/i;
const PIECE = /[^\s"&#?=]+/g;
const CHARACTER = /%([\da-f]{2})|[^]/gi;

/** What `find` sees in each percent-encoded piece of a text once that is decoded. */
export function* encodedSecrets(text: string, find: (decoded: string) => Iterable<Span>): Iterable<Span> {
  if (!MAY_ENCODE_SECRET.test(text)) return;
  for (const { 0: piece, index: start } of text.matchAll(PIECE)) {
    if (!MAY_ENCODE_SECRET.test(piece)) continue;
    // Byte by byte, since a log must take text that is not UTF-8 too.
    const places: number[] = [];
    const decoded = piece.replace(CHARACTER, (character, hex: string | undefined, at: number) => {
      places.push(at);
      return hex ? String.fromCharCode(parseInt(hex, 16)) : character;
    });
    const placeOf = (at: number): number => start + (places[at] ?? piece.length);
    for (const [from, to] of find(decoded)) yield [placeOf(from), placeOf(to)];
  }
}
