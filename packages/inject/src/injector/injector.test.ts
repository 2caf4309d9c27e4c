import { EventEmitter } from 'node:events';
import { describe, expect, test } from '@jest/globals';
import {
  AbstractModule,
  annotate,
  ConfigurationException,
  createInjector,
  CreationException,
  Inject,
  Injectable,
  Injector,
  Modules,
  Named,
  named,
  optional,
  providerOf,
  Provides,
  ProvisionException,
  Scopes,
  Singleton,
  token,
} from 'chili-di/inject';

const Port = token<number>('Port');
class Engine {}

describe('bindings', () => {
  test('each kind supplies its key', () => {
    abstract class Store {}
    class DiskStore extends Store {}
    @Inject(Port)
    class UrlProvider {
      constructor(readonly port) {}
      get() {
        return `:${this.port}`;
      }
    }
    const [A, B, C, D, Alias] = ['A', 'B', 'C', 'D', 'Alias'].map((name) => token(name));
    const injector = createInjector((binder) => {
      binder.bind(Store).to(DiskStore);
      binder.bind(Port).toInstance(80);
      binder.bind(A).toProvider({ get: () => 'object' });
      binder.bind(B).toProvider(() => 'function');
      binder.bind(C).toProvider(UrlProvider);
      binder.bind(D).toFactory((port, store) => [port, store], [Port, Store]);
      binder.bind(Alias).to(Port);
      binder.bind('text').toInstance(null);
    });
    expect(injector.getInstance(Store)).toBeInstanceOf(DiskStore);
    expect([A, B, C, Alias, 'text'].map((key) => injector.getInstance(key))).toEqual([
      'object',
      'function',
      ':80',
      80,
      null,
    ]);
    expect(injector.getInstance(D)).toEqual([80, expect.any(DiskStore)]);
  });

  test('names keep bindings of one key apart', () => {
    const injector = createInjector((binder) => {
      binder.bind(Port).toInstance(1);
      binder.bind(Port).annotatedWith('http').toInstance(80);
      binder.bind(named(Port, 'https')).toInstance(443);
    });
    const keys = [Port, named(Port, 'http'), named(Port, 'https'), optional(named(Port, 'ftp'))];
    expect(keys.map((key) => injector.getInstance(key))).toEqual([1, 80, 443, undefined]);
  });

  test('@Provides methods bind, with names, scopes and inheritance', () => {
    class Base extends AbstractModule {
      @Provides(Port) port() {
        return 80;
      }
      @Provides(Engine, [Port])
      @Singleton
      @Named('main')
      engine(port) {
        return Object.assign(new Engine(), { port });
      }
    }
    class Derived extends Base {
      override port() {
        return 81;
      }
    }
    const injector = createInjector(new Derived());
    const engine = injector.getInstance(named(Engine, 'main'));
    expect(engine.port).toBe(81);
    expect(injector.getInstance(named(Engine, 'main'))).toBe(engine);
  });

  test('a bare @Provides uses the emitted types', () => {
    class Car {
      constructor(readonly engine) {}
    }
    class Cars extends AbstractModule {
      @Provides car(engine: Engine): Car {
        return new Car(engine);
      }
    }
    expect(createInjector(new Cars()).getInstance(Car).engine).toBeInstanceOf(Engine);
  });

  test('a module is installed once, and a repeated binding collapses', () => {
    let runs = 0;
    const shared = (binder) => binder.bind(Port).toFactory(() => ++runs);
    const engines = () => (binder) => binder.bind(Engine).in(Scopes.SINGLETON);
    const injector = createInjector(shared, (binder) => binder.install(shared), engines(), engines());
    expect(injector.getInstance(Port)).toBe(1);
    expect(injector.getInstance(Engine)).toBe(injector.getInstance(Engine));
  });

  test("a module's provider works once the injector exists, and its key is checked", () => {
    let provider;
    createInjector((binder) => {
      binder.bind(Port).toInstance(80);
      provider = binder.getProvider(Port);
      expect(() => provider.get()).toThrow('until the injector exists');
    });
    expect(provider.get()).toBe(80);
    expect(() => createInjector((binder) => void binder.getProvider(Port))).toThrow(
      'Nothing is bound to token Port',
    );
  });
});

