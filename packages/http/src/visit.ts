import { inspect, types } from 'node:util';
import type { HandlerLink, RequestHandler } from '../../common/dist/index.js';
import {
  emitThrough,
  isBrokenOff,
  isClosed,
  isOver,
  labelOf,
  onClosed,
  onLateEnd,
  type Exchange,
} from './exchange.js';
import { beforeExit } from './exit.js';
import type { Scope, ServerRequest } from './scope.js';

/** How long objects are kept for a handler that has lost its client, if we cannot tell whether it is still at work. */
const PATIENCE_MS = 2000;
/** How long any scope can outlast its response. A handler may wait for a `drain` that never comes. */
const LIMIT_MS = 5 * 60_000;

const visits = new WeakMap<object, Visit>();

/** Makes a function that continues the request, such as `next`, do so in its context, wherever it is called from. */
export type Carry = <Args extends unknown[], T>(next: (...args: Args) => T) => (...args: Args) => T;

/**
 * One HTTP request on its way through the app. It decides when the request's scopes end: once the response is over,
 * the app has ended it, and no handler's promise is pending.
 *
 * If the client leaves and the app does not end the response, a callback may be yet to run, and a refusal thrown
 * there would end the process. So the objects are disposed of, but lookups are answered until `LIMIT_MS`.
 */
export class Visit implements RequestHandler {
  readonly #scopes: Scope[];
  readonly #links: HandlerLink[];
  #innermost: Scope;
  #state: 'responding' | 'lingering' | 'ended' = 'responding';
  #holds = 0;
  /** Rises when a handler starts or passes the request on, so that each can tell whether it was the last. */
  #steps = 0;
  #isAnswered = false;
  /** Whether the app had ended the response before it closed. */
  #wasAnsweredInTime = false;
  #trustsLateEnd = true;
  /** The last handler's promise settled after the client had left, so there is no reason to be patient. */
  #hasGivenUp = false;
  #patience: NodeJS.Timeout | undefined;
  #cancelLimits: (() => void) | undefined;

  static of(key: object): Visit | undefined {
    return visits.get(key);
  }

