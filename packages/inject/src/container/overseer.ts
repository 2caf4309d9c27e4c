import { HOOKS, type Overseer } from '../../../common/dist/index.js';
import type { ProvisionListener } from '../modules/listener.js';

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
