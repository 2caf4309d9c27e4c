import { Scopes, type Provision } from 'chili-di';
import type { Configurer } from '../config/configurer.js';
import { ValidationException } from '../errors.js';
import { andThen, inTurn, orElse, type MaybeAsync } from '../maybe-async.js';
import { StartGraph } from './graph.js';
import { callHook, classOf, hooksOf } from './hooks.js';
import { LifecycleListener, type Phase } from './listener.js';
import type { Run } from './run.js';
import { runAll, stoppersOf } from './stop.js';

/** What the objects' phases need from the application. */
export interface Services {
  readonly configurer: Configurer;
  locate(name: string, field: string): unknown;
  warn(message: string): void;
}

/** Takes each new object through its phases. */
export class Objects {
  readonly graph = new StartGraph();
  readonly #seen = new WeakSet<object>();
  readonly #underWay = new Set<Promise<void>>();
  readonly #stopped = new WeakSet<object>();
  /** The injector holds unscoped objects weakly. Those of the start-up must last until they are stopped. */
  readonly #kept: object[] = [];

  constructor(
    private readonly run: Run,
    private readonly services: Services,
  ) {}

  provision(provision: Provision): MaybeAsync {
    const result = this.#provision(provision);
    if (result) {
      const forget = (): boolean => this.#underWay.delete(result);
      this.#underWay.add(result);
      result.then(forget, forget);
    }
    return result;
  }

  /** A lookup fails as soon as one dependency does, while the hooks of the others may still be running. */
  async settle(): Promise<void> {
    while (this.#underWay.size > 0) await Promise.allSettled(this.#underWay);
  }

  #provision(provision: Provision): MaybeAsync {
    const { run } = this;
    const node = this.graph.nodeOf(provision);
    const object = provision.value;
    if (typeof object !== 'object' || object === null || this.#seen.has(object)) return undefined;
    this.#seen.add(object);
    // A pool or a retry may bring an object back that has been stopped.
    this.#stopped.delete(object);
    if (provision.scope === Scopes.REQUEST || provision.scope === Scopes.SESSION)
      return this.#prepare(provision, object, true);

    // While starting, an object with bad values does not stop its dependants from being configured, so that all bad
    // values are reported at once. None of their hooks run.
    const { configurer } = this.services;
    const work = (): MaybeAsync =>
      node.isUnsound
        ? configurer.configure(object, classOf(object))
        : this.#prepare(provision, object, run.state === 'started');
    return orElse(work, (error) => {
      this.#seen.delete(object);
      if (!(error instanceof ValidationException) || run.state !== 'starting') throw error;
      node.isUnsound = true;
      run.violations.push(...error.violations);
    });
  }

  #prepare(provision: Provision, object: object, warmsNow: boolean): MaybeAsync {
    const { run } = this;
    const { configurer } = this.services;
    const type = classOf(object);
    const hooks = hooksOf(type);
    const isStartUp = !warmsNow;
    const call = (member: string | symbol) => () =>
      run.hook(`${type.name}.${String(member)}`, isStartUp, (signal) => callHook(object, member, signal));
    const phase = (name: Phase, steps: readonly (() => unknown)[]) => (): MaybeAsync =>
      steps.length === 0 ? undefined : inTurn([() => run.announce(name, object), ...steps]);

    const resources = [...hooks.resources].map(([member, { name = String(member) }]) => () => {
      const field = `${type.name}.${String(member)}`;
      const found = run.hook(field, isStartUp, () => this.services.locate(name, field));
      return andThen(found, (resource) => void Reflect.set(object, member, resource));
    });
    const setUp = [
      phase('pre-configuration', hooks.preConfiguration.map(call)),
      phase('configuration', hooks.isConfigured ? [() => configurer.configure(object, type)] : []),
      phase('resources', resources),
      // Once one post-construct hook has begun, the rest run too: half of them could be neither used nor stopped.
      phase(
        'post-construct',
        hooks.postConstruct.length === 0 ? [] : [() => this.#postConstruct(object, isStartUp)],
      ),
    ];

    const disposes =
      provision.origin !== 'instance' &&
      (isStartUp || provision.scope !== Scopes.NO_SCOPE || hooks.preDestroy.length > 0);
    const warmUp = phase('warm-up', hooks.warmUp.map(call));
    const finish = [
      phase('validation', hooks.isValidated ? [() => configurer.validate(object, type)] : []),
      () =>
        warmsNow
          ? warmUp()
          : hooks.warmUp.length > 0 &&
            this.graph.nodeOf(provision).waiting.push(() => orElse(warmUp, () => {})),
      () => object instanceof LifecycleListener && run.addListener(object),
    ];

    return andThen(inTurn(setUp), () => {
      if (stoppersOf(object, disposes).length > 0) {
        provision.onEnd(this.#stopper(disposes));
        if (isStartUp) this.#kept.push(object);
      }
      // Nobody will get an object that fails now, so it is stopped at once.
      return orElse(
        () => inTurn(finish),
        (error) => andThen(this.#stopQuietly(object, disposes), () => raise(error)),
      );
    });
  }

  #postConstruct(object: object, isStartUp: boolean): unknown {
    const type = classOf(object);
    const members = hooksOf(type).postConstruct;
    const where = `${type.name}.${members.map(String).join(' or ')}`;
    const work = (signal: AbortSignal): MaybeAsync =>
      inTurn(members.map((member) => () => callHook(object, member, signal)));
    return this.run.hook(where, isStartUp, work, () => void this.#stopQuietly(object, true));
  }

  /** Made apart from the object's other closures, which would keep it from being collected. */
  #stopper(disposes: boolean): (object: object) => MaybeAsync {
    return (object) => this.#stop(object, disposes);
  }

  #stop(object: object, disposes: boolean): MaybeAsync {
    const stoppers = this.#stopped.has(object) ? [] : stoppersOf(object, disposes);
    this.#stopped.add(object);
    this.#seen.delete(object);
    return stoppers.length === 0
      ? undefined
      : runAll([() => this.run.announce('pre-destroy', object), ...stoppers]);
  }

  #stopQuietly(object: object, disposes: boolean): MaybeAsync {
    return orElse(
      () => this.#stop(object, disposes),
      (error) => this.services.warn(`${classOf(object).name} could not be stopped: ${String(error)}`),
    );
  }
}

function raise(error: unknown): never {
  throw error;
}
