import { hasNativeCode } from '../../../common/dist/index.js';
import { isMarkedByOtherCopy, ownMarks, type Mark } from '../annotations/marks.js';
import { memberName, ordinal } from '../annotations/site.js';
import {
  isClass,
  labelOf,
  qualifierNames,
  toDependency,
  withName,
  type Dependency,
} from '../keys/dependency.js';
import { isConstantType } from '../keys/constants.js';
import type { AbstractClass, Key, Name } from '../keys/key.js';
import { Assisted, ASSISTED, Inject, Named } from './decorators.js';
import type { Element } from './class-metadata.js';
import { dependencyOf, isUnmanaged, readMetadata } from './inversify-metadata.js';

/** One place that receives a dependency. */
export interface Point {
  readonly dependency: Dependency;
  /** For error messages: "field Car.engine". */
  readonly place: string;
}

/** The arguments of one call; a gap is left to the parameter's default. */
export type Points = readonly (Point | undefined)[];

/** Everything that may say what a parameter or field needs, in order of precedence. */
interface Clues {
  readonly marks: readonly Mark[];
  readonly listed?: Key | undefined;
  readonly element: Element | undefined;
  readonly emitted: unknown;
}

export function valueOf<T>(marks: readonly Mark[], decorator: object): T | undefined {
  for (const mark of marks) if (mark.decorator === decorator) return mark.value as T;
  return undefined;
}

/** The name that `@Named` or a qualifier gives. */
export function nameAmong(marks: readonly Mark[]): Name | undefined {
  return (
    valueOf<Name>(marks, Named) ?? marks.map(({ decorator }) => qualifierNames.get(decorator)).find(Boolean)
  );
}

export function emittedType(kind: string, type: AbstractClass, member?: string | symbol): unknown {
  return member === undefined
    ? Reflect.getOwnMetadata(kind, type)
    : Reflect.getOwnMetadata(kind, type.prototype as object, member);
}

function dependencyFrom({ marks, listed, element, emitted }: Clues, place: string): Dependency | undefined {
  const key = valueOf<Key[]>(marks, Inject)?.[0] ?? listed;
  if (valueOf(marks, Assisted)) return { id: ASSISTED };
  const name = nameAmong(marks);
  // Compilers emit built-in classes for interfaces, unions and primitives; none of them is a service.
  const isConstant = name !== undefined && isConstantType(emitted);
  const inferred = isClass(emitted) && (isConstant || !hasNativeCode(emitted)) ? emitted : undefined;
  let dependency: Dependency | undefined;
  if (key !== undefined) {
    dependency = toDependency(key, `The key of ${place}`);
  } else if (element) {
    // @inject(undefined) is an import cycle, which the emitted type must not paper over.
    const id = 'value' in element ? element.value : inferred;
    dependency = id === undefined ? undefined : dependencyOf(element, id);
  } else {
    dependency = inferred && { id: inferred };
  }
  return dependency && name !== undefined ? withName(dependency, name) : dependency;
}

function pointFrom(
  clues: Clues,
  place: string,
  remedy: string | undefined,
  problems: string[],
): Point | undefined {
  if (isUnmanaged(clues.element)) return undefined;
  try {
    const dependency = dependencyFrom(clues, place);
    if (dependency) return { dependency, place };
    if (remedy !== undefined) {
      problems.push(
        `Nothing says what to inject into ${place}.\n` +
          `Remedy: ${remedy}\n` +
          'If a key or an emitted type is there already, an import cycle may have left it undefined.',
      );
    }
  } catch (error) {
    problems.push(`The key of ${place} cannot be read: ${(error as Error).message}`);
  }
  return undefined;
}

/** The points of the constructor or a method that `type` itself declares. Faults go to `problems`. */
export function parameterPoints(
  type: AbstractClass,
  member: string | symbol | undefined,
  listed: readonly Key[] | undefined,
  problems: string[],
): Points {
  const callee: unknown = member === undefined ? type : Reflect.get(type.prototype as object, member);
  const required = (callee as () => void).length;
  const marks = ownMarks(type, member).filter(({ site }) => site.kind === 'parameter');
  const elements = member === undefined ? (readMetadata(type)?.constructorArguments ?? []) : [];
  // An explicit list is the whole list: emitted types add nothing to it.
  const emitted = listed?.length ? [] : ((emittedType('design:paramtypes', type, member) ?? []) as unknown[]);
  const marked = marks.map(({ site }) => (site.index ?? 0) + 1);
  const count = Math.max(required, listed?.length ?? 0, elements.length, emitted.length, ...marked);

  const owner =
    member === undefined ? `${labelOf(type)}'s constructor` : `${labelOf(type)}.${memberName(member)}()`;
  const remedy = isMarkedByOtherCopy(type)
    ? 'its decorators are from another copy of chili-di. Find the copies with `npm ls chili-di`, and keep one.'
    : member === undefined
      ? `list the constructor's keys with @Inject(A, B) on ${labelOf(type)}, or give the parameter a default value.`
      : "list the method's keys in its decorator, or give the parameter a default value.";

  const points = Array.from({ length: count }, (_, index) => {
    const clues = {
      marks: marks.filter(({ site }) => site.index === index),
      listed: listed?.[index],
      element: elements[index],
      emitted: emitted[index],
    };
    const isRequired = index < required || clues.marks.length > 0 || clues.element !== undefined;
    return pointFrom(
      clues,
      `the ${ordinal(index)} parameter of ${owner}`,
      isRequired ? remedy : undefined,
      problems,
    );
  });
  while (points.length > 0 && !points.at(-1)) points.pop();
  return points;
}

/** The point of a field or setter that `type` itself declares. */
export function fieldPoint(
  type: AbstractClass,
  member: string | symbol,
  problems: string[],
): Point | undefined {
  const clues = {
    marks: ownMarks(type, member),
    element: readMetadata(type)?.properties.get(member),
    emitted: emittedType('design:type', type, member),
  };
  const place = `field ${labelOf(type)}.${memberName(member)}`;
  return pointFrom(clues, place, 'give its key, as in @Inject(TheKey).', problems);
}
