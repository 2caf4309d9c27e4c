/** The git memo cannot work as it was set up or called. `reason` says why. */
export class GitMemoError extends Error {
  override readonly name = 'GitMemoError';

  constructor(
    readonly reason:
      | 'no-git'
      | 'no-repository'
      | 'no-commit'
      | 'unsafe-ownership'
      | 'git-failed'
      | 'dirty-tree'
      | 'unknown-revision'
      | 'ambiguous-pin'
      | 'loaded-late'
      | 'bad-dependency'
      | 'bad-argument',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A method pinned with `version` was called with arguments for which that commit stored nothing. */
export class MemoMissError extends Error {
  override readonly name = 'MemoMissError';

  constructor(
    /** The method, as `Class.method` or its `name`. */
    readonly method: string,
    readonly commit: string,
    message: string,
  ) {
    super(message);
  }
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as Partial<Error>;
  return message || (codeOf(error) ?? String(error));
}

/** Runs file work for which a missing path is an answer, not a fault. */
export function unlessMissing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Runs housekeeping whose failure must not fail the caller. */
export function bestEffort<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
