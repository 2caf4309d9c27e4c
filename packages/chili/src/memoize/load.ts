import { types } from 'node:util';
import { Scopes } from 'chili-di/inject';
import {
  activity,
  noteLookup,
  noteTake,
  partsOf,
  readOnceIn,
  untilAborted,
  hasExtras,
  hasMethods,
  isObject,
  isWithdrawal,
  membersOf,
  observe,
  withMembers,
} from '../../../common/dist/index.js';
import type { OpenedRequest } from '../../../common/dist/index.js';
import type { Cache, Place } from './cache.js';
import { signalsOf, type Caller } from './callers.js';
import type { Claim } from './claims.js';
import type { Aging, Freshness } from './freshness.js';
import { Joiners } from './joiners.js';
import type { Reporter } from './reporter.js';
import { Takings, type Allowance, type Audience } from './takings.js';
import { watchers, type Watch } from './watched-loads.js';

/** Whose loads a call may join: anyone's, those of its own request, or none. */
export type Company = Audience;

/** What a load needs of its method. */
export interface LoadHost {
  readonly freshness: Freshness;
  readonly allowance: Allowance;
  /** Set if the object may hold something that ends with a request. */
  readonly isOfRequest: boolean;
  /** The cache for what may not leave the request, or for what was loaded outside any. */
  partOf(cache: Cache<Load>, request: OpenedRequest | undefined): Cache<Load> | undefined;
  readonly reporter: Reporter;
}

/** The call that a load is for. */
export interface Occasion {
  readonly cache: Cache<Load>;
  readonly place: Place;
  readonly request: OpenedRequest | undefined;
  readonly args: readonly unknown[];
  readonly company: Company;
  /** Set if nobody waits for it, as its caller has been given the old result. */
  readonly isReload: boolean;
}

/** A caller that gets a result without loading it has, all the same, used what the load did. */
export function inherit(
  hasLookedUp: boolean,
  isForRequest: boolean,
  request: OpenedRequest | undefined,
): void {
  if (hasLookedUp && activity.watching > 0) noteLookup();
  if (isForRequest) noteTake(Scopes.REQUEST, request);
}

/** `derived` with the members that `original` has of its own, such as `cancel`, which act on what `current` gives. */
function withExtrasOf(
  original: PromiseLike<unknown>,
  derived: Promise<unknown>,
  current: () => object | undefined,
): Promise<unknown> {
  return hasExtras(original)
    ? (withMembers(derived, membersOf(original), { current }) as Promise<unknown>)
    : derived;
}

/** One run of a memoized method. It decides who may have its outcome, and whether and where that is kept. */
export class Load {
  readonly takings: Takings;
  readonly #signals: readonly AbortSignal[];
  readonly #evictions: number;
  readonly #patience: number;
  readonly #watch: Watch | undefined;
  #promise: Promise<unknown> | undefined;
  #claim: Claim<Load> | undefined;
  #joiners: Joiners | undefined;
  /** A value is `unfinished` while promises inside it are pending, and `single` if only one caller can read it. */
  #outcome: 'pending' | 'value' | 'unfinished' | 'single' | 'error' = 'pending';

  constructor(
    private readonly host: LoadHost,
    readonly occasion: Occasion,
  ) {
    this.#signals = signalsOf(occasion.args);
    this.#evictions = occasion.cache.evictions;
    this.#patience = host.freshness.patience();
    this.takings = new Takings(occasion.request, host.allowance);
    this.#watch = watchers.load?.();
  }

  /** Unlike `instanceof`, it asks nothing of a result that is a proxy. */
  static is(value: unknown): value is Load {
    return isObject(value) && #outcome in value;
  }

  threw(): void {
    this.#watch?.leave();
    this.#fail();
  }

  returned(value: unknown): void {
    this.#start();
    this.#succeed(value, value);
  }

