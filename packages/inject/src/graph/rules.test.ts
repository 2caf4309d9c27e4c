// Guice's rules for what is bound where, which must not depend on spelling or on the order of lookups.
import { describe, expect, test } from '@jest/globals';
import {
  annotate,
  assisted,
  createAnnotation,
  createInjector,
  CreationException,
  ImplementedBy,
  Inject,
  LazySingleton,
  Matchers,
  Modules,
  optional,
  providerOf,
  Scopes,
  setOf,
  Singleton,
  Stage,
  token,
} from 'chili-di/inject';
import * as inversify from 'inversify';

const Tenant = createAnnotation('Tenant');
const Key = token('Key');

describe('bindScope', () => {
  @Tenant
  class Settings {}
  @Inject(Settings)
  class Page {
    constructor(readonly settings) {}
  }
  const inScope = (scope) => (binder) => binder.bindScope(Tenant, scope);

  test('is replaced by an override, also where the base binds the class', () => {
    const base = [inScope(Scopes.REQUEST), (binder) => binder.bind(Settings)];
    const injector = createInjector(Modules.override(...base).with(inScope(Scopes.SINGLETON)));
    expect(injector.getInstance(Settings)).toBe(injector.getInstance(Settings));
  });

  test('may not be given two scopes otherwise', () => {
    const overridden = Modules.override(inScope(Scopes.REQUEST)).with(inScope(Scopes.SESSION));
    expect(() => createInjector(inScope(Scopes.SINGLETON), overridden)).toThrow(/@Tenant is already bound/);
  });

  test.each([[[]], [[Settings]], [[Page]]])(
    'in a child holds, whatever the parent has looked up: %p',
    (earlier) => {
      const parent = createInjector();
      for (const key of earlier) parent.getInstance(key);
      const child = parent.createChildInjector(inScope(Scopes.SINGLETON));
      expect(child.getInstance(Page).settings).toBe(child.getInstance(Settings));
      expect(parent.getInstance(Page).settings).not.toBe(parent.getInstance(Settings));
    },
  );
});

test("a child's interceptor reaches an unscoped class that the parent has looked up", () => {
  class Greeter {
    greet() {
      return 'hello';
    }
  }
  const parent = createInjector();
  parent.getInstance(Greeter);
  const child = parent.createChildInjector((binder) =>
    binder.bindInterceptor(Matchers.any(), Matchers.any(), () => 'hi'),
  );
  expect([child.getInstance(Greeter).greet(), parent.getInstance(Greeter).greet()]).toEqual(['hi', 'hello']);
});

test.each([
  ['a link', (type) => (binder) => binder.bind(Key).to(type), Singleton, 1],
  ['a dependency', (type) => (binder) => binder.bind(Key).toFactory((value) => value, [type]), Singleton, 1],
  [
    'a provider',
    (type) => (binder) => binder.bind(Key).toFactory((value) => value, [providerOf(type)]),
    Singleton,
    1,
  ],
  ['a link to a lazy one', (type) => (binder) => binder.bind(Key).to(type), LazySingleton, 0],
])(
  'a child in production builds what a root would of a singleton behind %s',
  (_, moduleFor, scope, expected) => {
    const count = (create) => {
      let built = 0;
      class Service {
        number = ++built;
      }
      annotate(Service, scope);
      create(moduleFor(Service));
      return built;
    };
    const root = (...modules) => createInjector({ stage: Stage.PRODUCTION }, ...modules);
    expect([count(root), count((module) => root().createChildInjector(module))]).toEqual([
      expected,
      expected,
    ]);
  },
);

