// Sequelize and mysql2 write a query's values into its text, where no name marks the secret ones.
import { REDACTED, redactsAnything, type SecretTest } from './names.js';

/** What opens a string, or a name or a comment, in which an apostrophe opens nothing. */
const OPENING = /['"`]|--|\/\*/g;
const CLOSINGS: Readonly<Record<string, string>> = { '--': '\n', '/*': '*/' };

function endOfString(sql: string, start: number): number {
  let end = sql.indexOf("'", start);
  while (end >= 0 && sql[end - 1] !== '\\' && sql[end + 1] === "'") end = sql.indexOf("'", end + 2);
  // After a backslash the string goes on in MySQL and ends in PostgreSQL, so no later quote can be trusted.
  return end < 0 || sql[end - 1] === '\\' ? sql.length : end;
}

/** Hides every string in a statement. It takes linear time. */
export function redactSql(sql: string, isSecret: SecretTest): string {
  if (!redactsAnything(isSecret)) return sql;
  let result = '';
  let done = 0;
  OPENING.lastIndex = 0;
  for (let opening; (opening = OPENING.exec(sql)?.[0]);) {
    const start = OPENING.lastIndex;
    const closing = CLOSINGS[opening] ?? opening;
    const end = opening === "'" ? endOfString(sql, start) : sql.indexOf(closing, start);
    if (end < 0)
      return result + (sql.includes("'", start) ? sql.slice(done, start) + REDACTED : sql.slice(done));
    if (opening === "'" && end > start) {
      result += sql.slice(done, start) + REDACTED;
      done = end;
    }
    OPENING.lastIndex = end + closing.length;
  }
  return result + sql.slice(done);
}
