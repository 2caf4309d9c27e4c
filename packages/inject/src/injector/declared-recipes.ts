import { assistedRecipe } from '../engine/assisted.js';
import type { Engine } from '../engine/engine.js';
import { ownRecipe } from '../engine/just-in-time.js';
import { classRecipe, factoryRecipe, instanceRecipe, linkRecipe } from '../engine/recipes.js';
import type { Recipe } from '../engine/registry.js';
import { ProvisionException } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { isDecorated } from '../injection/blueprint.js';
import { describeKey, isClass, type Dependency } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Declaration } from '../modules/declaration.js';
import { Scopes } from '../scopes/scope.js';
import { inScope } from '../scopes/scoped-recipe.js';

/** `.in()` comes first, then the annotation of the method or class. The container's default scope never applies. */
export function withDeclaredScope(
  engine: Engine,
  declaration: Declaration,
  recipe: Recipe,
  type?: AbstractClass,
): Recipe {
  const scope =
    declaration.scope ?? engine.scopeAmong(declaration.marks) ?? (type && engine.annotatedScope(type));
  return inScope(engine, recipe, scope ?? (recipe.hasInversifyScope ? undefined : Scopes.NO_SCOPE));
}

function seedRecipe(declaration: Declaration): Recipe {
  const fail = (): never => {
    throw new ProvisionException(
      `Cannot supply ${describeKey(declaration)}: this request was not seeded with it. Pass it in the seeds, as in ` +
        'runInRequest(fn, [[key, value]]), or bind it to something.',
    );
  };
  return { label: 'its seed', points: [], bindTo: (syntax) => syntax.toDynamicValue(fail) };
}

function unboundRecipe(declaration: Declaration): Recipe {
  const problem =
    `${describeKey(declaration)} is bound to nothing at ${describeSource(declaration.source)}.\n` +
    'Remedy: follow bind() with to(), toInstance(), toProvider() or toFactory().';
  return { points: [], problems: [problem], bindTo: (syntax) => syntax.toDynamicValue(() => undefined) };
}

/** The recipe for what a chili-di module declared. */
export function declaredRecipe(engine: Engine, declaration: Declaration): Recipe {
  const { id, target, isIntercepted, scope } = declaration;
  const scoped = (recipe: Recipe, type?: AbstractClass): Recipe =>
    withDeclaredScope(engine, declaration, recipe, type);
  if (target?.kind === 'instance') return instanceRecipe(engine, target.value, isIntercepted);
  if (target?.kind === 'assisted') return assistedRecipe(engine, target.value);
  if (target?.kind === 'factory') return scoped(factoryRecipe(engine, target, isIntercepted));
  if (target?.kind === 'constructor')
    return scoped(classRecipe(engine, target.value, target.points), target.value);

  const dependency: Dependency = target?.kind === 'key' ? target.dependency : { id };
  const isPlain = dependency.name === undefined && !dependency.provides && !dependency.optional;
  const type =
    isClass(dependency.id) && isPlain && !engine.defaults.has(dependency.id) ? dependency.id : undefined;
  const own = type && ownRecipe(engine, type);
  // A class that the injector was never told how to build, such as a user record, can only be seeded.
  const isBuildable = own && (!own.problems?.length || isDecorated(type));
  if (!target && scope === Scopes.REQUEST && !isBuildable) return scoped(seedRecipe(declaration));
  if (own && (own.constructs || type === id)) return scoped(own, type);
  return target ? scoped(linkRecipe(engine, dependency, isIntercepted)) : unboundRecipe(declaration);
}