describe('scopes', () => {
  @Singleton
  class Pool {}
  const isShared = (injector, key) => injector.getInstance(key) === injector.getInstance(key);

  test('the default is unscoped, and a singleton is per injector', () => {
    const [one, two] = [createInjector(), createInjector()];
    expect([isShared(one, Engine), isShared(one, Pool)]).toEqual([false, true]);
    expect(one.getInstance(Pool)).not.toBe(two.getInstance(Pool));
  });

  test('in() beats the annotation, and a subclass does not inherit it', () => {
    class SubPool extends Pool {}
    const injector = createInjector((binder) => binder.bind(Pool).in(Scopes.NO_SCOPE));
    expect([isShared(injector, Pool), isShared(injector, SubPool)]).toEqual([false, false]);
  });

  test("links share their target's singleton, whichever module binds it and when", () => {
    const [A, B, C] = [token('A'), token('B'), token('C')];
    const injector = createInjector(
      (binder) => [binder.bind(A).to(Pool), binder.bind(B).to(Pool), binder.bind(C).to(Engine)],
      (binder) => binder.bind(Engine).in(Scopes.SINGLETON),
    );
    expect(new Set([A, B, Pool].map((key) => injector.getInstance(key))).size).toBe(1);
    expect(injector.getInstance(C)).toBe(injector.getInstance(Engine));
  });

  test('a scope wraps the key, not its target', () => {
    const A = token('A');
    const injector = createInjector((binder) => binder.bind(A).to(Engine).in(Scopes.SINGLETON));
    expect([isShared(injector, A), isShared(injector, Engine)]).toEqual([true, false]);
  });

  test('only eager singletons are built at creation', () => {
    const built = [];
    createInjector((binder) => {
      binder
        .bind('eager')
        .toFactory(() => built.push('eager'))
        .asEagerSingleton();
      binder
        .bind('lazy')
        .toFactory(() => built.push('lazy'))
        .in(Scopes.SINGLETON);
    });
    expect(built).toEqual(['eager']);
  });

  test('a throw or rejection is not cached', async () => {
    let runs = 0;
    const failure = new Error('not yet');
    const flaky = () => {
      if (runs++ % 2 === 0) throw failure;
      return runs;
    };
    const injector = createInjector((binder) => {
      binder.bind('sync').toFactory(flaky).in(Scopes.SINGLETON);
      binder
        .bind('async')
        .toFactory(async () => flaky())
        .in(Scopes.SINGLETON);
    });
    expect(() => injector.getInstance('sync')).toThrow(
      expect.objectContaining({ name: 'ProvisionException', cause: failure }),
    );
    expect(injector.getInstance('sync')).toBe(2);
    await expect(injector.getInstanceAsync('async')).rejects.toMatchObject({ cause: failure });
    expect(await injector.getInstanceAsync('async')).toBe(4);
  });
});

