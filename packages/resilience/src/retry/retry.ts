import { inspect } from 'node:util';
import {
  checkOptions,
  currentSignal,
  Meters,
  Warnings,
  type AbstractClass,
  type Meter,
  type OptionCheck,
} from 'chili-di';
import { callback, guardWork, isThenable, isWithdrawal, listOf } from '../../../common/dist/index.js';
import { atLeast, classes } from '../checks.js';
import type { RetryEnvironment } from '../settings.js';
import { strategyOf, type Backoff, type BackoffStrategy } from './backoff.js';
import { isRetryable } from './classify.js';
import { block, sleep } from './waiting.js';

/** Hears of a call's attempts, which count from 1. It is not waited for, and its failure is a warning. */
export interface RetryListener {
  /** An attempt has failed, and another follows after `delayMs`. */
  onRetry?(event: { readonly attempt: number; readonly error: unknown; readonly delayMs: number }): unknown;
  onSuccess?(event: { readonly attempt: number }): unknown;
  /** An attempt has failed, and it was the last. */
  onGiveUp?(event: { readonly attempt: number; readonly error: unknown }): unknown;
}

/** Options of {@link retry}. */
export interface RetryOptions {
  /** The first attempt included. The default is 3. */
  readonly maxAttempts?: number;
  /** Given explicitly, it makes a sync call block while it waits. */
  readonly backoff?: Backoff;
  /** Retries only these errors. */
  readonly retryFor?: readonly AbstractClass[];
  readonly noRetryFor?: readonly AbstractClass[];
  /** Must agree too. */
  readonly retryIf?: (error: unknown, attempt: number) => boolean;
  readonly listeners?: readonly RetryListener[];
}

export const RETRY_CHECKS: Record<keyof RetryOptions, OptionCheck> = {
  maxAttempts: atLeast(1, 'whole number'),
  backoff: { expected: 'a backoff', accepts: (value) => !!strategyOf(value as Backoff) },
  retryFor: classes,
  noRetryFor: classes,
  retryIf: callback,
  listeners: listOf('listeners', (item) => typeof item === 'object'),
};

const YIELD_EVERY = 100;

/** For a message. Nobody else will handle a promise's rejection. */
function shown(value: unknown): string {
  if (!isThenable(value)) return inspect(value, { depth: 0, maxStringLength: 50 });
  value.then(undefined, () => {});
  return 'a promise';
}

/** One call's progress. */
interface Progress {
  attempt: number;
  backoff: BackoffStrategy | undefined;
  /** Whether something rules another attempt out. It is asked only when the options would allow one. */
  readonly isSpent: () => boolean;
}

/** Runs calls under one set of options. A call stays sync until an attempt returns a promise. */
export class Retrier {
  readonly #backoff: BackoffStrategy | undefined;
  readonly #meters: Record<keyof RetryListener, Meter>;

  constructor(
    private readonly title: string,
    private readonly options: RetryOptions,
    private readonly environment: RetryEnvironment,
    /** The wait between async attempts if the options give no backoff. */
    private readonly defaultDelayMs: number,
  ) {
    this.#backoff = options.backoff && strategyOf(options.backoff);
    const meter = (event: string): Meter => environment.meters.meter('retry', title, event);
    this.#meters = { onRetry: meter('retry'), onSuccess: meter('success'), onGiveUp: meter('give-up') };
  }

