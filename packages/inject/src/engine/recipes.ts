import { classOf, lineage } from '../annotations/marks.js';
import { ConfigurationException, ProvisionException } from '../errors/exceptions.js';
import { blueprintOf } from '../injection/blueprint.js';
import { readMetadata, writeMetadata } from '../injection/inversify-metadata.js';
import { ASSISTED } from '../injection/decorators.js';
import { injectAll, membersOf } from '../injection/members.js';
import type { Points } from '../injection/points.js';
import type { Variance } from '../interception/method.js';
import type { Prototypes } from '../interception/weaver.js';
import { describeKey, labelOf, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Class } from '../keys/key.js';
import type { FactoryTarget } from '../modules/declaration.js';
import { claim } from '../scopes/disposal.js';
import { isThenable } from '../thenable.js';
import { Scopes } from '../scopes/scope.js';
import type { Engine } from './engine.js';
import { blame, maker, withShortCut } from './maker.js';
import { describeBinding, varianceOf, type Binding, type Recipe } from './registry.js';

/** inversify is asked for this, optionally, wherever we fill in the argument ourselves. */
const NOTHING: Dependency = { id: Symbol('nothing'), optional: true };

function requestsOf(points: Points): (Dependency | undefined)[] {
  return points.map((point) => (point?.dependency.provides ? NOTHING : point?.dependency));
}

/** The same, in the form that `toResolvedValue` takes. Its types cannot follow a list made at run time. */
function resolvedRequestsOf(points: Points): never {
  return requestsOf(points).map(({ id, name, optional } = NOTHING) => ({
    serviceIdentifier: id,
    name,
    optional,
  })) as never;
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
  // A later binding can make instances differ that were alike, and then they need another subclass.
  const woven: Partial<Record<Variance, Class<object>>> = {};
  const weave = (binding: Binding): Class<object> =>
    (woven[varianceOf(binding)] ??= engine.weaver.subclass(type as Class<object>, varianceOf(binding)));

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
      const isPlain = (): boolean =>
        members.length === 0 &&
        !binding.isAsync &&
        engine.provisions.listeners.length === 0 &&
        !points.some((point) => point?.dependency.provides) &&
        engine.scopeOf(binding) !== Scopes.SINGLETON;
      const make = withShortCut(
        binding,
        maker(engine, binding, (values) => construct(binding, values)),
        () => (isPlain() ? weave(binding) : undefined),
      );
      if (!lineage(type).some(readMetadata)) return syntax.toResolvedValue(make, resolvedRequestsOf(points));

      // inversify's hooks, tags and lazy keys need a class binding, which is slower: it calls this with `new`.
      function StandIn(...values: unknown[]): unknown {
        return make(...values);
      }
      Object.defineProperty(StandIn, 'name', { value: type.name });
      writeMetadata(StandIn, requestsOf(points), hooks, inversifyScope);
      return syntax.to(StandIn as unknown as Class);
    },
  };
}

/** Weaves an object that we did not construct, or warns if that was probably meant. */
function adopter(engine: Engine, isIntercepted: boolean): (value: unknown, binding: Binding) => void {
  if (!isIntercepted) return (value) => engine.noteUnwoven(value);
  const prototypes: Partial<Record<Variance, Prototypes>> = {};
  return (value, binding) => {
    const variance = varianceOf(binding);
    engine.weaver.intercept(value as object, variance, (prototypes[variance] ??= new WeakMap()));
  };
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
      return syntax.toResolvedValue(make, resolvedRequestsOf(points));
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
