import { isThenable } from '../../../common/dist/index.js';
import { resolverOf, type Resolver } from '../container/resolver.js';
import type { Binding } from '../graph/binding.js';
import { needsOf } from '../graph/edges.js';
import { describeKey } from '../keys/dependency.js';

/** Whether someone else ends the binding's value: the user, whose it is, or inversify's `@preDestroy`. */
function isEndedElsewhere({ recipe }: Binding): boolean {
  return (
    'value' in recipe || (recipe.kind === 'class' && recipe.blueprint.hooks.preDestroyMethodNames.size > 0)
  );
}

/** The singletons that a closing injector has to end. */
export class Remains {
  /** Those that are still being built. None of the promises rejects. */
  readonly pending = new Map<Binding, Promise<void>>();
  /** The values that must not be disposed of. */
  readonly notOurs = new Set<unknown>();
  readonly #seen = new Set<Binding>();
  #values = new Map<Binding, unknown>();

  constructor(private readonly root: Resolver) {}

  /** Finds the singletons that exist or have been begun. */
  survey(): void {
    const { family, reach } = this.root.table;
    for (const table of reach) {
      const isOwn = family.includes(table);
      const resolver = resolverOf(table);
      for (const binding of table.bindings()) {
        const cache = table.raw(binding)?.cache;
        // A child's key may lead to an object of its parent's, which outlives it.
        if (cache?.isRight && !isOwn) this.notOurs.add(cache.value);
        if (!isOwn || this.#seen.has(binding)) continue;
        if (cache?.isRight) this.#add(binding, cache.value);
        // An instance is open whether or not it was ever asked for.
        else if (resolver.closers?.has(binding) && 'value' in binding.recipe)
          this.#add(binding, resolver.producerOf(binding).constant);
      }
    }
  }

  /** Waits until none is being built. */
  async settle(): Promise<void> {
    while (this.pending.size > 0) {
      await Promise.all(this.pending.values());
      this.survey();
    }
  }

  /** Names those that are being built and wait for no other. */
  describePending(): string {
    const all = [...this.pending.keys()];
    const first = all.filter((binding) => !needsOf(binding, false).some((need) => this.pending.has(need)));
    return `Building ${(first.length > 0 ? first : all).map(describeKey).join(', ')}`;
  }

  /** The values that have been found since the last call. */
  take(): Map<Binding, unknown> {
    const values = this.#values;
    this.#values = new Map();
    return values;
  }

  #add(binding: Binding, value: unknown): void {
    this.#seen.add(binding);
    if (isThenable(value)) {
      // One that fails has nothing to end.
      const settled = Promise.resolve(value).then(
        (built) => (this.pending.delete(binding), this.#add(binding, built)),
        () => void this.pending.delete(binding),
      );
      return void this.pending.set(binding, settled);
    }
    this.#values.set(binding, value);
    const closers = resolverOf(binding.environment).closers?.get(binding);
    closers?.trackExisting(value);
    if (closers || isEndedElsewhere(binding)) this.notOurs.add(value);
  }
}
