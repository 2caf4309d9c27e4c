import { keyOf } from './keys.js';
import type { Target } from './topics.js';
import { digest, valueKey } from './value-key.js';

export function digestOf(key: unknown): string {
  return digest(typeof key === 'number' ? `n${key}` : `s${key as string}`);
}

/** Evicting `find(1)` must also reach `find(1, undefined)`, as a caller that passes an option on makes it. */
export function trimmed(values: readonly unknown[]): readonly unknown[] {
  return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
}

function refuse(): never {
  throw new TypeError('It counts by identity.');
}

/** A value that counts by identity means nothing in another process. */
function isPortable(values: readonly unknown[]): boolean {
  try {
    valueKey(values, { label: refuse });
    return true;
  } catch {
    return false;
  }
}

/** The read that has these values for its key. */
export class ReadTarget implements Target {
  readonly key: unknown;
  readonly isPortable: boolean;
  readonly #trimmedKey: unknown;
  #digest: string | undefined;

  constructor(
    values: readonly unknown[],
    readonly isExact: boolean,
    mayTravel: boolean,
  ) {
    this.#trimmedKey = keyOf(trimmed(values));
    this.key = isExact && values.at(-1) === undefined ? keyOf(values) : this.#trimmedKey;
    this.isPortable = mayTravel && isPortable(values);
  }

  get digest(): string {
    return (this.#digest ??= digestOf(this.#trimmedKey));
  }
}
