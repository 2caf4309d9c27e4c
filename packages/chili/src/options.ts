import type { OptionCheck } from 'chili-di/inject';

export const duration: OptionCheck = {
  expected: 'a finite number, 0 or more (0 means no limit)',
  accepts: (value) => Number.isFinite(value) && (value as number) >= 0,
};
