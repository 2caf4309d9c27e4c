// An annotation works, or says that it does not.
import { describe, expect, jest, test } from '@jest/globals';
import {
  annotate,
  ChiliModule,
  createAnnotation,
  createInjector,
  CreationException,
  Evict,
  Log,
  Matchers,
  Memoize,
  Stage,
  Timeout,
  ToString,
  Warnings,
} from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { Configuration, createLifecycleInjector, PostConstruct } from 'chili-di/lifecycle';
import { HystrixCommand, ResilienceModule, Retryable } from 'chili-di/resilience';
import { Container } from 'inversify';
import { harness } from '../../../chili/src/chili.fixture.js';

function serviceWith(...decorators) {
  class Service {
    async run() {
      return {};
    }
  }
  annotate(Service, 'run', ...decorators);
  return Service;
}

/** The warnings from building the class twice, with these modules and no others. */
function warningsFor(type, ...modules) {
  const said = [];
  const hear = modules.some((module) => module === ChiliModule)
    ? new ChiliModule({ logger: ({ message }) => said.push(message) })
    : (binder) => binder.bind(Warnings).toInstance({ warn: (message) => said.push(message) });
  const injector = createInjector(hear, ...modules.filter((module) => module !== ChiliModule));
  injector.getInstance(type);
  injector.getInstance(type);
  return said;
}

describe('an annotation that nothing handles', () => {
  test.each([
    ['new ChiliModule()', Log],
    ['new ChiliModule()', Timeout({ time: 1 })],
    ['new ResilienceModule()', Retryable],
    ['new ResilienceModule()', HystrixCommand],
    ['GitMemoModule.open()', Memoizable],
    ['createLifecycleInjector()', PostConstruct],
  ])('draws one lint that names %s', (remedy, annotation) => {
    const said = warningsFor(serviceWith(annotation));
    expect(said).toEqual([expect.stringMatching(/^Nothing handles @\w+ on Service\.run\./)]);
    expect(said[0]).toContain(remedy);
  });

  test('also on a class or a field, and on an object that was handed in', () => {
    @ToString
    class Point {
      @Configuration('x') x = 0;
    }
    expect(warningsFor(Point)).toEqual([
      expect.stringContaining('@ToString on Point.'),
      expect.stringContaining('@Configuration on Point.x.'),
    ]);
    expect(warningsFor('point', (binder) => binder.bind('point').toInstance(new Point()))).toEqual([
      expect.stringContaining('@ToString on Point.'),
    ]);
  });

  test.each([Stage.DEVELOPMENT, Stage.TOOL])(
    "is a creation fault under lint: 'error', in the stage %s",
    (stage) => {
      const create = (lint) => createInjector({ lint, stage }, (binder) => binder.bind(serviceWith(Memoize)));
      expect(() => create('error')).toThrow(CreationException);
      expect(() => create('error')).toThrow('Nothing handles @Memoize on Service.run');
      expect(() => createInjector({ lint: 'error' }).getInstance(serviceWith(Memoize))).toThrow(
        'Nothing handles',
      );
    },
  );

  test("draws none if the module is there, or an interceptor of the user's takes it, or it is the user's own", async () => {
    const own = (binder) =>
      binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Log), ({ proceed }) => proceed());
    expect(warningsFor(serviceWith(Log, createAnnotation('Route')), own)).toEqual([]);
    const Service = serviceWith(Log, Retryable, PostConstruct);
    const modules = [new ChiliModule({ logger() {} }), new ResilienceModule()];
    const injector = await createLifecycleInjector({ lint: 'error', modules });
    expect(await injector.createChildInjector().getInstanceAsync(Service)).toBeInstanceOf(Service);
  });
});

test('@Timeout with no time, and an @Evict tag that nothing has', () => {
  expect(warningsFor(serviceWith(Timeout), ChiliModule)).toEqual([
    expect.stringContaining('@Timeout on Service.run does nothing, as it has no time'),
  ]);
  expect(warningsFor(serviceWith(Timeout({ time: 0 })), ChiliModule)).toEqual([]);
  serviceWith(Memoize({ tags: ['users'] }));
  expect(warningsFor(serviceWith(Evict({ tags: ['users', 'user'] })), ChiliModule)).toEqual([
    expect.stringContaining('the tag "user", which no @Memoize has'),
  ]);
});

test("an override that hides its base's annotation, unless it has one of that kind", () => {
  const Base = serviceWith(Retryable, Log);
  class Http extends Base {
    @Log override async run() {}
  }
  class Https extends Http {}
  expect(warningsFor(Https, ChiliModule, new ResilienceModule())).toEqual([
    expect.stringContaining(
      '@Retryable on Service.run does nothing in Https, where that method is overridden',
    ),
  ]);
});

