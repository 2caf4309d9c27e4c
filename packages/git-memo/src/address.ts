import { digest } from './digest.js';

/** The tree of an entry stored with no uncommitted edits. */
export const CLEAN = 'clean';
/** The tree of an entry stored under `dirty: 'ignore'` with edits. No other mode, and no pin, trusts it. */
export const UNCHECKED = 'unchecked';
/** The scope of `dependsOn` entries, which belong to no commit. */
export const INPUTS = 'inputs';
/** The scope of entries stored under `reuse: 'unchanged'`, which belong to no commit either. */
export const USES = 'uses';
export const NONE = 'none';

/** Everything that tells entries apart. Each part is safe as a file name. */
export interface Address {
  readonly method: string;
  /** A commit, the digest of a `revision`, {@link INPUTS} or {@link USES}. */
  readonly scope: string;
  /** {@link CLEAN}, {@link UNCHECKED}, the digest of the edits, or {@link NONE} where there is no commit. */
  readonly tree: string;
  /** The digest of the class's or function's source text; under {@link USES}, of all the code that it reaches. */
  readonly source: string;
  /** The digest of the source text of the arguments' classes, or {@link NONE}. */
  readonly argumentTypes: string;
  /** The digest of the `dependsOn` files, or {@link NONE}. */
  readonly inputs: string;
  readonly args: string;
}

const PART = '([\\w-]+)';
const RECORD = '[0-9a-f]{8}/[0-9a-f]{8}-[0-9a-f]{24}';
const RECORD_ID = new RegExp(`^${RECORD}$`);
const ID = new RegExp(
  `^([\\w][\\w.-]*)/${PART}/${PART}\\.${PART}\\.${PART}\\.${PART}/([0-9a-f]{32})(?:/${RECORD})?$`,
);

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

/**
 * The id of a call, which is also the id of its first result. An entry's id is its path below the `entries` folder,
 * less the extension, and its key in a shared store.
 */
export function idOf({ method, scope, tree, source, argumentTypes, inputs, args }: Address): string {
  return `${method}/${scope}/${tree}.${source}.${argumentTypes}.${inputs}/${args}`;
}

export function isRecordId(text: unknown): boolean {
  return typeof text === 'string' && RECORD_ID.test(text);
}

/** The id of any further result of a call. */
export function resultIdOf(callId: string, record: string): string {
  return `${callId}/${record}`;
}

export function callIdOf(id: string): string {
  return id.split('/', 4).join('/');
}

/**
 * Where an entry goes, given the header of what is at its call's id already. The first result stands there, so that
 * one read finds it.
 */
export function placeOf(
  { id, record }: { id: string; record?: string },
  first: { record?: string } | undefined,
): string {
  return !first || record === undefined || first.record === record ? id : resultIdOf(id, record);
}

/** `undefined` for anything but a well-formed id, so that an id from outside cannot name another path. */
export function addressOf(id: string): Address | undefined {
  const [, method, scope, tree, source, argumentTypes, inputs, args] = ID.exec(id) ?? [];
  return args === undefined
    ? undefined
    : ({ method, scope, tree, source, argumentTypes, inputs, args } as Address);
}
