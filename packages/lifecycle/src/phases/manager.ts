import type { ConfiguredValue } from '../config/configurer.js';

/** Options of `start()`. */
export interface StartOptions {
  /** How long the start may take. Past it the hooks' signal aborts, and the start fails. */
  readonly timeoutMs?: number | undefined;
}

/** Starts and stops an application. Get it with `injector.getInstance(LifecycleManager)`. */
export abstract class LifecycleManager {
  /** It only moves forward. A start that fails ends in `stopped`. */
  abstract readonly state: 'new' | 'starting' | 'started' | 'stopped';

  /** True from the end of the start to the beginning of the stop: the answer to a readiness probe. */
  get isReady(): boolean {
    return this.state === 'started';
  }

  /**
   * Builds the singletons, then warms every object up after its dependencies. Independent branches run concurrently.
   * @throws StartException, once what had started has been stopped.
   */
  abstract start(options?: StartOptions): Promise<void>;

  /** The same as `injector.close()`. Its deadline is the application's `stopTimeoutMs`. */
  abstract stop(): Promise<void>;

  /** What each configured field was set to, and from where, with secrets redacted. */
  abstract getConfiguration(): readonly ConfiguredValue[];
}
