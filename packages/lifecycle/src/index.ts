export { LazySingleton } from 'chili-di';
export { createAutoBind } from './assembly/auto-bind.js';
export { Application, Bootstrap, bootstrap, optionsOf } from './assembly/bootstrap.js';
export { createLifecycleInjector } from './assembly/create.js';
export { DependsOnModules } from './assembly/module-list.js';
export { AutoBindSingleton } from './assembly/scan.js';
export { Actions, overrideAllDuplicateBindings } from './assembly/stock.js';
export { Configuration, ConfigurationVariable, Resource, Validate } from './config/annotations.js';
export { configFrom } from './config/sources.js';
export { ConfigFileException, StartException, ValidationException } from './errors.js';
export { PostConstruct, PreConfiguration, PreDestroy, WarmUp } from './phases/hooks.js';
export { LifecycleListener } from './phases/listener.js';
export { LifecycleManager } from './phases/manager.js';
export { lifecycleTester } from './tester.js';

export type { AutoBind } from './assembly/auto-bind.js';
export type {
  BootstrapBinder,
  BootstrapModule,
  InjectorAction,
  LifecycleOptions,
  ModuleTransformer,
  ResourceLocator,
  ScanOptions,
} from './assembly/options.js';
export type { AutoBindOptions } from './assembly/scan.js';
export type { ConfigurationOptions } from './config/annotations.js';
export type { ConfiguredValue } from './config/configurer.js';
export type { ConfigSource, ConfigValue } from './config/sources.js';
export type { Violation } from './errors.js';
export type { Phase } from './phases/listener.js';
export type { StartOptions } from './phases/manager.js';
export type { TestOverrides } from './tester.js';
