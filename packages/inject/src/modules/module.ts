import type { ContainerModule } from 'inversify';
import { captureOrigin } from '../errors/source.js';
import type { Key, Provider } from '../keys/key.js';
import type {
  Binder,
  BindingBuilder,
  ConstantBinder,
  MapBinder,
  OptionalBinder,
  SetBinder,
} from './binder.js';
import type { RecordingBinder } from './recording-binder.js';

/** A `ContainerModule`, by its shape, so that one from another copy of inversify fits too. */
export type InversifyModule = Pick<ContainerModule, 'id' | 'load'>;

/** A group of bindings. */
export type Module = AbstractModule | ((binder: Binder) => void) | InversifyModule;

const binders = new WeakMap<AbstractModule, RecordingBinder>();

/** The module's binder, told that its next call comes from whoever called `entry`. */
function binderOf(module: AbstractModule, entry?: (...args: never[]) => unknown): RecordingBinder {
  const binder = binders.get(module);
  if (!binder)
    throw new TypeError(
      `${module.constructor.name} used its binder outside configure(). Move the call there.`,
    );
  binder.nextOrigin = entry && captureOrigin(entry);
  return binder;
}

/**
 * The base of a module class: declare bindings in `configure()` and in `@Provides` methods. Its other methods are
 * those of {@link Binder}.
 */
export abstract class AbstractModule {
  /** Called once for each injector that the module is given to. */
  protected configure(_binder: Binder): void {}

  protected bind<T>(key: Key<T>): BindingBuilder<T> {
    return binderOf(this, base.bind).bind(key);
  }

  protected bindConstant(): ConstantBinder {
    return binderOf(this, base.bindConstant).bindConstant();
  }

  protected install(module: Module): void {
    binderOf(this).install(module);
  }

  protected bindInterceptor(...args: Parameters<Binder['bindInterceptor']>): void {
    binderOf(this, base.bindInterceptor).bindInterceptor(...args);
  }

  protected bindListener(...args: Parameters<Binder['bindListener']>): void {
    binderOf(this, base.bindListener).bindListener(...args);
  }

  protected bindScope(...args: Parameters<Binder['bindScope']>): void {
    binderOf(this, base.bindScope).bindScope(...args);
  }

  protected newSetBinder<T>(key: Key<T>): SetBinder<T> {
    return binderOf(this, base.newSetBinder).newSetBinder(key);
  }

  protected newMapBinder<T, K = string>(key: Key<T>): MapBinder<T, K> {
    return binderOf(this, base.newMapBinder).newMapBinder(key);
  }

  protected newOptionalBinder<T>(key: Key<T>): OptionalBinder<T> {
    return binderOf(this, base.newOptionalBinder).newOptionalBinder(key);
  }

  protected getProvider<T>(key: Key<T>): Provider<T> {
    return binderOf(this, base.getProvider).getProvider(key);
  }

  protected requireBinding(key: Key): void {
    binderOf(this, base.requireBinding).requireBinding(key);
  }

  protected requestInjection(object: object): void {
    binderOf(this, base.requestInjection).requestInjection(object);
  }

  protected requireExplicitBindings(): void {
    binderOf(this, base.requireExplicitBindings).requireExplicitBindings();
  }
}

/** The very functions above, whatever a subclass overrides, by which a stack trace is cut at the user's call. */
const base = AbstractModule.prototype as unknown as Binder;

/** A module whose bindings and interceptors stay private, but for the keys that it exposes. */
export abstract class PrivateModule extends AbstractModule {
  protected expose(key: Key): void {
    binderOf(this, PrivateModule.prototype.expose).expose(key);
  }
}

export function configureWith(module: AbstractModule, binder: RecordingBinder): unknown {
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
