export { fastifyRequestScope, honoRequestScope, requestScope } from './adapters.js';
export { HttpRequest, HttpResponse } from './keys.js';

export type { RequestScopeOptions, SessionControl } from './scoper.js';
export type { SessionOptions } from './sessions.js';
