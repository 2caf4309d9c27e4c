import { annotate, Inject, type Method, type MethodFunction, type MethodWrapper } from 'chili-di/inject';
import { LogLevel } from '../logging/level.js';
import type { Logger } from '../logging/logger.js';
import { escapeControls } from '../render/text.js';
import { refuseGenerator } from '../results.js';
import { Meters, type Meter } from '../meters.js';
import { MemoizeSettings } from './settings.js';
import { UNDEFINED, type Cache } from './cache.js';
import { isOwnKey } from './keys.js';
import { Memoize } from './memoize.js';

function logStatistics(logger: Logger, { className, name, fullName }: Method, { hits, misses }: Cache): void {
  const requests = hits + misses;
  const percent = (Math.floor((1000 * hits) / requests) / 10).toFixed(1);
  const message = escapeControls(`Method ${fullName} :: ${requests} requests :: ${hits} hits (${percent}%).`);
  logger.write({ level: LogLevel.INFO, message, className, method: name, requests, hits });
}

/** Answers the commonest hits, one or two strings or numbers, with no allocation. */
function withFastHit(cache: Cache, general: MethodFunction): MethodFunction {
  const { store } = cache;
  const hits = cache.meters.hit;
  const isUnbounded = store instanceof Map;
  return function (...args) {
    let hit: unknown;
    if (args.length === 1 && isOwnKey(args[0])) hit = store.get(args[0]);
    else if (args.length === 2 && isUnbounded) hit = cache.storedForPair(args[0], args[1]);
    if (hit === undefined || hit === UNDEFINED || cache.watches) return general.apply(this, args);
    cache.hits++;
    hits.mark();
    return hit;
  };
}

export class MemoizeInterceptor implements MethodWrapper {
  constructor(
    private readonly settings: MemoizeSettings,
    private readonly meters: Meters,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    refuseGenerator('Memoize', method);
    const { caches, logger } = this.settings;
    const options = method.annotation(Memoize) ?? {};
    const meter = (event: string): Meter => this.meters.meter('memoize', method.fullName, event);
    const memoized = caches.register(method, options, { hit: meter('hit'), miss: meter('miss') });

    const general: MethodFunction = function (...args) {
      const cache = memoized.cacheOf(this);
      if (!cache) return next.apply(this, args);
      let key: unknown;
      try {
        key = memoized.keyOf(cache, this, args);
      } catch (error) {
        if (method.isAsync) return Promise.reject(error);
        throw error;
      }
      try {
        return cache.call(key, () => next.apply(this, args));
      } finally {
        if (options.statistics) logStatistics(logger, method, cache);
      }
    };
    return memoized.shared && !options.key && !options.statistics
      ? withFastHit(memoized.shared, general)
      : general;
  }
}
annotate(MemoizeInterceptor, Inject(MemoizeSettings, Meters));
