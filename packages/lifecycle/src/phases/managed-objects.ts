import { Scopes, type Provision } from 'chili-di';
import { classOf, isObject } from '../../../common/dist/index.js';
import { ValidationException } from '../errors.js';
import { andThen, orElse, type MaybeAsync } from '../maybe-async.js';
import { disposerOf, hooksOf } from './hooks.js';
import { ManagedObject, type Context } from './managed-object.js';
import { LifecycleListener } from './listener.js';

function isOfRequestOrSession({ scope }: Provision): boolean {
  return scope === Scopes.REQUEST || scope === Scopes.SESSION;
}

function hasLifecycle(object: object): boolean {
  return !hooksOf(classOf(object)).isPlain || !!disposerOf(object) || object instanceof LifecycleListener;
}

/** Gives each object one {@link ManagedObject}, however many keys lead to it. */
export class ManagedObjects {
  /**
   * What becomes of a new object. In `start` its warm-up waits for its turn, and in `running` it does not. In `validate`
   * the start has failed, and objects are built only so that their bad values can be reported too.
   */
  mode: 'start' | 'validate' | 'running' = 'start';
  readonly #byObject = new WeakMap<object, ManagedObject>();
  readonly #underWay = new Map<ManagedObject, Promise<void>>();
  /** The injector holds unscoped objects weakly, and these must last until they are stopped. */
  readonly #ofStart: ManagedObject[] = [];

  constructor(private readonly context: Context) {}

  get isStartUnderWay(): boolean {
    return [...this.#underWay.keys()].some((managed) => managed.isOfStart);
  }

  /** The keys of the objects whose phases are under way. */
  get keysUnderWay(): string[] {
    return [...new Set(Array.from(this.#underWay.keys(), ({ provision }) => provision.key))];
  }

  provision(provision: Provision): MaybeAsync {
    const isOfStart = this.mode !== 'running' && !isOfRequestOrSession(provision);
    if (isOfStart) this.context.graph.add(provision);
    const object = provision.value;
    if (!isObject(object) || !hasLifecycle(object)) return undefined;

    const known = this.#byObject.get(object);
    if (known) return this.#passOn(known, provision);
    const isOnlyValidated = isOfStart && this.mode === 'validate' && !hooksOf(classOf(object)).isPlain;
    if (isOnlyValidated) return this.#validateOnly(object, provision);

    const managed = new ManagedObject(object, provision, isOfStart, this.context);
    this.#byObject.set(object, managed);
    const result = orElse(
      () => this.#begin(managed),
      (error) => {
        this.#byObject.delete(object);
        if (isOfStart && error instanceof ValidationException) this.context.attempt.noteViolations(error);
        throw error;
      },
    );
    if (result) this.#track(managed, result);
    return result;
  }

  /** A lookup fails as soon as one dependency does, while the hooks of the others may still be running. */
  async settle(which: 'start' | 'all'): Promise<void> {
    while (which === 'all' ? this.#underWay.size > 0 : this.isStartUnderWay) {
      const due = [...this.#underWay].filter(([managed]) => which === 'all' || managed.isOfStart);
      await Promise.allSettled(due.map(([, result]) => result));
    }
  }

  #begin(managed: ManagedObject): MaybeAsync {
    return andThen(managed.setUp(), () => {
      if (managed.needsStop) {
        managed.provision.onEnd(this.#end);
        if (managed.isOfStart) this.#ofStart.push(managed);
      }
      return managed.finish();
    });
  }

  #track(managed: ManagedObject, result: Promise<void>): void {
    const forget = (): boolean => this.#underWay.delete(managed);
    this.#underWay.set(managed, result);
    result.then(forget, forget);
  }

  /** A second key leads to the object, and waits for its phases as the first does. */
  #passOn(managed: ManagedObject, provision: Provision): MaybeAsync {
    const first = managed.provision;
    const wasMadeForIt = first.scope === Scopes.NO_SCOPE && provision.dependencyIds.includes(first.id);
    if (wasMadeForIt && isOfRequestOrSession(provision) && managed.needsStop) provision.onEnd(this.#end);
    // Its `ManagedObject` stops it. An injector that did not make it would dispose of it again, as one of its own singletons.
    if (provision.scope === Scopes.SINGLETON && managed.needsStop) provision.onEnd(() => {});
    return this.#underWay.get(managed);
  }

  #validateOnly(object: object, provision: Provision): MaybeAsync {
    // It never starts, so the injector must not dispose of it.
    provision.onEnd(() => {});
    // No hook runs now, and without this one the keys might be wrong.
    if (hooksOf(classOf(object)).preConfiguration.length > 0) return undefined;
    return orElse(
      () => this.context.configurer.configure(object),
      (error) => {
        if (error instanceof ValidationException) this.context.attempt.noteViolations(error);
      },
    );
  }

  /** One function for all objects: a closure over an object would keep it from being collected. */
  readonly #end = (object: object): MaybeAsync => {
    const managed = this.#byObject.get(object);
    // A pool may bring the object back, to go through its phases again.
    this.#byObject.delete(object);
    return managed?.stop();
  };
}
