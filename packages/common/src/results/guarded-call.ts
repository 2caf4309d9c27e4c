import { AsyncResource } from 'node:async_hooks';
import { isThenable } from '../async.js';
import { hasExtras, isQuery, start } from './kinds.js';
import { membersOf, withMembers, type Members } from './members.js';
import { standIn } from './stand-in.js';

/** Calls the method once. */
export interface Attempt {
  (): unknown;
  /** Set when the caller has cancelled through a member of the promise. */
  isCancelled?: boolean;
  /** Told of a result that answers in the method's place, so that the members of the promise lead to that. */
  onReplaced?(result: unknown): void;
}

/** What an annotation does about a call. It may make any number of attempts, and must let a withdrawal pass uncounted. */
export type Policy = (attempt: Attempt, self: object, args: unknown[]) => unknown;

/** What a method has returned, from which a call that does not reach it is given the same kind of result. */
export interface Habit {
  /** Set once it has returned anything with a `then`. */
  isAsync: boolean;
  /** Set if its latest result was a query. */
  query: { readonly prototype: object | null } | undefined;
  /** Those of its latest result, if that was a promise with extras. */
  members: Members | undefined;
}

export interface GuardOptions {
  readonly habit: Habit;
  readonly title: string;
  /** Told that a caller has built on a query. */
  readonly onTaken?: () => void;
  /** Set if the policy is to cover what the caller builds too. It must then make exactly one attempt. */
  readonly follows?: boolean;
  /**
   * For a cache, which must see the query being built: what the call depends on. A query that is awaited late is built
   * again if this is as it was, and else runs past the cache.
   */
  readonly stamp?: (args: unknown[]) => readonly unknown[];
}

const WITHDRAWN = Symbol.for('chili-di.withdrawn');
/** How many turns of the microtask queue a caller has. `await` and `Promise.all` take one, and adopting a result two. */
const PATIENCE = 4;

/** What an attempt fails with when its query is not going to run. No caller sees it. */
export function isWithdrawal(error: unknown): boolean {
  return error === WITHDRAWN;
}

/**
 * One call under one policy. If the method returns a query, the policy gets a promise in its place, and the caller a
 * stand-in. The query starts when the caller awaits that. If the caller builds on it, or does not await it at once, the
 * policy's attempt is withdrawn, so that it holds no permit, lock or timer; a later await runs the policy afresh.
 */
export class GuardedCall {
  #state: 'called' | 'offered' | 'withdrawn' | 'started';
  #query: PromiseLike<unknown> | undefined;
  /** A query that has been built, and that no attempt has had. */
  #spare: PromiseLike<unknown> | undefined;
  #gate: { open(): void; close(): void } | undefined;
  /** The latest attempt's result, if that was no query. */
  #latest: { readonly value: unknown } | undefined;
  #cancel: ((promise: object) => void) | undefined;

  constructor(
    private readonly options: GuardOptions,
    private readonly policy: Policy,
    private readonly next: (this: object, ...args: unknown[]) => unknown,
    private readonly self: object,
    private readonly args: unknown[],
    isAwaited = false,
  ) {
    this.#state = isAwaited ? 'started' : 'called';
  }

