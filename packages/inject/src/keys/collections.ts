import { derived, derivedId, describeKey, type Dependency, type Id } from './dependency.js';
import type { DerivedKey, Key } from './key.js';

type Kind = 'Set' | 'Map';

const idsOfClasses = new WeakMap<WeakKey, Map<string, symbol>>();
const idsOfNames = new Map<Id, Map<string, symbol>>();

/** The key of a collection. Its element's name is its own, so `named` may go inside or outside. */
export function collectionOf(kind: Kind, { id, name, provides }: Dependency): Dependency {
  const isWeak = typeof id === 'function' || (typeof id === 'symbol' && Symbol.keyFor(id) === undefined);
  const table = (isWeak ? idsOfClasses : idsOfNames) as Map<Id, Map<string, symbol>>;
  const ids = table.get(id) ?? new Map<string, symbol>();
  const description = `${kind}<${describeKey({ id, provides: provides && { id } })}>`;
  if (!ids.has(description)) table.set(id, ids.set(description, derivedId(description)));
  return { id: ids.get(description) as symbol, name };
}

/** The set that modules fill through `newSetBinder(key)`. Each injection gets a new set. */
export function setOf<T>(key: Key<T>): DerivedKey<ReadonlySet<T>> {
  return derived('setOf', key, (element) => collectionOf('Set', element));
}

/** The map that modules fill through `newMapBinder(key)`. `mapOf(providerOf(key))` builds each value on demand. */
export function mapOf<T, K = string>(key: Key<T>): DerivedKey<ReadonlyMap<K, T>> {
  return derived('mapOf', key, (value) => collectionOf('Map', value));
}
