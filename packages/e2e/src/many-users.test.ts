import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import {
  annotate,
  assisted,
  Caches,
  currentSignal,
  Inject,
  Injector,
  Memoize,
  providerOf,
  RequestScoped,
  Scopes,
  SessionScoped,
  Singleton,
  withSignal,
} from 'chili-di';
import { HttpRequest, requestScope } from 'chili-di/http';
import { Container } from 'inversify';
import { harness } from '../../chili/src/chili.fixture.js';

const [REQUESTS, USERS, AT_ONCE] = [2000, 50, 100];

@RequestScoped
@Inject('user')
class Connection {
  isOpen = true;
  constructor(readonly user) {}
  async query(answer) {
    await sleep(1);
    if (!this.isOpen) throw new Error('The connection is closed.');
    return answer;
  }
  [Symbol.dispose]() {
    this.isOpen = false;
  }
}

@SessionScoped
@Inject(providerOf('user'))
class Cart {
  constructor(user) {
    this.user = user.get();
  }
}

@Inject('user', assisted())
class Letter {
  constructor(readonly user) {}
}

@Singleton
@Inject(providerOf('user'))
class CurrentUser {
  constructor(readonly user) {}
  @Memoize({ scope: 'request' }) async perRequest() {
    return this.user.get();
  }
  @Memoize async memoized() {
    await sleep(1);
    return this.user.get();
  }
}

/** Each gives the user's name. */
const ROUTES = {
  provider: ({ user }) => user.get(),
  injector: ({ injector }) => injector.getInstance('user'),
  asyncInjector: ({ injector }) => injector.getInstanceAsync('user'),
  container: ({ injector }) => injector.container.get('user'),
  childContainer: ({ injector }) => new Container({ parent: injector.container }).get('user'),
  childInjector: ({ injector }) => injector.createChildInjector().getInstance('user'),
  otherSingleton: ({ current }) => current.user.get(),
  requestCache: ({ current }) => current.perRequest(),
  otherCache: ({ current }) => current.memoized(),
  scopedObject: ({ injector }) =>
    injector.getInstance(Connection).query(injector.getInstance(Connection).user),
  session: ({ injector }) => injector.getInstance(Cart).user,
  httpRequest: ({ injector }) => injector.getInstance(HttpRequest).headers.user,
  assistedFactory: ({ write }) => write('hello').user,
  currentRequest: ({ injector, names }) => names.get(injector.currentRequest()),
};

@Singleton
@Inject(Injector, providerOf('user'), CurrentUser, 'write')
class Shop {
  names = new WeakMap();
  runs = { catalogue: 0, product: 0 };
  constructor(
    readonly injector,
    readonly user,
    readonly current,
    readonly write,
  ) {}

  @Memoize async catalogue() {
    this.runs.catalogue++;
    await sleep(5);
    return 'catalogue';
  }

  /** The same for everyone, but read through the first caller's connection, and under its signal. */
  @Memoize({ scope: 'binding' }) async product(id) {
    this.runs.product++;
    await sleep(3, undefined, { signal: currentSignal() });
    return this.injector.getInstance(Connection).query(`product ${id}`);
  }
}
for (const [name, route] of Object.entries(ROUTES)) {
  Object.defineProperty(Shop.prototype, name + 'Route', {
    configurable: true,
    writable: true,
    async value(isLate) {
      if (isLate) await sleep(2);
      return route(this);
    },
  });
  annotate(Shop, name + 'Route', Memoize);
}

test(`${REQUESTS} requests of ${USERS} users, some aborted, each get their own results and no error`, async () => {
  const { injector, messages } = harness({}, (binder) => {
    binder.bind('user').in(Scopes.REQUEST);
    binder.bind('write').toAssistedFactory(Letter);
  });
  const shop = injector.getInstance(Shop);
  const scope = requestScope(injector, {
    seeds: ({ headers }) => [['user', headers.user]],
    session: { id: ({ headers }) => headers.user },
  });
  const leavers = new Map();
  let abandoned = 0;

  async function handle({ headers }, response) {
    const number = Number(headers.number);
    shop.names.set(injector.currentRequest(), headers.user);
    const left = new AbortController();
    response.once('close', () => response.writableEnded || (abandoned++, left.abort()));
    const calls = withSignal(left.signal, () =>
      Promise.all([
        shop.catalogue(),
        shop.product(number >> 3),
        ...Object.keys(ROUTES).map((name) => shop[name + 'Route'](number % 2 === 0)),
      ]),
    );
    leavers.get(number)?.();
    response.end(await calls.then((answers) => answers.join(), String));
  }
  const server = createServer((request, response) =>
    scope(request, response, () => handle(request, response)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const agent = new Agent({ keepAlive: true });

  const ask = (number, user) =>
    new Promise((resolve) => {
      const request = get(
        { host: '127.0.0.1', port: server.address().port, agent, headers: { user, number } },
        (response) => resolve(text(response).catch(String)),
      ).on('error', (error) => resolve(String(error)));
      if (number % 7 === 0) leavers.set(number, () => request.destroy());
    });

  const wrong = [];
  let next = 0;
  async function client() {
    for (let number; (number = next++) < REQUESTS;) {
      const user = `user ${(number * 31) % USERS}`;
      const answer = await ask(number, user);
      const right = ['catalogue', `product ${number >> 3}`, ...Object.keys(ROUTES).map(() => user)].join();
      if (number % 7 !== 0 && answer !== right) wrong.push({ number, user, answer });
    }
  }
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, client));
  } finally {
    agent.destroy();
    server.close().closeAllConnections();
  }

  expect(wrong).toEqual([]);
  expect(abandoned).toBeGreaterThan(REQUESTS / 20);
  expect(shop.runs.catalogue).toBeLessThan(10);
  expect(shop.runs.product).toBeLessThan(REQUESTS / 2);
  expect(injector.getInstance(Caches).stats(shop, 'catalogue').size).toBe(1);
  expect(
    messages()
      .map((message) => String(/^@Memoize on (\S+):/.exec(message)?.[1]))
      .toSorted(),
  ).toEqual(['CurrentUser.memoized', ...Object.keys(ROUTES).map((name) => `Shop.${name}Route`)].toSorted());
}, 180_000);
