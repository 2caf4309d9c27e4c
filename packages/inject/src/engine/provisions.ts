import { edgesOf } from '../graph/edges.js';
import { describeKey } from '../keys/dependency.js';
import { claim } from '../scopes/disposal.js';
import { isThenable } from '../thenable.js';
import { Scopes, type Scope } from '../scopes/scope.js';
import type { Engine } from './engine.js';
import type { Binding } from './registry.js';

/** A value that a binding has just made, and that nothing has been given yet. */
export interface Provision {
  readonly value: unknown;
  readonly key: string;
  readonly scope: Scope;
  /** A `link` passes on the value of another binding. An `instance` was made by the user. */
  readonly origin: 'constructor' | 'provider' | 'link' | 'instance';
  /** Identifies the binding. */
  readonly id: number;
  /** The ids of the bindings whose values went into this one. */
  readonly dependencyIds: readonly number[];
  /**
   * Has `end` called, in place of the object's own disposal, when its request or session ends or else when the injector
   * closes: after its users and before its dependencies. An unscoped object is held weakly, so `end` must not hold it.
   */
  onEnd(end: (value: object) => unknown): void;
}

/** What `bindListener` takes. */
export interface ProvisionListener {
  /** If it returns a promise, the value is handed on when that settles. What it throws fails the lookup. */
  onProvision(provision: Provision): unknown;
  /** Called when the injector starts to close, and waited for before any object is ended. */
  onClose?(): unknown;
}

export interface Ending {
  readonly held: { deref(): object | undefined };
  end(value: object): unknown;
}

/** Tells an engine's listeners of each new value, and keeps the endings that they ask for. */
export class Provisions {
  readonly listeners: readonly ProvisionListener[];
  readonly endings = new Map<Binding, Set<Ending>>();
  readonly #dependencyIds = new WeakMap<Binding, number[]>();
  readonly #collected = new FinalizationRegistry<() => void>((forget) => forget());

  constructor(
    private readonly engine: Engine,
    readonly own: readonly ProvisionListener[],
  ) {
    this.listeners = [...(engine.parent?.provisions.listeners ?? []), ...own];
  }

  /** The value, or a promise of it if it is one or a listener takes its time. */
  announce(binding: Binding, value: unknown, from = 0): unknown {
    if (from === this.listeners.length) return value;
    if (isThenable(value))
      return Promise.resolve(value).then((settled) => this.announce(binding, settled, from));
    const result = this.listeners[from]?.onProvision(this.#provision(binding, value));
    const next = (): unknown => this.announce(binding, value, from + 1);
    return isThenable(result) ? Promise.resolve(result).then(next) : next();
  }

  #provision(binding: Binding, value: unknown): Provision {
    const { engine } = this;
    let dependencyIds = this.#dependencyIds.get(binding);
    if (!dependencyIds) {
      const direct = edgesOf([engine, binding]).filter(({ point }) => !point.dependency.provides);
      dependencyIds = direct.flatMap(({ suppliers }) =>
        suppliers.flatMap(([, supplier]) => supplier.number ?? []),
      );
      this.#dependencyIds.set(binding, dependencyIds);
    }
    const scope = engine.scopeOf(binding);
    const { origin = 'provider' } = binding.recipe;
    const onEnd = (end: Ending['end']): void => this.#onEnd(binding, scope, value as object, end);
    return {
      value,
      key: describeKey(binding),
      scope,
      origin,
      id: binding.number as number,
      dependencyIds,
      onEnd,
    };
  }

  #onEnd(binding: Binding, scope: Scope, value: object, end: Ending['end']): void {
    const request = this.engine.requests.current();
    if (scope === Scopes.REQUEST) return request?.instances.adopt(binding, value, end);
    if (scope === Scopes.SESSION) return request?.session?.instances.adopt(binding, value, end);

    claim(value);
    const endings = this.endings.get(binding) ?? new Set();
    const ending = { held: scope === Scopes.SINGLETON ? strongly(value) : new WeakRef(value), end };
    this.endings.set(binding, endings.add(ending));
    this.#collected.register(value, endings.delete.bind(endings, ending));
  }
}

function strongly(value: object): Ending['held'] {
  return { deref: () => value };
}
