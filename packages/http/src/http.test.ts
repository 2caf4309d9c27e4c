import { once } from 'node:events';
import { Agent, createServer, request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import {
  ChiliModule,
  createInjector,
  Inject,
  Memoize,
  providerOf,
  RequestScoped,
  Scopes,
  SessionScoped,
  Singleton,
  token,
} from 'chili-di';
import {
  fastifyRequestScope,
  honoRequestScope,
  HttpRequest,
  HttpResponse,
  requestScope,
} from 'chili-di/http';
import express from 'express';
import fc from 'fast-check';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { until } from '../../git-memo/src/repo.fixture.js';

/** Each gives a request listener that parses the JSON body, and answers with the JSON of `handle(body)` or with 500. */
const SERVERS = {
  'node:http'(injector, options, handle) {
    const scope = requestScope(
      injector,
      options((request) => request.headers),
    );
    return (request, response) =>
      scope(request, response, () => {
        let text = '';
        const answer = (status) => (body) => response.writeHead(status).end(JSON.stringify(body));
        request
          .on('data', (chunk) => (text += chunk))
          .on('end', () => void handle(JSON.parse(text)).then(answer(200), answer(500)));
      });
  },
  Express(injector, options, handle) {
    return express()
      .use(
        requestScope(
          injector,
          options((request) => request.headers),
        ),
        express.json(),
      )
      .post('/', async (request, response) => response.json(await handle(request.body)))
      .use((_error, _request, response, _next) => response.status(500).json({}));
  },
  async Fastify(injector, options, handle) {
    const app = Fastify().addHook(
      'onRequest',
      fastifyRequestScope(
        injector,
        options((request) => request.headers),
      ),
    );
    await app.post('/', (request) => handle(request.body)).ready();
    return app.routing;
  },
  Hono(injector, options, handle) {
    const app = new Hono()
      .use(
        honoRequestScope(
          injector,
          options((context) => context.req.header()),
        ),
      )
      .post('/', async (context) => context.json(await handle(await context.req.json())))
      .onError((_error, context) => context.json({}, 500));
    return getRequestListener(app.fetch);
  },
};

const closers = [];
afterEach(() => closers.splice(0).forEach((close) => close()));

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const agent = new Agent({ keepAlive: true });
  closers.push(() => (agent.destroy(), server.close().closeAllConnections()));
  const { port } = server.address();

  /** The body comes in two packets, so that its end is emitted by the socket and not by the code that opened the scope. */
  function post(body, headers = {}, onStart = () => {}) {
    return new Promise((resolve) => {
      const options = {
        host: '127.0.0.1',
        port,
        agent,
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
      };
      const request = httpRequest(options, (response) => {
        let text = '';
        response
          .on('data', (chunk) => (text += chunk))
          .on('end', () => resolve({ status: response.statusCode, ...JSON.parse(text) }));
      });
      request.on('error', () => resolve({ status: 'aborted' })).write(' ');
      setTimeout(() => request.end(JSON.stringify(body)), 1);
      onStart(request);
    });
  }
  return { post, port };
}

const Tenant = token('Tenant');

function app() {
  const counts = { built: 0, disposed: 0, sessionsEnded: [] };
  const warnings = [];

  @RequestScoped
  @Inject(HttpRequest, HttpResponse, Tenant)
  class Visit {
    constructor(
      readonly request,
      readonly response,
      readonly tenant,
    ) {
      counts.built++;
    }
    [Symbol.dispose]() {
      counts.disposed++;
    }
  }
  @SessionScoped
  class Cart {
    items = [];
    [Symbol.dispose]() {
      counts.sessionsEnded.push(this.items[0]);
    }
  }
  @Singleton
  @Inject(providerOf(Visit))
  class Service {
    constructor(readonly visit) {}
    @Memoize({ scope: 'request' }) async whoAmI() {
      await sleep(1);
      return { n: this.visit.get().request.headers.n };
    }
  }
  const chili = new ChiliModule({ logger: ({ message }) => warnings.push(message) });
  const injector = createInjector(chili, (binder) => binder.bind(Tenant).in(Scopes.REQUEST));
  return { injector, counts, warnings, Visit, Cart, service: injector.getInstance(Service) };
}