test('a method that a mixin helper has copied', () => {
  const Admin = createAnnotation('Admin');
  const guard = (binder) =>
    binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Admin), () => 'denied');
  class Users {}
  Object.defineProperty(
    Users.prototype,
    'run',
    Object.getOwnPropertyDescriptor(serviceWith(Admin).prototype, 'run'),
  );
  expect(warningsFor(Users, guard)).toEqual([
    expect.stringContaining('@Admin on Users.run does nothing, as the method was copied'),
  ]);
  annotate(Users, 'run', Admin);
  expect(warningsFor(Users, guard)).toEqual([]);
});

test.each(['before', 'after'])('a method that a binding decorator has made a getter, %s ours', (order) => {
  const Service = order === 'after' ? serviceWith(Memoize) : serviceWith();
  const { run } = Service.prototype;
  Object.defineProperty(Service.prototype, 'run', {
    get() {
      return run.bind(this);
    },
    set() {},
  });
  if (order === 'before') annotate(Service, 'run', Memoize);
  expect(warningsFor(Service, ChiliModule)).toEqual([
    expect.stringContaining('has made the method a getter'),
  ]);
});

test('a double that replaces the annotated methods draws none, and a bound method is woven with its object', () => {
  const Service = serviceWith(Log);
  const double = Object.assign(new Service(), { run: jest.fn() });
  expect(warningsFor('double', ChiliModule, (binder) => binder.bind('double').toInstance(double))).toEqual(
    [],
  );

  const { injector, messages } = harness();
  const service = new Service();
  service.run = service.run.bind(service);
  const { run } = injector.intercept(service);
  return run().then(() => expect(messages()).toEqual([expect.stringContaining('Invoked Service.run()')]));
});

test('a class of another copy of the library', async () => {
  let Service;
  await jest.isolateModulesAsync(async () => {
    const other = await import('chili-di/inject');
    Service = class Shared {};
    other.annotate(Service, other.Singleton);
  });
  expect(warningsFor(Service)).toEqual([
    expect.stringContaining('Shared has decorators from another copy of chili-di'),
  ]);
});

describe('a class that a plain container binds', () => {
  const isWoven = async (service) => (await service.run()) === (await service.run());
  const lint = expect.stringMatching(/Service\.run do nothing.*injector\.attach/);

  test.each([false, true])('below the injector, with attach: %p', async (isAttached) => {
    const { injector, messages } = harness();
    const child = new Container({ parent: injector.container });
    child.bind('service').to(serviceWith(Memoize));
    if (isAttached) injector.attach(child);
    const service = new Container({ parent: child }).get('service');
    expect([await isWoven(service), messages()]).toEqual([isAttached, isAttached ? [] : [lint]]);
  });

  test.each([false, true])('above it, with attach: %p', async (isAttached) => {
    const [parent, said] = [new Container(), []];
    parent.bind('service').to(serviceWith(Memoize));
    const injector = createInjector(
      { container: { parent } },
      new ChiliModule({ logger: ({ message }) => said.push(message) }),
    );
    if (isAttached) injector.attach(parent);
    expect([await isWoven(injector.getInstance('service')), said]).toEqual([
      isAttached,
      isAttached ? [] : [lint],
    ]);
  });

  test("attaching the injector's own container weaves all its plain children", async () => {
    const { injector, messages } = harness();
    injector.attach(injector.container);
    const child = new Container({ parent: injector.container });
    child.bind('theirs').to(serviceWith(Memoize));
    injector.container.bind('ours').to(serviceWith(Log));
    await child.get('ours').run();
    expect([await isWoven(child.get('theirs')), messages().length]).toEqual([true, 1]);
  });

  test('a container in the place of its options', () => {
    expect(() => createInjector({ container: new Container(), lint: 'error' })).toThrow(
      /was given a container.*attach\(container\)/s,
    );
  });
});

test('code for an older inversify is told of attach', () => {
  const { container } = createInjector();
  const old = { id: 1, registry() {} };
  for (const [version, action] of [
    [
      '6',
      () =>
        createInjector(
          new (class ContainerModule {
            id = 1;
            registry() {}
          })(),
        ),
    ],
    ['6', () => container.load(old)],
    ['6', () => container.createChild()],
    ['7', () => container.loadSync()],
    ['7', () => container.load({ id: 2, async load() {} })],
    ['7', () => container.load({ id: 3, load: ({ rebindSync }) => rebindSync('key') })],
    ['6 or 7', () => container.bind('key').toProvider()],
    ['6, 7', () => createInjector({ container: { parent: {} } })],
  ])
    expect(action).toThrow(new RegExp(`inversify ${String(version)}.*attach\\(container\\)`));
  expect(() => createInjector().attach({ resolve() {} })).toThrow('use injector.weave(Class)');
  expect(() => createInjector().weave({})).toThrow('weave() takes a class');
});
