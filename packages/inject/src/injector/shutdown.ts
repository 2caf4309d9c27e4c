import type { Engine } from '../engine/engine.js';
import { describeBinding } from '../engine/registry.js';
import { describeThrown } from '../errors/exceptions.js';

async function dispose(value: unknown): Promise<void> {
  const disposable = Object(value) as Partial<AsyncDisposable & Disposable>;
  if (disposable[Symbol.asyncDispose]) await disposable[Symbol.asyncDispose]?.();
  else disposable[Symbol.dispose]?.();
}

/** Ends the singletons. A dependency is built before its users, so newest first ends the users first. */
export async function shutDown(engine: Engine): Promise<void> {
  const { registry, container, weaver } = engine;
  engine.state = 'closed';

  const singletons = [];
  const notOurs = new Set<unknown>(engine.defaults.values());
  for (const binding of registry.all()) {
    const raw = registry.raw(binding);
    if (!raw?.cache?.isRight) continue;
    // A singleton that is still being built is waited for; one that failed has nothing to end.
    const [outcome] = await Promise.allSettled([raw.cache.value]);
    if (outcome.status === 'rejected') continue;
    singletons.push({ binding, value: outcome.value });
    if (raw.type === 'ConstantValue' || binding.recipe.destroysItself) notOurs.add(outcome.value);
  }
  singletons.sort((a, b) => (b.binding.builtAt ?? 0) - (a.binding.builtAt ?? 0));

  // Several keys may lead to one object. It is disposed of at the binding that made it, which is the oldest.
  const makers = new Map(singletons.map(({ binding, value }) => [value, binding]));
  const errors: unknown[] = [];
  const lines: string[] = [];
  for (const { binding, value } of singletons) {
    const fail = (error: unknown): void => {
      errors.push(error);
      lines.push(`  ${describeBinding(binding)}: ${describeThrown(error)}`);
    };
    if (binding.identifier) await container.unbindAsync(binding.identifier).catch(fail);
    if (makers.get(value) === binding && !notOurs.has(value)) await dispose(value).catch(fail);
  }

  weaver.close();
  if (errors.length > 0)
    throw new AggregateError(errors, ['The injector closed with errors:', ...lines].join('\n'));
}
