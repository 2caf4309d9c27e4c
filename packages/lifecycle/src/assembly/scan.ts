import { existsSync, realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  AbstractModule,
  checkOptions,
  createAnnotation,
  getAnnotation,
  LazySingleton,
  RequestScoped,
  Scopes,
  SessionScoped,
} from 'chili-di';
import type {
  AbstractClass,
  Annotation,
  AnnotationType,
  Binder,
  Class,
  Key,
  OptionCheck,
  Provider,
} from 'chili-di';
import { globSync } from 'glob';
import { messageOf } from '../errors.js';
import type { ScanOptions } from './options.js';

/** Options of {@link AutoBindSingleton}. */
export interface AutoBindOptions {
  /** A class that it extends, or a token, to be bound to it as well. */
  readonly baseClass?: Key;
  /** Adds it to `setOf(baseClass)` instead. */
  readonly multiple?: boolean;
  /** For a provider class: the key that its `get()` supplies, as a singleton. */
  readonly provides?: Key;
  /** Whether `start()` builds it, whatever the stage. True by default. */
  readonly eager?: boolean;
}

const MAX_FILES = 10_000;

const flag: OptionCheck = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
const key: OptionCheck = {
  expected: 'a class or a token',
  accepts: (value) => value !== null && typeof value !== 'number',
};

/** Binds an exported class as a singleton, or installs an exported module class, if a `scan` matches its file. */
export const AutoBindSingleton: Annotation<AutoBindOptions> = createAnnotation('AutoBindSingleton', {
  targets: ['class'],
  parse(options: AutoBindOptions = {}) {
    checkOptions(options, { baseClass: key, multiple: flag, provides: key, eager: flag });
    if (options.multiple && options.baseClass === undefined)
      throw new TypeError('`multiple` needs a `baseClass`, for the set.');
    return { ...options };
  },
});

/** A subclass is not bound for its parent's sake. */
function ownAnnotation<Options>(
  annotation: AnnotationType<Options>,
  type: AbstractClass,
): Options | undefined {
  const options = getAnnotation(annotation, type);
  return options === getAnnotation(annotation, Object.getPrototypeOf(type) as AbstractClass)
    ? undefined
    : options;
}

function filesOf({ patterns, cwd = process.cwd(), ignore = [] }: ScanOptions): string[] {
  const options = {
    cwd,
    absolute: true,
    nodir: true,
    ignore: ['**/node_modules/**', '**/*.d.{ts,mts,cts}', ...ignore],
  };
  const files = patterns.flatMap((pattern) => {
    const found = globSync(pattern, options).filter((file) => /\.[cm]?[jt]sx?$/.test(file));
    if (found.length > 0) return found.sort();
    throw new Error(
      `The scan pattern ${JSON.stringify(pattern)} matches no script in ${String(cwd)}. Set \`cwd\`, or build first.`,
    );
  });
  if (files.length > MAX_FILES)
    throw new Error(`The scan matches ${files.length} files, and the limit is ${MAX_FILES}. Narrow it.`);
  // The main script is waiting for this scan, so an import of it would never end.
  const [, main = ''] = process.argv;
  const waiting = existsSync(main) ? realpathSync(main) : undefined;
  return files.filter((file) => realpathSync(file) !== waiting);
}

/** The annotated classes that the matching files export, in the order of the files' names. */
export async function scan(scans: readonly ScanOptions[]): Promise<Class[]> {
  const classes = new Set<Class>();
  for (const options of scans) {
    for (const file of filesOf(options)) {
      const exports = (await import(pathToFileURL(file).href).catch((cause: unknown) => {
        throw new Error(`The scan could not import ${file}: ${messageOf(cause)}`, { cause });
      })) as { default?: unknown };
      // CommonJS exports arrive inside the default export.
      for (const value of Object.values({ ...(Object(exports.default) as object), ...exports })) {
        const type = value as Class;
        const isMarked =
          typeof value === 'function' && value.prototype && ownAnnotation(AutoBindSingleton, type);
        if (isMarked && !options.ignoreClasses?.includes(type)) classes.add(type);
      }
    }
  }
  return [...classes];
}

export function isModuleClass(value: unknown): value is Class<AbstractModule> {
  return typeof value === 'function' && value.prototype instanceof AbstractModule;
}

/** Binds a scanned class, and returns the key that `start()` is to build, if there is one. */
export function autoBind(binder: Binder, type: Class): Key[] {
  const { baseClass, multiple, provides, eager = true } = getAnnotation(AutoBindSingleton, type) ?? {};
  if (typeof baseClass === 'function' && baseClass.prototype && !(type.prototype instanceof baseClass)) {
    throw new TypeError(
      `@AutoBindSingleton on ${type.name}: it does not extend its baseClass ${baseClass.name}.`,
    );
  }
  const hasOwnScope = [LazySingleton, RequestScoped, SessionScoped].some((scope) =>
    ownAnnotation(scope, type),
  );
  const scope = eager ? Scopes.SINGLETON : Scopes.LAZY_SINGLETON;
  const binding = binder.bind(type);
  if (!hasOwnScope) binding.in(scope);

  // These are links, so every way to the class leads to the one instance.
  if (baseClass !== undefined)
    (multiple ? binder.newSetBinder(baseClass).addBinding() : binder.bind(baseClass)).to(type);
  if (provides !== undefined)
    binder
      .bind(provides)
      .toProvider(type as Class<Provider<unknown>>)
      .in(scope);
  return eager && !hasOwnScope ? [provides ?? type] : [];
}
