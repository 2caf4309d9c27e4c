import { AsyncResource } from 'node:async_hooks';
import { isThenable } from '../async.js';
import { hasExtras, isBuilder, isQuery, start } from './kinds.js';
import { membersOf, withMembers, type Members } from './members.js';
import type { QueryCache } from './query-cache.js';
import { afterPatience, isWithdrawal, QuerySlot, WITHDRAWN } from './query-slot.js';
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
  /** Told that the method has returned a query that cannot be awaited. */
  readonly onBuilder?: () => void;
  /** Set if the policy is to cover what the caller builds too. It must then make exactly one attempt. */
  readonly follows?: boolean;
  /** Present if the policy is a cache. */
  readonly cache?: QueryCache;
}

/**
 * One call under one policy. If the method returns a query, the policy gets a promise in its place, and the caller a
 * stand-in. The query starts when the caller awaits that. If the caller builds on it, or does not await it at once, the
 * policy's attempt is withdrawn, so that it holds no permit or timer; a later await runs the policy afresh.
 */
export class GuardedCall {
  readonly #slot: QuerySlot;
  /** The latest attempt's result, if that was no query. */
  #latest: { readonly value: unknown } | undefined;
  #cancel: ((promise: object) => void) | undefined;
  /** The call that a late await has made in this one's place. */
  #successor: GuardedCall | undefined;

  constructor(
    private readonly options: GuardOptions,
    private readonly policy: Policy,
    private readonly next: (this: object, ...args: unknown[]) => unknown,
    private readonly self: object,
    private readonly args: unknown[],
    isAwaited = false,
  ) {
    this.#slot = new QuerySlot(isAwaited ? 'started' : 'waiting');
  }

  readonly attempt: Attempt = () => {
    const { state, spare } = this.#slot;
    if (state === 'withdrawn') throw WITHDRAWN;
    this.#slot.spare = undefined;
    return this.take(spare ?? this.next.apply(this.self, this.args));
  };

  /** Takes what the method has returned, and gives what the policy is to see. */
  take(result: unknown): unknown {
    const { habit } = this.options;
    const isPending = isThenable(result);
    const isLazy = isPending && isQuery(result);
    habit.isAsync ||= isPending;
    habit.query = isLazy ? { prototype: Reflect.getPrototypeOf(result) } : undefined;
    habit.members = isPending && !isLazy && hasExtras(result) ? membersOf(result) : undefined;
    if (isPending && isLazy) return this.#slot.hold(result);
    if (!isPending && isBuilder(result)) this.options.onBuilder?.();
    this.#latest = { value: result };
    if (habit.members) this.#cancel?.(result as object);
    return result;
  }

  /** Takes what the policy has returned, and gives what the caller is to get. */
  answer(given: unknown): unknown {
    const latest = this.#latest;
    const { query, members } = this.options.habit;
    const isOfPolicy = given !== latest?.value && isThenable(given) && !isQuery(given);
    if (isOfPolicy && query && !latest) return this.#offer(given, query.prototype);
    this.#slot.state = 'started';
    if (!isOfPolicy || !members) return given;

    let isReplaced = false;
    this.attempt.onReplaced = (value): void => {
      isReplaced = true;
      if (isThenable(value) && !isQuery(value)) this.#latest = { value };
    };
    return withMembers(given, members, {
      current: () => this.#latest?.value as object | undefined,
      isReplaced: () => isReplaced,
      onCancel: (repeat) => {
        this.attempt.isCancelled = true;
        this.#cancel = repeat;
      },
    });
  }

  #offer(answer: PromiseLike<unknown>, prototype: object | null): PromiseLike<unknown> {
    const slot = this.#slot;
    const { self, args } = this;
    const { cache, onTaken, follows } = this.options;
    const asCalled = AsyncResource.bind(<T>(work: () => T): T => work());
    const stamp = cache?.stampOf(self, args);
    const hasChanged = (): boolean =>
      !!cache &&
      !Object.is(
        stamp,
        asCalled(() => cache.stampOf(self, args)),
      );
    let outcome: PromiseLike<unknown> | undefined;
    let hasSettled = false;
    let isTaken = false;

