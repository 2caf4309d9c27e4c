// Finds the values that a database quotes when a row breaks a constraint. All are hidden, since the message may not
// name their columns, and an index may be called anything.
import type { Span } from './assigned-secrets.js';

export const MAY_QUOTE_ROW = /Key \(|failing row contains|duplicate (?:entry|key value)|\nparams: /i;

/** What stands before the values and after them. The bounds keep the search linear. */
const FORMS: readonly (readonly [opening: RegExp, closing: RegExp])[] = [
  // PostgreSQL
  [/\bKey \(.{1,400}?\)=\(/g, /\)(?: already exists| is (?:not present|still referenced|duplicated)|\.)/g],
  [/\b[Ff]ailing row contains (?:\([^()]{1,400}\) = )?\(/g, /\)\./g],
  // MySQL and MariaDB
  [/\bDuplicate entry '/g, /' for key /g],
  // SQL Server
  [/\bduplicate key value is \(/g, /\)\./g],
  // Drizzle lists the values that were bound. In a stack, the first frame ends them.
  [/\nparams: /g, /\n {4}at (?<!\n {4}at [^\n]{0,1000}\n {4}at )/g],
];

function endOfNext(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Values are not escaped and may hold the closing words, so they run to the last of those, or else to the text's end. */
export function* rowValues(text: string): Iterable<Span> {
  if (!MAY_QUOTE_ROW.test(text)) return;
  for (const [opening, closing] of FORMS) {
    let start = endOfNext(opening, text, 0);
    while (start !== undefined) {
      let end = text.length;
      for (const { index } of text.slice(start).matchAll(closing)) end = start + index;
      yield [start, end];
      start = endOfNext(opening, text, end);
    }
  }
}
