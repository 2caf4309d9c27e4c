// The objects of HTTP servers and clients hold credentials in many forms, and lead to sockets that hold other
// people's. So a few facts are picked from them, and the rest is never looked at. They are known by their members,
// since none of their libraries is imported. Nothing here reads a body.
import { isObject } from '../../../common/dist/index.js';

type Members = Readonly<Record<string, unknown>>;
type Summarize = (value: Members) => Members;

function membersOf(value: unknown): Members {
  return isObject(value) ? (value as Members) : {};
}

/** Express and Fastify keep the URL as it came in `originalUrl`, and their routers rewrite `url`. */
const request: Summarize = ({ method, originalUrl, url }) => ({ method, url: originalUrl ?? url });

const clientRequest: Summarize = ({ method, protocol, host, path }) => ({
  method,
  url: [protocol, '//', host, path].join(''),
});

/** Any Node stream, which most requests and responses are. */
const stream: Summarize = (value) => {
  const { statusCode: status, method, url, path } = value;
  if (typeof status === 'number') return { status, url };
  if (typeof method !== 'string') return { path };
  return url === undefined && 'protocol' in value ? clientRequest(value) : request(value);
};

const fetchResponse: Summarize = (value) => {
  // Hono's stand-in builds the real Response when it is asked for a URL, and is then sent another way.
  const isStandIn = Object.getOwnPropertySymbols(value).some(({ description }) => description === 'cache');
  return { status: value['status'], url: isStandIn ? undefined : value['url'] };
};

const axiosConfig: Summarize = ({ method, baseURL, url = '' }) => {
  const isRelative = typeof baseURL === 'string' && typeof url === 'string' && !/^([a-z]+:)?\/\//i.test(url);
  return {
    method: typeof method === 'string' ? method.toUpperCase() : method,
    url: isRelative ? [baseURL.replace(/\/$/, ''), url.replace(/^\//, '')].filter(Boolean).join('/') : url,
  };
};

const nothing: Summarize = () => ({});

/** Each row has the members that an instance inherits. The first row that fits is used. */
const BY_PROTOTYPE: readonly (readonly [members: readonly string[], Summarize])[] = [
  // Node: sockets, streams, HTTP/2 sessions, servers and agents
  [['pipe', 'remoteAddress'], ({ remoteAddress, remotePort }) => ({ remoteAddress, remotePort })],
  [['pipe', 'on'], stream],
  [['goaway', 'ping'], nothing],
  [['listen', 'getConnections'], nothing],
  [['addRequest', 'createSocket'], nothing],
  // fetch, and undici's dispatchers
  [['arrayBuffer', 'clone', 'method'], ({ method, url }) => ({ method, url })],
  [['arrayBuffer', 'clone', 'status'], fetchResponse],
  [['dispatch', 'pipeline', 'upgrade'], nothing],
  // Fastify's request and reply
  [['routeOptions', 'originalUrl'], request],
  [['hijack', 'statusCode'], ({ statusCode }) => ({ status: statusCode })],
  // Hono's context and request
  [['executionCtx', 'req'], ({ req }) => request(membersOf(req))],
  [['parseBody', 'routePath'], request],
  // Koa's app, its context and request, and its response
  [['listen', 'createContext'], nothing],
  [['querystring', 'idempotent'], request],
  [['headerSent', 'attachment'], ({ status }) => ({ status })],
  // hapi's request
  [['generateResponse', 'setUrl'], ({ method, url }) => ({ method, url })],
  // got's options
  [['createNativeRequestOptions'], request],
];

const byPrototype = new WeakMap<object, Summarize | undefined>();

function isAxiosConfig(value: unknown): boolean {
  return isObject(value) && Object.hasOwn(value, 'transformRequest') && Object.hasOwn(value, 'headers');
}

/** axios makes plain objects. */
function byFields(value: object): Summarize | undefined {
  if (isAxiosConfig(value)) return axiosConfig;
  if (!Object.hasOwn(value, 'statusText')) return undefined;
  if (!isAxiosConfig(Object.getOwnPropertyDescriptor(value, 'config')?.value)) return undefined;
  return ({ status, config }) => ({ status, ...axiosConfig(membersOf(config)) });
}

/** The names and values to show in place of all the fields, or nothing for an ordinary object. */
export function summaryOf(value: object): [string, unknown][] | undefined {
  const prototype = Reflect.getPrototypeOf(value) ?? Object.prototype;
  if (!byPrototype.has(prototype)) {
    const row = BY_PROTOTYPE.find(([members]) => members.every((member) => member in prototype));
    byPrototype.set(prototype, row?.[1]);
  }
  const summary = (byPrototype.get(prototype) ?? byFields(value))?.(value as Members);
  return summary && Object.entries(summary).filter(([, fact]) => fact);
}
