import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import {
  AbstractModule,
  annotate,
  Assisted,
  assisted,
  createAnnotation,
  createInjector,
  createQualifier,
  ImplementedBy,
  Inject,
  Injectable,
  mapOf,
  Matchers,
  Modules,
  Named,
  named,
  optional,
  ProvidedBy,
  providerOf,
  Provides,
  Scopes,
  setOf,
  Singleton,
  Stage,
  token,
  Warnings,
} from 'chili-di/inject';

const Plugin = token('Plugin');
const Shout = createAnnotation('Shout');
const shouting = (binder) =>
  binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Shout), function shout({ proceed }) {
    return proceed().toUpperCase();
  });

describe('set bindings', () => {
  const adding =
    (...values) =>
    (binder) =>
      values.forEach((value) => binder.newSetBinder(Plugin).addBinding().toInstance(value));
  const setIn = (...modules) => [...createInjector(...modules).getInstance(setOf(Plugin))];

  test('merge across modules and overrides in binding order, and may be empty', () => {
    expect(setIn(adding('b', 'a'), Modules.override(adding('c')).with(adding('d', 'a')))).toEqual([
      'b',
      'a',
      'c',
      'd',
    ]);
    expect(setIn((binder) => binder.newSetBinder(Plugin))).toEqual([]);
    expect(() => setIn()).toThrow('Nothing is bound to Set<token Plugin>');
  });

  test('provide each element at each injection, in its own scope, woven', () => {
    class Loud {
      @Shout say() {
        return 'hi';
      }
    }
    class Plugins extends AbstractModule {
      configure() {
        this.newSetBinder(named(Plugin, 'x')).addBinding().to(Loud);
        this.newSetBinder(named(Plugin, 'x'))
          .addBinding()
          .toFactory(() => ({}))
          .in(Scopes.SINGLETON);
      }
    }
    const injector = createInjector(new Plugins(), shouting);
    const [first, second] = [setOf(named(Plugin, 'x')), named(setOf(Plugin), 'x')].map((key) => [
      ...injector.getInstance(key),
    ]);
    expect([first[0].say(), first[0] === second[0], first[1] === second[1]]).toEqual(['HI', false, true]);
  });

  test('refuse equal values, unless any module permits them', () => {
    const again = (binder) =>
      binder
        .newSetBinder(Plugin)
        .addBinding()
        .toFactory(() => 'a');
    expect(() => setIn(adding('a'), again)).toThrow("Set<token Plugin> has 'a' twice");
    expect(setIn(adding('a'), again, (binder) => binder.newSetBinder(Plugin).permitDuplicates())).toEqual([
      'a',
    ]);
  });

  test('are checked at creation', () => {
    const broken = (binder) =>
      binder
        .newSetBinder(Plugin)
        .addBinding()
        .toFactory((db) => db, ['db']);
    expect(() => createInjector(broken)).toThrow(
      /Nothing is bound to "db".*an element of Set<token Plugin>.*guice\.test\.ts/s,
    );
  });
});

describe('map bindings', () => {
  const adding = (entry, value) => (binder) =>
    binder.newMapBinder(Plugin).addBinding(entry).toInstance(value);
  const mapIn = (...modules) => Object.fromEntries(createInjector(...modules).getInstance(mapOf(Plugin)));

  test('merge, and an override replaces one entry', () => {
    expect(
      mapIn(adding('a', 1), Modules.override(adding('b', 2), adding('c', 3)).with(adding('b', 9))),
    ).toEqual({ a: 1, b: 9, c: 3 });
  });

  test('refuse a duplicate entry at creation; if permitted, the last wins', () => {
    expect(() => createInjector(adding('a', 1), adding('a', 2))).toThrow(
      "the entry 'a' of Map<token Plugin> is bound more than once",
    );
    expect(
      mapIn(adding('a', 1), adding('a', 2), (binder) => binder.newMapBinder(Plugin).permitDuplicates()),
    ).toEqual({ a: 2 });
  });

  test('come as providers too, which build on demand', () => {
    let builds = 0;
    const injector = createInjector((binder) =>
      binder
        .newMapBinder(Plugin)
        .addBinding('a')
        .toFactory(() => ++builds),
    );
    const provider = injector.getInstance(mapOf(providerOf(Plugin))).get('a');
    expect([builds, provider.get(), provider.get()]).toEqual([0, 1, 2]);
  });
});

