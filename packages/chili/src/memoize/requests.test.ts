// A result that was made from one request's things stays in that request.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import {
  annotate,
  Caches,
  ChiliModule,
  createInjector,
  Evict,
  Memoize,
  Scopes,
  Timeout,
  TimeoutException,
} from 'chili-di';
import { deferred, harness } from '../chili.fixture.js';

const perRequest = (binder) => {
  binder.bind('user').in(Scopes.REQUEST);
  binder
    .bind('cart')
    .toFactory(() => ({}))
    .in(Scopes.SESSION);
};

/** A singleton whose method `f` is `body`, which gets a function that gives the user. */
function service(body, options?, ...modules) {
  const parts = harness({}, perRequest, ...modules);
  const user = () => parts.get('user');
  const runs = [];
  class Orders {
    f(...args) {
      runs.push(args);
      return body.call(this, user, ...args);
    }
    @Memoize shared() {
      return {};
    }
    @Memoize async inner() {
      await sleep(1);
      return user();
    }
    @Memoize({ scope: 'request' }) perRequest() {
      return parts.injector.currentRequest() && {};
    }
    @Memoize({ key: user }) keyed() {
      return user();
    }
    @Memoize({ scope: 'binding' }) vouched() {
      return user() && 'same for all';
    }
    @Memoize({ key: () => 1 }) spin() {
      for (;;);
    }
    @Timeout({ time: 10 }) timed() {
      return this.spin();
    }
    @Evict('f') write() {}
  }
  annotate(Orders, 'f', Memoize(options));
  const orders = parts.get(Orders);
  const as = (name, work = () => orders.f()) => parts.injector.runInRequest(work, [['user', name]]);
  return { ...parts, orders, runs, as };
}

test('it is kept for its request alone, with one lint, and other methods go on sharing', async () => {
  const { orders, as, runs, messages } = service(async (user) => (await sleep(1), user()));
  const thrice = async () => [...(await Promise.all([orders.f(), orders.f()])), await orders.f()].join();
  expect(await Promise.all(['ann', 'bob', 'cy'].map((name) => as(name, thrice)))).toEqual([
    'ann,ann,ann',
    'bob,bob,bob',
    'cy,cy,cy',
  ]);
  expect([await as('di'), runs.length]).toEqual(['di', 4]);
  expect(messages()).toEqual([
    expect.stringMatching(/^@Memoize on Orders\.f: .*that request alone.*Remedy: .*`key`/),
  ]);
  expect(as('ann', () => orders.shared())).toBe(as('bob', () => orders.shared()));
});

test('only the calls that take are kept apart', () => {
  const { orders, as, runs } = service((user, isOwn) => (isOwn ? user() : 'public'));
  const both = () => [orders.f(true), orders.f(false)];
  expect([as('ann', both), as('bob', both), runs.length]).toEqual([['ann', 'public'], ['bob', 'public'], 3]);
});

test('joiners from other requests start their own as soon as it takes, and do not wait for it', async () => {
  const { as, runs } = service(
    async (user) => (await sleep(1), user() === 'ann' ? deferred().promise : user()),
  );
  void as('ann');
  expect([await Promise.all([as('bob'), as('cy')]), runs.length]).toEqual([['bob', 'cy'], 3]);
});

describe('through another memoized method', () => {
  test.each(['inner', 'keyed'])('%s, be that a miss, a join or a hit', async (name) => {
    const { orders, as } = service(async function () {
      return this[name]();
    });
    for (const before of [() => {}, () => void orders[name](), () => orders[name]()]) {
      orders.write();
      const work = async () => (await Promise.resolve(before()), orders.f());
      expect([await as('ann', work), await as('bob', work)]).toEqual(['ann', 'bob']);
    }
  });

  test("one with scope: 'request'", () => {
    const { orders, as } = service(function () {
      return this.perRequest();
    });
    const work = () => orders.perRequest() === orders.f();
    expect([as('ann', work), as('bob', work)]).toEqual([true, true]);
  });

  test("not one with scope: 'binding'", () => {
    const { as, runs, messages } = service(function () {
      return this.vouched();
    });
    expect([as('ann'), as('bob'), runs.length, messages()]).toEqual(['same for all', 'same for all', 1, []]);
  });

  test('after a timeout has cut one off', () => {
    const { as } = service(function (user) {
      expect(() => this.timed()).toThrow(TimeoutException);
      return user();
    });
    expect([as('ann'), as('bob')]).toEqual(['ann', 'bob']);
  });
});

