import { AsyncLocalStorage } from 'node:async_hooks';

// It costs the program's promises nothing until the first timed call enables it.
const current = new AsyncLocalStorage<Deadline>();

/** The cancellation state of one timed call. Its `AbortController` is made only if someone asks for the signal. */
export class Deadline {
  /** Work that a finished call left behind, such as the next round of a poller, starts afresh. */
  readonly #parent: Deadline | undefined;
  #controller: AbortController | undefined;
  /** Inner deadlines whose signals are in use. */
  #children: Set<Deadline> | undefined;
  #reason: Error | undefined;
  #isOver = false;

  constructor() {
    let parent = current.getStore();
    while (parent && parent.#isOver) parent = parent.#parent;
    this.#parent = parent;
  }

  /** Runs `work` under this deadline. The caller's context comes back even if `work` is cut off inside another. */
  run<T>(work: () => T): T {
    return current.run(this, work);
  }

  /** Work that outlives its call answers to the enclosing deadline, if there is one. */
  get signal(): AbortSignal | undefined {
    if (this.#isOver && !this.#reason) return this.#enclosing()?.signal;
    if (this.#controller) return this.#controller.signal;

    this.#controller = new AbortController();
    const parent = this.#enclosing();
    const reason = this.#reason ?? (parent?.signal?.reason as Error | undefined);
    if (reason) this.abort(reason);
    else if (parent) (parent.#children ??= new Set()).add(this);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.#reason ??= reason;
    this.#controller?.abort(this.#reason);
    for (const child of this.#children ?? []) child.abort(this.#reason);
    this.#children = undefined;
  }

  /** Called when the method itself has finished, which may be long after its caller was told of a timeout. */
  end(): void {
    this.#isOver = true;
    if (!this.#controller) return;
    const parent = this.#enclosing();
    if (!parent) return;
    parent.#children?.delete(this);
    // Inner calls that are still running pass to the enclosing deadline.
    for (const child of this.#children ?? []) (parent.#children ??= new Set()).add(child);
  }

  /** The nearest outer deadline that is running or has expired. */
  #enclosing(): Deadline | undefined {
    let parent = this.#parent;
    while (parent && parent.#isOver && !parent.#reason) parent = parent.#parent;
    return parent;
  }
}

/**
 * The signal that aborts when the enclosing `@Timeout`, or one further out, expires. Outside any it is `undefined`.
 * @example await fetch(url, { signal: currentSignal() });
 */
export function currentSignal(): AbortSignal | undefined {
  return current.getStore()?.signal;
}
