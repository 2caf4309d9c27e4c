import type { OptionCheck } from 'chili-di/inject';

/** Whether a field of this name holds a secret. */
export type SecretTest = (name: string) => boolean;

/** More names of secret fields, or `false` to redact nothing. */
export type Redaction = readonly (string | RegExp)[] | false;

export const REDACTED = '[REDACTED]';

const SECRET_NAME =
  /passw(or)?d|passphrase|(^|_)pwd$|secret|token|authorization|credential|(api|private)[-_]?key|cookie/i;

const URL_PASSWORD = /^([a-z][a-z\d+.-]*:\/\/[^\s/:@]*:)[^\s/]*@/i;

/** Hides the password of a string that is a URL, as a connection string is. */
export function withoutUrlPassword(text: string): string {
  return text.replace(URL_PASSWORD, `$1${REDACTED}@`);
}

export const redaction: OptionCheck = {
  expected: 'an array of field names and regular expressions, or false',
  accepts: (value) =>
    value === false ||
    (Array.isArray(value) && value.every((item) => typeof item === 'string' || 'exec' in Object(item))),
};

export function secretTest(redact: Redaction = []): SecretTest {
  if (redact === false) return () => false;
  return (name) =>
    [SECRET_NAME, ...redact].some((pattern) =>
      typeof pattern === 'string' ? pattern.toLowerCase() === name.toLowerCase() : name.search(pattern) >= 0,
    );
}