describe('injection', () => {
  const ports = (binder) => {
    binder.bind(Port).toInstance(80);
    binder.bind(Port).annotatedWith('admin').toInstance(9000);
  };

  test('the constructor comes first, then fields, then methods', () => {
    @Inject(Engine)
    class Car {
      seen;
      @Inject(Port, named(Port, 'admin')) connect(...args) {
        this.seen = [this.port, ...args];
      }
      @Inject(Port) port;
      @Inject(optional('absent')) colour = 'red';
      @Inject(Port) set spare(value) {
        this.viaSetter = value;
      }
      constructor(readonly engine) {}
    }
    const car = createInjector(ports).getInstance(Car);
    expect(car).toMatchObject({
      engine: expect.any(Engine),
      seen: [80, 80, 9000],
      colour: 'red',
      viaSetter: 80,
    });
    expect(Object.getPrototypeOf(car)).toBe(Car.prototype);
  });

  test('parameter decorators and emitted types combine, and defaults are left alone', () => {
    @Injectable
    class Car {
      @Inject spare: Engine;
      @Inject(Port) @Named('admin') adminPort;
      constructor(
        readonly engine: Engine,
        @Inject(Port) @Named('admin') readonly port: number,
        readonly doors: number = 4,
      ) {}
      @Inject fit(engine: Engine, @Inject(Port) port: number) {
        this.fitted = [engine, port];
      }
    }
    expect(createInjector(ports).getInstance(Car)).toMatchObject({
      engine: expect.any(Engine),
      spare: expect.any(Engine),
      port: 9000,
      adminPort: 9000,
      doors: 4,
      fitted: [expect.any(Engine), 80],
    });
  });

  test('a subclass inherits injections, and an undecorated base needs none', () => {
    @Inject(Engine)
    class Base {
      @Inject(Port) port;
      constructor(readonly engine) {}
    }
    class Child extends Base {}
    class Bus extends EventEmitter {}
    const injector = createInjector(ports);
    expect(injector.getInstance(Child)).toMatchObject({ engine: expect.any(Engine), port: 80 });
    expect(injector.getInstance(Bus)).toBeInstanceOf(EventEmitter);
  });

  test("a subclass's own constructor never gets its parent's keys", () => {
    @Inject(Engine)
    class Base {
      constructor(readonly engine) {}
    }
    class Child extends Base {
      constructor(
        readonly label,
        engine,
      ) {
        super(engine);
      }
    }
    expect(() => createInjector().getInstance(Child)).toThrow("the 1st parameter of Child's constructor");
  });

  test('nor does one whose parameters all have defaults', () => {
    @Inject('unbound')
    class Base {
      constructor(readonly value) {}
    }
    class Child extends Base {
      constructor(readonly retries = 3) {
        super('own');
      }
    }
    expect(createInjector().getInstance(Child)).toMatchObject({ retries: 3, value: 'own' });
  });

  test('instances and provider objects are injected, dependencies first', () => {
    class Settings {
      @Inject(Port) port;
      get() {
        return this.port;
      }
    }
    class Client {
      @Inject(Settings) connect(settings) {
        this.port = settings.port;
      }
    }
    const injector = createInjector(ports, (binder) => {
      binder.bind(Client).toInstance(new Client());
      binder.bind(Settings).toInstance(new Settings());
      binder.bind('provided').toProvider(new Settings());
    });
    expect([injector.getInstance(Client).port, injector.getInstance('provided')]).toEqual([80, 80]);
  });

  test('a sync lookup of an async singleton that fails leaves no rejection behind', async () => {
    let runs = 0;
    const connect = async () => (runs++ === 0 ? Promise.reject(new Error('once')) : 80);
    const injector = createInjector((binder) => binder.bind(Port).toFactory(connect).in(Scopes.SINGLETON));
    expect(() => injector.getInstance(Port)).toThrow('Use getInstanceAsync');
    await new Promise(setImmediate);
    expect([await injector.getInstanceAsync(Port), injector.getInstance(Port)]).toEqual([80, 80]);
  });

  test('a constructor that throws beside an async dependency that rejects leaves no unhandled rejection', async () => {
    const unhandled = [];
    const listener = (error) => unhandled.push(error);
    class Broken {
      constructor() {
        throw new Error('at once');
      }
    }
    @Inject(Port, Broken)
    class Server {}
    const late = () => new Promise((_resolve, reject) => setImmediate(reject, new Error('later')));
    const injector = createInjector((binder) => binder.bind(Port).toFactory(late));
    const real = process.getBuiltinModule('node:process').on('unhandledRejection', listener);
    await expect(injector.getInstanceAsync(Server)).rejects.toThrow('at once');
    await new Promise((resolve) => setTimeout(resolve, 5));
    real.off('unhandledRejection', listener);
    expect(unhandled).toEqual([]);
  });

  test('a provider breaks a cycle, to a class that is defined later', () => {
    @Singleton
    @Inject(providerOf(() => B))
    class A {
      constructor(readonly b) {}
    }
    @Singleton
    @Inject(A)
    class B {
      constructor(readonly a) {}
    }
    const a = createInjector().getInstance(A);
    expect(a.b.get().a).toBe(a);
  });

  test('a singleton that asks for itself while being built gets a clear error', () => {
    @Singleton
    @Inject(providerOf(() => Loop))
    class Loop {
      constructor(self) {
        self.get();
      }
    }
    expect(() => createInjector().getInstance(Loop)).toThrow(/Loop.*asked for while it was being built/);
  });

  test('an optional provider is absent if its key is', () => {
    const injector = createInjector(ports);
    expect(injector.getInstance(optional(providerOf(Port))).get()).toBe(80);
    expect(injector.getInstance(optional(providerOf('absent')))).toBeUndefined();
    expect(injector.getInstance(named(providerOf(Port), 'admin')).get()).toBe(9000);
  });

  test('injectMembers and toInstance inject objects made elsewhere, once', () => {
    class Job {
      calls = 0;
      @Inject(Injector) injector;
      @Inject(Port) listen(port) {
        this.port = port;
        this.calls++;
      }
    }
    const job = new Job();
    const injector = createInjector(ports, (binder) => [
      binder.bind(Job).toInstance(job),
      binder.bind('job').toInstance(job),
    ]);
    expect(injector.getInstance(Job)).toMatchObject({ port: 80, calls: 1 });
    expect(injector.injectMembers(new Job()).injector).toBe(injector);
    expect(() => createInjector().injectMembers(new Job())).toThrow(
      'the 1st parameter of Job.listen() needs token Port',
    );
  });

  test('annotate() stands in for decorator syntax', () => {
    class Car {
      constructor(readonly engine) {}
    }
    annotate(Car, Singleton, Inject(Engine));
    annotate(Car, 'port', Inject(Port));
    const injector = createInjector(ports);
    expect(injector.getInstance(Car)).toMatchObject({ engine: expect.any(Engine), port: 80 });
    expect(injector.getInstance(Car)).toBe(injector.getInstance(Car));
  });

  test('an async dependency needs getInstanceAsync', async () => {
    @Inject(Port)
    class Server {
      constructor(readonly port) {}
    }
    const injector = createInjector((binder) => binder.bind(Port).toFactory(async () => 80));
    expect(() => injector.getInstance(Server)).toThrow(/Server.*Use getInstanceAsync/);
    expect((await injector.getInstanceAsync(Server)).port).toBe(80);
  });

  test('undefined is never injected silently', () => {
    const injector = createInjector((binder) => binder.bind(Port).toFactory(() => undefined));
    expect(() => injector.getInstance(Port)).toThrow(/token Port.*gave undefined/);
    expect(() => createInjector((binder) => binder.bind(Port).toInstance(undefined))).toThrow(
      'optional(key)',
    );
    expect(() => createInjector((binder) => binder.bind(Port).toFactory((port) => port))).toThrow(
      '1st parameter of its factory',
    );
  });
});

