import {
  annotate,
  checkOptions,
  createAnnotation,
  Inject,
  Injector,
  Warnings,
  withCleanUp,
} from 'chili-di/inject';
import type { Annotation, Method, MethodFunction, MethodWrapper } from 'chili-di/inject';
import {
  annotationBeside,
  callback,
  guard,
  guardOptions,
  hooksOf,
  isThenable,
  observe,
  strings,
} from '../../../common/dist/index.js';
import { Meters } from '../meters.js';
import { MemoizeSettings } from './settings.js';
import { Memoize } from './memoize.js';
import type { ReadTarget } from './targets.js';

/** What an {@link Evict} clears. */
export interface EvictOptions {
  /** Memoized methods of the same object. */
  readonly methods?: readonly string[];
  /**
   * Takes the write's arguments and `this`, and gives the arguments of the read whose result is to be cleared, as in
   * `(user) => [user.id]`. Without it, all results of the methods are.
   */
  readonly args?: (...args: never[]) => readonly unknown[];
  /** Tags, on any service of the injector. */
  readonly tags?: readonly string[];
}

type Reads = NonNullable<EvictOptions['args']>;

/** One `@Evict` may have several targets, each with `args` of its own. */
const reads = new WeakMap<EvictOptions, readonly (readonly [method: string, args: Reads | undefined])[]>();

function parse(...targets: (string | EvictOptions)[]): EvictOptions {
  const parts = targets.map((target): EvictOptions =>
    typeof target === 'string'
      ? { methods: [target] }
      : checkOptions(target, { methods: strings, args: callback, tags: strings }),
  );
  // As in `@Evict('find', { args })`.
  const { args } = parts.find((part) => part.args && !part.methods?.length) ?? {};
  if (args && !parts.some((part) => part.methods?.length && !part.args))
    throw new TypeError(
      "`args` gives the arguments of a read, so name that too, as in { methods: ['find'], args }.",
    );
  const pairs = parts.flatMap(
    (part) => part.methods?.map((name) => [name, part.args ?? args] as const) ?? [],
  );
  const [, first] = pairs.find(([, each]) => each) ?? [];
  const options = {
    methods: pairs.map(([name]) => name),
    ...(first && { args: first }),
    tags: parts.flatMap((part) => part.tags ?? []),
  };
  reads.set(options, pairs);
  return options;
}

/**
 * Clears `@Memoize` caches when the method has finished: `@Evict('find')` or `@Evict({ tags: ['users'] })`. With
 * no target it clears every memoized method of the object. A failed write clears too, as part of it may have landed.
 */
export const Evict: Annotation<EvictOptions, (string | EvictOptions)[]> = createAnnotation('Evict', {
  targets: ['method'],
  parse,
});

function memoizedMembers(method: Method): (string | symbol)[] {
  const members = new Set<string | symbol>();
  for (let holder = method.type.prototype as object | null; holder; holder = Reflect.getPrototypeOf(holder)) {
    for (const member of Reflect.ownKeys(holder))
      if (annotationBeside(method, Memoize, member)) members.add(member);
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
    private readonly warnings: Warnings,
    private readonly injector: Injector,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    const options = method.annotation(Evict) ?? {};
    const members = membersToClear(method, options);
    const pairs = reads.get(options)?.length ? reads.get(options) : undefined;
    const { caches } = this.settings;
    caches.lintTags(method, options.tags ?? []);
    const evicted = this.meters.meter('evict', method.fullName, 'evicted');
    let hasWarned = false;

    /** `undefined` stands for all results, which is what goes if the one cannot be told. */
    const targetOf = (
      object: object,
      member: string,
      read: Reads,
      args: unknown[],
    ): ReadTarget | undefined => {
      try {
        const values: unknown = Reflect.apply(read, object, args);
        if (Array.isArray(values)) return caches.find(object, member).targetOf(object, values, false);
        throw new TypeError('It has returned no array');
      } catch (error) {
        if (!hasWarned)
          this.warnings.warn(
            `@Evict on ${method.fullName}: \`args\` has failed, so all results of ${member} are cleared. ${String(error)}. ` +
              'Have it return the arguments of the read, as in (user) => [user.id].',
          );
        hasWarned = true;
        return undefined;
      }
    };

    // A write that its caller has narrowed must still clear the cache.
    const following = { ...guardOptions(method, hooksOf(this.injector).lint), follows: true };
    return guard(method, next, following, (attempt, self, args) => {
      // A write may change its argument, as by giving it an id, so the read is worked out both before and after.
      const before = pairs?.map(([member, read]) => read && targetOf(self, member, read, args));
      const evict = (): void => {
        evicted.mark();
        for (const [at, member] of members.entries()) {
          const [memoized, old] = [caches.find(self, member), before?.[at]];
          const now = old && targetOf(self, member as string, pairs?.[at]?.[1] as Reads, args);
          memoized.evict(self, now);
          if (now && !Object.is(now.key, old?.key)) memoized.evict(self, old);
        }
        for (const tag of options.tags ?? []) caches.evictTag(tag);
      };
      let isPending = false;
      return withCleanUp(
        () => {
          const result = attempt();
          if (!isThenable(result)) return result;
          const observed = observe(result, evict, evict);
          isPending = true;
          return observed;
        },
        () => isPending || evict(),
      );
    });
  }
}
annotate(EvictInterceptor, Inject(MemoizeSettings, Meters, Warnings, Injector));

/** Stands inside `@Timeout`, for the write that finishes after its caller has been told that it timed out. */
export class LateEvictInterceptor extends EvictInterceptor {}
