import type { Engine } from '../engine/engine.js';
import { describeBinding } from '../engine/registry.js';
import { CreationException, describeThrown, ProvisionException, type Fault } from '../errors/exceptions.js';
import { dependenciesFirst, type Owned } from '../graph/edges.js';
import { describeKey } from '../keys/dependency.js';
import { injectMembers } from './inject-members.js';
import { buildSingleton, isEagerIn } from './singletons.js';

/** Runs `work` on every item, and throws for all that failed. */
function stage<T>(
  kind: Fault['kind'],
  items: Iterable<T>,
  work: (item: T) => unknown,
  describe: (item: T) => string,
): void {
  const faults: Fault[] = [];
  for (const item of items) {
    try {
      work(item);
    } catch (error) {
      const isWrapped = error instanceof ProvisionException;
      const message = `${describe(item)}\n${isWrapped ? error.message : describeThrown(error)}`;
      faults.push({ kind, message, cause: isWrapped ? (error.cause ?? error) : error });
    }
  }
  if (faults.length > 0) throw new CreationException(faults);
}

/** An async singleton is only started. If it fails, that is a warning, and its next lookup tries again. */
function build(owned: Owned): void {
  buildSingleton(owned)?.catch((error: Error) => owned[0].warn(error.message));
}

/** Runs the user's code, now that the graph is known to be sound. */
export function startUp(root: Engine): void {
  const { family } = root;
  stage(
    'bad-interceptor',
    family.flatMap(({ weaver }) => weaver.ownInterceptors),
    (interceptor) => interceptor.build(),
    ({ type }) => `The interceptor ${type.name} could not be built.`,
  );
  const bindings = family.flatMap((engine) =>
    engine.registry.all().map((binding): Owned => [engine, binding]),
  );
  stage(
    'bad-interceptor',
    bindings,
    ([, binding]) => binding.recipe.prepare?.(binding),
    ([, binding]) => `${describeBinding(binding)}, could not be woven.`,
  );
  for (const engine of family) engine.state = 'running';

  const injected = dependenciesFirst(bindings.filter(([, { recipe }]) => recipe.injects));
  const instances = new Map(injected.map((owned) => [owned[1].recipe.injects as object, owned]));
  stage(
    'provision',
    instances,
    ([instance, [engine]]) => injectMembers(engine, instance),
    ([, [, binding]]) => `The members of ${describeBinding(binding)}, could not be injected.`,
  );
  stage(
    'provision',
    bindings.filter((owned) => isEagerIn(root.options.stage, owned)),
    build,
    ([, binding]) => `The eager singleton ${describeKey(binding)} could not be built.`,
  );
}
