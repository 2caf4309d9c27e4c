import { blueprintOf } from '../injection/blueprint.js';
import type { Points } from '../injection/points.js';
import { scopeAmong, scopeOfClass, Scopes, type ScopeAnnotations } from '../injection/scope.js';
import { isClass, isPlain, type Dependency } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Declaration } from './declaration.js';
import { defaultTarget, type Target } from './target.js';

function partsOfKey(dependency: Dependency | undefined): unknown[] {
  return [dependency?.id, dependency?.name, !dependency?.optional, !dependency?.provides];
}

function partsOfPoints(points: Points): unknown[] {
  return points.flatMap((point) => partsOfKey(point?.dependency));
}

/** The class that the target names, if it names one and says no more. */
function classIn(target: Target): AbstractClass | undefined {
  if (target.kind === 'constructor') return target.value;
  if (target.kind !== 'key' || !isPlain(target.dependency)) return undefined;
  return isClass(target.dependency.id) ? target.dependency.id : undefined;
}

function defaultIfReadable(type: AbstractClass): Target | undefined {
  try {
    return defaultTarget(type);
  } catch {
    // The check of the graph reports it.
    return undefined;
  }
}

/** All that a declaration means, as a flat list that starts with what tells it apart best. Defaults are spelled out. */
export function meaningOf(declaration: Declaration, scopes: ScopeAnnotations): unknown[] {
  const { id, scope, marks, isEager, isIntercepted, closers } = declaration;
  let target = declaration.target ?? { kind: 'key', dependency: { id } };
  const named = classIn(target);
  if (named === id && target.kind === 'key') target = defaultIfReadable(named) ?? target;

  const type = classIn(target);
  const annotated = [named, type].map((each) => each && scopeOfClass(scopes, each)).find(Boolean);
  const lifetime = scope ?? scopeAmong(scopes, marks) ?? annotated ?? Scopes.NO_SCOPE;
  const rest = [lifetime, isEager, isIntercepted, ...(closers ?? [])];
  if (target.kind === 'factory') return [...target.identity, ...partsOfPoints(target.points), ...rest];
  if (target.kind === 'constructor') return [type, 'class', ...partsOfPoints(target.points), ...rest];
  if (type) return [type, 'class', ...partsOfPoints(blueprintOf(type).parameters), ...rest];
  return [...(target.kind === 'key' ? partsOfKey(target.dependency) : [target.value]), target.kind, ...rest];
}

export function isSameMeaning(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => Object.is(part, b[index]));
}
