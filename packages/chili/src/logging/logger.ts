import { isThenable } from '../../../common/dist/index.js';
import { LogLevel, reaches, type LogRecord } from './level.js';
import { isPino, pinoSink, type PinoLogger } from './pino.js';
import type { Sink } from './sink.js';
import { stderrSink } from './stderr.js';
import { winstonSink, type WinstonLogger } from './winston.js';

/** A winston or pino logger, or a function that takes each record. */
export type LogTarget = WinstonLogger | PinoLogger | ((record: LogRecord) => unknown);

function sinkFor(target: LogTarget | undefined): Sink {
  if (!target) return stderrSink;
  if (typeof target === 'function') return { isEnabled: () => true, write: (record) => target(record) };
  return isPino(target) ? pinoSink(target) : winstonSink(target);
}

/** Filters records by level, and keeps a failing sink from failing the call that is being logged. */
export class Logger {
  readonly #sink: Sink;
  readonly #threshold: LogLevel;
  #hasFailed = false;

  /** `redact` cleans the message of a failing sink's error, which may quote the address of a log server. */
  constructor(
    target: LogTarget | undefined,
    level: LogLevel | undefined,
    private readonly redact: (text: string) => string,
  ) {
    this.#sink = sinkFor(target);
    // A winston or pino logger has a level of its own, which may change while the program runs.
    this.#threshold = level ?? (typeof target === 'object' ? LogLevel.TRACE : LogLevel.INFO);
  }

  /** False if nothing at this level will ever be written. */
  admits(level: LogLevel): boolean {
    return reaches(level, this.#threshold);
  }

  isEnabled(level: LogLevel): boolean {
    return this.admits(level) && this.#sink.isEnabled(level);
  }

  write(record: LogRecord): void {
    try {
      const result = this.isEnabled(record.level) && this.#sink.write(record);
      if (isThenable(result)) result.then(undefined, (error: unknown) => this.#report(error));
    } catch (error) {
      this.#report(error);
    }
  }

  async flush(): Promise<void> {
    await this.#sink.flush?.().catch((error: unknown) => this.#report(error));
  }

  #report(error: unknown): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const reason = error instanceof Error ? this.redact(error.message) : 'it threw';
    process.emitWarning(
      `The logger given to ChiliModule failed, so records are lost: ${reason}`,
      'ChiliWarning',
    );
  }
}
