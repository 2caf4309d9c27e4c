import type { Engine } from '../engine/engine.js';
import type { Binding } from '../engine/registry.js';
import type { Point } from '../injection/points.js';
import { innermost } from '../keys/dependency.js';
import { Step } from './step.js';

export type Owned = readonly [Engine, Binding];

/** The bindings that answer a request, seen through any bridges. */
export function suppliersOf(engine: Engine, step: Step): Owned[] {
  return engine.registry.matching(step).flatMap((binding): Owned[] => {
    const bridge = binding?.recipe.bridge;
    if (bridge) return suppliersOf(bridge.engine, new Step(bridge.dependency));
    return binding ? [[engine, binding]] : [];
  });
}

/** Each thing that a binding needs, and what supplies it. */
export function edgesOf([engine, { id, name, recipe }]: Owned): { point: Point; suppliers: Owned[] }[] {
  const { points, laterPoints = [], alias } = recipe;
  const all =
    alias === undefined
      ? [...points, ...laterPoints]
      : [{ dependency: { id: alias, name }, place: 'its target' }];
  const from = new Step({ id, name });
  return all
    .filter((point) => point !== undefined)
    .map((point) => ({
      point,
      suppliers: suppliersOf(engine, new Step(innermost(point.dependency), point.place, from)),
    }));
}

/** The starts and all that they lead to, each after what it leads to, as far as cycles allow. */
function postOrder(starts: readonly Owned[], next: (owned: Owned) => Owned[]): Owned[] {
  const order: Owned[] = [];
  const seen = new Set<Binding>();
  const stack = starts.map((owned) => ({ owned, isExpanded: false })).reverse();
  for (let top; (top = stack.pop());) {
    const { owned, isExpanded } = top;
    if (isExpanded) order.push(owned);
    else if (!seen.has(owned[1])) {
      seen.add(owned[1]);
      stack.push({ owned, isExpanded: true });
      for (const below of next(owned).reverse()) stack.push({ owned: below, isExpanded: false });
    }
  }
  return order;
}

/**
 * The given bindings, each after those that it needs, and otherwise in the given order. What a provider supplies
 * counts as needed too, except where that would close a cycle.
 */
export function dependenciesFirst(bindings: readonly Owned[]): Owned[] {
  const needs = (isLazyToo: boolean) => (owned: Owned) =>
    edgesOf(owned).flatMap(({ point, suppliers }) =>
      isLazyToo || !point.dependency.provides ? suppliers : [],
    );
  // The first pass respects every edge outside cycles. The second keeps that, and puts direct edges right inside them.
  const given = new Set(bindings.map(([, binding]) => binding));
  return postOrder(postOrder(bindings, needs(true)), needs(false)).filter(([, binding]) =>
    given.has(binding),
  );
}
