import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RequestContext } from 'chili-di/inject';

/** Node's side of one request. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** For each socket, the pipelined responses that wait their turn on it. Those get no `close` if it breaks. */
const queued = new WeakMap<object, Set<() => void>>();

/** The socket emits a request's events outside its context, so a body parser's callback would run with no scope. */
function emitInside(emitter: EventEmitter, context: RequestContext): void {
  const emit = emitter.emit.bind(emitter);
  emitter.emit = (...args) => context.run(() => emit(...args));
}

export function hasEnded({ request, response }: Exchange): boolean {
  return response.destroyed || !!request.socket?.destroyed;
}

/** Keeps the exchange's events inside the request, and calls `end` when the response is over, however that comes. */
export function follow(exchange: Exchange, context: RequestContext, end: () => void): void {
  const { request, response } = exchange;
  emitInside(request, context);
  emitInside(response, context);
  // After the app's own listeners, which may still use the request's objects.
  response.once('close', () => process.nextTick(end));
  if (hasEnded(exchange)) setImmediate(end);

  const { socket } = request;
  if (response.socket || !socket) return;
  const waiting = queued.get(socket) ?? new Set();
  if (!queued.has(socket)) socket.once('close', () => waiting.forEach((stop) => stop()));
  queued.set(socket, waiting.add(end));
  response.once('close', () => waiting.delete(end));
}
