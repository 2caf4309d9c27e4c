// Sequelize and mysql2 write a query's values into its text, where no name marks the secret ones.
import type { Span } from './assigned-secrets.js';
import { holdsSecret, REDACTED, redactsAnything, type SecretTest } from './names.js';

/** What opens a string, or a name or a comment, in which an apostrophe opens nothing. */
const OPENING = /['"`]|--|\/\*/g;
const CLOSINGS: Readonly<Record<string, string>> = { '--': '\n', '/*': '*/' };

function endOfString(sql: string, start: number): number {
  let end = sql.indexOf("'", start);
  while (end >= 0 && sql[end - 1] !== '\\' && sql[end + 1] === "'") end = sql.indexOf("'", end + 2);
  // After a backslash the string goes on in MySQL and ends in PostgreSQL, so no later quote can be trusted.
  return end < 0 || sql[end - 1] === '\\' ? sql.length : end;
}

function* stringsIn(sql: string): Iterable<Span> {
  for (let from = 0; ;) {
    OPENING.lastIndex = from;
    const opening = OPENING.exec(sql)?.[0];
    if (!opening) return;
    const start = OPENING.lastIndex;
    const closing = CLOSINGS[opening] ?? opening;
    const end = opening === "'" ? endOfString(sql, start) : sql.indexOf(closing, start);
    if (end < 0) {
      if (sql.includes("'", start)) yield [start, sql.length];
      return;
    }
    if (opening === "'" && end > start) yield [start, end];
    from = end + closing.length;
  }
}

/** Hides every string in a statement. It takes linear time. */
export function redactSql(sql: string, isSecret: SecretTest): string {
  if (!redactsAnything(isSecret)) return sql;
  let result = '';
  let done = 0;
  for (const [start, end] of stringsIn(sql)) {
    result += sql.slice(done, start) + REDACTED;
    done = end;
  }
  return result + sql.slice(done);
}

const INSERT = /\b(?:insert|replace) (?:\w{1,10} ){0,2}into [^\s(]{1,200} ?\(([^()]{1,4000})\)/gi;

/**
 * The strings of an `insert` that has a column with a secret's name. knex starts an error's message with the statement,
 * and in a stack the first frame ends it.
 */
export function* insertedSecrets(text: string, isSecret: SecretTest): Iterable<Span> {
  let done = 0;
  for (const { 0: head, 1: columns = '', index } of text.matchAll(INSERT)) {
    if (index < done || !columns.match(/\w+/g)?.some((name) => holdsSecret(name, '', isSecret))) continue;
    const start = index + head.length;
    const frame = text.indexOf('\n    at ', start);
    done = frame < 0 ? text.length : frame;
    for (const [from, to] of stringsIn(text.slice(start, done))) yield [start + from, start + to];
  }
}
