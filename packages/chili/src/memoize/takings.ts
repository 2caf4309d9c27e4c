import { AsyncLocalStorage } from 'node:async_hooks';
import { Scopes } from 'chili-di/inject';
import {
  activity,
  type ActivityListener,
  type Lifetime,
  type OpenedRequest,
} from '../../../common/dist/index.js';

/** Who may have a result: any caller, those in the load's own request, or only the caller that ran it. */
export type Audience = 'anyone' | 'request' | 'caller';

// It is on only while a load is running, and only in a program that has opened a request or has a custom scope.
const current = new AsyncLocalStorage<Takings | undefined>();
let followed = 0;

/** What a load is allowed to take. */
export interface Allowance {
  /** Set if the author has said what the result depends on, so that nothing it takes counts. */
  readonly isVouchedFor: boolean;
  /** The scopes whose values are the same for every caller of this cache. */
  readonly own: readonly Lifetime[];
}

/** What one load has got from an injector while it ran, in its own calls and in those that it made. */
export class Takings {
  audience: Audience = 'anyone';
  /** The scope that has narrowed the audience, unless the load only found that there is no request. */
  cause: Lifetime | undefined;
  hasTaken = false;
  /** Set if it has asked for a request where none was open. */
  hasMissedRequest = false;
  onNarrow: (() => void) | undefined;
  /** Without a context, whatever any code does meanwhile counts. */
  readonly isFollowed = activity.requests > 0 || activity.hasCustomScopes;
  readonly #outer: Takings | undefined = this.isFollowed ? Takings.#innermost() : undefined;
  readonly #requests = activity.requests;
  readonly #revision = activity.revision;
  readonly #lookups = activity.lookups;
  readonly #takesOutside = activity.takesOutside;
  #hasLookedUp = false;
  #isOpen = true;
  #entered: Takings | undefined;

  static readonly #listener: ActivityListener = {
    lookedUp() {
      for (let each = Takings.#innermost(); each && !each.#hasLookedUp; each = each.#outer)
        each.#hasLookedUp = true;
    },
    took(scope, request) {
      for (let each = Takings.#innermost(); each; each = each.#outer) {
        // A request that the load has opened for itself is nobody else's.
        if (scope === Scopes.REQUEST && request && request.serial > each.#requests) return;
        if (each.#isOpen) each.#take(scope, request);
        if (each.#isOpen && each.allowance.isVouchedFor) return;
      }
    },
  };

  constructor(
    readonly request: OpenedRequest | undefined,
    readonly allowance: Allowance,
  ) {
    activity.watching++;
    if (this.isFollowed && followed++ === 0) activity.listeners.add(Takings.#listener);
  }

  static #innermost(): Takings | undefined {
    let takings = current.getStore();
    while (takings && !takings.#isOpen) takings = takings.#outer;
    return takings;
  }

  /** Runs `work` as part of no load. */
  static detached<T>(work: () => T): T {
    return current.getStore() ? current.run(undefined, work) : work();
  }

  /** Whether what is taken inside it is kept from the loads around it. */
  get canHide(): boolean {
    return this.isFollowed && this.allowance.isVouchedFor;
  }

  get hasLookedUp(): boolean {
    return this.#hasLookedUp || (this.#isOpen && !this.isFollowed && this.#lookups !== activity.lookups);
  }

  /** Whether a binding has changed that it may have used. */
  get isOutdated(): boolean {
    return this.#revision !== activity.revision && this.hasLookedUp;
  }

  /** Makes the code that follows part of the load, without adding to the stack. */
  enter(): void {
    if (!this.isFollowed) return;
    this.#entered = current.getStore();
    current.enterWith(this);
  }

  leave(): void {
    if (this.isFollowed && this.#isOpen) current.enterWith(this.#entered);
    this.#entered = undefined;
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#hasLookedUp = this.hasLookedUp;
    if (!this.isFollowed && this.#takesOutside !== activity.takesOutside)
      this.#take(Scopes.REQUEST, undefined);
    [this.#isOpen, this.onNarrow] = [false, undefined];
    activity.watching--;
    if (!this.isFollowed || --followed > 0) return;
    activity.listeners.delete(Takings.#listener);
    current.disable();
  }

  #take(scope: Lifetime, request: OpenedRequest | undefined): void {
    this.hasTaken = true;
    const isBuiltIn = scope === Scopes.REQUEST || scope === Scopes.SESSION;
    this.hasMissedRequest ||= isBuiltIn && !request && this.isFollowed;
    const { isVouchedFor, own } = this.allowance;
    if (isVouchedFor || own.includes(scope) || this.audience === 'caller') return;
    // Nothing tells when a custom scope, or another injector's request, is the same as before.
    const audience = isBuiltIn && (!request || request === this.request) ? 'request' : 'caller';
    if (request || !isBuiltIn) this.cause = scope;
    if (audience === this.audience) return;
    this.audience = audience;
    this.onNarrow?.();
  }
}
