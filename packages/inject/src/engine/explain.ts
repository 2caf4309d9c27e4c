import { ConfigurationException, describeThrown, ProvisionException } from '../errors/exceptions.js';
import { edgesOf, suppliersOf } from '../graph/edges.js';
import { Step } from '../graph/step.js';
import { describeKey, type Dependency } from '../keys/dependency.js';
import type { Engine } from './engine.js';
import { isUnexpectedlyAsync } from './internals.js';
import { culpritOf } from './maker.js';
import { describeBinding, type Binding } from './registry.js';

/** The nearest binding behind a lookup whose value has come as a promise. */
export function asyncBehind(engine: Engine, dependency: Dependency): Binding | undefined {
  const reached = new Map(suppliersOf(engine, new Step(dependency)).map((owned) => [owned[1], owned]));
  for (const [binding, owned] of reached) {
    if (binding.isAsync) return binding;
    const direct = edgesOf(owned).filter(({ point }) => !point.dependency.provides);
    for (const supplier of direct.flatMap(({ suppliers }) => suppliers)) reached.set(supplier[1], supplier);
  }
  return undefined;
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
  const subject = `Cannot supply ${describeKey(dependency)}`;
  if (isUnexpectedlyAsync(error)) return madeAsynchronously(dependency);
  const culprit = culpritOf(error);
  const where = culprit ? `\n  while building ${describeBinding(culprit)}` : '';
  return new ProvisionException(`${subject}: ${describeThrown(error)}${where}`, { cause: error });
}
