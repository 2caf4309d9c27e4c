import type { BindInWhenOnFluentSyntax } from 'inversify';
import type { Engine } from '../engine/engine.js';
import type { Recipe } from '../engine/registry.js';
import { describeKey } from '../keys/dependency.js';
import { claim } from './disposal.js';
import { isThenable } from '../thenable.js';
import { isContextual, isCustomScope, Scopes, type Scope } from './scope.js';

/** A custom scope has charge of its values, so a request that links to one leaves it alone. */
function claimed(value: unknown): unknown {
  if (isThenable(value)) return Promise.resolve(value).then(claimed);
  claim(value);
  return value;
}

type Fluent = BindInWhenOnFluentSyntax<unknown>;

/**
 * The recipe, in a scope. inversify has singletons itself. For any other scope it gets two bindings, because it
 * resolves dependencies before it calls a recipe: a front that asks the scope, and under a secret name the real one.
 */
export function inScope(engine: Engine, recipe: Recipe, scope: Scope | undefined): Recipe {
  if (!scope) return recipe;
  return {
    ...recipe,
    scope,
    bindTo(syntax, binding) {
      if (!isContextual(scope)) {
        const fluent = recipe.bindTo(syntax, binding) as Fluent;
        if (scope === Scopes.NO_SCOPE) fluent.inTransientScope();
        else fluent.inSingletonScope();
        return fluent;
      }

      // Keeping the identifier keeps `whenParentIs` working, but a front that answers to every name would hide it.
      const answersAnyName = binding.isAutobound || (binding.source && !binding.declaration);
      const real = {
        id: answersAnyName ? Symbol(describeKey(binding)) : binding.id,
        name: Symbol('unscoped'),
      };
      const make = (): unknown => engine.resolver.resolve(real);
      const provider = isCustomScope(scope)
        ? scope.scope(describeKey(binding), { get: () => claimed(make()) })
        : { get: () => engine.requests.get(scope, binding, make) };
      const front = syntax.toDynamicValue(() => (binding.isRescoped ? make() : provider.get()));
      front.inTransientScope();
      (recipe.bindTo(engine.resolver.syntax(real.id), binding) as Fluent)
        .inTransientScope()
        .whenNamed(real.name);
      return front;
    },
  };
}
