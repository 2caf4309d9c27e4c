import { describe, expect, test } from '@jest/globals';
import {
  AbstractModule,
  annotate,
  assisted,
  ConfigurationException,
  createAnnotation,
  createInjector,
  CreationException,
  ImplementedBy,
  Inject,
  Matchers,
  Provides,
  RequestScoped,
  Scopes,
  Singleton,
  token,
  Warnings,
} from 'chili-di/inject';
import { ContainerModule, injectable, postConstruct } from 'inversify';

const Tenant = createAnnotation('Tenant');
const Audit = createAnnotation('Audit');
const Api = token('Api');

@Singleton
class Pool {}
class PgPool extends Pool {}
@Singleton
class SharedPool extends Pool {}

@Singleton
@RequestScoped
class Torn {}

@Singleton
@Tenant
class TornByTenant {}

@RequestScoped
@injectable('Singleton')
class TornByInversify {}

class TornModule extends AbstractModule {
  @Provides(Api) @Singleton @RequestScoped api() {
    return {};
  }
}

class Db {}
const privateDb = (binder) => binder.newPrivateBinder().bind(Db).toInstance(new Db());

class Ledger {
  @Audit post() {}
}
const auditing = (binder) =>
  binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Audit), ({ proceed }) => proceed());

function warned(options, ...modules) {
  const warnings = [];
  const sink = (binder) => binder.bind(Warnings).toInstance({ warn: (message) => warnings.push(message) });
  return { warnings, injector: createInjector(options, sink, ...modules) };
}

function faultsOf(create) {
  try {
    create();
  } catch (error) {
    return { type: error.name, messages: error.faults.map(({ message }) => message) };
  }
  return undefined;
}

const ON_KEY =
  /^Pool is annotated with the singleton scope, which does not hold for Pool.*lints\.test\.ts:\d+.*\nRemedy/;

describe.each([
  ['a scope on a key linked to a class', [(binder) => binder.bind(Pool).to(PgPool)], ON_KEY],
  [
    'a scope on a key linked under a name',
    [(binder) => binder.bind(Pool).annotatedWith('x').to(PgPool)],
    ON_KEY,
  ],
  [
    'a scope on a key bound to a factory',
    [(binder) => binder.bind(Pool).toFactory(() => new PgPool())],
    ON_KEY,
  ],
  [
    'a scope on a key that inversify links',
    [new ContainerModule(({ bind }) => void bind(Pool).to(PgPool))],
    ON_KEY,
  ],
  [
    'two scopes on a class',
    [(binder) => binder.bind(Torn)],
    /^Torn has more than one scope: @\w+ and @\w+\. Only/,
  ],
  [
    'two scopes, one of them custom',
    [(binder) => binder.bindScope(Tenant, Scopes.SESSION), (binder) => binder.requireBinding(TornByTenant)],
    /^TornByTenant has.*@Tenant/,
  ],
  [
    "two scopes, one of them inversify's",
    [(binder) => binder.bind(TornByInversify)],
    /@RequestScoped and @injectable\('Singleton'\)/,
  ],
  ['two scopes on a provider method', [new TornModule()], /^TornModule\.api\(\) has more than one scope/],
  [
    'a link past a private module',
    [privateDb, (binder) => binder.bind(Api).to(Db)],
    /builds its own Db, though a private module has Db.*\nRemedy: expose Db/,
  ],
  [
    'an object that is not woven',
    [auditing, (binder) => binder.bind(Api).toInstance(new Ledger())],
    /^The annotations on Ledger\.post do nothing/,
  ],
])('%s', (_, modules, message) => {
  test('warns once', () => {
    const { warnings, injector } = warned({}, ...modules);
    injector.container.bind('unrelated').toConstantValue(1);
    for (const key of [Pool, Torn, TornByInversify, Api].filter((each) => injector.container.isBound(each)))
      injector.runInRequest(() => injector.createChildInjector().getInstance(key));
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  test("is a fault under lint: 'error', in every stage", () => {
    for (const stage of ['development', 'production', 'tool']) {
      expect(faultsOf(() => createInjector({ lint: 'error', stage }, ...modules))).toEqual({
        type: CreationException.name,
        messages: [expect.stringMatching(message)],
      });
    }
  });

  test("is silent under lint: 'off'", () => {
    expect(warned({ lint: 'off' }, ...modules).warnings).toEqual([]);
  });
});

test.each([
  ['the binding has a scope', (binder) => binder.bind(Pool).to(PgPool).in(Scopes.NO_SCOPE)],
  ['the target has the same scope', (binder) => binder.bind(Pool).to(SharedPool)],
  ['the key has an instance', (binder) => binder.bind(Pool).toInstance(new PgPool())],
  [
    "inversify's syntax gives a scope",
    new ContainerModule(({ bind }) => void bind(Pool).to(PgPool).inSingletonScope()),
  ],
  ['the binding overrules both scopes', (binder) => binder.bind(Torn).in(Scopes.SINGLETON)],
  ['a second object is asked for', (binder) => (privateDb(binder), binder.bind(Api).toConstructor(Db, []))],
])('there is no lint where %s', (_, module) => {
  expect(warned({}, module).warnings).toEqual([]);
});

test('a scope beside @ImplementedBy holds, and is no lint', () => {
  class Cache {}
  annotate(Cache, Singleton, ImplementedBy(class Lru extends Cache {}));
  const injector = createInjector({ lint: 'error' }, (binder) => binder.bind(Cache));
  expect(injector.getInstance(Cache)).toBe(injector.getInstance(Cache));
});

test("a child's scope cannot reach a class that its parent binds", () => {
  @Tenant
  class Settings {}
  const { warnings, injector } = warned({}, (binder) => binder.bind(Settings));
  injector.createChildInjector((binder) => binder.bindScope(Tenant, Scopes.SINGLETON)).getInstance(Settings);
  expect(warnings).toEqual([
    expect.stringMatching(/^Settings is not in the singleton scope.*\nRemedy: put bindScope/),
  ]);
});

test('a lint that first shows at a lookup warns then, or fails each such lookup', () => {
  const { warnings, injector } = warned({});
  injector.runInRequest(() => [injector.getInstance(Torn), injector.getInstance(Torn)]);
  expect(warnings).toHaveLength(1);

  const strict = createInjector({ lint: 'error' }, auditing, (binder) =>
    binder.bind(Api).toFactory(() => new Ledger()),
  );
  for (const key of [Torn, Torn, Api, Api])
    expect(() => strict.getInstance(key)).toThrow(ConfigurationException);
});

test('an assisted factory cannot wait for an async hook, and says so; a later failure is a warning', async () => {
  @Inject(assisted())
  class Job {
    @postConstruct() async open() {
      throw new Error('no disk');
    }
  }
  const { warnings, injector } = warned({}, (binder) => binder.bind(Api).toAssistedFactory(Job));
  expect(injector.getInstance(Api)('a')).toBeInstanceOf(Job);
  await new Promise((resolve) => setImmediate(resolve));
  expect(warnings).toEqual([
    expect.stringMatching(/^Job has async work/),
    'Job could not be set up. Error: no disk',
  ]);
});

test('the option is checked', () => {
  expect(() => createInjector({ lint: true })).toThrow("lint is true. It must be 'warn', 'error' or 'off'.");
});
