// Which binding's scope decides when a key's value ends, and so when its `onClose` runs.
import type { Fault } from '../errors/exceptions.js';
import { isCustomScope, Scopes } from '../injection/scope.js';
import { describeBinding, lifetimeOf, type Binding } from './binding.js';
import { isSeedOnly } from './declared.js';
import { edgesOf } from './edges.js';

function targetOf(binding: Binding): Binding | undefined {
  if (binding.recipe.kind !== 'link' && binding.recipe.kind !== 'alias') return undefined;
  const [edge] = edgesOf(binding);
  return edge?.point.dependency.provides ? undefined : edge?.suppliers[0];
}

/** The last binding with a scope on the way through links, or this one if there is none. */
export function ownerOf(binding: Binding): Binding {
  const chain = new Set([binding]);
  for (const link of chain) chain.add(targetOf(link) ?? link);
  return [...chain].findLast((link) => lifetimeOf(link) !== Scopes.NO_SCOPE) ?? binding;
}

function whyNeverEnded(owner: Binding): string | undefined {
  if (lifetimeOf(owner) === Scopes.NO_SCOPE) {
    return (
      'it is unscoped, so each value belongs to whoever asked for it.\n' +
      'Remedy: give it a scope, such as .in(Scopes.SINGLETON) or .in(Scopes.REQUEST).'
    );
  }
  if (isCustomScope(owner.scope)) {
    return (
      `the injector is not told when the ${owner.scope.name} scope ends.\n` +
      'Remedy: have that scope close its values.'
    );
  }
  return isSeedOnly(owner)
    ? 'its value is a seed, which belongs to whoever opened the request.\nRemedy: close it there, or bind the key to a factory.'
    : undefined;
}

/** The lint for a binding with an `onClose` that could never run. */
export function idleOnClose(binding: Binding, owner: Binding): Fault | undefined {
  const why = whyNeverEnded(owner);
  if (why === undefined) return undefined;
  return {
    kind: 'bad-module',
    message: `The onClose of ${describeBinding(binding)}, will never run: ${why}`,
  };
}
