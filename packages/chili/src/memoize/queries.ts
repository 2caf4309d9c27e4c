import type { MethodFunction } from 'chili-di/inject';
import { GuardedCall, guardOptions, QueryCache } from '../../../common/dist/index.js';
import type { Attempt, GuardOptions, Policy } from '../../../common/dist/index.js';
import type { Load } from './load.js';
import type { MemoizedMethod } from './memoized-method.js';
import { argumentsKey } from './value-key.js';

/** The calls of a memoized method that has returned a query. Other methods are spared this, in time and in stack. */
export class Queries {
  readonly #options: GuardOptions;
  readonly #policy: Policy;

  /** `cached` gives the memoized function that has `attempt` in the method's place. */
  constructor(
    { method, options: { key }, context, gate }: MemoizedMethod,
    private readonly next: MethodFunction,
    cached: (attempt: Attempt) => MethodFunction,
  ) {
    [gate.isShut, gate.quickAt] = [true, -2];
    const cache = new QueryCache((self, args) =>
      argumentsKey(key ? [args, Reflect.apply(key, self, args)] : args),
    );
    this.#options = { ...guardOptions(method, context.hooks.lint), cache };
    this.#policy = (attempt, instance, args) => cached(attempt).apply(instance, args);
  }

  answer(instance: object, args: unknown[]): unknown {
    const call = new GuardedCall(this.#options, this.#policy, this.next, instance, args);
    return call.answer(this.#policy(call.attempt, instance, args));
  }

  /** For a load that has begun outside `answer`. */
  adopt(query: unknown, instance: object, load: Load): unknown {
    const call = new GuardedCall(this.#options, this.#policy, this.next, instance, [...load.occasion.args]);
    const pending = call.take(query) as Promise<unknown>;
    load.takings.leave();
    return call.answer(load.promised(pending));
  }
}
