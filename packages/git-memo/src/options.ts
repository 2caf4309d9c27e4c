import type { AbstractClass, OptionCheck } from 'chili-di';
import { flag, hasMethods, listOf, oneOf } from '../../common/dist/index.js';
import type { Codec } from './codec/codec.js';
import type { DirtyMode } from './git/snapshot.js';
import { text, TRACKING_CHECKS, type TrackingOptions } from './memoizable.js';
import type { SharedStore } from './store/shared-store.js';

/** Options of `GitMemoModule.open`. Relative paths start from the current directory. */
export interface GitMemoOptions extends TrackingOptions {
  /** A work tree, a folder in it, or its `.git`. The default is the current directory. */
  readonly repoPath?: string;
  /** The default is `chili-memo` in git's common directory, or `.chili-memo` in `repoPath` with a `revision`. */
  readonly cachePath?: string;
  /** The default is `memolog.txt` in the cache folder. */
  readonly logPath?: string;
  /** `'key'`, the default, adds uncommitted edits to the key. `'error'` refuses them. `'ignore'` uses the commit alone. */
  readonly dirty?: DirtyMode;
  /** Stands for the commit where there is no git, as in a deployed image. It must change whenever the code does. */
  readonly revision?: string;
  /** Evicts the least recently used entries beyond this size. By default nothing is evicted. */
  readonly maxBytes?: number;
  /** A second tier that machines share, used by `async` methods. */
  readonly store?: SharedStore;
  /** Signs entries. One that was not signed with this secret is a miss. */
  readonly secret?: string;
  /** The classes that results hold, so that they need not be searched for, and codecs for those with hidden state. */
  readonly types?: readonly (AbstractClass | Codec)[];
  /** Shows each step on stderr as loaded or computed, why, and the time saved. */
  readonly progress?: boolean;
}

export const OPEN_CHECKS: Record<keyof GitMemoOptions, OptionCheck> = {
  ...TRACKING_CHECKS,
  progress: flag,
  repoPath: text,
  cachePath: text,
  logPath: text,
  dirty: oneOf(['key', 'error', 'ignore'], "'key', 'error' or 'ignore'"),
  revision: text,
  maxBytes: {
    expected: 'a number of bytes above 0',
    accepts: (value) => typeof value === 'number' && value > 0,
  },
  store: {
    expected: 'a shared store, such as redisStore(client)',
    accepts: (value) => hasMethods(value, 'get', 'put', 'list', 'lease'),
  },
  secret: text,
  types: listOf(
    'classes and of codecs, { type, encode, decode }',
    (entry) => typeof entry === 'function' || hasMethods(entry, 'type', 'encode', 'decode'),
  ),
};
