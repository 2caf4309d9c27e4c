import type { AbstractClass } from 'chili-di';
import { CircuitOpenException } from '../breaker/circuit-breaker.js';

const MAX_CAUSES = 20;

/**
 * Whether an error is worth another attempt, by Spring's rule: the nearest listed superclass decides, and where the
 * error's classes say nothing, its causes are asked. An unlisted error is retried unless there is a `retryFor`, or
 * it is an open breaker's refusal and no `retryIf` has a say.
 */
export function isRetryable(
  error: unknown,
  retryFor: readonly AbstractClass[],
  noRetryFor: readonly AbstractClass[],
  hasPredicate: boolean,
): boolean {
  const lists = (list: readonly AbstractClass[], prototype: object): boolean =>
    list.some((type) => type.prototype === prototype);
  let current = error;
  for (let depth = 0; depth < MAX_CAUSES && Object(current) === current; depth++) {
    for (let link = Reflect.getPrototypeOf(current as object); link; link = Reflect.getPrototypeOf(link)) {
      if (lists(noRetryFor, link)) return false;
      if (lists(retryFor, link)) return true;
    }
    if (current instanceof CircuitOpenException && !hasPredicate) return false;
    current = (current as Error).cause;
  }
  return retryFor.length === 0;
}
