// What compiled plans must keep of inversify's behaviour, as closures and as generated source.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import {
  annotate,
  createInjector,
  Inject,
  Injector,
  mapOf,
  optional,
  providerOf,
  ProvisionException,
  RequestScoped,
  Scopes,
  setOf,
  Singleton,
  token,
} from 'chili-di/inject';
import { Container } from 'inversify';

const [A, B] = [token('A'), token('B')];

function needing(...keys) {
  class User {
    constructor(...needs) {
      this.needs = needs;
    }
  }
  annotate(User, Inject(...keys));
  return User;
}

describe.each([true, false])('with jitless: %s', (jitless) => {
  const create = (...modules) => createInjector({ container: { jitless } }, ...modules);
  const ARITIES = [1, 2, 3, 4, 7, 40];

  test.each(ARITIES)('%i arguments come in order, with a promise at any place', async (count) => {
    const keys = Array.from({ length: count }, (_, at) => `key${at}`);
    for (const late of [undefined, ...keys]) {
      const injector = create((binder) => {
        for (const key of keys) binder.bind(key).toFactory(() => (key === late ? Promise.resolve(key) : key));
      });
      const User = needing(...keys);
      expect((await injector.getInstanceAsync(User)).needs).toEqual(keys);
    }
  });

  test.each([
    [
      'returns a promise',
      class {
        constructor() {
          return Promise.resolve('ready');
        }
      },
    ],
    [
      'inherits one that does',
      class extends class {
        constructor() {
          return Promise.resolve('ready');
        }
      } {},
    ],
    [
      'has then',
      class {
        // oxlint-disable-next-line unicorn/no-thenable
        then(resolve) {
          resolve('ready');
        }
      },
    ],
  ])('a class whose constructor %s is async, as in inversify', async (_, type) => {
    const [injector, User] = [create(), needing(needing(type))];
    expect(() => injector.getInstance(User)).toThrow(/is made asynchronously/);
    expect(() => injector.container.get(User)).toThrow(/^Unexpected asynchronous service/);
    expect((await injector.getInstanceAsync(User)).needs[0].needs).toEqual(['ready']);
  });

  test('a constructor that only later returns a promise is noticed then', () => {
    let isLate = false;
    class Moody {
      constructor() {
        if (isLate) return Promise.resolve(this);
      }
    }
    const [injector, User] = [create(), needing(Moody)];
    injector.getInstance(User);
    isLate = true;
    expect(() => injector.getInstance(User)).toThrow(/is made asynchronously/);
  });

  test('an async dynamic value below compiled plans is waited for, and tried again after a failure', async () => {
    const injector = create();
    const outcomes = [() => Promise.reject(new Error('down')), () => Promise.resolve('up')];
    injector.container
      .bind(A)
      .toDynamicValue(() => outcomes.shift()())
      .inSingletonScope();
    const User = needing(needing(A));
    await expect(injector.getInstanceAsync(User)).rejects.toThrow(/down\n {2}while building token A/);
    expect((await injector.getInstanceAsync(User)).needs[0].needs).toEqual(['up']);
  });

  test('a singleton that was rejected under inversify is tried again', async () => {
    const outcomes = [() => Promise.reject(new Error('down')), () => Promise.resolve('up')];
    const injector = create((binder) =>
      binder
        .bind(A)
        .toFactory(() => outcomes.shift()())
        .in(Scopes.SINGLETON),
    );
    await expect(injector.container.getAsync(A)).rejects.toThrow('down');
    await injector.getInstanceAsync(A).catch(() => {});
    await expect(injector.getInstanceAsync(A)).resolves.toBe('up');
  });

  test('a closed injector binds no second singleton for its container', async () => {
    const Shared = needing();
    annotate(Shared, Singleton);
    const injector = create((binder) => binder.bind(A).to(needing(Shared)));
    injector.getInstance(A);
    await injector.close();
    expect(() => injector.container.get(A)).toThrow(/^No bindings found/);
  });

  test('a throw beside a pending promise names its class, and the promise is still handled', async () => {
    class Broken {
      constructor() {
        throw new Error('broken');
      }
    }
    let attempts = 0;
    const injector = create((binder) =>
      binder
        .bind(A)
        .toFactory(() => Promise.reject(new Error(`attempt ${++attempts}`)))
        .in(Scopes.SINGLETON),
    );
    expect(() => injector.getInstance(needing(A, Broken))).toThrow(/broken\n {2}while building Broken/);
    await nextTurn();
    await expect(injector.getInstanceAsync(A)).rejects.toThrow('attempt 2');
  });

  test.each([
    ['rebind', (container) => container.rebind(A).toConstantValue('new'), 'new'],
    ['restore', (container) => container.restore(), 'first'],
    ['an activation handler', (container) => container.onActivation(A, (_, { needs }) => needs.length), 0],
    ['a later step of the syntax', (_, fluent) => fluent.onActivation(() => 'late'), 'late'],
  ])('a plan is dropped after %s, in a child too', (_, change, expected) => {
    const parent = create((binder) => binder.bind(A).toInstance('first'));
    parent.container.snapshot();
    const fluent = parent.container.rebind(A).to(needing());
    const injectors = [parent, parent.createChildInjector()];
    const User = needing(A);
    const providers = injectors.map((injector) => injector.getProvider(User));
    const seen = () => [
      ...providers.map(({ get }) => get()),
      ...injectors.map((each) => each.getInstance(User)),
    ];
    expect(seen().map(({ needs }) => needs)).toEqual(Array.from({ length: 4 }, () => [{ needs: [] }]));
    change(parent.container, fluent);
    expect(seen().map(({ needs }) => needs)).toEqual(Array.from({ length: 4 }, () => [expected]));
  });

  test("inversify's plans in a child and a private module are dropped when the parent changes", () => {
    const User = needing(optional(A));
    const dynamic = (key) => (binder) =>
      binder
        .bind(key)
        .to(User)
        .in({ name: 'custom', scope: (_, unscoped) => unscoped });
    const parent = create((binder) => {
      const hidden = binder.newPrivateBinder();
      dynamic('exposed')(hidden);
      hidden.expose('exposed');
    });
    const child = parent.createChildInjector(dynamic(B));
    const seen = () => [parent.getInstance('exposed'), child.getInstance(B)].map(({ needs }) => needs[0]);
    expect(seen()).toEqual([undefined, undefined]);
    parent.container.bind(A).toConstantValue('bound');
    expect(seen()).toEqual(['bound', 'bound']);
    parent.container.unbind(A);
    expect(seen()).toEqual([undefined, undefined]);
  });

  test.each([Singleton, RequestScoped])('plans and inversify share the one object of a scope', (scope) => {
    class Shared {}
    annotate(Shared, scope);
    const injector = create((binder) => binder.bind(Shared));
    injector.container.bind(A).toDynamicValue((context) => context.get(Shared));
    const child = new Container({ parent: injector.container });
    const seen = injector.runInRequest(() => [
      ...injector.getInstance(needing(Shared, A)).needs,
      child.get(Shared),
    ]);
    expect(new Set(seen).size).toBe(1);
  });

  test('a chain at the limit is compiled and run', () => {
    const chain = [needing()];
    while (chain.length < 500) chain.push(needing(chain.at(-1)));
    expect(create().getInstance(chain.at(-1))).toBeInstanceOf(chain.at(-1));
  });
});

