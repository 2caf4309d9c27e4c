import type { ContainerOptions } from 'inversify';
import { Engine } from '../engine/engine.js';
import { describeBinding } from '../engine/registry.js';
import { CreationException, describeThrown, ProvisionException, type Fault } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { isInterceptorClass } from '../interception/interceptor.js';
import { isObjectPrototype } from '../interception/method.js';
import { describeKey } from '../keys/dependency.js';
import { isInversifyModule, type Module } from '../modules/module.js';
import { Recorder } from '../modules/recorder.js';
import { EngineInjector, Injector } from './injector.js';
import { Installer } from './installer.js';

/** Settings for `createInjector`. */
export interface InjectorOptions {
  /** What you would pass to inversify's `new Container()`. */
  readonly container?: ContainerOptions;
}

function isOptions(value: unknown): value is InjectorOptions {
  const prototype = typeof value === 'object' && value !== null && Reflect.getPrototypeOf(value);
  return !!prototype && isObjectPrototype(prototype) && !isInversifyModule(value);
}

function checkGraph(engine: Engine, { requirements }: Recorder): Fault[] {
  const bindings = engine.registry.all();
  const walk = engine.newWalk();
  for (const binding of bindings) walk.binding(binding);
  for (const { dependency, place, source } of requirements) {
    walk.lookup(dependency, `${place} at ${describeSource(source)}`);
  }
  if (!walk.findings.isEmpty) return walk.findings.faults(bindings);
  engine.commit(walk);
  return [];
}

/** Runs `work` on every item, and throws for all that failed. */
function stage<T>(
  kind: Fault['kind'],
  items: Iterable<T>,
  work: (item: T) => unknown,
  describe: (item: T) => string,
): void {
  const faults: Fault[] = [];
  for (const item of items) {
    try {
      work(item);
    } catch (error) {
      const isWrapped = error instanceof ProvisionException;
      const message = `${describe(item)}\n${isWrapped ? error.message : describeThrown(error)}`;
      faults.push({ kind, message, cause: isWrapped ? (error.cause ?? error) : error });
    }
  }
  if (faults.length > 0) throw new CreationException(faults);
}

/** Runs the user's code, now that the graph is known to be sound. */
function start(engine: Engine, injector: Injector, { rules }: Recorder): void {
  stage(
    'bad-interceptor',
    new Set(rules.map(({ interceptor }) => interceptor).filter(isInterceptorClass)),
    (type) => engine.weaver.buildInterceptor(type),
    (type) => `The interceptor ${type.name} could not be built.`,
  );
  const bindings = engine.registry.all();
  stage(
    'bad-interceptor',
    bindings,
    ({ recipe }) => recipe.prepare?.(),
    (binding) => `${describeBinding(binding)}, could not be woven.`,
  );
  engine.state = 'running';

  const instances = new Map(
    bindings.flatMap((binding) => {
      const target = binding.declaration?.target;
      return target?.kind === 'instance' && binding.recipe.laterPoints
        ? [[target.value as object, binding]]
        : [];
    }),
  );
  stage(
    'provision',
    instances,
    ([instance]) => injector.injectMembers(instance),
    ([, binding]) => `The members of ${describeBinding(binding)}, could not be injected.`,
  );
  stage(
    'provision',
    bindings.filter(({ declaration }) => declaration?.isEager),
    ({ id, name }) => engine.supply({ id, name }),
    (binding) => `The eager singleton ${describeKey(binding)} could not be built.`,
  );
}

/**
 * Creates an injector. The whole declared graph is checked before any constructor runs.
 * @throws CreationException with every fault that was found.
 * @example const injector = createInjector(new AppModule(), new ChiliModule());
 */
export function createInjector(...modules: Module[]): Injector;
export function createInjector(options: InjectorOptions, ...modules: Module[]): Injector;
export function createInjector(...args: (InjectorOptions | Module)[]): Injector {
  const { container, ...unknown } = isOptions(args[0]) ? (args.shift() as InjectorOptions) : {};
  if (Object.keys(unknown).length > 0) {
    throw new TypeError(
      `createInjector() has no option ${Object.keys(unknown).join(', ')}. inversify's options go under ` +
        '`container`, and a module is an AbstractModule, a function or a ContainerModule.',
    );
  }

  let isChecked = false;
  const recorder = new Recorder((dependency): unknown => {
    if (isChecked) return engine.supply(dependency);
    throw new TypeError(
      `The provider of ${describeKey(dependency)} cannot be used until the injector exists.`,
    );
  });
  const elements = recorder.record(args);

  const engine = new Engine(recorder.rules, container);
  const injector = new EngineInjector(engine);
  engine.defaults.set(Injector, injector);
  const installer = new Installer(engine);
  installer.install(elements);

  const faults = [...recorder.faults, ...installer.faults, ...checkGraph(engine, recorder)];
  if (faults.length > 0) throw new CreationException(faults);

  isChecked = true;
  try {
    start(engine, injector, recorder);
  } catch (error) {
    // The caller never gets this injector, so nobody else can end the singletons that were built.
    injector.close().catch(() => {});
    throw error;
  }
  return injector;
}
