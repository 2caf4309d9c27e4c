import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import { withCleanUp } from 'chili-di/inject';
import { guardWork, isThenable, observe } from '../../../common/dist/index.js';

// It costs the program's promises nothing until the first timed call enables it.
const current = new AsyncLocalStorage<Deadline | undefined>();

/** The cancellation state of one timed call. Its `AbortController` is made only if someone asks for the signal. */
export class Deadline {
  /** Work that a finished call left behind, such as the next round of a poller, starts afresh. */
  readonly #parent: Deadline | undefined;
  #controller: AbortController | undefined;
  /** Inner deadlines whose signals are in use. */
  #children: Set<Deadline> | undefined;
  #reason: unknown;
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
    if (this.#isOver && this.#reason === undefined) return this.#enclosing()?.signal;
    if (this.#controller) return this.#controller.signal;

    this.#controller = new AbortController();
    const parent = this.#enclosing();
    // Any number of backoffs and queued calls may wait on one signal.
    setMaxListeners(0, this.#controller.signal);
    const reason: unknown = this.#reason === undefined ? parent?.signal?.reason : this.#reason;
    if (reason !== undefined) this.abort(reason);
    else if (parent) (parent.#children ??= new Set()).add(this);
    return this.#controller.signal;
  }

  abort(reason: unknown): void {
    if (this.#reason === undefined) this.#reason = reason;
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
    while (parent && parent.#isOver && parent.#reason === undefined) parent = parent.#parent;
    return parent;
  }
}

/**
 * The signal that aborts when an enclosing `@Timeout` expires or `withSignal` aborts. Outside both it is `undefined`.
 * @example await fetch(url, { signal: currentSignal() });
 */
export function currentSignal(): AbortSignal | undefined {
  return current.getStore()?.signal;
}

/** Runs `work` outside every timeout and `withSignal`. */
export function withoutSignal<T>(work: () => T): T {
  return current.getStore() ? current.run(undefined, work) : work();
}

/** The calls that run under each of the callers' signals, so that one listener serves them all. */
const followers = new WeakMap<AbortSignal, { readonly deadlines: Set<Deadline>; abort(): void }>();

function follow(signal: AbortSignal, deadline: Deadline): () => void {
  const group = followers.get(signal) ?? {
    deadlines: new Set<Deadline>(),
    abort: (): void => group.deadlines.forEach((each) => each.abort(signal.reason)),
  };
  followers.set(signal, group);
  group.deadlines.add(deadline);
  if (signal.aborted) deadline.abort(signal.reason);
  signal.addEventListener('abort', group.abort);
  return () => {
    deadline.end();
    group.deadlines.delete(deadline);
    if (group.deadlines.size === 0) signal.removeEventListener('abort', group.abort);
  };
}

/**
 * Runs `work` so that `currentSignal()` aborts when `signal` does. That ends any backoff or queueing inside at once.
 * @example await withSignal(request.signal, () => service.search(query));
 */
export function withSignal<T>(signal: AbortSignal, work: () => T): T {
  if (typeof signal?.addEventListener !== 'function')
    throw new TypeError('withSignal() takes an AbortSignal, then a function.');
  return guardWork(work, (attempt) => underSignal(signal, attempt));
}

/** The same for an interceptor's own work, which gives a value or a promise. */
export function underSignal<T>(signal: AbortSignal, work: () => T): T {
  const deadline = new Deadline();
  const stop = follow(signal, deadline);
  let isPending = false;
  const run = (): T => {
    const result = work();
    if (!isThenable(result)) return result;
    isPending = true;
    return observe(result, stop, stop) as T;
  };
  return withCleanUp(
    () => deadline.run(run),
    () => isPending || stop(),
  );
}
