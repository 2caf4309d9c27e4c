/** The clean-ups of the sync work in progress, outermost first. */
const pending: (() => void)[] = [];

/** Runs the clean-ups above `depth`, innermost first. All run, even if one throws. */
function unwind(depth: number): void {
  while (pending.length > depth) {
    try {
      pending.at(-1)?.();
    } finally {
      pending.pop();
      unwind(depth);
    }
  }
}

/**
 * `try { return work() } finally { cleanUp() }`, except that it holds when a sync `@Timeout` cuts `work` off, which
 * skips `finally` blocks. Then the nearest `withCleanUp` around the interruption runs it, perhaps for a second time.
 */
export function withCleanUp<T>(work: () => T, cleanUp: () => void): T {
  const depth = pending.length;
  pending.push(cleanUp);
  try {
    return work();
  } finally {
    unwind(depth);
  }
}
