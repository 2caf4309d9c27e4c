import { once } from 'node:events';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { AbstractModule, createAnnotation, Inject, named, Singleton, Stage, token } from 'chili-di';
import { MemoConfig, Memoizable } from 'chili-di/git-memo';
import {
  Actions,
  Application,
  Bootstrap,
  bootstrap,
  configFrom,
  Configuration,
  createAutoBind,
  createLifecycleInjector,
  DependsOnModules,
  LifecycleManager,
  lifecycleTester,
  optionsOf,
  overrideAllDuplicateBindings,
  PostConstruct,
  PreDestroy,
} from 'chili-di/lifecycle';
import { CHECKOUT, filesUnder, Folder, newRepo } from '../../../git-memo/src/repo.fixture.js';
import { failing, service } from '../lifecycle.fixture.js';

const Port = token('Port');
const IMPORTS = `import * as di from 'chili-di'; import * as life from 'chili-di/lifecycle'; const { annotate } = di;`;

describe('scanning', () => {
  const files = {
    'base.mjs': `${IMPORTS} export class Store {} export const Plugin = di.token('Plugin'); export const built = [];
      export class Noted { constructor() { built.push(new.target.name); } }
      export class Outside extends Noted {} annotate(Outside, life.AutoBindSingleton);`,
    'app/services.mjs': `${IMPORTS} import { Noted, Plugin, Store } from '../base.mjs';
      const auto = life.AutoBindSingleton;
      export class Disk extends Store {} annotate(Disk, auto({ baseClass: Store }));
      export class SubDisk extends Disk {}
      export class A extends Noted {} annotate(A, auto({ baseClass: Plugin, multiple: true }));
      export class Lazy extends Noted {} annotate(Lazy, auto({ eager: false }));
      export class PerRequest extends Noted {} annotate(PerRequest, auto, di.RequestScoped);
      export class Ignored extends Noted {} annotate(Ignored, auto);
      export class Ports { get() { return {}; } } annotate(Ports, auto({ provides: 'ports' }));
      export default class Extras extends di.AbstractModule { configure() { this.bind('extra').toInstance(1); } } annotate(Extras, auto);`,
    'app/old.cjs': `const { annotate } = require('chili-di'); const { Noted, Plugin } = require('../base.mjs');
      class B extends Noted {} annotate(B, require('chili-di/lifecycle').AutoBindSingleton({ baseClass: Plugin, multiple: true })); module.exports = { B };`,
    'app/skip.mjs': 'throw new Error("imported");',
    'app/main.mjs': `${IMPORTS} import { built, Plugin, Store } from '../base.mjs'; import * as app from './services.mjs';
      const scan = { patterns: ['app/**'], ignore: ['**/skip.*'], ignoreClasses: [app.Ignored] };
      const injector = await life.bootstrap(class Main {}, { scan, stage: 'development' });
      const get = (key) => injector.getInstance(key);
      console.log(built.join(), get(Store) === get(app.Disk), [...get(di.setOf(Plugin))][1] === get(app.A), get('ports') === get('ports'),
        get(app.Lazy) === get(app.Lazy), get(app.SubDisk) === get(app.SubDisk), get('extra'));`,
  };

  test('binds what the matched files export, as true singletons, and nothing else', async () => {
    expect(await new Folder().write(files).node('app/main.mjs')).toEqual({
      status: 0,
      stdout: 'B,A true true true true false 1',
      stderr: '',
    });
  });

  test.each([
    ['absent/*.mjs', 'matches no script'],
    ['app/skip.mjs', 'could not import'],
    ['wrong.mjs', 'does not extend its baseClass Map'],
  ])('%s is an error: %s', async (pattern, message) => {
    const folder = new Folder().write({
      ...files,
      'wrong.mjs': `${IMPORTS} export class Wrong {} annotate(Wrong, life.AutoBindSingleton({ baseClass: Map }));`,
      'main.mjs': `${IMPORTS} await life.createLifecycleInjector({ scan: ['${pattern}'] });`,
    });
    expect(await folder.node('main.mjs')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test('skips the main script however Node was given it', async () => {
    const main = `${IMPORTS} await life.createLifecycleInjector({ scan: ['*.js'] }); console.log('created');`;
    const folder = new Folder().write({ 'package.json': '{ "type": "module" }', 'index.js': main });
    expect([await folder.output('.'), await folder.output('index')]).toEqual(['created', 'created']);
  });

  test('names a file that imports the waiting main script', async () => {
    const folder = new Folder().write({
      'main.mjs': `${IMPORTS} await life.createLifecycleInjector({ scan: ['service.mjs'] });`,
      'service.mjs': "import './main.mjs';",
    });
    expect(await folder.node('main.mjs')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /service\.mjs: It is, or imports, a module that is waiting for this scan/,
      ),
    });
  });

  test("does not start a class whose key is overridden, and keeps a provider's own scope", async () => {
    const folder = new Folder().write({
      'services.mjs': `${IMPORTS} export class Store {}
        export class Disk extends Store { constructor() { throw new Error('the real one'); } }
        annotate(Disk, life.AutoBindSingleton({ baseClass: Store }));
        export class Users { get() { return {}; } }
        annotate(Users, life.AutoBindSingleton({ provides: 'user' }), di.RequestScoped);`,
      'main.mjs': `${IMPORTS} import { Store } from './services.mjs';
        const start = life.lifecycleTester(() => {}, { scan: ['services.mjs'] });
        const injector = await start({ modules: [(binder) => binder.bind(Store).toInstance('fake')] });
        const user = () => injector.runInRequest(() => injector.getInstance('user'));
        console.log(injector.getInstance(Store), user() === user());`,
    });
    expect(await folder.output('main.mjs')).toBe('fake false');
  });

  test('an auto-bind provider binds each value that an injection site uses, once', async () => {
    const Queue = createAutoBind('Queue');
    @Inject(named('client', Queue('mail')))
    class Shop {
      @Inject('client') @Queue('orders') orders;
      @Inject('client') @Queue('orders') again;
      constructor(readonly mail) {}
    }
    const provider = Queue.providedBy((binder, qualifier, name) =>
      binder
        .bind('client')
        .annotatedWith(qualifier)
        .toFactory(() => `${name} client`),
    );
    const injector = await createLifecycleInjector({ modules: [provider] });
    expect(injector.getInstance(Shop)).toMatchObject({
      mail: 'mail client',
      orders: 'orders client',
      again: 'orders client',
    });
  });
});

describe('modules', () => {
  test('come after their dependencies, once for each class, and an excluded one is injected as null', async () => {
    const order = [];
    class Noting extends AbstractModule {
      configure() {
        order.push(this.constructor.name);
      }
    }
    class Base extends Noting {}
    class Unwanted extends Noting {}
    class Given extends Noting {}
    @DependsOnModules({ include: [Base, Unwanted, Given] })
    class Left extends Noting {}
    class Injected extends Noting {}
    @DependsOnModules({ exclude: [Unwanted] })
    @Inject(Injected, Base, Unwanted, Given)
    class Top extends Noting {
      constructor(...needs) {
        super();
        Top.needs = needs;
      }
    }
    const given = new Given();
    await createLifecycleInjector({ modules: [Left, Top, Left, given] });
    expect(order).toEqual(['Base', 'Given', 'Left', 'Injected', 'Top']);
    expect([Top.needs[2], Top.needs[3] === given]).toEqual([null, true]);
  });

  test("a bootstrap module's bindings and options reach module classes and the application, and close last", async () => {
    const events = [];
    @Singleton
    class Vault {
      @PreDestroy close() {
        events.push('vault');
      }
    }
    @Singleton
    @Inject(Vault)
    class Service {
      constructor(readonly vault) {}
      @PreDestroy close() {
        events.push('service');
      }
    }
    @Inject(Vault)
    class AppModule extends AbstractModule {
      @Configuration('port') port = 0;
      constructor(readonly vault) {
        super();
      }
      configure() {
        this.bind(Port).toInstance(this.port);
        this.bind('seen').toInstance(this.vault);
      }
    }
    const setUp = (binder) => {
      binder.bind(Vault);
      binder.add({ modules: [AppModule], config: [configFrom.object({ port: 80 })] });
    };
    const injector = await createLifecycleInjector({
      bootstrapModules: [(binder) => binder.add({ bootstrapModules: [setUp] })],
    });
    expect([
      injector.getInstance(Port),
      injector.getInstance(Service).vault === injector.getInstance('seen'),
    ]).toEqual([80, true]);
    await injector.close();
    expect(events).toEqual(['service', 'vault']);
  });

  test.each([
    [{ bootstrapModules: [async () => {}] }, 'A bootstrap module is async'],
    [{ transformers: [async (modules) => modules] }, 'A transformer must return an array'],
    [{ scan: { patterns: [], ignores: [] } }, 'There is no option ignores'],
    [{ variables: null }, 'variables is null'],
  ])('options that would be lost are an error (%#)', async (options, message) => {
    await expect(createLifecycleInjector(options)).rejects.toThrow(message);
  });

  test('Actions.start throws if the start fails, and no later action runs', async () => {
    const events = [];
    const A = service(events, 'A', [], { warm: failing(new Error('cold')) });
    const actions = [Actions.start(), () => events.push('later')];
    await expect(createLifecycleInjector({ modules: [(binder) => binder.bind(A)], actions })).rejects.toThrow(
      'A.warm: cold',
    );
    expect(events).toEqual(['init A', 'stop A']);
  });

  test('transformers chain, and then actions run in order', async () => {
    const events = [];
    @Singleton
    @Inject(Port)
    class Server {
      @PostConstruct init() {
        events.push('built');
      }
    }
    const port = (value) => (binder) => binder.bind(Port).toInstance(value);
    const write = (text) => events.push(text);
    const injector = await createLifecycleInjector({
      stage: Stage.DEVELOPMENT,
      modules: [port(1), (binder) => binder.bind(Server)],
      transformers: [(modules) => [...modules, port(2)], overrideAllDuplicateBindings],
      actions: [
        Actions.bindingReport(write),
        Actions.createAllSingletons(),
        Actions.grapher(write),
        Actions.start(),
      ],
    });
    expect(events).toEqual([
      expect.stringMatching(/Server, singleton, .*assembly\.test\.ts.*\n {2}needs token Port/),
      'built',
      expect.stringMatching(/^digraph.*Server/s),
    ]);
    expect([injector.getInstance(Port), injector.getInstance(LifecycleManager).state]).toEqual([
      2,
      'started',
    ]);
  });
});

describe('bootstrap', () => {
  test("installs each annotation's modules, makes its options injectable, and takes a main module last", async () => {
    const order = [];
    const Listen = Bootstrap(createAnnotation('Listen'), () => ({ modules: [ListenModule] }));
    @Inject(optionsOf(Listen))
    class ListenModule extends AbstractModule {
      constructor(readonly options) {
        super();
      }
      configure() {
        order.push('listen');
        this.bind(Port).toInstance(this.options.port);
      }
    }
    @Listen({ port: 80 })
    @Application({ modules: [() => void order.push('application')] })
    class App extends AbstractModule {
      configure() {
        order.push('main');
      }
    }
    const injector = await bootstrap(App);
    expect([order, injector.getInstance(Port), injector.getInstance(optionsOf(Listen))]).toEqual([
      ['listen', 'application', 'main'],
      80,
      { port: 80 },
    ]);
  });

  test('starts the main class whatever the stage', async () => {
    const events = [];
    await bootstrap(service(events, 'App'), { stage: Stage.DEVELOPMENT });
    expect(events).toEqual(['init App', 'warm App']);
  });

  test('@MemoConfig turns the git memo on', async () => {
    const cache = new Folder();
    @MemoConfig({ repoPath: newRepo().path, cachePath: cache.path })
    class App {
      @Memoizable answer() {
        return 42;
      }
      @PostConstruct run() {
        this.answer();
      }
    }
    await (await bootstrap(App)).close();
    expect(filesUnder(cache.path, '.memo')).toHaveLength(1);
  });

  test('a signal ends the process with the exit code that the application has set', async () => {
    const main = `${IMPORTS} await life.bootstrap(class App {}, { handleSignals: true });
      setInterval(() => {}, 1000); process.exitCode = 3; process.kill(process.pid, 'SIGTERM');`;
    expect(await new Folder().write({ 'main.mjs': main }).node('main.mjs')).toMatchObject({
      status: 3,
      stderr: '',
    });
  });

  test('a failed start closes the handles of what had started, so the process exits unaided', async () => {
    const main = `${IMPORTS}
      class A { open() { this.timer = setInterval(() => {}, 1000); } close() { clearInterval(this.timer); } }
      class B { async open() { throw new Error('boom'); } }
      class C { open() { console.log('C started'); } }
      for (const type of [A, B, C]) annotate(type, 'open', life.PostConstruct);
      annotate(A, 'close', life.PreDestroy); annotate(B, di.Inject(A)); annotate(C, di.Inject(B));
      await life.bootstrap(C, { startTimeoutMs: 600_000, handleSignals: true }).catch(({ cause }) => console.log(cause.message));`;
    expect(await new Folder().write({ 'main.mjs': main }).output('main.mjs')).toBe('boom');
  });

  test('a signal during the start stops what had started, and a failing hook gives exit code 1', async () => {
    const main = new Folder()
      .write({
        'main.mjs': `${IMPORTS} import { setTimeout as sleep } from 'node:timers/promises';
        class App {
          async warm(signal) { console.log('warming'); await sleep(60_000, 0, { signal }); }
          stop() { throw new Error('cannot stop'); }
        }
        annotate(App, 'warm', life.WarmUp); annotate(App, 'stop', life.PreDestroy);
        await life.bootstrap(App, { handleSignals: true }).catch(() => {});`,
      })
      .node('main.mjs');
    await once(main.child.stdout, 'data');
    main.child.kill('SIGINT');
    expect(await main).toMatchObject({ status: 1, stderr: expect.stringContaining('cannot stop') });
  });
});

describe('lifecycleTester', () => {
  const stopped = [];
  @Application({
    modules: [(binder) => binder.bind(Port).toInstance(80)],
    config: [configFrom.object({ name: 'real' })],
  })
  @Inject(Port)
  class App {
    @Configuration('name') name = '';
    constructor(readonly port) {}
    @PreDestroy stop() {
      stopped.push(this.name);
    }
  }
  const start = lifecycleTester(afterEach, App);
  afterAll(() => {
    if (stopped.join() !== 'fake') throw new Error(`Stopped: ${stopped.join()}`);
  });

  test('starts with overrides under Jest', async () => {
    const injector = await start({
      modules: [(binder) => binder.bind(Port).toInstance(0)],
      config: { name: 'fake' },
    });
    expect(injector.getInstance(App)).toMatchObject({ port: 0, name: 'fake' });
  });

  test('refuses a list of sources for its values', async () => {
    await expect(start({ config: [configFrom.env()] })).rejects.toThrow('It must be an object of values');
  });

  test.each([
    ['node:test', ['a.test.mjs']],
    ['vitest', [`${CHECKOUT}node_modules/vitest/vitest.mjs`, 'run']],
  ])('closes after each test under %s', async (runner, args) => {
    const folder = new Folder().write({
      'a.test.mjs': `${IMPORTS} import { afterEach, test } from '${runner}'; import { strictEqual } from 'node:assert';
        const start = life.lifecycleTester(afterEach);
        let manager;
        test('starts', async () => strictEqual((manager = (await start()).getInstance(life.LifecycleManager)).state, 'started'));
        test('has stopped', () => strictEqual(manager.state, 'stopped'));`,
    });
    expect(await folder.run(process.execPath, args, { NO_COLOR: '1' })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/pass 2|2 passed/),
    });
  });
});
