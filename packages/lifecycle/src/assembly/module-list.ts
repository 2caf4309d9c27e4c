import { AbstractModule, checkOptions, createAnnotation, getAnnotation } from 'chili-di';
import type { AbstractClass, Annotation, Binder, Class, Injector, Module, ProvisionListener } from 'chili-di';
import { classOf } from '../../../common/dist/index.js';
import { CHECKS, type ModuleOrClass } from './options.js';

/** Options of {@link DependsOnModules}. */
export interface ModuleDependencies {
  /** Installed before this module, each class once. */
  readonly include?: readonly ModuleOrClass[];
  /** Left out, whoever includes them. */
  readonly exclude?: readonly Class<AbstractModule>[];
}

/** Names the modules that a module class needs. It may also take them as constructor parameters. */
export const DependsOnModules: Annotation<ModuleDependencies> = createAnnotation('DependsOnModules', {
  targets: ['class'],
  parse: (options: ModuleDependencies = {}) =>
    checkOptions(options, { include: CHECKS.modules, exclude: CHECKS.excludeModules }),
});

/** Stands for a module that is made after the scan, so that a GitMemoModule sees the pins of the scanned classes. */
export class DeferredModule extends AbstractModule {
  constructor(readonly make: () => Module | Promise<Module>) {
    super();
  }
}

export function isModuleClass(value: unknown): value is Class<AbstractModule> {
  return typeof value === 'function' && value.prototype instanceof AbstractModule;
}

function dependenciesOf(module: ModuleOrClass): ModuleDependencies {
  const type = module instanceof AbstractModule ? classOf(module) : module;
  return (isModuleClass(type) && getAnnotation(DependsOnModules, type)) || {};
}

/** Turns modules and module classes into the list to install: dependencies first, and each class once. */
export class ModuleList implements ProvisionListener {
  readonly #excluded: Set<unknown>;
  readonly #instances = new Map<AbstractClass, AbstractModule>();
  readonly #visited = new Set<unknown>();
  readonly #built: AbstractModule[] = [];
  readonly #list: Module[] = [];

  constructor(
    private readonly roots: readonly ModuleOrClass[],
    excluded: readonly Class<AbstractModule>[],
  ) {
    this.#excluded = new Set(excluded);
    const reached = new Set(roots);
    for (const module of reached) {
      const { include = [], exclude = [] } = dependenciesOf(module);
      for (const inner of include) reached.add(inner);
      for (const type of exclude) this.#excluded.add(type);
      if (module instanceof AbstractModule && !this.#instances.has(classOf(module)))
        this.#instances.set(classOf(module), module);
    }
  }

  /** Tells the injector that builds the modules which classes it must not: those given as instances, and the excluded. */
  configure(binder: Binder): void {
    binder.bindListener(this);
    for (const type of new Set([...this.#instances.keys(), ...this.#excluded]) as Set<AbstractClass>) {
      binder.bind(type).toInstance(this.#instances.get(type) ?? null);
    }
  }

  /** A module that is injected into another is built first, which is how it is found. */
  onProvision({ value }: { value: unknown }): void {
    if (value instanceof AbstractModule) this.#built.push(value);
  }

  async resolve(injector: Injector): Promise<Module[]> {
    for (const module of this.roots) await this.#add(module, injector);
    return this.#list;
  }

  async #add(module: ModuleOrClass, injector: Injector): Promise<void> {
    if (this.#visited.has(module) || this.#excluded.has(module)) return;
    this.#visited.add(module);
    for (const inner of dependenciesOf(module).include ?? []) await this.#add(inner, injector);
    if (module instanceof DeferredModule) return this.#add(await module.make(), injector);
    if (isModuleClass(module)) {
      const instance = await injector.getInstanceAsync(module);
      for (const built of [...this.#built.splice(0), instance]) await this.#add(built, injector);
    } else {
      this.#list.push(module);
    }
  }
}
