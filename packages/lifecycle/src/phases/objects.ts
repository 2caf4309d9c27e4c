import { Scopes, type Provision } from 'chili-di';
import { classOf, isObject } from '../../../common/dist/index.js';
import { ValidationException } from '../errors.js';
import { andThen, orElse, runAll, type MaybeAsync } from '../maybe-async.js';
import { disposerOf, hooksOf } from './hooks.js';
import { Life, type Context } from './life.js';
import { LifecycleListener } from './listener.js';

function isOfRequestOrSession({ scope }: Provision): boolean {
  return scope === Scopes.REQUEST || scope === Scopes.SESSION;
}

function hasLife(object: object): boolean {
  return !hooksOf(classOf(object)).isPlain || !!disposerOf(object) || object instanceof LifecycleListener;
}

/** Gives each object one {@link Life}, however many keys lead to it. */
export class Objects {
  /**
   * What becomes of a new object. In `start` its warm-up waits for its turn, and in `running` it does not. In `survey`
   * the start has failed, and objects are built only so that their bad values can be reported too.
   */
  mode: 'start' | 'survey' | 'running' = 'start';
  readonly #lives = new WeakMap<object, Life>();
  readonly #underWay = new Map<Life, Promise<void>>();
  /** Dependencies first. The injector holds unscoped objects weakly, and these must last until they are stopped. */
  readonly #ofStart: Life[] = [];

  constructor(private readonly context: Context) {}

  get isStartUnderWay(): boolean {
    return [...this.#underWay.keys()].some((life) => life.isOfStart);
  }

  provision(provision: Provision): MaybeAsync {
    const isOfStart = this.mode !== 'running' && !isOfRequestOrSession(provision);
    if (isOfStart) this.context.graph.add(provision);
    const object = provision.value;
    if (!isObject(object) || !hasLife(object)) return undefined;

    const known = this.#lives.get(object);
    if (known) return this.#passOn(known, provision);
    const isSurveyed = isOfStart && this.mode === 'survey' && !hooksOf(classOf(object)).isPlain;
    if (isSurveyed) return this.#survey(object, provision);

    const life = new Life(object, provision, isOfStart, this.context);
    this.#lives.set(object, life);
    const result = orElse(
      () => this.#begin(life),
      (error) => {
        this.#lives.delete(object);
        if (isOfStart && error instanceof ValidationException) this.context.run.noteViolations(error);
        throw error;
      },
    );
    if (result) this.#track(life, result);
    return result;
  }

  /** A lookup fails as soon as one dependency does, while the hooks of the others may still be running. */
  async settle(which: 'start' | 'all'): Promise<void> {
    while (which === 'all' ? this.#underWay.size > 0 : this.isStartUnderWay) {
      const due = [...this.#underWay].filter(([life]) => which === 'all' || life.isOfStart);
      await Promise.allSettled(due.map(([, result]) => result));
    }
  }

  /** For when the injector cannot close. */
  stopThoseOfStart(): MaybeAsync {
    return runAll(this.#ofStart.toReversed().map((life) => () => life.stop()));
  }

  #begin(life: Life): MaybeAsync {
    return andThen(life.setUp(), () => {
      if (life.needsStop) {
        life.provision.onEnd(this.#end);
        if (life.isOfStart) this.#ofStart.push(life);
      }
      return life.finish();
    });
  }

  #track(life: Life, result: Promise<void>): void {
    const forget = (): boolean => this.#underWay.delete(life);
    this.#underWay.set(life, result);
    result.then(forget, forget);
  }

  /** A second key leads to the object, and waits for its phases as the first does. */
  #passOn(life: Life, provision: Provision): MaybeAsync {
    const first = life.provision;
    const wasMadeForIt = first.scope === Scopes.NO_SCOPE && provision.dependencyIds.includes(first.id);
    if (wasMadeForIt && isOfRequestOrSession(provision) && life.needsStop) provision.onEnd(this.#end);
    // Its life ends it. An injector that did not make it would dispose of it again, as one of its own singletons.
    if (provision.scope === Scopes.SINGLETON && life.needsStop) provision.onEnd(() => {});
    return this.#underWay.get(life);
  }

  #survey(object: object, provision: Provision): MaybeAsync {
    // It never starts, so the injector must not dispose of it.
    provision.onEnd(() => {});
    // No hook runs now, and without this one the keys might be wrong.
    if (hooksOf(classOf(object)).preConfiguration.length > 0) return undefined;
    return orElse(
      () => this.context.configurer.configure(object),
      (error) => {
        if (error instanceof ValidationException) this.context.run.noteViolations(error);
      },
    );
  }

  /** One function for all objects: a closure over an object would keep it from being collected. */
  readonly #end = (object: object): MaybeAsync => {
    const life = this.#lives.get(object);
    // A pool may bring the object back, for a new life.
    this.#lives.delete(object);
    return life?.stop();
  };
}
