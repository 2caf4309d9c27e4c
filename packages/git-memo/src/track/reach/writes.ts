import { types } from 'node:util';
import type { Access } from '../code/accesses.js';
import type { Closure } from '../heap/closure.js';
import { isObject } from '../heap/members.js';
import { ByPlace, INSIDE, type Finding, type Place, type Write } from './findings.js';

/** The methods that change a built-in collection, and whether they do so without looking at it. */
const MUTATORS = new Map([
  ...['push', 'unshift', 'set', 'add', 'delete', 'clear'].map((name) => [name, true] as const),
  ...['pop', 'shift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'].map(
    (name) => [name, false] as const,
  ),
]);

export function isCollection(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return false;
  return Array.isArray(value) || types.isMap(value) || types.isSet(value);
}

/** `undefined` if the access calls no such method, whatever its receiver turns out to be. */
export function mutationBy({
  how,
  steps,
  isDiscarded,
}: Access): { isBlind: boolean; adds: boolean } | undefined {
  const name = (how === 'call' && steps.at(-1)) || '';
  const isBlind = MUTATORS.get(name);
  return isBlind === undefined
    ? undefined
    : { isBlind: isBlind && !!isDiscarded, adds: name === 'push' || name === 'add' };
}

const lazyWrites = new WeakMap<Access, boolean>();

/** Whether a function has looked at a place by the time that it writes to it. */
export function isLazy(write: Access, { summary }: Closure): boolean {
  let verdict = lazyWrites.get(write);
  if (verdict === undefined) {
    const steps = write.how === 'call' ? write.steps.slice(0, -1) : write.steps;
    const looks = (other: Access): boolean =>
      other.root === write.root &&
      other.at < write.at &&
      other.how !== 'assign' &&
      other.how !== 'fill' &&
      !mutationBy(other)?.isBlind &&
      steps.every((step, at) => other.steps[at] === step);
    lazyWrites.set(write, (verdict = !!summary.accesses?.some(looks)));
  }
  return verdict;
}

/** The places that the reached code writes to. */
export class Writes {
  /** Rises with each new place. */
  count = 0;
  readonly #places = new ByPlace<Write>();

  note(place: Place, { isLazy: looks, adds, scrambles, isDirect }: Omit<Write, 'takes'>): void {
    const known = this.#places.get(place);
    if (!known) this.count++;
    this.#places.set(place, {
      isLazy: looks || !!known?.isLazy,
      adds: adds || !!known?.adds,
      scrambles: scrambles || !!known?.scrambles,
      takes: !adds || !!known?.takes,
      isDirect: isDirect || !!known?.isDirect,
    });
  }

  at(place: Place | undefined): Write | undefined {
    return this.#places.get(place);
  }

  /** The public fields of an object that are written to. */
  fieldsOf(holder: object): string[] {
    return this.#places
      .keysOf(holder)
      .filter((key): key is string => typeof key === 'string' && !key.startsWith('#'));
  }

  /** Whether the code both adds to a list and takes from it or replaces it. */
  isQueue({ place, value }: Finding): boolean {
    const inside = this.at({ holder: value as object, key: INSIDE });
    return !!inside?.adds && (inside.takes || !!this.at(place));
  }

  /** The write to a value's place, or else to what is inside it. */
  to({ place, value }: Pick<Finding, 'place' | 'value'>): Write | undefined {
    if (this.count === 0) return undefined;
    return this.at(place) ?? (isObject(value) ? this.at({ holder: value, key: INSIDE }) : undefined);
  }
}
