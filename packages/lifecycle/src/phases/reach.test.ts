// The lifecycle's promises hold however an object is reached, and whenever it is made.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, jest, test } from '@jest/globals';
import {
  AbstractModule,
  annotate,
  assisted,
  ChiliModule,
  Inject,
  Injector,
  Matchers,
  providerOf,
  RequestScoped,
  Scopes,
  Singleton,
  Stage,
  token,
} from 'chili-di';
import {
  bootstrap,
  configFrom,
  Configuration,
  createLifecycleInjector,
  LifecycleListener,
  LifecycleManager,
  PostConstruct,
  PreDestroy,
  Resource,
  WarmUp,
} from 'chili-di/lifecycle';
import { ContainerModule, preDestroy } from 'inversify';
import { Folder } from '../../../git-memo/src/repo.fixture.js';
import { application, failing, service, slowly, started } from '../lifecycle.fixture.js';

const IN_ORDER = 'init Db,init Api,warm Db,warm Api,stop Api,stop Db';

describe('the order holds for a dependency that is', () => {
  test('one instance under two keys', async () => {
    const events = [];
    const db = new (service(events, 'Db', [], slowly, null))();
    const modules = [(binder) => ['first', 'second'].forEach((key) => binder.bind(key).toInstance(db))];
    await (await started([service(events, 'Api', ['second'])], { modules })).manager.stop();
    expect(events.join()).toBe(IN_ORDER);
  });

  test('a resource', async () => {
    const events = [];
    const Db = service(events, 'Db', [], slowly);
    const Api = service(events, 'Api');
    annotate(Api, 'db', Resource);
    await (await started([Api], { modules: [(binder) => binder.bind('db').to(Db)] })).manager.stop();
    expect(events.join()).toBe(IN_ORDER);
  });

  test.each([
    ['a singleton', (binder, Api) => binder.bind('api').to(Api).in(Scopes.SINGLETON)],
    ['an eager singleton', (binder, Api) => binder.bind('api').to(Api).asEagerSingleton()],
    [
      'unscoped',
      (binder, Api) =>
        binder
          .bind('api')
          .toFactory(() => 1, [Api])
          .in(Scopes.SINGLETON),
    ],
  ])('bound by a bootstrap module, under %s', async (_name, bind) => {
    const events = [];
    const Db = service(events, 'Db', [], slowly);
    const Api = service(events, 'Api', [Db], {}, null);
    const options = {
      bootstrapModules: [(binder) => binder.bind(Db)],
      modules: [(binder) => bind(binder, Api)],
    };
    await (await started([], options)).manager.stop();
    expect(events.join()).toBe(IN_ORDER);
  });

  test('bound by a bootstrap module, under an instance', async () => {
    const events = [];
    const Db = service(events, 'Db', [], slowly);
    const Api = service(events, 'Api', [], {}, null);
    annotate(Api, 'db', Inject(Db));
    const options = {
      bootstrapModules: [(binder) => binder.bind(Db)],
      modules: [(binder) => binder.bind(Api).toInstance(new Api())],
    };
    await (await started([], options)).manager.stop();
    expect(events.join()).toBe(IN_ORDER);
  });

  test('bound by an inversify module', async () => {
    const events = [];
    const Db = service(events, 'Db', [], slowly, null);
    const Api = service(events, 'Api', ['db'], {}, null);
    const module = new ContainerModule(({ bind }) => {
      bind(Api).toSelf().inSingletonScope();
      bind('db').to(Db).inSingletonScope();
    });
    await (await started([], { modules: [module] })).manager.stop();
    expect(events.join()).toBe(IN_ORDER);
  });

  test('intercepted, hooks included', async () => {
    const events = [];
    const calls = [];
    const spy = (invocation) => (calls.push(invocation.method.name), invocation.proceed());
    const Api = service(events, 'Api', [service(events, 'Db', [], slowly)]);
    const modules = [(binder) => binder.bindInterceptor(Matchers.subclassesOf(Api), Matchers.any(), spy)];
    await (await started([Api], { modules })).manager.stop();
    expect([events.join(), calls]).toEqual([IN_ORDER, ['init', 'warm', 'stop']]);
  });

  test('behind a provider, as far as stopping goes', async () => {
    const events = [];
    const Db = service(events, 'Db', [], {}, Singleton);
    const { manager } = await started([service(events, 'Api', [providerOf(Db)]), Db]);
    await manager.stop();
    expect(events.slice(-2)).toEqual(['stop Api', 'stop Db']);
  });
});

