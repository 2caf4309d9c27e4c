import { describe, expect, test } from '@jest/globals';
import { AbstractModule, annotate, createInjector, Inject, Modules, named, Provides } from 'chili-di';
import { RequestScoped, Scopes, setOf, Singleton, Stage, token, Warnings } from 'chili-di';
import { postConstruct, preDestroy } from 'inversify';

const Db = token('Db');

/** A pool with only `end()`, which like pg's fails if it is ended twice. */
class Pool {
  isEnded = false;
  async end() {
    if (this.isEnded) throw new Error('ended twice');
    await Promise.resolve();
    this.isEnded = true;
  }
}
@Singleton
class SharedPool extends Pool {}
@RequestScoped
class RequestPool extends Pool {}
class Pools {
  get() {
    return new Pool();
  }
}

const end = (pool) => pool.end();

function withWarnings(...modules) {
  const warnings = [];
  const listen = (binder) => binder.bind(Warnings).toInstance({ warn: (text) => warnings.push(text) });
  return { warnings, injector: createInjector(listen, ...modules) };
}

const TARGETS = {
  factory: (builder) => builder.toFactory(() => new Pool()),
  'async factory': (builder) => builder.toFactory(async () => new Pool()),
  provider: (builder) => builder.toProvider(Pools),
  class: (builder) => builder.to(Pool),
  constructor: (builder) => builder.toConstructor(Pool, []),
  'link to an unscoped key': (builder, binder) => (binder.bind('raw').to(Pool), builder.to('raw')),
};

describe.each(Object.keys(TARGETS))('the value of a %s is closed', (kind) => {
  const moduleWith = (finish) => (binder) => void finish(TARGETS[kind](binder.bind(Db), binder));

  test.each([
    ['singleton', (builder) => builder.in(Scopes.SINGLETON).onClose(end)],
    ['lazy singleton', (builder) => builder.onClose(end).in(Scopes.LAZY_SINGLETON)],
    ['eager singleton', (builder) => builder.onClose(end).asEagerSingleton()],
  ])('with the injector, as a %s', async (_, finish) => {
    const injector = createInjector({ lint: 'error' }, moduleWith(finish));
    const pool = await injector.getInstanceAsync(Db);
    expect(pool.isEnded).toBe(false);
    await Promise.all([injector.close(), injector.close()]);
    expect(pool.isEnded).toBe(true);
  });

  test.each([Scopes.REQUEST, Scopes.SESSION])('with its $name', async (scope) => {
    const injector = createInjector(moduleWith((builder) => builder.onClose(end).in(scope)));
    const session = injector.openSession();
    const request = injector.openRequest({ session });
    const pool = await request.run(() => injector.getInstanceAsync(Db));
    await request.close();
    expect(pool.isEnded).toBe(scope === Scopes.REQUEST);
    await injector.close();
    expect(pool.isEnded).toBe(true);
  });
});

test('an instance is closed though nothing asked for it, and a singleton is not built to be closed', async () => {
  const [closed, pool] = [[], new Pool()];
  const note = (value) => closed.push(value);
  await createInjector((binder) => {
    binder.bind(Db).toInstance(pool).onClose(end);
    binder.bind('folder').toInstance(Promise.resolve('/tmp/x')).onClose(note);
    binder.bind(SharedPool).onClose(note);
    binder
      .bind('none')
      .toFactory(() => null)
      .asEagerSingleton()
      .onClose(note);
  }).close();
  expect([pool.isEnded, closed]).toEqual([true, ['/tmp/x']]);
});

test.each([Scopes.SINGLETON, Scopes.REQUEST])(
  'in the $name scope, users close first, and onClose follows @preDestroy and replaces the disposer',
  async (scope) => {
    const events = [];
    const disposable = (name) => ({ [Symbol.dispose]: () => events.push(`dispose ${name}`) });
    class Repo {
      destroy() {
        events.push('destroy repo');
      }
    }
    preDestroy()(Repo.prototype, 'destroy');
    annotate(Repo, Inject(Db));
    const injector = createInjector((binder) => {
      binder
        .bind('api')
        .toFactory(() => disposable('api'), [Repo])
        .in(scope);
      binder
        .bind(Repo)
        .in(scope)
        .onClose(() => events.push('close repo'))
        .onClose(() => events.push('and again'));
      binder
        .bind(Db)
        .toFactory(() => disposable('db'))
        .in(scope)
        .onClose(() => events.push('close db'));
    });
    injector.runInRequest(() => injector.getInstance('api'));
    await injector.close();
    expect(events).toEqual(['dispose api', 'destroy repo', 'close repo', 'and again', 'close db']);
  },
);

