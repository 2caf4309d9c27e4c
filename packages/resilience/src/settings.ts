import { token, type Clock } from 'chili-di';
import type { Surroundings } from './retry/retry.js';

/** What the interceptors of one injector share. */
export interface Settings extends Surroundings {
  readonly clock: Clock;
  readonly hasChiliModule: boolean;
}

export const Settings = token<Settings>('ResilienceModule settings');
