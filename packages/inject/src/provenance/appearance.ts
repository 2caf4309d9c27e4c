import { types } from 'node:util';
import { isObject } from '../../../common/dist/index.js';

/** How many values are looked at, the outermost first. */
const MOST_VALUES = 256;

function* contentsOf(object: object): Iterable<unknown> {
  if (types.isDate(object)) yield Date.prototype.getTime.call(object);
  else if (types.isMap(object)) for (const entry of Map.prototype.entries.call(object)) yield* entry;
  else if (types.isSet(object)) yield* Set.prototype.values.call(object);
  else if (types.isTypedArray(object)) return yield* object;
  for (const key of Array.isArray(object) ? object.keys() : Object.keys(object))
    yield* [key, Object.getOwnPropertyDescriptor(object, key)?.value];
}

/**
 * What can be seen of a factory's result without running any code, as text. A factory may read something that is not
 * among its `inputs`, such as the current user, and then this tells its results apart.
 */
export function appearanceOf(result: object, inputs: readonly unknown[]): string {
  const objects = new Set([result]);
  const words: string[] = [];
  for (const object of objects) {
    for (const value of types.isProxy(object) ? [] : contentsOf(object)) {
      if (words.length >= MOST_VALUES) return JSON.stringify(words);
      const isPrimitive = Object(value) !== value;
      words.push(typeof value, isPrimitive ? String(value) : String(inputs.indexOf(value)));
      if (isObject(value) && !inputs.includes(value)) objects.add(value);
    }
    words.push('end');
  }
  return JSON.stringify(words);
}
