import { isFunction, textOf } from '../../../common/dist/index.js';
import { lineage, ownMarks } from '../annotations/marks.js';
import { isClass } from '../keys/dependency.js';
import type { AbstractClass, Class, Key } from '../keys/key.js';
import { Inject } from './decorators.js';
import { NO_HOOKS, type ClassMetadata, type Hooks } from './class-metadata.js';
import { inheritedFrom, readMetadata } from './inversify-metadata.js';
import { injectAll, membersOf, type Member } from './members.js';
import { emittedType, parameterPoints, valueOf, type Points } from './points.js';

/** How to build a class, merged from our decorators, inversify's and emitted types. */
export interface Blueprint {
  readonly parameters: Points;
  readonly members: readonly Member[];
  readonly hooks: Hooks;
  readonly problems: readonly string[];
}

/** Whether a decorator on the class or its constructor shows that it is meant for the injector. */
export function isDecorated(type: AbstractClass): boolean {
  return ownMarks(type).length > 0 || readMetadata(type) !== undefined;
}

/**
 * Whether the class has a constructor that does more than pass its arguments on. If it has no required parameter,
 * only its text tells, and its parent's keys would land in parameters that have defaults.
 */
function choosesSuperArguments(type: AbstractClass): boolean {
  const text = textOf(type);
  return /\bconstructor\s*\(/.test(text) && /\bsuper\s*\(/.test(text) && !/\bsuper\s*\(\s*\.\.\./.test(text);
}

/** Whether `new` might give a promise or the like: the class has `then`, or something that is no method of it returns. */
export function mayBuildThenable(type: AbstractClass): boolean {
  return (
    'then' in (type.prototype as object) ||
    lineage(type).some((each) => {
      const methods = Object.values(Object.getOwnPropertyDescriptors(each.prototype as object))
        .map(({ value }): unknown => value)
        .filter((value) => isFunction(value) && !isClass(value));
      const rest = methods.reduce<string>((text, method) => text.replace(textOf(method), ''), textOf(each));
      return /\b(return|then)\b|\[native code\]/.test(rest);
    })
  );
}

function declaresConstructor(type: AbstractClass): boolean {
  return (
    ownMarks(type).some(({ decorator, site }) => decorator === Inject || site.kind === 'parameter') ||
    (readMetadata(type)?.constructorArguments.length ?? 0) > 0 ||
    emittedType('design:paramtypes', type) !== undefined ||
    type.length > 0 ||
    choosesSuperArguments(type)
  );
}

function constructorPoints(type: AbstractClass, problems: string[]): Points {
  const places = ({ constructorArguments }: ClassMetadata): Set<number> =>
    new Set(constructorArguments.keys());
  const declarer = declaresConstructor(type) ? type : inheritedFrom(type, places).find(declaresConstructor);
  // An undecorated base such as EventEmitter is not ours to inject; its subclass calls it as it sees fit.
  if (!declarer || (declarer !== type && !isDecorated(declarer))) return [];
  const onClass = ownMarks(declarer).filter(({ site }) => site.kind === 'class');
  return parameterPoints(declarer, undefined, valueOf<Key[]>(onClass, Inject), problems);
}

export function hooksOf(type: AbstractClass): Hooks {
  if (!lineage(type).some(readMetadata)) return NO_HOOKS;
  const names = (kind: keyof Hooks): Set<string | symbol> => {
    const classes = inheritedFrom(type, ({ lifecycle }) => lifecycle[kind]).reverse();
    return new Set(classes.flatMap((current) => [...(readMetadata(current)?.lifecycle[kind] ?? [])]));
  };
  return {
    postConstructMethodNames: names('postConstructMethodNames'),
    preDestroyMethodNames: names('preDestroyMethodNames'),
  };
}

/** The constructor's points, then those of the members. */
export function pointsOf({ parameters, members }: Blueprint): Points {
  return members.length === 0 ? parameters : [...parameters, ...members.flatMap((member) => member.points)];
}

/** Constructs `type`, which may be a woven subclass, from the values of `pointsOf(blueprint)`. */
export function construct(
  { parameters, members }: Blueprint,
  type: Class<object>,
  values: unknown[],
): object {
  if (members.length === 0) return new type(...(values as never[]));
  const instance = new type(...(values.slice(0, parameters.length) as never[]));
  injectAll(members, instance, values, parameters.length);
  return instance;
}

/** `given` replaces what the class says about its constructor. */
export function blueprintOf(type: AbstractClass, given?: Points): Blueprint {
  const problems: string[] = [];
  return {
    parameters: given ?? constructorPoints(type, problems),
    members: membersOf(type, problems),
    hooks: hooksOf(type),
    problems,
  };
}
