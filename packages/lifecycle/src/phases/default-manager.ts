import { setImmediate as nextTurn } from 'node:timers/promises';
import { checkOptions, type Injector, type Key, type ProvisionListener, type Stage } from 'chili-di';
import { HANDLER, HOOKS, hooksOf, untilAborted, type Overseer } from '../../../common/dist/index.js';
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
import { StopDeadline } from './stop-deadline.js';

/** What an application's options say about its start and its stop. */
export interface Settings extends Pick<Context, 'configurer' | 'locate' | 'warn'> {
  readonly listeners: readonly LifecycleListener[];
  readonly stage: Stage;
  readonly timeoutMs: number | undefined;
  readonly stopTimeoutMs: number | undefined;
  /** Keys to build whatever the stage. */
  readonly eagerKeys: readonly Key[];
  /** The main injector, which is made after the manager. */
  injector(): Injector;
}

/** Takes an application through its start and its stop. Users see it as a {@link LifecycleManager}. */
export class DefaultLifecycleManager extends LifecycleManager {
  readonly stopDeadline: StopDeadline;
  readonly #settings: Settings;
  readonly #attempt = new StartAttempt();
  readonly #graph = new StartGraph();
  readonly #listeners: Listeners;
  readonly #objects: ManagedObjects;
  readonly #closedByBinding = new WeakSet<object>();
  #state: LifecycleManager['state'] = 'new';
  #starting: Promise<void> | undefined;
  /** Makes the start stop waiting for its hooks and providers. */
  #abandonStart: (() => void) | undefined;
  #isClosing = false;
  /** Whether an async provider outlived the start's deadline, so that the stop does not wait for it either. */
  #isStuck = false;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
    this.stopDeadline = new StopDeadline(settings.stopTimeoutMs);
    this.#listeners = new Listeners(settings.listeners);
    this.#objects = new ManagedObjects({
      ...settings,
      attempt: this.#attempt,
      stopDeadline: this.stopDeadline,
      closedByBinding: this.#closedByBinding,
      graph: this.#graph,
      listeners: this.#listeners,
    });
  }

  get state(): LifecycleManager['state'] {
    return this.#state;
  }

  override get isReady(): boolean {
    return this.#state === 'started' && !this.#isClosing;
  }

  /** Only the main injector's closing stops the application. */
  listenerFor(injector: 'bootstrap' | 'main'): ProvisionListener & { [HANDLER]: string; [HOOKS]: Overseer } {
    return {
      [HANDLER]: LIFECYCLE.feature,
      [HOOKS]: {
        oversee: (closing) => {
          this.#isClosing ||= injector === 'main';
          return this.stopDeadline.oversee(closing);
        },
        watch: (name, step) => this.stopDeadline.watch(name, step),
        isStuck: () => this.#isStuck,
        spareDisposer: (value) => this.#closedByBinding.add(value),
      },
      onProvision: (provision) => this.#objects.provision(provision),
      onClose: () => injector === 'main' && this.#windDown(),
    };
  }

  async start(options: StartOptions = {}): Promise<void> {
    const { timeoutMs = this.#settings.timeoutMs } = checkOptions(options, { timeoutMs: timeout }, 'start()');
    if (this.#state !== 'new')
      throw new Error(`The application is ${this.#state} already. Make a new injector to start it again.`);
    const injector = this.#settings.injector();
    this.#state = 'starting';
    this.#starting = this.#within(timeoutMs, this.#bringUp(injector));
    // The stop begins at the first failure, so that its deadline covers the hooks that are still under way.
    await untilAborted(this.#starting, this.#attempt.signal).catch(() => {});
    if (this.#attempt.failures.length > 0) injector.close().catch(() => {});
    await this.#starting;
    if (this.#attempt.failures.length === 0) return;

    const failures = [...this.#attempt.failures];
    await injector.close().catch((error: unknown) => failures.push(['stopping', error]));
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
    let timer: NodeJS.Timeout | undefined;
    const expiry = new Promise<'start' | 'stop'>((resolve) => {
      this.#abandonStart = () => resolve('stop');
      if (timeoutMs !== undefined) timer = setTimeout(resolve, timeoutMs, 'start');
    });
    const deadline = await Promise.race([work, expiry]).finally(() => clearTimeout(timer));
    if (!deadline) return;

    const attempt = this.#attempt;
    if (deadline === 'stop') return attempt.giveUp(attempt.signal.reason);
    const awaited = attempt.awaited.join(', ') || 'an async provider';
    const error = new Error(`It took longer than ${timeoutMs} ms, waiting for ${awaited}.`);
    attempt.fail('the deadline', error);
    attempt.failOnViolations();
    attempt.giveUp(error);
    this.#isStuck = (await Promise.race([work, nextTurn(true)])) === true;
  }

  /** What comes before the injector ends the objects. */
  async #windDown(): Promise<void> {
    const [attempt, objects, deadline] = [this.#attempt, this.#objects, this.stopDeadline];
    const reason = new Error('The application was stopped.');
    if (this.#state === 'starting' && attempt.failures.length === 0) attempt.fail('start', reason);
    if (this.#state !== 'started') attempt.abort(reason);
    await runAll([
      () => this.#endStart(),
      // Lookups still work while the listeners run, so a server can let its requests finish.
      () => this.#listeners.stopped(attempt.failures[0]?.[1], deadline),
      () => this.#finishHandlers(),
      () => attempt.abort(reason),
      () =>
        deadline.watch(
          () => `Setting up ${objects.keysUnderWay.join(', ')}`,
          () => this.#isStuck || objects.settle('all'),
        ),
    ]);
  }

  /** A handler that is still at work may make objects, whose hooks must not find the signal aborted. */
  #finishHandlers(): Promise<void> {
    return hooksOf(this.#settings.injector()).finishHandlers(this.#settings.stopTimeoutMs !== undefined);
  }

  /** Waits for a start that is under way, for as long as the stop's deadline allows. */
  async #endStart(): Promise<void> {
    try {
      await this.stopDeadline.watch(
        () => this.#attempt.awaited.join(', ') || 'The start',
        () => this.#starting,
      );
    } finally {
      this.#abandonStart?.();
      this.#state = 'stopped';
    }
  }
}