describe('a linked key', () => {
  test("closes its target's value once, after all of that one's users, whichever key was asked for", async () => {
    const injector = createInjector({ lint: 'error' }, (binder) => {
      binder.bind(Db).to(SharedPool).onClose(end);
      binder.bind('again').to(Db).in(Scopes.REQUEST).onClose(end);
      binder
        .bind('passed on')
        .toFactory((pool) => pool, [SharedPool])
        .asEagerSingleton()
        .onClose(end);
      binder
        .bind('user')
        .toFactory((pool) => ({ pool }), [SharedPool])
        .asEagerSingleton()
        .onClose(({ pool }) => expect(pool.isEnded).toBe(false));
    });
    const pool = injector.runInRequest(() => injector.getInstance('again'));
    expect(pool.isEnded).toBe(false);
    await injector.close();
    expect(pool.isEnded).toBe(true);
  });

  test('to a request-scoped class closes it with each request', async () => {
    const injector = createInjector((binder) => binder.bind(Db).to(RequestPool).onClose(end));
    for (const key of [Db, RequestPool])
      expect(await injector.runInRequest(async () => injector.getInstance(key))).toEqual({ isEnded: true });
  });

  test("in a child leaves the parent's value to the parent", async () => {
    const parent = createInjector((binder) => [binder.bind(SharedPool), binder.bind(RequestPool)]);
    const pool = parent.getInstance(SharedPool);
    parent.runInRequest(() => parent.getInstance(RequestPool));
    for (let round = 0; round < 2; round++) {
      const child = parent.createChildInjector((binder) => {
        binder
          .bind(Db)
          .to(SharedPool)
          .onClose((value) => value.end());
        binder
          .bind('tx')
          .to(RequestPool)
          .onClose((value) => value.end());
        binder.bind('own').to(Pool).in(Scopes.SINGLETON).onClose(end);
      });
      const own = child.getInstance('own');
      expect(await child.runInRequest(async () => child.getInstance('tx'))).toEqual({ isEnded: true });
      await child.close();
      expect([own.isEnded, pool.isEnded]).toEqual([true, false]);
    }
    await parent.close();
    expect(pool.isEnded).toBe(true);
  });
});

test('an object that is handed to one request after another is closed with each', () => {
  const client = { releases: 0 };
  const release = (value) => value.releases++;
  const injector = createInjector((binder) => {
    binder
      .bind(Db)
      .toFactory(() => client)
      .in(Scopes.REQUEST)
      .onClose(release);
    binder
      .bind('passed on')
      .toFactory((db) => db, [Db])
      .in(Scopes.REQUEST)
      .onClose(release);
  });
  for (const key of [Db, 'passed on']) injector.runInRequest(() => injector.getInstance(key));
  expect(client.releases).toBe(2);
});

test('it works in private modules, in sets, and where inversify resolves the key', async () => {
  class Hooked extends Pool {
    init() {}
  }
  postConstruct()(Hooked.prototype, 'init');
  const injector = createInjector((binder) => {
    const hidden = binder.newPrivateBinder();
    hidden.bind(Db).to(Pool).in(Scopes.SINGLETON).onClose(end);
    hidden.expose(Db);
    binder.newSetBinder('pools').addBinding().to(Pool).in(Scopes.SINGLETON).onClose(end);
    binder.bind(Hooked).in(Scopes.SINGLETON).onClose(end);
    binder.bind('unbound').to(Pool).in(Scopes.SINGLETON).onClose(end);
  });
  const pools = [Db, Hooked, 'unbound'].map((key) => injector.container.get(key.id ?? key));
  pools.push(...injector.getInstance(setOf('pools')));
  injector.container.unbind('unbound');
  await injector.close();
  expect(pools.map((pool) => pool.isEnded)).toEqual([true, true, true, true]);
});

