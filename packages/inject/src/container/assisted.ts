import { disclose } from '../disclosure.js';
import type { Construction } from '../graph/binding.js';
import { pointsOf } from '../injection/blueprint.js';
import { ASSISTED } from '../injection/decorators.js';
import { labelOf, type Dependency } from '../keys/dependency.js';
import type { Provider } from '../keys/key.js';

/** A function that hands `build` the values for `type`: its caller's arguments, in order, and the injector's. */
export function assistedFactory(
  { type, blueprint }: Construction,
  providerOf: (dependency: Dependency) => Provider<unknown>,
  build: (values: unknown[]) => object,
): (...args: unknown[]) => object {
  const points = pointsOf(blueprint);
  const isAssisted = points.map((point) => point?.dependency.id === ASSISTED);
  const required = isAssisted.slice(0, type.length).filter(Boolean).length;
  const providers = points.map((point, at) =>
    point && !isAssisted[at] ? providerOf(point.dependency) : undefined,
  );

  function factory(...args: unknown[]): object {
    if (args.length < required) {
      throw new TypeError(
        `The factory of ${labelOf(type)} needs ${required} arguments, and got ${args.length}.`,
      );
    }
    let next = 0;
    return build(providers.map((provider, at) => (isAssisted[at] ? args[next++] : provider?.get())));
  }
  disclose(factory, { kind: 'factory', parts: [type, ...providers] });
  return factory;
}
