import { types } from 'node:util';
import type { Attempt, Policy } from './results/guarded-call.js';
import { dataOf, isObject } from './values.js';

/** The argument itself, or its `signal`, as options, a controller and a fetch `Request` have. No getter of the user's runs. */
export function signalOf(argument: unknown): AbortSignal | undefined {
  if (!isObject(argument) || types.isProxy(argument)) return undefined;
  if (argument instanceof AbortSignal) return argument;
  if (!('signal' in argument)) return undefined;
  const isBuiltIn =
    argument instanceof AbortController || Reflect.get(argument, Symbol.toStringTag) === 'Request';
  const signal = isBuiltIn ? argument.signal : dataOf(argument, 'signal');
  return signal instanceof AbortSignal ? signal : undefined;
}

/** `policy`, but under each signal among a call's arguments. `withSignal` is the public function of that name. */
export function underSignals(
  withSignal: (signal: AbortSignal, work: () => unknown) => unknown,
  policy: Policy,
): Policy {
  function under(at: number, attempt: Attempt, self: object, args: unknown[]): unknown {
    const signal = signalOf(args[at]) as AbortSignal;
    return withSignal(signal, () => from(at + 1, attempt, self, args));
  }
  function from(first: number, attempt: Attempt, self: object, args: unknown[]): unknown {
    for (let at = first; at < args.length; at++)
      if (signalOf(args[at])) return under(at, attempt, self, args);
    return policy(attempt, self, args);
  }
  return (attempt, self, args) => from(0, attempt, self, args);
}
