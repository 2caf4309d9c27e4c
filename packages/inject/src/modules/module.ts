import type { ContainerModule } from 'inversify';
import { captureOrigin, type Origin } from '../errors/source.js';
import type { Key, Provider } from '../keys/key.js';
import type { Binder, BindingBuilder } from './binder.js';

/** A `ContainerModule`, by its shape, so that one from another copy of inversify fits too. */
export type InversifyModule = Pick<ContainerModule, 'id' | 'load'>;

/** A group of bindings. */
export type Module = AbstractModule | ((binder: Binder) => void) | InversifyModule;

/** A binder that is told where its calls came from. */
export interface LocatingBinder extends Binder {
  bindAt<T>(origin: Origin, key: Key<T>): BindingBuilder<T>;
  getProviderAt<T>(origin: Origin, key: Key<T>): Provider<T>;
  bindInterceptorAt(origin: Origin, ...args: Parameters<Binder['bindInterceptor']>): void;
}

const binders = new WeakMap<AbstractModule, LocatingBinder>();

function binderOf(module: AbstractModule): LocatingBinder {
  const binder = binders.get(module);
  if (binder) return binder;
  throw new TypeError(`${module.constructor.name} used its binder outside configure(). Move the call there.`);
}

/** The base of a module class: declare bindings in `configure()` and in `@Provides` methods. */
export abstract class AbstractModule {
  /** Called once for each injector that the module is given to. */
  protected configure(_binder: Binder): void {}

  protected bind<T>(key: Key<T>): BindingBuilder<T> {
    return binderOf(this).bindAt(captureOrigin(AbstractModule.prototype.bind), key);
  }

  protected install(module: Module): void {
    binderOf(this).install(module);
  }

  protected bindInterceptor(...args: Parameters<Binder['bindInterceptor']>): void {
    binderOf(this).bindInterceptorAt(captureOrigin(AbstractModule.prototype.bindInterceptor), ...args);
  }

  protected getProvider<T>(key: Key<T>): Provider<T> {
    return binderOf(this).getProviderAt(captureOrigin(AbstractModule.prototype.getProvider), key);
  }
}

export function configureWith(module: AbstractModule, binder: LocatingBinder): unknown {
  binders.set(module, binder);
  try {
    return (module as unknown as { configure(binder: Binder): unknown }).configure(binder);
  } finally {
    binders.delete(module);
  }
}

export function isInversifyModule(value: unknown): value is InversifyModule {
  const { id, load } = Object(value) as Partial<InversifyModule>;
  return typeof id === 'number' && typeof load === 'function';
}

export class OverrideModule extends AbstractModule {
  constructor(
    readonly base: readonly Module[],
    readonly overrides: readonly Module[],
  ) {
    super();
  }
}

/** Operations on modules. */
export const Modules = {
  /**
   * A module with the bindings of `base`, except where the overrides bind the same key and name.
   * @example Modules.override(production).with(fakes)
   */
  override: (...base: Module[]): { with(...overrides: Module[]): Module } => ({
    with: (...overrides) => new OverrideModule(base, overrides),
  }),
};
