import { checkOptions, type OptionCheck } from 'chili-di';
import { ConstantBackoff, DelegateBackoff } from 'cockatiel';
import { flag, isObject } from '../../../common/dist/index.js';
import { atLeast } from '../checks.js';

/** The waits between attempts, as in Spring Retry. Times are in milliseconds. */
export interface BackoffOptions {
  /** The first wait. The default is 1,000. */
  readonly delay?: number;
  /** Each wait is this many times the one before, up to `maxDelay`. */
  readonly multiplier?: number;
  /** With a multiplier, the cap, 30,000 by default. Without one, each wait is random between `delay` and this. */
  readonly maxDelay?: number;
  /** Stretches each exponential wait by a random factor between 1 and the multiplier. */
  readonly random?: boolean;
}

/** The state of a backoff, in the shape of cockatiel's, so that any of its backoffs can be given. */
export interface BackoffStrategy {
  next(context: {
    attempt: number;
    result: { error: Error };
  }): (BackoffStrategy & { readonly duration: number }) | undefined;
}

/** Options, a cockatiel backoff, or a function that takes the wait from the error and the number of the failed attempt. */
export type Backoff = BackoffOptions | BackoffStrategy | ((error: unknown, attempt: number) => number);

type Context = Parameters<BackoffStrategy['next']>[0];

const CHECKS: Record<keyof BackoffOptions, OptionCheck> = {
  delay: atLeast(0),
  multiplier: {
    expected: '0 for none, or 1 or more',
    accepts: (value) => value === 0 || atLeast(1).accepts(value),
  },
  maxDelay: atLeast(0),
  random: flag,
};

const DEFAULT_CAP_MS = 30_000;

export function strategyOf(backoff: Backoff): BackoffStrategy {
  if (typeof backoff === 'function') {
    // cockatiel's DelegateBackoff would take anything but a number for a wait of 0.
    const next: BackoffStrategy['next'] = ({ result, attempt }) => ({
      duration: backoff(result.error, attempt),
      next,
    });
    return { next };
  }
  if (isObject(backoff) && 'next' in backoff) return backoff;

  const { delay = 1000, multiplier = 0, maxDelay = 0, random } = checkOptions(backoff, CHECKS, 'backoff');
  if (multiplier === 0) {
    if (random && maxDelay <= delay)
      throw new TypeError('backoff: `random` needs a multiplier, or a maxDelay above the delay.');
    return maxDelay > delay
      ? new DelegateBackoff(() => delay + Math.random() * (maxDelay - delay))
      : new ConstantBackoff(delay);
  }

  const cap = maxDelay >= delay && maxDelay > 0 ? maxDelay : Math.max(DEFAULT_CAP_MS, delay);
  // cockatiel's ExponentialBackoff without jitter always doubles, whatever its exponent.
  return new DelegateBackoff(({ attempt }: Context) => {
    const stretch = random ? 1 + Math.random() * (multiplier - 1) : 1;
    return delay === 0 ? 0 : Math.min(cap, delay * multiplier ** (attempt - 1) * stretch);
  });
}
