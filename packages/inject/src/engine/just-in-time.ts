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

/** The classes that `ancestor` would have to bind just in time for this one, or `undefined` if it cannot build it. */
function needsOf(asker: Engine, ancestor: Engine, type: AbstractClass): AbstractClass[] | undefined {
  // Bound higher up, the class would escape the interceptors, listeners or scopes of the injector that asks.
  const wouldEscape =
    asker.provisions.listeners.length > ancestor.provisions.listeners.length ||
    asker.annotatedScope(type) !== ancestor.annotatedScope(type) ||
    asker.weaver.addsTo(ancestor.weaver, type);
  const { points, problems = [] } = justInTimeRecipe(ancestor, type);
  if (wouldEscape || problems.length > 0) return undefined;

  const needs: AbstractClass[] = [];
  for (const point of points.filter((found) => found !== undefined)) {
    const step = new Step(innermost(point.dependency));
    if (ancestor.supplierOf(step)) continue;
    if (mayBindJustInTime(ancestor, step)) needs.push(step.dependency.id as AbstractClass);
    else if (!(step.dependency.optional || step.dependency.multiple) || asker.supplierOf(step))
      return undefined;
  }
  return needs;
}

/** Whether `ancestor` can build the class, and all that it needs, just as `asker` would. `verdicts` keeps the answers. */
export function canBuildFor(
  asker: Engine,
  ancestor: Engine,
  type: AbstractClass,
  verdicts: Map<AbstractClass, boolean>,
): boolean {
  /** Each class that is needed, and the class that needs it. */
  const needed = new Map<AbstractClass, AbstractClass | undefined>([[type, undefined]]);
  for (const each of needed.keys()) {
    const verdict = verdicts.get(each);
    const needs = verdict === undefined ? needsOf(asker, ancestor, each) : verdict && [];
    if (!needs) {
      for (let user: AbstractClass | undefined = each; user; user = needed.get(user))
        verdicts.set(user, false);
      return false;
    }
    for (const need of needs) if (!needed.has(need)) needed.set(need, each);
  }
  for (const each of needed.keys()) verdicts.set(each, true);
  return true;
}
