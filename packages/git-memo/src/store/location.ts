import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { bestEffort } from '../fallible.js';
import type { Repository } from '../git/repository.js';

/** An absolute path with links resolved as far as it exists, so that it compares with the paths git reports. */
export function canonical(path: string): string {
  const absolute = resolve(path);
  if (dirname(absolute) === absolute) return absolute;
  return bestEffort(() => realpathSync(absolute)) ?? join(canonical(dirname(absolute)), basename(absolute));
}

/** The default cache of a program that runs with a `revision`, in its `repoPath`. */
export const GITLESS_CACHE_FOLDER = '.chili-memo';

/** In git's common directory, work trees share the cache and it is never committed. */
export function defaultCacheFolder({ commonDir }: Repository): string {
  return join(commonDir, 'chili-memo');
}