describe('an object is warmed up and stopped when it is made', () => {
  test('by a listener of the start', async () => {
    const events = [];
    const Late = service(events, 'Late');
    const app = await application([], { listeners: [{ onStarted: () => app.get(Late) }] });
    await app.manager.start();
    await app.manager.stop();
    expect(events).toEqual(['init Late', 'warm Late', 'stop Late']);
  });

  test('for a request that a listener of the stop lets finish', async () => {
    const events = [];
    const Visit = service(events, 'Visit', [], { init: (signal) => signal.throwIfAborted() }, RequestScoped);
    const onStopped = () => app.injector.runInRequest(() => app.get(Visit));
    const app = await started([], { listeners: [{ onStopped }] });
    await app.manager.stop();
    expect(events).toEqual(['init Visit', 'warm Visit', 'stop Visit']);
  });

  test.each([
    ['a link', (binding, Visit) => binding.to(Visit)],
    ['a factory', (binding, Visit) => binding.toFactory(() => new Visit())],
    ['a factory that passes it on', (binding, Visit) => binding.toFactory((visit) => visit, [Visit])],
  ])('for a request by %s', async (_name, target) => {
    const events = [];
    const Visit = service(events, 'Visit', [], {}, null);
    const modules = [(binder) => target(binder.bind('visit'), Visit).in(Scopes.REQUEST)];
    const { injector, get } = await started([], { modules });
    injector.runInRequest(() => get('visit'));
    events.push('ended');
    await injector.close();
    expect(events).toEqual(['init Visit', 'warm Visit', 'stop Visit', 'ended']);
  });

  test("by a child injector, which leaves its parent's alone and takes its listeners with it", async () => {
    const events = [];
    const Db = service(events, 'Db');
    const Job = service(events, 'Job', [Db], slowly);
    @Singleton
    class Watcher extends LifecycleListener {
      onStopped() {
        events.push('heard');
      }
    }
    const { injector } = await started([Db]);
    const child = injector.createChildInjector((binder) => [binder.bind(Job), binder.bind(Watcher)]);
    await child.buildSingletons();
    await child.close();
    events.push('closed');
    await injector.close();
    expect(events.join()).toBe('init Db,warm Db,init Job,warm Job,stop Job,closed,stop Db');
  });
});

describe('a start fails, and stops what had started,', () => {
  test('at the deadline, though an async provider never settles', async () => {
    const events = [];
    const hangs = (binder) =>
      binder
        .bind('pool')
        .toFactory(() => new Promise(() => {}))
        .in(Scopes.SINGLETON);
    const { manager } = await application([service(events, 'Api', [service(events, 'Db')])], {
      modules: [hangs],
    });
    await expect(manager.start({ timeoutMs: 20 })).rejects.toThrow('waiting for an async provider');
    expect(events.join()).toBe('init Db,init Api,stop Api,stop Db');
  });

  test('when a listener throws before a warm-up', async () => {
    const events = [];
    const onPhase = (phase) => {
      if (phase === 'warm-up') throw new Error('deaf');
    };
    await expect(started([service(events, 'A')], { listeners: [{ onPhase }] })).rejects.toThrow('deaf');
    expect(events).toEqual(['init A', 'stop A']);
  });

  test('before it rejects, when an eager singleton cannot be built', async () => {
    const events = [];
    const A = service(events, 'A', [], { stop: () => sleep(5) });
    const B = service(events, 'B', [A], { init: () => JSON.parse('{') });
    const modules = [(binder) => binder.bind(B).asEagerSingleton()];
    await expect(started([], { modules })).rejects.toThrow('JSON');
    expect(events).toEqual(['init A', 'stop A']);
  });

  test('with one error for a constructor, however many objects needed it', async () => {
    @Singleton
    class Broken {
      constructor() {
        throw new Error('boom');
      }
    }
    const users = ['A', 'B'].map((name) => service([], name, [Broken]));
    const { errors } = await started(users).catch((error) => error);
    expect(errors.map(({ cause }) => cause.message)).toEqual(['boom']);
  });

  test("naming the one of an object's hooks that threw", async () => {
    class Base {
      @PostConstruct first() {}
    }
    @Singleton
    class Service extends Base {
      @PostConstruct second() {
        return failing(new Error('boom'))();
      }
    }
    await expect(started([Service])).rejects.toThrow('\nService.second: boom');
  });
});

