import type { Point } from '../injection/points.js';
import { innermost } from '../keys/dependency.js';
import type { Binding, Environment } from './binding.js';
import { Step } from './step.js';

/** The bindings that answer a request, seen through any bridges. */
export function suppliersOf(environment: Environment, step: Step): Binding[] {
  return environment.matching(step).flatMap((binding) => {
    const { recipe, origin } = binding;
    if (recipe.kind === 'bridge') return suppliersOf(recipe.environment, new Step(recipe.dependency));
    return origin === 'parent container' ? [] : [binding];
  });
}

/** Each thing that a binding needs, and what supplies it. Unlike a plan, it follows providers and needs no lookup. */
export function edgesOf({
  id,
  name,
  recipe,
  environment,
}: Binding): { point: Point; suppliers: Binding[] }[] {
  const points =
    recipe.kind === 'alias'
      ? [{ dependency: { id: recipe.target, name }, place: 'its target' }]
      : [...recipe.points, ...(recipe.injects?.points ?? [])];
  const from = new Step({ id, name });
  return points
    .filter((point) => point !== undefined)
    .map((point) => ({
      point,
      suppliers: suppliersOf(environment, new Step(innermost(point.dependency), point.place, from)),
    }));
}

/** The bindings whose values go into this one's, and with `isLazyToo` those that its providers supply. */
export function needsOf(binding: Binding, isLazyToo: boolean): Binding[] {
  return edgesOf(binding).flatMap(({ point, suppliers }) =>
    isLazyToo || !point.dependency.provides ? suppliers : [],
  );
}

/** The starts and all that they need, each after what it needs, as far as cycles allow. */
export function withNeeds(starts: readonly Binding[], isLazyToo: boolean): Binding[] {
  const order: Binding[] = [];
  const seen = new Set<Binding>();
  const stack = starts.map((binding) => ({ binding, isExpanded: false })).reverse();
  for (let top; (top = stack.pop());) {
    const { binding, isExpanded } = top;
    if (isExpanded) order.push(binding);
    else if (!seen.has(binding)) {
      seen.add(binding);
      stack.push({ binding, isExpanded: true });
      for (const below of needsOf(binding, isLazyToo).reverse())
        stack.push({ binding: below, isExpanded: false });
    }
  }
  return order;
}

/**
 * The given bindings, each after those that it needs, and otherwise in the given order. What a provider supplies
 * counts as needed too, except where that would close a cycle.
 */
export function dependenciesFirst(bindings: readonly Binding[]): Binding[] {
  // The first pass respects every edge outside cycles. The second keeps that, and puts direct edges right inside them.
  const given = new Set(bindings);
  return withNeeds(withNeeds(bindings, true), false).filter((binding) => given.has(binding));
}