describe('optional bindings', () => {
  const declared = (binder) => binder.newOptionalBinder(Plugin);
  const byDefault = (value) => (binder) => declared(binder).setDefault().toInstance(value);
  const chosen = (value) => (binder) => declared(binder).setBinding().toInstance(value);
  const valueIn = (...modules) => createInjector(...modules).getInstance(optional(Plugin));

  test('setBinding beats setDefault; with neither, it is an ordinary binding or absent', () => {
    expect([
      valueIn(byDefault(1)),
      valueIn(chosen(2), byDefault(1)),
      valueIn(byDefault(1), chosen(null)),
    ]).toEqual([1, 2, null]);
    expect([valueIn(declared), valueIn(declared, (binder) => binder.bind(Plugin).toInstance(3))]).toEqual([
      undefined,
      3,
    ]);
  });

  test('a class may be its own default', () => {
    class Cache {}
    expect(
      createInjector((binder) => binder.newOptionalBinder(Cache).setDefault().to(Cache)).getInstance(Cache),
    ).toBeInstanceOf(Cache);
  });

  test('two different values in one slot fail', () => {
    expect(valueIn(byDefault(1), byDefault(1))).toBe(1);
    expect(() => valueIn(byDefault(1), byDefault(2))).toThrow(
      'the default of token Plugin is bound more than once',
    );
  });
});

describe('assisted injection', () => {
  const Jobs = token('Jobs');
  @Singleton
  class Db {}
  @Inject(assisted(), Db, assisted())
  class Job {
    @Inject(Db) spare;
    constructor(
      readonly id,
      readonly db,
      readonly retries = 3,
    ) {}
    @Shout describe() {
      return `job ${this.id}`;
    }
  }
  const jobs = (type) => (binder) => binder.bind(Jobs).toAssistedFactory(type);

  test('makes a new, woven object at each call, from arguments and the injector', () => {
    const make = createInjector(jobs(Job), shouting).getInstance(Jobs);
    const [a, b] = [make('a'), make('b', 1)];
    expect([a.describe(), b.describe(), a.retries, b.retries, a.db === b.db, a.spare === a.db]).toEqual([
      'JOB A',
      'JOB B',
      3,
      1,
      true,
      true,
    ]);
    expect(() => make()).toThrow('The factory of Job needs 1 arguments, and got 0');
  });

  test('takes @Assisted on parameters', () => {
    @Injectable
    class Task {
      constructor(
        readonly db: Db,
        @Assisted readonly id: string,
      ) {}
    }
    expect(createInjector(jobs(Task)).getInstance(Jobs)('a')).toMatchObject({ id: 'a', db: expect.any(Db) });
  });

  test('a scoped target or a missing dependency fails at creation, and the class cannot be asked for itself', () => {
    @Singleton
    @Inject(assisted(), 'missing')
    class Wrong {}
    expect(() => createInjector(jobs(Wrong))).toThrow(
      /Nothing is bound to "missing".*Wrong is in the singleton scope/s,
    );
    expect(() => createInjector().getInstance(Job)).toThrow('toAssistedFactory(Job)');
  });
});

describe('defaults that a class names', () => {
  @ImplementedBy(() => DiskStore)
  abstract class Store {}
  @Singleton
  class DiskStore extends Store {}
  @Inject('url')
  class ClientProvider {
    constructor(readonly url) {}
    get() {
      return { url: this.url };
    }
  }
  @ProvidedBy(ClientProvider)
  @Singleton
  class Client {}

  test('apply just in time, and to a binding with no target', () => {
    const injector = createInjector((binder) => [binder.bind('url').toInstance('here'), binder.bind(Client)]);
    expect(injector.getInstance(Store)).toBe(injector.getInstance(DiskStore));
    expect([
      injector.getInstance(Client).url,
      injector.getInstance(Client) === injector.getInstance(Client),
    ]).toEqual(['here', true]);
  });

  test('lose to an explicit binding, and a link to itself is a cycle', () => {
    expect(createInjector((binder) => binder.bind(Store).toInstance('explicit')).getInstance(Store)).toBe(
      'explicit',
    );
    expect(() => createInjector((binder) => binder.bind(Plugin).to(Plugin))).toThrow(
      'token Plugin depends on itself',
    );
  });
});

