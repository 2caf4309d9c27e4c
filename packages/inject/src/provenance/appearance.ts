import { types } from 'node:util';
import { textOf } from '../../../common/dist/index.js';
import { hidesState, mayCapture } from './hidden-state.js';
import { freshStamp } from './stamps.js';

/** How many fields and items are compared. An object with more is like no other. */
const MOST_VALUES = 64;

/** Whether there may be more to the object than can be read without running its code. */
export function isOpaque(object: object): boolean {
  if (types.isProxy(object)) return true;
  return typeof object === 'function' ? mayCapture(object) : hidesState(Reflect.getPrototypeOf(object));
}

/** Reads an object and all that it holds. Each method returns false once there is too much. */
class Survey {
  text = '';
  /** What text cannot describe, and so counts by identity. */
  readonly things: unknown[] = [];
  readonly #objects: object[];
  #room = MOST_VALUES;

  constructor(
    result: object,
    private readonly inputs: readonly unknown[],
  ) {
    this.#objects = [result];
  }

  readAll(): boolean {
    // The loop also visits the objects that are found on the way.
    for (const object of this.#objects) if (!this.#read(object)) return false;
    return true;
  }

  #read(object: object): boolean {
    const isResult = object === this.#objects[0];
    this.text += '{';
    // The factory may have filled in a new object that it was given. What that was built from is known already.
    if (!isResult && this.inputs.includes(object)) return !freshStamp(object) || this.#fields(object, false);
    if (!isResult && isOpaque(object)) {
      this.#thing(object);
      return this.#fields(object, false);
    }
    if (typeof object === 'function') this.#word('function', textOf(object));
    else this.#thing(Reflect.getPrototypeOf(object));
    return this.#items(object) && this.#fields(object, true);
  }

  #items(object: object): boolean {
    if (types.isDate(object)) this.#value(Date.prototype.getTime.call(object));
    else if (types.isMap(object)) {
      for (const [key, value] of Map.prototype.entries.call(object))
        if (!this.#entry(key, value)) return false;
    } else if (types.isSet(object)) {
      for (const value of Set.prototype.values.call(object)) if (!this.#entry(null, value)) return false;
    }
    this.text += '|';
    return true;
  }

  /** Without `isDeep`, only those that hold primitives. */
  #fields(object: object, isDeep: boolean): boolean {
    if (types.isProxy(object)) return true;
    // Listing the keys of a long array would be slow.
    if ((Array.isArray(object) || types.isTypedArray(object)) && object.length > this.#room) return false;
    for (const key of typeof object === 'function' ? Object.keys(object) : Reflect.ownKeys(object)) {
      const field = Reflect.getOwnPropertyDescriptor(object, key) as Record<string, unknown>;
      const value = 'value' in field ? field.value : [field.get, field.set];
      if ((isDeep || Object(value) !== value) && !this.#entry(key, value)) return false;
    }
    return true;
  }

  #entry(key: unknown, value: unknown): boolean {
    this.#value(key);
    this.#value(value);
    return --this.#room >= 0;
  }

  #value(value: unknown): void {
    if (typeof value === 'symbol') this.#thing(value);
    else if (Object(value) !== value) this.#word(typeof value, Object.is(value, -0) ? '-0' : String(value));
    else {
      const known = this.#objects.indexOf(value as object);
      const at = known < 0 ? this.#objects.push(value as object) - 1 : known;
      this.text += `#${at} ${this.inputs.indexOf(value)}`;
    }
  }

  /** The length keeps the user's text from passing for ours. */
  #word(kind: string, word: string): void {
    this.text += `${kind}${word.length}:${word}`;
  }

  #thing(thing: unknown): void {
    const known = this.things.indexOf(thing);
    this.text += `@${known < 0 ? this.things.push(thing) - 1 : known}`;
  }
}

/**
 * A list that is equal for two objects only if they hold the same. A factory may read something that is not among its
 * `inputs`, such as the current user, and then this tells its results apart. The list starts with a text, and goes on
 * with whatever cannot be seen into. For an object that is too large, it is the object alone.
 *
 * The caller must have dealt with any state that `result` itself hides.
 */
export function appearanceOf(result: object, inputs: readonly unknown[]): unknown[] {
  const survey = new Survey(result, inputs);
  return survey.readAll() ? [survey.text, ...survey.things] : [result];
}
