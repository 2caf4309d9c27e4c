import { lineage, ownMarks } from '../annotations/marks.js';
import type { AbstractClass, Key } from '../keys/key.js';
import { Inject } from './decorators.js';
import { readMetadata, type Hooks } from './inversify-metadata.js';
import { membersOf, type Member } from './members.js';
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
  const text = Function.prototype.toString.call(type);
  return /\bconstructor\s*\(/.test(text) && /\bsuper\s*\(/.test(text) && !/\bsuper\s*\(\s*\.\.\./.test(text);
}

function declaresConstructor(type: AbstractClass): boolean {
  return (
    type.length > 0 ||
    choosesSuperArguments(type) ||
    ownMarks(type).some(({ decorator, site }) => decorator === Inject || site.kind === 'parameter') ||
    (readMetadata(type)?.constructorArguments.length ?? 0) > 0 ||
    emittedType('design:paramtypes', type) !== undefined
  );
}

function constructorPoints(type: AbstractClass, problems: string[]): Points {
  const declarer = lineage(type).find(declaresConstructor);
  // An undecorated base such as EventEmitter is not ours to inject; its subclass calls it as it sees fit.
  if (!declarer || (declarer !== type && !isDecorated(declarer))) return [];
  const onClass = ownMarks(declarer).filter(({ site }) => site.kind === 'class');
  return parameterPoints(declarer, undefined, valueOf<Key[]>(onClass, Inject), problems);
}

export function hooksOf(type: AbstractClass): Hooks {
  const declared = lineage(type)
    .reverse()
    .flatMap((current) => readMetadata(current)?.lifecycle ?? []);
  return {
    postConstructMethodNames: new Set(declared.flatMap((hooks) => [...hooks.postConstructMethodNames])),
    preDestroyMethodNames: new Set(declared.flatMap((hooks) => [...hooks.preDestroyMethodNames])),
  };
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
