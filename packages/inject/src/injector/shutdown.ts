import type { Engine } from '../engine/engine.js';
import type { Binding } from '../engine/registry.js';
import { dependenciesFirst } from '../graph/edges.js';
import { dispose } from '../scopes/disposal.js';
import { closingError } from '../scopes/instances.js';

/** Ends the singletons: users before what they use, and otherwise the newest first. */
export async function shutDown(root: Engine): Promise<void> {
  const { family } = root;
  for (const engine of family) engine.state = 'closed';
  const failures: [Binding | undefined, unknown][] = [];
  for (const session of root.parent ? [] : root.requests.sessions) {
    await session.close().catch((error: unknown) => failures.push([undefined, error]));
  }

  const singletons = [];
  // A child's key may lead to an object of its parent's, which outlives it.
  const notOurs = new Set<unknown>();
  for (const engine of [...family, ...root.lineage.slice(1)]) {
    for (const binding of engine.registry.all()) {
      const raw = engine.registry.raw(binding);
      if (!raw?.cache?.isRight) continue;
      if (!family.includes(engine)) {
        notOurs.add(raw.cache.value);
        continue;
      }
      // A singleton that is still being built is waited for; one that failed has nothing to end.
      const [outcome] = await Promise.allSettled([raw.cache.value]);
      if (outcome.status === 'rejected') continue;
      singletons.push({ engine, binding, value: outcome.value });
      if (raw.type === 'ConstantValue' || binding.recipe.destroyers?.length) notOurs.add(outcome.value);
    }
  }
  singletons.sort((a, b) => (a.binding.builtAt ?? 0) - (b.binding.builtAt ?? 0));

  const values = new Map(singletons.map(({ binding, value }) => [binding, value]));
  const order = dependenciesFirst(singletons.map(({ engine, binding }) => [engine, binding])).reverse();
  // Several keys may lead to one object. It is disposed of at the last, which is the one that made it.
  const makers = new Map(order.map(([, binding]) => [values.get(binding), binding]));
  for (const [engine, binding] of order) {
    const value = values.get(binding);
    const fail = (error: unknown): number => failures.push([binding, error]);
    if (binding.identifier) await engine.container.unbindAsync(binding.identifier).catch(fail);
    if (makers.get(value) === binding && !notOurs.has(value))
      await Promise.resolve(value).then(dispose).catch(fail);
  }

  for (const { weaver } of family) weaver.close();
  if (failures.length > 0) throw closingError('The injector', failures);
}
