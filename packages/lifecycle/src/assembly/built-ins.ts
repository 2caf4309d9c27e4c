import { Modules, renderGraph, type GraphOptions } from 'chili-di';
import { LifecycleManager } from '../phases/manager.js';
import type { InjectorAction, ModuleTransformer } from './options.js';

function toStderr(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Ready-made entries for the `actions` option. */
export const Actions = {
  /** Writes one paragraph for each binding: its target, scope, source and dependencies. */
  bindingReport:
    (write: (text: string) => unknown = toStderr): InjectorAction =>
    (injector) => {
      const lines = injector
        .getBindings()
        .flatMap(({ key, target, scope, source = 'just in time', dependencies }) => [
          `${key}${target === key ? '' : ` -> ${target}`}, ${scope}, ${source}`,
          ...dependencies.map((dependency) => `  needs ${dependency.key}`),
        ]);
      return write(lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'));
    },

  /** Builds every singleton but the lazy ones now, whatever the stage. They warm up in `start()`. */
  createAllSingletons: (): InjectorAction => (injector) => injector.buildSingletons(),

  /** Writes the dependency graph, as DOT unless the options say otherwise. */
  grapher:
    (write: (text: string) => unknown = toStderr, options?: GraphOptions): InjectorAction =>
    (injector) =>
      write(renderGraph(injector.getBindings(), options)),

  /** Starts the application. */
  start: (): InjectorAction => (injector) => injector.getInstance(LifecycleManager).start(),
};

/** A module transformer that lets each module's bindings replace those of the modules before it. */
export const overrideAllDuplicateBindings: ModuleTransformer = (modules) =>
  modules.length === 0 ? [] : [modules.reduce((earlier, later) => Modules.override(earlier).with(later))];
