import { digest } from './digest.js';

/** The tree of an entry stored with no uncommitted edits. */
export const CLEAN = 'clean';
/** The tree of an entry stored under `dirty: 'ignore'` with edits. No other mode, and no pin, trusts it. */
export const UNCHECKED = 'unchecked';
/** The scope of `dependsOn` entries, which belong to no commit. */
export const INPUTS = 'inputs';
export const NONE = 'none';

/** Everything that tells entries apart. Each part is safe as a file name. */
export interface Address {
  readonly method: string;
  /** A commit, the digest of a `revision`, or {@link INPUTS}. */
  readonly scope: string;
  /** {@link CLEAN}, {@link UNCHECKED}, the digest of the edits, or {@link NONE} under {@link INPUTS}. */
  readonly tree: string;
  /** The digest of the class's or function's source text. */
  readonly source: string;
  /** The digest of the source text of the arguments' classes, or {@link NONE}. */
  readonly argumentTypes: string;
  /** The digest of the `dependsOn` files, or {@link NONE}. */
  readonly inputs: string;
  readonly args: string;
}

const PART = '([\\w-]+)';
const ID = new RegExp(`^([\\w][\\w.-]*)/${PART}/${PART}\\.${PART}\\.${PART}\\.${PART}/([0-9a-f]{32})$`);

export function isCommitHash(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

/** Readable, and distinct even where the file system ignores case. */
export function methodFolder(name: string): string {
  return `${name.replace(/[^\w.-]|^[.-]/g, '_').slice(0, 60)}-${digest(name, 12)}`.replace(
    /^(con|prn|aux|nul|com\d|lpt\d)\./i,
    '$1_',
  );
}

export function scopeOf(revision: string): string {
  return isCommitHash(revision) ? revision : `r-${digest(revision, 24)}`;
}

/** An entry's path below the `entries` folder, less the extension; also its key in a shared store. */
export function idOf({ method, scope, tree, source, argumentTypes, inputs, args }: Address): string {
  return `${method}/${scope}/${tree}.${source}.${argumentTypes}.${inputs}/${args}`;
}

/** `undefined` for anything but a well-formed id, so that an id from outside cannot name another path. */
export function addressOf(id: string): Address | undefined {
  const [, method, scope, tree, source, argumentTypes, inputs, args] = ID.exec(id) ?? [];
  return args === undefined
    ? undefined
    : ({ method, scope, tree, source, argumentTypes, inputs, args } as Address);
}
