import { valueKey, type AbstractClass } from 'chili-di';
import { factsOf, whyOpaque } from '../codec/class-facts.js';
import type { Types } from '../codec/types.js';
import { NONE, type Address } from './address.js';
import { digest } from './digest.js';

export interface ArgumentDigests extends Pick<Address, 'args' | 'argumentTypes'> {
  /** Of the instances among the arguments. */
  readonly prototypes: readonly object[];
  /** Whether two of their classes have one name. */
  readonly hasNamesakes: boolean;
}

/**
 * The digests of a call's arguments, the same in every process. An instance counts by its class's name and its
 * fields; the classes' source text goes in a digest of its own, which a pin can disregard.
 * @throws Error that says where the argument with no stable value is.
 */
export function digestArguments(
  values: readonly unknown[],
  types: Types,
  placeOf: (path: string) => string,
): ArgumentDigests {
  const prototypes = new Set<object>();
  const sourcesByName = new Map<string, string>();
  let hasNamesakes = false;

  function keyOf(list: readonly unknown[], place: typeof placeOf, withSources: boolean): string {
    function label(value: object | symbol, path: () => string): string {
      if (typeof value !== 'object') throw new TypeError(`${place(path())} is a ${typeof value}.`);
      const facts = factsOf(Reflect.getPrototypeOf(value) ?? Object.prototype);
      const codec = types.codecOf(facts.type);
      const reason = codec ? undefined : whyOpaque(value, facts);
      if (reason) throw new TypeError(`${place(path())} ${reason}.`);

      if (!types.admit(facts.type as AbstractClass)) {
        throw new TypeError(
          `${place(path())} is a ${facts.name}, and another class has the same name and source.`,
        );
      }
      const [name, source] = types.referenceTo(facts.type as AbstractClass);
      prototypes.add((facts.type as AbstractClass).prototype as object);
      hasNamesakes ||= (sourcesByName.get(name) ?? source) !== source;
      sourcesByName.set(name, source);
      const identity = withSources ? `${name} ${source}` : name;
      if (!codec) return identity;
      return `${identity}:${keyOf([codec.encode(value)], () => `What the codec made of ${place(path())}`, withSources)}`;
    }
    return valueKey(list, { label });
  }

  const args = digest(keyOf(values, placeOf, false), 32);
  // Where two classes share a name, it matters which of them stands where.
  const sources = hasNamesakes ? keyOf(values, placeOf, true) : [...sourcesByName.values()].join('');
  return {
    args,
    argumentTypes: sources === '' ? NONE : digest(sources),
    prototypes: [...prototypes],
    hasNamesakes,
  };
}
