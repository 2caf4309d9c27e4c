import type { Scope } from '../injection/scope.js';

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
