import { token } from 'chili-di/inject';
import type { SecretTest } from '../../common/dist/index.js';
import type { Logger } from './logging/logger.js';
import type { Clock } from './time.js';

/** What the built-in interceptors of one injector share. The value holds what `MemoizeSettings` adds, too. */
export interface Settings {
  readonly clock: Clock;
  readonly logger: Logger;
  readonly isSecret: SecretTest;
}

export const Settings = token<Settings>('ChiliModule settings');
