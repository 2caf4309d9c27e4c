import { isCommitHash } from '../address.js';
import type { Git } from './git.js';

/** Keeps a command line within what every system takes. */
const HASHES_PER_CALL = 200;

/** In a partial clone, git would otherwise give up at a commit that it has been promised and may not fetch. */
const LOCAL_ONLY = '--missing=allow-any';

/** The subjects of those commits that the repository has. */
export async function subjectsOf(git: Git, commits: Iterable<string>): Promise<Map<string, string>> {
  const hashes = [...new Set(commits)].filter(isCommitHash);
  const subjects = new Map<string, string>();
  for (let at = 0; at < hashes.length; at += HASHES_PER_CALL) {
    const some = hashes.slice(at, at + HASHES_PER_CALL);
    const text = await git.run(
      'rev-list',
      LOCAL_ONLY,
      '--no-walk',
      '--ignore-missing',
      '--format=%H %s',
      ...some,
      '--',
    );
    for (const [, hash = '', subject = ''] of text.matchAll(/^([0-9a-f]{40,}) (.*)$/gm))
      subjects.set(hash, subject);
  }
  return subjects;
}

/** Those commits that no branch, tag, stash or work tree's HEAD leads to. */
export async function unreachableAmong(git: Git, commits: Iterable<string>): Promise<Set<string>> {
  const unreachable = new Set([...commits].filter(isCommitHash));
  // Of the stashes, only the newest is a ref.
  const stashes = (await git.run('stash', 'list', '--format=%H')).split('\n').filter(isCommitHash);
  for (const commit of (await git.run('rev-list', '--all', ...stashes)).split('\n'))
    unreachable.delete(commit);
  if ((await git.run('rev-parse', '--is-shallow-repository')).trim() !== 'true') return unreachable;
  // A shallow clone cannot judge the commits that it has never seen.
  return new Set((await subjectsOf(git, unreachable)).keys());
}
