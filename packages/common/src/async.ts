export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Settles as `promise` does, or rejects with the signal's reason if that aborts first. The work itself goes on. */
export function untilAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const leave = (): void => reject(signal.reason);
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
  });
}

/** `setTimeout` fires at once for a longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The global `setTimeout`, which fake timers replace, for any delay. Returns the function that cancels it. */
export function startTimer(delayMs: number, onExpiry: () => void): () => void {
  let timer: NodeJS.Timeout;
  function arm(left: number): void {
    const fire = left > LONGEST_TIMER_MS ? () => arm(left - LONGEST_TIMER_MS) : onExpiry;
    timer = setTimeout(fire, Math.min(left, LONGEST_TIMER_MS));
  }
  arm(delayMs);
  return () => {
    // Node keeps the list of timers of this delay for the next call only if the one cleared is unreferenced.
    timer.unref?.();
    clearTimeout(timer);
  };
}
