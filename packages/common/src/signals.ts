import { types } from 'node:util';
import { isObject } from './values.js';

/** The argument itself, or its `signal`, as options and a fetch `Request` have. No getter of the user's runs. */
export function signalOf(argument: unknown): AbortSignal | undefined {
  if (!isObject(argument) || types.isProxy(argument)) return undefined;
  if (argument instanceof AbortSignal) return argument;
  const isRequest = Reflect.get(argument, Symbol.toStringTag) === 'Request';
  const signal: unknown = isRequest
    ? Reflect.get(argument, 'signal')
    : Object.getOwnPropertyDescriptor(argument, 'signal')?.value;
  return signal instanceof AbortSignal ? signal : undefined;
}
