import { setMaxListeners } from 'node:events';
import type { Violation } from '../errors.js';
import { isThenable, orElse } from '../maybe-async.js';
import type { LifecycleListener, Phase } from './listener.js';

export type State = 'new' | 'starting' | 'started' | 'stopped';

/** The state of one application's start: what is running, what has failed, and who listens. */
export class Run {
  state: State = 'new';
  readonly failures: [where: string, error: unknown][] = [];
  readonly violations: Violation[] = [];
  /** The start-up's async hooks that are under way, each with the function that stops waiting for it. */
  readonly running = new Map<(reason: unknown) => void, string>();
  readonly #controller = new AbortController();

  constructor(readonly listeners: LifecycleListener[]) {
    setMaxListeners(0, this.#controller.signal);
  }

  /** Aborts when the start fails or the application stops. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Notes a failure of the start, unless it only follows from an earlier one. No further hook begins. */
  fail(where: string, error: unknown): void {
    const isKnown = this.failures.some(
      ([, known]) => known === error || known === (error as Error | undefined)?.cause,
    );
    if (!isKnown) this.failures.push([where, error]);
    this.abort(error);
  }

  abort(reason: unknown): void {
    this.#controller.abort(reason);
  }

  /** Runs a hook. `onLateSuccess` is for one that succeeds after the start has given up on it. */
  hook(
    where: string,
    isStartUp: boolean,
    work: (signal: AbortSignal) => unknown,
    onLateSuccess?: () => void,
  ): unknown {
    this.signal.throwIfAborted();
    if (!isStartUp) return work(this.signal);
    const fail = (error: unknown): never => {
      this.fail(where, error);
      throw error;
    };
    return orElse(() => {
      const result = work(this.signal);
      if (!isThenable(result)) return result;
      return new Promise((resolve, reject) => {
        this.running.set(reject, where);
        result.then(
          (value) => (this.running.delete(reject) ? resolve(value) : onLateSuccess?.()),
          (error: unknown) => (this.running.delete(reject), reject(error)),
        );
      });
    }, fail);
  }

  /** Stops waiting for the hooks that are under way. */
  giveUp(reason: unknown): void {
    for (const reject of this.running.keys()) reject(reason);
    this.running.clear();
  }

  announce(phase: Phase, object: object): void {
    for (const listener of this.listeners) listener.onPhase?.(phase, object);
  }

  addListener(listener: LifecycleListener): unknown {
    if (this.listeners.includes(listener)) return undefined;
    this.listeners.push(listener);
    return this.state === 'started' ? listener.onStarted?.() : undefined;
  }
}