describe('qualifiers and constants', () => {
  const Gold = createQualifier('Gold');

  test('a qualifier names bindings, fields, parameters and @Provides methods', () => {
    class Card {}
    class Cards extends AbstractModule {
      @Provides(Card) @Gold gold() {
        return 'gold card';
      }
    }
    @Injectable
    class Wallet {
      @Gold spare: Card;
      constructor(
        @Gold readonly card: Card,
        @Inject(Plugin) @Gold readonly plugin,
      ) {}
    }
    const injector = createInjector(new Cards(), (binder) =>
      binder.bind(Plugin).annotatedWith(Gold).toInstance(1),
    );
    expect(injector.getInstance(Wallet)).toMatchObject({ card: 'gold card', spare: 'gold card', plugin: 1 });
    expect(() => injector.getInstance(named(Card, createQualifier('Gold')))).toThrow(
      'Nothing is bound to Card named @Gold',
    );
  });

  test('a constant is found by type and name, and a string converts', () => {
    @Injectable
    class Server {
      constructor(
        @Named('port') readonly port: number,
        @Named('port') readonly text: string,
        @Gold readonly isGold: boolean,
      ) {}
    }
    const injector = createInjector(({ bindConstant }) => {
      bindConstant().annotatedWith('port').to('80');
      bindConstant().annotatedWith(Gold).to('True');
      bindConstant().annotatedWith('size').to('large');
    });
    expect(injector.getInstance(Server)).toMatchObject({ port: 80, text: '80', isGold: true });
    expect(() => injector.getInstance(named(Number, 'size'))).toThrow(/Did you mean:.*String named "size"/s);
  });
});

describe('what a module can demand', () => {
  class Engine {}
  class V8 extends Engine {}

  test('requestInjection injects an object, such as an interceptor', () => {
    class Prefixer {
      @Inject('prefix') prefix;
      invoke({ proceed }) {
        return this.prefix + proceed();
      }
    }
    class Echo {
      say() {
        return 'hi';
      }
    }
    const injector = createInjector((binder) => {
      const prefixer = new Prefixer();
      binder.requestInjection(prefixer);
      binder.bindInterceptor(Matchers.subclassesOf(Echo), Matchers.any(), prefixer);
      binder.bind('prefix').toInstance('> ');
    });
    expect(injector.getInstance(Echo).say()).toBe('> hi');
  });

  test('requireBinding fails at creation, and a just-in-time binding satisfies it', () => {
    expect(createInjector((binder) => binder.requireBinding(Engine)).container.isBound(Engine)).toBe(true);
    expect(() => createInjector((binder) => binder.requireBinding(Plugin))).toThrow(
      /requireBinding\(\) at .*guice\.test\.ts:\d+/,
    );
  });

  test('requireExplicitBindings allows link targets only as such, and children inherit it', () => {
    @Singleton
    class Diesel extends Engine {}
    const injector = createInjector(shouting, (binder) => {
      binder.requireExplicitBindings();
      binder.bind(Engine).to(Diesel);
    });
    expect(injector.getInstance(Engine)).toBeInstanceOf(Diesel);
    for (const asker of [injector, injector.createChildInjector()]) {
      for (const key of [V8, Diesel])
        expect(() => asker.getInstance(key)).toThrow('as requireExplicitBindings() demands');
    }
  });

  test('toConstructor and annotate wire a third-party class without touching it', () => {
    class Client {
      constructor(
        readonly url,
        readonly engine,
      ) {}
      ping() {
        return `pong ${this.url}`;
      }
    }
    annotate(Client, 'ping', Shout);
    const injector = createInjector(shouting, (binder) => {
      binder.bind('url').toInstance('here');
      binder.bind(Client).toConstructor(Client, ['url', V8]).in(Scopes.SINGLETON);
    });
    expect([injector.getInstance(Client).ping(), injector.getInstance(Client).engine]).toEqual([
      'PONG HERE',
      expect.any(V8),
    ]);
  });

  test('a cycle through fields is a fault, as one through constructors is', () => {
    @Singleton
    class Left {
      @Inject(() => Right) right;
    }
    @Singleton
    class Right {
      @Inject(Left) left;
    }
    expect(() => createInjector().getInstance(Left)).toThrow('Left depends on itself');
  });
});

