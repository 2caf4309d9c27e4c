export { redisInvalidation } from './redis-invalidation.js';
export { redisStore } from './redis-store.js';

export type { RedisClient } from './driver.js';
export type { RedisStoreOptions } from './redis-store.js';
