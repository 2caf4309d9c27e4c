type Callback = (this: unknown, ...args: never[]) => unknown;

/** Replaces a method, on one object or on a prototype, if it is there. `advice` may change `args` before it proceeds. */
export function around<Self extends object>(
  holder: Self,
  name: string,
  advice: (self: Self, proceed: () => unknown, args: unknown[]) => unknown,
): void {
  const original = Reflect.get(holder, name) as Callback | undefined;
  if (typeof original !== 'function') return;
  function value(this: Self, ...args: unknown[]): unknown {
    return advice(this, () => Reflect.apply(original as Callback, this, args), args);
  }
  Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}
