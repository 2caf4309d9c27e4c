import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import {
  AbstractModule,
  createAnnotation,
  createInjector,
  Inject,
  Matchers,
  OutOfScopeException,
  providerOf,
  Provides,
  RequestScoped,
  Scopes,
  SessionScoped,
  Singleton,
  token,
  Warnings,
} from 'chili-di/inject';
import { ContainerModule, preDestroy } from 'inversify';

@RequestScoped
class Context {}

class User {
  constructor(readonly name) {}
}
const users = (binder) => binder.bind(User).in(Scopes.REQUEST);

describe('the request scope', () => {
  test('gives one object within a request, across awaits, and another in each of 100 interleaved ones', async () => {
    const injector = createInjector();
    const pairs = await Promise.all(
      Array.from({ length: 100 }, (_, n) =>
        injector.runInRequest(async () => [
          injector.getInstance(Context),
          (await sleep(n % 5), injector.getInstance(Context)),
        ]),
      ),
    );
    expect([pairs.every(([a, b]) => a === b), new Set(pairs.flat()).size]).toEqual([true, 100]);
  });

  test('throws outside a request and after it, and keeps a sync function sync', async () => {
    const injector = createInjector();
    expect(() => injector.getInstance(Context)).toThrow(OutOfScopeException);
    expect(() => injector.getInstance(Context)).toThrow(
      'Cannot supply Context: it is request-scoped, and no request is open',
    );
    const { late } = injector.runInRequest(() => ({
      late: sleep(1).then(() => injector.getInstance(Context)),
    }));
    await expect(late).rejects.toThrow('its request has ended');
  });

  test("does not build a cached object's dependencies again", () => {
    let builds = 0;
    class Module extends AbstractModule {
      @Provides('part') part() {
        return ++builds;
      }
      @Provides('whole', ['part']) @RequestScoped whole(part) {
        return { part };
      }
    }
    const injector = createInjector(new Module());
    injector.runInRequest(() => [injector.getInstance('whole'), injector.getInstance('whole')]);
    expect(builds).toBe(1);
  });

  test('builds an async object once under concurrent demand, and again after a rejection', async () => {
    let runs = 0;
    const connect = async () => (await sleep(1), ++runs === 1 ? Promise.reject(new Error('once')) : { runs });
    const injector = createInjector((binder) => binder.bind('db').toFactory(connect).in(Scopes.REQUEST));
    await injector.runInRequest(async () => {
      await expect(injector.getInstanceAsync('db')).rejects.toThrow('once');
      const [a, b] = await Promise.all([injector.getInstanceAsync('db'), injector.getInstanceAsync('db')]);
      expect([a === b, a === injector.getInstance('db'), runs]).toEqual([true, true, 2]);
    });
  });

  test('takes seeds, and refuses one that would be ignored', () => {
    const Id = token('Id');
    class Plain {}
    const injector = createInjector(users, (binder) => binder.bind(Id).in(Scopes.REQUEST));
    const seeds = new Map([
      [User, new User('ann')],
      [Id, 0],
      [Context, 'seeded'],
    ]);
    expect(
      injector.runInRequest(() => [...seeds.keys()].map((key) => injector.getInstance(key)), seeds),
    ).toEqual([...seeds.values()]);
    expect(() => injector.runInRequest(() => injector.getInstance(User))).toThrow(
      'this request was not seeded with it',
    );
    expect(() => injector.runInRequest(() => {}, [[Plain, {}]])).toThrow('Plain cannot be seeded');
  });

  test('a nested request is a new one, and each injector has its own', () => {
    const [one, two] = [createInjector(), createInjector()];
    const get = () => one.getInstance(Context);
    one.runInRequest(() => {
      expect([one.runInRequest(get) === get(), two.runInRequest(get) === get()]).toEqual([false, true]);
      expect(() => two.getInstance(Context)).toThrow(OutOfScopeException);
    });
  });

  test('can be carried into a callback that would lose it', async () => {
    const injector = createInjector();
    const bus = new EventEmitter();
    const request = injector.openRequest();
    const seen = [];
    request.run(() => {
      const carried = injector.currentRequest();
      seen.push(injector.getInstance(Context));
      bus.on('job', () =>
        seen.push(
          injector.currentRequest(),
          carried.run(() => injector.getInstance(Context)),
        ),
      );
    });
    bus.emit('job');
    await request.close();
    expect([seen[1], seen[2] === seen[0], request.run(() => injector.currentRequest())]).toEqual([
      undefined,
      true,
      undefined,
    ]);
  });

  test("holds for inversify's bindings and links, unless they name a scope of their own", () => {
    const injector = createInjector(
      new ContainerModule(({ bind }) => {
        bind('annotated').to(Context);
        bind('rescoped').to(Context).inSingletonScope();
      }),
      (binder) => binder.bind('link').to(Context),
    );
    const get = (key) => injector.getInstance(key);
    const [a, b] = [1, 2].map(() =>
      injector.runInRequest(() => ['annotated', 'annotated', 'link', Context].map(get)),
    );
    expect([a[0] === a[1], a[2] === a[3], a[0] === b[0], get('rescoped') === get('rescoped')]).toEqual([
      true,
      true,
      false,
      true,
    ]);
  });
});