    const query = (): PromiseLike<unknown> => {
      if (!slot.query && hasChanged()) throw this.#changedArguments();
      return (slot.query ??= slot.spare =
        asCalled(() => this.next.apply(self, args)) as PromiseLike<unknown>);
    };
    const runLate = (): PromiseLike<unknown> => {
      if (!cache) return this.#rerun(this.#successorsQuery() ?? slot.query);
      if (slot.query) return start(slot.query);
      // A hit is asked for again, since there may have been a write.
      if (!hasChanged()) return asCalled(() => this.#rerun(undefined));
      return answer.then(undefined, (error: unknown) =>
        Promise.reject(isWithdrawal(error) ? this.#changedArguments() : error),
      );
    };
    const run = (): PromiseLike<unknown> => {
      // The query may read the arguments only now.
      if (slot.isHolding && hasChanged()) cache?.release(slot);
      if (slot.state !== 'waiting') return runLate();
      slot.open();
      cache?.expect(slot, answer);
      // It may have joined a call whose query was never awaited.
      return answer.then(undefined, (error: unknown) =>
        isWithdrawal(error) ? runLate() : Promise.reject(error),
      );
    };
    /** knex and Drizzle run a query each time that it is awaited. One that is a promise has a single outcome. */
    const outcomeOf = (isAnew: boolean): PromiseLike<unknown> => {
      if (outcome && (prototype instanceof Promise || !(isAnew || hasSettled))) return outcome;
      const asksCacheAgain = !!outcome && !!cache && !hasChanged();
      hasSettled = false;
      return (outcome = new Promise((resolve) =>
        resolve(asksCacheAgain ? asCalled(() => this.#rerun(undefined)) : run()),
      ).finally(() => (hasSettled = true)));
    };

    const result = standIn({
      prototype,
      query: () => (isTaken ? undefined : this.#successorsQuery()) ?? query(),
      run: (isAnew) => (isTaken && !follows ? start(query()) : outcomeOf(isAnew)),
      onCancel: () => void ((this.#successor ?? this).attempt.isCancelled = true),
      onTaken: () => {
        [isTaken, outcome] = [true, undefined];
        if (cache) cache.release(slot);
        else slot.withdraw();
        onTaken?.();
      },
      derive: (value) => (follows && isThenable(value) ? this.#follow(value) : value),
    });
    answer.then(undefined, () => {});
    this.#giveTime(result);
    return result;
  }

  #successorsQuery(): PromiseLike<unknown> | undefined {
    return this.#successor && this.#successor.#slot.query;
  }

  /** Apart from `#offer`, so that what outlives the stand-in does not hold it. */
  #giveTime(result: object): void {
    const { cache } = this.options;
    afterPatience(() => (cache ? cache.park(this.#slot, result) : this.#slot.withdraw()));
  }

  /** Runs the policy afresh, with `built` as its first attempt. */
  #rerun(built: PromiseLike<unknown> | undefined): Promise<unknown> {
    const call = new GuardedCall(this.options, this.policy, this.next, this.self, this.args, true);
    [call.#slot.spare, call.attempt.isCancelled] = [built, !!this.attempt.isCancelled];
    this.#successor = call;
    const answer = new Promise((resolve) => resolve(this.policy(call.attempt, this.self, this.args)));
    this.options.cache?.expect(call.#slot, answer);
    return answer.catch((error: unknown) =>
      isWithdrawal(error) ? this.#rerun(built) : Promise.reject(error),
    );
  }

  /** Puts what the caller has made of the query under the policy: at once if it is running, or else when it is awaited. */
  #follow(derived: PromiseLike<unknown>): unknown {
    const options = { ...this.options, habit: { ...this.options.habit } };
    const call = new GuardedCall(options, this.policy, () => derived, this.self, this.args);
    if (!isQuery(derived)) return call.answer(this.policy(call.attempt, this.self, this.args));
    call.#slot.query = derived;
    call.#slot.withdraw();
    return call.#offer(Promise.resolve(), Reflect.getPrototypeOf(derived));
  }

  #changedArguments(): TypeError {
    return new TypeError(
      `${this.options.title} returns a query, which its cache had spared it from building, and the arguments have been ` +
        'changed since the call. Await the query at once, or pass a copy of the arguments.',
    );
  }
}
