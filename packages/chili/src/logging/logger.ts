import { isThenable } from '../../../common/dist/index.js';
import { LogLevel, reaches, type LogRecord } from './level.js';
import { stderrSink, winstonSink, type Sink, type WinstonLogger } from './winston.js';

/** A winston logger, or a function that takes each record. */
export type LogTarget = WinstonLogger | ((record: LogRecord) => unknown);

/** Filters records by level, and keeps a failing sink from failing the call that is being logged. */
export class Logger {
  readonly #sink: Sink;
  readonly #threshold: LogLevel;
  #hasFailed = false;

  constructor(target: LogTarget | undefined, level: LogLevel | undefined) {
    if (typeof target === 'function')
      this.#sink = { isEnabled: () => true, write: (record) => target(record) };
    else this.#sink = target ? winstonSink(target) : stderrSink;
    // A winston logger has a level of its own, which may change while the program runs.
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
    await this.#sink.flush?.();
  }

  #report(error: unknown): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const reason = error instanceof Error ? error.message : 'it threw';
    process.emitWarning(
      `The logger given to ChiliModule failed, so records are lost: ${reason}`,
      'ChiliWarning',
    );
  }
}
