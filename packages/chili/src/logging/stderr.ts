import type winston from 'winston';
import loadWinston from './load-winston.cjs';
import type { Sink } from './sink.js';
import { surviveClosing } from './standard-streams.js';

function lineOf({ level, message }: { level: string; message: unknown }): string {
  return `${new Date().toISOString()} ${level}: ${String(message)}`;
}

function openStderr(): Sink['write'] {
  surviveClosing('stderr');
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
