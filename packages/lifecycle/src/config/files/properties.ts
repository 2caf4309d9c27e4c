import { parseLines, type Pair } from 'dot-properties';
import { placeAt, type Parsed } from './parsed.js';

/** Java would read `C:\temp\data` as `C:`, a tab and `empdata`. */
const WINDOWS_PATH = /^[A-Za-z]\\?:\\(?!u[\da-fA-F]{4})\w\w/;

function hasBadUnicodeEscape(written: string): boolean {
  const joined = written.replace(/\\(?:\n[ \t\f]*|(.))/gs, (escape, letter?: string) =>
    letter === 'u' ? escape : letter ? '_' : '',
  );
  return /\\u(?![\da-fA-F]{4})/.test(joined);
}

/** Nobody sees the spaces at the end of a line, so they are dropped. What an escape stands for is meant, and stays. */
function withoutStraySpaces(written: string): string {
  const text = written.trimStart();
  const end = text.trimEnd().length;
  let backslashes = 0;
  while (text[end - backslashes - 1] === '\\') backslashes++;
  return text.slice(0, end + (backslashes % 2));
}

function entryOf(text: string, { key, range }: Required<Pair>): [string, string | undefined] {
  const [start, , valueStart, end] = range;
  const written = text.slice(valueStart, end);
  if (WINDOWS_PATH.test(written) || hasBadUnicodeEscape(text.slice(start, end)))
    throw new Error(
      `${key}: The value at ${placeAt(text, valueStart)} has a \\ that is taken for an escape. Write \\\\ for a backslash, or \\u and four hex digits for a character.`,
    );
  return [key, parseLines(`key=${withoutStraySpaces(written)}`)[0]?.[1]];
}

export function parseProperties(text: string): Parsed {
  const pairs = parseLines(text, true).filter(({ type }) => type === 'PAIR') as Required<Pair>[];
  return { values: Object.fromEntries(pairs.map((pair) => entryOf(text, pair))) };
}
