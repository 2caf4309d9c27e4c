import { classOf, isObject, isThenable, type Overseer } from '../../../common/dist/index.js';
import { lifetimeOf, type Binding } from '../graph/binding.js';
import { hooksOf } from '../injection/blueprint.js';
import { Scopes } from '../injection/scope.js';
import { describeKey } from '../keys/dependency.js';
import type { Closer } from '../modules/declaration.js';
import type { Requests } from '../scopes/requests.js';
import { reveal } from './doubles.js';
import { overseerAmong } from './overseer.js';

/** For each request, session or closing, the functions that each object has been given to. */
const called = new WeakMap<object, Map<unknown, Set<Closer>>>();

/** Whether a request or session calls inversify's `@preDestroy` on the value, and so leaves its disposer alone. */
function hasDestroyers({ recipe }: Binding, value: unknown): boolean {
  const isConstructed = recipe.kind === 'class' || recipe.kind === 'link';
  return isConstructed && isObject(value) && hooksOf(classOf(value)).preDestroyMethodNames.size > 0;
}

/** The `onClose` functions for the values of one scoped binding: its own, and those of the keys that link to it. */
export class Closers {
  /** A singleton's values that are still to be closed. There are several if it was built again after a failure. */
  readonly open = new Set<unknown>();
  readonly #declarers: Binding[] = [];
  readonly #overseer: Overseer;
  #hasNoted = false;

  constructor(
    private readonly owner: Binding,
    private readonly requests: Requests,
  ) {
    this.#overseer = overseerAmong(owner.environment.settings.listeners);
  }

  /** A key counts once, however many child injectors link it to a value of their parent's. Returns whether it is new. */
  add(declarer: Binding): boolean {
    if (this.#declarers.some(({ id, name }) => id === declarer.id && name === declarer.name)) return false;
    // A link uses its target, so its functions come first.
    if (declarer === this.owner) this.#declarers.push(declarer);
    else this.#declarers.unshift(declarer);
    return true;
  }

  /** Notes a new value, or what a promise gives, and passes it on. It is closed even if a listener then refuses it. */
  track(made: unknown): unknown {
    if (isThenable(made)) return Promise.resolve(made).then((value) => this.track(value));
    const value = reveal(made);
    if (value === null || value === undefined) return made;
    if (Object(value) === value) this.#overseer.spareDisposer(value as object);
    if (lifetimeOf(this.owner) === Scopes.SINGLETON) this.open.add(value);
    else this.#endWithScope(value);
    this.#hasNoted = true;
    return made;
  }

  /** For a singleton that was not made under our eyes: an instance, or one that is older than a child's link to it. */
  trackExisting(value: unknown): void {
    if (!this.#hasNoted) this.track(value);
  }

  /** The calls that close the value. Within one `lifetime`, no function is given the same object twice. */
  stepsFor(value: unknown, lifetime: object): (() => unknown)[] {
    const byValue = called.get(lifetime) ?? new Map<unknown, Set<Closer>>();
    // Two bindings may give equal numbers or strings that stand for different things.
    const done = (Object(value) === value && byValue.get(value)) || new Set();
    called.set(lifetime, byValue.set(value, done));
    return this.#declarers.flatMap((declarer) =>
      (declarer.declaration?.closers ?? []).map((close) => () => {
        // A pool may hand the object out again, and then it must be closed again.
        byValue.delete(value);
        if (done.has(close)) return undefined;
        done.add(close);
        return this.#overseer.watch(
          () => `The onClose of ${describeKey(declarer)}`,
          () => close(value),
        );
      }),
    );
  }

  #endWithScope(value: unknown): void {
    const request = this.requests.current();
    const instances = this.owner.scope === Scopes.SESSION ? request?.session?.instances : request?.instances;
    if (!instances) return;
    // The scope ends the newest first, so these follow the hooks that are added once the value is set up. They are
    // adopted for a stand-in, or the scope would call the value's `@preDestroy` with each of them.
    for (const step of this.stepsFor(value, instances).reverse()) instances.adopt(this.owner, {}, step);
    if (!hasDestroyers(this.owner, value)) instances.spare(value);
  }
}
