// The one way in which an interceptor calls a method that is not `async`. A policy, such as a retry or a timeout, sees
// only values and promises; its caller still gets the kind of result that the method gives.
import { GuardedCall, type GuardOptions, type Habit, type Policy } from './guarded-call.js';

type Callable = (this: object, ...args: unknown[]) => unknown;

/** Only a record of what was seen, so each bundle may have its own. */
const habits = new WeakMap<object, Habit>();

/** What the method, as written, has returned so far. */
export function habitOf(original: object): Habit {
  let habit = habits.get(original);
  if (!habit) habits.set(original, (habit = { isAsync: false, query: undefined, members: undefined }));
  return habit;
}

/** What {@link guard} needs to know of a method. */
export interface GuardedMethod {
  readonly original: object;
  readonly fullName: string;
  readonly isAsync: boolean;
}

export type Lint = (subject: string, message: string) => void;

/** The options of a method's calls. The lint is the same for all annotations, so that a method with several draws one. */
export function guardOptions({ original, fullName }: GuardedMethod, lint: Lint): GuardOptions {
  const message =
    `${fullName} returns a query, and its caller has built on that instead of awaiting it. The annotations of the ` +
    'method do not apply to such a query, except that @Evict clears once it has been awaited.\n' +
    'Remedy: pass the conditions as arguments and finish the query in the method, or annotate the caller instead.';
  const ofBuilder =
    `${fullName} returns a query builder that has not run, and that cannot be awaited. The annotations of the method ` +
    'are over before the query starts.\nRemedy: run it in the method, as with `return builder.execute()`.';
  return {
    habit: habitOf(original),
    title: fullName,
    onTaken: () => lint(fullName, message),
    onBuilder: () => lint(fullName, ofBuilder),
  };
}

/** The function that stands in the chain of interceptors, and puts each call of `next` under `policy`. */
export function guard(
  method: GuardedMethod,
  next: Callable,
  options: GuardOptions,
  policy: Policy,
): Callable {
  if (method.isAsync)
    return function (...args) {
      return policy(() => next.apply(this, args), this, args);
    };
  return function (...args) {
    const call = new GuardedCall(options, policy, next, this, args);
    return call.answer(policy(call.attempt, this, args));
  };
}

/** The same for a helper's callback. Without `onTaken`, what its caller builds on a query is under the policy too. */
export function guardWork<T>(work: () => T, policy: Policy, onTaken?: () => void): T {
  const habit = { isAsync: false, query: undefined, members: undefined };
  const options = { habit, title: 'The callback', ...(onTaken ? { onTaken } : { follows: true }) };
  const call = new GuardedCall(options, policy, () => work(), habit, []);
  return call.answer(policy(call.attempt, habit, [])) as T;
}
