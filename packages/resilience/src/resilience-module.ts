import {
  AbstractModule,
  checkOptions,
  Clock,
  Injector,
  InterceptorOrder,
  Matchers,
  Meters,
  optional,
  Scopes,
  token,
  Warnings,
} from 'chili-di';
import type { AbstractClass, Binder, Matcher, Method, Module } from 'chili-di';
import { callback, handledBy, hooksOf } from '../../common/dist/index.js';
import { BreakerRegistry, Breakers } from './breaker/breakers.js';
import { CircuitBreaker, CircuitBreakerInterceptor } from './breaker/circuit-breaker.js';
import { Bulkhead, BulkheadInterceptor } from './bulkhead/bulkhead.js';
import { Fallback, FallbackInterceptor } from './fallback/fallback.js';
import { HystrixCommand, HystrixInterceptor } from './hystrix.js';
import {
  annotatedOptions,
  checkRetryable,
  Retryable,
  retryInterceptors,
  suits,
  type RetryableOptions,
} from './retry/retryable.js';
import { block } from './retry/waiting.js';
import { Settings } from './settings.js';

/** Options of {@link ResilienceModule}. */
export interface ResilienceOptions {
  /** How a sync method waits out its backoff. The default blocks the thread; a test passes its fake clock's advance. */
  readonly block?: (ms: number) => void;
}

const { FALLBACK, RETRYABLE, CIRCUIT_BREAKER, BULKHEAD } = InterceptorOrder;
handledBy(
  { feature: 'resilience', remedy: "add new ResilienceModule() to the injector's modules." },
  Retryable,
  CircuitBreaker,
  Bulkhead,
  Fallback,
  HystrixCommand,
);

const OwnMeters = token<Meters>('ResilienceModule meters');
const ANNOTATED_RETRY = retryInterceptors(annotatedOptions);

function bindRetry(
  binder: Binder,
  classes: Matcher<AbstractClass>,
  optionsOf: (method: Method) => RetryableOptions | undefined,
  [attempts, recovery] = retryInterceptors(optionsOf),
): void {
  binder.bindInterceptor(classes, (method) => optionsOf(method) !== undefined, attempts, {
    order: RETRYABLE,
  });
  binder.bindInterceptor(classes, (method) => optionsOf(method)?.recover !== undefined, recovery, {
    order: FALLBACK + 1,
  });
}

/** Makes `@Retryable`, `@CircuitBreaker`, `@Bulkhead`, `@Fallback` and `@HystrixCommand` work. */
export class ResilienceModule extends AbstractModule {
  readonly #options: ResilienceOptions;

  constructor(options: ResilienceOptions = {}) {
    super();
    this.#options = checkOptions(options, { block: callback }, 'new ResilienceModule()');
  }

  protected override configure(binder: Binder): void {
    const settingsOf = (
      meters: Meters,
      warnings: Warnings,
      injector: Injector,
      clock: Clock | undefined,
    ): Settings => ({
      meters,
      warnings,
      lint: hooksOf(injector).lint,
      block: this.#options.block ?? block,
      clock: clock ?? { now: () => performance.now() },
      hasChiliModule: clock !== undefined,
    });
    // As a link's target, Meters is found even where explicit bindings are required.
    this.bind(OwnMeters).to(Meters);
    this.bind(Settings)
      .toFactory(settingsOf, [OwnMeters, Warnings, Injector, optional(Clock)])
      .in(Scopes.SINGLETON);
    this.bind(Breakers).toInstance(new BreakerRegistry());

    const { any, annotatedWith } = Matchers;
    this.bindInterceptor(any(), annotatedWith(HystrixCommand), HystrixInterceptor, { order: FALLBACK });
    this.bindInterceptor(any(), annotatedWith(Fallback), FallbackInterceptor, { order: FALLBACK });
    bindRetry(binder, any(), annotatedOptions, ANNOTATED_RETRY);
    this.bindInterceptor(any(), annotatedWith(CircuitBreaker), CircuitBreakerInterceptor, {
      order: CIRCUIT_BREAKER,
    });
    this.bindInterceptor(any(), annotatedWith(Bulkhead), BulkheadInterceptor, { order: BULKHEAD });
  }
}

/**
 * A module that retries the matching methods, which need carry no annotation. One that has `@Retryable` keeps that
 * instead. It needs `ResilienceModule`.
 * @example retryMatching(Matchers.subclassesOf(Client), Matchers.named(/^get/), { maxAttempts: 5 })
 */
export function retryMatching(
  classes: Matcher<AbstractClass>,
  methods: Matcher<Method>,
  options: RetryableOptions = {},
): Module {
  checkRetryable(options, 'retryMatching()');
  const optionsOf = (method: Method): RetryableOptions | undefined =>
    suits(method, options) && methods.matches(method) && !annotatedOptions(method) ? options : undefined;
  return function RetryMatching(binder) {
    bindRetry(binder, classes, optionsOf);
  };
}
