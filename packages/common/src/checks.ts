import { isFunction } from './values.js';

/** The shape of `OptionCheck` in `chili-di/inject`, which this package may not import. */
interface Check {
  /** Completes "It must be …". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export const flag: Check = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

export const callback: Check = { expected: 'a function', accepts: isFunction };

export const strings: Check = listOf('strings', (item) => typeof item === 'string');

export const lintMode: Check = oneOf(['warn', 'error', 'off'], "'warn', 'error' or 'off'");

/** `items` completes "It must be an array of …". */
export function listOf(items: string, accepts: (item: unknown) => boolean): Check {
  return {
    expected: `an array of ${items}`,
    accepts: (value) => Array.isArray(value) && value.every(accepts),
  };
}

export function oneOf(values: readonly unknown[], expected: string): Check {
  return { expected, accepts: (value) => values.includes(value) };
}
