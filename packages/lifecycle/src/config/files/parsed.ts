// A parser's own message may quote the file, secrets included, so errors in this folder give the place and the kind only.

/** A file's values, and where the format guesses types, the same tree as it was written. */
export interface Parsed {
  readonly values: unknown;
  readonly texts?: unknown;
}

export const MAX_DEPTH = 100;

export function tooDeep(): Error {
  return new Error(`It is nested more than ${MAX_DEPTH} levels deep.`);
}

export function placeAt(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
