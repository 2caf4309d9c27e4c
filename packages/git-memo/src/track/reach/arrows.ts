// V8 does not show an arrow function's `this`. It is taken to be any object met whose class has the arrow's text.
import { types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import { Closure, type Callable } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { classOf, isFunction, isObject, ownProperty } from '../heap/members.js';
import type { Walker } from './walker.js';

export function usesOuterThis(fn: Callable): boolean {
  const { isArrow, usesThis } = Closure.of(fn).summary;
  return isArrow && usesThis;
}

export function isWrittenIn(holder: unknown, arrow: Callable): boolean {
  if (!isObject(holder) || types.isProxy(holder)) return false;
  return (isFunction(holder) ? textOf(holder) : lineageOf(holder).projectText).includes(textOf(arrow));
}

/** Whether this is a class of the package in that folder, or extends one, or is an instance or a prototype of either. */
function isFrom(folder: string, start: unknown): boolean {
  for (let at = start; isObject(at) && !types.isProxy(at); at = Reflect.getPrototypeOf(at)) {
    const type = isFunction(at) ? ownProperty(at, 'prototype') && at : classOf(at);
    const origin = type && Closure.of(type).origin;
    if (origin?.kind === 'package' && origin.folder === folder) return true;
  }
  return false;
}

/** A package's class may be written in many pieces, so any of its objects that counts will do. */
function meetsObjectOf(folder: string, { leads: { holders, bulks } }: Walker): boolean {
  return (
    [...holders.keys()].some((holder) => isFrom(folder, holder)) ||
    [...bulks.keys()].some((contents) => contents.types.some((type) => isFrom(folder, type)))
  );
}

/** Follows the arrow functions that were met apart from their objects, and gives those whose `this` is not found. */
export function bindArrows(walker: Walker): string[] {
  const { arrows, holders, bulks } = walker.leads;
  const lost: string[] = [];
  for (const [arrow, { label, view }] of arrows) {
    const closure = Closure.of(arrow);
    if (closure.origin.kind === 'package' && !walker.isOurs(closure)) {
      if (!meetsObjectOf(closure.origin.folder, walker)) lost.push(label);
      continue;
    }
    const candidates = [...holders.values()].filter(({ value }) => isWrittenIn(value, arrow));
    for (const candidate of candidates) walker.call(arrow, candidate, label, view);
    const isCovered = (type: object): boolean => !isFunction(type) && isWrittenIn(Object.create(type), arrow);
    if (candidates.length === 0 && ![...bulks.keys()].some((contents) => contents.types.some(isCovered)))
      lost.push(label);
  }
  return lost;
}
