import { setTimeout as sleep } from 'node:timers/promises';
import type { LogLevel, LogRecord } from './level.js';

/** Where records go. */
export interface Sink {
  isEnabled(level: LogLevel): boolean;
  write(record: LogRecord): unknown;
  flush?(): Promise<void>;
}

/** The names that winston's npm, syslog and cli level sets, and common custom ones, have for each level. */
const LEVEL_NAMES: Record<LogLevel, readonly string[]> = {
  trace: ['trace', 'silly', 'debug'],
  debug: ['debug'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error'],
};

/** What a logger with these levels calls `level`. */
export function levelIn(levels: object, level: LogLevel): string {
  return LEVEL_NAMES[level].find((name) => name in levels) ?? level;
}

const POLL_MS = 5;
const POLLS = 1000;

/** Waits until a logger has written what it holds, and rejects if that takes more than five seconds. */
export async function untilWritten(isWriting: () => boolean): Promise<void> {
  for (let poll = 0; isWriting(); poll++) {
    if (poll === POLLS) throw new Error('it was still writing 5 seconds after close().');
    await sleep(POLL_MS);
  }
}
