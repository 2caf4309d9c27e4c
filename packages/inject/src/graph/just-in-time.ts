import { hasNativeCode } from '../../../common/dist/index.js';
import { inner } from '../keys/maps.js';
import { isDecorated } from '../injection/blueprint.js';
import { annotatedScope, scopeOfClass, Scopes } from '../injection/scope.js';
import { innermost, isClass, isLenient } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { isPlainRequest, nearestBindings, type Attached, type Binding, type Environment } from './binding.js';
import { bridgeRecipe, ownRecipe } from './recipes.js';
import { Step } from './step.js';

/** `autobind` is inversify's option, which overrules our rule. */
export function mayBindJustInTime(environment: Environment, step: Step, autobind?: boolean): boolean {
  const { id, isLinkTarget } = step.dependency;
  const { builtIns, requiresExplicitBindings } = environment.settings;
  if (!isClass(id) || !(autobind || isPlainRequest(step)) || hasNativeCode(id)) return false;
  if (builtIns.has(id)) return true;
  if (environment.hides(id) || (requiresExplicitBindings && !isLinkTarget)) return false;
  // `abstract` leaves no trace at run time. A bare class that is bound only under names is taken for abstract.
  const isConcrete = isDecorated(id) || environment.lineage.every((each) => each.explicit(id).length === 0);
  return autobind ?? (!isLenient(step.dependency) && isConcrete);
}

/** The binding of a class to itself, or to what its annotations say. */
export function justInTimeBinding(
  environment: Environment,
  id: AbstractClass,
  name: Binding['name'],
  autobind?: boolean,
): Binding {
  const { builtIns, scopes, defaultScope } = environment.settings;
  if (builtIns.has(id)) {
    const recipe = { kind: 'constant', points: [], value: builtIns.get(id) } as const;
    return { id, name, recipe, scope: Scopes.SINGLETON, environment, origin: 'built-in' };
  }
  const scope = scopeOfClass(scopes, id) ?? (autobind ? defaultScope : Scopes.NO_SCOPE);
  return {
    id,
    name,
    recipe: ownRecipe(id),
    scope,
    environment,
    origin: autobind ? 'autobind' : 'just in time',
  };
}

function attachedBinding(environment: Environment, step: Step): Binding {
  const { id, name } = step.dependency;
  const attached = environment.attachedFor(step) as Attached;
  const fetch = (isAsync: boolean): unknown =>
    (environment.attachedFor(new Step({ id, name })) ?? attached).get(id, name, isAsync);
  const recipe = { kind: 'attached', label: 'an attached container', points: [], fetch } as const;
  return { id, name, recipe, scope: Scopes.NO_SCOPE, environment, origin: 'attached' };
}

/**
 * Whether `asker` must use an ancestor's binding. One that was made just in time counts only if it keeps objects that
 * both should share, or else what a child gets would depend on who had asked first.
 */
function binds(asker: Environment, { id, origin, scope }: Binding): boolean {
  if (origin !== 'just in time') return true;
  return scope !== Scopes.NO_SCOPE && scope === scopeOfClass(asker.settings.scopes, id as AbstractClass);
}

/** The classes that `ancestor` would have to bind just in time for this one, or `undefined` if it cannot build it. */
function classesNeeded(
  asker: Environment,
  ancestor: Environment,
  type: AbstractClass,
): AbstractClass[] | undefined {
  const [near, far] = [asker.settings, ancestor.settings];
  // Bound higher up, the class would escape the interceptors, listeners or scopes of the injector that asks.
  const wouldEscape =
    near.listeners.length > far.listeners.length ||
    annotatedScope(near.scopes, type) !== annotatedScope(far.scopes, type) ||
    near.weaver.addsTo(far.weaver, type);
  const { points, problems = [] } = justInTimeBinding(ancestor, type, undefined).recipe;
  if (wouldEscape || problems.length > 0) return undefined;

  const needs: AbstractClass[] = [];
  for (const point of points.filter((found) => found !== undefined)) {
    const step = new Step(innermost(point.dependency));
    if (nearestBindings(ancestor, step).some((binding) => binds(asker, binding))) continue;
    if (ancestor.attachedFor(step)) continue;
    if (asker.attachedFor(step)) return undefined;
    if (mayBindJustInTime(ancestor, step)) needs.push(step.dependency.id as AbstractClass);
    else if (!isLenient(step.dependency) || nearestBindings(asker, step).length > 0) return undefined;
  }
  return needs;
}

