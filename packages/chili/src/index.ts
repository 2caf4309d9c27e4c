export * from 'chili-di/inject';

export { ChiliModule } from './chili-module.js';
export { LogLevel } from './logging/level.js';
export { Log } from './log/log.js';
export { Caches } from './memoize/caches.js';
export { Evict } from './memoize/evict.js';
export { Memoize } from './memoize/memoize.js';
export { valueKey } from './memoize/value-key.js';
export { Meters } from './meters.js';
export { InterceptorOrder } from './order.js';
export { ValueRenderer } from './render/value-renderer.js';
export { Clock, TimeUnit } from './time.js';
export { currentSignal, withSignal } from './timeout/deadline.js';
export { Timeout, TimeoutException } from './timeout/timeout.js';
export { ToString } from './render/to-string.js';

export type { ChiliOptions } from './chili-module.js';
export type { LogRecord } from './logging/level.js';
export type { LogOptions } from './log/log.js';
export type { LogTarget } from './logging/logger.js';
export type { CacheStats } from './memoize/caches.js';
export type { EvictOptions } from './memoize/evict.js';
export type { MemoizeOptions } from './memoize/memoize.js';
export type { ValueKeyOptions } from './memoize/value-key.js';
export type { EventCount, InterceptorEvent, Meter } from './meters.js';
export type { TimeoutOptions } from './timeout/timeout.js';
export type { ToStringOptions } from './render/to-string.js';
