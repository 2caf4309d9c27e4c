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
