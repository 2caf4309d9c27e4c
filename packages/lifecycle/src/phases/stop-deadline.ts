import { AsyncLocalStorage } from 'node:async_hooks';
import { isThenable, startTimer } from '../../../common/dist/index.js';

/** The most that each step gets once the deadline has passed. */
const GRACE_MS = 1000;

interface Step {
  readonly outer?: Step;
  /** Both are absent for a whole stop, which is never given up on. */
  readonly name?: () => string;
  reject?: (error: Error) => void;
}

/**
 * Knows which steps of a stop are under way, and gives up on those that outlast the deadline. Steps nest, as when a hook
 * closes a child injector. Only the innermost are given up on, so that those around them go on with the rest.
 */
export class StopDeadline {
  /** Told the message at the moment when a step is given up on. */
  onGiveUp: ((message: string) => void) | undefined;
  /** Tells the stop's steps from the same hooks run meanwhile for another reason, such as the end of a request. */
  readonly #current = new AsyncLocalStorage<Step | undefined>();
  readonly #steps = new Set<Step>();
  #stops = 0;
  #isPast = false;
  #cancelTimer: (() => void) | undefined;

  constructor(private readonly timeoutMs: number | undefined) {}

  /** The names of the steps that the stop is waiting for. */
  get awaited(): string[] {
    return this.#innermost().flatMap(({ name }) => name?.() ?? []);
  }

  /** Runs a stop, or a part of the one under way. */
  async oversee(stop: () => Promise<void>): Promise<void> {
    const whole: Step = { outer: this.#current.getStore() };
    this.#steps.add(whole);
    if (this.#stops++ === 0) this.#setTimer();
    try {
      await this.#current.run(whole, stop);
    } finally {
      this.#steps.delete(whole);
      if (--this.#stops === 0) this.#reset();
    }
  }

  /** Runs a step. Inside a stop, the promise of an async one rejects if it is given up on. */
  watch(name: () => string, work: () => unknown): unknown {
    const outer = this.#current.getStore();
    if (!outer || !this.#steps.has(outer)) return work();
    const step: Step = { outer, name };
    this.#steps.add(step);
    let waiting: Promise<unknown> | undefined;
    try {
      const result = this.#current.run(step, work);
      return isThenable(result) ? (waiting = this.#waitFor(step, result)) : result;
    } finally {
      if (!waiting) this.#steps.delete(step);
    }
  }

  /** The same for a step that may make and end any number of objects. It counts as one, so that it cannot go on for ever. */
  watchAsOne(name: () => string, work: () => unknown): unknown {
    return this.watch(name, () => this.#current.run(undefined, work));
  }

  /** Stops waiting for the steps that are under way. `why` follows the name of each in its error. */
  giveUp(why: string): void {
    for (const step of this.#innermost()) {
      if (!step.name) continue;
      const error = new Error(`${step.name()} ${why}`);
      this.#steps.delete(step);
      this.onGiveUp?.(error.message);
      step.reject?.(error);
    }
  }

  #waitFor(step: Step, result: PromiseLike<unknown>): Promise<unknown> {
    if (this.#isPast) this.#setTimer();
    return new Promise((resolve, reject) => {
      step.reject = reject;
      void Promise.resolve(result)
        .finally(() => this.#steps.delete(step))
        .then(resolve, reject);
    });
  }

  #innermost(): Step[] {
    const outers = new Set(Array.from(this.#steps, ({ outer }) => outer));
    return [...this.#steps].filter((step) => !outers.has(step));
  }

  #setTimer(): void {
    const { timeoutMs } = this;
    if (timeoutMs === undefined) return;
    this.#cancelTimer?.();
    // It keeps the process alive, which would otherwise exit in silence over a hook that waits for nothing.
    this.#cancelTimer = startTimer(this.#isPast ? Math.min(timeoutMs, GRACE_MS) : timeoutMs, () => {
      this.#isPast = true;
      this.giveUp(`did not finish within stopTimeoutMs (${timeoutMs} ms), so the stop went on without it.`);
      this.#setTimer();
    });
  }

  #reset(): void {
    this.#cancelTimer?.();
    [this.#cancelTimer, this.#isPast] = [undefined, false];
    this.#steps.clear();
    // While it is enabled, every promise of the process pays for it.
    this.#current.disable();
  }
}
