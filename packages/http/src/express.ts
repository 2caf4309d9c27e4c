// Express shows a middleware nothing of those after it. Every one is called by a method of its router's `Layer` class,
// so that is where we see them start and finish. Requests that have no scope pass through untouched.
import type { ServerResponse } from 'node:http';
import { types } from 'node:util';
import { standIn, type Handler } from './stand-in.js';
import { Visit } from './visit.js';

interface Layer {
  readonly handle: Handler;
}

/** The methods of a layer that call its handler, in Express 4 and in 5. Their last arguments are `req, res, next`. */
const CALLERS = [
  { name: 'handle_request', catchesRejections: false },
  { name: 'handle_error', catchesRejections: false },
  { name: 'handleRequest', catchesRejections: true },
  { name: 'handleError', catchesRejections: true },
];

const followed = new WeakSet<object>();
/** For each layer, one that differs only in its handler. The app's own layers stay as they are, for tools that list them. */
const doubles = new WeakMap<Layer, { readonly handle: Handler; readonly double: Layer }>();

/** Express 4 leaves a rejection unhandled, which ends the process. This treats it as Express 5 does. */
function forwardRejection(visit: Visit, response: ServerResponse, error: unknown, next: Handler): void {
  if (response.writableEnded) visit.warnOfFailure(error);
  else next(error || new Error('A handler was rejected with no reason.'));
}

function follow(handle: Handler, catchesRejections: boolean): Handler {
  // A router may come from another copy of Express.
  followRouter(handle);
  return standIn(handle, (args, call) => {
    const [request, response, next] = args.slice(-3) as [object, ServerResponse, Handler];
    const visit = Visit.of(request) as Visit;
    return visit.step((carry) => {
      let hasPassedError = false;
      const onward = carry((...given: unknown[]) => {
        hasPassedError ||= !!given[0] && given[0] !== 'route' && given[0] !== 'router';
        return next(...given);
      });
      const result = call(args.with(-1, onward));
      if (!catchesRejections && types.isPromise(result)) {
        // A wrapper such as express-async-errors may have passed it on already.
        result.catch((error: unknown) => hasPassedError || forwardRejection(visit, response, error, onward));
      }
      return result;
    });
  });
}

function doubleOf(layer: Layer, catchesRejections: boolean): Layer {
  const { handle } = layer;
  const known = doubles.get(layer);
  if (known?.handle === handle) return known.double;
  const double = Object.create(layer, { handle: { value: follow(handle, catchesRejections) } }) as Layer;
  doubles.set(layer, { handle, double });
  return double;
}

function followRouter(router: unknown): void {
  const layer: unknown = (router as { stack?: unknown[] } | undefined)?.stack?.[0];
  if (typeof (layer as Layer | undefined)?.handle !== 'function') return;
  const prototype = Object.getPrototypeOf(layer) as Record<string, Handler | undefined>;
  if (followed.has(prototype)) return;
  followed.add(prototype);

  for (const { name, catchesRejections } of CALLERS) {
    const original = prototype[name];
    if (!original) continue;
    prototype[name] = function (this: unknown, ...args: unknown[]): unknown {
      const visit = Visit.of(args.at(-3) as object);
      if (!visit) return original.apply(this, args);
      return visit.run(() => original.apply(doubleOf(this as Layer, catchesRejections), args));
    };
  }
}

/** If the request came through Express, has its later handlers run as steps of its visit. */
export function followExpress(request: object): void {
  const { app } = request as { app?: unknown };
  // In Express 4, reading `router` throws.
  if (typeof app === 'function') followRouter(Reflect.get(app, '_router') ?? Reflect.get(app, 'router'));
}
