import type { OptionCheck } from 'chili-di/inject';

/** More names of secret fields, or `false` to redact nothing. */
export type Redaction = readonly (string | RegExp)[] | false;

export const redaction: OptionCheck = {
  expected: 'an array of field names and regular expressions, or false',
  accepts: (value) =>
    value === false ||
    (Array.isArray(value) && value.every((item) => typeof item === 'string' || 'exec' in Object(item))),
};
