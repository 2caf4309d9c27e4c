import { checkOptions, Injector, Warnings, type RequestContext, type Seeds } from 'chili-di/inject';
import { callback } from '../../common/dist/index.js';
import { follow, type Exchange } from './exchange.js';
import { HttpRequest, HttpResponse } from './keys.js';
import { SESSION_CHECKS, Sessions, type SessionOptions } from './sessions.js';

/** Options of `requestScope` and its kin. `Args` is what the framework gives a handler. */
export interface RequestScopeOptions<Args extends unknown[]> {
  /** Values for request-scoped keys of your own, such as the user or the framework's request object. */
  seeds?(...args: Args): Seeds;
  /** Turns the session scope on. */
  readonly session?: SessionOptions<Args>;
}

/** What the middleware offers beside being called. */
export interface SessionControl {
  /** Ends a session, as at logout. Its objects are disposed of once its running requests are over. */
  endSession(id: string): void;
}

interface Scoped {
  readonly context: RequestContext;
  /** Ends the request. Only the first call counts. */
  end(): void;
}

/** Opens and ends requests for an adapter. */
export class Scoper<Args extends unknown[]> {
  readonly #sessions: Sessions | undefined;
  readonly #warn: (error: unknown) => void;

  constructor(
    caller: string,
    private readonly injector: Injector,
    private readonly options: RequestScopeOptions<Args>,
  ) {
    if (!(injector instanceof Injector))
      throw new TypeError(`${caller} takes an injector, and returns the middleware.`);
    const session = { expected: 'an object with id()', accepts: (value: unknown) => 'id' in Object(value) };
    checkOptions(options, { seeds: callback, session }, caller);
    const warnings = injector.getInstance(Warnings);
    this.#warn = (error) => warnings.warn((error as Error).message);
    this.#sessions =
      options.session &&
      new Sessions(injector, checkOptions(options.session, SESSION_CHECKS, caller), this.#warn);
  }

  /** With an exchange, the request ends by itself. */
  open(args: Args, exchange: Exchange | undefined): Scoped {
    const { injector, options } = this;
    const own: Seeds = exchange
      ? [
          [HttpRequest, exchange.request],
          [HttpResponse, exchange.response],
        ]
      : [];
    const seeds = [...(options.seeds?.(...args) ?? []), ...own];
    const lease = this.#sessions?.acquire(options.session?.id(...args));
    let context: RequestContext;
    try {
      context = injector.openRequest({ seeds, session: lease?.session });
    } catch (error) {
      lease?.release();
      throw error;
    }

    let hasEnded = false;
    const end = (): void => {
      if (!hasEnded) void context.close().catch(this.#warn).finally(lease?.release);
      hasEnded = true;
    };
    if (exchange) follow(exchange, context, end);
    return { context, end };
  }

  withControl<Middleware extends object>(middleware: Middleware): Middleware & SessionControl {
    return Object.assign(middleware, { endSession: (id: string) => this.#sessions?.end(id) });
  }
}