describe('stages', () => {
  test.each([
    [Stage.DEVELOPMENT, ['eager']],
    [Stage.PRODUCTION, ['eager', 'lazy', 'just in time']],
    [Stage.TOOL, []],
  ])('%s builds %j', (stage, expected) => {
    const built = [];
    @Singleton
    class Implied {
      constructor() {
        built.push('just in time');
      }
    }
    createInjector({ stage }, (binder) => {
      binder
        .bind('eager')
        .toFactory(() => built.push('eager'))
        .asEagerSingleton();
      binder
        .bind('lazy')
        .toFactory(() => built.push('lazy'))
        .in(Scopes.SINGLETON);
      binder.bind('unscoped').toFactory(() => built.push('unscoped'), [Implied]);
    });
    expect(built).toEqual(expected);
  });

  test('a tool injector supplies nothing', () => {
    expect(() => createInjector({ stage: Stage.TOOL }).getInstance(Warnings)).toThrow(
      'Stage.TOOL builds nothing',
    );
  });

  test('an async singleton is started at creation, and built once under concurrent demand', async () => {
    let runs = 0;
    const injector = createInjector({ stage: Stage.PRODUCTION }, (binder) =>
      binder
        .bind(Plugin)
        .toFactory(async () => (runs++, await sleep(2), {}))
        .in(Scopes.SINGLETON),
    );
    expect(runs).toBe(1);
    const values = await Promise.all(Array.from({ length: 50 }, () => injector.getInstanceAsync(Plugin)));
    expect([new Set(values).size, runs]).toEqual([1, 1]);
  });
});

describe('getBindings', () => {
  test('describes bindings, dependencies and the order of interceptors', () => {
    class Audit {
      invoke() {}
    }
    @Singleton
    class Db {}
    @Inject(Db, providerOf(Plugin), optional('absent'))
    class Api {
      @Shout find() {}
      save() {}
    }
    function AppModule(binder) {
      binder.bind(Plugin).toInstance(1);
      binder.bind('api').to(Api);
      binder.bindInterceptor(Matchers.any(), Matchers.any(), Audit, { order: 1 });
    }
    const bindings = createInjector({ stage: Stage.TOOL }, AppModule, shouting).getBindings();
    const find = (key) => bindings.find((binding) => binding.key === key);
    expect(find('"api"')).toMatchObject({
      target: 'Api',
      scope: 'unscoped',
      visibility: 'public',
      source: expect.stringMatching(/guice\.test\.ts:\d+ \(AppModule\)$/),
      dependencies: [
        { key: 'Db', isLazy: false, bindings: [find('Db').id] },
        { key: 'token Plugin', isLazy: true, bindings: [find('token Plugin').id] },
        { key: '"absent"', isOptional: true, bindings: [] },
      ],
      methods: [
        { name: 'find', interceptors: ['shout', 'Audit'] },
        { name: 'save', interceptors: ['Audit'] },
      ],
    });
    expect([find('Db').scope, find('Db').source, find('Audit').isInterceptor]).toEqual([
      'singleton',
      undefined,
      true,
    ]);
  });
});

describe('large graphs of classes', () => {
  function tower(height, width) {
    const state = { builds: 0, level: [] };
    for (let floor = 0; floor < height; floor++) {
      const below = state.level;
      state.level = Array.from({ length: width }, () => {
        const type = class {
          constructor() {
            state.builds++;
          }
        };
        annotate(type, Singleton, Inject(...below));
        return type;
      });
    }
    return state;
  }

  test('a chain of 1,000 is refused with the limit', () => {
    expect(() => createInjector().getInstance(tower(1000, 1).level[0])).toThrow(
      'longer than the limit of 500',
    );
  });

  test('a chain of request-scoped objects resolves up to half the limit, and is refused past it', () => {
    const chain = (length) => (binder) => {
      for (let n = 0; n < length; n++)
        binder
          .bind(`n${n}`)
          .toFactory(() => n, n > 0 ? [`n${n - 1}`] : [])
          .in(Scopes.REQUEST);
    };
    const injector = createInjector(chain(250));
    expect(injector.runInRequest(() => injector.getInstance('n249'))).toBe(249);
    expect(() => createInjector(chain(251))).toThrow('longer than the limit of 500');
  });

  // With 2^30 paths, anything but one visit for each class would not finish.
  test('diamonds 30 deep are checked, built and closed with one visit each, in a child too', async () => {
    const state = tower(30, 2);
    const parent = createInjector();
    parent.createChildInjector((binder) => binder.bind('top').to(state.level[0])).getInstance('top');
    expect([state.builds, parent.getBindings().length]).toEqual([59, 59]);
    await parent.close();
  });
});
