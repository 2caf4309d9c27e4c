import { lstatOf, matchesBlob } from './file-state.js';
import { unlessRefused, type Git } from './git.js';
import { LINK, SUBMODULE, type TrackedFile } from './tracked-files.js';
import { TreePath } from './tree-path.js';

/** An untracked file counts only if it is code. Anything else may be the program's own output. */
const SOURCE_FILE =
  /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|coffee|wasm|node|py|rb|sh|sql|graphql|gql|proto|prisma)$/i;

export function isSourceFile(path: string): boolean {
  return SOURCE_FILE.test(path);
}

/** A line of `git status`. */
export interface Change {
  readonly path: TreePath;
  /** The letter for the index against HEAD; `?` if the path is untracked. */
  readonly staged: string;
  /** The letter for the work tree against the index. */
  readonly unstaged: string;
}

export async function changesOf(git: Git): Promise<Change[]> {
  const status = await git.runWith(
    // A sparse partial clone may lack a .gitignore, and without it git cannot tell what is an edit.
    { mayFetch: true },
    'status',
    '--porcelain=v1',
    // This makes git print a line even for a clean tree; simple-git waits 50 ms after a command that prints none.
    '--branch',
    '--no-ahead-behind',
    '--untracked-files=all',
    '--no-renames',
    '--ignore-submodules=none',
  );
  return [...status.matchAll(/^([^#\n])(.) (.+)$/gm)].map(([, staged = '', unstaged = '', quoted = '']) => ({
    path: new TreePath(git.folder, quoted),
    staged,
    unstaged,
  }));
}

/** The edited files among those that `git status` does not look at. */
export async function hiddenEditsAmong(git: Git, files: readonly TrackedFile[]): Promise<TrackedFile[]> {
  const differing = files.filter(
    (file) => (file.isAssumedUnchanged || file.isSkipped) && file.mode !== SUBMODULE && !matchesBlob(file),
  );
  // A checkout may have converted line ends or run a filter, which only git can undo.
  const convertible = differing.filter(({ path, mode }) => mode !== LINK && lstatOf(path.absolute)?.isFile());
  const lines = convertible.map(({ path }) => path.quoted);
  const objects = (await unlessRefused(git.runWith({ lines }, 'hash-object', '--stdin-paths')))?.split('\n');
  const untouched = new Set(convertible.filter(({ object }, at) => object === objects?.[at]));
  return differing.filter((file) => !untouched.has(file));
}