describe('providers that call each other', () => {
  const CIRCLE =
    /depends on itself, in a cycle of lookups: token (A -> token B -> token A|B -> token A -> token B)\./;
  const circle = (asking, other) => (binder) => {
    binder.bind(A).toFactory((source) => other(source, B), [asking(B)]);
    binder.bind(B).toFactory((source) => other(source, A), [asking(A)]);
  };
  const deeply = (frames, work) => (frames === 0 ? work() : deeply(frames - 1, work) + 1);

  test.each([
    ['by providers', circle(providerOf, (provider) => provider.get())],
    [
      'by the injector',
      circle(
        () => Injector,
        (injector, key) => injector.getInstance(key),
      ),
    ],
    ['with a stack that ends first', circle(providerOf, (provider) => deeply(300, () => provider.get()))],
  ])('%s fail with their keys, each time', (_, module) => {
    const injector = createInjector(module);
    for (const key of [A, B, A]) {
      expect(() => injector.getInstance(key)).toThrow(ProvisionException);
      expect(() => injector.getInstance(key)).toThrow(CIRCLE);
    }
  });

  test('may do so while the recursion ends', () => {
    let left = 499;
    const injector = createInjector((binder) =>
      binder.bind(A).toFactory((provider) => (left-- > 0 ? provider.get() + 1 : 0), [providerOf(A)]),
    );
    expect(injector.getInstance(A)).toBe(499);
  });
});

