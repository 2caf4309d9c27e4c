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
  /** `TimeUnit.MILLISECONDS` by default. */
  readonly unit?: TimeUnit;
  /** Logs the method's hit rate after each call. */
  readonly statistics?: boolean;
  /**
   * Who shares results: the instances of one binding, nobody, or the calls of one request. The default is `'binding'`,
   * but `'instance'` for getters, and for objects that differ by design, as `Method.variesBy` tells.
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

/** Caches a method's or getter's results in memory, by all its arguments. */
export const Memoize: Annotation<MemoizeOptions> = createAnnotation('Memoize', {
  targets: ['method', 'getter'],
  parse: (options: MemoizeOptions = {}) =>
    checkOptions(options, {
      size: count,
      time: duration,
      unit: timeUnit,
      statistics: flag,
      scope: oneOf(['binding', 'instance', 'request'], "'binding', 'instance' or 'request'"),
      key: callback,
      tags: strings,
    }),
});
