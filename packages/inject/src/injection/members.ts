import { lineage, markedMembers, ownMarks } from '../annotations/marks.js';
import { assignerOf } from '../annotations/site.js';
import type { AbstractClass, Key } from '../keys/key.js';
import { Inject, Provides } from './decorators.js';
import { inheritedFrom, readMetadata } from './inversify-metadata.js';
import { fieldPoint, nameAmong, parameterPoints, valueOf, type Points } from './points.js';

/** A field or method that is injected after construction. */
export interface Member {
  readonly points: Points;
  readonly isMethod: boolean;
  inject(target: object, values: unknown[]): void;
}

function fieldMember(points: Points, assign: (target: object, value: unknown) => void): Member {
  return {
    points,
    isMethod: false,
    inject(target, [value]) {
      // An absent optional dependency leaves the field's initial value.
      if (value !== undefined) assign(target, value);
    },
  };
}

function methodMember(points: Points, member: string | symbol): Member {
  return {
    points,
    isMethod: true,
    inject: (target, values) => void Reflect.apply(Reflect.get(target, member) as () => void, target, values),
  };
}

function declaredMember(
  type: AbstractClass,
  member: string | symbol,
  problems: string[],
): Member | undefined {
  const marks = ownMarks(type, member);
  if (valueOf(marks, Provides)) return undefined;
  const isMethod = marks.some(({ site }) => site.kind === 'method' || site.kind === 'parameter');
  const mark = marks.find(
    (each) => each.decorator === Inject || (!isMethod && nameAmong([each]) !== undefined),
  );
  if (!mark && !readMetadata(type)?.properties.has(member)) return undefined;

  if (mark && isMethod) {
    const onMethod = marks.filter(({ site }) => site.kind === 'method');
    return methodMember(parameterPoints(type, member, valueOf<Key[]>(onMethod, Inject), problems), member);
  }
  return fieldMember([fieldPoint(type, member, problems)], mark?.site.assign ?? assignerOf(member));
}

/** The injected members of a class: fields before methods, a base class's before its subclass's. */
export function membersOf(type: AbstractClass, problems: string[]): Member[] {
  if (lineage(type).every((each) => markedMembers(each).length === 0 && !readMetadata(each))) return [];
  const redeclared = new Set<string | symbol>();
  const withProperties = inheritedFrom(type, ({ properties }) => properties);
  const levels = lineage(type).map((current) => {
    const properties = withProperties.includes(current) ? readMetadata(current)?.properties : undefined;
    const names = new Set([...(properties?.keys() ?? []), ...markedMembers(current)]);
    return [...names].flatMap((name) => {
      const member = redeclared.has(name) ? undefined : declaredMember(current, name, problems);
      // Two classes' #private fields are distinct, even under one name.
      if (member && !ownMarks(current, name)[0]?.site.isPrivate) redeclared.add(name);
      return member ?? [];
    });
  });
  const members = levels.reverse().flat();
  return [...members.filter(({ isMethod }) => !isMethod), ...members.filter(({ isMethod }) => isMethod)];
}

/** Hands each member its share of `values`, which holds all their arguments in order from `start`. */
export function injectAll(
  members: readonly Member[],
  target: object,
  values: unknown[],
  start: number,
): void {
  let offset = start;
  for (const member of members) {
    member.inject(target, values.slice(offset, (offset += member.points.length)));
  }
}
