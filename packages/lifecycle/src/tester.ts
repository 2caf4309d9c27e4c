import { Modules, type Class, type Injector, type Module } from 'chili-di';
import { optionsOfApplication, startApplication } from './assembly/bootstrap.js';
import type { LifecycleOptions } from './assembly/options.js';
import { configFrom } from './config/sources.js';
import { runAll } from './phases/stop.js';

/** What one test changes about the application. */
export interface TestOverrides {
  /** Their bindings replace the application's. */
  readonly modules?: readonly Module[];
  /** These values win over the application's configuration. */
  readonly config?: object;
}

/**
 * Returns the function with which a test starts the application. What it started is closed after the test.
 * @param afterEach That of Jest, Vitest or `node:test`.
 * @example const start = lifecycleTester(afterEach, App);
 */
export function lifecycleTester(
  afterEach: (hook: () => Promise<void>) => unknown,
  application: Class | LifecycleOptions = {},
): (overrides?: TestOverrides) => Promise<Injector> {
  const starts: Promise<Injector>[] = [];
  // A start that failed has closed itself, and has told its test.
  afterEach(async () =>
    runAll(
      starts
        .splice(0)
        .reverse()
        .map(
          (start) => () =>
            start.then(
              (injector) => injector.close(),
              () => {},
            ),
        ),
    ),
  );

  async function start({ modules = [], config = {} }: TestOverrides): Promise<Injector> {
    const parts = typeof application === 'function' ? await optionsOfApplication(application) : [application];
    const first = { config: [configFrom.object(config)], handleSignals: false };
    return startApplication([
      first,
      ...parts,
      { transformers: [(all) => [Modules.override(...all).with(...modules)]] },
    ]);
  }
  return (overrides = {}) => (starts[starts.length] = start(overrides));
}
