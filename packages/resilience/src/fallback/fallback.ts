import { annotate, checkOptions, createAnnotation, currentSignal, Inject } from 'chili-di';
import type { Annotation, Meter, Method, MethodFunction, MethodWrapper, OptionCheck } from 'chili-di';
import { isThenable, isWithdrawal, refuseGenerator, type Lint } from '../../../common/dist/index.js';
import { guarded, isAsync } from '../calls.js';
import { errorFilter, matches, type ErrorFilter } from '../checks.js';
import { Settings } from '../settings.js';
import { watchArguments } from '../used-up.js';
import { handOver, isHandedOver } from './chain.js';
import { parameterCountOf } from './parameters.js';

/** The name of a method of the same object, or an arrow function. It gets the call's arguments and then the error. */
export type Handler = string | ((...args: never[]) => unknown);

/** Options of {@link Fallback}. */
export interface FallbackOptions {
  /** Errors that pass the fallback by. */
  readonly ignore?: ErrorFilter | undefined;
}

export const handler: OptionCheck = {
  expected: "a method's name, or a function",
  accepts: (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
};

/** Answers with another method when this one fails, times out or is refused. This method's caches do not keep that answer. */
export const Fallback: Annotation<
  FallbackOptions & { readonly handler: Handler },
  [handler: Handler, options?: FallbackOptions]
> = createAnnotation('Fallback', {
  targets: ['method'],
  parse(given: Handler, options: FallbackOptions = {}) {
    if (!handler.accepts(given))
      throw new TypeError("It needs the name of a method, as in @Fallback('cached').");
    return { handler: given, ...checkOptions(options, { ignore: errorFilter }) };
  },
});

function findHandler(annotation: string, method: Method, given: Handler): MethodFunction {
  if (typeof given === 'function') return given as MethodFunction;
  const holder = Object.hasOwn(method.host, method.key) ? method.host : (method.type.prototype as object);
  const found: unknown = given === method.key ? undefined : Reflect.get(holder, given);
  if (typeof found === 'function') return found as MethodFunction;
  throw new TypeError(
    `@${annotation} on ${method.fullName}: ${method.className} has no other method ${JSON.stringify(given)}. ` +
      'Check the name, and write an arrow function as a method.',
  );
}

/** A query is handed on as it is, since making a promise of it would run it. */
function promised(work: () => unknown): unknown {
  try {
    const result = work();
    return isThenable(result) ? result : Promise.resolve(result);
  } catch (error) {
    return Promise.reject(error);
  }
}

export function withFallback(
  annotation: string,
  method: Method,
  next: MethodFunction,
  { handler: given, ignore }: FallbackOptions & { readonly handler: Handler },
  // Asked for after the checks, which `chili check` runs with no interceptor built.
  reporting: () => { readonly used: Meter; readonly lint: Lint },
): MethodFunction {
  refuseGenerator(annotation, method);
  const declared = findHandler(annotation, method, given);
  const { used, lint } = reporting();
  const count = parameterCountOf(method.original);
  const least = Math.max(method.original.length, declared.length - 1);
  const usedUp =
    `@${annotation} on ${method.fullName}: the fallback is given a stream or an iterator that the failed call has used, ` +
    'so it would find part of it, or nothing.\nRemedy: pass a Buffer or an array, or a function that opens the stream.';

  return guarded(method, next, lint, (attempt, self, args) => {
    const isUsedUp = watchArguments(args);
    // As a fallback itself, it has been given an error. The next one gets the latest in its place, unless it takes both.
    const isChained = isHandedOver(self, method.key, args.at(-1));

    const fallBack = (error: unknown): unknown => {
      // A caller that has cancelled wants no answer.
      if (isWithdrawal(error) || attempt.isCancelled || matches(ignore, error) || currentSignal()?.aborted)
        throw error;
      used.mark({ error });
      if (isUsedUp()) lint(method.fullName, usedUp);
      // By name it is looked up on the object, so that its own annotations work.
      const target = typeof given === 'string' ? (Reflect.get(self, given) as MethodFunction) : declared;
      // Neither an argument that was left out nor a surplus one, as from `map`, may move the error.
      const length = Math.max(count ?? args.length, least);
      const kept = isChained && length === args.length && declared.length <= length ? length - 1 : length;
      const call = (): unknown =>
        target.apply(self, [...Array.from({ length: kept }, (_, at) => args[at]), error]);
      const answer = typeof given === 'string' ? handOver(self, given, error, call) : call();
      attempt.onReplaced?.(answer);
      return answer;
    };

    let result: unknown;
    try {
      result = attempt();
    } catch (error) {
      return isAsync(method) ? promised(() => fallBack(error)) : fallBack(error);
    }
    return isThenable(result) ? Promise.resolve(result).catch(fallBack) : result;
  });
}

export class FallbackInterceptor implements MethodWrapper {
  constructor(private readonly settings: Settings) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    const used = (): Meter => this.settings.meters.meter('fallback', method.fullName, 'used');
    const options = method.annotation(Fallback);
    return options
      ? withFallback('Fallback', method, next, options, () => ({ used: used(), lint: this.settings.lint }))
      : next;
  }
}
annotate(FallbackInterceptor, Inject(Settings));
