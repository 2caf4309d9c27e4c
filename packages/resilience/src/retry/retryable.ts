import { types } from 'node:util';
import { annotate, checkOptions, createAnnotation, getAnnotation, Inject } from 'chili-di';
import type { Annotation, Meter, Method, MethodFunction, MethodWrapper } from 'chili-di';
import { refuseGenerator } from '../../../common/dist/index.js';
import { guarded, isAsync } from '../calls.js';
import { errorFilter, type ErrorFilter } from '../checks.js';
import { handler, withFallback, type Handler } from '../fallback/fallback.js';
import { Settings } from '../settings.js';
import { watchArguments } from '../used-up.js';
import { Retrier, RETRY_CHECKS, type RetryOptions } from './retry.js';

/** Options of {@link Retryable}. */
export interface RetryableOptions extends RetryOptions {
  /** Answers in the method's place when no attempt has succeeded. It gets the arguments and then the last error. */
  readonly recover?: Handler;
  /** Errors that pass `recover` by. */
  readonly notRecoverable?: ErrorFilter;
}

export function checkRetryable(options: RetryableOptions = {}, subject?: string): RetryableOptions {
  return checkOptions(options, { ...RETRY_CHECKS, recover: handler, notRecoverable: errorFilter }, subject);
}

/**
 * Runs a failing method again, 3 times in all. An async method waits 1 s between attempts unless `backoff` says otherwise.
 * On a class, it covers every method that has no `@Retryable` of its own.
 */
export const Retryable: Annotation<RetryableOptions> = createAnnotation('Retryable', {
  targets: ['class', 'method'],
  parse: (options?: RetryableOptions) => checkRetryable(options),
});

const DEFAULT_DELAY_MS = 1000;

/** Whether options that are meant for many methods suit this one. */
export function suits(method: Method, { recover }: RetryableOptions): boolean {
  return (
    method.kind === 'method' &&
    typeof method.key === 'string' &&
    method.key !== recover &&
    !types.isGeneratorFunction(method.original)
  );
}

export function annotatedOptions(method: Method): RetryableOptions | undefined {
  const onClass = getAnnotation(Retryable, method.type);
  return method.annotation(Retryable) ?? (onClass && suits(method, onClass) ? onClass : undefined);
}

/** The two interceptors of a retry: the attempts inside the caches, and the recovery outside them. */
export function retryInterceptors(
  optionsOf: (method: Method) => RetryableOptions | undefined,
): [
  attempts: new (settings: Settings) => MethodWrapper,
  recovery: new (settings: Settings) => MethodWrapper,
] {
  class RetryInterceptor implements MethodWrapper {
    constructor(private readonly settings: Settings) {}

    wrap(method: Method, next: MethodFunction): MethodFunction {
      refuseGenerator('Retryable', method);
      const retrier = new Retrier(method.fullName, optionsOf(method) ?? {}, this.settings, DEFAULT_DELAY_MS);
      let hasWarned = false;
      // Not a lint, which may be set to throw, and would then take the place of the call's own error.
      const withhold = (): true => {
        if (!hasWarned)
          this.settings.warnings.warn(
            `@Retryable on ${method.fullName}: a failed call was not retried, because it had used a stream or an iterator ` +
              'among its arguments.\nRemedy: pass a Buffer or an array, or a function that opens the stream.',
          );
        return (hasWarned = true);
      };
      return guarded(method, next, this.settings.lint, (attempt, _, args) => {
        const isUsedUp = watchArguments(args);
        return retrier.run(
          attempt,
          isAsync(method),
          () => !!attempt.isCancelled || (isUsedUp() && withhold()),
        );
      });
    }
  }

  class RecoverInterceptor implements MethodWrapper {
    constructor(private readonly settings: Settings) {}

    wrap(method: Method, next: MethodFunction): MethodFunction {
      const { recover, notRecoverable } = optionsOf(method) ?? {};
      const used = (): Meter => this.settings.meters.meter('retry', method.fullName, 'recovered');
      if (recover !== undefined)
        return withFallback('Retryable', method, next, { handler: recover, ignore: notRecoverable }, () => ({
          used: used(),
          lint: this.settings.lint,
        }));
      // Every retried method has this meter, though it stays at 0.
      used();
      return next;
    }
  }

  for (const type of [RetryInterceptor, RecoverInterceptor]) annotate(type, Inject(Settings));
  return [RetryInterceptor, RecoverInterceptor];
}
