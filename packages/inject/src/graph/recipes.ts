import { classOf, isObject } from '../../../common/dist/index.js';
import { blueprintOf, pointsOf, type Blueprint } from '../injection/blueprint.js';
import { ASSISTED } from '../injection/decorators.js';
import { membersOf } from '../injection/members.js';
import type { Points } from '../injection/points.js';
import { annotatedScope, type ScopeAnnotations } from '../injection/scope.js';
import { describeKey, labelOf, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Class } from '../keys/key.js';
import { defaultTarget, type FactoryTarget } from '../modules/target.js';
import type { Environment, Recipe } from './binding.js';

/** It reads the class when first needed, as inversify does, so a member may be decorated after `bind`. */
export class ClassRecipe {
  readonly kind = 'class';
  readonly type: Class<object>;
  readonly #given: Points | undefined;
  #facts: { blueprint: Blueprint; points: Points; problems: readonly string[] } | undefined;

  /** `given` replaces what the class says about its constructor. */
  constructor(type: AbstractClass, given?: Points) {
    this.type = type as Class<object>;
    this.#given = given;
  }

  get label(): string {
    return labelOf(this.type);
  }

  get blueprint(): Blueprint {
    return (this.#facts ??= this.#read()).blueprint;
  }

  get points(): Points {
    return (this.#facts ??= this.#read()).points;
  }

  get problems(): readonly string[] {
    return (this.#facts ??= this.#read()).problems;
  }

  #read(): Pick<this, 'blueprint' | 'points' | 'problems'> {
    const blueprint = blueprintOf(this.type, this.#given);
    const declared = pointsOf(blueprint);
    const points = declared.map((point) => (point?.dependency.id === ASSISTED ? undefined : point));
    if (points.every((point, at) => point === declared[at]))
      return { blueprint, points, problems: blueprint.problems };
    const problem =
      `${this.label} has assisted parameters, so only a factory can build it.\n` +
      `Remedy: bind a function type with toAssistedFactory(${this.label}), and inject that.`;
    return { blueprint, points, problems: [...blueprint.problems, problem] };
  }
}

export function assistedRecipe(type: Class<object>, scopes: ScopeAnnotations): Recipe {
  const blueprint = blueprintOf(type);
  const scope = annotatedScope(scopes, type);
  const scopeProblem =
    `${labelOf(type)} is in the ${scope?.name} scope, but its assisted factory makes a new one at each call.\n` +
    'Remedy: take the scope annotation off the class.';
  return {
    kind: 'assisted',
    label: `a factory of ${labelOf(type)}`,
    type,
    blueprint,
    // The factory looks them up at each call, as a provider would.
    points: pointsOf(blueprint)
      .filter((point) => point !== undefined)
      .filter(({ dependency }) => dependency.id !== ASSISTED)
      .map(({ dependency, place }) => ({ dependency: { id: dependency.id, provides: dependency }, place })),
    problems: scope ? [...blueprint.problems, scopeProblem] : blueprint.problems,
  };
}

function injectionOf(object: unknown, problems: string[]): Recipe['injects'] {
  const members = isObject(object) ? membersOf(classOf(object), problems) : [];
  if (members.length === 0) return undefined;
  return { object: object as object, points: members.flatMap((member) => member.points) };
}

export function factoryRecipe({ label, points, factory, provider, problems: known }: FactoryTarget): Recipe {
  const problems = [...known];
  return { kind: 'factory', label, points, factory, injects: injectionOf(provider, problems), problems };
}

export function instanceRecipe(value: unknown): Recipe {
  const problems: string[] = [];
  return {
    kind: 'instance',
    label: 'an instance',
    points: [],
    value,
    injects: injectionOf(value, problems),
    problems,
  };
}

/** Supplies whatever another key supplies. */
export function linkRecipe(dependency: Dependency): Recipe {
  const points = [{ dependency: { ...dependency, isLinkTarget: true }, place: 'its target' }];
  return { kind: 'link', label: describeKey(dependency), points, factory: (value) => value };
}

export function bridgeRecipe(environment: Environment, dependency: Dependency): Recipe {
  return { kind: 'bridge', points: [], environment, dependency };
}

/** For a binding that the check will refuse. */
export function faultyRecipe(problem: string): Recipe {
  return { kind: 'factory', points: [], factory: () => undefined, problems: [problem] };
}

/** How a class supplies itself when no module says: by `@ImplementedBy`, `@ProvidedBy` or its constructor. */
export function ownRecipe(type: AbstractClass): Recipe {
  try {
    const target = defaultTarget(type);
    if (!target) return new ClassRecipe(type);
    return target.kind === 'key' ? linkRecipe(target.dependency) : factoryRecipe(target);
  } catch (error) {
    return faultyRecipe(
      `The key in @ImplementedBy or @ProvidedBy on ${labelOf(type)} cannot be read: ${(error as Error).message}`,
    );
  }
}
