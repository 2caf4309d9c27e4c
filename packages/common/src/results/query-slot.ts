import { AsyncResource } from 'node:async_hooks';
import { start } from './kinds.js';

export const WITHDRAWN = Symbol.for('chili-di.withdrawn');
/** How many turns of the microtask queue a caller has. `await` and `Promise.all` take one, and adopting a result two. */
const PATIENCE = 4;

/** What an attempt fails with when its query is not going to run. No caller sees it. */
export function isWithdrawal(error: unknown): boolean {
  return error === WITHDRAWN;
}

/** Calls back once a caller that awaits at once would have done so. `queueMicrotask` would not do, as fake timers replace it. */
export function afterPatience(callback: () => void, turns = PATIENCE): void {
  if (turns === 0) callback();
  else void Promise.resolve().then(() => afterPatience(callback, turns - 1));
}

/** Holds the query of one call back until its caller awaits it. */
export class QuerySlot {
  /** The latest that was built. */
  query: PromiseLike<unknown> | undefined;
  /** One that has been built, and that no attempt has had. */
  spare: PromiseLike<unknown> | undefined;
  #gate: { open(): void; close(): void } | undefined;

  constructor(public state: 'waiting' | 'withdrawn' | 'started') {}

  get isHolding(): boolean {
    return this.state === 'waiting' && !!this.#gate;
  }

  /** Gives the promise that the policy sees in the query's place. The query will start in the present async context. */
  hold(query: PromiseLike<unknown>): Promise<unknown> {
    this.query = query;
    if (this.state === 'started') return start(query);
    return new Promise((resolve, reject) => {
      this.#gate = { open: AsyncResource.bind(() => resolve(start(query))), close: () => reject(WITHDRAWN) };
    });
  }

  open(): void {
    this.state = 'started';
    this.#gate?.open();
  }

  withdraw(): void {
    if (this.state !== 'waiting') return;
    this.state = 'withdrawn';
    this.#gate?.close();
  }
}
