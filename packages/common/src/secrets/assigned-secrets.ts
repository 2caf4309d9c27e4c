// Finds the values that a text gives to the names of secrets: `?token=…`, `Password=…;`, `"secret": …`, `Cookie: …`.
import { holdsSecret, isSecretParameter, REDACTED, type SecretTest } from './names.js';

/** A part of a text, as `slice` takes it. */
export type Span = readonly [start: number, end: number];

/** A name, its closing quote, and what joins it to a value. The name's bounds keep the search linear. */
const ASSIGNMENT =
  /(?<![\w.-])([\w.[\]%-]{1,80}?)(\\?["'`])?([ \t]{0,8}(?:=(?![=>])|:(?!:|\/\/))[ \t]{0,40}|%3D| (?:not )?(?:in ?\(|i?like )(?=')| ?(?:!=|<>) ?(?='))|(?<!\S)--([\w-]{1,40}) (?=[^\s-])/gi;

// Each of these matches a value at `lastIndex`. A quote that is never closed takes the rest of the text.
const QUOTED = /(?<=\\")(?:(?!\\").)*|(?<=")(?:[^"\\]|\\.){0,20000}|(?<=')(?:[^'\\]|\\.|''){0,20000}/sy;
const SQL_LIST = /(?:'(?:[^'\\]|\\.){0,20000}'?|[^')]){0,20000}/sy;
const PARAMETER = /[^\s"&#]*/y;
const WORD = /(?:(?![&;][\w .%[\]-]{1,40}=)\S){0,20000}/y;
const UP_TO_SEMICOLON = /[^\r\n;"]*/y;
const JSON_SCALAR = /[^\s,}\]]*/y;
const LINE = /[^\r\n]*/y;
const QUOTED_LINE = /[^\r\n"']*/y;
const FORM_PART = /"\r?\n(?:[\w-]{1,40}:[^\r\n]{0,200}\r?\n){0,4}\r?\n([^\r\n]*)/y;

const HEADER_NAME = /(authorization|cookie)$|\w-\w/i;
const HEADER_VALUE = /^(?:bearer|basic|digest|token|negotiate|ntlm|aws4\S*) \S|^[\w.-]+=/i;
/** What follows a colon in a sentence: a word, a small number, an error's code or name, or a URL. */
const PROSE = /^(?:\W|.{0,5}$|[A-Za-z][a-z']*\W*$|E[A-Z_]+\W*$|\S*:$|\w+:\/\/)/;
const NO_SECRET = /^(?:true|false|null|undefined|\?|\$\d+)[,;)]?$/;

interface Assignment {
  readonly text: string;
  readonly name: string;
  /** The few characters before the name. */
  readonly before: string;
  /** Where the value starts. */
  readonly start: number;
}

function spanOf(pattern: RegExp, text: string, start: number): Span {
  pattern.lastIndex = start;
  return [start, start + (pattern.exec(text)?.[0].length ?? 0)];
}

/** Gives back the punctuation of the sentence that the value stands in. */
function trimmed(text: string, [start, end]: Span): Span {
  const tail = /[,.;:)'"}>]{1,3}$/.exec(text.slice(Math.max(start + 1, end - 3), end));
  return [start, end - (tail?.[0].length ?? 0)];
}

function bracketed(text: string, start: number): Span {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '"') at = spanOf(QUOTED, text, at + 1)[1] + (text[at - 1] === '\\' ? 1 : 0);
    else if ('[{'.includes(character)) depth++;
    else if (']}'.includes(character) && --depth === 0) return [start, at + 1];
  }
  return [start, text.length];
}

