import { classOf } from '../annotations/marks.js';
import { ConfigurationException, ProvisionException } from '../errors/exceptions.js';
import { blueprintOf } from '../injection/blueprint.js';
import { readMetadata, writeMetadata } from '../injection/inversify-metadata.js';
import { ASSISTED } from '../injection/decorators.js';
import { injectAll, membersOf } from '../injection/members.js';
import type { Points } from '../injection/points.js';
import type { Prototypes } from '../interception/weaver.js';
import { describeKey, labelOf, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Class } from '../keys/key.js';
import type { FactoryTarget } from '../modules/declaration.js';
import { withCleanUp } from '../scopes/clean-up.js';
import { claim, isThenable } from '../scopes/disposal.js';
import { Scopes } from '../scopes/scope.js';
import type { Engine } from './engine.js';
import { describeBinding, type Binding, type Recipe } from './registry.js';

/** inversify is asked for this, optionally, wherever we fill in the argument ourselves. */
const NOTHING: Dependency = { id: Symbol('nothing'), optional: true };

const culprits = new WeakMap<object, Binding>();
let builds = 0;

/** The binding whose constructor or factory threw this first. */
export function culpritOf(error: unknown): Binding | undefined {
  return culprits.get(error as object);
}

function blame(error: unknown, binding: Binding): never {
  if (typeof error === 'object' && error !== null && !culprits.has(error)) culprits.set(error, binding);
  throw error;
}

let defersErrors = false;

/**
 * For an async lookup. If a constructor threw at once, inversify would drop the promises of the dependencies beside it,
 * and nobody would handle their rejections. So within `lookUp` a throw becomes a rejection.
 */
export function withDeferredErrors<T>(lookUp: () => T): T {
  const before = defersErrors;
  return withCleanUp(
    () => ((defersErrors = true), lookUp()),
    () => (defersErrors = before),
  );
}

function requestsOf(points: Points): (Dependency | undefined)[] {
  return points.map((point) => (point?.dependency.provides ? NOTHING : point?.dependency));
}

/** Turns `make` into the function that inversify calls with the values of `points`. */
export function maker(
  engine: Engine,
  binding: Binding,
  make: (values: unknown[]) => unknown,
): (...values: unknown[]) => unknown {
  const providers = binding.recipe.points.flatMap((point, index) =>
    point?.dependency.provides ? [{ index, dependency: point.dependency }] : [],
  );
  let isSingleton: boolean | undefined;
  let isRunning = false;

  function run(values: unknown[]): unknown {
    for (const { index, dependency } of providers) values[index] = engine.providerFor(dependency);
    // The user's code may start lookups of its own, which are sync.
    const defers = defersErrors;
    defersErrors = false;
    try {
      const value = engine.provisions.announce(binding, make(values));
      if (isThenable(value)) binding.isAsync = true;
      binding.builtAt = ++builds;
      return value;
    } catch (error) {
      return defers ? new Promise(() => blame(error, binding)) : blame(error, binding);
    } finally {
      defersErrors = defers;
    }
  }

  // Not an arrow function: inversify calls a class's stand-in with `new`.
  return function (...values) {
    if (!(isSingleton ??= engine.scopeOf(binding) === Scopes.SINGLETON)) return run(values);
    if (isRunning) {
      throw new ProvisionException(
        `${describeBinding(binding)}, is a singleton and was asked for while it was being built. ` +
          "Call the provider's get() from a method, not from the constructor.",
      );
    }
    const value = withCleanUp(
      () => ((isRunning = true), run(values)),
      () => (isRunning = false),
    );
    if (isThenable(value)) return Promise.resolve(value).then((settled) => (claim(settled), settled));
    claim(value);
    return value;
  };
}

/**
 * inversify is given a stand-in for the class: a function that takes every dependency, those of fields and methods
 * too, and returns an instance of the woven subclass. So nothing is written to the user's class.
 */
