import { lifetimeOf, type Binding } from '../graph/binding.js';
import { edgesOf, needsOf, withNeeds } from '../graph/edges.js';
import { isContextual, Scopes } from '../injection/scope.js';
import type { Sources } from './tracer.js';

/** Whether its value is whatever the user's callback finds, by lookups that the graph does not show. */
export function isUnplanned({ recipe }: Binding): boolean {
  return recipe.kind === 'dynamic' && !recipe.isResolved;
}

function varyingAmong(suppliers: readonly Binding[], seen = new Set<Binding>()): Binding | undefined {
  const [supplier] = suppliers;
  if (!supplier || suppliers.length > 1 || seen.has(supplier)) return undefined;
  if (lifetimeOf(supplier) === Scopes.SINGLETON) return undefined;
  if (isContextual(supplier.scope)) return supplier;
  const isPassedOn = supplier.recipe.kind === 'link' || supplier.recipe.kind === 'alias';
  return isPassedOn ? varyingAmong(needsOf(supplier, false), seen.add(supplier)) : supplier;
}

function canLookUp({ recipe, origin }: Binding): boolean {
  const hasProvider = recipe.points.some((point) => point?.dependency.provides);
  return hasProvider || origin === 'built-in' || recipe.kind === 'dynamic' || recipe.kind === 'attached';
}

/** inversify calls `@postConstruct` after we have handed the object over. */
function mayLookUpUnwatched(binding: Binding): boolean {
  const { recipe } = binding;
  const hasHooks = recipe.kind === 'class' && recipe.blueprint.hooks.postConstructMethodNames.size > 0;
  return hasHooks && withNeeds([binding], false).some(canLookUp);
}

export function sourcesOf(binding: Binding): Sources {
  const suppliers = new Map(edgesOf(binding).map(({ point, suppliers }) => [point, suppliers]));
  return {
    varying: binding.recipe.points.map((point) => point && varyingAmong(suppliers.get(point) ?? [])),
    isOpaque: isUnplanned(binding) || binding.environment.isActivated(binding) || mayLookUpUnwatched(binding),
  };
}

/** The binding, and the unscoped ones whose values go into its own, at any depth. */
export function withFreshNeeds(start: Binding): Set<Binding> {
  const reached = new Set([start]);
  for (const binding of reached)
    for (const need of needsOf(binding, false)) if (lifetimeOf(need) === Scopes.NO_SCOPE) reached.add(need);
  return reached;
}
