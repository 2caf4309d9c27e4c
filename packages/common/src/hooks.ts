// What the built-in features need of an injector beyond its public API.
import type { Lifetime, OpenedRequest } from './activity.js';

/** The key of an injector's {@link InjectorHooks}. */
export const HOOKS: unique symbol = Symbol.for('chili-di.hooks');

export interface InjectorHooks {
  /** The request that the caller is in. Unlike `currentRequest()`, asking does not count as taking from it. */
  request(): OpenedRequest | undefined;
  /** Runs `work`, and all that it starts, outside every request. */
  outsideRequests<T>(work: () => T): T;
  /** Warns once, throws or does nothing, as the `lint` option says. */
  readonly lint: (subject: string, message: string) => void;
  /** Weaves an object that another container has built, if it has annotations. If that cannot be done, it is a lint. */
  adopt(value: unknown): void;
  /** Waits for the HTTP handlers that have outlasted their responses. Without a deadline of the caller's, it sets one. */
  finishHandlers(hasDeadline: boolean): Promise<void>;
}

/** These hold the injector and nothing behind it, since that is where the git memo stops when it follows values. */
export function hooksOf(given: object): InjectorHooks {
  const injector = given as { [HOOKS]: InjectorHooks };
  return {
    request: () => injector[HOOKS].request(),
    outsideRequests: (work) => injector[HOOKS].outsideRequests(work),
    lint: (subject, message) => injector[HOOKS].lint(subject, message),
    adopt: (value) => injector[HOOKS].adopt(value),
    finishHandlers: (hasDeadline) => injector[HOOKS].finishHandlers(hasDeadline),
  };
}

/** What makes a built-in annotation work. */
export interface Handler {
  /** The same in all the annotations and interceptors or listeners of one feature. */
  readonly feature: string;
  /** Says what to add. */
  readonly remedy: string;
  /** Set if a provision listener handles it, and so only in objects that the injector supplies. */
  readonly isListener?: boolean;
}

/** On an annotation, its {@link Handler}. On an interceptor or a listener, the `feature` that it is part of. */
export const HANDLER: unique symbol = Symbol.for('chili-di.handler');

/** On an annotation, a function of its options. If they make it do nothing, it says why, and gives the remedy. */
export const MISTAKE: unique symbol = Symbol.for('chili-di.mistake');

export function handledBy(handler: Handler, ...annotations: object[]): void {
  for (const annotation of annotations) Object.defineProperty(annotation, HANDLER, { value: handler });
}

/** Like `getAnnotation` for another member of the method's class, but with what `binder.annotate` has added. */
export function annotationBeside(method: object, annotation: object, member: string | symbol): unknown {
  return (method as { [HOOKS]: (annotation: object, member: string | symbol) => unknown })[HOOKS](
    annotation,
    member,
  );
}

/** An interceptor class that sets this static property finds a {@link Kin} under it on each `Method` of a binding. */
export const KIN: unique symbol = Symbol.for('chili-di.kin');

/** Tells which objects of one binding were built from the same things. */
export interface Kin {
  readonly scope: Lifetime;
  /** What `of` gives for every object, for as long as that is the same. */
  readonly sole: object | undefined;
  /** Set for good once two objects differ. Before that, `sole` is absent only while one is being built. */
  readonly hasDiverged: boolean;
  /** The same for objects built from the same things, and kept alive for as long as more of them can be. */
  of(object: object): object;
  /** The same, but that what a binding supplies anew for each request or call counts as one thing. */
  looselyOf(object: object): object;
}

/** How the lifecycle takes part in a closing beyond the public API. Its listener has this under `HOOKS`. */
export interface Overseer {
  /** Runs the whole closing of the injector that bound the listener. It is called before `close()` returns. */
  oversee(closing: () => Promise<void>): Promise<void>;
  /** Runs one step. If the step outlasts the deadline, the result rejects with an error that has its name. */
  watch(name: () => string, step: () => unknown): unknown;
  /** Whether the singletons that are still being built have been given up on already. */
  isStuck(): boolean;
  /** Tells it that an `onClose` takes the place of the value's disposer. */
  spareDisposer(value: object): void;
}

/** What a server knows of the code that answers one request. The HTTP adapters' `Visit` is one. */
export interface RequestHandler {
  /** Such as `POST /orders`. */
  readonly label: string;
  /** Whether the response is over, so that closing the server does not wait for the request. */
  readonly isLingering: boolean;
  /** Whether a promise of the request's handlers, or of its disposers, is pending. */
  readonly isBusy: boolean;
}

/** How a handler keeps the injector informed. */
export interface HandlerLink {
  /** Says that it may have stopped being busy. */
  changed(): void;
  /** Says that the request has ended, and its objects have been disposed of. */
  ended(): void;
}