export function classRecipe(engine: Engine, type: AbstractClass, given?: Points): Recipe {
  const { parameters, members, hooks, problems: unknownKeys } = blueprintOf(type, given);
  const declared = [...parameters, ...members.flatMap((member) => member.points)];
  const points = declared.map((point) => (point?.dependency.id === ASSISTED ? undefined : point));
  const assistedProblem =
    `${labelOf(type)} has assisted parameters, so only a factory can build it.\n` +
    `Remedy: bind a function type with toAssistedFactory(${labelOf(type)}), and inject that.`;
  const problems = points.some((point, at) => point !== declared[at])
    ? [...unknownKeys, assistedProblem]
    : unknownKeys;
  const inversifyScope = readMetadata(type)?.scope;
  let woven: Class<object> | undefined;
  const weave = ({ isContextBound }: Binding): Class<object> =>
    (woven ??= engine.weaver.subclass(type as Class<object>, isContextBound ? 'context' : 'nothing'));

  function construct(binding: Binding, values: unknown[]): object {
    if (problems.length > 0) {
      const faults = problems.map((message) => ({ kind: 'bad-injection' as const, message }));
      throw new ConfigurationException(labelOf(type), faults);
    }
    const Woven = weave(binding);
    if (members.length === 0) return new Woven(...(values as never[]));
    const instance = new Woven(...(values.slice(0, parameters.length) as never[]));
    injectAll(members, instance, values, parameters.length);
    return instance;
  }

  return {
    label: labelOf(type),
    constructs: type,
    points,
    problems,
    origin: 'constructor',
    weaves: type,
    destroyers: [...hooks.preDestroyMethodNames],
    hasInversifyScope: inversifyScope !== undefined,
    isSync: hooks.postConstructMethodNames.size === 0,
    prepare: weave,
    bindTo(syntax, binding) {
      const standIn = Object.defineProperty(
        maker(engine, binding, (values) => construct(binding, values)),
        'name',
        {
          value: type.name,
        },
      );
      writeMetadata(standIn, requestsOf(points), hooks, inversifyScope);
      return syntax.to(standIn as unknown as Class);
    },
  };
}

/** Weaves an object that we did not construct, or warns if that was probably meant. */
function adopter(engine: Engine, isIntercepted: boolean): (value: unknown, binding: Binding) => void {
  if (!isIntercepted) return (value) => engine.noteUnwoven(value);
  const prototypes: Prototypes = new WeakMap();
  return (value, { isContextBound }) =>
    engine.weaver.intercept(value as object, isContextBound ? 'context' : 'nothing', prototypes);
}

/** What a recipe says about an object of the user's whose `@Inject` members are due at creation. */
function membersPart(object: unknown): Pick<Recipe, 'injects' | 'laterPoints'> & { problems: string[] } {
  const problems: string[] = [];
  const members = typeof object === 'object' && object !== null ? membersOf(classOf(object), problems) : [];
  const injects = members.length > 0 ? (object as object) : undefined;
  return { injects, laterPoints: members.flatMap((member) => member.points), problems };
}

export function factoryRecipe(
  engine: Engine,
  target: Omit<FactoryTarget, 'kind' | 'identity'>,
  isIntercepted: boolean,
): Recipe {
  const { label, points, problems, factory } = target;
  const adopt = adopter(engine, isIntercepted);

  const members = membersPart(target.provider);

  return {
    ...members,
    label,
    points,
    problems: [...problems, ...members.problems],
    bindTo(syntax, binding) {
      function accept(value: unknown): unknown {
        if (value === undefined) {
          throw new ProvisionException(
            `${describeBinding(binding)}, gave undefined. Return a value, or null for "none".`,
          );
        }
        adopt(value, binding);
        return value;
      }
      const make = maker(engine, binding, (values) => {
        const value = factory(...values);
        if (!isThenable(value)) return accept(value);
        return Promise.resolve(value).then(accept, (error: unknown) => blame(error, binding));
      });
      const requests = requestsOf(points).map((request = NOTHING) => ({
        serviceIdentifier: request.id,
        name: request.name,
        optional: request.optional,
      }));
      return syntax.toResolvedValue(make, requests as never);
    },
  };
}

/** Supplies whatever another key supplies. */
export function linkRecipe(engine: Engine, dependency: Dependency, isIntercepted: boolean): Recipe {
  const points = [{ dependency: { ...dependency, isLinkTarget: true }, place: 'its target' }];
  const link = { label: describeKey(dependency), factory: (value: unknown) => value, points, problems: [] };
  return { ...factoryRecipe(engine, link, isIntercepted), origin: 'link', isSync: true };
}

export function instanceRecipe(engine: Engine, value: unknown, isIntercepted: boolean): Recipe {
  claim(value);
  return {
    ...membersPart(value),
    label: 'an instance',
    origin: 'instance',
    points: [],
    isSync: !isThenable(value),
    prepare: (binding) => adopter(engine, isIntercepted)(value, binding),
    bindTo(syntax, binding) {
      const fluent = syntax.toConstantValue(value);
      // inversify activates a constant once, when it is first asked for.
      if (engine.provisions.listeners.length > 0)
        fluent.onActivation(maker(engine, binding, ([, given]) => given));
      return fluent;
    },
  };
}

/** Supplies what another engine supplies: a child's view of its parent's key, or a private module's exposed one. */
export function bridgeRecipe(engine: Engine, dependency: Dependency): Recipe {
  const resolve = (): unknown => {
    engine.assertUsable(dependency);
    return engine.resolver.resolve(dependency);
  };
  return {
    points: [],
    isSync: true,
    bridge: { engine, dependency },
    bindTo(syntax) {
      const fluent = syntax.toDynamicValue(resolve);
      fluent.inTransientScope();
      return fluent;
    },
  };
}
