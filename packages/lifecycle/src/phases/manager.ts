import {
  checkOptions,
  type Injector,
  type Key,
  type OptionCheck,
  type ProvisionListener,
  type Stage,
} from 'chili-di';
import type { ConfiguredValue } from '../config/configurer.js';
import { StartException, ValidationException } from '../errors.js';
import type { LifecycleListener } from './listener.js';
import { Objects, type Services } from './objects.js';
import { Run, type State } from './run.js';
import { runAll } from './stop.js';

/** Options of `start()`. */
export interface StartOptions {
  /** How long the start may take. Past it the hooks' signal aborts, and the start fails. */
  readonly timeoutMs?: number | undefined;
}

export const timeout: OptionCheck = {
  expected: 'a number of milliseconds from 1 to 2,147,483,647',
  accepts: (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
};

/** Starts and stops an application. Get it with `injector.getInstance(LifecycleManager)`. */
export abstract class LifecycleManager {
  abstract readonly state: 'new' | 'starting' | 'started' | 'stopped';

  /**
   * Builds the singletons, then warms every object up after its dependencies. Independent branches run concurrently.
   * @throws StartException, once what had started has been stopped.
   */
  abstract start(options?: StartOptions): Promise<void>;

  /** The same as `injector.close()`. */
  abstract stop(): Promise<void>;

  /** What each configured field was set to, and from where, with secrets redacted. */
  abstract getConfiguration(): readonly ConfiguredValue[];
}

/** What a start has to build. It is known once the injector exists. */
export interface Startable {
  readonly injector: Injector;
  readonly stage: Stage;
  /** Keys to build whatever the stage. */
  readonly eagerKeys: readonly Key[];
  readonly timeoutMs: number | undefined;
}

export class Manager extends LifecycleManager {
  readonly #run: Run;
  readonly #objects: Objects;
  readonly #services: Services;
  readonly #target: () => Startable;
  #work: Promise<void> | undefined;

  constructor(services: Services, listeners: LifecycleListener[], target: () => Startable) {
    super();
    this.#run = new Run(listeners);
    this.#objects = new Objects(this.#run, services);
    this.#services = services;
    this.#target = target;
  }

  get state(): State {
    return this.#run.state;
  }

  /** For the bootstrap injector, which closes last and says nothing. */
  readonly provisionListener: ProvisionListener = {
    onProvision: (provision) => this.#objects.provision(provision),
  };

  /** For the main injector. */
  readonly listener: ProvisionListener = { ...this.provisionListener, onClose: () => this.#onClose() };

  async start(options: StartOptions = {}): Promise<void> {
    const run = this.#run;
    const { injector, ...target } = this.#target();
    const { timeoutMs = target.timeoutMs } = checkOptions(options, { timeoutMs: timeout }, 'start()');
    if (run.state !== 'new')
      throw new Error(`The application is ${run.state} already. Make a new injector to start it again.`);
    run.state = 'starting';

    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise<void>((resolve) => {
      if (timeoutMs !== undefined) timer = setTimeout(() => resolve(this.#expire(timeoutMs)), timeoutMs);
    });
    await (this.#work = Promise.race([this.#bringUp(), expiry]));
    clearTimeout(timer);
    if (run.failures.length === 0) return;

    const failures = [...run.failures];
    await injector.close().catch((error: unknown) => failures.push(['stopping', error]));
    throw new StartException(failures);
  }

  stop(): Promise<void> {
    return this.#target().injector.close();
  }

  getConfiguration(): ConfiguredValue[] {
    return [...this.#services.configurer.report.values()];
  }

  async #bringUp(): Promise<void> {
    const run = this.#run;
    const { graph } = this.#objects;
    const { injector, stage, eagerKeys } = this.#target();

    const builds = [
      injector.buildSingletons(stage),
      ...eagerKeys.map((key) => injector.getInstanceAsync(key)),
    ];
    for (const outcome of await Promise.allSettled(builds)) {
      const reason: unknown = outcome.status === 'rejected' ? outcome.reason : new AggregateError([]);
      for (const error of reason instanceof AggregateError ? reason.errors : [reason])
        run.fail('building', error);
    }
    await this.#objects.settle();
    // A warm-up may make more objects, which then have warm-ups of their own.
    do {
      if (run.violations.length > 0)
        run.fail('configuration', new ValidationException(run.violations.splice(0)));
      await graph.warmUp();
    } while (graph.hasWaiting || run.violations.length > 0);

    try {
      // The loop also reaches the listeners that are made on the way.
      for (const listener of run.listeners) await run.hook('onStarted', true, () => listener.onStarted?.());
      run.signal.throwIfAborted();
      run.state = 'started';
    } catch (error) {
      run.fail('onStarted', error);
    }
  }

  #expire(timeoutMs: number): void {
    const late = [...this.#run.running.values()].join(', ') || 'an async provider';
    const error = new Error(`It took longer than ${timeoutMs} ms, waiting for ${late}.`);
    this.#run.fail('the deadline', error);
    this.#run.giveUp(error);
  }

  async #onClose(): Promise<void> {
    const run = this.#run;
    const reason = new Error('The application was stopped.');
    if (run.state === 'starting' && run.failures.length === 0) run.fail('start', reason);
    run.abort(reason);
    await this.#work;
    await this.#objects.settle();
    run.state = 'stopped';
    const error = run.failures[0]?.[1];
    await runAll(run.listeners.toReversed().map((listener) => () => listener.onStopped?.(error)));
  }
}
