import { isThenable } from '../../../common/dist/index.js';
import { lifetimeOf, type Binding } from '../graph/binding.js';
import { needsOf } from '../graph/edges.js';
import { Scopes, type Scope } from '../injection/scope.js';
import { describeKey } from '../keys/dependency.js';
import type { Provision, ProvisionListener } from '../modules/listener.js';
import { claim } from '../scopes/disposal.js';
import type { Requests } from '../scopes/requests.js';

export interface Ending {
  readonly held: { deref(): object | undefined };
  end(value: object): unknown;
}

const ORIGINS: Partial<Record<Binding['recipe']['kind'], Provision['origin']>> = {
  class: 'constructor',
  assisted: 'constructor',
  link: 'link',
  instance: 'instance',
};

const ids = new WeakMap<Binding, number>();
let lastId = 0;

function idOf(binding: Binding): number {
  if (!ids.has(binding)) ids.set(binding, ++lastId);
  return ids.get(binding) as number;
}

function strongly(value: object): Ending['held'] {
  return { deref: () => value };
}

/** Tells the listeners of each new value, and keeps the endings that they ask for. */
export class Listeners {
  readonly endings = new Map<Binding, Set<Ending>>();
  readonly #facts = new WeakMap<Binding, Omit<Provision, 'value' | 'onEnd'>>();
  readonly #collected = new FinalizationRegistry<() => void>((forget) => forget());

  constructor(
    private readonly listeners: readonly ProvisionListener[],
    private readonly requests: Requests,
  ) {}

  /** The value, or a promise of it if it is one or a listener takes its time. */
  announce(binding: Binding, value: unknown, from = 0): unknown {
    if (from === this.listeners.length) return value;
    if (isThenable(value))
      return Promise.resolve(value).then((settled) => this.announce(binding, settled, from));
    const facts = this.#factsOf(binding);
    const onEnd = (end: Ending['end']): void => this.#onEnd(binding, facts.scope, value as object, end);
    const result = this.listeners[from]?.onProvision({ value, ...facts, onEnd });
    const next = (): unknown => this.announce(binding, value, from + 1);
    return isThenable(result) ? Promise.resolve(result).then(next) : next();
  }

  #factsOf(binding: Binding): Omit<Provision, 'value' | 'onEnd'> {
    const known = this.#facts.get(binding);
    if (known) return known;
    // What is announced for an assisted factory is each of its products.
    const isAssisted = binding.recipe.kind === 'assisted';
    const facts = {
      key: describeKey(binding),
      scope: isAssisted ? Scopes.NO_SCOPE : lifetimeOf(binding),
      origin: ORIGINS[binding.recipe.kind] ?? 'provider',
      id: idOf(binding),
      dependencyIds: needsOf(binding, isAssisted).map(idOf),
    };
    this.#facts.set(binding, facts);
    return facts;
  }

  #onEnd(binding: Binding, scope: Scope, value: object, end: Ending['end']): void {
    const request = this.requests.current();
    if (scope === Scopes.REQUEST) return request?.instances.adopt(binding, value, end);
    if (scope === Scopes.SESSION) return request?.session?.instances.adopt(binding, value, end);

    claim(value);
    const endings = this.endings.get(binding) ?? new Set();
    const ending = { held: scope === Scopes.SINGLETON ? strongly(value) : new WeakRef(value), end };
    this.endings.set(binding, endings.add(ending));
    this.#collected.register(value, endings.delete.bind(endings, ending));
  }
}
