export { Breakers } from './breaker/breakers.js';
export { CircuitBreaker, CircuitOpenException } from './breaker/circuit-breaker.js';
export { Bulkhead, BulkheadFullException } from './bulkhead/bulkhead.js';
export { Fallback } from './fallback/fallback.js';
export { HystrixCommand } from './hystrix.js';
export { ResilienceModule, retryMatching } from './resilience-module.js';
export { retry } from './retry/retry.js';
export { Retryable } from './retry/retryable.js';

export type { Breaker, BreakerState } from './breaker/breaker.js';
export type { CircuitBreakerOptions } from './breaker/circuit-breaker.js';
export type { BulkheadOptions } from './bulkhead/bulkhead.js';
export type { ErrorFilter } from './checks.js';
export type { FallbackOptions } from './fallback/fallback.js';
export type { HystrixOptions } from './hystrix.js';
export type { ResilienceOptions } from './resilience-module.js';
export type { Backoff, BackoffOptions, BackoffStrategy } from './retry/backoff.js';
export type { RetryListener, RetryOptions } from './retry/retry.js';
export type { RetryableOptions } from './retry/retryable.js';
