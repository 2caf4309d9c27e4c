import { describe, expect, jest, test } from '@jest/globals';
import {
  assisted,
  ChiliModule,
  createInjector,
  currentSignal,
  Evict,
  Inject,
  Memoize,
  RequestScoped,
  Scopes,
  Timeout,
  TimeoutException,
  TimeUnit,
} from 'chili-di';
import { deferred, harness, memoized } from '../chili.fixture.js';

describe('results', () => {
  test('every argument is part of the key', () => {
    const { service, runs } = memoized((a, b) => a * b);
    expect([service.f(2, 3), service.f(2, 5), service.f(2, 3), runs.length]).toEqual([6, 10, 6, 2]);
  });

  test.each([0, false, '', null, undefined, NaN])('%p is cached', (value) => {
    for (const options of [{}, { size: 2 }, { time: 5 }]) {
      const { service, runs } = memoized(() => value, options);
      expect([service.f(1), service.f(1), runs.length]).toEqual([value, value, 1]);
    }
  });

  test('self-calls and recursion use the cache', () => {
    let runs = 0;
    class Maths {
      @Memoize fib(n) {
        runs++;
        return n < 2 ? n : this.fib(n - 1) + this.fib(n - 2);
      }
    }
    expect([harness().get(Maths).fib(30), runs]).toEqual([832040, 31]);
  });

  test('a throw is not cached', () => {
    const { service, runs } = memoized(() => {
      throw new Error('boom');
    });
    expect(() => service.f()).toThrow('boom');
    expect(() => service.f()).toThrow('boom');
    expect(runs).toHaveLength(2);
  });

  test('a rejection is gone by the time its handler runs', async () => {
    const { service, runs } = memoized(() =>
      runs.length === 1 ? Promise.reject(new Error('once')) : Promise.resolve(7),
    );
    expect(await service.f().catch(() => service.f())).toBe(7);
    expect([await service.f(), runs.length]).toEqual([7, 2]);
  });

  test('concurrent calls share one run, even past the size bound', async () => {
    const gate = deferred();
    const { service, runs } = memoized(() => gate.promise, { size: 1 });
    const calls = [service.f(1), service.f(2), service.f(1), service.f(2)];
    gate.resolve(undefined);
    expect([await Promise.all(calls), runs.length]).toEqual([
      [undefined, undefined, undefined, undefined],
      2,
    ]);
  });

  test('a lazy thenable runs once', async () => {
    let queries = 0;
    // oxlint-disable-next-line no-thenable
    const { service } = memoized(() => ({ then: (resolve) => resolve(++queries) }));
    expect([await service.f(), await service.f()]).toEqual([1, 1]);
  });

  test("a call that joined a load does not get the partial result of another's timeout", async () => {
    const { service, get } = memoized(async () => {
      await new Promise((resolve) => setTimeout(resolve, 30));
      return currentSignal()?.aborted ? 'partial' : 'whole';
    });
    class Caller {
      @Timeout({ time: 5 }) async call() {
        return service.f();
      }
    }
    expect(
      await Promise.all([
        get(Caller)
          .call()
          .catch(() => 'late'),
        service.f(),
      ]),
    ).toEqual(['late', 'whole']);
  });

  test('a call does not join a load whose caller has timed out', async () => {
    const { service, runs, get } = memoized(() =>
      runs.length === 1 ? deferred().promise : Promise.resolve('ok'),
    );
    class Caller {
      @Timeout({ time: 5 }) async call() {
        return service.f();
      }
    }
    await expect(get(Caller).call()).rejects.toThrow(TimeoutException);
    expect(await service.f()).toBe('ok');
  });

  test('what a method returns after its signal was aborted is not kept', async () => {
    let runs = 0;
    class Search {
      @Memoize find() {
        const signal = currentSignal();
        return new Promise((resolve) =>
          ++runs === 1 ? signal.addEventListener('abort', () => resolve('partial')) : resolve('whole'),
        );
      }
      @Timeout({ time: 5 }) async hurry() {
        return this.find();
      }
    }
    const search = harness().get(Search);
    await expect(search.hurry()).rejects.toThrow(TimeoutException);
    await new Promise(setImmediate);
    expect(await search.find()).toBe('whole');
  });
});

