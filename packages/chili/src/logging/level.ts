import type { OptionCheck } from 'chili-di/inject';
import { oneOf } from '../../../common/dist/index.js';

/** How much a record matters, from least to most. */
export const LogLevel = {
  TRACE: 'trace',
  DEBUG: 'debug',
  INFO: 'info',
  WARNING: 'warn',
  ERROR: 'error',
} as const;
/** One of the values of `LogLevel`. */
export type LogLevel = (typeof LogLevel)[keyof typeof LogLevel];

const LEVELS = Object.values(LogLevel);

export const logLevel: OptionCheck = oneOf(LEVELS, 'a LogLevel, such as LogLevel.DEBUG');

export function reaches(level: LogLevel, threshold: LogLevel): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(threshold);
}

/** One log record: the message, and the same facts as fields. */
export interface LogRecord {
  readonly level: LogLevel;
  readonly message: string;
  readonly [field: string]: unknown;
}
