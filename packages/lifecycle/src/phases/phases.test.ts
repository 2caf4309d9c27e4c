import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import {
  annotate,
  Inject,
  LazySingleton,
  providerOf,
  RequestScoped,
  Scopes,
  Singleton,
  Stage,
} from 'chili-di';
import {
  configFrom,
  Configuration,
  LifecycleListener,
  PostConstruct,
  PreConfiguration,
  PreDestroy,
  Resource,
  StartException,
  Validate,
  WarmUp,
} from 'chili-di/lifecycle';
import fc from 'fast-check';
import { z } from 'zod';
import { application, failing, service, slowly, started } from '../lifecycle.fixture.js';

describe('phases', () => {
  test('run in order, for an object of the start and for one made later', async () => {
    const seen = [];
    class Base {
      @PostConstruct baseInit() {
        seen.push('base init');
      }
      @PreDestroy baseStop() {
        seen.push('base stop');
      }
      @PostConstruct dropped() {
        seen.push('dropped');
      }
    }
    class Service extends Base {
      @Configuration('port') @Validate(z.number()) port = 0;
      @Resource('clock') clock;
      @PreConfiguration before() {
        seen.push(`before ${this.port}`);
      }
      @PostConstruct init() {
        seen.push(`init ${this.port} ${this.clock}`);
      }
      @WarmUp warm() {}
      @PreDestroy stop() {
        seen.push('stop');
      }
      override dropped() {
        seen.push('override');
      }
    }
    const phases = [];
    const { get, manager } = await started([], {
      modules: [
        (binder) => binder.bind(Service).in(Scopes.SINGLETON),
        (binder) => binder.bind('later').toConstructor(Service, []),
      ],
      config: [configFrom.object({ port: 80 })],
      resourceLocators: [() => undefined, (name) => `the ${name}`],
      listeners: [{ onPhase: (phase) => phases.push(phase) }],
    });
    const setUp = [
      'pre-configuration',
      'configuration',
      'resources',
      'post-construct',
      'validation',
      'warm-up',
    ];
    expect([seen.splice(0), phases.splice(0)]).toEqual([
      ['before 0', 'base init', 'init 80 the clock'],
      setUp,
    ]);
    const later = get('later');
    expect([seen.splice(0).length, phases]).toEqual([3, setUp]);
    await manager.stop();
    expect([seen, later.port]).toEqual([['stop', 'base stop', 'stop', 'base stop'], 80]);
  });

  test('a dependant never sees a half-ready dependency, and a sync lookup names the async one', async () => {
    @Singleton
    class Db {
      ready = false;
      @PostConstruct async connect() {
        await sleep(20);
        this.ready = true;
      }
    }
    @Singleton
    @Inject(Db)
    class Api {
      constructor(readonly db) {}
      @PostConstruct init() {
        this.sawReady = this.db.ready;
      }
    }
    const { get, manager } = await application([Api]);
    expect(() => get(Api)).toThrow('Cannot supply Api: Db is made asynchronously. Use getInstanceAsync().');
    await manager.start();
    expect(get(Api).sawReady).toBe(true);
  });

  test('start is dependencies first, and stop the reverse, once, whatever the binding order', async () => {
    const events = [];
    const C = service(events, 'C', [], slowly);
    const B = service(events, 'B', [C], slowly);
    const A = service(events, 'A', [B], slowly);
    const { manager, injector } = await started([B, A, C]);
    await expect(manager.start()).rejects.toThrow('started already');
    await Promise.all([manager.stop(), injector.close()]);
    await manager.stop();
    expect([events.join(), manager.state]).toEqual([
      'init C,init B,init A,warm C,warm B,warm A,stop A,stop B,stop C',
      'stopped',
    ]);
  });

  test('independent branches run concurrently, and a warm-up waits through a value that has none', async () => {
    const events = [];
    const meeting =
      (waiting = []) =>
      () =>
        new Promise((resolve) => waiting.push(resolve) === 2 && waiting.forEach((each) => each()));
    const hooks = { init: meeting(), warm: meeting() };
    const [Left, Right] = ['Left', 'Right'].map((name) => service(events, name, [], hooks));
    const url = (binder) => binder.bind('url').toFactory(() => 'text', [Left, Right]);
    await started([service(events, 'Top', ['url'])], { modules: [url] });
    expect(events.slice(3)).toEqual(['warm Left', 'warm Right', 'warm Top']);
  });

  test("cover providers' results and instances, and what a warm-up makes", async () => {
    const events = [];
    const [Made, Given, Late] = ['Made', 'Given', 'Late'].map((name) => service(events, name, [], {}, null));
    @Singleton
    @Inject(providerOf(Late))
    class Maker {
      constructor(readonly late) {}
      @WarmUp make() {
        this.late.get();
      }
    }
    const modules = [
      (binder) => [
        binder
          .bind(Made)
          .toFactory(() => new Made())
          .in(Scopes.SINGLETON),
        binder.bind(Given).toInstance(new Given()),
      ],
    ];
    await (await started([Maker], { modules })).manager.stop();
    expect(events.toSorted((a, b) => a.localeCompare(b))).toEqual(
      ['init', 'stop', 'warm'].flatMap((hook) => ['Given', 'Late', 'Made'].map((name) => `${hook} ${name}`)),
    );
  });

  test.each([
    [Stage.PRODUCTION, ['init Plain']],
    [Stage.DEVELOPMENT, []],
  ])('%s builds %j, and never a lazy singleton', async (stage, expected) => {
    const events = [];
    const Lazy = service(events, 'Lazy', [], { init: () => sleep(1) }, LazySingleton);
    const { injector } = await started([service(events, 'Plain'), Lazy], { stage });
    expect(events.splice(0).filter((event) => event.startsWith('init'))).toEqual(expected);
    await Promise.all([injector.getInstanceAsync(Lazy), injector.getInstanceAsync(Lazy)]);
    expect(events).toEqual(['init Lazy', 'warm Lazy']);
  });

  test("a request's object goes through them within its request", async () => {
    const events = [];
    const Visit = service(events, 'Visit', [], slowly, RequestScoped);
    const { injector } = await started([]);
    await injector.runInRequest(() => injector.getInstanceAsync(Visit));
    await injector.close();
    expect(events).toEqual(['init Visit', 'warm Visit', 'stop Visit']);
  });

  test('a resource may be async or a bound string, and one that is nowhere is named', async () => {
    @Singleton
    class Service {
      @Resource queue;
      @Resource('bound') other;
    }
    const options = { resourceLocators: [async (name) => (name === 'queue' ? 'found' : undefined)] };
    const { get } = await started([Service], {
      ...options,
      modules: [(binder) => binder.bind('bound').toInstance(1)],
    });
    expect(get(Service)).toMatchObject({ queue: 'found', other: 1 });
    await expect(started([Service], options)).rejects.toThrow(
      'No resource locator has "bound" for Service.other',
    );
  });
});

