// One app, written in the manner of each supported server, and a client for it. Child processes load this too.
import { AsyncResource } from 'node:async_hooks';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import hapi from '@hapi/hapi';
import { createAdaptorServer } from '@hono/node-server';
import { fastifyRequestScope, honoRequestScope, requestScope } from 'chili-di/http';
import express5 from 'express';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import { stream } from 'hono/streaming';
import Koa from 'koa';

/*
 * The parts of an app, which get Node's request:
 *   earlier, later (request, next)   callback middleware on either side of the scope's
 *   handle(request, body)            POST /          an async handler, which answers with the JSON of the result
 *   callback(request, answer)        POST /callback  a handler that returns at once
 *   chunks(request)                  POST /stream    an async iterable of the answer's text
 *   afterwards(request)              POST /early     async work that follows the answer
 *   failed(error)                    the error handler, which then answers 500
 */

const readBody = (request) =>
  new Promise((resolve, reject) => {
    let text = '';
    request.on('data', (chunk) => (text += chunk)).on('error', reject);
    request.on('end', () => resolve(text));
  }).then(JSON.parse);

const onNode = (createServer) => (injector, options, app) => {
  const scope = requestScope(injector, options);

  function route(request, response) {
    const answer = (body) => void response.end(JSON.stringify(body));
    const fail = (error) => (app.failed(error), (response.statusCode = 500), answer({}));
    if (request.url === '/callback')
      return void request.resume().on('end', () => app.callback(request, answer));
    if (request.url === '/stream') return pipeline(Readable.from(app.chunks(request)), response);
    if (request.url === '/early') return (answer({}), app.afterwards(request));
    return readBody(request)
      .then((body) => app.handle(request, body))
      .then(answer, fail);
  }
  // There is no chain of middleware here, so the scope goes last, as the manual says.
  return createServer((request, response) =>
    app.earlier(request, () =>
      app.later(request, () => scope(request, response, () => route(request, response))),
    ),
  );
};

const onExpress = (express) => (injector, options, app) => {
  const routes = express
    .Router()
    .post('/', async (request, response) => response.json(await app.handle(request, request.body)))
    .post('/callback', (request, response) => app.callback(request, (body) => response.json(body)))
    .post('/stream', (request, response) => pipeline(Readable.from(app.chunks(request)), response))
    .post('/early', async (request, response) => (response.json({}), app.afterwards(request)));
  return http.createServer(
    express()
      .use((request, _response, next) => app.earlier(request, next))
      .use(requestScope(injector, options))
      .use((request, _response, next) => app.later(request, next))
      .use(express.json(), routes)
      .use((error, _request, response, _next) => {
        app.failed(error);
        if (response.headersSent) response.end();
        else response.status(500).json({});
      }),
  );
};

const onFastify = (fastify) => async (injector, options, app) => {
  const server = fastify()
    .addHook('onRequest', ({ raw }, _reply, done) => app.earlier(raw, done))
    .addHook('onRequest', fastifyRequestScope(injector, options))
    .addHook('onRequest', ({ raw }, _reply, done) => app.later(raw, done))
    .setErrorHandler(async (error, _request, reply) => (app.failed(error), reply.code(500), {}))
    .post('/', ({ raw, body }) => app.handle(raw, body))
    .post('/callback', async ({ raw }, reply) => (app.callback(raw, (body) => reply.send(body)), reply))
    .post('/stream', async ({ raw }, reply) => reply.send(Readable.from(app.chunks(raw))))
    .post('/early', async ({ raw }, reply) => (reply.send({}), app.afterwards(raw)));
  await server.ready();
  return server.server;
};

function onHono(injector, options, app) {
  const adapt = (middleware) => (context, next) =>
    new Promise((resolve) => middleware(context.env.incoming, () => resolve(next())));
  const hono = new Hono()
    .use(adapt(app.earlier), honoRequestScope(injector, options), adapt(app.later))
    .post('/', async (c) => c.json(await app.handle(c.env.incoming, await c.req.json())))
    .post(
      '/callback',
      (c) => new Promise((resolve) => app.callback(c.env.incoming, (body) => resolve(c.json(body)))),
    )
    .post('/stream', (c) =>
      stream(c, async (output) => {
        for await (const chunk of app.chunks(c.env.incoming)) await output.write(chunk);
      }),
    )
    .post('/early', async (c) => {
      c.env.outgoing.end('{}');
      await app.afterwards(c.env.incoming);
      return new Response(null, { headers: { 'x-hono-already-sent': 'true' } });
    })
    .onError((error, c) => (app.failed(error), c.json({}, 500)));
  return createAdaptorServer({ fetch: hono.fetch, overrideGlobalObjects: false });
}

/** Koa and hapi read a stream outside the scope, so it is bound as the manual says. */
function boundStream(chunks) {
  const body = Readable.from(chunks, { objectMode: false });
  body.read = AsyncResource.bind(body.read);
  return body;
}

