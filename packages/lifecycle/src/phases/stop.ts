import { messageOf } from '../errors.js';
import { andThen, inTurn, orElse, type MaybeAsync } from '../maybe-async.js';
import { callHook, classOf, hooksOf } from './hooks.js';

/** Runs every step, whatever the others throw, and then throws for all that did. */
export function runAll(steps: readonly (() => unknown)[]): MaybeAsync {
  const errors: unknown[] = [];
  return andThen(inTurn(steps.map((step) => () => orElse(step, (error) => errors.push(error)))), () => {
    if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join('; '));
    if (errors.length === 1) throw errors[0];
  });
}

/** The methods that stop an object: its pre-destroy hooks, and then its disposer unless that is one of them. */
export function stoppersOf(object: object, disposes: boolean): (() => unknown)[] {
  const disposer = disposes
    ? [Symbol.asyncDispose, Symbol.dispose].filter((key) => key in object).slice(0, 1)
    : [];
  const members = [...hooksOf(classOf(object)).preDestroy, ...disposer];
  const byFunction = new Map(members.map((member) => [Reflect.get(object, member) as unknown, member]));
  return [...byFunction.values()].map((member) => () => callHook(object, member));
}
