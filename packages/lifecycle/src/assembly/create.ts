import {
  createInjector,
  Injector,
  Stage,
  Warnings,
  type Binder,
  type Key,
  type Module,
  type Provider,
} from 'chili-di';
import { Configurer } from '../config/configurer.js';
import { andThen, inTurn } from '../maybe-async.js';
import { LifecycleManager, Manager, type Startable } from '../phases/manager.js';
import { closeOnSignal } from '../phases/signals.js';
import { ModuleList } from './module-list.js';
import type { LifecycleOptions } from './options.js';
import { Plan } from './plan.js';
import { recordBindings } from './record-bindings.js';
import { autoBind, isModuleClass, scan } from './scan.js';

/** Builds the bootstrap injector, has it build the modules, and creates the main injector from those. */
class Assembly {
  readonly #plan = new Plan();
  readonly #eagerKeys: Key[] = [];
  /** The newest injector that exists, from the moment it starts to build objects. */
  #injector: Provider<Injector> | undefined;

  constructor(parts: readonly LifecycleOptions[]) {
    for (const part of parts) this.#plan.add(part);
  }

  async create(): Promise<Injector> {
    const plan = this.#plan;
    const replay = recordBindings((binder) => plan.runBootstrapModules(binder));
    const scanned = await scan(plan.scans);
    const list = new ModuleList(
      [...plan.list('modules'), ...scanned.filter(isModuleClass)],
      plan.list('excludeModules'),
    );
    const manager = this.#manager();

    // Its classes are singletons, so that a module is built once however many others ask for it.
    const first = createInjector({ container: { autobind: true, defaultScope: 'Singleton' } }, (binder) => {
      this.#injector = binder.getProvider(Injector);
      binder.bindListener(manager.provisionListener);
      list.configure(binder);
      replay(binder);
    });
    let injector: Injector | undefined;
    try {
      const classes = scanned.filter((type) => !isModuleClass(type));
      const ScannedModule = (binder: Binder): void =>
        void this.#eagerKeys.push(...classes.flatMap((type) => autoBind(binder, type)));
      const given: readonly Module[] = [
        ...(await list.resolve(first)),
        this.#bootstrapBindings(first),
        ScannedModule,
      ];
      const modules = plan.list('transformers').reduce((all, transform) => transform(all), given);

      // start() builds the singletons, since that may be async and must be undone if it fails.
      const stage = plan.first('stage') === Stage.TOOL ? Stage.TOOL : Stage.DEVELOPMENT;
      injector = createInjector({ stage }, this.#lifecycleModule(manager, first), ...modules);
      for (const action of plan.list('actions')) await action(injector);
      return injector;
    } catch (error) {
      await (injector ?? first).close().catch(() => {});
      throw error;
    }
  }

  #manager(): Manager {
    const plan = this.#plan;
    const injector = (): Injector => (this.#injector as Provider<Injector>).get();
    const warn = (message: string): void => warningsOf(injector).warn(message);
    const locate = (name: string, field: string): unknown => {
      let resource: unknown;
      const ask = plan
        .list('resourceLocators')
        .map((locator) => () => resource ?? andThen(locator(name), (found) => void (resource = found)));
      return andThen(inTurn(ask), () => {
        if (resource !== undefined) return resource;
        if (injector().container.isBound(name)) return injector().getInstance(name);
        throw new Error(
          `No resource locator has ${JSON.stringify(name)} for ${field}, and that string is not bound.`,
        );
      });
    };
    let main: Injector | undefined;
    const target = (): Startable => ({
      injector: (main ??= injector()),
      stage: plan.first('stage') ?? Stage.PRODUCTION,
      eagerKeys: this.#eagerKeys,
      timeoutMs: plan.first('startTimeoutMs'),
    });
    return new Manager(
      { configurer: new Configurer(plan.list('config'), plan.variables, warn), locate, warn },
      plan.list('listeners'),
      target,
    );
  }

  #bootstrapBindings(first: Injector): Module {
    const { bootstrapKeys } = this.#plan;
    return function BootstrapBindings(binder) {
      for (const key of new Set(bootstrapKeys)) binder.bind(key).toProvider(() => first.getInstance(key));
    };
  }

  #lifecycleModule(manager: Manager, first: Injector): Module {
    const handlesSignals = this.#plan.first('handleSignals');
    const LifecycleModule = (binder: Binder): void => {
      binder.bindListener(manager.listener);
      binder.bind(LifecycleManager).toInstance(manager);
      this.#injector = binder.getProvider(Injector);
      // The first singleton to be built is the last to be ended.
      const lastRites = (injector: Injector): AsyncDisposable => {
        this.#injector = { get: () => injector };
        const stopListening = handlesSignals ? closeOnSignal(injector) : undefined;
        return { [Symbol.asyncDispose]: () => first.close().finally(stopListening) };
      };
      binder.bind(Symbol('the bootstrap injector')).toFactory(lastRites, [Injector]).asEagerSingleton();
    };
    return LifecycleModule;
  }
}

/** Once the injector is closed it supplies nothing, and a warning goes to the process. */
function warningsOf(injector: () => Injector): Warnings {
  try {
    return injector().getInstance(Warnings);
  } catch {
    return new Warnings();
  }
}

export function assemble(parts: readonly LifecycleOptions[]): Promise<Injector> {
  return new Assembly(parts).create();
}

/**
 * Creates an injector whose objects go through the lifecycle. Start it with `getInstance(LifecycleManager).start()`,
 * and stop it with `close()`.
 */
export async function createLifecycleInjector(options: LifecycleOptions = {}): Promise<Injector> {
  return assemble([options]);
}