describe('just-in-time bindings', () => {
  test('a failed one leaves nothing behind', () => {
    @Inject(Engine, Port)
    class Car {}
    const injector = createInjector();
    expect(() => injector.getInstance(Car)).toThrow(ConfigurationException);
    expect([Car, Engine].map((type) => injector.container.isBound(type))).toEqual([false, false]);
  });

  test('they are not made for names, optional keys, built-ins, or a bare class bound only under names', () => {
    abstract class Db {}
    const injector = createInjector((binder) => binder.bind(Db).annotatedWith('read').toInstance({}));
    expect(injector.getInstance(optional(Engine))).toBeUndefined();
    for (const key of [named(Engine, 'v8'), Map, Db])
      expect(() => injector.getInstance(key)).toThrow('Nothing is bound');
  });

  test('a later explicit binding wins', () => {
    const injector = createInjector();
    injector.getInstance(Engine);
    injector.container.bind(Engine).toConstantValue('explicit');
    expect(injector.getInstance(Engine)).toBe('explicit');
    expect(injector.container.getAll(Engine)).toEqual(['explicit']);
  });
});

describe('Modules.override', () => {
  const production = (binder) => {
    binder.bind('db').annotatedWith('read').toInstance('real read');
    binder.bind('db').annotatedWith('write').toInstance('real write');
  };
  const fake = (binder) => binder.bind('db').annotatedWith('read').toInstance('fake read');

  test('replaces one name, keeps the others and adds new keys', () => {
    const injector = createInjector(
      Modules.override(production).with(fake, (binder) => binder.bind(Port).toInstance(1)),
    );
    const keys = [named('db', 'read'), named('db', 'write'), Port];
    expect(keys.map((key) => injector.getInstance(key))).toEqual(['fake read', 'real write', 1]);
  });

  test('a replaced binding is neither checked nor built, and overrides nest', () => {
    const broken = (binder) =>
      binder
        .bind(Port)
        .toFactory((missing) => missing, ['missing'])
        .asEagerSingleton();
    const port = (value) => (binder) => binder.bind(Port).toInstance(value);
    const injector = createInjector(Modules.override(Modules.override(broken).with(port(1))).with(port(2)));
    expect(injector.getInstance(Port)).toBe(2);
  });

  test('a module named both inside and outside is installed once', () => {
    let runs = 0;
    const shared = (binder) => binder.bind(Port).toInstance(++runs);
    expect(createInjector(shared, Modules.override(production, shared).with(fake)).getInstance(Port)).toBe(1);
  });

  test('a duplicate within one side still fails', () => {
    expect(() => createInjector(Modules.override(production, fake).with(fake))).toThrow(CreationException);
  });
});

