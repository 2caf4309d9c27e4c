import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { bestEffort } from '../fallible.js';
import type { FileStates } from '../digest.js';
import { changesOf, hiddenEditsAmong, isSourceFile } from './edits.js';
import { stateOf } from './file-state.js';
import { plainPathsOf, unfilteredAmong } from './filters.js';
import { Git } from './git.js';
import { replacedObjectsOf, replacedPathsOf } from './replacements.js';
import { splitSparse } from './sparse.js';
import { SUBMODULE, trackedFilesOf } from './tracked-files.js';
import type { TreePath } from './tree-path.js';

/** How a work tree and its submodules differ from their commit. */
export interface Differences {
  /** Each changed tracked file and each untracked, unignored source file, with a digest of its content. */
  readonly edits: FileStates;
  /**
   * Where nobody has edited, and yet the checkout lacks what the commit means: what a sparse checkout leaves out, an
   * absent submodule, a file that awaits its filter, and what `git replace` has swapped. Converted line ends are no
   * gap, or a team that always has them could store nothing for a pin.
   */
  readonly gaps: FileStates;
}

/** A repository inside another. */
interface Nested {
  /** Its commit in the outer one's index, if it is a submodule. */
  readonly recorded?: string;
  /** Whether the outer HEAD has another commit for it, or none. */
  readonly isNew: boolean;
}

export async function differencesOf(git: Git, isOwnFile: (path: string) => boolean): Promise<Differences> {
  const [changes, files, plain, replaced] = await Promise.all([
    changesOf(git),
    trackedFilesOf(git),
    plainPathsOf(git),
    replacedObjectsOf(git),
  ]);
  const { included, leftOut } = splitSparse(git.folder, files);
  const [hidden, unfiltered, swapped] = await Promise.all([
    hiddenEditsAmong(git, included),
    unfilteredAmong(
      git,
      included.filter(({ path }) => !plain.has(path.quoted)),
    ),
    replacedPathsOf(git, files, replaced),
  ]);

  const edits = new Map<string, string>();
  const gaps = new Map<string, string>();
  const counts = (path: TreePath): boolean => !isOwnFile(join(git.folder, path.text));
  const noteEdit = (path: TreePath): void => {
    if (counts(path)) edits.set(path.name, stateOf(path.absolute));
  };
  const nested = new Map<string, Nested>();
  for (const { path, mode, object } of included)
    if (mode === SUBMODULE) nested.set(path.text, { recorded: object, isNew: false });

  for (const { path } of hidden) noteEdit(path);
  for (const { path, staged, unstaged } of changes) {
    const submodule = nested.get(path.text);
    if (submodule) {
      if (staged !== ' ') nested.set(path.text, { ...submodule, isNew: true });
      if (unstaged === 'D') noteEdit(path);
    } else if (path.text.endsWith('/')) nested.set(path.text.slice(0, -1), { isNew: true });
    else if (staged !== '?' || isSourceFile(path.text)) noteEdit(path);
  }

  for (const name of leftOut) gaps.set(name, 'left out');
  for (const { path } of unfiltered) if (counts(path)) gaps.set(path.name, 'unfiltered');
  const changed = new Set(changes.map(({ path }) => path.name));
  for (const path of swapped) {
    if (changed.has(path.name) || !counts(path)) continue;
    gaps.set(path.name, `replaced by ${nested.get(path.text)?.recorded ?? stateOf(path.absolute)}`);
  }

  for (const [name, { recorded, isNew }] of nested) {
    const folder = join(git.folder, name);
    if (isOwnFile(folder)) continue;
    if (!existsSync(join(folder, '.git'))) {
      const hasFiles = !!bestEffort(() => readdirSync(folder).length);
      if (recorded) gaps.set(name, hasFiles ? 'files with no repository' : 'not checked out');
      continue;
    }
    const inner = new Git(folder);
    const [commit, within] = await Promise.all([inner.commitOf('HEAD'), differencesOf(inner, isOwnFile)]);
    if (commit !== (isNew ? undefined : recorded)) edits.set(name, `at ${commit}`);
    for (const [path, state] of within.edits) edits.set(`${name}/${path}`, state);
    for (const [path, state] of within.gaps) gaps.set(`${name}/${path}`, state);
  }

  // An edit's state already says all there is to say about its path.
  for (const name of edits.keys()) gaps.delete(name);
  return { edits, gaps };
}
