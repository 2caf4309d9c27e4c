import { createInjector, Injector, Scopes, Stage, token, Warnings } from 'chili-di';
import type { Binder, Class, Key, Module, Provider } from 'chili-di';
import { INTERNAL } from '../../../common/dist/index.js';
import { Configurer } from '../config/configurer.js';
import { runAll } from '../maybe-async.js';
import { DefaultLifecycleManager } from '../phases/default-manager.js';
import { LifecycleManager } from '../phases/manager.js';
import { closeOnSignal } from '../phases/signals.js';
import { bindScanned } from './auto-bind-singleton.js';
import { isModuleClass, ModuleList } from './module-list.js';
import type { LifecycleOptions } from './options.js';
import { MergedOptions } from './merged-options.js';
import { locate } from './resources.js';
import { scan } from './scan.js';

/** The main injector's first singleton, and so the last that it ends. */
const LastToEnd = token<AsyncDisposable>('the bootstrap injector');

/** Creates the bootstrap injector, has it build the modules, and creates the main injector from those. */
class Assembly {
  readonly #options: MergedOptions;
  readonly #eagerKeys: Key[];
  /** The bootstrap injector, and before it the child that builds the modules. */
  readonly #early: Injector[] = [];
  #main: Injector | undefined;
  /** The newest injector, from the moment it starts to build objects. */
  #newest!: Provider<Injector>;
  /** Made once the bootstrap modules have added their options. */
  #manager!: DefaultLifecycleManager;

  constructor(parts: readonly LifecycleOptions[], eagerKeys: readonly Key[]) {
    this.#eagerKeys = [...eagerKeys];
    this.#options = new MergedOptions(parts);
  }

  async create(): Promise<Injector> {
    const options = this.#options;
    const bootstrap = this.#createBootstrap();
    try {
      const modules = await this.#modules(bootstrap);
      // start() builds the singletons, since that may be async and must be undone if it fails.
      const stage = options.first('stage') === Stage.TOOL ? Stage.TOOL : Stage.DEVELOPMENT;
      this.#main = createInjector(
        { stage, lint: options.first('lint') },
        this.#lifecycleModule(),
        ...modules,
      );
      if (stage === Stage.TOOL) await this.#closeEarly();
      for (const action of options.list('actions')) await action(this.#main);
      return this.#main;
    } catch (error) {
      // A failed start has stopped everything itself.
      if (this.#manager.state !== 'stopped') await this.#undo();
      throw error;
    }
  }

  #createBootstrap(): Injector {
    const BootstrapModules = (binder: Binder): void => {
      this.#newest = binder.getProvider(Injector);
      this.#options.runBootstrapModules(binder);
      this.#manager = this.#createManager();
      binder.bindListener(this.#manager.listenerFor('bootstrap'));
      binder.bind(LifecycleManager).toInstance(this.#manager);
    };
    // Its classes are singletons, so that a module is built once however many others ask for it.
    const injector = createInjector(
      { container: { autobind: true, defaultScope: 'Singleton' }, lint: this.#options.first('lint') },
      BootstrapModules,
    );
    this.#early.unshift(injector);
    return injector;
  }

  #createManager(): DefaultLifecycleManager {
    const options = this.#options;
    const injector = (): Injector => this.#main ?? this.#newest.get();
    const warn = (message: string): void => warningsOf(injector).warn(message);
    const locators = options.list('resourceLocators');
    return new DefaultLifecycleManager({
      injector,
      warn,
      locate: (name, field) => locate(locators, injector(), name, field),
      configurer: new Configurer(options.list('config'), options.variables, warn),
      listeners: options.list('listeners'),
      stage: options.first('stage') ?? Stage.PRODUCTION,
      timeoutMs: options.first('startTimeoutMs'),
      stopTimeoutMs: options.first('stopTimeoutMs'),
      eagerKeys: this.#eagerKeys,
    });
  }

  async #modules(bootstrap: Injector): Promise<readonly Module[]> {
    const options = this.#options;
    const shared = await sharedBindings(bootstrap, options.bootstrapKeys);
    const scanned = await scan(options.scans);
    const list = new ModuleList(
      [...options.list('modules'), ...scanned.filter(isModuleClass)],
      options.list('excludeModules'),
    );
    const builder = bootstrap.createChildInjector((binder) => list.configure(binder));
    this.#early.unshift(builder);

    let modules: readonly Module[] = [
      ...(await list.resolve(builder)),
      shared,
      this.#scannedModule(scanned.filter((type) => !isModuleClass(type))),
    ];
    for (const transform of options.list('transformers')) {
      modules = transform(modules);
      if (!Array.isArray(modules))
        throw new TypeError('A transformer must return an array of modules, and not a promise.');
    }
    return modules;
  }

  #scannedModule(classes: readonly Class[]): Module {
    const eagerKeys = this.#eagerKeys;
    return function ScannedModule(binder) {
      for (const type of classes) eagerKeys.push(...bindScanned(binder, type));
    };
  }

  #lifecycleModule(): Module {
    const lastToEnd = (injector: Injector): AsyncDisposable & { [INTERNAL]: true } => {
      // From here on it is known even if its creation fails.
      this.#main = injector;
      const stopListening = this.#options.first('handleSignals')
        ? closeOnSignal(injector, this.#manager.stopDeadline)
        : undefined;
      return { [INTERNAL]: true, [Symbol.asyncDispose]: () => this.#closeEarly().finally(stopListening) };
    };
    const LifecycleModule = (binder: Binder): void => {
      this.#newest = binder.getProvider(Injector);
      binder.bindListener(this.#manager.listenerFor('main'));
      binder.bind(LifecycleManager).toInstance(this.#manager);
      binder.bind(LastToEnd).toFactory(lastToEnd, [Injector]).asEagerSingleton();
    };
    return LifecycleModule;
  }

  #closeEarly(): Promise<void> {
    const closings = this.#early.splice(0).map((injector) => () => injector.close());
    return this.#manager.stopDeadline.oversee(async () => runAll(closings));
  }

  /** The error that ended the creation matters more than any that follows from it. */
  async #undo(): Promise<void> {
    await this.#main?.close().catch(() => {});
    await this.#closeEarly().catch(() => {});
  }
}

/** Gives the application the values of the bootstrap modules' keys. Their users end before the bootstrap injector. */
async function sharedBindings(bootstrap: Injector, keys: Iterable<Key>): Promise<Module> {
  const values = new Map<Key, unknown>();
  for (const key of keys) values.set(key, await bootstrap.getInstanceAsync(key));
  return function BootstrapBindings(binder) {
    for (const [key, value] of values)
      binder
        .bind(key)
        .toFactory(() => value, [LastToEnd])
        .in(Scopes.NO_SCOPE);
  };
}

/** Once the injector is closed it supplies nothing, and a warning goes to the process. */
function warningsOf(injector: () => Injector): Warnings {
  try {
    return injector().getInstance(Warnings);
  } catch {
    return new Warnings();
  }
}

/** `eagerKeys` are built by the start, whatever the stage. */
export async function assemble(
  parts: readonly LifecycleOptions[],
  eagerKeys: readonly Key[] = [],
): Promise<Injector> {
  return new Assembly(parts, eagerKeys).create();
}

/**
 * Creates an injector whose objects go through the lifecycle. Start it with `getInstance(LifecycleManager).start()`,
 * and stop it with `close()`.
 */
export function createLifecycleInjector(options: LifecycleOptions = {}): Promise<Injector> {
  return assemble([options]);
}
