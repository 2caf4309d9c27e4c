import { checkOptions, Scopes, type Binder, type Key } from 'chili-di';
import { isThenable } from '../../../common/dist/index.js';
import {
  CHECKS,
  SCAN_CHECKS,
  type BootstrapBinder,
  type BootstrapModule,
  type LifecycleOptions,
  type ScanOptions,
} from './options.js';

type Options = Required<LifecycleOptions>;
type ListName = {
  [Name in keyof Options]: Options[Name] extends readonly unknown[] ? Name : never;
}[keyof Options];

/** All the options of an application: those it was given, and those that its bootstrap modules add. */
export class MergedOptions {
  /** The keys that bootstrap modules bind. */
  readonly bootstrapKeys = new Set<Key>();
  readonly scans: ScanOptions[] = [];
  readonly #parts: LifecycleOptions[] = [];

  constructor(parts: readonly LifecycleOptions[]) {
    for (const part of parts) this.#add(part);
  }

  /** Runs each bootstrap module once, those that others add included. */
  runBootstrapModules(binder: Binder): void {
    const bootstrapBinder: BootstrapBinder = {
      add: (options) => this.#add(options),
      bind: (key) => {
        this.bootstrapKeys.add(key);
        const builder = binder.bind(key);
        builder.in(Scopes.SINGLETON);
        return builder;
      },
    };
    const done = new Set<BootstrapModule>();
    for (const { bootstrapModules = [] } of this.#parts) {
      for (const module of bootstrapModules) {
        if (done.has(module)) continue;
        done.add(module);
        assertSync(module(bootstrapBinder));
      }
    }
  }

  list<Name extends ListName>(name: Name): Options[Name][number][] {
    return this.#parts.flatMap((part): readonly Options[Name][number][] => part[name] ?? []);
  }

  first<Name extends keyof LifecycleOptions>(name: Name): LifecycleOptions[Name] | undefined {
    return this.#parts.find((part) => part[name] !== undefined)?.[name];
  }

  get variables(): Record<string, string> {
    return Object.fromEntries(
      this.#parts.toReversed().flatMap(({ variables = {} }) => Object.entries(variables)),
    );
  }

  #add(options: LifecycleOptions): void {
    this.#parts.push(checkOptions(options, CHECKS, "The application's options"));
    const { scan } = options;
    if (scan)
      this.scans.push('patterns' in scan ? checkOptions(scan, SCAN_CHECKS, 'scan') : { patterns: scan });
  }
}

/** What it added after an `await` would be lost. */
function assertSync(result: unknown): void {
  if (!isThenable(result)) return;
  result.then(undefined, () => {});
  throw new TypeError(
    'A bootstrap module is async. Await what it needs beforehand, or bind an async factory.',
  );
}
