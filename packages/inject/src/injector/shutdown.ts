import { resolverOf, type Resolver } from '../container/resolver.js';
import type { Binding } from '../graph/binding.js';
import { dependenciesFirst } from '../graph/edges.js';
import { dispose } from '../scopes/disposal.js';
import { closingError } from '../scopes/instances.js';

/** Whether someone else ends the binding's value: the user, whose it is, or inversify's `@preDestroy`. */
function isEndedElsewhere({ recipe }: Binding): boolean {
  return (
    'value' in recipe || (recipe.kind === 'class' && recipe.blueprint.hooks.preDestroyMethodNames.size > 0)
  );
}

/** The singletons that exist, and among their values those that are not ours to dispose of. */
async function singletonsOf({
  table: root,
}: Resolver): Promise<{ values: Map<Binding, unknown>; notOurs: Set<unknown> }> {
  const values = new Map<Binding, unknown>();
  const notOurs = new Set<unknown>();
  const { family } = root;
  for (const table of root.reach) {
    for (const binding of table.bindings()) {
      const cache = table.raw(binding)?.cache;
      if (!cache?.isRight) continue;
      // A child's key may lead to an object of its parent's, which outlives it.
      if (!family.includes(table)) {
        notOurs.add(cache.value);
        continue;
      }
      // A singleton that is still being built is waited for; one that failed has nothing to end.
      const [outcome] = await Promise.allSettled([cache.value]);
      if (outcome.status === 'rejected') continue;
      values.set(binding, outcome.value);
      if (isEndedElsewhere(binding)) notOurs.add(outcome.value);
    }
  }
  for (const endings of family.flatMap((table) => [...resolverOf(table).listeners.endings.values()])) {
    for (const { held } of endings) notOurs.add(held.deref());
  }
  return { values, notOurs };
}

/** Ends the objects: users before what they use, and otherwise the newest first. */
export async function shutDown(root: Resolver): Promise<void> {
  const family = root.table.family.map(resolverOf);
  const [, parent] = root.table.lineage;
  const failures: [Binding | undefined, unknown][] = [];
  const attempt = async (binding: Binding | undefined, work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      failures.push([binding, error]);
    }
  };

  for (const listener of new Set(family.flatMap(({ table }) => table.settings.listeners))) {
    if (parent?.settings.listeners.includes(listener)) continue;
    // A listener may itself call close(), which must find this call under way.
    await attempt(undefined, () => Promise.resolve().then(() => listener.onClose?.()));
  }
  for (const resolver of family) resolver.enter('closed');
  for (const session of parent ? [] : root.requests.sessions) await attempt(undefined, () => session.close());

  const { values, notOurs } = await singletonsOf(root);
  const ending = new Set([
    ...values.keys(),
    ...family.flatMap(({ listeners }) => [...listeners.endings.keys()]),
  ]);
  const builtAt = (binding: Binding): number => resolverOf(binding.environment).producerOf(binding).builtAt;
  const order = dependenciesFirst([...ending].sort((a, b) => builtAt(a) - builtAt(b))).reverse();
  // Several keys may lead to one object. It is disposed of at the last, which is the one that made it.
  const makers = new Map(order.map((binding) => [values.get(binding), binding]));

  for (const binding of order) {
    const { container, table, listeners } = resolverOf(binding.environment);
    for (const { held, end } of [...(listeners.endings.get(binding) ?? [])].reverse()) {
      const object = held.deref();
      if (object) await attempt(binding, () => end(object));
    }
    const [identifier, value] = [table.identifierOf(binding), values.get(binding)];
    if (identifier && values.has(binding)) await attempt(binding, () => container.unbindAsync(identifier));
    if (makers.get(value) === binding && !notOurs.has(value)) await attempt(binding, () => dispose(value));
  }

  for (const { table } of family) table.settings.weaver.close();
  if (failures.length > 0) throw closingError('The injector', failures);
}
