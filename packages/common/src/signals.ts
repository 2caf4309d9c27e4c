import { types } from 'node:util';
import { isObject } from './values.js';

/** Looks along the prototypes, and runs no getter. */
function dataOf(object: object, name: string): unknown {
  for (
    let holder: object | null = object;
    holder && !types.isProxy(holder);
    holder = Reflect.getPrototypeOf(holder)
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}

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

/** Runs `work` under each signal among a call's arguments. `withSignal` is the public function of that name. */
export function underSignalsOf<T>(
  args: readonly unknown[],
  withSignal: (signal: AbortSignal, work: () => T) => T,
  work: () => T,
): T {
  let run = work;
  for (const argument of args) {
    const [signal, inner] = [signalOf(argument), run];
    if (signal) run = (): T => withSignal(signal, inner);
  }
  return run();
}
