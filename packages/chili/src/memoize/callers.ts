import { isObject, signalOf, type OpenedRequest } from '../../../common/dist/index.js';
import { currentSignal } from '../timeout/deadline.js';

/** Who makes a call, as far as that bears on sharing a load. */
export interface Caller {
  readonly request: OpenedRequest | undefined;
  /** The signal of the enclosing timeout or `withSignal`, and those among the arguments. */
  readonly signals: readonly AbortSignal[];
}

const NONE: readonly AbortSignal[] = [];

export function signalsOf(args: readonly unknown[]): readonly AbortSignal[] {
  const enclosing = currentSignal();
  if (!enclosing && !args.some(isObject)) return NONE;
  return [enclosing, ...args.map(signalOf)].filter((signal) => signal !== undefined);
}

/** The arguments for a reload, which no caller may cancel. An instance that holds a signal cannot be copied. */
export function withoutSignals(args: readonly unknown[]): unknown[] {
  return args.map((argument) => {
    const given = signalOf(argument);
    if (!given) return argument;
    const { signal } = new AbortController();
    if (given === argument) return signal;
    const prototype = Reflect.getPrototypeOf(argument as object);
    return prototype && Reflect.getPrototypeOf(prototype) ? argument : { ...(argument as object), signal };
  });
}
