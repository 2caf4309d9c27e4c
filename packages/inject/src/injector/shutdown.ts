import type { Engine } from '../engine/engine.js';
import type { Binding } from '../engine/registry.js';
import { dependenciesFirst, type Owned } from '../graph/edges.js';
import { dispose } from '../scopes/disposal.js';
import { closingError } from '../scopes/instances.js';

/** The singletons that exist, and among their values those that are not ours to dispose of. */
async function singletonsOf(root: Engine): Promise<{ values: Map<Binding, unknown>; notOurs: Set<unknown> }> {
  const values = new Map<Binding, unknown>();
  const notOurs = new Set<unknown>();
  const { family } = root;
  for (const engine of new Set(root.lineage.flatMap((ancestor) => ancestor.family))) {
    for (const binding of engine.registry.all()) {
      const raw = engine.registry.raw(binding);
      if (!raw?.cache?.isRight) continue;
      // A child's key may lead to an object of its parent's, which outlives it.
      if (!family.includes(engine)) {
        notOurs.add(raw.cache.value);
        continue;
      }
      // A singleton that is still being built is waited for; one that failed has nothing to end.
      const [outcome] = await Promise.allSettled([raw.cache.value]);
      if (outcome.status === 'rejected') continue;
      values.set(binding, outcome.value);
      if (raw.type === 'ConstantValue' || binding.recipe.destroyers?.length) notOurs.add(outcome.value);
    }
  }
  for (const endings of family.flatMap(({ provisions }) => [...provisions.endings.values()])) {
    for (const { held } of endings) notOurs.add(held.deref());
  }
  return { values, notOurs };
}

/** Ends the objects: users before what they use, and otherwise the newest first. */
export async function shutDown(root: Engine): Promise<void> {
  const { family } = root;
  const failures: [Binding | undefined, unknown][] = [];
  const attempt = async (binding: Binding | undefined, work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      failures.push([binding, error]);
    }
  };

  for (const listener of family.flatMap(({ provisions }) => provisions.own)) {
    // A listener may itself call close(), which must find this call under way.
    await attempt(undefined, () => Promise.resolve().then(() => listener.onClose?.()));
  }
  for (const engine of family) engine.state = 'closed';
  for (const session of root.parent ? [] : root.requests.sessions)
    await attempt(undefined, () => session.close());

  const { values, notOurs } = await singletonsOf(root);
  const ending = family.flatMap((engine) =>
    [
      ...new Set([
        ...engine.registry.all().filter((binding) => values.has(binding)),
        ...engine.provisions.endings.keys(),
      ]),
    ].map((binding): Owned => [engine, binding]),
  );
  const order = dependenciesFirst(
    ending.sort(([, a], [, b]) => (a.builtAt ?? 0) - (b.builtAt ?? 0)),
  ).reverse();
  // Several keys may lead to one object. It is disposed of at the last, which is the one that made it.
  const makers = new Map(order.map(([, binding]) => [values.get(binding), binding]));

  for (const [{ container, provisions }, binding] of order) {
    for (const { held, end } of [...(provisions.endings.get(binding) ?? [])].reverse()) {
      const object = held.deref();
      if (object) await attempt(binding, () => end(object));
    }
    const { identifier } = binding;
    const value = values.get(binding);
    if (identifier && values.has(binding)) await attempt(binding, () => container.unbindAsync(identifier));
    if (makers.get(value) === binding && !notOurs.has(value)) await attempt(binding, () => dispose(value));
  }

  for (const { weaver } of family) weaver.close();
  if (failures.length > 0) throw closingError('The injector', failures);
}
