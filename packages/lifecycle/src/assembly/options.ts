import { Stage } from 'chili-di';
import type {
  AbstractModule,
  Class,
  Injector,
  InjectorOptions,
  Key,
  LinkedBindingBuilder,
  Module,
  OptionCheck,
} from 'chili-di';
import {
  flag,
  hasMethods,
  isFunction,
  isObject,
  lintMode,
  listOf,
  oneOf,
} from '../../../common/dist/index.js';
import { timeout } from '../checks.js';
import type { ConfigSource } from '../config/sources.js';
import type { LifecycleListener } from '../phases/listener.js';

/** A module, or a module class for the bootstrap injector to build, with its dependencies and configuration. */
export type ModuleOrClass = Module | Class<AbstractModule>;

/** Rewrites the list of modules before the injector is created. */
export type ModuleTransformer = (modules: readonly Module[]) => readonly Module[];

/** Runs on the new injector. */
export type InjectorAction = (injector: Injector) => unknown;

/** Finds the value of a `@Resource`, or returns `undefined` to pass. It may be async. */
export type ResourceLocator = (name: string) => unknown;

/** Which files to import in search of `@AutoBindSingleton` classes. */
export interface ScanOptions {
  /** Globs, each of which must match a script. */
  readonly patterns: readonly string[];
  /** Where the patterns start: a path, or a URL such as `new URL('.', import.meta.url)`. The default is the current directory. */
  readonly cwd?: string | URL;
  /** Patterns of files to leave out. */
  readonly ignore?: readonly string[];
  /** Classes to leave out. */
  readonly ignoreClasses?: readonly Class[];
}

/** Sets the application up before its modules are built. */
export type BootstrapModule = (binder: BootstrapBinder) => void;

/** What a bootstrap module can do. */
export interface BootstrapBinder {
  /** Binds a key whose one value is made before the modules. Module classes and the application can inject it. */
  bind<T>(key: Key<T>): LinkedBindingBuilder<T>;
  /** Adds to the application's options. Lists are appended to, and a single value counts if none was set before. */
  add(options: LifecycleOptions): void;
}

/** Options of `createLifecycleInjector`. */
export interface LifecycleOptions {
  /** Installed in this order, each after the modules that it depends on. */
  readonly modules?: readonly ModuleOrClass[];
  /** Module classes that are not installed, whoever asks. One that is injected into another module is `null`. */
  readonly excludeModules?: readonly Class<AbstractModule>[];
  /** Run first of all. */
  readonly bootstrapModules?: readonly BootstrapModule[];
  /** Globs of the files to search for `@AutoBindSingleton` classes. */
  readonly scan?: readonly string[] | ScanOptions;
  /** The first source that has a key wins. */
  readonly config?: readonly ConfigSource[];
  /** Values for `${name}` in configuration keys. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Asked in order for each `@Resource`. */
  readonly resourceLocators?: readonly ResourceLocator[];
  /** Applied in order to the list of modules. */
  readonly transformers?: readonly ModuleTransformer[];
  /** Run in order, each awaited, once the injector exists. */
  readonly actions?: readonly InjectorAction[];
  /** Told of each phase, of the start and of the stop. */
  readonly listeners?: readonly LifecycleListener[];
  /** What `start()` builds: every singleton in `Stage.PRODUCTION`, the default; only eager ones in `DEVELOPMENT`. */
  readonly stage?: Stage;
  /** What a likely mistake leads to: one warning, which is the default; a fault; or nothing. */
  readonly lint?: InjectorOptions['lint'];
  /** The default deadline of `start()`. */
  readonly startTimeoutMs?: number;
  /** The deadline of the stop. Past it the stop gives up on the hook that hangs, runs the rest, and rejects with its name. */
  readonly stopTimeoutMs?: number;
  /** Stops the application and exits on SIGINT or SIGTERM. */
  readonly handleSignals?: boolean;
}

const functions = listOf('functions', isFunction);
const patterns = listOf('globs', (item) => typeof item === 'string');

export const SCAN_CHECKS: Record<keyof ScanOptions, OptionCheck> = {
  patterns,
  cwd: {
    expected: 'a path or a URL',
    accepts: (value) => typeof value === 'string' || 'href' in Object(value),
  },
  ignore: patterns,
  ignoreClasses: listOf('classes', isFunction),
};

export const CHECKS: Record<keyof LifecycleOptions, OptionCheck> = {
  // The injector says best what is wrong with a module.
  modules: listOf('modules', () => true),
  excludeModules: listOf('module classes', isFunction),
  bootstrapModules: functions,
  scan: {
    expected: 'an array of globs, or { patterns, cwd, ignore, ignoreClasses }',
    accepts: (value) => patterns.accepts(value) || patterns.accepts((Object(value) as ScanOptions).patterns),
  },
  config: listOf('sources from configFrom', (item) => hasMethods(item, 'get')),
  variables: { expected: 'an object of strings', accepts: isObject },
  resourceLocators: functions,
  transformers: functions,
  actions: functions,
  listeners: listOf('listener objects', isObject),
  stage: oneOf(Object.values(Stage), 'a Stage'),
  lint: lintMode,
  startTimeoutMs: timeout,
  stopTimeoutMs: timeout,
  handleSignals: flag,
};