describe('an object with a bad value', () => {
  const config = [configFrom.object({ port: 'eighty' })];
  class Db {
    @Configuration('port') port = 0;
    [Symbol.dispose]() {
      throw new Error('It was never opened.');
    }
  }

  test('is reported with the others of its dependants, none of which is disposed of', async () => {
    @Singleton
    @Inject(Db)
    class Api {
      @Configuration('name', { required: true }) name = '';
      [Symbol.dispose]() {
        throw new Error('It was never opened.');
      }
    }
    const modules = [(binder) => binder.bind(Db).in(Scopes.SINGLETON)];
    const { errors } = await started([Api], { config, modules }).catch((error) => error);
    expect(errors.map(({ violations }) => violations?.map(({ field }) => field))).toEqual([
      ['Db.port', 'Api.name'],
    ]);
  });

  test.each([
    ['post-construct', PostConstruct],
    ['warm-up', WarmUp],
  ])('is not given to a %s hook that looks it up', async (_name, hook) => {
    const given = [];
    @Singleton
    @Inject(Injector)
    class Api {
      constructor(readonly injector) {}
      @hook async use() {
        given.push(await this.injector.getInstanceAsync(Db));
      }
    }
    await expect(started([Api], { config })).rejects.toThrow('Db.port');
    expect(given).toEqual([]);
  });
});

test('an unscoped object that is made after the start can be collected, and one of the start cannot', async () => {
  const main = `import { annotate, Inject } from 'chili-di'; import { bootstrap, PreDestroy } from 'chili-di/lifecycle';
    let stops = 0;
    class Job { stop() { stops++; } } annotate(Job, 'stop', PreDestroy);
    class App {} annotate(App, Inject(Job));
    const injector = await bootstrap(App);
    const later = new WeakRef(injector.getInstance(Job));
    await new Promise(setImmediate);
    gc();
    await injector.close();
    console.log(later.deref(), stops);`;
  expect(await new Folder().write({ 'main.mjs': main }).output('--expose-gc', 'main.mjs')).toBe(
    'undefined 1',
  );
});

test("inversify's constants have no lifecycle", async () => {
  const events = [];
  const given = new (service(events, 'Given', [], {}, null))();
  const module = new ContainerModule(({ bind }) => void bind('given').toConstantValue(given));
  await (await started([service(events, 'User', ['given'])], { modules: [module] })).manager.stop();
  expect(events).toEqual(['init User', 'warm User', 'stop User']);
});

test("a bootstrap object is disposed of once, though one of the application's singletons is the same object", async () => {
  let disposals = 0;
  class Vault {
    [Symbol.dispose]() {
      disposals++;
    }
  }
  const alias = (binder) =>
    binder
      .bind('alias')
      .toFactory((vault) => vault, [Vault])
      .in(Scopes.SINGLETON);
  await (
    await started([], { bootstrapModules: [(binder) => binder.bind(Vault)], modules: [alias] })
  ).manager.stop();
  expect(disposals).toBe(1);
});

test('a module class can inject the manager', async () => {
  @Inject(LifecycleManager)
  class AppModule extends AbstractModule {
    constructor(readonly manager) {
      super();
    }
    configure() {
      this.bind('seen').toInstance(this.manager);
    }
  }
  const { get, manager } = await started([], { modules: [AppModule] });
  expect(get('seen')).toBe(manager);
});

test('Stage.TOOL builds no service, and stops what the modules needed', async () => {
  const events = [];
  @Inject(service(events, 'Vault'))
  class AppModule extends AbstractModule {
    configure() {
      this.bind(service(events, 'A')).asEagerSingleton();
    }
  }
  await (await createLifecycleInjector({ stage: Stage.TOOL, modules: [AppModule] })).close();
  expect(events).toEqual(['init Vault', 'stop Vault']);
});