describe('the end of a request', () => {
  const disposable = (ended, name) => ({
    [Symbol.asyncDispose]: async () => void (await sleep(1), ended.push(name)),
  });

  test('disposes of what it made, users first, and of nothing that it was lent', async () => {
    const ended = [];
    @RequestScoped
    @Inject('connection')
    class Transaction {
      @preDestroy() finish() {
        ended.push('transaction');
      }
    }
    const pooled = disposable(ended, 'connection');
    const injector = createInjector((binder) => {
      binder
        .bind('pool')
        .toFactory(() => disposable(ended, 'pool'))
        .in(Scopes.SINGLETON);
      binder
        .bind('connection')
        .toFactory(() => pooled)
        .in(Scopes.REQUEST);
      binder
        .bind('lent')
        .toFactory((pool) => pool, ['pool'])
        .in(Scopes.REQUEST);
      binder.bind('seed').in(Scopes.REQUEST);
      binder
        .bind('alias')
        .toFactory((seed) => seed, ['seed'])
        .in(Scopes.REQUEST);
    });
    const work = async () => [Transaction, 'lent', 'alias'].map((key) => injector.getInstance(key));
    for (let request = 0; request < 2; request++)
      await injector.runInRequest(work, [['seed', disposable(ended, 'seed')]]);
    expect(ended).toEqual(['transaction', 'connection', 'transaction', 'connection']);
  });

  test('waits for an object that is still being built', async () => {
    const ended = [];
    const slow = async () => (await sleep(5), disposable(ended, 'slow'));
    const injector = createInjector((binder) => binder.bind('slow').toFactory(slow).in(Scopes.REQUEST));
    await injector.runInRequest(async () => void injector.getInstanceAsync('slow'));
    expect(ended).toEqual(['slow']);
  });

  test("reports a failing disposer, but never in place of the work's own error", async () => {
    const warnings = [];
    @RequestScoped
    class Faulty {
      [Symbol.dispose]() {
        throw new Error('cannot close');
      }
    }
    const injector = createInjector((binder) =>
      binder.bind(Warnings).toInstance({ warn: (text) => warnings.push(text) }),
    );
    expect(() => injector.runInRequest(() => injector.getInstance(Faulty))).toThrow(
      /request closed with errors.*cannot close/s,
    );
    await expect(
      injector.runInRequest(async () => (injector.getInstance(Faulty), Promise.reject(new Error('own')))),
    ).rejects.toThrow('own');
    expect(warnings).toEqual([expect.stringContaining('cannot close')]);
  });
});

describe('objects that a request only links to', () => {
  test("are left alone if they are a custom scope's or an overlapping request's seed, and else ended by @preDestroy", async () => {
    const ended = [];
    const disposable = (name) => ({ [Symbol.dispose]: () => ended.push(name) });
    const once = {
      name: 'once',
      scope: (_key, unscoped) => {
        let value;
        return { get: () => (value ??= unscoped.get()) };
      },
    };
    class Own {
      @preDestroy() end() {
        ended.push('own');
      }
    }
    const [Pool, Seed] = [token('Pool'), token('Seed')];
    const injector = createInjector((binder) => {
      binder
        .bind(Pool)
        .toFactory(() => disposable('pool'))
        .in(once);
      binder.bind(Seed).in(Scopes.REQUEST);
      binder.bind(Own);
      for (const [name, key] of Object.entries({ Pool, Seed, Own }))
        binder.bind(name).to(key).in(Scopes.REQUEST);
    });
    const seeds = [[Seed, disposable('seed')]];
    const [first, second] = [injector.openRequest({ seeds }), injector.openRequest({ seeds })];
    await first.close();
    second.run(() => ['Pool', 'Seed', 'Own'].map((key) => injector.getInstance(key)));
    await second.close();
    expect(ended).toEqual(['own']);
  });
});

