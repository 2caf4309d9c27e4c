import { HOOKS } from '../../../common/dist/index.js';
import type { ProvisionListener } from '../modules/listener.js';

/** How the lifecycle takes part in a closing beyond the public API. Its listener has this under `HOOKS`. */
export interface Overseer {
  /** Runs the whole closing of the injector that bound the listener. It is called before `close()` returns. */
  oversee(closing: () => Promise<void>): Promise<void>;
  /** Runs one step. If the step outlasts the deadline, the result rejects with an error that has its name. */
  watch(name: () => string, step: () => unknown): unknown;
  /** Whether the singletons that are still being built have been given up on already. */
  isStuck(): boolean;
  /** Tells it that an `onClose` takes the place of the value's disposer. */
  spareDisposer(value: object): void;
}

const NOBODY: Overseer = {
  oversee: (closing) => closing(),
  watch: (_, step) => step(),
  isStuck: () => false,
  spareDisposer: () => {},
};

export function overseerAmong(listeners: readonly ProvisionListener[]): Overseer {
  for (const listener of listeners) if (HOOKS in listener) return listener[HOOKS] as Overseer;
  return NOBODY;
}
