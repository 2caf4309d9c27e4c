// How each binding is given to inversify, which needs it for whatever is dynamic and for the plain containers below.
import type { BindInWhenOnFluentSyntax, BindToFluentSyntax } from 'inversify';
import { activity, noteTake } from '../../../common/dist/index.js';
import { lifetimeOf, type Binding, type Construction } from '../graph/binding.js';
import { NO_HOOKS, type Element } from '../injection/class-metadata.js';
import { elementOf } from '../injection/inversify-metadata.js';
import type { Points } from '../injection/points.js';
import { isContextual, isCustomScope, PER_LOOKUP, Scopes } from '../injection/scope.js';
import { describeKey, type Dependency } from '../keys/dependency.js';
import type { Class } from '../keys/key.js';
import { claim, claimWhenMade } from '../scopes/disposal.js';
import { conditionLints, secretNameFor } from './conditions.js';
import { writeMetadata } from './internals.js';
import type { Runtime } from './runtime.js';

type Syntax = BindToFluentSyntax<unknown>;
export type Fluent = BindInWhenOnFluentSyntax<unknown>;
type Make = (...values: unknown[]) => unknown;

/** inversify is asked for this, optionally, wherever we fill in the argument ourselves. */
const NOTHING: Dependency = { id: Symbol('nothing'), optional: true };
const NO_PROPERTIES = new Map<string, Element>();

function requestsOf(points: Points): (Dependency | undefined)[] {
  return points.map((point) => (point?.dependency.provides ? NOTHING : point?.dependency));
}

/** What inversify calls with the values of the binding's dependencies. */
export function callbackFor(runtime: Runtime, binding: Binding): Make {
  return runtime.gateway.callback((values, isAsync) => {
    for (const [at, point] of binding.recipe.points.entries())
      if (point?.dependency.provides) values[at] = runtime.providerFor(point.dependency);
    return runtime.producerOf(binding).make(values, isAsync);
  });
}

/**
 * inversify is given a stand-in for a class: a function of the same name that takes every dependency, those of fields
 * and methods too, and returns an instance of the woven subclass. So nothing is written to the user's class.
 */
function bindStandIn(syntax: Syntax, recipe: Construction, make: Make, onPlan: () => void): Fluent {
  const { name } = recipe.type;
  const { [name]: StandIn } = {
    [name]: function (...values: unknown[]): unknown {
      return make(...values);
    },
  };
  const metadata = new StandInMetadata(onPlan);
  writeMetadata(StandIn as object, metadata);
  const fluent = syntax.to(StandIn as unknown as Class);
  metadata.recipe = recipe;
  return fluent;
}

/** It is empty while the stand-in is being bound, so that the class is not read before it is first needed. */
class StandInMetadata {
  recipe: Construction | undefined;
  readonly properties = NO_PROPERTIES;
  readonly scope = undefined;
  #arguments: Element[] | undefined;

  constructor(private readonly onPlan: () => void) {}

  /** inversify reads this when it plans, which is all that we hear of a plain child's lookup before it builds. */
  get constructorArguments(): Element[] {
    if (!this.recipe) return [];
    this.onPlan();
    return (this.#arguments ??= requestsOf(this.recipe.points).map(elementOf));
  }

  get lifecycle(): typeof NO_HOOKS {
    return this.recipe?.blueprint.hooks ?? NO_HOOKS;
  }
}

function bindUnscoped(runtime: Runtime, binding: Binding, syntax: Syntax): Fluent {
  const { recipe } = binding;
  if (recipe.kind === 'class')
    return bindStandIn(syntax, recipe, callbackFor(runtime, binding), () =>
      runtime.producerOf(binding).traceNeeds(),
    );
  if (recipe.kind === 'bridge') {
    const other = runtime.runtimeOf(recipe.environment);
    const cross = (_: unknown, isAsync: boolean): unknown => {
      other.assertUsable(recipe.dependency);
      return other.gateway.resolve(recipe.dependency, isAsync);
    };
    return syntax.toDynamicValue(runtime.gateway.callback(cross));
  }
  const requests = requestsOf(recipe.points).map(({ id, name, optional } = NOTHING) => ({
    serviceIdentifier: id,
    name,
    optional,
  }));
  // Its types cannot follow a list made at run time.
  return syntax.toResolvedValue(callbackFor(runtime, binding), requests as never);
}

function bindConstant(runtime: Runtime, binding: Binding, syntax: Syntax): Fluent {
  const { recipe, environment } = binding;
  const { constant } = runtime.producerOf(binding);
  claim(constant);
  const fluent = syntax.toConstantValue(constant);
  // inversify activates a constant once, when it is first asked for.
  if (recipe.kind === 'instance' && environment.settings.listeners.length > 0)
    fluent.onActivation(callbackFor(runtime, binding));
  return fluent as Fluent;
}

/**
 * inversify resolves dependencies before it calls us, so a scope that it does not have takes two bindings: a front
 * that asks the scope, and under a secret name the real one.
 */
function bindFront(runtime: Runtime, binding: Binding, syntax: Syntax): Fluent {
  const { gateway, table, requests } = runtime;
  const { scope, origin } = binding;
  // Under the same identifier, a front that answers to every name would hide the real one.
  const answersAnyName = origin === 'autobind' || origin === 'inversify';
  const real = {
    id: answersAnyName ? Symbol(describeKey(binding)) : binding.id,
    name: secretNameFor(binding),
  };
  const build = (isAsync: boolean): unknown => {
    const lints = conditionLints(binding, table.version);
    if (lints.length > 0) runtime.lint(describeKey(binding), lints);
    return gateway.resolve(real, isAsync);
  };
  // A custom scope has charge of its values, so a request that links to one leaves it alone.
  const custom =
    isCustomScope(scope) && scope.scope(describeKey(binding), { get: () => claimWhenMade(build(false)) });
  if (custom) activity.hasCustomScopes = true;
  const front = syntax.toDynamicValue(
    gateway.callback((_, isAsync) => {
      const make = (): unknown => build(isAsync);
      // inversify's syntax may have given it another scope since.
      if (binding.scope !== scope) return make();
      if (!custom) return requests.get(binding, make);
      noteTake(scope, undefined);
      return custom.get();
    }),
  );
  table.add(null, () =>
    bindUnscoped(runtime, binding, gateway.syntax(real.id)).inTransientScope().whenNamed(real.name),
  );
  return front;
}

/** Gives the binding's recipe and scope to inversify. */
export function bindTo(runtime: Runtime, binding: Binding, syntax: Syntax): Fluent {
  const { recipe, scope } = binding;
  if ('value' in recipe || recipe.kind === 'assisted') return bindConstant(runtime, binding, syntax);
  const fluent = (isContextual(scope) ? bindFront : bindUnscoped)(runtime, binding, syntax);
  if (lifetimeOf(binding) === Scopes.SINGLETON) fluent.inSingletonScope();
  else if (scope === PER_LOOKUP) fluent.inRequestScope();
  else fluent.inTransientScope();
  return fluent;
}

/** Adds a binding that a chili-di module declared, or that was made for a lookup. */
export function register(runtime: Runtime, binding: Binding): void {
  const { table, gateway } = runtime;
  const fluent = table.add(binding, () => bindTo(runtime, binding, gateway.syntax(binding.id)));
  if (binding.origin !== 'module') fluent.when((request) => table.answers(binding, request));
  else if (binding.name === undefined) fluent.whenDefault();
  else fluent.whenNamed(binding.name);
}
