// Entries that count for nothing, for as long as they keep their values.
const masks = new WeakMap<object, Map<unknown, unknown>>();
let isAnyMasked = false;

export function mask(holder: object, key: unknown, value: unknown): void {
  masks.set(holder, (masks.get(holder) ?? new Map<unknown, unknown>()).set(key, value));
  isAnyMasked = true;
}

/** The masked entries of an object or a Map. Most programs have none, and pay for no lookup. */
export function masksOf(holder: object): ReadonlyMap<unknown, unknown> | undefined {
  return isAnyMasked ? masks.get(holder) : undefined;
}
