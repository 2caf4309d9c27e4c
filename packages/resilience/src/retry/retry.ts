import {
  checkOptions,
  currentSignal,
  Meters,
  Warnings,
  type AbstractClass,
  type Meter,
  type OptionCheck,
} from 'chili-di';
import { callback, isThenable, listOf } from '../../../common/dist/index.js';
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

/** One call's progress. */
interface Progress {
  attempt: number;
  backoff: BackoffStrategy | undefined;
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
  run(attempt: (number: number) => unknown, isAsync = false): unknown {
    const signal = currentSignal();
    const progress: Progress = { attempt: 1, backoff: this.#backoff };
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
    const { maxAttempts = 3, retryFor = [], noRetryFor = [], retryIf } = this.options;
    const { attempt } = progress;
    const mayRetry =
      attempt < maxAttempts &&
      !signal?.aborted &&
      isRetryable(error, retryFor, noRetryFor) &&
      (retryIf?.(error, attempt) ?? true);
    const next = mayRetry
      ? progress.backoff?.next({ attempt, result: { error: error as Error } })
      : undefined;
    if (!mayRetry || (progress.backoff && !next))
      this.#giveUp(progress, error, signal?.aborted ? signal.reason : error);

    const delayMs = next ? next.duration : defaultDelayMs;
    if (!Number.isFinite(delayMs) || delayMs < 0) {
      throw new RangeError(`The backoff of ${this.title} gave ${delayMs}. Return milliseconds, 0 or more.`, {
        cause: error,
      });
    }
    progress.backoff = next;
    this.#tell('onRetry', { attempt, error, delayMs });
    if (signal?.aborted) this.#giveUp(progress, error, signal.reason);
    return delayMs;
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
  return new Retrier('retry()', checkOptions(options, RETRY_CHECKS, 'retry()'), ALONE, 0).run(fn) as T;
}
