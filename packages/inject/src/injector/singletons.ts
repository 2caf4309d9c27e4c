import { isThenable } from '../../../common/dist/index.js';
import { resolverOf, type Resolver } from '../container/resolver.js';
import { describeThrown } from '../errors/exceptions.js';
import { isJustInTime, type Binding } from '../graph/binding.js';
import { withNeeds } from '../graph/edges.js';
import { Step } from '../graph/step.js';
import { Scopes } from '../injection/scope.js';
import { Stage } from './options.js';

function isEagerIn(stage: Stage | undefined, binding: Binding): boolean {
  if (binding.declaration?.isEager) return true;
  if (stage !== Stage.PRODUCTION || binding.scope !== Scopes.SINGLETON) return false;
  // One of inversify's contextual or multiple bindings cannot be asked for alone.
  const matching = binding.environment.matching(new Step({ id: binding.id, name: binding.name }));
  return matching.length === 1 && matching[0] === binding;
}

/** The singletons that creation builds in that stage. A child's include those that it had an ancestor bind. */
export function eagerSingletons({ table }: Resolver, stage: Stage | undefined): Binding[] {
  const own = table.family.flatMap((each) => each.bindings());
  const reached = table.lineage.length > 1 && stage === Stage.PRODUCTION ? withNeeds(own, true) : [];
  const implicit = reached.filter(isJustInTime);
  return [...new Set([...own, ...implicit])].filter((binding) => isEagerIn(stage, binding));
}

/** Returns a promise only if the singleton takes async work. */
export function buildSingleton(
  { id, name, environment }: Binding,
  isAsync: boolean,
): PromiseLike<unknown> | undefined {
  const resolver = resolverOf(environment);
  const value = resolver.start(resolver.require({ id, name, isLinkTarget: true }), isAsync);
  return isThenable(value) ? value : undefined;
}

export async function buildSingletons(root: Resolver, stage: Stage): Promise<void> {
  const outcomes = await Promise.allSettled(
    eagerSingletons(root, stage).map(async (binding) => buildSingleton(binding, true)),
  );
  const errors = outcomes.flatMap((outcome): unknown[] =>
    outcome.status === 'rejected' ? [outcome.reason] : [],
  );
  if (errors.length === 0) return;
  throw new AggregateError(
    errors,
    ['Some singletons could not be built:', ...errors.map(describeThrown)].join('\n  '),
  );
}
