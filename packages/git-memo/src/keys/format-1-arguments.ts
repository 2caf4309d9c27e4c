// Format 1 keyed all arguments by `valueKey`. This is how, to find its entries.
import { valueKey, type AbstractClass } from 'chili-di';
import { factsOf } from '../codec/class-facts.js';
import type { Types } from '../codec/types.js';
import { NONE, type Address } from '../address.js';
import { digest } from '../digest.js';

export type ArgumentKey = Pick<Address, 'args' | 'argumentTypes'>;

/** @throws if format 1 took no such arguments. */
export function format1KeyOf(values: readonly unknown[], types: Types): ArgumentKey {
  const sourcesByName = new Map<string, string>();
  let hasNamesakes = false;

  function keyOf(list: readonly unknown[], withSources: boolean): string {
    function label(value: object | symbol): string {
      const type =
        typeof value === 'object'
          ? factsOf(Reflect.getPrototypeOf(value) ?? Object.prototype).type
          : undefined;
      const reference = type && types.referenceTo(type, undefined);
      if (!reference) throw new TypeError('It has no class.');
      const { name, source } = reference;
      hasNamesakes ||= (sourcesByName.get(name) ?? source) !== source;
      sourcesByName.set(name, source);
      const identity = withSources ? `${name} ${source}` : name;
      const codec = types.codecOf(type as AbstractClass);
      return codec ? `${identity}:${keyOf([codec.encode(value as object)], withSources)}` : identity;
    }
    return valueKey(list, { label });
  }

  const args = digest(keyOf(values, false), 32);
  const sources = hasNamesakes ? keyOf(values, true) : [...sourcesByName.values()].join('');
  return { args, argumentTypes: sources === '' ? NONE : digest(sources) };
}
