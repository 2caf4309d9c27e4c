import type { OptionCheck } from 'chili-di';

export const flag: OptionCheck = {
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
};

export const timeout: OptionCheck = {
  expected: 'a number of milliseconds from 1 to 2,147,483,647',
  accepts: (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
};

export function listOf(expected: string, accepts: (item: unknown) => boolean): OptionCheck {
  return {
    expected: `an array of ${expected}`,
    accepts: (value) => Array.isArray(value) && value.every(accepts),
  };
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}
