import { isObject } from '../../../common/dist/index.js';
import { ConfigurationException, describeThrown, ProvisionException } from '../errors/exceptions.js';
import { describeBinding, type Binding } from '../graph/binding.js';
import { describeKey, type Dependency } from '../keys/dependency.js';
import { isUnexpectedlyAsync } from './internals.js';

/** The binding whose constructor or factory threw each error first. */
const culprits = new WeakMap<object, Binding>();

export function blame(error: unknown, binding: Binding): unknown {
  if (isObject(error) && !culprits.has(error)) culprits.set(error, binding);
  return error;
}

export function madeAsynchronously(dependency: Dependency, culprit?: Binding): ProvisionException {
  const what = culprit ? describeKey(culprit) : 'it, or something it needs,';
  return new ProvisionException(
    `Cannot supply ${describeKey(dependency)}: ${what} is made asynchronously. Use getInstanceAsync().`,
  );
}

/** The exception for what was thrown while a value was being built. */
export function explain(error: unknown, dependency: Dependency): unknown {
  if (error instanceof ProvisionException || error instanceof ConfigurationException) return error;
  if (isUnexpectedlyAsync(error)) return madeAsynchronously(dependency);
  const culprit = culprits.get(error as object);
  const where = culprit ? `\n  while building ${describeBinding(culprit)}` : '';
  return new ProvisionException(
    `Cannot supply ${describeKey(dependency)}: ${describeThrown(error)}${where}`,
    {
      cause: error,
    },
  );
}
