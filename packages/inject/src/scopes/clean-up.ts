interface Pending {
  readonly cleanUp: () => void;
  readonly outer: Pending | undefined;
}

/** The clean-up of the innermost sync work in progress. */
let innermost: Pending | undefined;

/** Runs the clean-ups inside `outer`, innermost first. All run, even if one throws. */
function unwind(outer: Pending | undefined): void {
  const pending = innermost;
  if (pending === outer || !pending) return;
  try {
    pending.cleanUp();
  } finally {
    innermost = pending.outer;
    if (innermost !== outer) unwind(outer);
  }
}

/**
 * `try { return work() } finally { cleanUp() }`, except that it holds when a sync `@Timeout` cuts `work` off, which
 * skips `finally` blocks. Then the nearest `withCleanUp` around the interruption runs it, perhaps for a second time.
 */
export function withCleanUp<T>(work: () => T, cleanUp: () => void): T {
  const outer = innermost;
  innermost = { cleanUp, outer };
  try {
    return work();
  } finally {
    unwind(outer);
  }
}
