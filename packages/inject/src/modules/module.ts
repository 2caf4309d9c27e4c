import type { ContainerModule } from 'inversify';
import type { AnnotationType } from '../annotations/annotation.js';
import type { AnyDecorator } from '../annotations/decorator.js';
import { captureOrigin, type Origin } from '../errors/source.js';
import type { CustomScope, Scope } from '../injection/scope.js';
import type { AbstractClass, Key, Provider } from '../keys/key.js';
import type { Interceptor, InterceptorOptions } from '../weaving/interceptor.js';
import type { MatcherLike } from '../weaving/matchers.js';
import type { Method } from '../weaving/method.js';
import type { BindingBuilder, ConstantBinder, MapBinder, OptionalBinder, SetBinder } from './builders.js';
import type { ProvisionListener } from './listener.js';

/** A `ContainerModule`, by its shape, so that one from another copy of inversify fits too. */
export type InversifyModule = Pick<ContainerModule, 'id' | 'load'>;

/** A group of bindings. */
export type Module = AbstractModule | ((binder: Binder) => void) | InversifyModule;

/** Collects a module's bindings. It is valid only while the module is being configured. */
export interface Binder {
  bind<T>(key: Key<T>): BindingBuilder<T>;
  /** Binds `named(Number, name)` or the like. A string that spells a number or a boolean supplies those too. */
  bindConstant(): ConstantBinder;
  /** Adds another module. One module object is installed once, however often it is named. */
  install(module: Module): void;
  /** Intercepts the matching methods of the matching classes. */
  bindInterceptor(
    classes: MatcherLike<AbstractClass>,
    methods: MatcherLike<Method>,
    interceptor: Interceptor,
    options?: InterceptorOptions,
  ): void;
  /**
   * Annotates a method for this injector and its children only, in place of the class's own annotation of that kind.
   * @example binder.annotate(Client, 'fetch', Timeout({ time: settings.timeoutMs }));
   */
  annotate(type: AbstractClass, method: string | symbol, ...annotations: AnyDecorator[]): void;
  /** Tells the listener of each value that a binding makes, here and in children. */
  bindListener(listener: ProvisionListener): void;
  /** Makes an annotation put classes and `@Provides` methods in a scope. */
  bindScope(annotation: AnnotationType, scope: Scope | CustomScope): void;
  /** Declares the set, which may stay empty. Every module adds to the same one, in binding order. */
  newSetBinder<T>(key: Key<T>): SetBinder<T>;
  newMapBinder<T, K = string>(key: Key<T>): MapBinder<T, K>;
  newOptionalBinder<T>(key: Key<T>): OptionalBinder<T>;
  /** A binder whose bindings and interceptors stay private, but for the keys that it exposes. */
  newPrivateBinder(): PrivateBinder;
  /** A provider for use once the injector exists. Its key is checked with the rest of the graph. */
  getProvider<T>(key: Key<T>): Provider<T>;
  /** Makes creation fail unless the key can be supplied. */
  requireBinding(key: Key): void;
  /** Injects the object's members when the injector is created. */
  requestInjection(object: object): void;
  /** Forbids just-in-time bindings, here and in children, except of classes that a binding names as its target. */
  requireExplicitBindings(): void;
}

/** The binder of a private module. */
export interface PrivateBinder extends Binder {
  /** Makes a key that is bound here available to the enclosing modules. */
  expose(key: Key): void;
}

export interface ModuleBinder extends PrivateBinder {
  /** Set by `AbstractModule`, whose methods stand between the user's call and the binder's. */
  nextOrigin: Origin | undefined;
}

const binders = new WeakMap<AbstractModule, ModuleBinder>();

/** The module's binder, told that its next call comes from whoever called `entry`. */
function binderOf(module: AbstractModule, entry?: (...args: never[]) => unknown): ModuleBinder {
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

export function configureWith(module: AbstractModule, binder: ModuleBinder): unknown {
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

/** What to tell someone whose code is written for an older inversify. */
export function attachInstead(version: string): string {
  return (
    `That is inversify ${version}, and an injector's own container is inversify 8. ` +
    'Keep your Container as it is, and pass it to injector.attach(container).'
  );
}

export function isInversify6Module(value: unknown): boolean {
  const { id, registry } = Object(value) as Record<string, unknown>;
  return id !== undefined && typeof registry === 'function';
}
