import type { OptionCheck } from 'chili-di';

export const timeout: OptionCheck = {
  expected: 'a number of milliseconds from 1 to 2,147,483,647',
  accepts: (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
};
