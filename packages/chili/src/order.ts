/**
 * Where the built-in interceptors stand, for `bindInterceptor`'s `order`. Lower is further out, and yours stand
 * at 0 unless you say otherwise. The numbers leave room between them.
 */
export const InterceptorOrder = {
  LOG: 1000,
  FALLBACK: 2000,
  MEMOIZE: 3000,
  MEMOIZABLE: 4000,
  RETRYABLE: 5000,
  CIRCUIT_BREAKER: 6000,
  BULKHEAD: 7000,
  TIMEOUT: 8000,
} as const;
