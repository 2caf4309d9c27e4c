import type { Engine } from '../engine/engine.js';
import { explain } from '../engine/explain.js';
import { withDeferredErrors } from '../engine/maker.js';
import { describeThrown } from '../errors/exceptions.js';
import type { Owned } from '../graph/edges.js';
import { Step } from '../graph/step.js';
import { isThenable } from '../thenable.js';
import { Scopes } from '../scopes/scope.js';
import { Stage } from './options.js';

export function isEagerIn(stage: Stage | undefined, [engine, binding]: Owned): boolean {
  if (binding.declaration?.isEager) return true;
  const isLazy = binding.recipe.scope === Scopes.LAZY_SINGLETON;
  if (stage !== Stage.PRODUCTION || isLazy || engine.scopeOf(binding) !== Scopes.SINGLETON) return false;
  // One of inversify's contextual or multiple bindings cannot be asked for alone.
  const matching = engine.registry.matching(new Step({ id: binding.id, name: binding.name }));
  return matching.length === 1 && matching[0] === binding;
}

/** Returns a promise only if the singleton takes async work. */
export function buildSingleton([engine, { id, name }]: Owned): Promise<unknown> | undefined {
  const dependency = { id, name };
  const fail = (error: unknown): never => {
    engine.forgetRejections();
    throw explain(error, dependency);
  };
  engine.assertUsable(dependency);
  try {
    const value = engine.resolver.resolve(dependency);
    return isThenable(value) ? Promise.resolve(value).catch(fail) : undefined;
  } catch (error) {
    throw explain(error, dependency);
  }
}

export async function buildSingletons(root: Engine, stage: Stage): Promise<void> {
  const eager = root.family
    .flatMap((engine) => engine.registry.all().map((binding): Owned => [engine, binding]))
    .filter((owned) => isEagerIn(stage, owned));
  const outcomes = await Promise.allSettled(
    eager.map(async (owned) => withDeferredErrors(() => buildSingleton(owned))),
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
