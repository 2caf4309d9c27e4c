// V8 does not show an arrow function's `this`. It is taken to be any object met whose class has the arrow's text.
import { types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import { Closure, type Callable } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { isFunction, isObject } from '../heap/members.js';
import type { Walker } from './walker.js';

export function usesOuterThis(fn: Callable): boolean {
  const { isArrow, usesThis } = Closure.of(fn).summary;
  return isArrow && usesThis;
}

export function isWrittenIn(holder: unknown, arrow: Callable): boolean {
  if (!isObject(holder) || types.isProxy(holder)) return false;
  return (isFunction(holder) ? textOf(holder) : lineageOf(holder).projectText).includes(textOf(arrow));
}

/** Follows the arrow functions that were met apart from their objects, and gives those whose `this` is not found. */
export function bindArrows(walker: Walker): string[] {
  const { arrows, holders, bulks } = walker.leads;
  const lost: string[] = [];
  for (const [arrow, { label, view }] of arrows) {
    const candidates = [...holders.values()].filter(({ value }) => isWrittenIn(value, arrow));
    for (const candidate of candidates) walker.call(arrow, candidate, label, view);
    const isCovered = (type: object): boolean => !isFunction(type) && isWrittenIn(Object.create(type), arrow);
    if (candidates.length === 0 && ![...bulks.keys()].some((contents) => contents.types.some(isCovered)))
      lost.push(label);
  }
  return lost;
}
