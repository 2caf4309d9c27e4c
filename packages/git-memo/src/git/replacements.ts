import { matchesBlob } from './file-state.js';
import { unlessRefused, type Git } from './git.js';
import type { TrackedFile } from './tracked-files.js';
import { TreePath } from './tree-path.js';

/** The objects for which `git replace` has set a substitute. */
export async function replacedObjectsOf(git: Git): Promise<Set<string>> {
  // --git-dir makes git print a line in any case; simple-git waits 50 ms after a command that prints none.
  const refs = await git.run('rev-parse', '--git-dir', '--symbolic', '--glob=refs/replace/*');
  return new Set(refs.match(/(?<=^refs\/replace\/)\w+$/gm));
}

/**
 * The paths at which the checkout is not what HEAD's hash names. `git status` compares with the substitutes, and
 * so sees none of them. A graft, or a replacement elsewhere in the history, gives none.
 */
export async function replacedPathsOf(
  git: Git,
  files: readonly TrackedFile[],
  replaced: ReadonlySet<string>,
): Promise<TreePath[]> {
  if (replaced.size === 0) return [];
  // If the clone lacks the original, no file is known to be as it was there.
  const listing = (await unlessRefused(git.run('--no-replace-objects', 'ls-tree', '-r', 'HEAD'))) ?? '';
  const original = new Map<string, string>();
  for (const [, mode, object, quoted = ''] of listing.matchAll(/^(\d+) \w+ (\w+)\t(.+)$/gm))
    original.set(quoted, `${mode} ${object}`);

  const differing = files.filter(
    (file) =>
      original.get(file.path.quoted) !== `${file.mode} ${file.object}` ||
      (replaced.has(file.object) && !matchesBlob(file)),
  );
  for (const { path } of files) original.delete(path.quoted);
  const removed = Array.from(original.keys(), (quoted) => new TreePath(git.folder, quoted));
  return [...differing.map(({ path }) => path), ...removed];
}