describe('a test double that has every member', () => {
  const double = new Proxy({}, { get: (_, name) => () => (name === 'charge' ? 'fake' : undefined) });

  test.each([
    ['an instance', (binder) => binder.bind(A).toInstance(double)],
    ['a factory', (binder) => binder.bind(A).toFactory(() => double)],
    [
      'a singleton provider',
      (binder) =>
        binder
          .bind(A)
          .toProvider({ get: () => double })
          .in(Scopes.SINGLETON),
    ],
    ['a link', (binder) => [binder.bind(A).to(B), binder.bind(B).toInstance(double)]],
    ["inversify's constant", { id: -1, load: ({ bind }) => void bind(A).toConstantValue(double) }],
    ["inversify's dynamic value", { id: -1, load: ({ bind }) => void bind(A).toDynamicValue(() => double) }],
  ])('is injected itself, from %s', async (_, module) => {
    const listening = (binder) => binder.bindListener({ onProvision: () => undefined });
    const User = needing(A, A);
    for (const injector of [
      createInjector(module),
      createInjector(module, listening).createChildInjector(),
    ]) {
      const seen = [injector.getInstance(A), injector.container.get(A), ...injector.getInstance(User).needs];
      seen.push(
        injector.runInRequest(() => injector.getInstance(A)),
        ...injector.container.getAll(A),
      );
      seen.push(...(await injector.getInstanceAsync(User)).needs);
      expect(seen.map((each) => each === double)).not.toContain(false);
      expect((await injector.getInstanceAsync(A)).charge()).toBe('fake');
      await injector.close();
    }
  });

  test("reaches inversify's lists and callbacks", () => {
    const { container } = createInjector((binder) => binder.bind(A).toInstance(double));
    container
      .bind('list')
      .toResolvedValue(([first]) => first === double, [{ serviceIdentifier: A, isMultiple: true }]);
    container.bind('context').toDynamicValue((context) => context.get(A) === double);
    expect([container.get('list'), container.get('context')]).toEqual([true, true]);
  });

  test('stands in sets and maps', () => {
    const injector = createInjector((binder) => {
      binder.newSetBinder(A).addBinding().toInstance(double);
      binder.newMapBinder(A).addBinding('fake').toInstance(double);
    });
    expect(injector.getInstance(setOf(A)).has(double)).toBe(true);
    expect(injector.getInstance(mapOf(A)).get('fake') === double).toBe(true);
  });

  test('is told from a thenable, which is still awaited', async () => {
    // oxlint-disable-next-line unicorn/no-thenable
    const thenable = new Proxy({ then: (resolve) => resolve('rows') }, {});
    await expect(
      createInjector((binder) => binder.bind(A).toInstance(thenable)).getInstanceAsync(A),
    ).resolves.toBe('rows');
  });
});