test('what an async hook looks up is stopped after its user', async () => {
  const stopped = [];
  @Singleton
  class Db {
    @PreDestroy stop() {
      stopped.push('Db');
    }
  }
  @Singleton
  @Inject(Injector)
  class Api {
    constructor(readonly injector) {}
    @PostConstruct async init() {
      await sleep(1);
      this.injector.getInstance(Db);
    }
    @PreDestroy stop() {
      stopped.push('Api');
    }
  }
  await (await started([Api])).injector.close();
  expect(stopped).toEqual(['Api', 'Db']);
});

test("a request's object gets inversify's hook after ours, once", async () => {
  const stopped = [];
  @RequestScoped
  class Unit {
    @PreDestroy ours() {
      stopped.push('ours');
    }
    @preDestroy() theirs() {
      stopped.push('theirs');
    }
  }
  const { injector, get } = await started([Unit], {
    modules: [(binder) => binder.bind('alias').to(Unit).in(Scopes.REQUEST)],
  });
  injector.runInRequest(() => [get('alias'), get(Unit)]);
  expect(stopped).toEqual(['ours', 'theirs']);
});

test.each(['before', 'after'])(
  'an object from an assisted factory, made %s the start, gets every phase',
  async (when) => {
    const events = [];
    const Db = service(events, 'db');
    const Client = service(events, 'client', [Db, assisted()], {}, null);
    annotate(Client, 'port', Configuration('port', { required: true }));
    const Make = token('Make');
    const modules = [(binder) => binder.bind(Make).toAssistedFactory(Client)];
    const { injector, manager, get, warnings } = await application([], {
      modules,
      config: [configFrom.object({ port: 80 })],
    });
    if (when === 'after') await manager.start();
    const client = get(Make)('a');
    if (when === 'before') await manager.start();
    await injector.close();
    expect([client.port, warnings]).toEqual([80, []]);
    expect(events.filter((event) => event !== 'warm db')).toEqual([
      'init db',
      'init client',
      'warm client',
      'stop client',
      'stop db',
    ]);
  },
);

test('an assisted factory that outlives its injector begins no phase that could not be ended', async () => {
  const events = [];
  const modules = [
    (binder) => binder.bind('make').toAssistedFactory(service(events, 'client', [assisted()], {}, null)),
  ];
  const { injector, get } = await started([], { modules });
  const make = get('make');
  await injector.close();
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  make('a');
  expect([events, warn.mock.calls[0][0]]).toEqual([
    [],
    expect.stringMatching(/^client was built after its injector had closed/),
  ]);
  warn.mockRestore();
});

test("onPhase hears of the user's objects alone, literals among them", async () => {
  const App = service([], 'App');
  const pool = { [Symbol.dispose]() {} };
  const heard = [];
  const injector = await bootstrap(App, {
    modules: [
      new ChiliModule(),
      (binder) =>
        binder
          .bind('pool')
          .toFactory(() => pool)
          .asEagerSingleton(),
    ],
    listeners: [{ onPhase: (phase, object) => phase === 'pre-destroy' && heard.push(object) }],
  });
  await injector.close();
  expect(heard).toEqual([expect.any(App), pool]);
});

test('the lint option reaches the injector, and a key from a bootstrap module is no lint', async () => {
  const Pool = service([], 'Pool');
  const modules = [(binder) => binder.bind(Pool).to(class PgPool {})];
  expect((await application([], { modules })).warnings).toEqual([
    expect.stringMatching(/^Pool is annotated/),
  ]);
  await expect(application([], { modules, lint: 'error' })).rejects.toThrow(
    /Cannot create.*Pool is annotated/s,
  );
  const { get } = await application([], { bootstrapModules: [(binder) => binder.bind(Pool)], lint: 'error' });
  expect(get(Pool)).toBe(get(Pool));
});

test('a test double that has every member reaches the main class', async () => {
  const double = new Proxy({}, { get: () => () => undefined });
  @Inject('pay')
  class Shop {
    constructor(readonly pay) {}
  }
  const injector = await bootstrap(Shop, { modules: [(binder) => binder.bind('pay').toInstance(double)] });
  expect(injector.getInstance(Shop).pay === double).toBe(true);
  await injector.close();
});
