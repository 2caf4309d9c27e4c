import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { AbstractModule, Inject, Injector, Scopes, token } from 'chili-di';
import {
  Application,
  bootstrap,
  createLifecycleInjector,
  LifecycleManager,
  PreDestroy,
} from 'chili-di/lifecycle';
import { application, failing, service, started } from '../lifecycle.fixture.js';

const Db = token('Db');
const never = () => new Promise(() => {});
const wait = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms));
const pool =
  (events, factory = async () => ({})) =>
  (binder) =>
    binder
      .bind(Db)
      .toFactory(factory)
      .in(Scopes.SINGLETON)
      .onClose(() => events.push('end Db'));
const stops = (events) => events.filter((event) => !/^(init|warm) /.test(event));

beforeEach(() => void jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] }));
afterEach(() => void jest.useRealTimers());

/** The error that the work ends in, and how much fake time that took. */
async function failureOf(work) {
  const begin = Date.now();
  let outcome;
  work.then(
    () => (outcome = { message: 'no failure' }),
    (error) => (outcome = { error, message: error.message, ms: Date.now() - begin }),
  );
  for (let turn = 0; turn < 100 && !outcome; turn++) {
    await nextTurn();
    if (!outcome) jest.advanceTimersToNextTimer();
  }
  return outcome;
}

describe('onClose', () => {
  test.each([Scopes.SINGLETON, Scopes.REQUEST])(
    'follows @PreDestroy and replaces the disposer, in the $name scope and through a link',
    async (scope) => {
      for (const isLinked of [false, true]) {
        const events = [];
        const Client = service(events, 'Client', [service(events, 'Base')], {}, null);
        Client.prototype[Symbol.dispose] = () => events.push('dispose');
        const module = (binder) => {
          if (isLinked) binder.bind(Client);
          binder
            .bind(Db)
            .to(Client)
            .in(scope)
            .onClose(() => events.push('end'));
        };
        const { injector, get } = await started([], { modules: [module] });
        injector.runInRequest(() => get(Db));
        await injector.close();
        expect(stops(events)).toEqual(['stop Client', 'end', 'stop Base']);
      }
    },
  );

  test('runs after a failed start, even for the value whose own hook failed', async () => {
    const events = [];
    const Api = service(events, 'Api', [service(events, 'Repo', [Db])], { init: failing(new Error('boom')) });
    const modules = [pool(events), (binder) => binder.bind(Api).onClose(() => events.push('end Api'))];
    await expect(started([], { modules })).rejects.toThrow('boom');
    expect(stops(events)).toEqual(['end Api', 'stop Repo', 'end Db']);
  });

  test("runs when another provider outlives the start's deadline, and for that one when it arrives", async () => {
    const events = [];
    let arrive;
    const late = (binder) =>
      binder
        .bind('late')
        .toFactory(() => new Promise((resolve) => (arrive = resolve)))
        .in(Scopes.SINGLETON)
        .onClose((value) => events.push(`end ${value}`));
    const { manager, injector } = await application([], { modules: [pool(events), late] });
    expect((await failureOf(manager.start({ timeoutMs: 50 }))).message).toMatch('an async provider');
    await injector.close();
    expect(events).toEqual(['end Db']);
    arrive('late');
    await nextTurn();
    expect(events).toEqual(['end Db', 'end late']);
  });

  test("closes a bootstrap module's one value after the application", async () => {
    const events = [];
    @Inject(Db)
    class DbModule extends AbstractModule {}
    const early = (binder) =>
      binder
        .bind(Db)
        .toFactory(() => ({}))
        .onClose(() => events.push('end Db'));
    const options = { bootstrapModules: [early], modules: [DbModule], lint: 'error' };
    await (await started([service(events, 'Api', [Db])], options)).injector.close();
    expect(stops(events)).toEqual(['stop Api', 'end Db']);
  });
});

