import { disclose } from '../disclosure.js';
import { blueprintOf } from '../injection/blueprint.js';
import { ASSISTED } from '../injection/decorators.js';
import { injectAll } from '../injection/members.js';
import { labelOf } from '../keys/dependency.js';
import type { Class } from '../keys/key.js';
import type { Engine } from './engine.js';
import type { Recipe } from './registry.js';

/** Supplies a function that builds `type` from its caller's arguments, in order, and from the injector. */
export function assistedRecipe(engine: Engine, type: Class<object>): Recipe {
  const { parameters, members, hooks, problems } = blueprintOf(type);
  const points = [...parameters, ...members.flatMap((member) => member.points)];
  const positions = points.flatMap((point, index) => (point?.dependency.id === ASSISTED ? [index] : []));
  const required = positions.filter((index) => index < type.length).length;
  const scope = engine.annotatedScope(type);
  const scopeProblem =
    `${labelOf(type)} is in the ${scope?.name} scope, but its assisted factory makes a new one at each call.\n` +
    'Remedy: take the scope annotation off the class.';

  let woven: Class<object> | undefined;
  const weave = (): Class<object> => (woven ??= engine.weaver.subclass(type, 'arguments'));

  const providers = points.map((point) =>
    point && point.dependency.id !== ASSISTED ? engine.providerOf(point.dependency) : undefined,
  );

  function factory(...args: unknown[]): object {
    if (args.length < required) {
      throw new TypeError(
        `The factory of ${labelOf(type)} needs ${required} arguments, and got ${args.length}.`,
      );
    }
    let next = 0;
    const values = points.map((point, index) =>
      point?.dependency.id === ASSISTED ? args[next++] : providers[index]?.get(),
    );
    const instance = new (weave())(...(values.slice(0, parameters.length) as never[]));
    injectAll(members, instance, values, parameters.length);
    for (const name of hooks.postConstructMethodNames)
      Reflect.apply(Reflect.get(instance, name) as () => void, instance, []);
    return instance;
  }
  disclose(factory, { kind: 'factory', parts: [type, ...providers] });

  return {
    label: `a factory of ${labelOf(type)}`,
    weaves: type,
    // The factory looks them up at each call, as a provider would.
    points: points
      .filter((point) => point !== undefined)
      .filter(({ dependency }) => dependency.id !== ASSISTED)
      .map(({ dependency, place }) => ({ dependency: { id: dependency.id, provides: dependency }, place })),
    problems: scope ? [...problems, scopeProblem] : problems,
    prepare: weave,
    bindTo: (syntax) => syntax.toConstantValue(factory),
  };
}