test("an override replaces the binding's onClose with its own", async () => {
  const closed = [];
  const moduleOf = (name) => (binder) =>
    binder
      .bind(Db)
      .toFactory(() => name)
      .asEagerSingleton()
      .onClose((value) => closed.push(`${name} closes ${value}`));
  await createInjector(Modules.override(moduleOf('real')).with(moduleOf('fake'))).close();
  await createInjector(
    Modules.override(moduleOf('real')).with((binder) => binder.bind(Db).toInstance({})),
  ).close();
  expect(closed).toEqual(['fake closes fake']);
});

test('two bindings that differ only in onClose are duplicates', () => {
  const closes = (binder) => binder.bind(SharedPool).onClose(end);
  expect(() => createInjector((binder) => binder.bind(SharedPool), closes)).toThrow('SharedPool');
  expect(() => createInjector((binder) => closes(binder), closes)).not.toThrow();
});

test("with no target it closes what the key's @Provides method gives", async () => {
  class DbModule extends AbstractModule {
    configure() {
      this.bind(Db).onClose(end);
      this.bind(named(Pool, 'replica')).onClose(end).in(Scopes.SINGLETON);
    }
    @Provides(Db) @Singleton async db() {
      return new Pool();
    }
    @Provides(named(Pool, 'replica')) replica() {
      return Object.assign(new Pool(), { isReplica: true });
    }
  }
  const injector = createInjector({ lint: 'error' }, new DbModule());
  const pools = [await injector.getInstanceAsync(Db), injector.getInstance(named(Pool, 'replica'))];
  await injector.close();
  expect(pools).toEqual([{ isEnded: true }, { isEnded: true, isReplica: true }]);
});

test('a value that is still being built is waited for, and one failure does not stop the rest', async () => {
  const pool = new Pool();
  let arrive;
  const injector = createInjector((binder) => {
    binder
      .bind(Db)
      .toFactory(() => new Promise((resolve) => (arrive = resolve)))
      .asEagerSingleton()
      .onClose(end);
    binder
      .bind('bad')
      .toInstance(1)
      .onClose(() => Promise.reject(new Error('cannot close')));
  });
  const closing = injector.close();
  setImmediate(() => arrive(pool));
  await expect(closing).rejects.toThrow(/bad.*cannot close/);
  expect(pool.isEnded).toBe(true);
});

test('a failed creation closes what is open, and Stage.TOOL runs nothing', async () => {
  const closedBy = (failing) =>
    new Promise((resolve) => {
      const opens = (binder) => binder.bind(Db).toInstance('db').onClose(resolve);
      expect(() => createInjector(opens, failing)).toThrow(/missing|JSON/);
    });
  expect(await closedBy((binder) => binder.requireBinding('missing'))).toBe('db');
  expect(
    await closedBy((binder) =>
      binder
        .bind('x')
        .toFactory(() => JSON.parse(''))
        .asEagerSingleton(),
    ),
  ).toBe('db');

  const pool = new Pool();
  await createInjector({ stage: Stage.TOOL }, (binder) =>
    binder.bind(Db).toInstance(pool).onClose(end),
  ).close();
  expect(pool.isEnded).toBe(false);
});

test.each([
  ['it is unscoped', (binder) => binder.bind(Db).to(Pool)],
  ['it is unscoped', (binder) => (binder.bind(Pool), binder.bind(Db).to(Pool))],
  [
    'when the job scope ends',
    (binder) =>
      binder
        .bind(Db)
        .to(Pool)
        .in({ name: 'job', scope: (_, make) => make }),
  ],
  ['its value is a seed', (binder) => binder.bind(Db).in(Scopes.REQUEST)],
])('an onClose that can never run is a lint: %s', (why, bind) => {
  const module = (binder) => bind(binder).onClose(end);
  const pattern = new RegExp(
    `The onClose of token Db, bound .*on-close.test.ts.* will never run: .*${why}.*\\n\\s*Remedy`,
  );
  expect(withWarnings(module).warnings).toEqual([expect.stringMatching(pattern)]);
  expect(() => createInjector({ lint: 'error', stage: Stage.TOOL }, module)).toThrow(pattern);
});

test('onClose refuses what is not a function, and links in a circle are reported as ever', () => {
  expect(() => createInjector((binder) => binder.bind(SharedPool).onClose('end'))).toThrow(
    'onClose() takes a function',
  );
  expect(() =>
    createInjector((binder) => [binder.bind('a').to('b').onClose(end), binder.bind('b').to('a')]),
  ).toThrow(/cycle|circular/i);
});
