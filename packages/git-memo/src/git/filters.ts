import { readFileSync } from 'node:fs';
import { lstatOf, matchesBlob } from './file-state.js';
import { unlessRefused, type Git } from './git.js';
import { LINK, SUBMODULE, type TrackedFile } from './tracked-files.js';

/** How the pointers of Git LFS and git-annex begin. */
const POINTER = /^(version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/|\/annex\/objects\/)/;
const LARGEST_POINTER = 1024;
/** Filters for which a file that is not a pointer is complete. */
const POINTER_FILTERS = new Set(['lfs', 'annex']);

/** How much is read to learn whether some other filter has run. */
const SAMPLE_FILES = 32;
const LARGEST_SAMPLE = 1 << 20;

function hasSizeUpTo({ path }: TrackedFile, limit: number): boolean {
  const stats = lstatOf(path.absolute);
  return !!stats?.isFile() && stats.size > 0 && stats.size <= limit;
}

function isPointer(file: TrackedFile): boolean {
  return hasSizeUpTo(file, LARGEST_POINTER) && POINTER.test(readFileSync(file.path.absolute, 'latin1'));
}

/**
 * The quoted paths of files that surely have no filter. git lists them far sooner than it answers for each file, and
 * in most repositories that leaves none to ask about.
 */
export async function plainPathsOf(git: Git): Promise<Set<string>> {
  return new Set((await unlessRefused(git.run('ls-files', '--', ':(attr:!filter)')))?.split('\n'));
}

async function byFilter(git: Git, files: readonly TrackedFile[]): Promise<Map<string, TrackedFile[]>> {
  const regular = files.filter(({ mode }) => mode !== LINK && mode !== SUBMODULE);
  const lines = regular.map(({ path }) => path.quoted);
  // A sparse partial clone may lack a .gitattributes, as it may a .gitignore.
  const answers = (await git.runWith({ lines, mayFetch: true }, 'check-attr', '--stdin', 'filter')).split(
    '\n',
  );
  const groups = new Map<string, TrackedFile[]>();
  for (const [at, file] of regular.entries()) {
    const answer = answers[at] ?? '';
    const filter = answer.slice(answer.lastIndexOf(' ') + 1);
    if (filter === 'unspecified' || filter === 'unset' || filter === 'set') continue;
    if (!groups.has(filter)) groups.set(filter, []);
    groups.get(filter)?.push(file);
  }
  return groups;
}

/** Whether a filter is set up to change files only on their way into the repository. */
async function isCleanOnly(git: Git, filter: string): Promise<boolean> {
  const setting = async (name: string): Promise<string | undefined> =>
    (await unlessRefused(git.run('config', '--get', `filter.${filter}.${name}`)))?.trim();
  const [clean, smudge, process] = await Promise.all(['clean', 'smudge', 'process'].map(setting));
  return !process && (smudge ? smudge === 'cat' : !!clean);
}

/**
 * Running a filter to see what it gives could download or decrypt, so it is judged by its traces: it has not run
 * if its files are byte for byte as git stores them.
 */
async function hasNotRun(git: Git, filter: string, files: readonly TrackedFile[]): Promise<boolean> {
  if (POINTER_FILTERS.has(filter)) return false;
  let sampled = 0;
  for (const file of files) {
    // A notebook's filter strips its output, and a clone that has not set it up lacks nothing.
    if (file.path.text.endsWith('.ipynb') || !hasSizeUpTo(file, LARGEST_SAMPLE)) continue;
    if (!matchesBlob(file)) return false;
    if (++sampled === SAMPLE_FILES) break;
  }
  return sampled > 0 && !(await isCleanOnly(git, filter));
}

/** The files that still await their checkout filter, such as LFS pointers. `git status` calls them unchanged. */
export async function unfilteredAmong(git: Git, files: readonly TrackedFile[]): Promise<TrackedFile[]> {
  const groups = Array.from(await byFilter(git, files), async ([filter, group]) => {
    const pointers = group.filter(isPointer);
    return pointers.length === 0 && (await hasNotRun(git, filter, group)) ? group : pointers;
  });
  return (await Promise.all(groups)).flat();
}
