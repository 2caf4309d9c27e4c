import { AsyncResource } from 'node:async_hooks';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, expect, jest, test } from '@jest/globals';
import { Inject, RequestScoped } from 'chili-di';
import { fastifyRequestScope, honoRequestScope, HttpRequest, requestScope } from 'chili-di/http';
import express5 from 'express';
import session from 'express-session';
import express4 from 'express4';
import fastify5 from 'fastify';
import fastify4 from 'fastify4';
import { Hono } from 'hono';
import { app, closedAfterTest, fakeTimeouts, gate, settle, Tenant, until } from './app.fixture.js';
import { listen } from './servers.fixture.mjs';

const start = async (listener) => closedAfterTest(await listen(createServer(listener)));

describe('on node:http', () => {
  test('whoever awaits a handler hears of its failure after the client has left, and a strange one is a warning', async () => {
    const { injector, warnings } = app();
    const scope = requestScope(injector);
    const outcomes = [];
    const client = await start((request, response) => {
      const handler = async () => {
        request.socket.destroy();
        if (request.headers.bug) throw new Error('a bug');
        await request.toArray();
      };
      outcomes.push(
        scope(request, response, handler).then(
          () => 'commit',
          ({ message }) => message,
        ),
      );
    });
    await client.begin('/').answer;
    await client.begin('/', { bug: '1' }).answer;
    expect(await Promise.all(outcomes)).toEqual(['aborted', 'a bug']);
    expect(warnings).toEqual([
      expect.stringMatching(/^A handler failed after its client had left: Error: a bug/),
    ]);
  });

  test('the scope ends for pipelined requests whose socket breaks, and for a client that left before it began', async () => {
    fakeTimeouts();
    const { injector, counts, Visit } = app();
    const scope = requestScope(injector, { seeds: () => [[Tenant, 't']] });
    let arrived = 0;
    const { port } = await start((request, response) => {
      const enter = () => scope(request, response, () => void injector.getInstance(Visit));
      if (++arrived < 15) enter();
      else request.socket.once('close', () => setImmediate(enter)).destroy();
    });
    connect(port, '127.0.0.1')
      .on('error', () => {})
      .write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(15));
    await until(() => counts.built === 15);
    await settle();
    await jest.advanceTimersByTimeAsync(2000);
    expect(counts.disposed).toBe(15);
  });

  test("the response's own listeners still have the scope", async () => {
    const { injector, events, write } = app();
    const scope = requestScope(injector);
    const client = await start((request, response) =>
      scope(request, response, () => response.on('close', () => write('closed')).end('{}')),
    );
    await client.post('/').answer;
    await until(() => events.length === 3);
    expect(events).toEqual(['open', 'closed', 'close']);
  });

  test('a callback that comes after its objects were disposed of gets new ones, with a warning', async () => {
    fakeTimeouts();
    const { injector, events, warnings, Connection } = app();
    @RequestScoped
    class Login {}
    @RequestScoped
    @Inject(Connection)
    class Orders {
      constructor(readonly connection) {}
    }
    const scope = requestScope(injector);
    const logins = new Set();
    let callback;
    const client = await start((request, response) =>
      scope(request, response, () => {
        callback = AsyncResource.bind((text) => {
          logins.add(injector.getInstance(Login));
          injector.getInstance(Orders).connection.write(text);
        });
        callback('one');
        request.socket.destroy();
      }),
    );
    await client.post('/').answer;
    await until(() => client.seen.closes === 1);
    await settle();
    await jest.advanceTimersByTimeAsync(2000);
    callback('two');
    await jest.advanceTimersByTimeAsync(2000);
    expect(events).toEqual(['open', 'one', 'close', 'open', 'two', 'close']);
    expect([logins.size, warnings]).toEqual([
      1,
      [expect.stringContaining('Connection was made a second time')],
    ]);
    await jest.advanceTimersByTimeAsync(5 * 60_000);
    expect(() => callback('three')).toThrow('its request has ended');
  });
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('on %s', (_name, express) => {
  test('express-session, on a store that answers in the context of its first caller, mixes no users up', async () => {
    const { injector, user } = app();
    let socket;
    class Store extends session.MemoryStore {
      get(id, done) {
        (socket ??= new AsyncResource('Socket')).runInAsyncScope(() => super.get(id, done));
      }
    }
    const pause = gate();
    const seen = [];
    const { port } = await start(
      express()
        .use(
          requestScope(injector),
          session({ secret: 's', resave: false, saveUninitialized: true, store: new Store() }),
        )
        .param('page', (_request, _response, next) => (seen.push(user()), next()))
        .get('/', (_request, response) => response.end())
        .get('/:page', async (_request, response) => (await pause, response.send(user()))),
    );
    const get = (path, headers) => fetch(`http://127.0.0.1:${port}${path}`, { headers });
    const answers = [];
    for (const name of ['ann', 'bob']) {
      const [cookie] = (await get('/')).headers.get('set-cookie').split(';');
      answers.push(get('/me', { user: name, cookie }).then((response) => response.text()));
      await until(() => seen.length === answers.length);
    }
    pause.open();
    expect([seen, await Promise.all(answers)]).toEqual([
      ['ann', 'bob'],
      ['ann', 'bob'],
    ]);
  });

  test("a request that the app opens inside ours is kept, and so is another injector's", async () => {
    const [first, second] = [app(), app()];
    const nest = (_request, _response, next) =>
      first.injector.openRequest({ seeds: [[Tenant, 'inner']] }).run(next);
    const client = await start(
      express()
        .use(
          requestScope(first.injector, { seeds: () => [[Tenant, 'outer']] }),
          requestScope(second.injector),
          nest,
        )
        .post('/', (_request, response) =>
          response.json({ tenant: first.injector.getInstance(Tenant), user: second.user() }),
        ),
    );
    expect(await client.post('/', {}, { user: 'ann' }).answer).toEqual({
      status: 200,
      tenant: 'inner',
      user: 'ann',
    });
  });

  test('an async handler that sees its client gone, and returns, loses its objects at once', async () => {
    fakeTimeouts();
    const { injector, events, write } = app();
    const mounted = express().post('/', async (request, response) => {
      await new Promise((resolve) => (response.once('close', resolve), request.socket.destroy()));
      await settle();
      write('undo');
    });
    const client = await start(express().use(requestScope(injector)).use('/shop', mounted));
    client.post('/shop');
    await until(() => events.length === 3);
    expect(events).toEqual(['open', 'undo', 'close']);
  });

  test('a rejection reaches the error handler once, also if a wrapper has passed it on', async () => {
    const { injector } = app();
    const errors = [];
    const wrapped = (_request, _response, next) => {
      const promise = Promise.reject(new Error('boom'));
      promise.catch((error) => next(error));
      return promise;
    };
    const record = (error, _request, _response, next) => (
      errors.push(error.message),
      setImmediate(() => next(error))
    );
    const server = express().use(requestScope(injector));
    // Express 5 itself would pass it on twice.
    server.post('/', express === express4 ? wrapped : () => Promise.reject(new Error('boom')));
    const client = await start(server.use(record, record).set('env', 'test'));
    expect([await client.post('/').answer, errors]).toEqual([{ status: 500 }, ['boom', 'boom']]);
  });
});

test('under Express 4, a rejection that follows the answer is a warning', async () => {
  const { injector, warnings } = app();
  const handler = async (_request, response) => (response.json({}), Promise.reject(new Error('boom')));
  const client = await start(express4().use(requestScope(injector), handler));
  expect(await client.post('/').answer).toEqual({ status: 200 });
  expect(warnings).toEqual([expect.stringContaining('after it had answered: Error: boom')]);
});

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('on %s', (_name, fastify) => {
  /** Each hook comes twice, async and with a callback, and uses the scope some turns after it was called. */
  async function withHooks(names, handler, options = {}) {
    const parts = app();
    const server = fastify(options).addHook('onRequest', fastifyRequestScope(parts.injector));
    for (const name of names) {
      const work = () => settle().then(() => parts.write(name));
      const withCallback = {
        onRequestAbort: (_request, done) => void work().then(() => done()),
        onResponse: (_request, _reply, done) => void work().then(() => done()),
        onTimeout: (_request, _reply, done) => void work().then(() => done()),
      };
      server.addHook(name, async (_request) => work());
      server.addHook(name, withCallback[name] ?? ((...args) => void work().then(() => args.at(-1)())));
    }
    await server.post('/', (request, reply) => handler(request, reply, parts)).ready();
    const closed = async () => (await until(() => parts.events.includes('close')), parts.events.slice(1, -1));
    return { ...parts, server, closed, client: closedAfterTest(await listen(server.server, options.http2)) };
  }
  const twice = (names) => names.flatMap((name) => [name, name]);

  // Jest cannot load what Fastify 5's inject() requires. The manual's sample runs that.
  test.each(['http', 'http2', ...(fastify === fastify4 ? ['inject'] : [])])(
    'every hook has the scope, onResponse too, over %s',
    async (how) => {
      const names = ['preParsing', 'preValidation', 'preHandler', 'preSerialization', 'onSend', 'onResponse'];
      const { client, server, closed } = await withHooks(
        names,
        async () => ({}),
        how === 'http2' ? { http2: true } : {},
      );
      await (how === 'inject' ? server.inject({ method: 'POST', url: '/' }) : client.post('/').answer);
      expect(await closed()).toEqual(twice(names));
    },
  );

  test.each([
    ['an error', ['onError', 'onSend', 'onResponse'], () => Promise.reject(new Error('boom'))],
    ['callNotFound()', ['onSend', 'onResponse'], (_request, reply) => void reply.callNotFound()],
    [
      'a hijacked reply',
      ['onResponse'],
      (_request, reply) => void setImmediate(() => reply.raw.end(), reply.hijack()),
    ],
  ])('so have the hooks after %s', async (_what, names, handler) => {
    const { client, closed } = await withHooks(names, handler);
    await client.post('/').answer;
    expect(await closed()).toEqual(twice(names));
  });

  test('so has onRequestAbort', async () => {
    const { client, closed, events } = await withHooks(['onRequest', 'onRequestAbort'], async () => ({}));
    const call = client.begin('/');
    await until(() => events.length === 3);
    call.leave();
    expect(await closed()).toEqual(twice(['onRequest', 'onRequestAbort']));
  });

  test('so has onTimeout', async () => {
    const handler = ({ raw }) =>
      new Promise((resolve) => raw.socket.setTimeout(1).once('close', () => resolve({})));
    const { client, events } = await withHooks(['onTimeout'], handler);
    await client.post('/').answer;
    await until(() => events.includes('close'));
    // Fastify skips the second hook, since by then the handler has answered.
    expect(events).toEqual(['open', 'onTimeout', 'close']);
  });

  test('a hook that answers, or takes no callback, does not keep the scope open', async () => {
    const { injector, events, write } = app();
    const server = fastify()
      .addHook('onRequest', fastifyRequestScope(injector))
      .addHook('preHandler', (_request, reply, _done) => void reply.code(401).send({}))
      .addHook('onResponse', () => write('log'))
      .post('/', () => 'secret');
    await server.ready();
    expect(await closedAfterTest(await listen(server.server)).post('/').answer).toEqual({ status: 401 });
    await until(() => events.length === 3);
    expect(events).toEqual(['open', 'log', 'close']);
  });
});

test('under Hono with no server, a handler keeps its objects when its request is aborted', async () => {
  const { injector, events, write } = app();
  const controller = new AbortController();
  const hono = new Hono().use(honoRequestScope(injector)).get('/', async (context) => {
    write('debit');
    controller.abort();
    await settle();
    write('credit');
    return context.json({});
  });
  await hono.request('/', { signal: controller.signal });
  await until(() => events.includes('close'));
  expect(events).toEqual(['open', 'debit', 'credit', 'close']);
});

describe('sessions, under Hono with no server', () => {
  function shop(session) {
    const parts = app();
    const scope = honoRequestScope(parts.injector, { session: { id: () => 'ann', ...session } });
    const hono = new Hono().use(scope).get('/', async (context) => {
      await context.env?.gate;
      return context.json(parts.injector.getInstance(parts.Cart).items.push('item'));
    });
    return { ...parts, scope, add: async (env) => (await hono.request('/', {}, env)).json() };
  }

  test('expire when idle, with no request needed, and leave no timer', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] });
    closedAfterTest({ close: jest.useRealTimers });
    const { add, counts } = shop({ idleMs: 1000 });
    const countAfter = async (ms) => (await jest.advanceTimersByTimeAsync(ms), add());
    expect([
      await countAfter(0),
      await countAfter(999),
      await countAfter(999),
      await countAfter(1000),
    ]).toEqual([1, 2, 3, 1]);
    await jest.advanceTimersByTimeAsync(2000);
    expect([counts.sessionsEnded.length, jest.getTimerCount()]).toEqual([2, 0]);
  });

  test('one that is ended while in use lasts until its request is over', async () => {
    const { add, counts, scope } = shop({});
    await add();
    let open;
    const slow = add({ gate: new Promise((resolve) => (open = resolve)) });
    scope.endSession('ann');
    expect([await add(), counts.sessionsEnded]).toEqual([1, []]);
    open();
    expect(await slow).toBe(2);
    await until(() => counts.sessionsEnded.length === 1);
  });
});

test('mistakes in setting up are named', () => {
  const { injector } = app();
  expect(() => requestScope({})).toThrow('requestScope() takes an injector');
  expect(() => requestScope(injector, { session: { id() {}, max: 0 } })).toThrow('max is 0');
  expect(() => injector.runInRequest(() => injector.getInstance(HttpRequest))).toThrow(
    'did not come through',
  );
});
