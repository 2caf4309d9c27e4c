import type { IncomingMessage, ServerResponse } from 'node:http';
import { annotate, ProvisionException, RequestScoped } from 'chili-di/inject';

function notSeeded(key: string): ProvisionException {
  return new ProvisionException(
    `Cannot supply ${key}: this request did not come through a Node server's requestScope().`,
  );
}

// Classes rather than tokens, so that they need no module and work with emitted parameter types.
/* oxlint-disable typescript/no-unsafe-declaration-merging */

export interface HttpRequest extends IncomingMessage {}
/** The key of Node's request object. Under Express that is `req`, and under Fastify `request.raw`. */
export abstract class HttpRequest {
  constructor() {
    throw notSeeded('HttpRequest');
  }
}
annotate(HttpRequest, RequestScoped);

export interface HttpResponse extends ServerResponse {}
/** The key of Node's response object. Under Express that is `res`, and under Fastify `reply.raw`. */
export abstract class HttpResponse {
  constructor() {
    throw notSeeded('HttpResponse');
  }
}
annotate(HttpResponse, RequestScoped);
