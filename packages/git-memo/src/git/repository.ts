import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { GitMemoError } from '../errors.js';
import { messageOf } from '../fallible.js';
import { Git } from './git.js';

export interface Repository {
  /** Runs at the root of the work tree. */
  readonly git: Git;
  readonly root: string;
  /** The git directory that all work trees of the repository share. */
  readonly commonDir: string;
}

/** Finds the repository from its work tree, a folder in that, or its `.git`. */
export async function findRepository(repoPath: string): Promise<Repository> {
  const given = resolve(repoPath);
  const folder = basename(given) === '.git' ? dirname(given) : given;
  const noRepository = (why: string, cause?: unknown): GitMemoError =>
    new GitMemoError(
      'no-repository',
      `${folder} is not in a git repository's work tree. Run \`git init\` there, set \`repoPath\`, or pass ` +
        `\`revision\` to GitMemoModule.open(). (${why})`,
      { cause },
    );
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw noRepository('There is no such folder.');

  const git = new Git(realpathSync(folder));
  const path = async (option: string): Promise<string> =>
    realpathSync(resolve(git.folder, (await git.run('rev-parse', option)).replace(/\r?\n$/, '')));
  try {
    const [root, commonDir] = await Promise.all([path('--show-toplevel'), path('--git-common-dir')]);
    return { git: new Git(root), root, commonDir };
  } catch (error) {
    if (!(error instanceof GitMemoError) || error.reason !== 'git-failed') throw error;
    throw noRepository(messageOf(error.cause).trim(), error.cause);
  }
}

export async function headOf({ git, root }: Repository): Promise<string> {
  const commit = await git.commitOf('HEAD');
  if (commit) return commit;
  throw new GitMemoError(
    'no-commit',
    `The repository at ${root} has no commit yet. Make one, so that results have a key.`,
  );
}
