import type { IncomingMessage, ServerResponse } from 'node:http';
import { OutOfScopeException, type Injector } from 'chili-di/inject';
import { hasEnded, type Exchange } from './exchange.js';
import { Scoper, type RequestScopeOptions, type SessionControl } from './scoper.js';

/**
 * Middleware for `node:http` and Express that runs each request in a request scope of its own.
 * @example createServer((req, res) => scope(req, res, () => handle(req, res)));
 */
export function requestScope<
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  injector: Injector,
  options: RequestScopeOptions<[request: Request, response: Response]> = {},
): ((request: Request, response: Response, next: () => unknown) => void) & SessionControl {
  const scoper = new Scoper('requestScope()', injector, options);
  return scoper.withControl((request: Request, response: Response, next: () => unknown): unknown => {
    const exchange = { request, response };
    const result = scoper.open([request, response], exchange).context.run(next);
    if (!(result instanceof Promise)) return result;
    // A handler whose client has gone finds its scope ended. Nobody is left to tell, and it must not end the process.
    return result.catch((error: unknown) => {
      if (!(error instanceof OutOfScopeException && hasEnded(exchange) && !response.writableFinished))
        throw error;
    });
  });
}

/**
 * The same for Fastify, as an `onRequest` hook.
 * @example app.addHook('onRequest', fastifyRequestScope(injector));
 */
export function fastifyRequestScope<
  Request extends { readonly raw: IncomingMessage } = {
    readonly raw: IncomingMessage;
    readonly headers: IncomingMessage['headers'];
  },
  Reply extends { readonly raw: ServerResponse } = { readonly raw: ServerResponse },
>(
  injector: Injector,
  options: RequestScopeOptions<[request: Request, reply: Reply]> = {},
): ((request: Request, reply: Reply, done: () => void) => void) & SessionControl {
  const scoper = new Scoper('fastifyRequestScope()', injector, options);
  return scoper.withControl((request: Request, reply: Reply, done: () => void): void => {
    scoper.open([request, reply], { request: request.raw, response: reply.raw }).context.run(done);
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
    const { context, end } = scoper.open([hono], exchange);
    if (exchange) return context.run(next);

    const { signal } = hono.req.raw;
    signal.addEventListener('abort', end);
    try {
      await context.run(next);
    } finally {
      signal.removeEventListener('abort', end);
      end();
    }
  });
}
