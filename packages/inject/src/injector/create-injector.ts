import { isObject, lintMode, oneOf, hasMethods } from '../../../common/dist/index.js';
import { checkOptions, type OptionCheck } from '../annotations/options.js';
import { resolverOf, type Resolver } from '../container/resolver.js';
import { CreationException, type Fault } from '../errors/exceptions.js';
import { checkDeclared } from '../graph/check.js';
import { BUILT_IN_SCOPES } from '../injection/scope.js';
import type { Configuration } from '../modules/configuration.js';
import { isInversifyModule, type Module } from '../modules/module.js';
import { record } from '../modules/recorder.js';
import { isObjectPrototype } from '../weaving/method.js';
import { createResolver } from './environments.js';
import { Injector } from './injector.js';
import { Installer } from './installer.js';
import { assignClosers } from './on-close.js';
import { Stage, type InjectorOptions } from './options.js';
import { ResolvingInjector } from './resolving-injector.js';
import { rehearse, startUp } from './start-up.js';

const CHECKS: Record<keyof InjectorOptions, OptionCheck> = {
  stage: oneOf(Object.values(Stage), 'a Stage, such as Stage.PRODUCTION'),
  lint: lintMode,
  container: {
    expected: "the options of inversify's Container",
    accepts: (value) => typeof value === 'object',
  },
};

function isOptions(value: unknown): value is InjectorOptions {
  const prototype = isObject(value) && Reflect.getPrototypeOf(value);
  return !!prototype && isObjectPrototype(prototype) && !isInversifyModule(value);
}

const CONTAINER_AS_OPTIONS: Fault = {
  kind: 'bad-module',
  message:
    'The `container` option takes the options of a new Container, and was given a container, which is ignored.\n' +
    'Remedy: write createInjector(...modules).attach(container).',
};

function create(modules: readonly unknown[], given: InjectorOptions, parent?: Resolver): Injector {
  const isContainerGiven = hasMethods(given.container, 'bind', 'isBound');
  const options = isContainerGiven ? { ...given, container: {} } : given;
  const { configuration, faults: moduleFaults } = record(
    modules,
    parent?.table.settings.scopes ?? BUILT_IN_SCOPES,
  );

  const reveals: (() => void)[] = [];
  const open = (own: Configuration, enclosing?: Resolver): Resolver =>
    createResolver(own, options, { parent: enclosing ?? parent, isPrivate: !!enclosing }, (resolver) => {
      const createChild = (more: readonly unknown[]): Injector => create(more, options, resolver);
      const revealKeys = (): void => reveals.forEach((reveal) => reveal());
      return new ResolvingInjector(resolver, createChild, enclosing ? undefined : revealKeys);
    });
  const installer = new Installer(open);
  const root = installer.install(configuration);
  const { family, settings } = root.table;
  reveals.push(...family.map((table) => table.hideKeys()));
  const injector = settings.builtIns.get(Injector) as Injector;

  try {
    const verdict = checkDeclared(installer.requirements);
    const lints = [...(isContainerGiven ? [CONTAINER_AS_OPTIONS] : []), ...verdict.lints];
    const faults = [...moduleFaults, ...installer.faults, ...verdict.faults(), ...root.lints.faults(lints)];
    if (faults.length === 0) root.accept(verdict);
    // Even if there are faults, as a bound instance is open already. Only a sound graph shows where each link leads.
    const idle = assignClosers(installer.closable, options.stage === Stage.TOOL);
    if (faults.length === 0) faults.push(...root.lints.faults(idle));
    if (faults.length > 0) throw new CreationException(faults);
    lints.push(...idle);
    for (const [environment, requirements] of installer.requirements) {
      const resolver = resolverOf(environment);
      for (const { dependency, connect } of requirements)
        connect?.(() => resolver.get(resolver.require(dependency)));
    }
    if (options.stage === Stage.TOOL) rehearse(root, lints);
    else startUp(root, lints, options.stage);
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
/** The same, with options. */
export function createInjector(options: InjectorOptions, ...modules: Module[]): Injector;
export function createInjector(...args: (InjectorOptions | Module)[]): Injector {
  const options = isOptions(args[0]) ? (args.shift() as InjectorOptions) : {};
  return create(args, checkOptions(options, CHECKS, 'createInjector()'));
}
