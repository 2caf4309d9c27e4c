import { types } from 'node:util';
import { isFunction, isObject } from '../values.js';

/** What a stand-in asks of the call that it is the result of. */
export interface Offer {
  /** That of the query, which may not have been built yet. */
  readonly prototype: object | null;
  /** Builds it if need be. */
  query(): PromiseLike<unknown>;
  /** The caller awaits it. Unless `isAnew`, that shares a run which is under way. */
  run(isAnew: boolean): PromiseLike<unknown>;
  /** The caller is about to cancel it. */
  onCancel(): void;
  /** The caller is about to change it, or to run it in some other way. */
  onTaken(): void;
  /** What the caller gets for what a member of the query has given. */
  derive(value: unknown): unknown;
}

const STAND_IN = Symbol.for('chili-di.stand-in');
/** The method by which an annotation further out starts a run of its own. */
export const RUN = Symbol.for('chili-di.run');
const AWAITS: readonly unknown[] = ['then', 'catch', 'finally'];
/** With no arguments, these run a query as awaiting it does. */
const RUNS: readonly unknown[] = ['execute', 'exec'];
/** The names of the members that cancel a query or a promise. */
export const CANCELS = /^(cancel|abort|kill)$/;
/** These show a query, and neither change nor run it. */
const SHOWS = /^(to(String|SQL|Query|JSON)|getSQL|valueOf|inspect|hasOwnProperty|asymmetricMatch)$/;

/** Asks nothing of other objects, as a test double may answer for every member. */
export function isStandIn(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && STAND_IN in value && Reflect.get(value, STAND_IN) === true;
}

/** Looks and acts like the query, but tells `offer` what its caller does with it. */
export function standIn(offer: Offer): PromiseLike<unknown> {
  function member(name: string | symbol): unknown {
    if (name === STAND_IN) return true;
    if (name === RUN) return () => offer.run(true);
    if (AWAITS.includes(name))
      return (...args: unknown[]): unknown => {
        const promise = Promise.resolve(offer.run(false));
        return Reflect.apply(Reflect.get(promise, name) as () => unknown, promise, args);
      };
    if (name === 'constructor' || name === Symbol.toStringTag)
      return Reflect.get(offer.prototype ?? {}, name);

    const query = offer.query();
    const value: unknown = Reflect.get(query, name);
    if (!isFunction(value)) {
      // A getter such as knex's `not` changes the query, and so may whoever holds one of its parts.
      if (isObject(value)) offer.onTaken();
      return value === query ? offer.derive(value) : value;
    }
    const isShowing = typeof name === 'string' ? SHOWS.test(name) : name !== Symbol.asyncIterator;
    return new Proxy(value as () => unknown, {
      apply(target, _, args) {
        if (isShowing) return Reflect.apply(target, query, args) as unknown;
        if (typeof name === 'string' && CANCELS.test(name)) {
          offer.onCancel();
          const given: unknown = Reflect.apply(target, query, args);
          return given === query ? proxy : given;
        }
        if (RUNS.includes(name) && args.length === 0) {
          const running = offer.run(true);
          // That of postgres.js gives the query back, to be cancelled.
          return types.isPromise(query) || (isStandIn(query) && query instanceof Promise) ? proxy : running;
        }
        offer.onTaken();
        return offer.derive(Reflect.apply(target, query, args));
      },
    });
  }

  const taken = (): object => (offer.onTaken(), offer.query());
  const proxy = new Proxy(Object.create(offer.prototype) as PromiseLike<unknown>, {
    get: (_, name) => member(name),
    has: (_, name) => name === STAND_IN || name === 'then' || name in offer.query(),
    ownKeys: () => Reflect.ownKeys(offer.query()),
    getOwnPropertyDescriptor(_, name) {
      const descriptor = Object.getOwnPropertyDescriptor(offer.query(), name);
      return descriptor && { ...descriptor, configurable: true };
    },
    set: (_, name, value) => Reflect.set(taken(), name, value),
    deleteProperty: (_, name) => Reflect.deleteProperty(taken(), name),
  });
  return proxy;
}
