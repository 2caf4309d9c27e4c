// inversify shows its binding table to plugins. This file is the only one that knows the shape of that table.
import type { BindingConstraints, BindingScope, Container } from 'inversify';
import type { Id } from '../keys/dependency.js';

const IS_PLUGIN = Symbol.for('@inversifyjs/plugin/isPlugin');

export interface RawBinding {
  readonly id: number;
  readonly type: string;
  readonly scope?: BindingScope;
  /** `isRight` is set once a singleton has been asked for. */
  cache?: { readonly isRight: boolean; readonly value: unknown };
  isSatisfiedBy(constraints: BindingConstraints): boolean;
}

export interface PlanSubscriber {
  clearCache(): void;
  invalidateServiceBinding(change: { readonly binding: RawBinding; readonly kind: string }): void;
}

export interface Internals {
  readonly bindingService: {
    get(id: Id): Iterable<RawBinding> | undefined;
    getChained(id: Id): Iterable<RawBinding>;
    getById(id: number): Iterable<RawBinding> | undefined;
    removeById(id: number): void;
  };
  readonly planResultCacheService: {
    clearCache(): void;
    /** The subscriber is held weakly. */
    subscribe(subscriber: PlanSubscriber): void;
  };
}

export function internalsOf(container: Container): Internals {
  let internals: Internals | undefined;
  container.register(
    class {
      readonly [IS_PLUGIN] = true;
      constructor(_container: Container, context: Internals) {
        internals = context;
      }
      load(): void {}
    },
  );
  return internals as Internals;
}

/** Whether this is inversify's complaint that a sync lookup met a promise. */
export function isUnexpectedlyAsync(error: unknown): boolean {
  return String((error as Error | undefined)?.message).startsWith('Unexpected asynchronous service');
}