test('through a lazy thenable, and through a promise inside the result', async () => {
  // oxlint-disable-next-line no-thenable
  const lazy = service((user) => ({ then: (resolve) => resolve(user()) }));
  expect([await lazy.as('ann'), await lazy.as('bob')]).toEqual(['ann', 'bob']);

  const { orders, as, runs } = service((user, isOwn) => ({
    later: sleep(1).then(() => (isOwn ? user() : 'public')),
  }));
  const ask = (name, isOwn) => as(name, () => orders.f(isOwn).later);
  expect([...(await Promise.all([ask('ann', true), ask('bob', true)])), await ask('cy', true)]).toEqual([
    'ann',
    'bob',
    'cy',
  ]);
  await ask('ann', false);
  await sleep(1);
  expect([await ask('bob', false), runs.length]).toEqual(['public', 4]);
});

test('from a session', () => {
  const { injector, orders, get } = service(() => get('cart'));
  const inSession = () =>
    injector.openRequest({ session: injector.openSession() }).run(() => orders.f() === get('cart'));
  expect([inSession(), inSession()]).toEqual([true, true]);
});

test("from a custom scope, or another injector's request, it is not kept at all", async () => {
  let tenant = 'a';
  const perTenant = { name: 'tenant', scope: () => ({ get: () => tenant }) };
  const { orders, get, messages } = service(
    async () => (await sleep(1), get('tenant')),
    undefined,
    (binder) =>
      binder
        .bind('tenant')
        .toFactory(() => tenant)
        .in(perTenant),
  );
  expect([await orders.f(), await ((tenant = 'b'), orders.f())]).toEqual(['a', 'b']);
  expect(messages()).toEqual([expect.stringContaining('from the tenant scope, so its result is not kept')]);

  const other = createInjector(perRequest);
  const foreign = service(() => other.getInstance('user'));
  const viaOther = (name) => other.runInRequest(() => foreign.orders.f(), [['user', name]]);
  expect(['ann', 'bob'].map(viaOther)).toEqual(['ann', 'bob']);
});

test('what it gives where there is no request is no answer inside one', () => {
  const { orders, as, runs, injector } = service((user) => (injector.currentRequest() ? user() : 'guest'));
  expect([orders.f(), as('ann'), orders.f(), runs.length]).toEqual(['guest', 'ann', 'guest', 2]);
});

test('a request that the method opens for itself does not count', () => {
  const { as, runs, messages } = service((user) => as('system', user));
  expect([as('ann'), as('bob'), runs.length, messages()]).toEqual(['system', 'system', 1, []]);
});

test.each([{ key: () => 'all' }, { scope: 'binding' }])(
  'with %p it is shared, with no lint',
  async (options) => {
    const { as, runs, messages } = service(async (user) => (await sleep(1), user()), options);
    expect([await Promise.all([as('ann'), as('bob')]), await as('cy')]).toEqual([['ann', 'ann'], 'ann']);
    expect([runs.length, messages()]).toEqual([1, []]);
  },
);

test("a shared load's failure is not shared if it took from its request, or that has ended", async () => {
  const refusing = service(
    async (user) => (await sleep(1), user() === 'ann' ? Promise.reject(new Error('not ann')) : 'row'),
    { scope: 'binding' },
  );
  expect(await Promise.all([refusing.as('ann').catch(String), refusing.as('bob')])).toEqual([
    'Error: not ann',
    'row',
  ]);

  const gate = deferred();
  const { injector, orders, as, get } = service(
    async () => (await gate.promise, injector.currentRequest() ? get('user') && 'row' : 'gave up'),
    { scope: 'binding' },
  );
  const first = injector.openRequest({ seeds: [['user', 'ann']] });
  const calls = [first.run(() => orders.f()), as('bob')];
  await first.close();
  gate.resolve();
  expect([...(await Promise.all(calls)), await as('cy')]).toEqual(['gave up', 'row', 'row']);
});

test('a write in any request, and Caches, clear what is kept for one', async () => {
  let row = 1;
  const { orders, as, get } = service((user) => `${user()} ${row}`);
  const reads = () => [
    orders.f(),
    (row++, as('bob', () => orders.write()), orders.f()),
    (row++, get(Caches).invalidate(orders, 'f', [])),
    orders.f(),
  ];
  expect(as('ann', reads)).toEqual(['ann 1', 'ann 2', 1, 'ann 3']);
});

test("the lint follows the injector's option", async () => {
  const outcomeUnder = (lint) => {
    const records = [];
    const injector = createInjector(
      { lint },
      new ChiliModule({ logger: (record) => records.push(record) }),
      perRequest,
    );
    class Orders {
      @Memoize async mine() {
        return injector.getInstance('user');
      }
    }
    const mine = () => injector.getInstance(Orders).mine();
    return injector.runInRequest(mine, [['user', 'ann']]).then((user) => [user, records], String);
  };
  expect(await outcomeUnder('off')).toEqual(['ann', []]);
  expect(await outcomeUnder('error')).toMatch(/^ConfigurationException.*@Memoize on Orders\.mine/s);
});
