import { annotate, checkOptions, createAnnotation, Inject } from 'chili-di';
import type { Annotation, Method, MethodFunction, MethodWrapper, OptionCheck } from 'chili-di';
import { refuseGenerator } from '../../../common/dist/index.js';
import { guarded, refuse, watch, type Outcome } from '../calls.js';
import { atLeast, errorFilter, matches, name as nameCheck, type ErrorFilter } from '../checks.js';
import { policyName } from '../policy-names.js';
import { Settings } from '../settings.js';
import { Circuit, type Verdict } from './breaker.js';
import { Breakers, type BreakerRegistry } from './breakers.js';

/** Options of {@link CircuitBreaker}. Times are in milliseconds. */
export interface CircuitBreakerOptions {
  /** Methods of one name share a breaker. By default each class and method has its own, named `Class.method`. */
  readonly name?: string | undefined;
  /** It does not open on fewer calls than this in the window. The default is 20. */
  readonly volumeThreshold?: number;
  /** It opens when at least this share of them have failed. The default is 50. */
  readonly errorPercent?: number;
  /** The default is 10,000. */
  readonly window?: number;
  /** How long it stays open before one probe. The default is 5,000. */
  readonly sleepWindow?: number;
  /** Errors that count as neither success nor failure. */
  readonly ignore?: ErrorFilter | undefined;
}

const CHECKS: Record<keyof CircuitBreakerOptions, OptionCheck> = {
  name: nameCheck,
  volumeThreshold: atLeast(1, 'whole number'),
  errorPercent: {
    expected: 'above 0, and 100 at most',
    accepts: (value) => typeof value === 'number' && value > 0 && value <= 100,
  },
  window: atLeast(1),
  sleepWindow: atLeast(0),
  ignore: errorFilter,
};

/** Stops calling a method that keeps failing, and tries it again after a while. */
export const CircuitBreaker: Annotation<CircuitBreakerOptions> = createAnnotation('CircuitBreaker', {
  targets: ['method'],
  parse: (options: CircuitBreakerOptions = {}) => checkOptions(options, CHECKS),
});

/** A call was refused because its breaker is open, or is busy with its probe. */
export class CircuitOpenException extends Error {
  override readonly name = 'CircuitOpenException';

  constructor(readonly breaker: string) {
    super(`The circuit breaker ${breaker} is open, so the call was not made.`);
  }
}

export class CircuitBreakerInterceptor implements MethodWrapper {
  constructor(
    private readonly settings: Settings,
    private readonly breakers: Breakers,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    refuseGenerator('CircuitBreaker', method);
    const {
      name,
      ignore,
      volumeThreshold = 20,
      errorPercent = 50,
      window = 10_000,
      sleepWindow = 5000,
    } = method.annotation(CircuitBreaker) ?? {};
    const thresholds = { volumeThreshold, errorPercent, window, sleepWindow };
    const own = policyName(this, 'CircuitBreaker', method, { name, ...thresholds });
    const { clock, meters, lint } = this.settings;
    const { circuits } = this.breakers as BreakerRegistry;
    const circuit = circuits.get(own) ?? new Circuit(own, thresholds, clock, meters);
    circuits.set(own, circuit);

    function verdictOf(outcome: Outcome): Verdict {
      if (outcome.kind === 'withdrawn') return 'withdrawn';
      if (outcome.kind !== 'threw') return outcome.kind === 'returned' ? 'success' : 'ignored';
      try {
        return matches(ignore, outcome.error) ? 'ignored' : 'failure';
      } catch {
        // A predicate that throws must not leave a probe without its verdict.
        return 'failure';
      }
    }

    return guarded(method, next, lint, (attempt) => {
      const record = circuit.admit();
      if (!record) return refuse(method, new CircuitOpenException(circuit.name));
      return watch(method, attempt, (outcome) => record(verdictOf(outcome)), 'ends');
    });
  }
}
annotate(CircuitBreakerInterceptor, Inject(Settings, Breakers));
