import { annotate, Inject, type Method, type MethodFunction, type MethodWrapper } from 'chili-di/inject';
import { KIN, refuseGenerator } from '../../../common/dist/index.js';
import { LogLevel } from '../logging/level.js';
import type { Logger } from '../logging/logger.js';
import { escapeControls } from '../render/text.js';
import { Meters } from '../meters.js';
import { MemoizeSettings } from './settings.js';
import type { Cache } from './cache.js';
import { Calls } from './calls.js';
import { withFastHit } from './fast-hit.js';
import { Memoize } from './memoize.js';

function logStatistics(logger: Logger, { className, name, fullName }: Method, { hits, misses }: Cache): void {
  const requests = hits + misses;
  const percent = (Math.floor((1000 * hits) / requests) / 10).toFixed(1);
  const message = escapeControls(`Method ${fullName} :: ${requests} requests :: ${hits} hits (${percent}%).`);
  logger.write({ level: LogLevel.INFO, message, className, method: name, requests, hits });
}

export class MemoizeInterceptor implements MethodWrapper {
  static readonly [KIN] = true;

  constructor(
    private readonly settings: MemoizeSettings,
    private readonly meters: Meters,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    refuseGenerator('Memoize', method);
    const { caches, logger } = this.settings;
    const options = method.annotation(Memoize) ?? {};
    const memoized = caches.register(method, options, this.meters);
    const general = new Calls(memoized, next).answer;
    if (!options.statistics) {
      const isSimple = memoized.mayHaveOneCache && !options.key && !memoized.freshness.isAging;
      return isSimple ? withFastHit(memoized, general) : general;
    }
    return function (...args) {
      try {
        return general.apply(this, args);
      } finally {
        const cache = memoized.cacheOf(this);
        if (cache && cache.hits + cache.misses > 0) logStatistics(logger, method, cache);
      }
    };
  }
}
annotate(MemoizeInterceptor, Inject(MemoizeSettings, Meters));
