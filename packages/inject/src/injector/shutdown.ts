import { classOf, type Overseer } from '../../../common/dist/index.js';
import { overseerAmong } from '../container/overseer.js';
import { resolverOf, type Resolver } from '../container/resolver.js';
import type { Binding } from '../graph/binding.js';
import { dependenciesFirst } from '../graph/edges.js';
import { describeKey } from '../keys/dependency.js';
import type { ProvisionListener } from '../modules/listener.js';
import { dispose } from '../scopes/disposal.js';
import { closingError } from '../scopes/instances.js';
import { Remains } from './remains.js';

type Step = () => unknown;

/** Users before what they use, and otherwise the newest first. */
function endingOrder(bindings: Iterable<Binding>): Binding[] {
  const builtAt = (binding: Binding): number => resolverOf(binding.environment).producerOf(binding).builtAt;
  return dependenciesFirst([...new Set(bindings)].sort((a, b) => builtAt(a) - builtAt(b))).reverse();
}

/** A child injector shares its parent's requests, and leaves their ending to it. */
export function ownsRequests({ table }: Resolver): boolean {
  return table.lineage.length <= 1;
}

/** Waits for the handlers that have outlasted their responses. Lookups must still work. */
export async function finishHandlers(root: Resolver, hasDeadline: boolean): Promise<void> {
  if (!ownsRequests(root)) return;
  const overseer = overseerAmong(root.table.settings.listeners);
  await root.requests.handlers.finish(
    (name, step) => overseer.watch(name, step),
    hasDeadline,
    (message) => root.warn(message),
  );
}

/** One closing of an injector and its private modules. Every step runs, whatever the others throw. */
class Shutdown {
  readonly #family: readonly Resolver[];
  readonly #overseer: Overseer;
  readonly #remains: Remains;
  readonly #failures: [Binding | undefined, unknown][] = [];

  constructor(private readonly root: Resolver) {
    this.#family = root.table.family.map(resolverOf);
    this.#overseer = overseerAmong(root.table.settings.listeners);
    this.#remains = new Remains(root);
  }

  async run(listeners: readonly ProvisionListener[]): Promise<void> {
    const [root, remains] = [this.root, this.#remains];
    for (const listener of listeners) {
      // A listener may itself call close(), which must find this call under way.
      const tell: Step = () => Promise.resolve().then(() => listener.onClose?.());
      await this.#watch(undefined, () => `${classOf(listener).name}.onClose`, tell);
    }
    await this.#attempt(undefined, () => finishHandlers(root, false));
    for (const resolver of this.#family) resolver.enter('closed');
    for (const session of ownsRequests(root) ? root.requests.sessions : []) {
      const close: Step = () => session.close();
      await this.#watch(undefined, () => 'Closing a request or session', close);
    }

    remains.survey();
    const settle: Step = () => this.#overseer.isStuck() || remains.settle();
    await this.#watch(undefined, () => remains.describePending(), settle);
    const late = [...remains.pending.values()];
    await this.#endObjects();
    for (const { table } of this.#family) table.settings.weaver.close();

    const error = this.#takeError();
    this.#endOnArrival(late);
    if (error) throw error;
  }

  async #endObjects(): Promise<void> {
    const { notOurs } = this.#remains;
    const values = this.#remains.take();
    const order = endingOrder([
      ...values.keys(),
      ...this.#family.flatMap(({ listeners, closers }) => [
        ...listeners.endings.keys(),
        ...(closers?.keys() ?? []),
      ]),
    ]);
    // Several keys may lead to one object. It is closed at the last, which is the one that made it.
    const makers = new Map<unknown, Binding>();
    for (const binding of order) {
      makers.set(values.get(binding), binding);
      for (const { held } of resolverOf(binding.environment).listeners.endings.get(binding) ?? []) {
        makers.set(held.deref(), binding);
        notOurs.add(held.deref());
      }
    }
    const closings = this.#takeClosings(order, makers);

    for (const binding of order) {
      const { container, table, listeners } = resolverOf(binding.environment);
      const watch = (what: string, step: Step): Promise<void> =>
        this.#watch(binding, () => `The ${what} of ${describeKey(binding)}`, step);
      const endings = [...(listeners.endings.get(binding) ?? [])];
      listeners.endings.delete(binding);
      for (const { held, end } of endings.reverse()) {
        const object = held.deref();
        if (object) await watch('onEnd', () => end(object));
      }
      const [identifier, value] = [table.identifierOf(binding), values.get(binding)];
      if (identifier && values.has(binding))
        await watch('deactivation', () => container.unbindAsync(identifier));
      for (const step of closings.get(binding) ?? []) await this.#attempt(binding, step);
      if (makers.get(value) !== binding || notOurs.has(value)) continue;
      notOurs.add(value);
      await watch('disposer', () => dispose(value));
    }
  }

  /** The calls of `onClose` functions, by the binding at whose turn they are due. They take the disposers' place. */
  #takeClosings(order: readonly Binding[], makers: ReadonlyMap<unknown, Binding>): Map<Binding, Step[]> {
    const closings = new Map<Binding, Step[]>();
    for (const binding of order) {
      const closers = resolverOf(binding.environment).closers?.get(binding);
      if (!closers) continue;
      for (const value of closers.open) {
        const turn = (Object(value) === value && makers.get(value)) || binding;
        closings.set(turn, [...(closings.get(turn) ?? []), ...closers.stepsFor(value, this)]);
        this.#remains.notOurs.add(value);
      }
      closers.open.clear();
    }
    return closings;
  }

  /** A singleton that was given up on may still be built. Nobody waits for its end, so a failure there is a warning. */
  #endOnArrival(late: readonly Promise<void>[]): void {
    let queue = Promise.resolve();
    const end = async (): Promise<void> => {
      await this.#endObjects();
      const error = this.#takeError();
      if (error) this.root.warn(error.message);
    };
    for (const arrival of late) void arrival.then(() => (queue = queue.then(end)));
  }

  #takeError(): AggregateError | undefined {
    return this.#failures.length > 0 ? closingError('The injector', this.#failures.splice(0)) : undefined;
  }

  #watch(binding: Binding | undefined, name: () => string, step: Step): Promise<void> {
    return this.#attempt(binding, () => this.#overseer.watch(name, step));
  }

  async #attempt(binding: Binding | undefined, step: Step): Promise<void> {
    try {
      await step();
    } catch (error) {
      this.#failures.push([binding, error]);
    }
  }
}

/** Tells the listeners that the injector does not inherit, and ends its objects. */
export function shutDown(root: Resolver): Promise<void> {
  const { family, lineage } = root.table;
  const listeners = [...new Set(family.flatMap(({ settings }) => settings.listeners))].filter(
    (listener) => !lineage[1]?.settings.listeners.includes(listener),
  );
  return overseerAmong(listeners).oversee(() => new Shutdown(root).run(listeners));
}