  constructor(
    key: object,
    scope: Scope,
    private readonly exchange: Exchange | undefined,
  ) {
    visits.set(key, this);
    this.#scopes = [(this.#innermost = scope)];
    this.#links = [scope.request.handledBy(this)];
    scope.request.standAlone();
    if (!exchange) return;
    emitThrough(exchange, (emit) => this.#innermost.request.run(emit));
    // A pipeline fails as soon as the client leaves, while its source may be in the middle of making a chunk.
    exchange.response.once('pipe', () => this.distrustLateEnd());
    onClosed(exchange, () => this.responseIsOver());
  }

  /** Takes the scope of a second middleware. After the end it takes none, and the request needs a new visit. */
  add(scope: Scope): this | undefined {
    if (this.#state === 'ended') return undefined;
    scope.request.standAlone();
    this.#links.push(scope.request.handledBy(this));
    this.#scopes.push((this.#innermost = scope));
    return this;
  }

  get label(): string {
    return this.exchange ? labelOf(this.exchange) : 'a request';
  }

  get isLingering(): boolean {
    return this.#state !== 'responding' || (!!this.exchange && isOver(this.exchange));
  }

  /** After its end, an injector knows of a visit only while its disposers run. */
  get isBusy(): boolean {
    return this.#holds > 0 || this.#state === 'ended';
  }

  /**
   * Whether the client's leaving may be why a handler failed. Libraries have errors of their own for a cancelled call,
   * so any error may be, and those that do not plainly say so are reported.
   */
  excusesFailure(error: unknown): boolean {
    if (!this.exchange || !isClosed(this.exchange)) return false;
    const isPlain = isBrokenOff(error);
    if (this.#wasAnsweredInTime && isPlain) this.warnOfFailure(error);
    if (!this.#wasAnsweredInTime && !isPlain) this.warnOfFailure(error, 'its client had left');
    return isPlain || !this.#wasAnsweredInTime;
  }

  warnOfFailure(error: unknown, after = 'it had answered'): void {
    const text = types.isNativeError(error) ? error.stack : inspect(error, { depth: 0 });
    this.#innermost.warn(`A handler failed after ${after}: ${text}`);
  }

  /** Runs a handler or middleware in the request, which lasts at least until its promise has settled. */
  step<T>(handler: (carry: Carry) => T): T {
    const step = ++this.#steps;
    this.#hasGivenUp = false;
    const request = this.#innermost.request.nearest();
    const result = request.run(() => handler(this.#carrier(request)));
    this.#holdFor(result, () => {
      if (step === this.#steps && this.#state === 'lingering') this.#hasGivenUp = this.#trustsLateEnd;
    });
    return result;
  }

  /** Like `step`, for a hook that has no part in answering. */
  aside<T>(hook: () => T): T {
    const result = this.run(hook);
    this.#holdFor(result);
    return result;
  }

  run<T>(work: () => T): T {
    return this.#innermost.request.nearest().run(work);
  }

  /** Keeps the request open until the function that it returns is called. */
  hold(): () => void {
    return this.#changeHolds(1);
  }

  /** Stops counting one pending handler, until the function that it returns is called. */
  excuse(): () => void {
    return this.#changeHolds(-1);
  }

  /** Says that the handler or the response will finish by itself if the client leaves, with the app still at work. */
  distrustLateEnd(): void {
    this.#trustsLateEnd = false;
  }

  get isResponding(): boolean {
    return this.#state === 'responding';
  }

  responseIsOver(): void {
    if (this.#state !== 'responding') return;
    this.#state = 'lingering';
    const { exchange } = this;
    this.#isAnswered = this.#wasAnsweredInTime = exchange?.response.writableEnded ?? true;
    if (exchange && !this.#isAnswered) {
      onLateEnd(exchange, () => {
        this.#isAnswered = this.#trustsLateEnd;
        this.#reviewSoon();
      });
    }
    this.#reviewSoon();
  }

  #carrier(request: ServerRequest): Carry {
    const scope = this.#innermost;
    return (next) =>
      (...args) => {
        this.#steps++;
        this.#hasGivenUp = false;
        const own = scope === this.#innermost ? request : this.#innermost.request;
        return own.nearest().run(() => next(...args));
      };
  }

  /** Only a native promise is watched, since `then` may start a lazy one's work a second time. */
  #holdFor(result: unknown, onSettled?: () => void): void {
    if (!types.isPromise(result)) return;
    const release = this.hold();
    const settle = (): void => (onSettled?.(), release());
    result.then(settle, settle);
  }

  #changeHolds(change: number): () => void {
    const apply = (by: number): void => {
      this.#holds += by;
      this.#reviewSoon();
    };
    let isUndone = false;
    apply(change);
    return () => {
      if (!isUndone) apply(-change);
      isUndone = true;
    };
  }

  /** Not at once: the app's own listeners, and the framework's next hook, come first. */
  #reviewSoon(): void {
    if (this.#state === 'ended' || !this.isLingering) return;
    // When a client leaves, the request's `close` comes some ticks after the response's.
    if (this.exchange?.request.aborted) setImmediate(() => this.#review());
    else process.nextTick(() => this.#review());
  }

  #review(): void {
    if (this.#state === 'lingering' && this.#holds <= 0 && this.#isAnswered) return this.#end();
    if (!this.isBusy) for (const link of this.#links) link.changed();
    if (this.#state !== 'lingering') return;

    this.#cancelLimits ??= this.#setLimits();
    clearTimeout(this.#patience);
    this.#patience = undefined;
    if (this.#holds > 0) return;
    if (this.#hasGivenUp) this.#disposeSoFar();
    else this.#bePatient();
  }

  /** Whatever the app does, the visit ends with the process, or after `LIMIT_MS`. */
  #setLimits(): () => void {
    const timer = setTimeout(() => this.#reachLimit(), LIMIT_MS).unref();
    const forget = beforeExit(() => this.#end());
    return () => (clearTimeout(timer), forget());
  }

  #bePatient(): void {
    if (this.#state === 'lingering' && this.#holds <= 0)
      this.#patience ??= setTimeout(() => this.#disposeSoFar(), PATIENCE_MS).unref();
  }

  #disposeSoFar(): void {
    this.#patience = undefined;
    this.#hasGivenUp = false;
    for (const scope of this.#scopes.toReversed()) scope.disposeSoFar(() => this.#bePatient());
  }

  #reachLimit(): void {
    if (this.#holds > 0) {
      this.#innermost.warn(
        `A handler had not finished ${LIMIT_MS / 60_000} minutes after its response was over, so its request's ` +
          'objects were disposed of. Give work that takes longer a request of its own, with injector.runInRequest().',
      );
    }
    this.#end();
  }

  #end(): void {
    this.#state = 'ended';
    clearTimeout(this.#patience);
    this.#cancelLimits?.();
    const closings = this.#scopes.toReversed().map((scope) => scope.close());
    void Promise.all(closings).finally(() => this.#links.forEach((link) => link.ended()));
  }
}