describe('an optional key is the same before and after an unrelated lookup', () => {
  class Metrics {}
  @Inject(optional(Metrics), optional(providerOf(Metrics)))
  class Wants {
    constructor(
      readonly metrics,
      readonly provider,
    ) {}
  }
  @inversify.injectable()
  class WantsAll {
    constructor(
      @inversify.inject(Metrics) @inversify.optional() readonly metrics,
      @inversify.multiInject(Metrics) readonly all,
    ) {}
  }
  const module = new inversify.ContainerModule(({ bind }) => void bind(WantsAll).toSelf());
  const seenBy = (injector) => {
    const plainChild = new inversify.Container({ parent: injector.container });
    return [
      injector.getInstance(optional(Metrics)),
      { ...injector.getInstance(Wants) },
      { ...injector.getInstance(WantsAll) },
      injector.container.get(Metrics, { optional: true }),
      injector.container.getAll(Metrics),
      plainChild.get(Metrics, { optional: true }),
      [injector.container.isBound(Metrics), plainChild.isBound(Metrics)],
    ];
  };
  const ABSENT = [undefined, {}, { all: [] }, undefined, [], undefined, [false, false]];

  test.each([
    ['in a root', () => createInjector(module)],
    [
      'with an empty optional binder',
      () => createInjector(module, (binder) => binder.newOptionalBinder(Metrics)),
    ],
    ['in a child', () => createInjector().createChildInjector(module)],
  ])('%s', (_, create) => {
    const injector = create();
    expect(seenBy(injector)).toEqual(ABSENT);
    expect(injector.getInstance(Metrics)).toBeInstanceOf(Metrics);
    expect(seenBy(injector)).toEqual(ABSENT);
  });

  test('and has the value once it is bound', () => {
    const parent = createInjector();
    const child = parent.createChildInjector();
    child.getInstance(Metrics);
    parent.container.bind(Metrics).toConstantValue('bound');
    expect([parent, child].map((injector) => injector.getInstance(optional(Metrics)))).toEqual([
      'bound',
      'bound',
    ]);
  });
});

describe('bindings that mean the same', () => {
  @ImplementedBy(() => Impl)
  class Base {}
  class Impl extends Base {}
  @Singleton
  class Shared {}

  test.each([
    ['an unwritten scope', Key, (key) => key.to(Impl), (key) => key.to(Impl).in(Scopes.NO_SCOPE)],
    ['an annotated scope', Shared, (key) => key, (key) => key.in(Scopes.SINGLETON)],
    ['a default target', Base, (key) => key, (key) => key.to(Impl)],
    ['a class and itself', Impl, (key) => key, (key) => key.to(Impl)],
    ['a class and its constructor', Key, (key) => key.to(Impl), (key) => key.toConstructor(Impl, [])],
  ])('are accepted in either order: %s', (_, key, ...spellings) => {
    for (const order of [spellings, spellings.toReversed()]) {
      const injector = createInjector(...order.map((spell) => (binder) => void spell(binder.bind(key))));
      expect(injector.getInstance(key)).toBeInstanceOf(key === Shared ? Shared : Impl);
    }
  });

  test('add one element to a set', () => {
    const injector = createInjector((binder) => {
      binder.newSetBinder(Key).addBinding().to(Impl);
      binder.newSetBinder(Key).addBinding().to(Impl).in(Scopes.NO_SCOPE);
    });
    expect(injector.getInstance(setOf(Key)).size).toBe(1);
  });

  test('do not include those in different scopes', () => {
    const module = (binder) => [binder.bind(Shared), binder.bind(Shared).in(Scopes.NO_SCOPE)];
    expect(() => createInjector(module)).toThrow(CreationException);
  });
});

describe('a listener', () => {
  test('that is bound twice, here or in a child, hears and closes once', async () => {
    const heard = [];
    const listener = { onProvision: ({ key }) => heard.push(key), onClose: () => heard.push('close') };
    const listening = () => (binder) => binder.bindListener(listener);
    const parent = createInjector(listening(), listening());
    const child = parent.createChildInjector(listening(), (binder) => binder.bind(Key).toInstance(1));
    child.getInstance(Key);
    await child.close();
    await parent.close();
    expect(heard).toEqual(['token Key', 'close']);
  });

  test('hears of each product of an assisted factory', () => {
    class Db {}
    @Inject(Db, assisted())
    class Job {}
    const heard = [];
    const make = createInjector((binder) => {
      binder.bind(Key).toAssistedFactory(Job);
      binder.bindListener({ onProvision: (provision) => heard.push(provision) });
    }).getInstance(Key);
    const job = make('a');
    expect(heard).toMatchObject([
      { key: 'Db' },
      { origin: 'constructor', scope: Scopes.NO_SCOPE, dependencyIds: [heard[0].id] },
    ]);
    expect(heard[1].value).toBe(job);
  });
});
