import { setTimeout as sleep } from 'node:timers/promises';
import type winston from 'winston';
import type { LogLevel, LogRecord } from './level.js';
import loadWinston from './load-winston.cjs';

/** The part of a winston logger that is used. */
export interface WinstonLogger {
  readonly levels: Readonly<Record<string, number>>;
  log(entry: { level: string; message: string }): unknown;
  isLevelEnabled(level: string): boolean;
}

/** Where records go. */
export interface Sink {
  isEnabled(level: LogLevel): boolean;
  write(record: LogRecord): unknown;
  flush?(): Promise<void>;
}

/** The names that winston's npm, syslog and cli level sets, and common custom ones, have for each level. */
const WINSTON_NAMES: Record<LogLevel, readonly string[]> = {
  trace: ['trace', 'silly', 'debug'],
  debug: ['debug'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error'],
};

const FLUSH_POLL_MS = 5;
const FLUSH_POLLS = 1000;

interface Buffering {
  readonly writableLength?: number;
  readonly readableLength?: number;
  readonly transports?: readonly Buffering[];
  /** The File transport's buffer, and the file stream behind it. */
  readonly _stream?: Buffering;
  readonly _dest?: Buffering;
}

function isBuffering(stream: Buffering | undefined): boolean {
  if (!stream) return false;
  const { writableLength, readableLength, transports = [], _stream, _dest } = stream;
  return !!writableLength || !!readableLength || [...transports, _stream, _dest].some(isBuffering);
}

export function winstonSink(logger: WinstonLogger): Sink {
  const nameOf = (level: LogLevel): string =>
    WINSTON_NAMES[level].find((name) => name in logger.levels) ?? level;
  return {
    isEnabled: (level) => logger.isLevelEnabled(nameOf(level)),
    write: (record) => logger.log({ ...record, level: nameOf(record.level) }),
    // winston can only flush by ending the logger, which is the user's to keep. So watch its buffers drain.
    async flush() {
      for (let poll = 0; poll < FLUSH_POLLS && isBuffering(logger as Buffering); poll++)
        await sleep(FLUSH_POLL_MS);
    },
  };
}

function lineOf({ level, message }: { level: string; message: unknown }): string {
  return `${new Date().toISOString()} ${level}: ${String(message)}`;
}

function openStderr(): Sink['write'] {
  try {
    const { createLogger, format, transports } = loadWinston() as typeof winston;
    const logger = createLogger({
      levels: { error: 0, warn: 1, info: 2, debug: 3, trace: 4 },
      level: 'trace',
      format: format.printf(lineOf),
      transports: [new transports.Stream({ stream: process.stderr })],
    });
    return (record) => logger.log({ ...record });
  } catch {
    // An ESM bundle with no `require` cannot load winston. The records still get out, in the same form.
    return (record) => process.stderr.write(`${lineOf(record)}\n`);
  }
}

let writeToStderr: Sink['write'] | undefined;

/** winston to stderr, loaded at the first record. */
export const stderrSink: Sink = {
  isEnabled: () => true,
  write: (record) => (writeToStderr ??= openStderr())(record),
};
