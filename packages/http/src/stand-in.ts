export type Handler = (this: unknown, ...args: unknown[]) => unknown;

const standIns = new WeakSet<object>();

/**
 * A function that calls `around` in place of a framework's handler. Frameworks read a handler's name and number of
 * parameters, so it has those too. A stand-in is given back as it is.
 */
export function standIn(
  handler: Handler,
  around: (args: unknown[], call: (args: unknown[]) => unknown) => unknown,
): Handler {
  if (standIns.has(handler)) return handler;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return around(args, (given) => handler.apply(this, given));
  }
  standIns.add(wrapper);
  return Object.defineProperties(wrapper, {
    name: { value: handler.name },
    length: { value: handler.length },
  });
}
