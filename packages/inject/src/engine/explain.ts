import { ConfigurationException, describeThrown, ProvisionException } from '../errors/exceptions.js';
import { describeKey, type Dependency } from '../keys/dependency.js';
import { isUnexpectedlyAsync } from './internals.js';
import { culpritOf } from './recipes.js';
import { describeBinding } from './registry.js';

export function madeAsynchronously(dependency: Dependency): ProvisionException {
  return new ProvisionException(
    `Cannot supply ${describeKey(dependency)}: it, or something it needs, is made asynchronously. Use getInstanceAsync().`,
  );
}

/** The exception for what was thrown while a value was being built. */
export function explain(error: unknown, dependency: Dependency): unknown {
  if (error instanceof ProvisionException || error instanceof ConfigurationException) return error;
  const subject = `Cannot supply ${describeKey(dependency)}`;
  if (isUnexpectedlyAsync(error)) return madeAsynchronously(dependency);
  const culprit = culpritOf(error);
  const where = culprit ? `\n  while building ${describeBinding(culprit)}` : '';
  return new ProvisionException(`${subject}: ${describeThrown(error)}${where}`, { cause: error });
}