  /** Returns the promise for its own caller. */
  promised(result: PromiseLike<unknown>): Promise<unknown> {
    this.#start();
    const succeed = (value: unknown): void => this.#succeed(value, this.#promise);
    if (!this.host.freshness.isAging) return (this.#promise = observe(result, succeed, () => this.#fail()));
    let source = result;
    const answer = Promise.resolve(result).then(
      (value) => (succeed(value), value),
      (error: unknown) => (source = this.#failOrServeOld(error) as Promise<unknown>),
    );
    return (this.#promise = withExtrasOf(result, answer, () => source));
  }

  mayBeJoinedBy(caller: Caller): boolean {
    if (this.#outcome !== 'pending' || !this.#promise) return false;
    // Its members would read the body of a `Response` that turns out to be the first caller's alone.
    if (hasMethods(this.#promise, 'arrayBuffer')) return false;
    if (this.takings.isOutdated || this.host.freshness.isPast(this.#patience)) return false;
    return !this.#isAborted() && this.#mayAnswer(caller);
  }

  /** `runAgain` is called if the outcome will not do for the caller. */
  join(caller: Caller, runAgain: (company: Company) => unknown): Promise<unknown> {
    const promise = this.#promise as Promise<unknown>;
    const own = caller.signals.filter((signal) => !this.#signals.includes(signal));
    this.#watch?.hit();
    // Until the outcome is known to be this caller's too, it must not reach another's promise, to cancel or to read.
    const isAlike = own.length === 0 && caller.request === this.occasion.request;
    let source: unknown = isAlike ? promise : undefined;
    const settle = (isAnswered: boolean): unknown => {
      for (const signal of own) signal.throwIfAborted();
      if (!isAnswered) return (source = runAgain(this.#companyAfterwards()));
      inherit(this.takings.hasLookedUp, this.#audience() !== 'anyone', caller.request);
      return (source = promise);
    };
    const joiners = (this.#joiners ??= new Joiners(this.#signals, (each) => this.#mayAnswer(each)));
    const woken = joiners.wait(caller);
    // A caller who cancels stops waiting, and the load goes on for the others.
    return withExtrasOf(
      promise,
      own.reduce(untilAborted, woken.then(settle)),
      () => source as object | undefined,
    );
  }

  #audience(): Audience {
    const [{ audience }, { company }] = [this.takings, this.occasion];
    if (audience === 'caller' || company === 'caller' || this.#outcome === 'single') return 'caller';
    return company === 'request' || this.#outcome === 'unfinished' ? 'request' : audience;
  }

  /** Those that it turns away would most likely turn each other away too, one after another, unless its caller left. */
  #companyAfterwards(): Company {
    const audience = this.#audience();
    return audience === 'anyone' && !this.#isAbandoned() ? 'request' : audience;
  }

  #isAborted(): boolean {
    return this.#signals.some(({ aborted }) => aborted);
  }

  #hasLostRequest(): boolean {
    if (this.occasion.request?.isOpen !== false) return false;
    return this.takings.hasTaken || this.host.isOfRequest || this.#outcome === 'error';
  }

  /** Whether its caller has left, so that it may have failed, or given up and returned only part of its answer. */
  #isAbandoned(): boolean {
    return this.#isAborted() || this.#hasLostRequest();
  }

  #mayAnswer({ request, signals }: Caller): boolean {
    const audience = this.#audience();
    if (audience === 'caller') return false;
    if (this.#signals.some((signal) => signal.aborted && !signals.includes(signal))) return false;
    if (request === this.occasion.request) return true;
    const isOwnFailure = this.#outcome === 'error' && this.takings.hasTaken;
    return audience === 'anyone' && !isOwnFailure && !this.#hasLostRequest();
  }

  #homeFor(audience: Audience): Cache<Load> | undefined {
    const { cache, request } = this.occasion;
    if (audience === 'anyone') return cache;
    return audience === 'request' ? this.host.partOf(cache, request) : undefined;
  }

  /** The method's own code has returned. What it has read before an eviction is already out of date. */
  #start(): void {
    const { cache, place } = this.occasion;
    this.#watch?.leave();
    cache.catchUp();
    if (cache.evictions === this.#evictions)
      this.#claim = this.#homeFor(this.#audience())?.claim(place, this);
    this.takings.onNarrow = (): void => {
      this.#claim = this.#claim?.release() && this.#homeFor(this.#audience())?.claim(place, this);
      this.#joiners?.release();
    };
  }

  #succeed(value: unknown, result: unknown): void {
    const watch = this.#watch?.end();
    const parts = partsOf(value);
    const why = readOnceIn(parts);
    const isWatched = this.takings.isFollowed && !this.host.allowance.isVouchedFor && !why;
    const promises = isWatched ? parts.filter((part) => types.isPromise(part)) : [];
    if (promises.length === 0) return this.#finish(why, result, watch);

    // The work behind these may yet take from the request.
    this.#outcome = 'unfinished';
    this.#joiners?.finish();
    if (this.#claim?.isValid()) this.#keep(this.#homeFor(this.#audience()), result, watch);
    Promise.allSettled(promises)
      .then(() => this.#finish(undefined, result, watch))
      .catch(() => {});
  }

  #finish(whyReadOnce: string | undefined, result: unknown, watch: Watch | undefined): void {
    const { takings, host } = this;
    takings.close();
    this.#outcome = whyReadOnce ? 'single' : 'value';
    const claim = this.#claim?.release();
    const isMisplaced = this.#isMisplacedReload();
    if (isMisplaced) this.#outcome = 'single';
    this.#joiners?.finish();
    if (whyReadOnce) return host.reporter.readOnce(whyReadOnce);
    if (takings.cause) host.reporter.taking(takings.cause, takings.audience);
    if (!claim || isMisplaced) return;
    if (this.#keep(this.#homeFor(this.#audience()), result, watch)) claim.supersede();
    if (this.occasion.isReload) host.reporter.refreshed();
  }

  #keep(home: Cache<Load> | undefined, result: unknown, watch: Watch | undefined): boolean {
    if (!home || this.#isAbandoned() || this.takings.isOutdated) return false;
    home.keep(this.occasion.place, this.host.freshness.stamp(result), watch, this.takings.hasLookedUp);
    return true;
  }

  /** A reload that needs a request can never work, so the old result makes way for a caller's own load. */
  #isMisplacedReload(): boolean {
    const { isReload, cache, place } = this.occasion;
    if (!isReload || !this.takings.hasMissedRequest) return false;
    cache.store.delete(place.key);
    this.host.reporter.reloadNeedsRequest();
    return true;
  }

  #fail(isAnswered = false): void {
    this.#watch?.end();
    this.takings.close();
    this.#claim?.release();
    this.#outcome = isAnswered ? 'value' : 'error';
    if (this.#isMisplacedReload()) this.#outcome = 'single';
    this.#joiners?.finish();
  }

  #failOrServeOld(error: unknown): unknown {
    const { cache, place, isReload, request } = this.occasion;
    const { freshness, reporter } = this.host;
    this.#outcome = 'error';
    const holds = (each: Cache<Load> | undefined): boolean => (each?.catchUp(), !!each?.store.get(place.key));
    const isGone = this.#isAbandoned() || isWithdrawal(error);
    const home = isGone ? undefined : [cache, this.#homeFor(this.#audience())].find(holds);
    const old = home?.store.get(place.key) as Aging | undefined;
    this.#fail(!!old);
    if (isReload) reporter.reloadFailed(error);
    if (!home || !old) throw error;
    freshness.pause(old);
    if (!isReload) reporter.stale(error);
    home.watches?.get(place.key)?.hit();
    inherit(home.revision !== undefined, home !== cache, request);
    return old.result;
  }
}
