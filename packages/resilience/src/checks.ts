import type { AbstractClass, OptionCheck } from 'chili-di';
import { listOf } from '../../common/dist/index.js';

/** Errors to single out: classes, which their subclasses match too, or a predicate. */
export type ErrorFilter = readonly AbstractClass[] | ((error: unknown) => boolean);

export function atLeast(least: number, kind: 'whole number' | 'number' = 'number'): OptionCheck {
  const isKind =
    kind === 'number' ? Number.isFinite : (value: unknown) => Number.isInteger(value) || value === Infinity;
  return {
    expected: `a ${kind}, ${least} or more`,
    accepts: (value) => isKind(value) && (value as number) >= least,
  };
}

export const name: OptionCheck = {
  expected: 'a string',
  accepts: (value) => typeof value === 'string' && value !== '',
};

export const classes: OptionCheck = listOf(
  'error classes',
  (type) => typeof type === 'function' && !!type.prototype,
);

export const errorFilter: OptionCheck = {
  expected: 'an array of error classes, or a predicate',
  accepts: (value) =>
    classes.accepts(value) ||
    (typeof value === 'function' && !(value === Error || value.prototype instanceof Error)),
};

export function matches(filter: ErrorFilter | undefined, error: unknown): boolean {
  return typeof filter === 'function' ? filter(error) : !!filter?.some((type) => error instanceof type);
}
