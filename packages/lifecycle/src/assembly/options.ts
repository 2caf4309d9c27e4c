import {
  Stage,
  type AbstractModule,
  type Class,
  type Injector,
  type Key,
  type LinkedBindingBuilder,
} from 'chili-di';
import type { Module, OptionCheck } from 'chili-di';
import type { ConfigSource } from '../config/sources.js';
import type { LifecycleListener } from '../phases/listener.js';
import { timeout } from '../phases/manager.js';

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
  /** Binds a key in the bootstrap injector, for module classes to inject. The application can inject it too. */
  bind<T>(key: Key<T>): LinkedBindingBuilder<T>;
  /** Adds to the application's options. Lists are appended to, and a single value counts if none was set before. */
  add(options: LifecycleOptions): void;
}

/** Options of `createLifecycleInjector`. */
export interface LifecycleOptions {
  readonly modules?: readonly ModuleOrClass[];
  /** Module classes that are not installed, whoever asks. One that is injected into another module is `null`. */
  readonly excludeModules?: readonly Class<AbstractModule>[];
  readonly bootstrapModules?: readonly BootstrapModule[];
  readonly scan?: readonly string[] | ScanOptions;
  /** The first source that has a key wins. */
  readonly config?: readonly ConfigSource[];
  /** Values for `${name}` in configuration keys. */
  readonly variables?: Readonly<Record<string, string>>;
  readonly resourceLocators?: readonly ResourceLocator[];
  readonly transformers?: readonly ModuleTransformer[];
  readonly actions?: readonly InjectorAction[];
  readonly listeners?: readonly LifecycleListener[];
  /** What `start()` builds: every singleton in `Stage.PRODUCTION`, the default; only eager ones in `DEVELOPMENT`. */
  readonly stage?: Stage;
  /** The default deadline of `start()`. */
  readonly startTimeoutMs?: number;
  /** Stops the application and exits on SIGINT or SIGTERM. */
  readonly handleSignals?: boolean;
}

function listOf(expected: string, accepts: (item: unknown) => boolean = () => true): OptionCheck {
  return {
    expected: `an array of ${expected}`,
    accepts: (value) => Array.isArray(value) && value.every(accepts),
  };
}

const functions = listOf('functions', (item) => typeof item === 'function');
const patterns = listOf('globs', (item) => typeof item === 'string');

export const CHECKS: Record<keyof LifecycleOptions, OptionCheck> = {
  modules: listOf('modules'),
  excludeModules: listOf('module classes', (item) => typeof item === 'function'),
  bootstrapModules: functions,
  scan: {
    expected: 'an array of globs, or { patterns, cwd, ignore, ignoreClasses }',
    accepts: (value) => patterns.accepts(value) || patterns.accepts((Object(value) as ScanOptions).patterns),
  },
  config: listOf(
    'sources from configFrom',
    (item) => typeof (Object(item) as ConfigSource).get === 'function',
  ),
  variables: { expected: 'an object of strings', accepts: (value) => typeof value === 'object' },
  resourceLocators: functions,
  transformers: functions,
  actions: functions,
  listeners: listOf('listener objects', (item) => typeof item === 'object'),
  stage: { expected: 'a Stage', accepts: (value) => Object.values(Stage).includes(value as Stage) },
  startTimeoutMs: timeout,
  handleSignals: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
};