describe('keys', () => {
  test('look-alike arguments do not collide', () => {
    class Box {}
    const lists = [
      [],
      [undefined],
      [undefined, undefined],
      [null],
      [0],
      [-0],
      ['0'],
      [0n],
      [false],
      [''],
      ['\0'],
      ['\0n0;n0;'],
      [0, 0],
      ['a,b'],
      ['a', 'b'],
      [['a', 'b']],
      [[undefined]],
      [Object.assign([], { length: 1 })],
      [{}],
      [Object.create(null)],
      [{ a: undefined }],
      [Object.defineProperty({}, 'a', {})],
      [new Proxy({}, {})],
      [new Proxy({}, {})],
      [new Map()],
      [new Set()],
      [new Date(0)],
      [/a/],
      [/a/g],
      [new Uint8Array(1)],
      [new Int8Array(1)],
      [Buffer.alloc(1)],
      [Object.assign(new Uint8Array(1), { unit: 'm' })],
      [new Box()],
      [new Box()],
      [() => {}],
      [() => {}],
      [Symbol('a')],
      [Symbol('a')],
      [Symbol.for('a')],
      [{ [Symbol('a')]: 1 }],
    ];
    const { service, runs } = memoized(() => runs.length);
    const expected = lists.map((_, index) => index + 1);
    expect(lists.map((args) => service.f(...args))).toEqual(expected);
    expect(lists.map((args) => service.f(...args))).toEqual(expected);
  });

  test('data counts by value, as it was at the call', () => {
    const { service, runs } = memoized((query) => query.tags.length);
    const query = { tags: ['a'], since: new Date(5) };
    service.f(query);
    query.tags.push('b');
    expect([service.f(query), service.f({ since: new Date(5), tags: ['a'] }), runs.length]).toEqual([
      2, 1, 2,
    ]);
  });

  test('the key option picks what counts', () => {
    const { service, runs, caches } = memoized((user) => user.name, { key: (user) => user.id });
    expect([service.f({ id: 1, name: 'a' }), service.f({ id: 1, name: 'b' }), runs.length]).toEqual([
      'a',
      'a',
      1,
    ]);
    expect(caches.invalidate(service, 'f', [{ id: 1 }])).toBe(1);
  });

  test('an argument nested past the limit is refused by name', () => {
    const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 1);
    const { service } = memoized(() => 'ok');
    expect(service.f(nested(1000))).toBe('ok');
    expect(() => service.f(nested(100_000))).toThrow(/Service\.f.*more than 1000 levels.*`key` option/);
  });
});

describe('bounds', () => {
  test('size evicts the least recently used', () => {
    const { service, runs } = memoized((n) => n, { size: 2 });
    for (const n of [1, 2, 1, 3, 1, 2]) service.f(n);
    expect(runs.flat()).toEqual([1, 2, 3, 2]);
  });

  test('a huge size allocates nothing', () => {
    expect(memoized((n) => n, { size: 2 ** 40 }).service.f(1)).toBe(1);
  });

  test('90 days is a hit on day 89 and a miss on day 91, and holds together with size', () => {
    const { service, runs, clock, caches } = memoized((n) => n, { time: 90, unit: TimeUnit.DAYS, size: 2 });
    const runsOnDay = (day) => ((clock.time = day * 86_400_000), service.f(1), runs.length);
    expect([0, 89, 91].map(runsOnDay)).toEqual([1, 1, 2]);
    for (const n of [2, 3, 4]) service.f(n);
    expect(caches.stats(service, 'f').size).toBe(2);
  });

  test('time counts from when the result arrived', async () => {
    const gate = deferred();
    const { service, runs, clock } = memoized(() => gate.promise, { time: 10 });
    const first = service.f();
    clock.time = 100;
    gate.resolve('late');
    await first;
    clock.time = 109;
    expect([await service.f(), runs.length]).toEqual(['late', 1]);
  });

  test('the default clock follows fake timers, and no timer is set', () => {
    jest.useFakeTimers();
    try {
      const { service, runs } = memoized(() => 1, { time: 1, unit: TimeUnit.SECONDS }, { clock: undefined });
      const runsAfter = (ms) => (jest.advanceTimersByTime(ms), service.f(), runs.length);
      expect([[0, 999, 2].map(runsAfter), jest.getTimerCount()]).toEqual([[1, 1, 2], 0]);
    } finally {
      jest.useRealTimers();
    }
  });

  test.each([
    { time: -1 },
    { time: NaN },
    { size: 1.5 },
    { unit: 'weeks' },
    { ttl: 5 },
    { scope: 'global' },
    5,
  ])('%p fails at definition', (options) =>
    expect(() => memoized(() => 1, options)).toThrow('@Memoize on Service.f: '),
  );

  test('a generator is refused', () => {
    class Lines {
      @Memoize *read() {}
    }
    expect(() => harness({}, (binder) => binder.bind(Lines))).toThrow(
      '@Memoize on Lines.read: it is a generator',
    );
  });
});

