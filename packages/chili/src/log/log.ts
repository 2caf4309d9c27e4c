import { annotate, checkOptions, createAnnotation, Inject } from 'chili-di/inject';
import type { Annotation, Method, MethodFunction, MethodWrapper } from 'chili-di/inject';
import {
  flag,
  guardWork,
  isQuery,
  isStandIn,
  isThenable,
  isWithdrawal,
  observe,
} from '../../../common/dist/index.js';
import { describe, describeEach, describeType, type Description } from '../render/describe.js';
import { escapeControls } from '../render/text.js';
import { Meters } from '../meters.js';
import { Settings } from '../settings.js';
import { LogLevel, logLevel } from '../logging/level.js';

/** Options of {@link Log}. */
export interface LogOptions {
  /** `LogLevel.INFO` by default. */
  readonly level?: LogLevel;
  /** Logs the types of the arguments and the result instead of their values. */
  readonly onlyTypes?: boolean;
}

/** Writes one record when a call settles: `Invoked Calc.add(1, 2) => 3 in 0 ms.` */
export const Log: Annotation<LogOptions> = createAnnotation('Log', {
  targets: ['method', 'getter'],
  parse: (options: LogOptions = {}) => checkOptions(options, { level: logLevel, onlyTypes: flag }),
});

export class LogInterceptor implements MethodWrapper {
  constructor(
    private readonly settings: Settings,
    private readonly meters: Meters,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    const { level = LogLevel.INFO, onlyTypes = false } = method.annotation(Log) ?? {};
    const { logger, clock, isSecret } = this.settings;
    if (!logger.admits(level)) return next;

    const { className, name, fullName } = method;
    const title = escapeControls(fullName);
    const meters = {
      result: this.meters.meter('log', fullName, 'returned'),
      error: this.meters.meter('log', fullName, 'threw'),
    };

    return function (...args) {
      if (!logger.isEnabled(level)) return next.apply(this, args);
      const options = { isSecret, known: [] };
      // Described now, because the method may change its arguments.
      const given = onlyTypes ? args.map(describeType) : describeEach(args, options);
      const start = clock.now();

      function record(field: 'result' | 'error', value: unknown, isHidden = onlyTypes): void {
        const durationMs = Math.floor(clock.now() - start);
        const outcome: Description = isHidden ? describeType(value) : describe(value, options);
        const call = `${title}(${given.map(({ text }) => text).join(', ')})`;
        meters[field].mark({ durationMs });
        logger.write({
          level,
          message: `Invoked ${call} ${field === 'result' ? '=>' : 'threw'} ${outcome.text} in ${durationMs} ms.`,
          className,
          method: name,
          args: given.map(({ data }) => data),
          [field]: outcome.data,
          durationMs,
        });
      }

      let result: unknown;
      try {
        result = next.apply(this, args);
      } catch (error) {
        record('error', error);
        throw error;
      }
      if (!isThenable(result)) return (record('result', result), result);

      const watch = (promise: unknown): unknown =>
        observe(
          promise as PromiseLike<unknown>,
          (value) => record('result', value),
          (error) => isWithdrawal(error) || record('error', error),
          method.isAsync,
        );
      if (isStandIn(result))
        return guardWork(
          () => result,
          (attempt) => watch(attempt()),
        );
      if (!isQuery(result)) return watch(result);
      // A query that no other annotation has touched stays as it is. Its fields hold its client's settings.
      record('result', result, true);
      return result;
    };
  }
}
annotate(LogInterceptor, Inject(Settings, Meters));
