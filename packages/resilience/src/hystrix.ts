import { annotate, checkOptions, createAnnotation, Inject, Timeout } from 'chili-di';
import type { Annotation, Method, MethodFunction, MethodWrapper, OptionCheck } from 'chili-di';
import { HANDLER } from '../../common/dist/index.js';
import { CircuitBreaker, type CircuitBreakerOptions } from './breaker/circuit-breaker.js';
import { Bulkhead } from './bulkhead/bulkhead.js';
import { atLeast, errorFilter, name, type ErrorFilter } from './checks.js';
import { Fallback, handler, type Handler } from './fallback/fallback.js';
import { Settings } from './settings.js';

/** Options of {@link HystrixCommand}. */
export interface HystrixOptions {
  readonly fallbackMethod?: Handler;
  /** Commands of one key share a breaker and a bulkhead. The default is `Class.method`. */
  readonly commandKey?: string;
  /** Errors that are thrown as they are: no fallback, and not counted by the breaker. */
  readonly ignoreExceptions?: ErrorFilter;
  /** In milliseconds; 0 for none. The default is 1,000. */
  readonly timeout?: number;
  /** The default is 10. */
  readonly maxConcurrent?: number;
  readonly circuitBreaker?: Omit<CircuitBreakerOptions, 'name' | 'ignore'>;
}

const CHECKS: Record<keyof HystrixOptions, OptionCheck> = {
  fallbackMethod: handler,
  commandKey: name,
  ignoreExceptions: errorFilter,
  timeout: atLeast(0),
  maxConcurrent: atLeast(1, 'whole number'),
  circuitBreaker: {
    expected: 'the options of @CircuitBreaker',
    accepts: (value) => typeof value === 'object',
  },
};

/** `@Fallback`, `@CircuitBreaker`, `@Bulkhead` and `@Timeout` in one, with Hystrix's defaults. */
export const HystrixCommand: Annotation<HystrixOptions> = createAnnotation('HystrixCommand', {
  targets: ['method'],
  parse: (options: HystrixOptions = {}) => checkOptions(options, CHECKS),
  implies: ({
    fallbackMethod,
    commandKey,
    ignoreExceptions: ignore,
    timeout = 1000,
    maxConcurrent,
    circuitBreaker,
  }) => [
    ...(fallbackMethod === undefined ? [] : [Fallback(fallbackMethod, { ignore })]),
    CircuitBreaker({ ...circuitBreaker, name: commandKey, ignore }),
    Bulkhead({ name: commandKey, limit: maxConcurrent }),
    Timeout({ time: timeout }),
  ],
});

/** A command whose timeout did nothing would fail only at the first outage. */
export class HystrixInterceptor implements MethodWrapper {
  static readonly [HANDLER] = 'resilience';

  constructor(private readonly settings: Settings) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    if (!this.settings.hasChiliModule && method.annotation(Timeout)?.time) {
      this.settings.lint(
        method.fullName,
        `@HystrixCommand on ${method.fullName} has no timeout. Install ChiliModule too.`,
      );
    }
    return next;
  }
}
annotate(HystrixInterceptor, Inject(Settings));
