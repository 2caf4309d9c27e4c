import { bestEffort } from '../../fallible.js';

export type Undo = () => void;
type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Puts a function with the same properties in a method's place. If someone else wraps that meanwhile, it stays. */
export function replaceMethod(holder: object, key: PropertyKey, wrap: (original: Method) => Method): Undo {
  const original: unknown = Reflect.get(holder, key);
  if (typeof original !== 'function') return () => {};
  const replacement = wrap(original as Method);
  for (const name of Reflect.ownKeys(original).filter((each) => each !== 'prototype'))
    Reflect.defineProperty(replacement, name, Object.getOwnPropertyDescriptor(original, name) ?? {});
  Reflect.set(holder, key, replacement);
  return () => {
    if (Reflect.get(holder, key) === replacement) Reflect.set(holder, key, original);
  };
}

/** Has `listener` hear of each call of a method before it is made. */
export function listenTo(
  holder: object,
  key: PropertyKey,
  listener: (args: unknown[], self: unknown) => void,
): Undo {
  return replaceMethod(
    holder,
    key,
    (original) =>
      function (...args) {
        listener(args, this);
        return Reflect.apply(original, this, args);
      },
  );
}

/**
 * The object that one of Node's modules calls for its system calls. Only there can we see a function that was taken
 * from the module before we were loaded. `process.binding` is deprecated, and the permission model refuses it.
 */
export function bindingOf(name: 'fs' | 'spawn_sync'): object | undefined {
  const legacy = process as unknown as { binding(name: string): object; noDeprecation?: boolean };
  const isQuiet = legacy.noDeprecation;
  if (!isQuiet) legacy.noDeprecation = true;
  const binding = bestEffort(() => legacy.binding(name));
  if (isQuiet === undefined) delete legacy.noDeprecation;
  else if (!isQuiet) legacy.noDeprecation = false;
  return binding;
}
