import type { BindingScope } from 'inversify';
import { classOf } from '../annotations/marks.js';
import { ConfigurationException, ProvisionException } from '../errors/exceptions.js';
import { blueprintOf, scopeOf } from '../injection/blueprint.js';
import { writeMetadata } from '../injection/inversify-metadata.js';
import { injectAll, membersOf } from '../injection/members.js';
import type { Points } from '../injection/points.js';
import type { Prototypes, Weaver } from '../interception/weaver.js';
import { describeKey, labelOf, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Class } from '../keys/key.js';
import type { FactoryTarget } from '../modules/declaration.js';
import { describeBinding, type Binding, type Recipe } from './registry.js';

/** What recipes need from the injector they belong to. */
export interface Workshop {
  readonly weaver: Weaver;
  /** The value for a `providerOf` dependency. */
  providerFor(dependency: Dependency): unknown;
  isSingleton(binding: Binding): boolean;
  /** Warns, once per class, if `value` has annotations that do nothing because it is not woven. */
  noteUnwoven(value: unknown): void;
}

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

function requestsOf(points: Points): (Dependency | undefined)[] {
  return points.map((point) => (point?.dependency.provides ? NOTHING : point?.dependency));
}

/** Turns `make` into the function that inversify calls with the values of `points`. */
export function maker(
  workshop: Workshop,
  binding: Binding,
  make: (values: unknown[]) => unknown,
): (...values: unknown[]) => unknown {
  const providers = binding.recipe.points.flatMap((point, index) =>
    point?.dependency.provides ? [{ index, dependency: point.dependency }] : [],
  );
  let running = 0;

  // Not an arrow function: inversify calls a class's stand-in with `new`.
  return function (...values) {
    if (running > 0 && workshop.isSingleton(binding)) {
      throw new ProvisionException(
        `${describeBinding(binding)}, is a singleton and was asked for while it was being built. ` +
          "Call the provider's get() from a method, not from the constructor.",
      );
    }
    for (const { index, dependency } of providers) values[index] = workshop.providerFor(dependency);
    running++;
    try {
      const value = make(values);
      binding.builtAt = ++builds;
      return value;
    } catch (error) {
      return blame(error, binding);
    } finally {
      running--;
    }
  };
}

/**
 * inversify is given a stand-in for the class: a function that takes every dependency, those of fields and methods
 * too, and returns an instance of the woven subclass. So nothing is written to the user's class.
 */
export function classRecipe(workshop: Workshop, type: AbstractClass, scope?: BindingScope): Recipe {
  const { parameters, members, hooks, problems } = blueprintOf(type);
  const points = [...parameters, ...members.flatMap((member) => member.points)];
  let woven: Class<object> | undefined;
  const weave = (): Class<object> => (woven ??= workshop.weaver.subclass(type as Class<object>));

  function construct(values: unknown[]): object {
    if (problems.length > 0) {
      const faults = problems.map((message) => ({ kind: 'bad-injection' as const, message }));
      throw new ConfigurationException(labelOf(type), faults);
    }
    const Woven = weave();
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
    destroysItself: hooks.preDestroyMethodNames.size > 0,
    prepare: weave,
    bindTo(syntax, binding) {
      const standIn = Object.defineProperty(maker(workshop, binding, construct), 'name', {
        value: type.name,
      });
      writeMetadata(standIn, requestsOf(points), hooks, scopeOf(type) ?? scope);
      return syntax.to(standIn as unknown as Class);
    },
  };
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Weaves an object that we did not construct, or warns if that was probably meant. */
function adopter(workshop: Workshop, isIntercepted: boolean): (value: unknown) => void {
  if (!isIntercepted) return (value) => workshop.noteUnwoven(value);
  const prototypes: Prototypes = new WeakMap();
  return (value) => workshop.weaver.intercept(value as object, prototypes);
}

export function factoryRecipe(
  workshop: Workshop,
  target: Omit<FactoryTarget, 'kind' | 'identity'>,
  isIntercepted: boolean,
): Recipe {
  const { label, points, problems, factory } = target;
  const adopt = adopter(workshop, isIntercepted);

  return {
    label,
    points,
    problems,
    bindTo(syntax, binding) {
      function accept(value: unknown): unknown {
        if (value === undefined) {
          throw new ProvisionException(
            `${describeBinding(binding)}, gave undefined. Return a value, or null for "none".`,
          );
        }
        adopt(value);
        return value;
      }
      const make = maker(workshop, binding, (values) => {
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
export function linkRecipe(workshop: Workshop, dependency: Dependency, isIntercepted: boolean): Recipe {
  const points = [{ dependency, place: 'its target' }];
  const link = { label: describeKey(dependency), factory: (value: unknown) => value, points, problems: [] };
  return factoryRecipe(workshop, link, isIntercepted);
}

export function instanceRecipe(workshop: Workshop, value: unknown, isIntercepted: boolean): Recipe {
  const problems: string[] = [];
  const members = typeof value === 'object' && value !== null ? membersOf(classOf(value), problems) : [];
  return {
    label: 'an instance',
    points: [],
    laterPoints: members.length > 0 ? members.flatMap((member) => member.points) : undefined,
    problems,
    prepare: () => adopter(workshop, isIntercepted)(value),
    bindTo: (syntax) => syntax.toConstantValue(value),
  };
}