describe('sharing', () => {
  test('the instances of one binding share; other bindings and injectors do not', () => {
    const { Service, runs } = memoized((n) => n);
    const chili = new ChiliModule();
    const injector = createInjector(chili, (binder) => binder.bind('other').to(Service));
    const runsAfter = (service) => (service.f(1), runs.length);
    const services = [
      injector.getInstance(Service),
      injector.getInstance(Service),
      injector.getInstance('other'),
    ];
    expect([...services, createInjector(chili).getInstance(Service)].map(runsAfter)).toEqual([1, 1, 2, 3]);
  });

  test("scope 'instance' shares nothing", () => {
    const { Service, get, runs, service } = memoized((n) => n, { scope: 'instance' });
    for (const each of [service, service, get(Service)]) each.f(1);
    expect(runs).toHaveLength(2);
  });

  test.each([
    [Scopes.SINGLETON, [1, 1, 1]],
    [Scopes.NO_SCOPE, [1, 1, 2]],
  ])('a getter is cached for each instance in %p', (scope, expected) => {
    let runs = 0;
    class Report {
      @Memoize get total() {
        return ++runs;
      }
    }
    const { get } = harness({}, (binder) => binder.bind(Report).in(scope));
    const report = get(Report);
    expect([report.total, report.total, get(Report).total]).toEqual(expected);
  });
});

describe('in requests', () => {
  test("scope 'request' runs once in each of 100 interleaved requests, and just runs outside one", async () => {
    const { service, runs, injector } = memoized(async () => undefined, { scope: 'request' });
    const twice = async () => [await service.f(1), await service.f(1)];
    await Promise.all(Array.from({ length: 100 }, () => injector.runInRequest(twice)));
    expect(runs).toHaveLength(100);
    await twice();
    expect(runs).toHaveLength(102);
  });

  test("a write clears its own request's cache, by method or tag", () => {
    class Counter {
      count = 0;
      @Memoize({ scope: 'request', tags: ['counts'] }) read() {
        return this.count;
      }
      @Evict('read') add() {
        this.count++;
      }
      @Evict({ tags: ['counts'] }) reset() {
        this.count = 0;
      }
    }
    const { injector, get } = harness();
    const counter = get(Counter);
    counter.add();
    const reads = () => [counter.read(), (counter.add(), counter.read()), (counter.reset(), counter.read())];
    expect(injector.runInRequest(reads)).toEqual([1, 2, 0]);
  });

  test('objects that belong to a request, hold one that does, or are assisted share no results', () => {
    class Base {
      constructor(readonly user) {}
      @Memoize name() {
        return this.user;
      }
    }
    @RequestScoped
    @Inject('user')
    class Scoped extends Base {}
    @Inject('user')
    class Holder extends Base {}
    @Inject(assisted())
    class Made extends Base {}
    const { injector, get } = harness({}, (binder) => {
      binder.bind('user').in(Scopes.REQUEST);
      binder.bind('make').toAssistedFactory(Made);
    });
    const names = (user) =>
      injector.runInRequest(
        () => [get(Scoped), get(Holder), get('make')(user)].map((each) => each.name()),
        [['user', user]],
      );
    expect([names('ann'), names('bob')]).toEqual([Array(3).fill('ann'), Array(3).fill('bob')]);
  });

  test("unscoped objects that hold a request's object share that request's cache", () => {
    let value = 'old';
    @RequestScoped
    class Transaction {}
    @Inject(Transaction)
    class Repo {
      @Memoize({ scope: 'request' }) find() {
        return value;
      }
      @Evict('find') save(next) {
        value = next;
      }
    }
    const { injector, get } = harness();
    injector.runInRequest(() => {
      const [a, b] = [get(Repo), get(Repo)];
      expect([a.find(), b.save('new'), a.find()]).toEqual(['old', undefined, 'new']);
    });
  });

  test('an object that a request-scoped factory passes on shares no results', () => {
    class Repo {
      @Memoize owner() {
        return this.user;
      }
    }
    const { injector, get } = harness({}, (binder) => {
      binder.bind('user').in(Scopes.REQUEST);
      binder
        .bind('repo')
        .toFactory((repo, user) => Object.assign(repo, { user }), [Repo, 'user'])
        .in(Scopes.REQUEST);
    });
    expect(
      ['ann', 'bob'].map((user) => injector.runInRequest(() => get('repo').owner(), [['user', user]])),
    ).toEqual(['ann', 'bob']);
  });

  test("a child injector's ChiliModule works on the classes that it asks for", () => {
    const { Service, runs } = memoized((n) => n);
    const service = createInjector().createChildInjector(new ChiliModule()).getInstance(Service);
    expect([service.f(1), service.f(1), runs.length]).toEqual([1, 1, 1]);
  });
});

