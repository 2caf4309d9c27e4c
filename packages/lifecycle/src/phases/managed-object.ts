import { Scopes, type Provision } from 'chili-di';
import { classOf } from '../../../common/dist/index.js';
import type { Configurer } from '../config/configurer.js';
import { andThen, inTurn, mapInTurn, orElse, runAll, type MaybeAsync } from '../maybe-async.js';
import { callMember, describeMember, readMember, writeMember, type Member } from '../members.js';
import type { StartGraph } from './graph.js';
import { disposerOf, hooksOf, type Hooks } from './hooks.js';
import { LifecycleListener, type Listeners, type Phase } from './listener.js';
import type { StartAttempt } from './start-attempt.js';
import type { StopDeadline } from './stop-deadline.js';

/** What an object's phases need from its application. */
export interface Context {
  readonly attempt: StartAttempt;
  readonly stopDeadline: StopDeadline;
  /** The objects whose disposer a binding's `onClose` replaces. */
  readonly closedByBinding: WeakSet<object>;
  readonly graph: StartGraph;
  readonly listeners: Listeners;
  readonly configurer: Configurer;
  locate(name: string, field: string): unknown;
  warn(message: string): void;
}

/** The phases of one object. */
export class ManagedObject {
  readonly #hooks: Hooks;
  #isStopped = false;

  /** @param isOfStart Whether the start waits for this object, and fails if it does. */
  constructor(
    private readonly object: object,
    readonly provision: Provision,
    readonly isOfStart: boolean,
    private readonly context: Context,
  ) {
    this.#hooks = hooksOf(classOf(object));
  }

  /** The phases up to post-construct. Once they have succeeded, the object must be stopped. */
  setUp(): MaybeAsync {
    const { preConfiguration, isConfigured, resources, postConstruct } = this.#hooks;
    return inTurn([
      () =>
        this.#phase('pre-configuration', preConfiguration.length > 0, () => this.#callEach(preConfiguration)),
      () => this.#phase('configuration', isConfigured, () => this.context.configurer.configure(this.object)),
      () => this.#phase('resources', resources.size > 0, () => this.#setResources()),
      () => this.#phase('post-construct', postConstruct.length > 0, () => this.#postConstruct()),
    ]);
  }

  /** The phases after post-construct. Nobody will get an object that fails them, so it is stopped at once. */
  finish(): MaybeAsync {
    const { object, context } = this;
    const steps = [
      () => this.#phase('validation', this.#hooks.isValidated, () => context.configurer.validate(object)),
      () => (this.isOfStart ? this.#deferWarmUp() : this.#warmUp()),
      () => object instanceof LifecycleListener && context.listeners.add(object),
    ];
    return orElse(
      () => inTurn(steps),
      (error) =>
        andThen(this.#stopOrWarn(), () => {
          throw error;
        }),
    );
  }

  get needsStop(): boolean {
    return this.object instanceof LifecycleListener || this.#stoppers().length > 0;
  }

  /** Only the first call does anything. */
  stop(): MaybeAsync {
    if (this.#isStopped) return undefined;
    this.#isStopped = true;
    const { object, context } = this;
    const members = context.closedByBinding.has(object) ? this.#hooks.preDestroy : this.#stoppers();
    const calls = members.map((member) => () => this.#callStopper(member));
    if (object instanceof LifecycleListener) context.listeners.remove(object);
    if (calls.length === 0) return undefined;
    return runAll([() => context.listeners.announce('pre-destroy', object), ...calls]);
  }

  #phase(phase: Phase, hasWork: boolean, work: () => unknown): unknown {
    if (!hasWork) return undefined;
    this.context.listeners.announce(phase, this.object);
    return work();
  }

  /** Once the start has failed, its objects begin no more of the user's code. */
  #assertWanted(): void {
    if (this.isOfStart) this.context.attempt.signal.throwIfAborted();
  }

  #watch(member: Member, work: () => unknown, onLateSuccess?: () => void): unknown {
    if (!this.isOfStart) return work();
    return this.context.attempt.watch(describeMember(this.object, member), work, onLateSuccess);
  }

  #call(member: Member, onLateSuccess?: () => void): unknown {
    return this.#watch(
      member,
      () => callMember(this.object, member, this.context.attempt.signal),
      onLateSuccess,
    );
  }

  #callEach(members: readonly Member[]): unknown {
    return mapInTurn(members, (member) => {
      this.#assertWanted();
      return this.#call(member);
    });
  }

  #setResources(): unknown {
    const { object, context } = this;
    return mapInTurn(this.#hooks.resources, ([member, { name = String(member) }]) => {
      this.#assertWanted();
      const found = this.#watch(member, () => context.locate(name, describeMember(object, member)));
      return andThen(found, (resource) => {
        writeMember(object, member, resource);
        if (this.isOfStart) context.graph.addNeed(this.provision.id, resource);
      });
    });
  }

  /** Once one of these hooks has begun, the rest run too: with half of them, the object could not even be stopped. */
  #postConstruct(): unknown {
    this.#assertWanted();
    const members = this.#hooks.postConstruct;
    return mapInTurn(members.entries(), ([at, member]) =>
      this.#call(member, () => void this.#windUpLate(members.slice(at + 1))),
    );
  }

  /** For an object whose post-construct hook succeeded after the deadline, and so may hold what it opened. */
  async #windUpLate(remaining: readonly Member[]): Promise<void> {
    try {
      for (const member of remaining) await callMember(this.object, member, this.context.attempt.signal);
    } catch {
      // The start has failed already, and an object whose post-construct hook throws is never stopped.
      return;
    }
    await this.#stopOrWarn();
  }

  #warmUp(): unknown {
    const { warmUp } = this.#hooks;
    return this.#phase('warm-up', warmUp.length > 0, () => this.#callEach(warmUp));
  }

  #deferWarmUp(): void {
    if (this.#hooks.warmUp.length === 0) return;
    const { graph, attempt } = this.context;
    const fail = (error: unknown): void => attempt.fail(`warming up ${classOf(this.object).name}`, error);
    graph.defer(this.provision.id, () => attempt.signal.aborted || orElse(() => this.#warmUp(), fail));
  }

  /** The pre-destroy hooks, and then the disposer unless it is one of them or the object is not ours to dispose of. */
  #stoppers(): Member[] {
    const { object, provision } = this;
    const { preDestroy } = this.#hooks;
    // An unscoped object that is looked up later belongs to its caller, who may have it in a `using`.
    const isOurs = this.isOfStart || provision.scope !== Scopes.NO_SCOPE || preDestroy.length > 0;
    const disposer = isOurs && provision.origin !== 'instance' ? disposerOf(object) : undefined;
    if (!disposer) return [...preDestroy];
    const isHook = preDestroy.some((member) => readMember(object, member) === readMember(object, disposer));
    return isHook ? [...preDestroy] : [...preDestroy, disposer];
  }

  #callStopper(member: Member): unknown {
    const call = (): unknown => callMember(this.object, member);
    return this.context.stopDeadline.watch(() => describeMember(this.object, member), call);
  }

  #stopOrWarn(): MaybeAsync {
    return orElse(
      () => this.stop(),
      (error) => this.context.warn(`${classOf(this.object).name} could not be stopped: ${String(error)}`),
    );
  }
}
