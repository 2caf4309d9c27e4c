import type { OptionCheck } from 'chili-di/inject';

export const flag: OptionCheck = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export const callback: OptionCheck = {
  expected: 'a function',
  accepts: (value) => typeof value === 'function',
};

export const strings: OptionCheck = {
  expected: 'an array of strings',
  accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
};

export const duration: OptionCheck = {
  expected: 'a finite number, 0 or more (0 means no limit)',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
};

export function oneOf(values: readonly string[], expected: string): OptionCheck {
  return { expected, accepts: (value) => values.includes(value as string) };
}
