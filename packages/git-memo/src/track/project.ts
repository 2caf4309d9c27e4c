import type { Ignored } from './ignore.js';
import type { Root } from './root.js';

/** What records need to know of one `open()`. */
export interface Project {
  readonly root: Root;
  /** The folder that keeps the digests of large files. */
  readonly digestsFolder: string;
  /** Stands for the commit and the uncommitted edits. */
  readonly commit: string;
  /** What the memo itself writes is never a use. */
  isOwnFile(path: string): boolean;
  /** The digest of the files that a `dependsOn` list matches now. */
  digestOfInputs(patterns: readonly string[]): string;
}

/** How one method's calls are recorded. */
export interface Rules {
  readonly project: Project;
  readonly ignored: Ignored;
  /** The digest for what cannot be seen: the commit, '' if the entry's id has that, and `undefined` under `dependsOn`. */
  readonly unseen: string | undefined;
}
