import { checkOptions, createAnnotation, getClassAnnotations, Scopes, token } from 'chili-di';
import type { Annotation, AnnotationType, Binder, Class, Injector, Token } from 'chili-di';
import { LifecycleManager } from '../phases/manager.js';
import { assemble } from './create.js';
import { DeferredModule, isModuleClass } from './module-list.js';
import { CHECKS, type LifecycleOptions } from './options.js';

const contributions = new WeakMap<
  AnnotationType,
  (options: never) => LifecycleOptions | Promise<LifecycleOptions>
>();
const tokens = new WeakMap<AnnotationType, Token<unknown>>();

/**
 * Makes an annotation a bootstrap annotation: on an application's main class, it adds the modules, bootstrap modules
 * or other options that `contribute` makes of its own.
 * @example const Metrics = Bootstrap(createAnnotation('Metrics'), () => ({ modules: [MetricsModule] }));
 */
export function Bootstrap<A extends AnnotationType<Options>, Options>(
  annotation: A & AnnotationType<Options>,
  contribute: (options: Options) => LifecycleOptions | Promise<LifecycleOptions>,
): A {
  if (typeof annotation !== 'function' || typeof contribute !== 'function')
    throw new TypeError(
      'Bootstrap() takes an annotation, and a function that returns options for the application.',
    );
  contributions.set(annotation, contribute);
  return annotation;
}

/** Gives `createLifecycleInjector`'s options on the main class itself. */
export const Application: Annotation<LifecycleOptions> = Bootstrap(
  createAnnotation('Application', {
    targets: ['class'],
    parse: (options: LifecycleOptions = {}) => checkOptions(options, CHECKS),
  }),
  (options: LifecycleOptions) => options,
);

/** The key under which module classes and services can inject the options of an annotation on the main class. */
export function optionsOf<Options>(annotation: AnnotationType<Options>): Token<Options> {
  if (!tokens.has(annotation)) tokens.set(annotation, token(`options of @${annotation.name}`));
  return tokens.get(annotation) as Token<Options>;
}

/** What the annotations of a main class add up to. The class comes last: as a module if it is one, else as a singleton. */
async function optionsOfApplication(main: Class): Promise<LifecycleOptions[]> {
  const parts: LifecycleOptions[] = [];
  for (const { annotation, options, module } of getClassAnnotations(main)) {
    parts.push({
      bootstrapModules: [(binder) => binder.bind(optionsOf(annotation)).toInstance(options)],
      modules: module ? [new DeferredModule(module)] : [],
    });
    parts.push((await contributions.get(annotation)?.(options as never)) ?? {});
  }
  const MainClass = (binder: Binder): void => void binder.bind(main).in(Scopes.SINGLETON);
  return [...parts, { modules: [isModuleClass(main) ? main : MainClass] }];
}

/** Creates and starts an application, with options that come before and after its own. */
export async function startApplication(
  application: Class | LifecycleOptions,
  before: LifecycleOptions,
  after: LifecycleOptions = {},
): Promise<Injector> {
  const isClass = typeof application === 'function';
  const own = isClass ? await optionsOfApplication(application) : [application];
  const eagerKeys = isClass && !isModuleClass(application) ? [application] : [];
  const injector = await assemble([before, ...own, after], eagerKeys);
  const manager = injector.getInstance(LifecycleManager);
  // An action may have started it.
  if (manager.state === 'new') await manager.start();
  return injector;
}

/**
 * Creates and starts the application that a class's annotations describe. `options` come before theirs.
 * @example await bootstrap(App);
 */
export async function bootstrap(main: Class, options: LifecycleOptions = {}): Promise<Injector> {
  if (typeof main !== 'function') throw new TypeError("bootstrap() takes the application's main class.");
  return startApplication(main, options);
}
