import { types } from 'node:util';
import { isObject, truncate } from '../../../common/dist/index.js';

const MAX_REASON = 1500;

/** Errors of another realm count, and so does a `DOMException`. */
export function isError(value: unknown): value is Error {
  if (!isObject(value)) return false;
  return (
    types.isNativeError(value) ||
    value instanceof Error ||
    (Symbol.toStringTag in value && Reflect.getPrototypeOf(value)?.constructor?.name === 'DOMException')
  );
}

function ownValue(error: Error, field: string): unknown {
  return Object.getOwnPropertyDescriptor(error, field)?.value;
}

/** Whether the error's own message says all that the line of its cause would. */
function repeats(error: Error, cause: unknown): boolean {
  if (!isError(cause) || ownValue(cause, 'cause') !== undefined || Object.hasOwn(cause, 'errors'))
    return false;
  const { message, code } = cause as Error & { code?: unknown };
  if (!message || typeof error.message !== 'string' || !error.message.includes(message)) return false;
  return typeof code !== 'string' || code === ownValue(error, 'code') || error.message.includes(code);
}

/**
 * An error on one line, with its reason: Node's commonest network errors say "fetch failed" or nothing, and leave
 * the rest to `code`, `cause` or `errors`. `textOf` gives a field as it is to be shown.
 */
export function errorLine(error: Error, textOf: (field: string) => string | undefined): string {
  const [name = '', message, code, errors, cause] = ['name', 'message', 'code', 'errors', 'cause'].map(
    textOf,
  );
  let line = error.message ? `${name}: ${message}` : name;

  // A DOMException inherits a number that only repeats its name.
  const hasCode =
    typeof (error as { code?: unknown }).code === 'string' || typeof ownValue(error, 'code') === 'number';
  if (hasCode && code && !line.includes(code)) line += ` (${code})`;

  const gathered = ownValue(error, 'errors');
  if (errors && Array.isArray(gathered) && gathered.length > 0) line += ` ${truncate(errors, MAX_REASON)}`;

  const reason = ownValue(error, 'cause');
  // got gives `{}` when there is no cause.
  if (!cause || cause === '{}' || reason === undefined || reason === null || repeats(error, reason))
    return line;
  return `${line}, caused by ${cause}`;
}
