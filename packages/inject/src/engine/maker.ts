import { ProvisionException } from '../errors/exceptions.js';
import type { Variance } from '../interception/method.js';
import type { Class } from '../keys/key.js';
import { withCleanUp } from '../scopes/clean-up.js';
import { claim } from '../scopes/disposal.js';
import { isThenable } from '../thenable.js';
import { Scopes } from '../scopes/scope.js';
import type { Engine } from './engine.js';
import { describeBinding, varianceOf, type Binding } from './registry.js';

/** What inversify calls with the values of a binding's dependencies. */
type Make = (...values: unknown[]) => unknown;

const culprits = new WeakMap<object, Binding>();
let builds = 0;

/** The binding whose constructor or factory threw this first. */
export function culpritOf(error: unknown): Binding | undefined {
  return culprits.get(error as object);
}

export function blame(error: unknown, binding: Binding): never {
  if (typeof error === 'object' && error !== null && !culprits.has(error)) culprits.set(error, binding);
  throw error;
}

let defersErrors = false;

/**
 * For an async lookup. If a constructor threw at once, inversify would drop the promises of the dependencies beside it,
 * and nobody would handle their rejections. So within `lookUp` a throw becomes a rejection.
 */
export function withDeferredErrors<T>(lookUp: () => T): T {
  const before = defersErrors;
  return withCleanUp(
    () => ((defersErrors = true), lookUp()),
    () => (defersErrors = before),
  );
}

/** Turns `make` into the function that inversify calls with the values of `points`. */
export function maker(engine: Engine, binding: Binding, make: (values: unknown[]) => unknown): Make {
  const providers = binding.recipe.points.flatMap((point, index) =>
    point?.dependency.provides ? [{ index, dependency: point.dependency }] : [],
  );
  let isSingleton: boolean | undefined;
  let isRunning = false;

  function noteBuilt(value: unknown): unknown {
    binding.builtAt = ++builds;
    return value;
  }

  function run(values: unknown[]): unknown {
    for (const { index, dependency } of providers) values[index] = engine.providerFor(dependency);
    // The user's code may start lookups of its own, which are sync.
    const defers = defersErrors;
    defersErrors = false;
    try {
      const value = engine.provisions.announce(binding, make(values));
      if (!isThenable(value)) return noteBuilt(value);
      binding.isAsync = true;
      // What it looks up before it settles is older than it is.
      return noteBuilt(Promise.resolve(value).then(noteBuilt));
    } catch (error) {
      return defers ? new Promise(() => blame(error, binding)) : blame(error, binding);
    } finally {
      defersErrors = defers;
    }
  }

  return (...values) => {
    if (!(isSingleton ??= engine.scopeOf(binding) === Scopes.SINGLETON)) return run(values);
    if (isRunning) {
      throw new ProvisionException(
        `${describeBinding(binding)}, is a singleton and was asked for while it was being built. ` +
          "Call the provider's get() from a method, not from the constructor.",
      );
    }
    const value = withCleanUp(
      () => ((isRunning = true), run(values)),
      () => (isRunning = false),
    );
    if (isThenable(value)) return Promise.resolve(value).then((settled) => (claim(settled), settled));
    claim(value);
    return value;
  };
}

/**
 * `make`, with a short cut. After the first value, `plainClass` says whether the binding needs nothing but a
 * constructor. If so, that is called directly from then on.
 */
export function withShortCut(
  binding: Binding,
  make: Make,
  plainClass: () => Class<object> | undefined,
): Make {
  let Plain: Class<object> | undefined;
  let decidedFor: Variance | undefined;
  function theLongWay(...values: unknown[]): unknown {
    const value = make(...values);
    if (decidedFor !== varianceOf(binding)) [Plain, decidedFor] = [plainClass(), varianceOf(binding)];
    return value;
  }
  return (...values) => {
    // Spread, so that V8 need not allocate the array.
    if (Plain === undefined || defersErrors || decidedFor !== varianceOf(binding))
      return theLongWay(...values);
    try {
      return new Plain(...(values as never[]));
    } catch (error) {
      return blame(error, binding);
    }
  };
}
