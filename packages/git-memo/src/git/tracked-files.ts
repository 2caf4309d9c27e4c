import type { Git } from './git.js';
import { TreePath } from './tree-path.js';

export const LINK = '120000';
export const SUBMODULE = '160000';

/** An entry of git's index. */
export interface TrackedFile {
  readonly path: TreePath;
  readonly mode: string;
  /** The hash of the blob, or a submodule's commit. */
  readonly object: string;
  readonly isAssumedUnchanged: boolean;
  /** The skip-worktree bit, which a sparse checkout sets on what it leaves out. */
  readonly isSkipped: boolean;
}

export async function trackedFilesOf(git: Git): Promise<TrackedFile[]> {
  // A sparse index is expanded from trees, which a partial clone may lack.
  const index = await git.runWith({ mayFetch: true }, 'ls-files', '--stage', '-v');
  return Array.from(
    index.matchAll(/^(\S) (\d+) (\w+) \d\t(.+)$/gm),
    ([, tag = '', mode = '', object = '', quoted = '']) => ({
      path: new TreePath(git.folder, quoted),
      mode,
      object,
      isAssumedUnchanged: tag !== tag.toUpperCase(),
      isSkipped: tag.toUpperCase() === 'S',
    }),
  );
}
