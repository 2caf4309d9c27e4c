// A Fastify hook is shown nothing of the hooks and the handler after it. They are in the route's context, which a
// request holds under a symbol, so we put stand-ins there. Requests that have no scope pass through untouched.
import { types } from 'node:util';
import { standIn, type Handler } from './stand-in.js';
import { Visit } from './visit.js';

interface ErrorHandler {
  func?: Handler | undefined;
}

type RouteContext = { handler: Handler; errorHandler?: ErrorHandler } & Record<string, unknown>;

/** The hooks on the way to an answer. One may answer in place of calling `done`. */
const STEPS = [
  'onRequest',
  'preParsing',
  'preValidation',
  'preHandler',
  'preSerialization',
  'onSend',
  'onError',
];
/** The hooks that only hear of what has happened. */
const ASIDES = ['onResponse', 'onRequestAbort', 'onTimeout'];

const followed = new WeakSet<object>();

function underSymbol(holder: object, description: string): RouteContext | undefined {
  const symbol = Object.getOwnPropertySymbols(holder).find((each) => each.description === description);
  return symbol && (Reflect.get(holder, symbol) as RouteContext | undefined);
}

function visitOf(request: unknown): Visit | undefined {
  return Visit.of((request as { raw: object }).raw);
}

function followHandler(handler: Handler, requestAt: number): Handler {
  return standIn(handler, (args, call) => {
    const visit = visitOf(args[requestAt]);
    return visit ? visit.step(() => call(args)) : call(args);
  });
}

function followStep(hook: Handler): Handler {
  return standIn(hook, (args, call) => {
    const visit = visitOf(args[0]);
    return visit ? visit.step((carry) => call(args.with(-1, carry(args.at(-1) as Handler)))) : call(args);
  });
}

function followAside(hook: Handler): Handler {
  return standIn(hook, (args, call) => {
    const visit = visitOf(args[0]);
    if (!visit) return call(args);
    const release = visit.hold();
    const done = (...given: unknown[]): unknown => (
      release(),
      visit.run(() => (args.at(-1) as Handler)(...given))
    );
    let awaitsDone = false;
    try {
      const result = visit.aside(() => call(args.with(-1, done)));
      awaitsDone = hook.length >= args.length && !types.isPromise(result);
      return result;
    } finally {
      if (!awaitsDone) release();
    }
  });
}

function followRoute(route: RouteContext | undefined): void {
  if (!route || followed.has(route)) return;
  followed.add(route);
  route.handler = followHandler(route.handler, 0);
  for (const name of [...STEPS, ...ASIDES]) {
    // In place, since Fastify is part of the way through one of these lists.
    const hooks = (route[name] ?? []) as Handler[];
    hooks.forEach((hook, at) => (hooks[at] = STEPS.includes(name) ? followStep(hook) : followAside(hook)));
  }
  // Each error handler inherits from the one that takes over if it fails.
  for (let each = route.errorHandler; each?.func; each = Object.getPrototypeOf(each) as ErrorHandler) {
    if (Object.getPrototypeOf(each) !== Object.prototype) each.func = followHandler(each.func, 1);
  }
  followRoute(underSymbol(route, 'fastify.404ContextKey'));
}

/**
 * A handler that returns or awaits its reply has left the work to a callback. If the client leaves first, Fastify 5
 * never resumes it, and Fastify 4 does so at once and may send an empty answer.
 */
function excuseWaiters(reply: object, visit: Visit): void {
  const { then, raw } = reply as { then?: Handler; raw: { writableEnded: boolean } };
  if (!then) return;
  const value = (...callbacks: (Handler | undefined)[]): unknown => {
    const holdAgain = visit.excuse();
    const resume = (): void => {
      if (!raw.writableEnded) visit.distrustLateEnd();
      holdAgain();
    };
    const resuming = callbacks.map(
      (callback) => callback && ((result: unknown) => (resume(), callback(result))),
    );
    return then.apply(reply, resuming);
  };
  // oxlint-disable-next-line unicorn/no-thenable
  Object.defineProperty(reply, 'then', { value, configurable: true, writable: true });
}

/** Has the request's later hooks, its handler and its error handlers run as parts of its visit. */
export function followFastify(request: object, reply: object, visit: Visit): void {
  followRoute(underSymbol(request, 'fastify.context'));
  if (!Object.hasOwn(reply, 'then')) excuseWaiters(reply, visit);
}