describe('stopping', () => {
  test('runs every hook and disposer, and the errors come back together', async () => {
    const events = [];
    @Singleton
    class Both {
      @PreDestroy stop() {
        throw new Error('first');
      }
      async [Symbol.asyncDispose]() {
        events.push('disposed');
        throw new Error('second');
      }
    }
    @Singleton
    class Plain {
      [Symbol.dispose]() {
        events.push('plain');
      }
    }
    const { manager } = await started([
      service(events, 'A', [Both, Plain], { stop: failing(new Error('third')) }),
    ]);
    const { errors } = await manager.stop().catch((error) => error);
    expect([errors.map(({ message }) => message), events.slice(2)]).toEqual([
      ['third', 'first', 'second'],
      ['plain', 'disposed'],
    ]);
  });

  test('a failed start stops what had started, and nothing else', async () => {
    const events = [];
    const failure = new Error('boom');
    const B = service(events, 'B', [service(events, 'A')], { init: failing(failure) });
    const error = await started([service(events, 'C', [B])]).catch((thrown) => thrown);
    expect([error instanceof StartException, error.cause === failure, error.errors.length]).toEqual([
      true,
      true,
      1,
    ]);
    expect([error.message, events]).toEqual([
      'The application did not start.\nB.init: boom',
      ['init A', 'stop A'],
    ]);
  });

  test("a failed warm-up keeps its dependants' from running", async () => {
    const events = [];
    const Cold = service(events, 'Cold', [], { warm: failing(new Error('cold')) });
    await expect(started([service(events, 'User', [Cold])])).rejects.toThrow('Cold.warm: cold');
    expect(events.join()).toBe('init Cold,init User,stop User,stop Cold');
  });

  test('a close before the start stops what had been made', async () => {
    const events = [];
    const A = service(events, 'A');
    const { get, manager } = await application([A]);
    get(A);
    await manager.stop();
    await expect(manager.start()).rejects.toThrow('stopped already');
    expect(events).toEqual(['init A', 'stop A']);
  });

  test('a deadline names what it waited for, aborts the signal, and stops an object that finishes late', async () => {
    const events = [];
    let finish;
    let signal;
    const Slow = service(events, 'Slow', [service(events, 'A')], {
      init: (given) => ((signal = given), new Promise((resolve) => (finish = resolve))),
    });
    const { manager } = await application([Slow]);
    await expect(manager.start({ timeoutMs: 20 })).rejects.toThrow(
      'It took longer than 20 ms, waiting for Slow.init',
    );
    finish();
    await sleep(1);
    expect([signal.aborted, events]).toEqual([true, ['init A', 'stop A', 'init Slow', 'stop Slow']]);
  });

  test('a stop during the start ends it', async () => {
    const events = [];
    const A = service(events, 'A', [], {
      init: (signal) => new Promise((resolve) => signal.addEventListener('abort', resolve)),
    });
    const { manager } = await application([service(events, 'B', [A])]);
    const start = manager.start().catch(({ message }) => message);
    await manager.stop();
    expect([await start, events]).toEqual([expect.stringContaining('was stopped'), ['init A', 'stop A']]);
  });

  test('an object made later that fails its warm-up is stopped at once, and the application goes on', async () => {
    const events = [];
    const Later = service(events, 'Later', [], { warm: failing(new Error('cold')) }, null);
    const { injector, manager } = await started([]);
    await expect(injector.getInstanceAsync(Later)).rejects.toThrow('cold');
    expect(manager.state).toBe('started');
    await injector.close();
    expect(events).toEqual(['init Later', 'stop Later']);
  });

  test('listeners hear of the start in order, at once if late, and of the stop in reverse, before any pre-destroy', async () => {
    const events = [];
    const listener = (name) =>
      class extends LifecycleListener {
        onStarted() {
          events.push(`started ${name}`);
        }
        onStopped(error) {
          events.push(`stopped ${name} ${error?.message ?? ''}`.trim());
        }
      };
    const Built = listener('built');
    annotate(Built, Singleton);
    const listeners = [new (listener('given'))()];
    const { get, manager } = await started([Built, service(events, 'A')], { listeners });
    get(listener('late'));
    await manager.stop();
    expect(events.splice(0).slice(2).join()).toBe(
      'started given,started built,started late,stopped late,stopped built,stopped given,stop A',
    );
    await started([service(events, 'B', [], { warm: failing(new Error('cold')) })], { listeners }).catch(
      () => {},
    );
    expect(events).toEqual(['init B', 'stopped given cold', 'stop B']);
  });
});