function onKoa(injector, options, app) {
  const scope = requestScope(injector, options);
  const adapt = (middleware) => (context, next) =>
    new Promise((resolve) => middleware(context.req, () => resolve(next())));
  const routes = {
    '/': async ({ req }) => app.handle(req, await readBody(req)),
    '/callback': ({ req }) => new Promise((resolve) => app.callback(req, resolve)),
    '/stream': ({ req }) => boundStream(app.chunks(req)),
    '/early': (context) => (
      (context.respond = false),
      context.res.writeHead(200).end('{}'),
      app.afterwards(context.req)
    ),
  };
  const koa = new Koa()
    .use(adapt(app.earlier))
    .use(adapt(app.later))
    .use((context, next) => scope(context.req, context.res, next))
    .use(async (context) => {
      try {
        context.body = await routes[context.path](context);
      } catch (error) {
        app.failed(error);
        Object.assign(context, { status: 500, body: {} });
      }
    });
  koa.silent = true;
  return http.createServer(koa.callback());
}

function onHapi(injector, options, app) {
  const scope = requestScope(injector, options);
  const server = hapi.server({ debug: false, compression: false });
  for (const middleware of [app.earlier, app.later])
    server.ext(
      'onRequest',
      ({ raw }, h) => new Promise((resolve) => middleware(raw.req, () => resolve(h.continue))),
    );
  const routes = {
    '/': ({ raw, payload }) => app.handle(raw.req, payload),
    '/callback': ({ raw }) => new Promise((resolve) => app.callback(raw.req, resolve)),
    '/stream': ({ raw }) => boundStream(app.chunks(raw.req)),
    '/early': async ({ raw }, h) => (raw.res.end('{}'), await app.afterwards(raw.req), h.abandon),
  };
  for (const [path, route] of Object.entries(routes)) {
    const handler = (request, h) =>
      scope(request.raw.req, request.raw.res, async () => {
        try {
          return await route(request, h);
        } catch (error) {
          return (app.failed(error), h.response({}).code(500));
        }
      });
    server.route({ method: 'POST', path, handler });
  }
  return server.listener;
}

export const SERVERS = {
  'node:http': onNode(http.createServer),
  'node:http2': onNode(http2.createServer),
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Fastify 4': onFastify(fastify4),
  'Fastify 5': onFastify(fastify5),
  Hono: onHono,
  Koa: onKoa,
  hapi: onHapi,
};

/** The headers, from whatever a server gives `seeds` and `session.id`. */
export const headersOf = (from) => from.headers ?? from.req.header();

/** Starts a server on loopback, and gives a client of it. */
export async function listen(server, isHttp2 = false) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const agent = new http.Agent({ keepAlive: true });
  const sockets = new Set();
  const seen = { closes: 0 };
  server.on('connection', (socket) => sockets.add(socket));
  const sessions = new Set();
  server.on('session', (each) => sessions.add(each));
  server.prependListener('request', (_request, response) => response.once('close', () => seen.closes++));
  let session;

  function open(path, headers) {
    if (!isHttp2) return http.request({ host: '127.0.0.1', port, agent, method: 'POST', path, headers });
    if (!session || session.destroyed)
      session = http2.connect(`http://127.0.0.1:${port}`).on('error', () => {});
    return session.request({ ':method': 'POST', ':path': path, ...headers });
  }

  /** Sends the head and the start of a body, so that its end is emitted by the socket and not by the scope's opener. */
  function begin(path, headers = {}) {
    const request = open(path, { 'content-type': 'application/json', ...headers });
    const call = {
      text: '',
      finish: (body = {}) => (request.end(JSON.stringify(body)), call),
      /** Under http2 this resets one stream, and `hangUp` ends the connection. */
      leave: () => (isHttp2 ? request.destroy(new Error('left')) : request.destroy()),
      hangUp: () => (isHttp2 ? session.destroy() : request.destroy()),
    };
    call.answer = new Promise((resolve) => {
      const left = () => resolve({ status: 'left' });
      request.on('error', left).on('response', (response) => {
        const status = isHttp2 ? response[':status'] : response.statusCode;
        (isHttp2 ? request : response)
          .on('data', (chunk) => (call.text += chunk))
          .on('end', () => resolve({ status, ...(call.text.startsWith('{') && JSON.parse(call.text)) }))
          .on('error', left);
      });
    });
    request.write(' ');
    return call;
  }

  function close() {
    agent.destroy();
    session?.destroy();
    server.close();
    for (const socket of sockets) socket.destroy();
  }
  /** Drops the connections from the server's side. The responses hear of it only later. */
  const cutOff = () => (isHttp2 ? sessions : sockets).forEach((each) => each.destroy());
  const post = (path, body, headers) => begin(path, headers).finish(body);
  return { port, seen, begin, post, cutOff, close };
}

export async function serve(kind, injector, parts, options = {}) {
  const pass = (_request, next) => next();
  const app = { earlier: pass, later: pass, failed() {}, ...parts };
  return listen(await SERVERS[kind](injector, options, app), kind === 'node:http2');
}
