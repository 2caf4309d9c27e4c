// The commonest hits, on one or two strings or numbers, with no allocation. What they read is in constants, which the
// compiler can fold. They hand `args` on by `apply` alone, as the array is made at every call if it can reach anything else.
import type { MethodFunction } from 'chili-di/inject';
import { Counter } from '../meters.js';
import type { Cache } from './cache.js';
import { isOwnKey } from './keys.js';
import type { MemoizedMethod } from './memoized-method.js';
import { PlainStore } from './stores.js';

/** A symbol may stand for a result of `undefined`. Comparing with that one would take a call. */
function isResult(found: unknown): boolean {
  return found !== undefined && typeof found !== 'symbol';
}

/** For a method whose objects may all have one cache. `general` answers whatever this does not. */
export function withFastHit(memoized: MemoizedMethod, general: MethodFunction): MethodFunction {
  const { kin, reporter, gate } = memoized;
  if (!(reporter.hit instanceof Counter)) return general;
  const { timeline } = memoized.context.evictions;
  const { channel } = reporter.hit;
  const tally = reporter.hit.tallyFor(memoized);
  const store = memoized.newStore();
  let cache: Cache | undefined;

  const follow = (instance: object): void => {
    if (!cache && kin.sole) {
      cache = memoized.cacheOf(instance) as Cache;
      [cache.gate, cache.tally] = [gate, tally];
      gate.hasEncodedKeys = cache.store.size > 0;
      cache.moveTo(store);
    } else if (cache && kin.hasDiverged) {
      // From now on, the cache must be free to go with its objects.
      cache.moveTo(memoized.newStore());
      cache = undefined;
    }
  };

  /** Whether what was found may be the answer. If so, the hit is counted. */
  const counts = (): boolean => {
    if (gate.quickAt !== timeline.quick || kin.sole === undefined || channel.hasSubscribers) return false;
    tally.count++;
    return true;
  };

  if (!(store instanceof PlainStore)) {
    return function (...args) {
      const isKey = args.length === 1 && ((!gate.hasEncodedKeys && args[0] !== 0) || isOwnKey(args[0]));
      const found = isKey ? store.get(args[0]) : undefined;
      if (isResult(found) && counts()) return found;
      follow(this);
      return general.apply(this, args);
    };
  }
  // Read from an array, these are not inlined into the callers' loops.
  const cold: unknown[] = [follow, general];
  const { byArgument } = store;
  // With `...args`, reading a second argument would have the array made at every call that has one.
  return function (first, second) {
    if (arguments.length === 1) {
      const found = byArgument.get(first);
      if (found !== undefined && counts()) return found;
    } else if (arguments.length === 2) {
      const found = cache?.storedForPair(first, second);
      if (isResult(found) && counts()) return found;
    }
    Reflect.apply(cold[0] as typeof follow, undefined, [this]);
    return Reflect.apply(cold[1] as MethodFunction, this, arguments) as unknown;
  };
}
