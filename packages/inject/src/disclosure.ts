// The git memo works out what a result depends on by following live functions and objects. It cannot see through
// the functions that the injector makes, so these say what they stand for. The symbols are registered so that any
// copy of the library finds them; they are not part of the public API.
import type { Key } from './keys/key.js';

const BEHIND = Symbol.for('chili-di.behind');

/** What stands behind a function that the injector made. */
type Behind =
  | {
      readonly kind: 'woven';
      readonly original: unknown;
      /** Outermost first. */
      interceptors(): readonly object[];
      annotations(): readonly (readonly [annotation: object, options: unknown])[];
    }
  | { readonly kind: 'provider' }
  | { readonly kind: 'factory'; readonly parts: readonly unknown[] };

export function disclose(made: object, behind: Behind): void {
  Object.defineProperty(made, BEHIND, { value: Object.assign(behind, { of: made }), configurable: true });
}

interface Watchers {
  /** Set while a memoized call is running. `source` is a provider's `get`, or an injector. */
  supplied?: ((source: object, key: Key | undefined, value: unknown) => void) | undefined;
}

export const watchers = ((globalThis as Record<symbol, Watchers>)[Symbol.for('chili-di.watchers')] ??= {});