test('on random graphs with random failing hooks, the order holds and all that started is stopped exactly once', () => {
  const behaviour = fc.record({ ticks: fc.nat(3), fails: fc.nat(14).map((n) => n === 7) });
  const node = fc.record({
    needs: fc.array(fc.nat(), { maxLength: 3 }),
    isUnscoped: fc.nat(4).map((n) => n === 2),
    init: behaviour,
    warm: behaviour,
    stop: behaviour,
  });

  async function holds(nodes, reversed) {
    const objects = [];
    let clock = 0;
    let failures = 0;
    const types = [];
    for (const [index, spec] of nodes.entries()) {
      const type = class {
        at = {};
        stops = 0;
        constructor(...needs) {
          this.needs = needs;
          objects.push(this);
        }
      };
      for (const [member, annotation] of Object.entries({
        init: PostConstruct,
        warm: WarmUp,
        stop: PreDestroy,
      })) {
        type.prototype[member] = function () {
          const { ticks, fails } = spec[member];
          if (member === 'stop') this.stops++;
          this.at[`${member} begins`] = ++clock;
          const end = () => {
            if (fails && member !== 'stop') failures++;
            if (!fails || member === 'stop') this.at[`${member} ends`] = ++clock;
            if (fails) throw new Error(`${member} ${index}`);
          };
          return ticks === 0
            ? end()
            : Array.from({ length: ticks })
                .reduce((wait) => wait.then(() => new Promise(setImmediate)), Promise.resolve())
                .then(end);
        };
        annotate(type, member, annotation);
      }
      annotate(
        type,
        Inject(...(index > 0 ? spec.needs.map((n) => types[n % index]) : [])),
        ...(spec.isUnscoped ? [] : [Singleton]),
      );
      types.push(type);
    }

    const { manager } = await application(reversed ? types.toReversed() : types);
    const didStart = await manager.start().then(
      () => true,
      () => false,
    );
    await manager.stop().catch(() => {});
    await new Promise(setImmediate);

    expect(didStart).toBe(failures === 0);
    for (const { at, stops, needs } of objects) {
      expect(stops).toBe(at['init ends'] ? 1 : 0);
      expect(!didStart || at['warm ends'] > 0).toBe(true);
      expect(!at['warm begins'] || !at['stop begins'] || at['warm begins'] < at['stop begins']).toBe(true);
      for (const need of needs) {
        for (const hook of ['init', 'warm'])
          expect(!at[`${hook} begins`] || need.at[`${hook} ends`] < at[`${hook} begins`]).toBe(true);
        expect(!at['stop ends'] || at['stop ends'] < need.at['stop begins']).toBe(true);
      }
    }
  }
  return fc.assert(
    fc.asyncProperty(fc.array(node, { minLength: 1, maxLength: 9, size: 'max' }), fc.boolean(), holds),
    { seed: 5, numRuns: 400 },
  );
});
