import { checkOptions, Modules, type Class, type Injector, type Module } from 'chili-di';
import { isObject } from '../../common/dist/index.js';
import { startApplication } from './assembly/bootstrap.js';
import { CHECKS, type LifecycleOptions } from './assembly/options.js';
import { configFrom } from './config/sources.js';
import { runAll } from './maybe-async.js';

/** What one test changes about the application. */
export interface TestOverrides {
  /** Their bindings replace the application's. */
  readonly modules?: readonly Module[];
  /** These values win over the application's configuration. */
  readonly config?: object;
}

const OVERRIDE_CHECKS = {
  modules: CHECKS.modules,
  config: {
    expected: "an object of values, such as { 'db.port': 0 }",
    accepts: (value: unknown) => isObject(value) && !Array.isArray(value),
  },
};

async function startWith(application: Class | LifecycleOptions, overrides: TestOverrides): Promise<Injector> {
  const { modules = [], config = {} } = checkOptions(overrides, OVERRIDE_CHECKS, "The test's overrides");
  return startApplication(
    application,
    { config: [configFrom.object(config)], handleSignals: false },
    { transformers: [(all) => [Modules.override(...all).with(...modules)]] },
  );
}

async function close(start: Promise<Injector>): Promise<void> {
  // A start that failed has closed itself, and has told its test.
  const injector = await start.catch(() => undefined);
  await injector?.close();
}

/**
 * Returns the function with which a test starts the application. What it started is closed after the test.
 * @param afterEach - That of Jest, Vitest or `node:test`.
 * @example const start = lifecycleTester(afterEach, App);
 */
export function lifecycleTester(
  afterEach: (hook: () => Promise<void>) => unknown,
  application: Class | LifecycleOptions = {},
): (overrides?: TestOverrides) => Promise<Injector> {
  const starts: Promise<Injector>[] = [];
  afterEach(async () => {
    const newestFirst = starts.splice(0).reverse();
    await runAll(newestFirst.map((start) => () => close(start)));
  });
  return (overrides = {}) => {
    const start = startWith(application, overrides);
    starts.push(start);
    return start;
  };
}
