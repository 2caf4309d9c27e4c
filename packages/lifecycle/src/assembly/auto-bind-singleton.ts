import {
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
  Scope,
} from 'chili-di';
import { flag } from '../../../common/dist/index.js';

/** Options of {@link AutoBindSingleton}. */
export interface AutoBindOptions {
  /** A class that it extends, or a token, to be bound to it as well. */
  readonly baseClass?: Key;
  /** Adds it to `setOf(baseClass)` instead. */
  readonly multiple?: boolean;
  /** For a provider class: the key that its `get()` supplies, in the class's scope. */
  readonly provides?: Key;
  /** Whether `start()` builds it, whatever the stage. True by default. */
  readonly eager?: boolean;
}

const OWN_SCOPES: [AnnotationType, Scope][] = [
  [LazySingleton, Scopes.LAZY_SINGLETON],
  [RequestScoped, Scopes.REQUEST],
  [SessionScoped, Scopes.SESSION],
];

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

export function isAutoBound(value: unknown): value is Class {
  return (
    typeof value === 'function' && !!value.prototype && !!ownAnnotation(AutoBindSingleton, value as Class)
  );
}

/** Binds a scanned class, and returns the key that `start()` is to build, if there is one. */
export function bindScanned(binder: Binder, type: Class): Key[] {
  const { baseClass, multiple, provides, eager = true } = getAnnotation(AutoBindSingleton, type) ?? {};
  if (typeof baseClass === 'function' && baseClass.prototype && !(type.prototype instanceof baseClass)) {
    throw new TypeError(
      `@AutoBindSingleton on ${type.name}: it does not extend its baseClass ${baseClass.name}. Extend it, or use a token.`,
    );
  }
  // A class that stands behind another key is built through that key, so an override of the key keeps it from starting.
  const front = provides ?? (multiple ? undefined : baseClass);
  const ownScope = OWN_SCOPES.find(([annotation]) => ownAnnotation(annotation, type))?.[1];
  const isEager = eager && !ownScope;
  const binding = binder.bind(type);
  if (!ownScope) binding.in(isEager && front === undefined ? Scopes.SINGLETON : Scopes.LAZY_SINGLETON);

  // These are links, so every way to the class leads to the one instance.
  if (baseClass !== undefined) {
    const link = multiple ? binder.newSetBinder(baseClass).addBinding() : binder.bind(baseClass);
    link.to(type);
  }
  if (provides !== undefined) {
    const provided = binder.bind(provides).toProvider(type as Class<Provider<unknown>>);
    provided.in(ownScope ?? (isEager ? Scopes.SINGLETON : Scopes.LAZY_SINGLETON));
  }
  return isEager ? [front ?? type] : [];
}
