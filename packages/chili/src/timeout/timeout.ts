import { checkOptions, createAnnotation, type Annotation } from 'chili-di/inject';
import { flag, MISTAKE } from '../../../common/dist/index.js';
import { duration } from '../options.js';
import { timeUnit, type TimeUnit } from '../time.js';

/** Options of {@link Timeout}. */
export interface TimeoutOptions {
  /** The limit, or 0 for none. Leaving it out is the same as 0, and draws a lint. */
  readonly time?: number;
  /** `TimeUnit.MILLISECONDS` by default. */
  readonly unit?: TimeUnit;
  /** Whether sync code is stopped at the limit, as it is by default, or only reported when it returns late. */
  readonly interrupt?: boolean;
}

/** Ends a call that takes too long with a {@link TimeoutException}, and aborts `currentSignal()`. */
export const Timeout: Annotation<TimeoutOptions> = createAnnotation('Timeout', {
  targets: ['method', 'getter'],
  parse: (options: TimeoutOptions = {}) =>
    checkOptions(options, { time: duration, unit: timeUnit, interrupt: flag }),
});
Object.defineProperty(Timeout, MISTAKE, {
  value: ({ time }: TimeoutOptions) =>
    time === undefined
      ? 'it has no time.\nRemedy: give it one, as in @Timeout({ time: 5000 }), or write { time: 0 } for no limit.'
      : undefined,
});

/** A call ran past its `@Timeout`. */
export class TimeoutException extends Error {
  override readonly name = 'TimeoutException';

  constructor(
    /** The method, as `Class.method`. */
    readonly method: string,
    readonly timeoutMs: number,
  ) {
    super(`${method} timed out after ${timeoutMs} ms.`);
  }
}
