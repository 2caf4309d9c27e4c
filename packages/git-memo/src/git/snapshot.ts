import { GitMemoError } from '../errors.js';
import { CLEAN, isCommitHash, UNCHECKED } from '../address.js';
import { digestOfFiles, type FileStates } from '../digest.js';
import { headOf, type Repository } from './repository.js';
import { differencesOf, type Differences } from './work-tree.js';

/** What uncommitted edits do: become part of the key, refuse to run, or count for nothing. */
export type DirtyMode = 'key' | 'error' | 'ignore';

/** What a pin's `version` turned out to name. */
export interface Pin {
  readonly commit: string;
  /** Set for a full hash that this clone lacks. The cache may have its results all the same. */
  readonly unknown?: GitMemoError;
}

const LISTED_EDITS = 5;

/** Stands in for the edits where `dirty: 'ignore'` disregards them. No file has this path. */
const IGNORED_EDITS = ['', UNCHECKED] as const;

function treeOf(states: FileStates): string {
  return states.size === 0 ? CLEAN : digestOfFiles(states);
}

/** The state of the code when the program started. */
export class Snapshot {
  /** The tree that results are stored under. */
  readonly tree: string;
  /** The trees whose results may be loaded, the best first. */
  readonly readableTrees: readonly string[];
  /** Every path at which the work tree is not the commit: the edits, and the gaps in the checkout. */
  readonly edits: FileStates;

  constructor(
    /** The commit, or the `revision` that stands for one. */
    readonly commit: string,
    { edits, gaps }: Differences = { edits: new Map(), gaps: new Map() },
    dirty: DirtyMode = 'key',
    private readonly repository?: Repository,
  ) {
    this.edits = new Map([...gaps, ...edits]);
    if (dirty === 'ignore') {
      // Gaps count even here, or a full checkout would load what a partial one stored.
      const unedited = treeOf(gaps);
      const edited = gaps.size === 0 ? UNCHECKED : treeOf(new Map([...gaps, IGNORED_EDITS]));
      this.tree = edits.size === 0 ? unedited : edited;
      this.readableTrees = [unedited, edited];
    } else {
      this.tree = treeOf(this.edits);
      this.readableTrees = [this.tree];
    }
  }

  static async take(
    repository: Repository,
    dirty: DirtyMode,
    isOwnFile: (path: string) => boolean,
  ): Promise<Snapshot> {
    let commit = await headOf(repository);
    let differences: Differences;
    // A commit made while we look would pair the old commit with the new, clean tree.
    for (let before: string | undefined; ;) {
      differences = await differencesOf(repository.git, isOwnFile);
      [before, commit] = [commit, await headOf(repository)];
      if (before === commit) break;
    }
    const { edits } = differences;
    if (dirty === 'error' && edits.size > 0) {
      const names = [...edits.keys()].slice(0, LISTED_EDITS).map((name) => JSON.stringify(name));
      if (edits.size > LISTED_EDITS) names.push(`${edits.size - LISTED_EDITS} more`);
      throw new GitMemoError(
        'dirty-tree',
        `${repository.root} has uncommitted edits: ${names.join(', ')}. Commit or stash them, or set dirty to 'key'.`,
      );
    }
    return new Snapshot(commit, differences, dirty, repository);
  }

  get usesGit(): boolean {
    return this.repository !== undefined;
  }

  async pin(version: string): Promise<Pin> {
    return this.#pin(version, await this.repository?.git.commitOf(this.#anchored(version)));
  }

  pinSync(version: string): Pin {
    return this.#pin(version, this.repository?.git.commitOfSync(this.#anchored(version)));
  }

  /** HEAD may have moved since the snapshot. */
  #anchored(version: string): string {
    return version.replace(/^(HEAD|@)(?=$|[~^])/, this.commit);
  }

  #pin(version: string, commit: string | undefined): Pin {
    if (!this.repository) return { commit: version };
    if (commit) return { commit };
    const unknown = new GitMemoError(
      'unknown-revision',
      `The version ${JSON.stringify(version)} is an unknown revision in ${this.repository.root}. ` +
        'Check its spelling; in a shallow clone, fetch it first.',
    );
    if (isCommitHash(version)) return { commit: version, unknown };
    throw unknown;
  }
}
