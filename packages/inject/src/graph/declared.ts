import { ProvisionException } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { isDecorated } from '../injection/blueprint.js';
import { annotatedScope, scopeAmong, scopeOfClass, Scopes, type Scope } from '../injection/scope.js';
import { describeKey, isClass, isPlain } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Declaration } from '../modules/declaration.js';
import { isExplicit, type Binding, type Environment, type Recipe } from './binding.js';
import {
  assistedRecipe,
  ClassRecipe,
  factoryRecipe,
  faultyRecipe,
  instanceRecipe,
  linkRecipe,
  ownRecipe,
} from './recipes.js';
import { Step } from './step.js';

/** `.in()` comes first, then the annotation of the method or of `type`. The container's default scope never applies. */
export function bindingOf(
  environment: Environment,
  declaration: Declaration,
  recipe: Recipe,
  type?: AbstractClass,
): Binding {
  const { id, name, source, marks } = declaration;
  const { scopes } = environment.settings;
  const isConstant = recipe.kind === 'instance' || recipe.kind === 'assisted';
  const scope: Scope = isConstant
    ? Scopes.SINGLETON
    : (declaration.scope ??
      scopeAmong(scopes, marks) ??
      (type && scopeOfClass(scopes, type)) ??
      Scopes.NO_SCOPE);
  return { id, name, recipe, scope, environment, origin: 'module', source, declaration };
}

const SEED = 'its seed';

/** Whether the binding has no value but what a request is seeded with. */
export function isSeedOnly({ recipe }: Binding): boolean {
  return recipe.kind === 'factory' && recipe.label === SEED;
}

function seedRecipe(declaration: Declaration): Recipe {
  const factory = (): never => {
    throw new ProvisionException(
      `Cannot supply ${describeKey(declaration)}: this request was not seeded with it. Pass it in the seeds, as in ` +
        'runInRequest(fn, [[key, value]]), or bind it to something.',
    );
  };
  return { kind: 'factory', label: SEED, points: [], factory };
}

function unboundRecipe(declaration: Declaration): Recipe {
  return faultyRecipe(
    `${describeKey(declaration)} is bound to nothing at ${describeSource(declaration.source)}.\n` +
      'Remedy: follow bind() with to(), toInstance(), toProvider() or toFactory().',
  );
}

/** The binding for what a chili-di module declared. */
export function declaredBinding(environment: Environment, declaration: Declaration): Binding {
  const { id, target, scope } = declaration;
  const { scopes, builtIns } = environment.settings;
  const bound = (recipe: Recipe, type?: AbstractClass): Binding =>
    bindingOf(environment, declaration, recipe, type);
  if (target?.kind === 'instance') return bound(instanceRecipe(target.value));
  if (target?.kind === 'assisted') return bound(assistedRecipe(target.value, scopes));
  if (target?.kind === 'factory') return bound(factoryRecipe(target));
  if (target?.kind === 'constructor')
    return bound(new ClassRecipe(target.value, target.points), target.value);

  const dependency = target?.kind === 'key' ? target.dependency : { id };
  const type =
    isClass(dependency.id) && isPlain(dependency) && !builtIns.has(dependency.id) ? dependency.id : undefined;
  const own = type && ownRecipe(type);
  if (!target && scope === Scopes.REQUEST) {
    // A class that the injector was never told how to build, such as a user record, can only be seeded.
    const isBuildable = own && (!own.problems?.length || isDecorated(type));
    if (!isBuildable) return bound(seedRecipe(declaration));
  }
  if (own && (own.kind === 'class' || type === id)) return bound(own, type);
  return bound(target ? linkRecipe(dependency) : unboundRecipe(declaration));
}

/**
 * `bind(A).to(B)` constructs B under A's own binding, unless B has a binding or a scope of its own that A must share.
 * That is known only when every module is in. This gives the link that must then replace the binding.
 */
export function linkInPlaceOf({ id, recipe, declaration, environment }: Binding): Binding | undefined {
  // A class bound to itself, under a name or not, is never a link: that is how one gets several of a class.
  if (declaration?.target?.kind !== 'key' || recipe.kind !== 'class' || recipe.type === id) return undefined;

  const request = new Step({ id: recipe.type });
  // The default of an optional binding may be the very class whose key leads here.
  const leadsHere = ({ recipe: other }: Binding): boolean =>
    other.kind === 'link' && other.points[0]?.dependency.id === id;
  if (environment.matching(request).some(leadsHere)) return undefined;

  const isBound = environment.lineage.some((each) => each.matching(request).some(isExplicit));
  const scope = annotatedScope(environment.settings.scopes, recipe.type) ?? Scopes.NO_SCOPE;
  const sharesScope = scope !== Scopes.NO_SCOPE && (declaration.scope ?? scope) === scope;
  return isBound || sharesScope
    ? bindingOf(environment, declaration, linkRecipe(request.dependency))
    : undefined;
}