describe('the session scope', () => {
  test("a disposer sees its own session, whoever's request closes it", async () => {
    const seen = [];
    @SessionScoped
    class Who {}
    @SessionScoped
    @Inject(providerOf(Who))
    class Cart {
      constructor(readonly who) {}
      [Symbol.dispose]() {
        seen.push(this.who.get());
      }
    }
    const injector = createInjector();
    const [ann, bob] = [injector.openSession(), injector.openSession()];
    const [annsOwn] = injector
      .openRequest({ session: ann })
      .run(() => [Who, Cart].map((key) => injector.getInstance(key)));
    await injector.openRequest({ session: bob }).run(() => ann.close());
    expect(seen[0]).toBe(annsOwn);
  });

  test('spans the requests of one session, and ends with it', async () => {
    let ended = 0;
    @SessionScoped
    class Cart {
      [Symbol.dispose]() {
        ended++;
      }
    }
    const injector = createInjector();
    const [ann, bob] = [injector.openSession(), injector.openSession()];
    const cartIn = (session) => injector.openRequest({ session }).run(() => injector.getInstance(Cart));
    expect([cartIn(ann) === cartIn(ann), cartIn(ann) === cartIn(bob)]).toEqual([true, false]);
    expect(() => cartIn(undefined)).toThrow('this request has no session');
    await ann.close();
    expect(() => cartIn(ann)).toThrow('its session has ended');
    await injector.close();
    expect(ended).toBe(2);
  });
});

describe('holding a shorter-lived object', () => {
  @Inject(User)
  class Greeting {
    constructor(readonly user) {}
  }

  test('is a creation error that shows the path and suggests a provider', () => {
    @Singleton
    @Inject(Greeting)
    class Greeter {}
    expect(() => createInjector(users, (binder) => binder.bind(Greeter))).toThrow(
      /\[captive\] Greeter is a singleton, and would keep the User of one request.*needs Greeting.*needs User.*providerOf\(User\)/s,
    );
  });

  @SessionScoped
  @Inject(Context)
  class Cart {}
  @Inject(Context)
  class Auditor {
    invoke() {}
  }
  class Listener {
    @Inject(Context) context;
  }
  test.each([
    ['a session object', (binder) => binder.bind(Cart)],
    ['an interceptor', (binder) => binder.bindInterceptor(Matchers.any(), Matchers.any(), Auditor)],
    ['an instance', (binder) => binder.bind(Listener).toInstance(new Listener())],
    [
      "inversify's singleton",
      new ContainerModule(({ bind }) => void bind(Auditor).toSelf().inSingletonScope()),
    ],
  ])('is also one for %s', (_name, module) => {
    expect(() => createInjector(module)).toThrow('[captive]');
  });

  test('is fine through a provider', () => {
    let builds = 0;
    @Singleton
    @Inject(providerOf(Greeting))
    class Greeter {
      constructor(readonly greeting) {
        builds++;
      }
    }
    const injector = createInjector(users);
    const greet = (name) =>
      injector.runInRequest(
        () => injector.getInstance(Greeter).greeting.get().user.name,
        [[User, new User(name)]],
      );
    expect([greet('ann'), greet('bob'), builds]).toEqual(['ann', 'bob', 1]);
  });
});

describe('a custom scope', () => {
  const tenant = { current: 'a' };
  const perTenant = {
    name: 'tenant',
    level: 5,
    scope(_key, unscoped) {
      const values = new Map();
      return {
        get: () =>
          values.get(tenant.current) ?? values.set(tenant.current, unscoped.get()).get(tenant.current),
      };
    },
  };
  const TenantScoped = createAnnotation('TenantScoped');
  @TenantScoped
  class Settings {}
  const module = (binder) => {
    binder.bindScope(TenantScoped, perTenant);
    binder
      .bind('db')
      .toFactory(async () => ({}))
      .in(perTenant);
  };

  test('serves by annotation or in(), async values too, and in children', async () => {
    const injector = createInjector(module).createChildInjector();
    const seen = [];
    for (tenant.current of ['a', 'b', 'a'])
      seen.push(injector.getInstance(Settings), await injector.getInstanceAsync('db'));
    expect(seen.map((value) => seen.indexOf(value))).toEqual([0, 1, 2, 3, 0, 1]);
  });

  test('that only a child knows keeps the class in the child', () => {
    const child = createInjector().createChildInjector(module);
    expect(child.getInstance(Settings)).toBe(child.getInstance(Settings));
  });

  test('is checked by its level, and something else is no scope', () => {
    @Singleton
    @Inject(Settings)
    class Holder {}
    expect(() => createInjector(module).getInstance(Holder)).toThrow('would keep the Settings of one tenant');
    expect(() => createInjector((binder) => binder.bind(Settings).in('singleton'))).toThrow('is not a scope');
  });
});
