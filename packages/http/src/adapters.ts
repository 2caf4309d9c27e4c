import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { types } from 'node:util';
import type { Injector } from 'chili-di/inject';
import type { Exchange } from './exchange.js';
import { followExpress } from './express.js';
import { followFastify } from './fastify.js';
import { followHono } from './hono.js';
import { Scoper, type RequestScopeOptions, type SessionControl } from './scoper.js';

/**
 * Middleware for `node:http`, `node:http2` and Express that runs each request in a request scope of its own.
 * @example createServer((req, res) => scope(req, res, () => handle(req, res)));
 */
export function requestScope<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse = ServerResponse,
>(
  injector: Injector,
  options: RequestScopeOptions<[request: Request, response: Response]> = {},
): ((request: Request, response: Response, next: () => unknown) => void) & SessionControl {
  const scoper = new Scoper('requestScope()', injector, options);
  return scoper.withControl((request: Request, response: Response, next: () => unknown): unknown => {
    const exchange = { request, response };
    const visit = scoper.open(request, [request, response], exchange);
    followExpress(request);
    const result = visit.step(() => next());
    // Here `next` may have been the whole app.
    followExpress(request);
    if (!types.isPromise(result)) return result;
    const outcome = result.catch((error: unknown) => {
      // Whoever awaits the handler, as Koa does, still hears of it. If nobody does, it must not end the process.
      if (visit.excusesFailure(error)) outcome.catch(() => {});
      throw error;
    });
    return outcome;
  });
}

/**
 * The same for Fastify, as an `onRequest` hook.
 * @example app.addHook('onRequest', fastifyRequestScope(injector));
 */
export function fastifyRequestScope<
  Request extends { readonly raw: IncomingMessage | Http2ServerRequest } = {
    readonly raw: IncomingMessage;
    readonly headers: IncomingMessage['headers'];
  },
  Reply extends { readonly raw: ServerResponse | Http2ServerResponse } = { readonly raw: ServerResponse },
>(
  injector: Injector,
  options: RequestScopeOptions<[request: Request, reply: Reply]> = {},
): ((request: Request, reply: Reply, done: () => void) => void) & SessionControl {
  const scoper = new Scoper('fastifyRequestScope()', injector, options);
  return scoper.withControl((request: Request, reply: Reply, done: () => void): void => {
    const visit = scoper.open(request.raw, [request, reply], { request: request.raw, response: reply.raw });
    followFastify(request, reply, visit);
    visit.step(() => done());
  });
}

// An alias, since a user's declaration files can spell one out, and could not name an unexported interface.
/** The part of Hono's context that is used. */
type HonoContext = {
  readonly env: unknown;
  readonly req: { readonly raw: { readonly signal: AbortSignal }; header(name: string): string | undefined };
};

function exchangeOf({ env }: HonoContext): Exchange | undefined {
  const { incoming, outgoing } = Object(env) as { incoming?: IncomingMessage; outgoing?: ServerResponse };
  return incoming && outgoing && { request: incoming, response: outgoing };
}

/**
 * The same for Hono. Without its Node server, as under `app.request()`, the scope ends when the handler returns.
 * @example app.use(honoRequestScope(injector));
 */
export function honoRequestScope<Context extends HonoContext = HonoContext>(
  injector: Injector,
  options: RequestScopeOptions<[context: Context]> = {},
): ((context: Context, next: () => Promise<void>) => Promise<void>) & SessionControl {
  const scoper = new Scoper('honoRequestScope()', injector, options);
  return scoper.withControl(async (hono: Context, next: () => Promise<void>): Promise<void> => {
    const exchange = exchangeOf(hono);
    const visit = scoper.open(hono, [hono], exchange);
    followHono(hono.req);
    const signal = exchange ? undefined : hono.req.raw.signal;
    const finish = (): void => visit.responseIsOver();
    signal?.addEventListener('abort', finish);
    try {
      await visit.step(() => next());
    } finally {
      signal?.removeEventListener('abort', finish);
      if (!exchange) finish();
      // Hono's server ends a streamed response as soon as its client leaves, while the app may still be writing.
      else if (visit.isResponding) visit.distrustLateEnd();
    }
  });
}
