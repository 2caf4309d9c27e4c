// dotenv skips a line that it does not understand and cuts a value at a doubtful #, which would turn a typing slip
// into a silent default or half a password. So each assignment is checked here first, and dotenv is given one at a time.
import { parse } from 'dotenv';
import type { Parsed } from './parsed.js';

const NAME = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)/;
const BLANK_OR_COMMENT = /^\s*(#|$)/;
const QUOTES = ['"', "'", '`'];
const WINDOWS_PATH = /(?:^|[;=])(?:[A-Za-z]:|\.\.?|%\w+%)\\|^\\\\|\\\\[nr]|\\r[a-z]/;

/** A value as it stands in the file, from just after the `=`. */
interface Written {
  readonly text: string;
  /** Why it could be read in more than one way, and the remedy. */
  readonly doubt?: string | undefined;
}

function restOfLine(text: string, from: number): string {
  const end = text.indexOf('\n', from);
  return text.slice(from, end < 0 ? undefined : end);
}

/** The quote that closes a value has only a comment after it. One behind a backslash serves if no later one does. */
function closingQuote(text: string, opening: number): number | undefined {
  const quote = text.charAt(opening);
  const end = /[^\S\n]*(?:#|\n|$)/y;
  let closing: number | undefined;
  for (let at = text.indexOf(quote, opening + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    end.lastIndex = at + 1;
    if (end.test(text)) closing = at;
    if (text[at - 1] !== '\\') break;
  }
  return closing;
}

/** Whether what follows a closing quote may as well be the rest of the value, as in `"a"#b"`. */
function mayBeValue(after: string, quote: string): boolean {
  if (!after.trimEnd().endsWith(quote) || /^\s+#\s/.test(after)) return false;
  return after.startsWith('#') || after.split(quote).length % 2 === 0;
}

function innerQuote(quote: string): string {
  return `has a ${quote} inside its quotes, so its end is unclear. Put the value in another kind of quotes: ', " or \`.`;
}

/** In double quotes, dotenv makes line breaks of the `\n` and `\r` in `C:\new\reports`. */
function doubtOfEscapes(value: string): string | undefined {
  return value.startsWith('"') && /\\[nr]/.test(value) && WINDOWS_PATH.test(value.slice(1))
    ? 'has a \\n or \\r in double quotes, which may be a line break or part of a path. Put a path in single quotes, or write the line break itself.'
    : undefined;
}

function doubtOfUnquoted(line: string): string | undefined {
  const [value = ''] = line.split('#', 1);
  // A shell keeps a # that touches the value, and dotenv cuts the value short there.
  if (value !== line && !/\s/.test(value.slice(-1)))
    return 'has a # in its value. Put the value in quotes, or a space before a comment.';
  // dotenv takes what follows one for a line of its own, in quadratic time.
  return /[\u2028\u2029]/.test(value.trim())
    ? 'has a Unicode line separator in its value. Remove it, or put the value in quotes.'
    : undefined;
}

function valueAt(text: string, start: number, place: string): Written {
  const line = restOfLine(text, start);
  const value = line.trimStart();
  const quote = value.charAt(0);
  if (!QUOTES.includes(quote)) return { text: line, doubt: doubtOfUnquoted(line) };

  const opening = start + line.length - value.length;
  const closing = closingQuote(text, opening);
  if (closing !== undefined) {
    const after = restOfLine(text, closing + 1);
    return {
      text: text.slice(start, closing + 1),
      doubt: mayBeValue(after, quote) ? innerQuote(quote) : doubtOfEscapes(text.slice(opening, closing)),
    };
  }
  if (!value.includes(quote, 1))
    throw new Error(`The ${quote} that opens the value of ${place} is never closed.`);
  // dotenv takes such a line up to its first #, and keeps the inner quotes.
  const isCut = value.includes('#') && value.includes(quote, value.indexOf('#'));
  return { text: line, doubt: isCut ? innerQuote(quote) : (doubtOfUnquoted(line) ?? doubtOfEscapes(value)) };
}

export function parseDotEnv(text: string): Parsed {
  const values = new Map<string, string | undefined>();
  for (let at = 0, line = 1; at < text.length; at += restOfLine(text, at).length + 1, line++) {
    const content = restOfLine(text, at);
    if (BLANK_OR_COMMENT.test(content)) continue;
    const [start, name] = NAME.exec(content) ?? [];
    if (!start || !name) throw new Error(`Line ${line} is not of the form NAME=value.`);
    const written = valueAt(text, at + start.length, `${name} on line ${line}`);
    if (written.doubt) throw new Error(`${name}: Line ${line} ${written.doubt}`);
    values.set(name, parse(`value=${written.text}`, { fast: true })['value']);
    at += start.length + written.text.length;
    line += written.text.split('\n').length - 1;
  }
  return { values: Object.fromEntries(values) };
}
