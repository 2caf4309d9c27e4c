// The commonest hits, on one or two strings or numbers, with no allocation. What they read is in constants, which the
// compiler can fold. They hand `args` on by `apply` alone, as the array is made at every call if it can reach anything else.
import type { MethodFunction } from 'chili-di/inject';
import { Counter } from '../meters.js';
import { UNDEFINED, type Cache, type Gate } from './cache.js';
import { isOwnKey } from './keys.js';
import type { MemoizedMethod } from './memoized-method.js';
import { PlainStore } from './stores.js';

/** For a method whose objects may all have one cache. `general` answers whatever this does not. */
export function withFastHit(memoized: MemoizedMethod, general: MethodFunction): MethodFunction {
  const { kin, reporter } = memoized;
  if (!(reporter.hit instanceof Counter)) return general;
  const { timeline } = memoized.context.evictions;
  const { channel } = reporter.hit;
  const tally = reporter.hit.tallyFor(memoized);
  const gate: Gate = { quickAt: -2, hasEncodedKeys: false };
  const store = memoized.newStore();
  const undefinedResult = UNDEFINED;
  let cache: Cache | undefined;

  const slow: MethodFunction = function (...args) {
    if (!cache && kin.sole) {
      cache = memoized.cacheOf(this) as Cache;
      [cache.gate, cache.tally] = [gate, tally];
      gate.hasEncodedKeys = cache.store.size > 0;
      cache.moveTo(store);
    } else if (cache && kin.hasDiverged) {
      // From now on, the cache must be free to go with its objects.
      cache.moveTo(memoized.newStore());
      cache = undefined;
    }
    return general.apply(this, args);
  };

  const accepts = (found: unknown): boolean => {
    if (found === undefined || found === undefinedResult) return false;
    if (gate.quickAt !== timeline.quick || kin.sole === undefined || channel.hasSubscribers) return false;
    tally.count++;
    return true;
  };

  if (!(store instanceof PlainStore)) {
    return function (...args) {
      const isKey = args.length === 1 && ((!gate.hasEncodedKeys && args[0] !== 0) || isOwnKey(args[0]));
      const found = isKey ? store.get(args[0]) : undefined;
      return accepts(found) ? found : slow.apply(this, args);
    };
  }
  const { byArgument } = store;
  return function (...args) {
    let found: unknown;
    if (args.length === 1) found = byArgument.get(args[0]);
    else if (args.length === 2) found = cache?.storedForPair(args[0], args[1]);
    return accepts(found) ? found : slow.apply(this, args);
  };
}
