import { token } from 'chili-di/inject';
import type { Logger } from './log/logger.js';
import type { CacheRegistry } from './memoize/caches.js';
import type { SecretTest } from './render/secrets.js';
import type { Clock } from './time.js';

/** What the built-in interceptors of one injector share. */
export interface Settings {
  readonly caches: CacheRegistry;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly isSecret: SecretTest;
}

export const Settings = token<Settings>('ChiliModule settings');
