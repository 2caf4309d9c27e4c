import { checkOptions, createAnnotation, type Annotation, type OptionCheck } from 'chili-di/inject';
import { callback, flag, oneOf, strings } from '../../../common/dist/index.js';
import { duration } from '../options.js';
import { timeUnit, type TimeUnit } from '../time.js';

/** Options of {@link Memoize}. */
export interface MemoizeOptions {
  /** How many results to keep; the least recently used goes first. 0, the default, means no bound. */
  readonly size?: number;
  /** How long to keep a result, from when it arrived. 0, the default, means no bound. */
  readonly time?: number;
  /** After this long, a call gets the result at once and starts one reload. For async methods; less than `time`. */
  readonly refreshAfter?: number;
  /** For this long after `time`, the old result answers if the method fails. For async methods. */
  readonly staleIfError?: number;
  /** Of these three. `TimeUnit.MILLISECONDS` by default. */
  readonly unit?: TimeUnit;
  /** Logs the method's hit rate after each call. */
  readonly statistics?: boolean;
  /**
   * Who shares results: the objects of one binding, nobody, or the calls of one request. By default, objects share if
   * they were built from the same things, and a result that takes something from a request stays in that request.
   * Write `'binding'` if the results are the same in every request.
   */
  readonly scope?: 'binding' | 'instance' | 'request';
  /** Picks what identifies a call. It gets the method's arguments and `this`, and its result counts as they would. */
  readonly key?: (...args: never[]) => unknown;
  /** Names by which `Caches.invalidateTag` and `@Evict` find this cache. */
  readonly tags?: readonly string[];
}

const count: OptionCheck = {
  expected: 'a whole number, 0 or more (0 means no bound)',
  accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
};

/** The tags of every `@Memoize` in the process, whether or not its class has been built yet. */
export const knownTags = new Set<string>();

function parse(given: MemoizeOptions = {}): MemoizeOptions {
  const options = checkOptions(given, {
    size: count,
    time: duration,
    refreshAfter: duration,
    staleIfError: duration,
    unit: timeUnit,
    statistics: flag,
    scope: oneOf(['binding', 'instance', 'request'], "'binding', 'instance' or 'request'"),
    key: callback,
    tags: strings,
  });
  const { time, refreshAfter, staleIfError, scope } = options;
  if (time && refreshAfter && refreshAfter >= time)
    throw new RangeError(
      '`refreshAfter` must be less than `time`, or a result expires before it is refreshed.',
    );
  if (staleIfError && !time)
    throw new TypeError('`staleIfError` counts from when a result expires. Give a `time` too.');
  if (refreshAfter && scope === 'request')
    throw new TypeError(
      "`refreshAfter` reloads outside any request, so it cannot go with scope: 'request'. Use `time`.",
    );
  for (const tag of options.tags ?? []) knownTags.add(tag);
  return options;
}

/** Caches a method's or getter's results in memory, by all its arguments. */
export const Memoize: Annotation<MemoizeOptions> = createAnnotation('Memoize', {
  targets: ['method', 'getter'],
  parse,
});
