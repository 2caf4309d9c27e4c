import type { Binder, Key } from 'chili-di';

/**
 * Runs `declare` now, and returns the function that repeats its bindings on a real binder. The bootstrap modules must
 * run before the scan that they may ask for, and the bootstrap injector can only be created after it.
 */
export function recordBindings(declare: (binder: Pick<Binder, 'bind'>) => void): (binder: Binder) => void {
  const chains: { key: Key; calls: [string | symbol, unknown[]][] }[] = [];
  declare({
    bind(key) {
      const calls: [string | symbol, unknown[]][] = [];
      const builder: object = new Proxy(
        {},
        {
          get:
            (_target, step) =>
            (...args: unknown[]) => (calls.push([step, args]), builder),
        },
      );
      chains.push({ key, calls });
      return builder as never;
    },
  });
  return (binder) => {
    for (const { key, calls } of chains) {
      calls.reduce<object>(
        (builder, [step, args]) => Reflect.apply(Reflect.get(builder, step) as () => object, builder, args),
        binder.bind(key),
      );
    }
  };
}
