import {
  AbstractModule,
  checkOptions,
  Injector,
  Matchers,
  Scopes,
  Warnings,
  type OptionCheck,
} from 'chili-di/inject';
import { handledBy, hasMethods, hooksOf, INTERNAL, redactText, secretTest } from '../../common/dist/index.js';
import { LogLevel, logLevel } from './logging/level.js';
import { Log, LogInterceptor } from './log/log.js';
import { isPino } from './logging/pino.js';
import { Logger, type LogTarget } from './logging/logger.js';
import { CacheRegistry, Caches } from './memoize/caches.js';
import { Evict, EvictInterceptor, LateEvictInterceptor } from './memoize/evict.js';
import { Evictions } from './memoize/evictions.js';
import type { Invalidation } from './memoize/invalidation.js';
import { MemoizeInterceptor } from './memoize/interceptor.js';
import { Memoize } from './memoize/memoize.js';
import { InterceptorOrder } from './order.js';
import { redaction, type Redaction } from './render/redaction.js';
import { escapeControls } from './render/text.js';
import { ValueRenderer } from './render/value-renderer.js';
import { MemoizeSettings } from './memoize/settings.js';
import { Clock, monotonicClock } from './time.js';
import { TimeoutInterceptor } from './timeout/interceptor.js';
import { Timeout } from './timeout/timeout.js';
import { ToStringInterceptor } from './render/to-string-interceptor.js';
import { ToString } from './render/to-string.js';

/** Options of {@link ChiliModule}. */
export interface ChiliOptions {
  /** A winston or pino logger, or a function that takes each record. The default is winston to stderr. */
  readonly logger?: LogTarget;
  /** The lowest level written: `LogLevel.INFO` by default, or a winston or pino logger's own level. */
  readonly level?: LogLevel;
  /** The time source for durations and expiry. The default is monotonic, and follows fake timers. */
  readonly clock?: Clock;
  /** More field names to redact, beside the usual names of secrets; or `false` to redact nothing. */
  readonly redact?: Redaction;
  /** Carries evictions to and from other replicas: `await redisInvalidation(client)`, from `chili-di/redis`. */
  readonly invalidation?: Invalidation;
}

handledBy(
  { feature: 'chili', remedy: "add new ChiliModule() to the injector's modules." },
  Log,
  Memoize,
  Evict,
  Timeout,
  ToString,
);

type OwnSettings = MemoizeSettings & AsyncDisposable & { [INTERNAL]: true };

const CHECKS: Record<keyof ChiliOptions, OptionCheck> = {
  logger: {
    expected: 'a pino logger, a winston logger, or a function that takes a record',
    accepts: (value) =>
      typeof value === 'function' || isPino(value) || hasMethods(value, 'log', 'isLevelEnabled'),
  },
  level: logLevel,
  clock: { expected: 'an object with now()', accepts: (value) => hasMethods(value, 'now') },
  redact: redaction,
  invalidation: {
    expected: 'what redisInvalidation() resolves to, so await that',
    accepts: (value) => hasMethods(value, 'link', 'close'),
  },
};

/** Makes `@Log`, `@Memoize`, `@Evict`, `@Timeout` and `@ToString` work on every class that the injector builds. */
export class ChiliModule extends AbstractModule {
  readonly #options: ChiliOptions;

  constructor(options: ChiliOptions = {}) {
    super();
    this.#options = checkOptions(options, CHECKS, 'new ChiliModule()');
  }

  protected override configure(): void {
    const { level, clock = monotonicClock, redact, invalidation } = this.#options;
    const isSecret = secretTest(redact);
    const logger = new Logger(this.#options.logger, level, (text) => redactText(text, isSecret));
    const settingsFor = (injector: Injector, warnings: Warnings): OwnSettings => {
      const hooks = hooksOf(injector);
      const evictions = new Evictions(invalidation, warnings, () => hooks.request());
      return {
        [INTERNAL]: true,
        caches: new CacheRegistry({ clock, evictions, hooks }),
        clock,
        logger,
        isSecret,
        // The first singleton to be built is the last to be closed, so what other closing hooks evict or log gets out too.
        [Symbol.asyncDispose]: () => evictions.close().finally(() => logger.flush()),
      };
    };

    this.bind(MemoizeSettings).toFactory(settingsFor, [Injector, Warnings]).in(Scopes.SINGLETON);
    this.bind(Caches)
      .toFactory(({ caches }) => caches, [MemoizeSettings])
      .in(Scopes.SINGLETON);
    this.bind(Clock).toInstance(clock);
    this.bind(ValueRenderer).toInstance(new ValueRenderer({ redact }));
    // Every package's warnings come through here, and many of them quote an error's message.
    this.bind(Warnings).toInstance({
      warn: (message) =>
        logger.write({
          level: LogLevel.WARNING,
          message: escapeControls(redactText(message, isSecret).replace('\nRemedy: ', ' Remedy: ')),
        }),
    });

    const { any, annotatedWith, named } = Matchers;
    const { LOG, MEMOIZE, TIMEOUT } = InterceptorOrder;
    const isTimedWrite = annotatedWith(Evict).and(annotatedWith(Timeout));
    this.bindInterceptor(any(), annotatedWith(Log), LogInterceptor, { order: LOG });
    this.bindInterceptor(any(), annotatedWith(Evict), EvictInterceptor, { order: MEMOIZE - 1 });
    this.bindInterceptor(any(), annotatedWith(Memoize), MemoizeInterceptor, { order: MEMOIZE });
    this.bindInterceptor(any(), annotatedWith(Timeout), TimeoutInterceptor, { order: TIMEOUT });
    this.bindInterceptor(any(), isTimedWrite, LateEvictInterceptor, { order: TIMEOUT + 1 });
    this.bindInterceptor(annotatedWith(ToString), named('toString'), ToStringInterceptor, {
      order: Infinity,
      objectMethods: true,
    });
  }
}
