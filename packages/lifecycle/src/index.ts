export { createAutoBind } from './assembly/auto-bind.js';
export { AutoBindSingleton } from './assembly/auto-bind-singleton.js';
export { Application, Bootstrap, bootstrap, optionsOf } from './assembly/bootstrap.js';
export { createLifecycleInjector } from './assembly/create.js';
export { DependsOnModules } from './assembly/module-list.js';
export { Actions, overrideAllDuplicateBindings } from './assembly/built-ins.js';
export { Configuration, ConfigurationVariable, Resource, Validate } from './config/annotations.js';
export { configFrom } from './config/sources.js';
export { ConfigFileException, StartException, ValidationException } from './errors.js';
export { PostConstruct, PreConfiguration, PreDestroy, WarmUp } from './phases/hooks.js';
export { LifecycleListener } from './phases/listener.js';
export { LifecycleManager } from './phases/manager.js';
export { lifecycleTester } from './tester.js';

export type { AutoBind } from './assembly/auto-bind.js';
export type { AutoBindOptions } from './assembly/auto-bind-singleton.js';
export type { ModuleDependencies } from './assembly/module-list.js';
export type {
  BootstrapBinder,
  BootstrapModule,
  InjectorAction,
  LifecycleOptions,
  ModuleOrClass,
  ModuleTransformer,
  ResourceLocator,
  ScanOptions,
} from './assembly/options.js';
export type { ConfigurationOptions } from './config/annotations.js';
export type { ConfiguredValue } from './config/configurer.js';
export type { Schema } from './config/schema.js';
export type { ConfigFileOptions, ConfigSource, ConfigValue } from './config/sources.js';
export type { Violation } from './errors.js';
export type { Phase } from './phases/listener.js';
export type { StartOptions } from './phases/manager.js';
export type { TestOverrides } from './tester.js';
