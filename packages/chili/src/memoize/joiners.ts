import type { Caller } from './callers.js';

interface Joiner {
  readonly caller: Caller;
  /** Called once: with whether the load's outcome is the joiner's too. */
  readonly wake: (isAnswered: boolean) => void;
}

/** The callers that wait for one load. Each is let go as soon as it is clear that the outcome will not do for it. */
export class Joiners {
  readonly #waiting = new Set<Joiner>();
  readonly #onAbort = (): void => this.release();

  constructor(
    private readonly signals: readonly AbortSignal[],
    private readonly mayAnswer: (caller: Caller) => boolean,
  ) {
    for (const signal of signals) signal.addEventListener('abort', this.#onAbort);
  }

  wait(caller: Caller): Promise<boolean> {
    return new Promise((wake) => this.#waiting.add({ caller, wake }));
  }

  release(): void {
    for (const joiner of this.#waiting)
      if (!this.mayAnswer(joiner.caller) && this.#waiting.delete(joiner)) joiner.wake(false);
  }

  finish(): void {
    for (const signal of this.signals) signal.removeEventListener('abort', this.#onAbort);
    for (const { caller, wake } of this.#waiting) wake(this.mayAnswer(caller));
    this.#waiting.clear();
  }
}
