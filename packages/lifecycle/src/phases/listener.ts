import { INTERNAL } from '../../../common/dist/index.js';
import { runAll, type MaybeAsync } from '../maybe-async.js';
import { describeMember } from '../members.js';
import type { StartAttempt } from './start-attempt.js';
import type { StopDeadline } from './stop-deadline.js';

/** The phases of an object, in order. */
export type Phase =
  | 'pre-configuration'
  | 'configuration'
  | 'resources'
  | 'post-construct'
  | 'validation'
  | 'warm-up'
  | 'pre-destroy';

/** Hears of the application's life. Pass one in `listeners`, or extend this class and have the injector build it. */
export abstract class LifecycleListener {
  /** Called before each phase in which an object has something to do. */
  onPhase?(phase: Phase, object: object): void;
  /** Called at the end of `start()`, or at once for a listener that is made later. */
  onStarted?(): unknown;
  /** Called before any pre-destroy hook, the last listener first, with the error if the start failed. Lookups still work. */
  onStopped?(error?: unknown): unknown;
}

/** An application's listeners, in the order in which they came. */
export class Listeners {
  readonly #all: Set<LifecycleListener>;
  #isStarted = false;

  constructor(given: readonly LifecycleListener[]) {
    this.#all = new Set(given);
  }

  add(listener: LifecycleListener): unknown {
    if (this.#all.has(listener)) return undefined;
    this.#all.add(listener);
    return this.#isStarted ? listener.onStarted?.() : undefined;
  }

  remove(listener: LifecycleListener): void {
    this.#all.delete(listener);
  }

  announce(phase: Phase, object: object): void {
    if (Object.hasOwn(object, INTERNAL)) return;
    for (const listener of this.#all) listener.onPhase?.(phase, object);
  }

  async started(attempt: StartAttempt): Promise<void> {
    // The loop also reaches the listeners that are made on the way.
    for (const listener of this.#all) {
      attempt.signal.throwIfAborted();
      await attempt.watch(describeMember(listener, 'onStarted'), () => listener.onStarted?.());
    }
    this.#isStarted = true;
  }

  stopped(error: unknown, deadline: StopDeadline): MaybeAsync {
    this.#isStarted = false;
    const tell = (listener: LifecycleListener): unknown =>
      deadline.watchAsOne(
        () => describeMember(listener, 'onStopped'),
        () => listener.onStopped?.(error),
      );
    return runAll([...this.#all].reverse().map((listener) => () => tell(listener)));
  }
}