describe('at stopTimeoutMs the stop names what hangs, goes on with the rest, and rejects:', () => {
  const bound = (value, finish = (builder) => builder) => ({
    modules: [
      (binder) =>
        finish(
          binder
            .bind('it')
            .toFactory(() => value, [Db])
            .in(Scopes.SINGLETON),
        ),
    ],
  });
  class Stuck {
    @PreDestroy drain() {
      return never();
    }
    onStopped = never;
    onClose = never;
    onProvision() {}
  }

  test.each([
    ['Stuck.drain', bound(new Stuck())],
    ['Stuck.onStopped', { listeners: [new Stuck()] }],
    ['Stuck.onClose', { modules: [(binder) => binder.bindListener(new Stuck())] }],
    ['Object.Symbol(', bound({ [Symbol.asyncDispose]: never })],
    ['The onClose of "it"', bound({}, (builder) => builder.onClose(never))],
    ['Stuck.drain', { bootstrapModules: [(binder) => binder.bind(Stuck)] }],
  ])('%s', async (name, { modules = [], ...options }) => {
    const events = [];
    const { manager } = await started([], {
      ...options,
      modules: [pool(events), ...modules],
      stopTimeoutMs: 5000,
    });
    const { error, ms } = await failureOf(manager.stop());
    expect(error.errors.map(({ message }) => message.slice(0, name.length))).toEqual([name]);
    expect(error.message).toMatch('did not finish within stopTimeoutMs (5000 ms)');
    expect([events, ms, manager.state, jest.getTimerCount()]).toEqual([['end Db'], 5000, 'stopped', 0]);
  });

  test('several hooks, each of which gets a second after the deadline', async () => {
    const events = [];
    const hooks = { A: wait(900), B: never, C: wait(900), D: never, E: wait(3000) };
    let below = [];
    for (const [name, stop] of Object.entries(hooks)) below = [service(events, name, below, { stop })];
    const { manager } = await started(below, { stopTimeoutMs: 5000 });
    const { error, ms } = await failureOf(manager.stop());
    expect(error.errors.map(({ message }) => message.split(' ')[0])).toEqual(['D.stop', 'B.stop']);
    expect([stops(events), ms]).toEqual([['stop E', 'stop C', 'stop A'], 5000 + 900 + 1000 + 900]);
  });

  test('one hook of an object, whose other hooks still run; @Application takes the option', async () => {
    const events = [];
    @Application({ stopTimeoutMs: 10 })
    class App extends service(events, 'Base') {
      @PreDestroy drain() {
        return never();
      }
    }
    expect((await failureOf((await bootstrap(App)).close())).message).toMatch('App.drain did not');
    expect(stops(events)).toEqual(['stop Base']);
  });

  test('a hook in a session, or in a child injector that a hook closes', async () => {
    const events = [];
    const Owner = service(events, 'Owner', [Injector], {
      stop: () => child.close().finally(() => events.push('child')),
    });
    const Cart = service(events, 'Cart', [], { stop: never }, null);
    const modules = [
      (binder) =>
        binder
          .bind(Cart)
          .in(Scopes.SESSION)
          .onClose(() => events.push('end Cart')),
    ];
    const { injector, get } = await started([Owner], { modules, stopTimeoutMs: 10 });
    injector.openRequest({ session: injector.openSession() }).run(() => get(Cart));
    const child = injector.createChildInjector((binder) => binder.bind(Stuck).asEagerSingleton());
    const { error } = await failureOf(injector.close());
    expect(error.errors.map(({ message }) => message.split(' ')[0])).toEqual(['Cart.stop', 'Stuck.drain']);
    expect(stops(events)).toEqual(['end Cart', 'child']);
  });

  test.each([
    ['Api.warm', { warm: never }, undefined, ['stop Api', 'end Db']],
    ['Api.init', { init: never }, undefined, ['end Db']],
    ['Building token Db', {}, never, []],
  ])('%s, in a stop during the start', async (name, hooks, factory, expected) => {
    const events = [];
    const options = { modules: [pool(events, factory)], stopTimeoutMs: 10 };
    const { manager } = await application([service(events, 'Api', [Db], hooks)], options);
    const start = manager.start().catch((error) => error);
    await nextTurn();
    expect((await failureOf(manager.stop())).message).toMatch(`${name} did not finish`);
    expect([(await start).cause.message, stops(events)]).toEqual(['The application was stopped.', expected]);
  });

  test('in the rollback of a failed start, a hook of the start and one of the stop', async () => {
    const events = [];
    const classes = [
      service(events, 'Bad', [Db], { warm: failing(new Error('boom')) }),
      service(events, 'Deaf', [Db], { warm: never }),
      service(events, 'Slow', [Db], { stop: never }),
    ];
    const { error, message } = await failureOf(
      started(classes, { modules: [pool(events)], stopTimeoutMs: 10 }),
    );
    expect(message).toMatch(/Bad.warm: boom.*Deaf.warm did not finish.*Slow.stop did not finish/s);
    expect([error.cause.message, stops(events).at(-1)]).toEqual(['boom', 'end Db']);
  });

  test('a listener that runs requests without end', async () => {
    const Job = service([], 'Job', [], { stop: wait(3) }, null);
    const onStopped = async () => {
      for (;;) await injector.runInRequest(async () => injector.getInstance(Job));
    };
    const modules = [(binder) => binder.bind(Job).in(Scopes.REQUEST)];
    const { injector } = await started([], { modules, listeners: [{ onStopped }], stopTimeoutMs: 10 });
    const { error } = await failureOf(injector.close());
    expect(error.errors.map(({ message }) => message.split(' ')[0])).toEqual(['Object.onStopped']);
  });

  test('in the rollback of a failed creation', async () => {
    const options = {
      bootstrapModules: [(binder) => binder.bind(Stuck)],
      transformers: [() => JSON.parse('')],
      stopTimeoutMs: 10,
    };
    expect((await failureOf(createLifecycleInjector(options))).message).toMatch('JSON');
  });

  test('an object that is made after the start', async () => {
    const Late = service([], 'Late', [], { init: never }, null);
    const { injector } = await started([], { stopTimeoutMs: 10 });
    void injector.getInstanceAsync(Late);
    expect((await failureOf(injector.close())).message).toMatch('Setting up Late did not finish');
  });
});

test('a stop in time leaves no timer, one with no deadline waits, and a bad deadline is refused', async () => {
  for (const options of [{ stopTimeoutMs: 100_000 }, {}]) {
    const { manager } = await started([service([], 'A', [], { stop: wait(90_000) })], options);
    expect([(await failureOf(manager.stop())).message, jest.getTimerCount()]).toEqual(['no failure', 0]);
  }
  await expect(createLifecycleInjector({ stopTimeoutMs: 0 })).rejects.toThrow('stopTimeoutMs');
});

test("isReady is true from the start's end to the stop's beginning", async () => {
  const seen = [];
  const look = () => void seen.push(manager.isReady);
  const listeners = [{ onStarted: look, onStopped: look }];
  const { manager, injector } = await application([service([], 'A', [], { warm: look })], { listeners });
  look();
  await manager.start();
  await injector.createChildInjector().close();
  expect(manager.isReady).toBe(true);
  const closing = injector.close();
  look();
  await closing;
  look();
  expect(seen).toEqual(Array(6).fill(false));

  class Fake extends LifecycleManager {
    state = 'started';
  }
  expect(new Fake().isReady).toBe(true);
});
