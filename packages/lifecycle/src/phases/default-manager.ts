import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkOptions, type Injector, type Key, type ProvisionListener, type Stage } from 'chili-di';
import { HANDLER } from '../../../common/dist/index.js';
import { timeout } from '../checks.js';
import type { ConfiguredValue } from '../config/configurer.js';
import { StartException } from '../errors.js';
import { runAll } from '../maybe-async.js';
import { StartGraph } from './graph.js';
import type { Context } from './managed-object.js';
import { Listeners, type LifecycleListener } from './listener.js';
import { LIFECYCLE } from './hooks.js';
import { LifecycleManager, type StartOptions } from './manager.js';
import { ManagedObjects } from './managed-objects.js';
import { StartAttempt } from './start-attempt.js';

/** What an application's options say about its start. */
export interface Settings extends Pick<Context, 'configurer' | 'locate' | 'warn'> {
  readonly listeners: readonly LifecycleListener[];
  readonly stage: Stage;
  readonly timeoutMs: number | undefined;
  /** Keys to build whatever the stage. */
  readonly eagerKeys: readonly Key[];
  /** The main injector, which is made after the manager. */
  injector(): Injector;
}

/** Takes an application through its start and its stop. Users see it as a {@link LifecycleManager}. */
export class DefaultLifecycleManager extends LifecycleManager {
  readonly #settings: Settings;
  readonly #attempt = new StartAttempt();
  readonly #graph = new StartGraph();
  readonly #listeners: Listeners;
  readonly #objects: ManagedObjects;
  #state: LifecycleManager['state'] = 'new';
  #starting: Promise<void> | undefined;
  #stopping: Promise<void> | undefined;
  /** Whether an async provider outlived the deadline. The injector would wait for it before it ended any object. */
  #isStuck = false;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
    this.#listeners = new Listeners(settings.listeners);
    this.#objects = new ManagedObjects({
      ...settings,
      attempt: this.#attempt,
      graph: this.#graph,
      listeners: this.#listeners,
    });
  }

  get state(): LifecycleManager['state'] {
    return this.#state;
  }

  /** Only the main injector's closing stops the application. */
  listenerFor(injector: 'bootstrap' | 'main'): ProvisionListener & { [HANDLER]: string } {
    return {
      [HANDLER]: LIFECYCLE.feature,
      onProvision: (provision) => this.#objects.provision(provision),
      onClose: () => injector === 'main' && this.#beforeEnding(),
    };
  }

  async start(options: StartOptions = {}): Promise<void> {
    const { timeoutMs = this.#settings.timeoutMs } = checkOptions(options, { timeoutMs: timeout }, 'start()');
    if (this.#state !== 'new')
      throw new Error(`The application is ${this.#state} already. Make a new injector to start it again.`);
    const injector = this.#settings.injector();
    this.#state = 'starting';
    await (this.#starting = this.#within(timeoutMs, this.#bringUp(injector)));
    if (this.#attempt.failures.length === 0) return;

    const failures = [...this.#attempt.failures];
    const closing = injector.close();
    if (this.#isStuck) closing.catch(() => {});
    const stopping = this.#isStuck ? this.#beforeEnding() : closing;
    await stopping.catch((error: unknown) => failures.push(['stopping', error]));
    throw new StartException(failures);
  }

  async stop(): Promise<void> {
    await this.#settings.injector().close();
  }

  getConfiguration(): ConfiguredValue[] {
    return this.#settings.configurer.report();
  }

  async #bringUp(injector: Injector): Promise<void> {
    const attempt = this.#attempt;
    const errors = await this.#build(injector);
    if (attempt.hasViolations) {
      // An object with bad values is given to nobody, so its dependants have not been configured yet.
      this.#objects.mode = 'validate';
      await this.#build(injector);
    }
    attempt.failOnViolations();
    for (const error of errors) attempt.fail('building', error);

    // A warm-up may make more objects, which then have warm-ups of their own.
    while (this.#graph.hasWaiting || this.#objects.isStartUnderWay) {
      await this.#graph.warmUp();
      await this.#objects.settle('start');
      attempt.failOnViolations();
    }
    if (attempt.signal.aborted) return;

    this.#objects.mode = 'running';
    await this.#listeners.started(attempt).catch((error: unknown) => attempt.fail('onStarted', error));
    if (!attempt.signal.aborted) this.#state = 'started';
  }

  /** Builds the singletons, and returns the errors once nothing is under way. */
  async #build(injector: Injector): Promise<unknown[]> {
    const { stage, eagerKeys } = this.#settings;
    const errors: unknown[] = [];
    await Promise.all([
      injector
        .buildSingletons(stage)
        .catch((all: AggregateError) => errors.push(...(all.errors as unknown[]))),
      ...eagerKeys.map((key) => injector.getInstanceAsync(key).catch((error: unknown) => errors.push(error))),
    ]);
    await this.#objects.settle('start');
    return errors;
  }

  async #within(timeoutMs: number | undefined, work: Promise<void>): Promise<void> {
    if (timeoutMs === undefined) return work;
    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise<true>((resolve) => (timer = setTimeout(resolve, timeoutMs, true)));
    const isLate = await Promise.race([work, expiry]).finally(() => clearTimeout(timer));
    if (!isLate) return;

    const attempt = this.#attempt;
    const awaited = attempt.awaited.join(', ') || 'an async provider';
    const error = new Error(`It took longer than ${timeoutMs} ms, waiting for ${awaited}.`);
    attempt.fail('the deadline', error);
    attempt.failOnViolations();
    attempt.giveUp(error);
    this.#isStuck = (await Promise.race([work, nextTurn(true)])) === true;
  }

  /** What comes before the injector ends the objects. */
  #beforeEnding(): Promise<void> {
    return (this.#stopping ??= this.#windDown());
  }

  async #windDown(): Promise<void> {
    const attempt = this.#attempt;
    const reason = new Error('The application was stopped.');
    if (this.#state === 'starting' && attempt.failures.length === 0) attempt.fail('start', reason);
    if (this.#state !== 'started') attempt.abort(reason);
    await this.#starting;
    this.#state = 'stopped';
    await runAll([
      // Lookups still work while the listeners run, so a server can let its requests finish.
      () => this.#listeners.stopped(attempt.failures[0]?.[1]),
      () => attempt.abort(reason),
      () => (this.#isStuck ? this.#objects.stopThoseOfStart() : this.#objects.settle('all')),
    ]);
  }
}