describe('Caches', () => {
  test('drops one entry, or all of a method', () => {
    const { service, runs, caches } = memoized((n) => n);
    const callBoth = () => [service.f(1), service.f(2)];
    callBoth();
    expect([caches.invalidate(service, 'f', [1]), caches.invalidate(service, 'f', [9])]).toEqual([1, 0]);
    callBoth();
    expect(runs.flat()).toEqual([1, 2, 1]);
    expect(caches.stats(service, 'f')).toEqual({ requests: 4, hits: 1, misses: 3, size: 2 });
    expect(caches.invalidate(service, 'f')).toBe(2);
    expect(() => caches.stats(service, 'g')).toThrow('Service.g has no cache here');
  });

  test('drops by tag, in every instance', () => {
    const { service, Service, get, runs, caches } = memoized((n) => n, {
      tags: ['users'],
      scope: 'instance',
    });
    const both = [service, get(Service)];
    for (const each of both) each.f(1);
    expect([caches.invalidateTag('unknown'), caches.invalidateTag('users')]).toEqual([0, 2]);
    for (const each of both) each.f(1);
    expect(runs).toHaveLength(4);
  });

  test('an invalidation beats a load that is still running', async () => {
    const [stale, fresh] = [deferred(), deferred()];
    const { service, runs, caches } = memoized(() => (runs.length === 1 ? stale : fresh).promise);
    const first = service.f(1);
    caches.invalidate(service, 'f', [1]);
    const second = service.f(1);
    fresh.resolve('fresh');
    await second;
    stale.resolve('stale');
    expect([await first, await service.f(1)]).toEqual(['stale', 'fresh']);

    const sync = memoized(() => sync.caches.invalidate(sync.service, 'f'));
    sync.service.f();
    expect(sync.caches.stats(sync.service, 'f').size).toBe(0);
  });

  test('statistics are logged after each call', () => {
    const { service, messages } = memoized((n) => n, { statistics: true });
    for (let call = 0; call < 3; call++) service.f(3);
    expect(messages()).toEqual([
      'Method Service.f :: 1 requests :: 0 hits (0.0%).',
      'Method Service.f :: 2 requests :: 1 hits (50.0%).',
      'Method Service.f :: 3 requests :: 2 hits (66.6%).',
    ]);
  });
});

describe('@Evict', () => {
  class Users {
    name = 'old';
    @Memoize({ tags: ['users'] }) find() {
      return this.name;
    }
    @Evict('find') save(name) {
      this.name = name;
    }
    @Evict reset() {
      this.name = 'reset';
    }
    @Evict('find') fail() {
      this.name = 'half';
      throw new Error('boom');
    }
    @Evict('find') async saveLater(gate) {
      this.name = await gate;
    }
    @Evict('find') @Timeout({ time: 5 }) async saveSlowly(gate) {
      this.name = await gate;
    }
  }
  class Importer {
    @Evict({ tags: ['users'] }) run(users) {
      users.name = 'imported';
    }
  }

  test('clears after a write, by method, by tag or wholly, and after a failed one', () => {
    const { get } = harness();
    const users = get(Users);
    const writes = [
      () => {},
      () => users.save('new'),
      () => get(Importer).run(users),
      () => users.reset(),
      () => expect(() => users.fail()).toThrow('boom'),
    ];
    expect(writes.map((write) => (write(), users.find()))).toEqual([
      'old',
      'new',
      'imported',
      'reset',
      'half',
    ]);
  });

  test('clears what was read while an async write ran, even one that timed out', async () => {
    const users = harness().get(Users);
    const [gate, slowGate] = [deferred(), deferred()];
    const write = users.saveLater(gate.promise);
    expect(users.find()).toBe('old');
    gate.resolve('new');
    await write;
    await expect(users.saveSlowly(slowGate.promise)).rejects.toThrow(TimeoutException);
    expect(users.find()).toBe('new');
    slowGate.resolve('late');
    await new Promise(setImmediate);
    expect(users.find()).toBe('late');
  });

  test('clears when a timeout further out cuts the write off', () => {
    class Hasty extends Users {
      @Evict('find') stall() {
        this.name = 'half';
        for (;;);
      }
      @Timeout({ time: 50 }) batch() {
        this.stall();
      }
    }
    const users = harness().get(Hasty);
    expect(users.find()).toBe('old');
    expect(() => users.batch()).toThrow(TimeoutException);
    expect(users.find()).toBe('half');
  });

  test('a name that is not memoized fails at creation', () => {
    class Typo extends Users {
      @Evict('fnd') remove() {}
    }
    expect(() => harness({}, (binder) => binder.bind(Typo))).toThrow(
      '@Evict on Typo.remove: fnd is not a method with @Memoize. Name one of find.',
    );
  });
});
