import { REDACTED, redactsAnything, secretTest, type SecretTest } from './names.js';
import { assignedSecrets, type Span } from './assigned-secrets.js';
import { encodedSecrets, MAY_ENCODE_SECRET } from './encoded-secrets.js';
import { insertedSecrets } from './redact-sql.js';
import { MAY_QUOTE_ROW, rowValues } from './row-values.js';
import { truncate } from '../text.js';

/** How far past a cut to look, since it is the `@` after a password that marks it. */
const LOOKAHEAD = 4000;
/** A URL in a URL's parameter is encoded once more. */
const MOST_ENCODINGS = 3;

/** Most strings have none of these, and need no closer look. */
const MAY_HOLD_CREDENTIAL = /bearer |basic |eyJ|PRIVATE KEY/i;
const MAY_HOLD_SECRET = new RegExp(
  `[=:]|--[a-z]|[ (>,]'|${MAY_ENCODE_SECRET.source}|${MAY_HOLD_CREDENTIAL.source}|${MAY_QUOTE_ROW.source}`,
  'i',
);

/** What follows `://`, up to a space, the end of a JSON string, or the next URL. */
const AFTER_SCHEME = /:\/\/((?:(?!:\/\/|"[,:}\]])\S){1,4000})/g;
const WEB_SCHEME = /(https?|wss?)$/i;
const USER = /^([^/:?#[]*):/;
const PORT = /^\d+[/?#,;)'"<>\\\]]/;
const SHORTEST_TOKEN = 20;

/** The secret part of the `user:password@` that `rest` starts with. Passwords are often not percent-encoded. */
function userInfoIn(rest: string, isWeb: boolean): Span | undefined {
  const user = USER.exec(rest)?.[1];
  const start = user === undefined ? 0 : user.length + 1;
  const first = rest.indexOf('@', start);
  const before = rest.slice(start, first);
  const isPort = PORT.test(before) && (isWeb || before.includes('?'));
  if (user === undefined || first < 0 || isPort || (user.includes('@') && before.includes('/'))) {
    // On the web a user with no password is a token, as in a git remote or a Sentry DSN.
    const token = isWeb ? /^[^/?#@]+(?=@)/.exec(rest) : null;
    return token ? [0, token[0].length] : undefined;
  }
  const end = first + (/^[^/?#,]*@/.exec(rest.slice(first))?.[0].length ?? 1) - 1;
  const isToken =
    isWeb && (user.length >= SHORTEST_TOKEN || /^(x|x-oauth-basic)?$/i.test(rest.slice(start, end)));
  return [isToken ? 0 : start, end];
}

function* userInfo(text: string): Iterable<Span> {
  if (!text.includes('@')) return;
  for (const { 1: rest = '', index } of text.matchAll(AFTER_SCHEME)) {
    const span = userInfoIn(rest, WEB_SCHEME.test(text.slice(Math.max(0, index - 5), index)));
    if (span) yield [index + 3 + span[0], index + 3 + span[1]];
  }
}

const SCHEME_AND_TOKEN = /\b(bearer|basic) ([\w.~+/-]+=*)/gi;
const JWT = /(?<![\w-])eyJ[\w-]{8,}\.[\w.-]{8,}/g;
const PRIVATE_KEY = /(?<=-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----)[^]*?(?=-----END|$)/g;

/** Secrets that are known by their form, whatever they are called. */
function* credentials(text: string): Iterable<Span> {
  if (!MAY_HOLD_CREDENTIAL.test(text)) return;
  for (const { 0: all, 1: scheme = '', 2: token = '', index } of text.matchAll(SCHEME_AND_TOKEN)) {
    // "Bearer token is missing" and "Basic plan" are prose.
    const isCredential = /^basic/i.test(scheme)
      ? /^[ -9;-~]*:[ -~]*$/.test(Buffer.from(token, 'base64').toString('latin1')) ||
        (all === text && /[\d=-]/.test(token) && token.length >= 6)
      : all === text || !/^[A-Z]?[a-z]{1,15}\.?$/.test(token);
    if (isCredential) yield [index + all.length - token.length, index + all.length];
  }
  for (const pattern of [JWT, PRIVATE_KEY]) {
    for (const { 0: all, index } of text.matchAll(pattern)) yield [index, index + all.length];
  }
}

function* occurrences(text: string, secrets: Iterable<string>): Iterable<Span> {
  for (const secret of secrets)
    for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length))
      yield [at, at + secret.length];
}

function* secretsIn(
  text: string,
  isSecret: SecretTest,
  known: readonly string[],
  encodings: number,
): Iterable<Span> {
  yield* userInfo(text);
  yield* assignedSecrets(text, isSecret);
  yield* credentials(text);
  yield* rowValues(text);
  yield* insertedSecrets(text, isSecret);
  yield* occurrences(text, known);
  if (encodings > 0)
    yield* encodedSecrets(text, (decoded) => secretsIn(decoded, isSecret, known, encodings - 1));
}

/**
 * Hides the secrets in any text, such as a URL, a connection string, raw headers, JSON or an error's message, and
 * cuts it after `limit` characters. It takes linear time. `known` has values that are secret wherever they stand.
 */
export function redactText(
  text: string,
  isSecret: SecretTest = secretTest(),
  limit = Infinity,
  known: readonly string[] = [],
): string {
  const searched = text.length > limit ? text.slice(0, limit + LOOKAHEAD) : text;
  const mayHoldSecret = known.length > 0 || MAY_HOLD_SECRET.test(searched);
  if (!mayHoldSecret || !redactsAnything(isSecret)) return truncate(text, limit);

  const spans = [...secretsIn(searched, isSecret, known, MOST_ENCODINGS)];
  if (spans.length === 0) return truncate(text, limit);
  let result = '';
  let done = 0;
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    if (start >= limit) break;
    if (start === end) continue;
    if (start > done || done === 0) result += text.slice(done, start) + REDACTED;
    done = Math.max(done, end);
  }
  return result + truncate(text.slice(done), Math.max(0, limit - done));
}
