import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { OutOfScopeException } from 'chili-di/inject';

/** Node's side of one request. */
export interface Exchange {
  readonly request: IncomingMessage | Http2ServerRequest;
  readonly response: ServerResponse | Http2ServerResponse;
}

/** For each socket, the pipelined responses that wait their turn on it. Those get no `close` if it breaks. */
const queued = new WeakMap<object, Set<() => void>>();

/** The codes with which Node fails a read or a write whose other end has gone. */
const BROKEN_OFF: ReadonlySet<unknown> = new Set([
  'ABORT_ERR',
  'ECONNRESET',
  'EPIPE',
  'ERR_HTTP2_INVALID_STREAM',
  'ERR_HTTP2_SESSION_ERROR',
  'ERR_HTTP2_STREAM_ERROR',
  'ERR_STREAM_DESTROYED',
  'ERR_STREAM_PREMATURE_CLOSE',
  'ERR_STREAM_UNABLE_TO_PIPE',
]);

/** Whether nothing more can reach the client. */
export function isClosed({ request, response }: Exchange): boolean {
  if (request.httpVersionMajor === 2 && 'stream' in response)
    return response.stream.destroyed || response.stream.closed;
  return response.destroyed || !!request.socket?.destroyed;
}

/** Whether the response is over, or is about to be. A server may report that it has closed before its responses do. */
export function isOver(exchange: Exchange): boolean {
  return exchange.response.writableEnded || isClosed(exchange);
}

/** The method and the path, for a message. The query is left out, as it may hold secrets. */
export function labelOf({ request }: Exchange): string {
  // Express shortens `url` inside a router.
  const url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? '';
  return `${request.method} ${/^[!-"$->@-~]{0,100}/.exec(url)?.[0]}`;
}

/** Whether an error is one that a handler gets when its client has gone. */
export function isBrokenOff(error: unknown): boolean {
  const { code, name } = Object(error) as { code?: unknown; name?: unknown };
  return error instanceof OutOfScopeException || name === 'AbortError' || BROKEN_OFF.has(code);
}

/** The socket emits a request's events outside its context, so a body parser's callback would run with no scope. */
export function emitThrough({ request, response }: Exchange, run: (emit: () => boolean) => boolean): void {
  for (const emitter of [request, response] as EventEmitter[]) {
    const emit = emitter.emit.bind(emitter);
    emitter.emit = (...args) => run(() => emit(...args));
  }
}

/** Calls `listener`, perhaps twice, when the response is over, however that comes. */
export function onClosed(exchange: Exchange, listener: () => void): void {
  const { request, response } = exchange;
  response.once('close', listener);
  if (isClosed(exchange)) return listener();

  const { socket } = request;
  if (response.socket || !socket) return;
  const waiting = queued.get(socket) ?? new Set();
  if (!queued.has(socket)) socket.once('close', () => waiting.forEach((each) => each()));
  queued.set(socket, waiting.add(listener));
  response.once('close', () => waiting.delete(listener));
}

/** Calls `listener` when the app ends a response that has closed, which no event tells of. */
export function onLateEnd({ response }: Exchange, listener: () => void): void {
  const target = response as { end(...args: unknown[]): unknown };
  const end = target.end.bind(response);
  target.end = (...args) => {
    listener();
    return end(...args);
  };
}
