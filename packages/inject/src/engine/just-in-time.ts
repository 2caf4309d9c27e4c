import { ownMarks } from '../annotations/marks.js';
import { Step } from '../graph/step.js';
import { isDecorated } from '../injection/blueprint.js';
import { ImplementedBy, ProvidedBy } from '../injection/decorators.js';
import { isBuiltIn, valueOf } from '../injection/points.js';
import { innermost, isClass, labelOf, toDependency } from '../keys/dependency.js';
import type { AbstractClass, Key } from '../keys/key.js';
import { providerTarget } from '../modules/declaration.js';
import { Scopes } from '../scopes/scope.js';
import { inScope } from '../scopes/scoped-recipe.js';
import type { Engine } from './engine.js';
import { classRecipe, factoryRecipe, linkRecipe } from './recipes.js';
import { isPlainRequest, type Recipe } from './registry.js';

/** How a class supplies itself when no module says: by `@ImplementedBy`, `@ProvidedBy` or its constructor. */
export function ownRecipe(engine: Engine, type: AbstractClass): Recipe {
  const marks = ownMarks(type);
  const [implementation, provider] = [valueOf<Key>(marks, ImplementedBy), valueOf<Key>(marks, ProvidedBy)];
  try {
    if (implementation !== undefined) return linkRecipe(engine, toDependency(implementation), false);
    if (provider !== undefined)
      return factoryRecipe(engine, providerTarget(toDependency(provider).id), false);
  } catch (error) {
    const problem = `The key in @ImplementedBy or @ProvidedBy on ${labelOf(type)} cannot be read: ${(error as Error).message}`;
    return { ...classRecipe(engine, type), points: [], problems: [problem] };
  }
  return classRecipe(engine, type);
}

export function justInTimeRecipe(engine: Engine, type: AbstractClass, isAutobound = false): Recipe {
  const value = engine.defaults.get(type);
  if (value)
    return { points: [], isBuiltIn: true, isSync: true, bindTo: (syntax) => syntax.toConstantValue(value) };
  const { defaultScope } = engine.options.container ?? {};
  const fallback = isAutobound && defaultScope === 'Singleton' ? Scopes.SINGLETON : Scopes.NO_SCOPE;
  const recipe = ownRecipe(engine, type);
  return inScope(
    engine,
    recipe,
    engine.annotatedScope(type) ?? (recipe.hasInversifyScope ? undefined : fallback),
  );
}

/** `autobind` is inversify's option, which overrules our rule. */
export function mayBindJustInTime(engine: Engine, step: Step, autobind?: boolean): boolean {
  const { id, optional, multiple, isLinkTarget } = step.dependency;
  if (!isClass(id) || !(autobind || isPlainRequest(step)) || isBuiltIn(id)) return false;
  if (engine.defaults.has(id)) return true;
  if (engine.hiddenKeys.has(id) || (engine.requiresExplicitBindings && !isLinkTarget)) return false;
  // `abstract` leaves no trace at run time. A bare class that is bound only under names is taken for abstract.
  const isConcrete =
    isDecorated(id) || engine.lineage.every(({ registry }) => registry.explicit(id).length === 0);
  return autobind ?? (!optional && !multiple && isConcrete);
}

/** Whether `ancestor` can build the class, and all that it needs, just as `asker` would. */
export function canBuildFor(asker: Engine, ancestor: Engine, type: AbstractClass): boolean {
  const needed = new Set([type]);
  for (const each of needed) {
    // Bound higher up, the class would escape the interceptors of the injector that asks.
    if (asker.weaver.addsTo(ancestor.weaver, each)) return false;
    const { points, problems = [] } = justInTimeRecipe(ancestor, each);
    if (problems.length > 0) return false;
    for (const point of points.filter((found) => found !== undefined)) {
      const step = new Step(innermost(point.dependency));
      if (ancestor.supplierOf(step)) continue;
      if (mayBindJustInTime(ancestor, step)) needed.add(step.dependency.id as AbstractClass);
      else if (!(step.dependency.optional || step.dependency.multiple) || asker.supplierOf(step))
        return false;
    }
  }
  return true;
}
