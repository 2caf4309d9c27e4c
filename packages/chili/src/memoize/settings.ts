import type { Token } from 'chili-di/inject';
import { Settings } from '../settings.js';
import type { CacheRegistry } from './caches.js';

/** The shared settings, with the part that only the memoizing interceptors use. */
export interface MemoizeSettings extends Settings {
  readonly caches: CacheRegistry;
}

export const MemoizeSettings = Settings as Token<MemoizeSettings>;
