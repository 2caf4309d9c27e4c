import type { Provision } from 'chili-di';
import { isObject } from '../../../common/dist/index.js';

type WarmUp = () => unknown;

/** The order of the start's warm-ups. Its nodes are bindings, by id, so a value with no hooks passes the order on. */
export class StartGraph {
  readonly #needs = new Map<number, Set<number>>();
  /** The binding that first supplied each object. */
  readonly #makers = new WeakMap<object, number>();
  #waiting = new Map<number, WarmUp[]>();

  get hasWaiting(): boolean {
    return this.#waiting.size > 0;
  }

  add({ id, dependencyIds, value }: Provision): void {
    if (!this.#needs.has(id)) this.#needs.set(id, new Set(dependencyIds));
    if (!isObject(value)) return;
    if (this.#makers.has(value)) this.addNeed(id, value);
    else this.#makers.set(value, id);
  }

  /** Notes a dependency that the binding does not declare, such as a resource. */
  addNeed(id: number, value: unknown): void {
    const maker = isObject(value) ? this.#makers.get(value) : undefined;
    if (maker !== undefined) this.#needs.get(id)?.add(maker);
  }

  /** Keeps a warm-up, which must not throw or reject, for the next {@link warmUp}. */
  defer(id: number, warmUp: WarmUp): void {
    const waiting = this.#waiting.get(id);
    if (waiting) waiting.push(warmUp);
    else this.#waiting.set(id, [warmUp]);
  }

  /** Runs each waiting warm-up as soon as those below it are done. */
  async warmUp(): Promise<void> {
    const due = this.#waiting;
    this.#waiting = new Map();
    const runs = new Map<number, Promise<unknown>>();
    const runOf = (id: number): Promise<unknown> => {
      const known = runs.get(id);
      if (known) return known;
      // Instances may refer to each other. The edge that closes such a cycle finds this, and waits for nothing.
      runs.set(id, Promise.resolve());
      const below = Promise.all(Array.from(this.#needs.get(id) ?? [], runOf));
      const run = below.then(() => Promise.all((due.get(id) ?? []).map(async (warmUp) => warmUp())));
      runs.set(id, run);
      return run;
    };
    await Promise.all(Array.from(due.keys(), runOf));
  }
}
