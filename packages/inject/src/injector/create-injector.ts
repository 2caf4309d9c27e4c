import { checkOptions, type OptionCheck } from '../annotations/options.js';
import { Engine } from '../engine/engine.js';
import { CreationException } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { Walk } from '../graph/walk.js';
import { isObjectPrototype } from '../interception/method.js';
import { isInversifyModule, type Module } from '../modules/module.js';
import { Recorder } from '../modules/recorder.js';
import { EngineInjector } from './engine-injector.js';
import { Injector } from './injector.js';
import { Installer } from './installer.js';
import { Stage, type InjectorOptions } from './options.js';
import { startUp } from './start-up.js';

const CHECKS: Record<keyof InjectorOptions, OptionCheck> = {
  stage: {
    expected: 'a Stage, such as Stage.PRODUCTION',
    accepts: (value) => Object.values(Stage).includes(value as Stage),
  },
  container: {
    expected: "the options of inversify's Container",
    accepts: (value) => typeof value === 'object',
  },
};

function isOptions(value: unknown): value is InjectorOptions {
  const prototype = typeof value === 'object' && value !== null && Reflect.getPrototypeOf(value);
  return !!prototype && isObjectPrototype(prototype) && !isInversifyModule(value);
}

/** Keeps ancestors from binding these engines' keys just in time. Returns the function that lets them again. */
function hideKeys(engines: readonly Engine[]): () => void {
  const hidden = engines.flatMap((engine) =>
    engine.parent
      ? engine.registry.all().flatMap(({ id, name }) => (name === undefined ? [{ engine, id }] : []))
      : [],
  );
  const count = (change: number): void => {
    for (const { engine, id } of hidden) {
      for (const { hiddenKeys } of engine.lineage.slice(1)) {
        const total = (hiddenKeys.get(id) ?? 0) + change;
        if (total > 0) hiddenKeys.set(id, total);
        else hiddenKeys.delete(id);
      }
    }
  };
  count(1);
  return () => count(-1);
}

function checkGraph(installers: readonly Installer[]): Walk {
  const walk = new Walk();
  for (const { engine, recorder } of installers) {
    for (const binding of engine.registry.all()) walk.binding(engine, binding);
    for (const { dependency, place, source, isHeld } of recorder.requirements) {
      walk.lookup(engine, dependency, { place: `${place} at ${describeSource(source)}`, isHeld });
    }
  }
  return walk;
}

function create(modules: readonly unknown[], options: InjectorOptions, parent?: Engine): Injector {
  const recorder = new Recorder();
  for (const module of modules) recorder.install(module);

  const root = new Engine(recorder, options, parent);
  const { family } = new Installer(root, recorder);
  for (const installer of family) installer.finish();
  const revealKeys = hideKeys(root.family);
  for (const engine of root.family) {
    const createChild = (more: readonly unknown[]): Injector => create(more, options, engine);
    engine.defaults.set(
      Injector,
      new EngineInjector(engine, createChild, engine === root ? revealKeys : undefined),
    );
  }
  const injector = root.defaults.get(Injector) as Injector;

  try {
    const walk = checkGraph(family);
    const faults = [...recorder.faults, ...walk.findings.faults()];
    if (faults.length > 0) throw new CreationException(faults);
    walk.commit();
    for (const { engine, recorder: own } of family) {
      own.supply = (dependency) => engine.supply(dependency);
      if (options.stage === Stage.TOOL) engine.state = 'checked only';
    }
    if (options.stage !== Stage.TOOL) startUp(root);
    return injector;
  } catch (error) {
    // The caller never gets this injector, so nobody else can end the singletons that were built.
    injector.close().catch(() => {});
    throw error;
  }
}

/**
 * Creates an injector. The whole declared graph is checked before any constructor runs.
 * @throws CreationException with every fault that was found.
 * @example const injector = createInjector(new AppModule(), new ChiliModule());
 */
export function createInjector(...modules: Module[]): Injector;
/** The same, with a stage or the options of inversify's container. */
export function createInjector(options: InjectorOptions, ...modules: Module[]): Injector;
export function createInjector(...args: (InjectorOptions | Module)[]): Injector {
  const options = isOptions(args[0]) ? (args.shift() as InjectorOptions) : {};
  return create(args, checkOptions(options, CHECKS, 'createInjector()'));
}
