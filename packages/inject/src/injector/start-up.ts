import type { Producer } from '../container/producer.js';
import { resolverOf, type Resolver } from '../container/resolver.js';
import {
  CreationException,
  describeThrown,
  LintException,
  ProvisionException,
  type Fault,
} from '../errors/exceptions.js';
import { describeBinding, type Binding } from '../graph/binding.js';
import { dependenciesFirst } from '../graph/edges.js';
import { describeKey } from '../keys/dependency.js';
import { injectMembers } from './inject-members.js';
import type { Stage } from './options.js';
import { buildSingleton, eagerSingletons } from './singletons.js';

/** Runs `work` on every item, and throws for all that failed. */
function step<T>(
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
      if (error instanceof LintException) faults.push(...error.faults);
      else faults.push({ kind, message, cause: isWrapped ? (error.cause ?? error) : error });
    }
  }
  if (faults.length > 0) throw new CreationException(faults);
}

function weaveAll(bindings: readonly Binding[], weave: (producer: Producer) => void): void {
  step(
    'bad-interceptor',
    bindings,
    (binding) => weave(resolverOf(binding.environment).producerOf(binding)),
    (binding) => `${describeBinding(binding)}, could not be woven.`,
  );
}

/** An async singleton is only started. If it fails, that is a warning, and its next lookup tries again. */
function build(binding: Binding): void {
  buildSingleton(binding, false)?.then(undefined, (error: Error) =>
    resolverOf(binding.environment).warn(error.message),
  );
}

/** Runs the user's code, now that the graph is known to be sound. */
export function startUp(root: Resolver, lints: readonly Fault[], stage: Stage | undefined): void {
  const { family } = root.table;
  step(
    'bad-interceptor',
    family.flatMap(({ settings }) => settings.weaver.ownInterceptors),
    (interceptor) => interceptor.build(),
    ({ type }) => `The interceptor ${type.name} could not be built.`,
  );
  const bindings = family.flatMap((table) => table.bindings());
  weaveAll(bindings, (producer) => producer.prepare());
  for (const table of family) resolverOf(table).enter('running');

  const injected = dependenciesFirst(bindings.filter(({ recipe }) => recipe.injects));
  step(
    'provision',
    new Map(injected.map((binding) => [binding.recipe.injects?.object as object, binding])),
    ([object, { environment }]) => injectMembers(resolverOf(environment), object),
    ([, binding]) => `The members of ${describeBinding(binding)}, could not be injected.`,
  );
  root.warnOf(lints);
  step(
    'provision',
    eagerSingletons(root, stage),
    build,
    (binding) => `The eager singleton ${describeKey(binding)} could not be built.`,
  );
}

/** For `Stage.TOOL`: finds what it can of the faults of weaving, and builds nothing. */
export function rehearse(root: Resolver, lints: readonly Fault[]): void {
  const { family } = root.table;
  for (const table of family) resolverOf(table).enter('checked only');
  root.warnOf(lints);
  weaveAll(
    family.flatMap((table) => table.bindings()),
    (producer) => producer.rehearse(),
  );
}