  /** `isAsync` says that the caller expects a promise, even if an attempt throws at once. */
  run(attempt: (number: number) => unknown, isAsync: boolean, isSpent: () => boolean): unknown {
    const signal = currentSignal();
    const progress: Progress = { attempt: 1, backoff: this.#backoff, isSpent };
    for (; ; progress.attempt++) {
      let result: unknown;
      try {
        result = attempt(progress.attempt);
      } catch (error) {
        if (isAsync) return this.#runAsync(Promise.reject(error), attempt, progress, signal);
        const delayMs = this.#afterFailure(progress, error, 0, signal);
        if (delayMs > 0) this.environment.block(delayMs);
        continue;
      }
      if (isThenable(result)) return this.#runAsync(result, attempt, progress, signal);
      this.#tell('onSuccess', { attempt: progress.attempt });
      return result;
    }
  }

  async #runAsync(
    first: PromiseLike<unknown>,
    attempt: (number: number) => unknown,
    progress: Progress,
    signal?: AbortSignal,
  ): Promise<unknown> {
    for (let pending: PromiseLike<unknown> | undefined = first; ; pending = undefined, progress.attempt++) {
      try {
        const value: unknown = await (pending ?? attempt(progress.attempt));
        this.#tell('onSuccess', { attempt: progress.attempt });
        return value;
      } catch (error) {
        const delayMs = this.#afterFailure(progress, error, this.defaultDelayMs, signal);
        // With no wait at all, attempts that fail at once would keep timers from ever firing.
        if (delayMs === 0 && progress.attempt % YIELD_EVERY !== 0) continue;
        await sleep(delayMs || 1, signal).catch((reason: unknown) => this.#giveUp(progress, error, reason));
        if (progress.isSpent()) this.#giveUp(progress, error, error);
      }
    }
  }

  /** Returns the wait before the next attempt, or throws if there is to be none. */
  #afterFailure(
    progress: Progress,
    error: unknown,
    defaultDelayMs: number,
    signal: AbortSignal | undefined,
  ): number {
    if (isWithdrawal(error)) throw error;
    const { maxAttempts = 3, retryFor = [], noRetryFor = [], retryIf } = this.options;
    const { attempt } = progress;
    const mayRetry =
      attempt < maxAttempts &&
      !signal?.aborted &&
      isRetryable(error, retryFor, noRetryFor, !!retryIf) &&
      (!retryIf || this.#ask('retryIf', progress, error, () => retryIf(error, attempt))) &&
      !progress.isSpent();
    const context = { attempt, result: { error: error as Error } };
    const next = mayRetry
      ? this.#ask('backoff', progress, error, () => progress.backoff?.next(context))
      : undefined;
    if (!mayRetry || (progress.backoff && !next))
      this.#giveUp(progress, error, signal?.aborted ? signal.reason : error);

    const wait: unknown = next ? next.duration : defaultDelayMs;
    if (typeof wait !== 'number' || !(wait < Infinity)) {
      const message = `The backoff of ${this.title} gave ${shown(wait)}. Return a number of milliseconds.`;
      this.#giveUp(progress, error, new RangeError(message, { cause: error }));
    }
    // A Retry-After date may have just passed.
    const delayMs = Math.max(wait, 0);
    progress.backoff = next;
    this.#tell('onRetry', { attempt, error, delayMs });
    if (signal?.aborted) this.#giveUp(progress, error, signal.reason);
    return delayMs;
  }

  /** Calls the user's option. If that is at fault, the call's own error is kept as the cause. */
  #ask<T>(option: 'retryIf' | 'backoff', progress: Progress, error: unknown, ask: () => T): T {
    let problem: string;
    try {
      const answer = ask();
      if (!isThenable(answer)) return answer;
      problem = `gave ${shown(answer)}. Return true or false`;
    } catch (thrown) {
      // Any other error is thrown on purpose, to stop.
      if (thrown === error || (thrown as Error | undefined)?.name !== 'TypeError')
        this.#giveUp(progress, error, thrown);
      problem = `threw ${String(thrown)}. Have it expect any error`;
    }
    this.#giveUp(
      progress,
      error,
      new TypeError(`The ${option} of ${this.title} ${problem}.`, { cause: error }),
    );
  }

  #giveUp({ attempt }: Progress, error: unknown, thrown: unknown): never {
    this.#tell('onGiveUp', { attempt, error });
    throw thrown;
  }

  #tell<Name extends keyof RetryListener>(
    name: Name,
    event: Parameters<NonNullable<RetryListener[Name]>>[0],
  ): void {
    this.#meters[name].mark(event);
    const { listeners } = this.options;
    if (!listeners) return;
    const warn = (error: unknown): void =>
      this.environment.warnings.warn(`A retry listener of ${this.title} threw in ${name}: ${String(error)}`);
    for (const listener of listeners) {
      try {
        const result = listener[name]?.(event as never);
        if (isThenable(result)) result.then(undefined, warn);
      } catch (error) {
        warn(error);
      }
    }
  }
}

const ALONE: RetryEnvironment = { meters: new Meters(), warnings: new Warnings(), block };

/**
 * Calls `fn`, with the attempt's number, until it succeeds or the attempts are spent. With no `backoff` it does not wait.
 * @example const page = await retry(() => fetchPage(url), { maxAttempts: 5, backoff: { delay: 100, multiplier: 2 } });
 */
export function retry<T>(fn: (attempt: number) => T, options: RetryOptions = {}): T {
  const retrier = new Retrier('retry()', checkOptions(options, RETRY_CHECKS, 'retry()'), ALONE, 0);
  let number = 0;
  return guardWork(
    () => fn(number),
    (attempt) =>
      retrier.run(
        (each) => ((number = each), attempt()),
        false,
        () => !!attempt.isCancelled,
      ),
    () =>
      ALONE.warnings.warn(
        'retry() covers only a query that is awaited as it is, and its caller has built on one. Finish the query in the callback.',
      ),
  );
}