  readonly attempt: Attempt = () => {
    if (this.#state === 'withdrawn') throw WITHDRAWN;
    const built = this.#spare;
    this.#spare = undefined;
    return this.take(built ?? this.next.apply(this.self, this.args));
  };

  /** Takes what the method has returned, and gives what the policy is to see. */
  take(result: unknown): unknown {
    const { habit } = this.options;
    const isPending = isThenable(result);
    const isLazy = isPending && isQuery(result);
    habit.isAsync ||= isPending;
    habit.query = isLazy ? { prototype: Reflect.getPrototypeOf(result) } : undefined;
    habit.members = isPending && !isLazy && hasExtras(result) ? membersOf(result) : undefined;
    if (!isPending || !isLazy) {
      this.#latest = { value: result };
      if (habit.members) this.#cancel?.(result as object);
      return result;
    }
    this.#query = result;
    if (this.#state === 'started') return start(result);
    return new Promise((resolve, reject) => {
      this.#gate = { open: AsyncResource.bind(() => resolve(start(result))), close: () => reject(WITHDRAWN) };
    });
  }

  /** Takes what the policy has returned, and gives what the caller is to get. */
  answer(given: unknown): unknown {
    const latest = this.#latest;
    if ((latest && given === latest.value) || !isThenable(given) || isQuery(given))
      return this.#asItIs(given);
    const { query, members } = this.options.habit;
    if (query && !latest) return this.#offer(given, query.prototype);
    if (!members) return this.#asItIs(given);
    this.attempt.onReplaced = (value): void => {
      if (isThenable(value) && !isQuery(value)) this.#latest = { value };
    };
    const source = {
      current: (): object | undefined => this.#latest?.value as object | undefined,
      onCancel: (repeat: (promise: object) => void): void => {
        this.attempt.isCancelled = true;
        this.#cancel = repeat;
      },
    };
    return this.#asItIs(withMembers(given, members, source));
  }

  #asItIs(result: unknown): unknown {
    this.#state = 'started';
    return result;
  }

  #offer(answer: PromiseLike<unknown>, prototype: object | null): PromiseLike<unknown> {
    const { stamp, onTaken, follows } = this.options;
    const before = stamp?.(this.args);
    const isAsCalled = (): boolean => !!stamp?.(this.args).every((part, at) => Object.is(part, before?.[at]));
    let outcome: PromiseLike<unknown> | undefined;
    let isTaken = false;
    this.#state = 'offered';
    answer.then(undefined, () => {});
    this.#withdrawAfter(PATIENCE);

    const query = (): PromiseLike<unknown> => {
      if (!this.#query && stamp && !isAsCalled()) throw this.#changedArguments();
      return (this.#query ??= this.#spare = this.next.apply(this.self, this.args) as PromiseLike<unknown>);
    };
    const runLate = (): PromiseLike<unknown> => {
      if (!stamp) return this.#rerun(this.#query);
      return isAsCalled() ? this.#rerun(undefined) : start(query());
    };
    const run = (): PromiseLike<unknown> => {
      if (this.#state !== 'offered') return runLate();
      this.#state = 'started';
      this.#gate?.open();
      // It may have joined a call whose query was never awaited.
      return answer.then(undefined, (error: unknown) =>
        isWithdrawal(error) ? runLate() : Promise.reject(error),
      );
    };
    return standIn({
      prototype,
      query,
      run: () =>
        isTaken && !follows ? start(query()) : (outcome ??= new Promise((resolve) => resolve(run()))),
      onTaken: () => {
        [isTaken, outcome] = [true, undefined];
        this.#withdraw();
        onTaken?.();
      },
      derive: (value) => (follows && isThenable(value) ? this.#follow(value) : value),
    });
  }

  #withdrawAfter(turns: number): void {
    if (turns === 0) this.#withdraw();
    // Not `queueMicrotask`, which fake timers replace.
    else if (this.#state === 'offered') void Promise.resolve().then(() => this.#withdrawAfter(turns - 1));
  }

  #withdraw(): void {
    if (this.#state !== 'offered') return;
    this.#state = 'withdrawn';
    this.#gate?.close();
  }

  /** Runs the policy afresh, with `built` as its first attempt. */
  #rerun(built: PromiseLike<unknown> | undefined): Promise<unknown> {
    const call = new GuardedCall(this.options, this.policy, this.next, this.self, this.args, true);
    call.#spare = built;
    return new Promise((resolve) => resolve(this.policy(call.attempt, this.self, this.args))).catch(
      (error: unknown) => (isWithdrawal(error) ? this.#rerun(built) : Promise.reject(error)),
    );
  }

  /** Puts what the caller has made of the query under the policy: at once if it is running, or else when it is awaited. */
  #follow(derived: PromiseLike<unknown>): unknown {
    const options = { ...this.options, habit: { ...this.options.habit } };
    const call = new GuardedCall(options, this.policy, () => derived, this.self, this.args);
    if (!isQuery(derived)) return call.answer(this.policy(call.attempt, this.self, this.args));
    call.#query = derived;
    const result = call.#offer(Promise.resolve(), Reflect.getPrototypeOf(derived));
    call.#withdraw();
    return result;
  }

  #changedArguments(): TypeError {
    return new TypeError(
      `${this.options.title} returns a query, which its cache had spared it from building, and the arguments have been ` +
        'changed since the call. Await the query at once, or pass a copy of the arguments.',
    );
  }
}
