// Helpers for work that may fail, mostly on a disk that other processes change.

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
