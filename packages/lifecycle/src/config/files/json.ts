import { placeAt, type Parsed } from './parsed.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** V8 gives either an offset, or an excerpt of the ten characters on each side of the fault. */
function offsetOfFault(text: string, { message }: Error): number {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const [, isCut, excerpt] = /, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
  return excerpt ? text.indexOf(excerpt) + (isCut ? 10 : 0) : text.length;
}

/** Valid JSON with each number as its text, since parsing loses the last digits of a long id and the zero of `1.10`. */
export function textsOfJson(text: string): unknown {
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
  );
}

export function parseJson(text: string): Parsed {
  if (text.trim() === '') throw new Error('It is empty. JSON with no values is {}.');
  try {
    return { values: JSON.parse(text), texts: textsOfJson(text) };
  } catch (error) {
    const place = placeAt(text, offsetOfFault(text, error as Error));
    // oxlint-disable-next-line preserve-caught-error
    throw new Error(
      `It is not valid JSON near ${place}. JSON has no comments, trailing commas, single quotes, NaN or Infinity, and a " or \\ inside a string needs a \\ before it.`,
    );
  }
}
