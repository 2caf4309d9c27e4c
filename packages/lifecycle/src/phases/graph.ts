import type { Provision } from 'chili-di';

interface Node {
  readonly needs: readonly number[];
  /** The warm-ups of this binding's objects that have yet to run. */
  readonly waiting: (() => unknown)[];
  /** Set if its object has bad values, or depends on one that has. */
  isUnsound: boolean;
}

/** The bindings that have made values, and what each needs. */
export class StartGraph {
  readonly #nodes = new Map<number, Node>();

  nodeOf({ id, dependencyIds }: Provision): Node {
    const node = this.#nodes.get(id) ?? { needs: dependencyIds, waiting: [], isUnsound: false };
    node.isUnsound ||= dependencyIds.some((need) => this.#nodes.get(need)?.isUnsound);
    this.#nodes.set(id, node);
    return node;
  }

  get hasWaiting(): boolean {
    return [...this.#nodes.values()].some(({ waiting }) => waiting.length > 0);
  }

  /** Runs each waiting warm-up as soon as those below it are done. The warm-ups must not reject. */
  async warmUp(): Promise<void> {
    const runs = new Map<number, Promise<unknown>>();
    // A value is made after its dependencies, so they come earlier. One that does not closes a cycle of instances.
    for (const [id, { needs, waiting }] of this.#nodes) {
      const due = waiting.splice(0);
      const below = Promise.all(needs.flatMap((need) => runs.get(need) ?? []));
      runs.set(
        id,
        below.then(() => Promise.all(due.map(async (warmUp) => warmUp()))),
      );
    }
    await Promise.all(runs.values());
  }
}
