// Hono's `next()` tells when the later handlers have finished, but one of them may call its own `next` from another
// request's context. So we put stand-ins in the router's match. Requests that have no scope pass through untouched.
import { standIn, type Handler } from './stand-in.js';
import { Visit } from './visit.js';

type Match = readonly [readonly (readonly [[handler: Handler, route: unknown], params: unknown])[]];

/** Hono's request has one getter under a symbol, which gives the handlers that matched. */
function matchOf(request: object): Match[0] {
  for (const symbol of Object.getOwnPropertySymbols(Object.getPrototypeOf(request))) {
    const match: unknown = Reflect.get(request, symbol);
    if (Array.isArray(match) && Array.isArray(match[0])) return (match as unknown as Match)[0];
  }
  return [];
}

function follow(handler: Handler): Handler {
  return standIn(handler, (args, call) => {
    const [context, next] = args as [object, Handler];
    const visit = Visit.of(context);
    return visit ? visit.step((carry) => call([context, carry(next)])) : call(args);
  });
}

/** Has the request's later handlers run as steps of its visit. */
export function followHono(request: object): void {
  for (const [entry] of matchOf(request)) entry[0] = follow(entry[0]);
}