describe('close', () => {
  test('ends users before their dependencies, once, and leaves given instances alone', async () => {
    const ended = [];
    @Singleton
    class Db {
      async [Symbol.asyncDispose]() {
        await Promise.resolve();
        ended.push('db');
      }
    }
    @Singleton
    @Inject(Db, 'given')
    class Api {
      [Symbol.dispose]() {
        ended.push('api');
      }
    }
    const injector = createInjector((binder) => {
      binder.bind('alias').to(Db).in(Scopes.SINGLETON);
      binder.bind('given').toInstance({ [Symbol.dispose]: () => ended.push('given') });
    });
    injector.getInstance(Api);
    injector.getInstance('alias');
    await injector.close();
    await injector[Symbol.asyncDispose]();
    expect(ended).toEqual(['api', 'db']);
    expect(() => injector.getInstance(Db)).toThrow(
      new ProvisionException('Cannot supply Db: the injector is closed.'),
    );
  });

  test('ends the user of a provider first, unless what it provides needs it', async () => {
    const ended = [];
    class Service {
      constructor(readonly later) {}
      [Symbol.dispose]() {
        ended.push(this.constructor.name);
      }
    }
    @Singleton
    @Inject()
    class Db extends Service {}
    @Singleton
    @Inject(providerOf(Db), providerOf(() => Plugin))
    class Api extends Service {}
    @Singleton
    @Inject(Api)
    class Plugin extends Service {}
    const injector = createInjector();
    injector.getInstance(Api).later.get();
    injector.getInstance(Plugin);
    await injector.close();
    expect(ended).toEqual(['Plugin', 'Api', 'Db']);
  });

  test('runs every hook and reports all failures together', async () => {
    const failing = (name) => () => ({
      [Symbol.dispose]() {
        throw new Error(name);
      },
    });
    const injector = createInjector((binder) => {
      for (const name of ['a', 'b']) binder.bind(name).toFactory(failing(name)).asEagerSingleton();
    });
    const error = await injector.close().catch((thrown) => thrown);
    expect(error.errors.map(({ message }) => message)).toEqual(['b', 'a']);
  });

  test('a failed creation ends the singletons it had built', async () => {
    const ended = new Promise((resolve) => {
      const module = (binder) => {
        binder
          .bind('good')
          .toFactory(() => ({ [Symbol.dispose]: () => resolve('ended') }))
          .asEagerSingleton();
        binder
          .bind('bad')
          .toFactory(() => {
            throw new Error('boom');
          })
          .asEagerSingleton();
      };
      expect(() => createInjector(module)).toThrow(/eager singleton "bad".*boom/s);
    });
    expect(await ended).toBe('ended');
  });
});

describe('large graphs', () => {
  const chain = (length) => (binder) => {
    binder.bind('n0').toInstance(0);
    for (let n = 1; n < length; n++) binder.bind(`n${n}`).toFactory((below) => below + 1, [`n${n - 1}`]);
  };

  test('a chain resolves up to the limit, and is refused past it', () => {
    expect(createInjector(chain(500)).getInstance('n499')).toBe(499);
    expect(() => createInjector(chain(501))).toThrow('longer than the limit of 500');
  });

  test('diamonds are checked and built once each', () => {
    let builds = 0;
    const injector = createInjector((binder) => {
      binder.bind('d0').toInstance(1);
      for (let n = 1; n <= 50; n++) {
        binder
          .bind(`d${n}`)
          .toFactory((a, b) => (builds++, a + b), [`d${n - 1}`, `d${n - 1}`])
          .in(Scopes.SINGLETON);
      }
    });
    expect([injector.getInstance('d50'), builds]).toEqual([2 ** 50, 50]);
  });
});
