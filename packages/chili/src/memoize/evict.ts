import {
  annotate,
  checkOptions,
  createAnnotation,
  getAnnotation,
  Inject,
  withCleanUp,
} from 'chili-di/inject';
import type { Annotation, Method, MethodFunction, MethodWrapper } from 'chili-di/inject';
import { isThenable, strings } from '../../../common/dist/index.js';
import { observe } from '../results.js';
import { Meters } from '../meters.js';
import { MemoizeSettings } from './settings.js';
import { Memoize } from './memoize.js';

/** What an {@link Evict} clears. */
export interface EvictOptions {
  /** Memoized methods of the same object. */
  readonly methods?: readonly string[];
  /** Tags, on any service of the injector. */
  readonly tags?: readonly string[];
}

function parse(...targets: (string | EvictOptions)[]): EvictOptions {
  const parts = targets.map((target) =>
    typeof target === 'string'
      ? { methods: [target] }
      : checkOptions(target, { methods: strings, tags: strings }),
  );
  return {
    methods: parts.flatMap((part) => part.methods ?? []),
    tags: parts.flatMap((part) => part.tags ?? []),
  };
}

/**
 * Clears `@Memoize` caches when the method has finished: `@Evict('find')` or `@Evict({ tags: ['users'] })`. With
 * no target it clears every memoized method of the object. A failed write clears too, as part of it may have landed.
 */
export const Evict: Annotation<EvictOptions, (string | EvictOptions)[]> = createAnnotation('Evict', {
  targets: ['method'],
  parse,
});

function memoizedMembers({ type }: Method): (string | symbol)[] {
  const members = new Set<string | symbol>();
  for (let holder = type.prototype as object | null; holder; holder = Reflect.getPrototypeOf(holder)) {
    for (const member of Reflect.ownKeys(holder))
      if (getAnnotation(Memoize, type, member)) members.add(member);
  }
  return [...members];
}

function membersToClear(
  method: Method,
  { methods = [], tags = [] }: EvictOptions,
): readonly (string | symbol)[] {
  const memoized = memoizedMembers(method);
  if (methods.length === 0 && tags.length === 0) return memoized;
  const unknown = methods.find((name) => !memoized.includes(name));
  if (unknown === undefined) return methods;
  throw new TypeError(
    `@Evict on ${method.fullName}: ${unknown} is not a method with @Memoize. ` +
      (memoized.length > 0
        ? `Name one of ${memoized.map(String).join(', ')}.`
        : 'Use tags to reach another class.'),
  );
}

export class EvictInterceptor implements MethodWrapper {
  constructor(
    private readonly settings: MemoizeSettings,
    private readonly meters: Meters,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    const options = method.annotation(Evict) ?? {};
    const members = membersToClear(method, options);
    const { caches } = this.settings;
    const evicted = this.meters.meter('evict', method.fullName, 'evicted');

    return function (...args) {
      const evict = (): void => {
        evicted.mark();
        for (const member of members) caches.invalidate(this, member);
        for (const tag of options.tags ?? []) caches.invalidateTag(tag);
      };
      let isPending = false;
      return withCleanUp(
        () => {
          const result = next.apply(this, args);
          if (!isThenable(result)) return result;
          const observed = observe(result, evict, evict);
          isPending = true;
          return observed;
        },
        () => isPending || evict(),
      );
    };
  }
}
annotate(EvictInterceptor, Inject(MemoizeSettings, Meters));

/** Stands inside `@Timeout`, for the write that finishes after its caller has been told that it timed out. */
export class LateEvictInterceptor extends EvictInterceptor {}
