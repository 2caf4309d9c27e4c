import { isThenable } from '../../common/dist/index.js';
import { messageOf } from './errors.js';

/** A result that is a promise only if some of the work was async, so that sync objects stay sync. */
export type MaybeAsync<T = void> = T | Promise<T>;

export function andThen<T, R>(value: T | PromiseLike<T>, next: (value: T) => MaybeAsync<R>): MaybeAsync<R> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<T>).then(next) : next(value);
}

/** Runs the steps in turn, waiting for each that returns a promise. */
export function inTurn(steps: readonly (() => unknown)[], from = 0): MaybeAsync {
  for (let at = from; at < steps.length; at++) {
    const result = steps[at]?.();
    if (isThenable(result)) return Promise.resolve(result).then(() => inTurn(steps, at + 1));
  }
  return undefined;
}

/** `try` and `catch` for work that may or may not be async. */
export function orElse<T>(
  work: () => MaybeAsync<T>,
  onError: (error: unknown) => MaybeAsync<T>,
): MaybeAsync<T> {
  try {
    const result = work();
    return isThenable(result) ? (Promise.resolve(result).catch(onError) as Promise<T>) : result;
  } catch (error) {
    return onError(error);
  }
}

/** The results of `work` for each item, taken in turn. */
export function mapInTurn<T, R>(items: Iterable<T>, work: (item: T) => MaybeAsync<R>): MaybeAsync<R[]> {
  const results: R[] = [];
  const steps = Array.from(items, (item) => () => andThen(work(item), (result) => results.push(result)));
  return andThen(inTurn(steps), () => results);
}

/** Runs every step, whatever the others throw, and then throws for all that did. */
export function runAll(steps: readonly (() => unknown)[]): MaybeAsync {
  const errors: unknown[] = [];
  const attempts = mapInTurn(steps, (step) => orElse(step, (error) => errors.push(error)));
  return andThen(attempts, () => {
    if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join('; '));
    if (errors.length === 1) throw errors[0];
  });
}
