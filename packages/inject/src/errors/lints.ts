import type { Fault } from './exceptions.js';

/** Sorts the lints of an injector and its children by what the `lint` option asks for. */
export class Lints {
  readonly #told = new Set<string>();

  constructor(private readonly mode: 'warn' | 'error' | 'off' = 'warn') {}

  /** Those that count as faults, each once. */
  faults(lints: readonly Fault[]): Fault[] {
    return this.mode === 'error' ? [...new Map(lints.map((lint) => [lint.message, lint])).values()] : [];
  }

  /** The messages to warn with. Each is given out once. */
  warnings(lints: readonly Fault[]): string[] {
    if (this.mode !== 'warn' || lints.length === 0) return [];
    return lints
      .map(({ message }) => message)
      .filter((message) => !this.#told.has(message) && this.#told.add(message));
  }
}
