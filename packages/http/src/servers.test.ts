import { AsyncResource } from 'node:async_hooks';
import { execFile } from 'node:child_process';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, jest, test } from '@jest/globals';
import { Inject, RequestScoped, Singleton } from 'chili-di';
import { bootstrap, PostConstruct, PreDestroy } from 'chili-di/lifecycle';
import fc from 'fast-check';
import { app, closedAfterTest, fakeTimeouts, gate, settle, Tenant, until } from './app.fixture.js';
import { headersOf, serve, SERVERS } from './servers.fixture.mjs';

let child;
function runChild() {
  const script = fileURLToPath(new URL('leaving.fixture.mjs', import.meta.url));
  return (child ??= new Promise((resolve) =>
    execFile(process.execPath, ['--no-warnings', script], { timeout: 50_000 }, (error, stdout, stderr) =>
      resolve({ failure: error && stderr + error.signal, lines: stdout.split('\n') }),
    ),
  ));
}

describe.each(Object.keys(SERVERS))('on %s', (kind) => {
  const start = async (...args) => closedAfterTest(await serve(kind, ...args));

  async function leave(client, call) {
    const { closes } = client.seen;
    call.leave();
    await until(() => client.seen.closes > closes);
    await settle();
  }

  test('the process outlives clients that leave at any stage, and disposers that throw', async () => {
    expect(await runChild()).toEqual({
      failure: null,
      lines: expect.arrayContaining([`${kind} answers 200, and leaks 0`]),
    });
  });

  test.each(['answers', 'throws'])(
    'a handler that loses its client between two writes keeps its objects until it %s',
    async (outcome) => {
      fakeTimeouts();
      const { injector, events, warnings, write } = app();
      const pause = gate();
      async function handle() {
        write('debit');
        await pause;
        write('credit');
        if (outcome === 'throws') throw new Error('boom');
        return {};
      }
      const client = await start(injector, { handle, failed: () => write('failure') });
      const call = client.post('/');
      await until(() => events.includes('debit'));
      await leave(client, call);
      await jest.advanceTimersByTimeAsync(60_000);
      pause.open();
      await until(() => events.includes('close'));
      const failure = outcome === 'throws' ? ['failure'] : [];
      expect([events, warnings]).toEqual([['open', 'debit', 'credit', ...failure, 'close'], []]);
    },
  );

  test('so does one written with callbacks', async () => {
    fakeTimeouts();
    const { injector, events, warnings, write } = app();
    const pause = gate();
    const callback = (_request, answer) => (
      write('debit'),
      void pause.then(() => (write('credit'), answer({})))
    );
    const client = await start(injector, { callback });
    const call = client.post('/callback');
    await until(() => events.includes('debit'));
    await leave(client, call);
    await jest.advanceTimersByTimeAsync(1900);
    pause.open();
    await settle();
    await jest.advanceTimersByTimeAsync(2000);
    expect([events, warnings]).toEqual([['open', 'debit', 'credit', 'close'], []]);
  });

  test('a handler that goes on after its answer keeps its objects', async () => {
    const { injector, events, write } = app();
    const pause = gate();
    const afterwards = async () => (write('before'), await pause, write('after'));
    const client = await start(injector, { afterwards });
    expect(await client.post('/early').answer).toEqual({ status: 200 });
    await until(() => client.seen.closes === 1);
    await settle();
    pause.open();
    await until(() => events.includes('close'));
    expect(events).toEqual(['open', 'before', 'after', 'close']);
  });

  test.each(['stays', 'leaves'])(
    'a streamed answer has its objects to the end, if the client %s',
    async (fate) => {
      fakeTimeouts();
      const { injector, events, write } = app();
      const pause = gate();
      async function* chunks() {
        write('one');
        yield 'one';
        await pause;
        write('two');
        yield 'two';
      }
      const client = await start(injector, { chunks });
      const call = client.post('/stream');
      await until(() => call.text === 'one');
      if (fate === 'leaves') await leave(client, call);
      pause.open();
      await until(() => events.length > 2 && client.seen.closes === 1);
      await settle();
      if (fate === 'leaves') await jest.advanceTimersByTimeAsync(2000);
      expect(events).toEqual(['open', 'one', 'two', 'close']);
    },
  );

  test('a handler that never finishes loses its objects five minutes after its client', async () => {
    fakeTimeouts();
    const { injector, events, warnings, write } = app();
    let context;
    const handle = () => (write('debit'), (context = AsyncResource.bind(write)), gate());
    const client = await start(injector, { handle });
    const call = client.post('/');
    await until(() => context);
    await leave(client, call);
    await jest.advanceTimersByTimeAsync(5 * 60_000);
    expect([events, warnings]).toEqual([
      ['open', 'debit', 'close'],
      [expect.stringContaining('had not finished')],
    ]);
    expect(() => context('credit')).toThrow('its request has ended');
  });

  test('closing the injector disposes of what a departed client has left behind', async () => {
    fakeTimeouts();
    const { injector, events, write } = app();
    const client = await start(injector, { callback: () => write('subscribe') });
    const call = client.post('/callback');
    await until(() => events.length > 0);
    await leave(client, call);
    const closing = injector.close();
    // Only under these does such a handler have a promise to wait for.
    if (['Hono', 'Koa', 'hapi'].includes(kind)) await jest.advanceTimersByTimeAsync(10_000);
    await closing;
    expect(events).toEqual(['open', 'subscribe', 'close']);
  });

  describe('a stop', () => {
    /** An application whose handler is in a transaction until `pause` opens. */
    async function inTransaction(options) {
      const [events, pause] = [[], gate()];
      @Singleton
      class Pool {
        @PreDestroy end() {
          events.push('pool ended');
        }
      }
      @RequestScoped
      @Inject(Pool)
      class Transaction {
        constructor(readonly pool) {}
        @PreDestroy async release() {
          await settle();
          events.push('released');
        }
      }
      @RequestScoped
      class Commit {
        @PostConstruct async run(signal) {
          events.push(signal.aborted ? 'aborted' : 'commit');
        }
      }
      const injector = await bootstrap(Pool, options);
      async function handle() {
        injector.getInstance(Transaction);
        events.push('begin');
        await pause;
        return injector.getInstanceAsync(Commit);
      }
      const client = await start(injector, { handle });
      const call = client.post('/?code=1');
      await until(() => events.length > 0);
      return { injector, events, pause, client, call };
    }

    test.each(['has left', 'is cut off as the stop begins'])(
      'waits for a handler whose client %s, and for its disposers',
      async (fate) => {
        const listener = {};
        const { injector, events, pause, client, call } = await inTransaction({ listeners: [listener] });
        if (fate === 'has left') await leave(client, call);
        else listener.onStopped = client.cutOff;
        const closing = injector.close();
        await until(() => client.seen.closes > 0);
        await settle();
        pause.open();
        await closing;
        expect(events).toEqual(['begin', 'commit', 'released', 'pool ended']);
      },
    );

    test('waits until stopTimeoutMs, and names the handler', async () => {
      fakeTimeouts();
      const { injector, events, client, call } = await inTransaction({ stopTimeoutMs: 30_000 });
      await leave(client, call);
      const closing = injector.close().catch((error) => error.message);
      await jest.advanceTimersByTimeAsync(29_000);
      expect(events).toEqual(['begin']);
      await jest.advanceTimersByTimeAsync(1000);
      expect(await closing).toMatch('The handler of POST / did not finish within stopTimeoutMs');
      expect(events).toEqual(['begin', 'released', 'pool ended']);
    });

    test('waits ten seconds if it has no deadline, and then warns', async () => {
      fakeTimeouts();
      const { injector, events, warnings, write } = app();
      const client = await start(injector, { afterwards: () => (write('debit'), gate()) });
      await client.post('/early').answer;
      const closing = injector.close();
      await jest.advanceTimersByTimeAsync(9000);
      expect(events).toEqual(['open', 'debit']);
      await jest.advanceTimersByTimeAsync(1000);
      await closing;
      expect([events, warnings]).toEqual([
        ['open', 'debit', 'close'],
        [expect.stringContaining('The handler of POST /early did not finish within 10 s')],
      ]);
    });

    test.each(['begins', 'joins'])('does not wait for the handler that %s it', async (role) => {
      fakeTimeouts();
      const { injector, events, warnings, write } = app();
      const [pause, closed] = [gate(), gate()];
      async function afterwards() {
        write('stop');
        await pause;
        closed.open(await injector.runInRequest(() => injector.close()));
      }
      const client = await start(injector, { afterwards });
      await client.post('/early').answer;
      if (role === 'joins') void injector.close();
      await settle();
      pause.open();
      await closed;
      expect([events, warnings]).toEqual([['open', 'stop', 'close'], []]);
    });
  });

  test.each(['before the scope opens', 'during the body'])(
    'a client that leaves %s leaks no scope',
    async (when) => {
      fakeTimeouts();
      const { injector } = app();
      const opened = jest.spyOn(injector, 'openRequest');
      const pause = gate();
      let arrived = false;
      const earlier = (_request, next) => ((arrived = true), void pause.then(() => next()));
      const client = await start(injector, { earlier, handle: async () => ({}) });
      if (when === 'during the body') pause.open();
      const call = client.begin('/');
      await until(() => arrived);
      await leave(client, call);
      pause.open();
      await settle();
      await jest.advanceTimersByTimeAsync(5 * 60_000);
      const isOpen = ({ value }) => value.run(() => !!injector.currentRequest());
      // hapi drops such a request before its handler, where the scope would open.
      expect(opened.mock.results.map(isOpen)).toEqual(kind === 'hapi' ? [] : [false]);
    },
  );

  test("a middleware that continues in another request's context, or in none, hands on its own", async () => {
    const { injector, user } = app();
    // As on a store's one socket, callbacks run in the context of whoever opened it.
    const contexts = { none: new AsyncResource('Socket') };
    const pause = gate();
    const later = ({ headers }, next) =>
      headers.via ? setImmediate(() => contexts[headers.via].runInAsyncScope(next)) : next();
    async function handle({ headers }) {
      contexts[headers.user] = new AsyncResource('Socket');
      if (headers.user === 'ann') await pause;
      if (headers.fail) throw new Error('boom');
      return { user: user() };
    }
    const blamed = [];
    const client = await start(injector, { later, handle, failed: () => blamed.push(user()) });
    const ask = (headers) => client.post('/', {}, headers).answer;
    const callback = ask({ user: 'ann' });
    await until(() => contexts.ann);
    const answers = [await ask({ user: 'bob', via: 'ann' }), await ask({ user: 'cy', via: 'none' })];
    await ask({ user: 'di', via: 'ann', fail: 'yes' });
    pause.open();
    answers.push(await callback, await ask({ user: 'ed', via: 'ann' }));
    expect([answers.map((answer) => answer.user), blamed]).toEqual([['bob', 'cy', 'ann', 'ed'], ['di']]);
  });

  test('a failing disposer is a warning, and the other objects are still disposed of', async () => {
    const { injector, events, warnings, Connection } = app();
    @RequestScoped
    @Inject(Connection)
    class Faulty {
      constructor(readonly connection) {}
      [Symbol.dispose]() {
        throw new Error('cannot close');
      }
    }
    const client = await start(injector, { handle: async () => (injector.getInstance(Faulty), {}) });
    expect(await client.post('/').answer).toEqual({ status: 200 });
    await until(() => warnings.length > 0);
    expect([events, warnings]).toEqual([['open', 'close'], [expect.stringMatching(/Faulty.*cannot close/)]]);
  });

  test('requests that share a connection have their own objects, and keep them when it breaks', async () => {
    const { injector, events, write, user } = app();
    const pause = gate();
    const handle = async () => (write('start'), await pause, write(user()), {});
    const client = await start(injector, { handle });
    const users = ['ann', 'bob', 'cy'];
    let hangUp;
    if (kind === 'node:http2') [{ hangUp }] = users.map((name) => client.post('/', {}, { user: name }));
    else {
      const head = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 2';
      const socket = connect(client.port, '127.0.0.1');
      socket.write(users.map((name) => `${head}\r\nUser: ${name}\r\n\r\n{}`).join(''));
      hangUp = () => socket.destroy();
    }
    await until(() => events.length === 6);
    hangUp();
    await until(() => client.seen.closes > 0);
    await settle();
    pause.open();
    await until(() => events.length === 12);
    expect(events.slice(6).sort((a, b) => a.localeCompare(b))).toEqual([
      'ann',
      'bob',
      'close',
      'close',
      'close',
      'cy',
    ]);
  });

  test("interleaved requests, some aborted or failing, never see another's object or cached value", async () => {
    const { injector, counts, warnings, Visit, service } = app();
    const calls = new Map();
    const mixUps = [];

    async function handle(_request, { n, fate, delay }) {
      const visit = injector.getInstance(Visit);
      const first = await service.whoAmI();
      if (fate === 'abort')
        await new Promise((resolve) => (visit.response.once('close', resolve), calls.get(n).leave()));
      await sleep(delay);
      const isOwn =
        visit === service.visit.get() &&
        first === (await service.whoAmI()) &&
        visit.response.req === visit.request;
      if (!isOwn || first.n !== n || visit.tenant !== `tenant ${n}`) mixUps.push(n);
      if (fate === 'fail') throw new Error('boom');
      return first;
    }
    const errors = new Set();
    const seeds = (from) => [[Tenant, `tenant ${headersOf(from).n}`]];
    const client = await start(injector, { handle, failed: ({ message }) => errors.add(message) }, { seeds });

    const plan = fc.record({ fate: fc.constantFrom('ok', 'ok', 'ok', 'fail', 'abort'), delay: fc.nat(3) });
    const plans = fc.sample(plan, { seed: 4, numRuns: 500 }).map((each, n) => ({ ...each, n: String(n) }));
    const answers = [];
    const queue = plans.entries();
    const work = async () => {
      for (const [at, each] of queue) {
        const call = client.begin('/', { n: each.n });
        calls.set(each.n, call);
        await sleep(1);
        answers[at] = await call.finish(each).answer;
      }
    };
    await Promise.all(Array.from({ length: 50 }, work));

    await until(() => counts.disposed === plans.length);
    const expected = ({ fate, n }) =>
      ({ ok: { status: 200, n }, fail: { status: 500 }, abort: { status: 'left' } })[fate];
    expect(answers).toMatchObject(plans.map(expected));
    expect([mixUps, counts.built, warnings, [...errors]]).toEqual([[], plans.length, [], ['boom']]);
  });

  test('sessions follow the id that the app gives, and are bounded', async () => {
    const { injector, counts, Cart } = app();
    const handle = async (_request, { item }) => ({ count: injector.getInstance(Cart).items.push(item) });
    const client = await start(
      injector,
      { handle },
      { session: { id: (from) => headersOf(from).user, max: 2 } },
    );
    const answers = [];
    for (const user of ['ann', 'bob', 'ann', 'cy', 'ann', 'bob', '', 'x'.repeat(2000)]) {
      const { count, status } = await client.post('/', { item: user }, { user }).answer;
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
