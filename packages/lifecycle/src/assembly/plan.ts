import { checkOptions, type Binder, type Key } from 'chili-di';
import { CHECKS, type BootstrapModule, type LifecycleOptions, type ScanOptions } from './options.js';

type ListName = {
  [Name in keyof LifecycleOptions]-?: NonNullable<LifecycleOptions[Name]> extends readonly unknown[]
    ? Name
    : never;
}[keyof LifecycleOptions];

/** All the options of an application: those it was given, and those that its bootstrap modules add. */
export class Plan {
  /** The keys that bootstrap modules bind. */
  readonly bootstrapKeys: Key[] = [];
  readonly #parts: LifecycleOptions[] = [];

  add(options: LifecycleOptions): void {
    this.#parts.push(checkOptions(options, CHECKS, 'createLifecycleInjector()'));
  }

  /** Runs each bootstrap module once, those that others add included. */
  runBootstrapModules(binder: Pick<Binder, 'bind'>): void {
    const done = new Set<BootstrapModule>();
    for (const part of this.#parts) {
      for (const module of (part.bootstrapModules ?? []).filter((each) => !done.has(each))) {
        done.add(module);
        module({
          bind: (key) => (this.bootstrapKeys.push(key), binder.bind(key)),
          add: (options) => this.add(options),
        });
      }
    }
  }

  list<Name extends ListName>(name: Name): NonNullable<LifecycleOptions[Name]>[number][] {
    return this.#parts.flatMap(
      (part): readonly NonNullable<LifecycleOptions[Name]>[number][] => part[name] ?? [],
    );
  }

  first<Name extends keyof LifecycleOptions>(name: Name): LifecycleOptions[Name] | undefined {
    return this.#parts.find((part) => part[name] !== undefined)?.[name];
  }

  get variables(): Record<string, string> {
    return Object.fromEntries(
      this.#parts.toReversed().flatMap(({ variables = {} }) => Object.entries(variables)),
    );
  }

  get scans(): ScanOptions[] {
    return this.#parts.flatMap(({ scan }) =>
      scan && !('patterns' in scan) ? { patterns: scan } : (scan ?? []),
    );
  }
}
