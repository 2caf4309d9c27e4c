import type { OptionCheck } from 'chili-di/inject';

/** Whether a field of this name holds a secret. */
export type SecretTest = (name: string) => boolean;

/** More names of secret fields, or `false` to redact nothing. */
export type Redaction = readonly (string | RegExp)[] | false;

export const REDACTED = '[REDACTED]';

const SECRET_NAME = /passw(or)?d|secret|token|authorization|api[-_]?key|cookie/i;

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