/** The bindings that one check finds missing and may make. They are added only if the check finds no fault. */
export class ImplicitBindings {
  readonly all: Binding[] = [];
  /** By environment, identifier and name. */
  readonly #made = new Map<Environment, Map<unknown, Map<unknown, Binding>>>();
  /** The answers of `#canBuildFor`. */
  readonly #buildable = new Map<Environment, Map<Environment, Map<AbstractClass, boolean>>>();

  /** For a request that nothing answers: a bridge to the ancestor that has the key or can build it, or else the class. */
  for(environment: Environment, step: Step, autobind: boolean | undefined): Binding | undefined {
    const { id, isLinkTarget } = step.dependency;
    const [, ...ancestors] = environment.lineage;
    const isBuiltIn = environment.settings.builtIns.has(id);
    // What inversify's `autobind` makes answers to every name.
    const name = autobind && ancestors.length === 0 && !isBuiltIn ? undefined : step.dependency.name;
    const made = (owner: Environment): Binding | undefined => this.#made.get(owner)?.get(id)?.get(name);

    const [inherited] = ancestors[0] ? nearestBindings(ancestors[0], step) : [];
    // Each injector supplies its own built-ins, unless a module binds one.
    let supplier =
      inherited?.origin !== 'built-in' && inherited && binds(environment, inherited)
        ? inherited.environment
        : undefined;
    const isOutside =
      !isBuiltIn && (!supplier || inherited?.origin === 'attached') && environment.attachedFor(step);
    if (isOutside) return this.#add(attachedBinding(environment, step));
    if (!supplier && inherited?.origin !== 'just in time' && !mayBindJustInTime(environment, step, autobind))
      return undefined;
    if (made(environment)) return made(environment);
    if (!isBuiltIn) {
      const canBuild = (ancestor: Environment): boolean =>
        (ancestor === inherited?.environment || mayBindJustInTime(ancestor, step, autobind)) &&
        this.#canBuildFor(environment, ancestor, id as AbstractClass);
      const isMade = (binding?: Binding): boolean =>
        !!binding && binding.origin !== 'import' && binds(environment, binding);
      supplier ??= ancestors.find((ancestor) => isMade(made(ancestor))) ?? ancestors.findLast(canBuild);
    }

    const recipe = supplier && bridgeRecipe(supplier, { id, name, isLinkTarget });
    const binding: Binding = recipe
      ? { id, name, recipe, scope: Scopes.NO_SCOPE, environment, origin: 'import' }
      : justInTimeBinding(environment, id as AbstractClass, name, autobind);
    return this.#add(binding);
  }

  #add(binding: Binding): Binding {
    const byName = inner(inner(this.#made, binding.environment), binding.id);
    const known = byName.get(binding.name);
    if (known) return known;
    byName.set(binding.name, binding);
    this.all.push(binding);
    return binding;
  }

  /** Whether `ancestor` can build the class, and all that it needs, just as `asker` would. */
  #canBuildFor(asker: Environment, ancestor: Environment, type: AbstractClass): boolean {
    const answers = inner(inner(this.#buildable, asker), ancestor);
    /** Each class that is needed, and the class that needs it. */
    const needed = new Map<AbstractClass, AbstractClass | undefined>([[type, undefined]]);
    for (const each of needed.keys()) {
      const answer = answers.get(each);
      const needs = answer === undefined ? classesNeeded(asker, ancestor, each) : answer && [];
      if (!needs) {
        for (let user: AbstractClass | undefined = each; user; user = needed.get(user))
          answers.set(user, false);
        return false;
      }
      for (const need of needs) if (!needed.has(need)) needed.set(need, each);
    }
    for (const each of needed.keys()) answers.set(each, true);
    return true;
  }
}
