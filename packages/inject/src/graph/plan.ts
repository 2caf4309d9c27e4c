import { isThenable } from '../../../common/dist/index.js';
import { isContextual, isCustomScope, PER_LOOKUP, Scopes, type Scope } from '../injection/scope.js';
import type { Dependency } from '../keys/dependency.js';
import { inner } from '../keys/maps.js';
import { lifetimeOf, type Binding } from './binding.js';
import type { Step } from './step.js';

/** The shortest-lived object that a value holds, directly or through unscoped objects, and the way to it. */
export interface Held {
  readonly scope: Scope;
  readonly step?: Step;
  readonly next?: Held;
}

/** How one request is answered. */
export interface Supply {
  readonly dependency: Dependency;
  /** One, unless the request is optional or multiple. None for a provider, which is a lookup of its own. */
  readonly plans: readonly Plan[];
  /** Set if a condition has looked at who asks, so that the answer holds only on this path. */
  readonly isContextual: boolean;
  readonly held: Held | undefined;
}

/** What a binding's value is built from, and what follows from that. It holds until a binding changes. */
export interface Plan {
  readonly binding: Binding;
  /** One for each of the recipe's points, or for the target of a bridge or alias. */
  readonly inputs: readonly (Supply | undefined)[];
  readonly height: number;
  readonly held: Held | undefined;
  readonly mayBeAsync: boolean;
  /** Set if every lookup gives the same value. */
  readonly isSingleton: boolean;
  /** Set if something in it is shared for the length of one lookup, which only inversify keeps track of. */
  readonly spansLookup: boolean;
  /** Set if inversify must make the value. Its inputs may be dynamic without that. */
  readonly isDynamic: boolean;
}

export function shorterLived(a: Held | undefined, b: Held | undefined): Held | undefined {
  return b && (!a || (b.scope.level ?? -1) > (a.scope.level ?? -1)) ? b : a;
}

export function heldBy(inputs: Plan['inputs']): Held | undefined {
  return inputs.reduce<Held | undefined>((held, input) => shorterLived(held, input?.held), undefined);
}

function hasHooks({ recipe }: Binding): boolean {
  return recipe.kind === 'class' && recipe.blueprint.hooks.postConstructMethodNames.size > 0;
}

function mayBeAsync(binding: Binding): boolean {
  const { recipe, environment } = binding;
  if (environment.settings.listeners.length > 0 || hasHooks(binding)) return true;
  return 'value' in recipe
    ? isThenable(recipe.value)
    : recipe.kind === 'factory' || recipe.kind === 'dynamic' || recipe.kind === 'attached';
}

function isDynamic(binding: Binding): boolean {
  const { recipe, scope, environment } = binding;
  if (recipe.kind === 'dynamic' || recipe.kind === 'alias') return true;
  return hasHooks(binding) || isCustomScope(scope) || environment.isExtended(binding);
}

function highest(most: number, { height }: Plan): number {
  return Math.max(most, height);
}

function highestInput(most: number, input: Supply | undefined): number {
  return input ? input.plans.reduce(highest, most) : most;
}

function needsInversify(input: Supply | undefined): boolean {
  return !!input && (input.isContextual || !!input.dependency.multiple || !!input.dependency.tags?.size);
}

export function planOf(binding: Binding, inputs: Plan['inputs']): Plan {
  const scope = lifetimeOf(binding);
  const isBridge = binding.recipe.kind === 'bridge';
  const isBelow = (fact: 'spansLookup' | 'mayBeAsync' | 'isSingleton'): boolean =>
    inputs.some((input) => input?.plans.some((plan) => plan[fact]));
  const spansLookup = binding.scope === PER_LOOKUP || (!isBridge && isBelow('spansLookup'));
  const ownHold = isContextual(scope) ? { scope } : undefined;
  return {
    binding,
    inputs,
    // A scope starts a lookup inside a lookup, which takes twice the stack.
    height: inputs.reduce(highestInput, 0) + (ownHold ? 2 : 1),
    held: scope === Scopes.NO_SCOPE ? heldBy(inputs) : ownHold,
    mayBeAsync: mayBeAsync(binding) || isBelow('mayBeAsync'),
    isSingleton: scope === Scopes.SINGLETON || (isBridge && isBelow('isSingleton')),
    spansLookup,
    isDynamic: spansLookup || isDynamic(binding) || inputs.some(needsInversify),
  };
}

/** Plans by their binding and the name that it was asked for, which a condition below may look at. */
export class Plans {
  readonly #byName = new Map<unknown, Map<Binding, Plan>>();

  get(binding: Binding, name: unknown): Plan | undefined {
    return this.#byName.get(name)?.get(binding);
  }

  add(plan: Plan, name: unknown): void {
    inner(this.#byName, name).set(plan.binding, plan);
  }

  /** `others` must not be used afterwards. */
  addAll(others: Plans): void {
    for (const [name, plans] of others.#byName) {
      if (this.#byName.has(name)) plans.forEach((plan) => this.add(plan, name));
      else this.#byName.set(name, plans);
    }
  }
}