/** A value in quotes or brackets, which shows where it ends. */
function enclosed({ text, start }: Assignment): Span | undefined {
  const opening = /^(?:\\?"|['[{])/.exec(text.slice(start, start + 2))?.[0];
  if (!opening) return undefined;
  return '[{'.includes(opening) ? bracketed(text, start) : spanOf(QUOTED, text, start + opening.length);
}

function afterEquals({ text, before, start }: Assignment): Span {
  if (/[?&#]$/.test(before)) return trimmed(text, spanOf(PARAMETER, text, start));
  // A password in a connection string may have spaces.
  if (/;\s?$/.test(before)) return spanOf(UP_TO_SEMICOLON, text, start);
  return trimmed(text, spanOf(WORD, text, start));
}

/** A header or a line of YAML. In a sentence, such as "Invalid token: it has expired", only a word like a key. */
function afterColon({ text, name, before, start }: Assignment): Span | undefined {
  const isQuoted = /["']$/.test(before);
  const startsLine = isQuoted || /(?:^|[\r\n])[ \t<>-]*$/.test(before);
  const ahead = text.slice(start, start + 200);
  if (HEADER_NAME.test(name) && (startsLine || HEADER_VALUE.test(ahead)))
    return spanOf(isQuoted ? QUOTED_LINE : LINE, text, start);
  // Neither `token.js:12`, nor `TokenError: …`, nor `Auth.token: …`.
  if (text[start - 1] === ':' || /Error$|Exception$/.test(name) || (!startsLine && name.includes('.')))
    return undefined;
  const [word = '', gap] = /^(\S*)([ \t]*)/.exec(ahead)?.slice(1) ?? [];
  const isValue = (startsLine && !gap) || !PROSE.test(word);
  return isValue ? trimmed(text, spanOf(WORD, text, start)) : undefined;
}

/** In `multipart/form-data`, `name="password"` is followed by an empty line and the value. */
function formPart({ text, start }: Assignment, isSecret: SecretTest): Span | undefined {
  const name = /^"([^"\r\n]{1,80})"/.exec(text.slice(start, start + 82))?.[1];
  if (!name || !holdsSecret(name, '', isSecret)) return undefined;
  FORM_PART.lastIndex = start + 1 + name.length;
  const value = FORM_PART.exec(text)?.[1];
  return value === undefined ? undefined : [FORM_PART.lastIndex - value.length, FORM_PART.lastIndex];
}

function isSecretName({ text, name, before, start }: Assignment, isSecret: SecretTest): boolean {
  // `user[pin]` and `user%5Bpin%5D` both go by `pin` too.
  const last = name.split(/%[\da-f]{2}|[.[\]]/i).findLast(Boolean) ?? name;
  const value = /^[^\s&#]*/.exec(text.slice(start, start + 20))?.[0] ?? '';
  if (value.startsWith(REDACTED) || NO_SECRET.test(value)) return false;
  if (isSecret(name)) return true;
  if (/[?&#]$/.test(before)) return isSecretParameter(last, value, isSecret);
  return holdsSecret(last, /^(?:[[{]|(?:true|false|null)\b)/.test(value) ? undefined : value, isSecret);
}

export function* assignedSecrets(text: string, isSecret: SecretTest): Iterable<Span> {
  for (let from = 0; ;) {
    ASSIGNMENT.lastIndex = from;
    const match = ASSIGNMENT.exec(text);
    if (!match) return;
    const { 0: all, 2: quote, 3: joint = '', 4: flag, index } = match;
    const name = match[1] ?? flag ?? '';
    const start = index + all.length;
    const assignment = { text, name, start, before: text.slice(Math.max(0, index - 12), index) };

    let span: Span | undefined;
    if (name === 'name') span = formPart(assignment, isSecret);
    if (!span && isSecretName(assignment, isSecret)) {
      span = joint.endsWith('(') ? spanOf(SQL_LIST, text, start) : enclosed(assignment);
      if (!joint.includes(':')) span ??= afterEquals(assignment);
      else span ??= quote ? spanOf(JSON_SCALAR, text, start) : afterColon(assignment);
    }
    if (span && !NO_SECRET.test(text.slice(...span)) && !text.startsWith(REDACTED, span[0])) yield span;
    from = span?.[1] ?? start;
  }
}
