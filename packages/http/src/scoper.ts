import { checkOptions, Injector, Warnings, type Seeds } from 'chili-di/inject';
import { callback } from '../../common/dist/index.js';
import type { Exchange } from './exchange.js';
import { HttpRequest, HttpResponse } from './keys.js';
import { Scope, type ServerRequest } from './scope.js';
import { SESSION_CHECKS, Sessions, type SessionOptions } from './sessions.js';
import { Visit } from './visit.js';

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

/** Opens requests for an adapter. */
export class Scoper<Args extends unknown[]> {
  readonly #sessions: Sessions | undefined;
  readonly #warn: (message: string) => void;
  #hasWarnedOfRemaking = false;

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
    this.#warn = (message) => warnings.warn(message);
    this.#sessions =
      options.session &&
      new Sessions(injector, checkOptions(options.session, SESSION_CHECKS, caller), (error) =>
        this.#warn((error as Error).message),
      );
  }

  /** Adds a scope to the visit that `key` stands for, which starts here unless an earlier middleware has begun it. */
  open(key: object, args: Args, exchange: Exchange | undefined): Visit {
    const { injector, options } = this;
    const own: Seeds = exchange
      ? [
          [HttpRequest, exchange.request],
          [HttpResponse, exchange.response],
        ]
      : [];
    const seeds = [...(options.seeds?.(...args) ?? []), ...own];
    const lease = this.#sessions?.acquire(options.session?.id(...args));
    let request: ServerRequest;
    try {
      request = injector.openRequest({ seeds, session: lease?.session }) as ServerRequest;
    } catch (error) {
      lease?.release();
      throw error;
    }

    const scope = new Scope(request, lease?.release, this.#warn, this.#warnOfRemaking);
    return Visit.of(key)?.add(scope) ?? new Visit(key, scope, exchange);
  }

  readonly #warnOfRemaking = (key: string): void => {
    if (this.#hasWarnedOfRemaking) return;
    this.#hasWarnedOfRemaking = true;
    this.#warn(
      `${key} was made a second time in one request. The client had left, and the handler seemed to be done, so ` +
        'the first had been disposed of. Make the handler an async function that awaits all of its work, and under ' +
        'plain Node return its promise to the scope.',
    );
  };

  withControl<Middleware extends object>(middleware: Middleware): Middleware & SessionControl {
    return Object.assign(middleware, { endSession: (id: string) => this.#sessions?.end(id) });
  }
}