describe.each(Object.keys(SERVERS))('on %s', (kind) => {
  test("2,000 interleaved requests, some aborted or failing, never see another's object or cached value", async () => {
    const { injector, counts, warnings, Visit, service } = app();
    const clients = new Map();
    const mixUps = [];
    const lateErrors = [];

    async function handle({ n, fate, delay }) {
      const visit = injector.getInstance(Visit);
      const first = await service.whoAmI();
      await sleep(delay);
      const isOwn =
        visit === service.visit.get() &&
        first === (await service.whoAmI()) &&
        visit.response.req === visit.request;
      if (!isOwn || first.n !== n || visit.tenant !== `tenant ${n}`) mixUps.push(n);
      if (fate === 'fail') throw new Error('boom');
      if (fate === 'abort') {
        clients.get(n).destroy();
        await until(() => !injector.currentRequest());
        lateErrors.push(await injector.getInstanceAsync(Visit).catch(({ name }) => name));
      }
      return first;
    }
    const options = (headersOf) => ({ seeds: (from) => [[Tenant, `tenant ${headersOf(from).n}`]] });
    const { post } = await listen(await SERVERS[kind](injector, options, handle));

    const plan = fc.record({ fate: fc.constantFrom('ok', 'ok', 'ok', 'fail', 'abort'), delay: fc.nat(3) });
    const plans = fc.sample(plan, { seed: 4, numRuns: 2000 }).map((each, n) => ({ ...each, n: String(n) }));
    const answers = [];
    const queue = plans.entries();
    const client = async () => {
      for (const [at, each] of queue)
        answers[at] = await post(each, { n: each.n }, (request) => clients.set(each.n, request));
    };
    await Promise.all(Array.from({ length: 50 }, client));

    const aborted = plans.filter(({ fate }) => fate === 'abort').length;
    await until(() => counts.disposed === 2000 && lateErrors.length === aborted);
    const expected = ({ fate, n }) =>
      ({ ok: { status: 200, n }, fail: { status: 500 }, abort: { status: 'aborted' } })[fate];
    expect(answers).toMatchObject(plans.map(expected));
    expect([mixUps, counts.built, warnings, [...new Set(lateErrors)]]).toEqual([
      [],
      2000,
      [],
      ['OutOfScopeException'],
    ]);
  });

  test('sessions follow the id that the app gives, and are bounded', async () => {
    const { injector, counts, Cart } = app();
    const handle = async ({ item }) => ({ count: injector.getInstance(Cart).items.push(item) });
    const options = (headersOf) => ({ session: { id: (from) => headersOf(from).user, max: 2 } });
    const { post } = await listen(await SERVERS[kind](injector, options, handle));
    const answers = [];
    for (const user of ['ann', 'bob', 'ann', 'cy', 'ann', 'bob', '', 'x'.repeat(2000)]) {
      const { count, status } = await post({ item: user }, { user });
      answers.push(count ?? status);
    }
    expect([answers, counts.sessionsEnded]).toEqual([
      [1, 1, 2, 1, 3, 1, 500, 500],
      ['bob', 'cy'],
    ]);
    await injector.close();
    expect(counts.sessionsEnded).toHaveLength(4);
  });
});

describe('on node:http', () => {
  test('a handler that uses its scope after the client has gone does not end the process, but its other errors show', async () => {
    const { injector, Visit } = app();
    const scope = requestScope(injector, { seeds: () => [[Tenant, 't']] });
    const outcomes = [];
    const { post } = await listen((request, response) => {
      const handler = async () => {
        request.socket.destroy();
        await until(() => !injector.currentRequest());
        if (request.headers.bug) throw new Error('a bug');
        injector.getInstance(Visit);
      };
      outcomes.push(
        scope(request, response, handler).then(
          () => 'quiet',
          ({ message }) => message,
        ),
      );
    });
    await post({});
    await post({}, { bug: '1' });
    expect(await Promise.all(outcomes)).toEqual(['quiet', 'a bug']);
  });

  test('the scope ends for pipelined requests whose socket breaks, and for a client that left before it began', async () => {
    const { injector, counts, Visit } = app();
    const scope = requestScope(injector, { seeds: () => [[Tenant, 't']] });
    let arrived = 0;
    const { port } = await listen((request, response) => {
      const enter = () => scope(request, response, () => void injector.getInstance(Visit));
      if (++arrived < 15) enter();
      else request.socket.once('close', () => setTimeout(enter, 5)).destroy();
    });
    connect(port, '127.0.0.1')
      .on('error', () => {})
      .write('GET / HTTP/1.1\r\nHost: a\r\n\r\n'.repeat(15));
    await until(() => counts.disposed === 15);
    expect(counts.built).toBe(15);
  });

  test("the response's own listeners still have the scope, and a failing disposer is a warning", async () => {
    const { injector, warnings } = app();
    @RequestScoped
    class Faulty {
      [Symbol.dispose]() {
        throw new Error('cannot close');
      }
    }
    const scope = requestScope(injector);
    const { post } = await listen((request, response) =>
      scope(request, response, () => response.on('close', () => injector.getInstance(Faulty)).end('{}')),
    );
    await post({});
    await until(() => warnings.length > 0);
    expect(warnings).toEqual([expect.stringMatching(/Faulty.*cannot close/)]);
  });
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
    closers.push(jest.useRealTimers);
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
