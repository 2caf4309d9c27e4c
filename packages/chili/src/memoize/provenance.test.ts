// Objects share results only if they were built from the same things.
import { describe, expect, test } from '@jest/globals';
import { annotate, Caches, Evict, Inject, Injector, Memoize, providerOf, Scopes, Singleton } from 'chili-di';
import { Container, decorate, inject, multiInject, postConstruct } from 'inversify';
import { harness } from '../chili.fixture.js';

/** An unscoped `Reader`, bound through inversify, whose `read` shows what it was given as `source`. */
function readers(show = (source) => source, options?, ...modules) {
  const runs = [];
  @Inject('source')
  class Reader {
    constructor(readonly source) {}
    read() {
      runs.push(show(this.source));
      return runs.at(-1);
    }
    @Evict('read') write() {}
  }
  annotate(Reader, 'read', Memoize(options));
  const parts = harness({}, ...modules);
  const { container } = parts.injector;
  container.bind(Reader).toSelf();
  const childWith = (key, value) => {
    const child = new Container({ parent: container });
    child.bind(key).toConstantValue(value);
    return child;
  };
  return {
    ...parts,
    container,
    runs,
    Reader,
    childWith,
    read: (from = container) => from.get(Reader).read(),
  };
}

@Inject('name')
class Named {
  constructor(readonly name) {}
}
const nameOf = ({ name }) => name;

describe.each([undefined, { scope: 'binding' }, { size: 5 }, { key: () => 1 }])(
  'with the options %p',
  (options) => {
    test('a rebind, an unbind and a restore each give the results of the bindings as they are', () => {
      const { container, read, Reader } = readers(nameOf, options);
      container.bind('source').to(Named);
      container.bind('name').toConstantValue('real');
      const old = container.get(Reader);
      const seen = [read(), read()];
      container.snapshot();
      container.rebind('name').toConstantValue('fake');
      seen.push(read(), old.read());
      container.unbind('source');
      container.bind('source').toConstantValue({ name: 'other' });
      seen.push(read());
      container.restore();
      expect([...seen, read()]).toEqual(['real', 'real', 'fake', 'real', 'other', 'real']);
    });

    test('each child container has its own results, however deep its value lies, and keeps them', () => {
      const { container, read, childWith, runs } = readers(nameOf, options);
      container.bind('source').to(Named);
      const [ann, bob] = [childWith('name', 'ann'), childWith('name', 'bob')];
      expect([ann, bob, ann, new Container({ parent: bob })].map(read)).toEqual(['ann', 'bob', 'ann', 'bob']);
      expect(runs).toEqual(['ann', 'bob']);
    });
  },
);

test('a child or a rebind that changes nothing the object is built from shares its results', () => {
  const { container, read, childWith, runs } = readers(nameOf);
  container.bind('source').to(Named);
  container.bind('name').toConstantValue('all');
  for (const user of ['ann', 'bob']) read(childWith('user', user));
  container.bind('unrelated').toConstantValue(1);
  container.rebind('unrelated').toConstantValue(2);
  expect([read(), read(childWith('name', 'own')), read(), runs]).toEqual([
    'all',
    'own',
    'all',
    ['all', 'own'],
  ]);
});

test('0 and -0, and the items of a list, are told apart', () => {
  const { read, childWith } = readers((source) => source);
  expect([0, -0].map((zero) => read(childWith('source', zero)))).toEqual([0, -0]);

  class Plugins {
    constructor(@multiInject('plugin') readonly all) {}
    @Memoize list() {
      return this.all.join();
    }
  }
  const { container } = harness().injector;
  container.bind(Plugins).toSelf();
  const add = (name) => (container.bind('plugin').toConstantValue(name), container.get(Plugins).list());
  expect(['a', 'b'].map(add)).toEqual(['a', 'a,b']);
});

test.each([
  ['a constant', (syntax, made) => syntax.toConstantValue(made())],
  ['a dynamic value', (syntax, made) => syntax.toDynamicValue(made)],
  ['a resolved value', (syntax, made) => syntax.toResolvedValue(made)],
])('an object that was filled in and bound as %s does not pass for a new one', (_, bind) => {
  const { container, read } = readers(nameOf);
  container.bind('source').to(Named);
  container.bind('name').toConstantValue('nobody');
  const filled = (name) => () => Object.assign(container.getAll('blank')[0], { name });
  container.bind('blank').toService('template');
  container.bind('template').to(Named);
  container.rebind('source').toService('template');
  expect([read(), read()]).toEqual(['nobody', 'nobody']);
  const viaChild = (name) => {
    const child = new Container({ parent: container });
    bind(child.bind('source'), filled(name));
    return read(child);
  };
  const viaRebind = (name) => (bind(container.rebind('source'), filled(name)), read());
  expect([...['ann', 'bob'].map(viaChild), ...['cy', 'di'].map(viaRebind)]).toEqual([
    'ann',
    'bob',
    'cy',
    'di',
  ]);
});

test('the new objects of a factory are alike unless they can be seen to differ', () => {
  let user = 'ann';
  const factory = (binder) => binder.bind('source').toFactory(() => ({ name: user, query: () => 1 }));
  const { read, runs } = readers(nameOf, undefined, factory);
  const seen = [read(), read()];
  user = 'bob';
  expect([[...seen, read(), read()], runs]).toEqual([
    ['ann', 'ann', 'bob', 'bob'],
    ['ann', 'bob'],
  ]);
});

describe('a factory that reads the current user', () => {
  class Private {
    #name;
    constructor(name = 'nobody') {
      this.#name = name;
    }
    get name() {
      return this.#name;
    }
    as(name) {
      this.#name = name;
      return this;
    }
  }
  const names = new WeakMap();
  class Tabled {
    get name() {
      return names.get(this);
    }
  }
  const KEY = Symbol('key');
  const filler = (length) => Object.fromEntries(Array.from({ length }, (_, at) => [`f${at}`, 0]));
  const classFor = (name) => (name === 'ann' ? Ann : Bob);
  class Ann {}
  class Bob {}
  /** What ann and then bob read, twice each, and how often the method ran. */
  function readByBoth(make, show, inputs = []) {
    const current = { user: '' };
    const factory = (binder) =>
      binder.bind('source').toFactory((...given) => make(current.user, ...given), inputs);
    const { read, runs } = readers(show, undefined, factory);
    return [['ann', 'ann', 'bob', 'bob'].map((user) => ((current.user = user), read())), runs.length];
  }
  const EACH_THEIR_OWN = ['ann', 'ann', 'bob', 'bob'];

  test.each([
    ['a private field', (name) => new Private(name), nameOf],
    ['an inherited private field', (name) => new (class extends Private {})(name), nameOf],
    ['a private field further in', (name) => ({ all: [new Private(name)] }), ({ all }) => all[0].name],
    ['a WeakMap', (name, made = new Tabled()) => (names.set(made, name), made), nameOf],
    ['a closure', (name) => ({ who: () => name }), ({ who }) => who()],
    ['a closure that spreads', (name) => ({ who: () => [...name] }), ({ who }) => who().join('')],
    ['a default parameter', (name) => ({ who: (given = name) => given }), ({ who }) => who()],
    ['a bound function', (name) => ({ who: String.bind(null, name) }), ({ who }) => who()],
    ['the function that it returns', (name) => () => name, (who) => who()],
    ['a getter', (name) => Object.defineProperty({}, 'name', { get: () => name }), nameOf],
    ['a proxy', (name) => new Proxy({}, { get: (_, key) => (key === 'name' ? name : undefined) }), nameOf],
    ['a prototype', (name) => ({ inner: Object.create({ name }) }), ({ inner }) => inner.name],
    ['a symbol', (name) => ({ id: Symbol(name) }), ({ id }) => id.description],
    ['a regular expression', (name) => ({ like: new RegExp(name) }), ({ like }) => like.source],
    ['a URL', (name) => new URL(`https://${name}/`), ({ host }) => host],
    ['an iterator', (name) => ({ all: [name].values() }), ({ all }) => all.next().value],
    ['the 65th field', (name) => ({ ...filler(64), name }), nameOf],
    ['the end of a long list', (name) => [...Array(1000).fill(0), name], (list) => list.at(-1)],
  ])('into %s gives each object its own results', (_, make, show) => {
    expect(readByBoth(make, show)).toEqual([EACH_THEIR_OWN, 4]);
  });

  const pool = new Private('pool');
  test.each([
    ['the 64th field', (name) => ({ ...filler(63), name }), nameOf],
    ['a field under a symbol', (name) => ({ [KEY]: name }), (source) => source[KEY]],
    ['a field that is not enumerable', (name) => Object.defineProperty({}, 'name', { value: name }), nameOf],
    ['a property of a list', (name) => Object.assign([], { name }), nameOf],
    ['a map', (name) => new Map([[1, new Set([name])]]), (map) => [...map.get(1)][0]],
    ['a buffer', (name) => ({ bytes: Buffer.from(name) }), ({ bytes }) => String(bytes)],
    [
      'the class of a part',
      (name) => [new (classFor(name))()],
      ([part]) => part.constructor.name.toLowerCase(),
    ],
    ['a field beside the same opaque things', (name) => ({ pool, filler, name }), nameOf],
  ])('into %s shares results for each user', (_, make, show) => {
    expect(readByBoth(make, show)).toEqual([EACH_THEIR_OWN, 2]);
  });

  test('into an input that it passes on or wraps keeps the users apart', () => {
    expect(readByBoth((name, given) => given.as(name), nameOf, [Private])).toEqual([EACH_THEIR_OWN, 4]);
    class Settings {}
    const wrap = (name, given) => ({ settings: Object.assign(given, { name }) });
    expect(readByBoth(wrap, ({ settings }) => settings.name, [Settings])).toEqual([EACH_THEIR_OWN, 2]);
  });

  test('into an object that is intercepted, or woven for another container, keeps the users apart', () => {
    let user;
    class Inbox {
      session = new Private(user);
      @Memoize owner() {
        return this.session.name;
      }
    }
    const { injector, get } = harness({}, (binder) =>
      binder
        .bind('inbox')
        .toFactory(() => new Inbox())
        .intercepted(),
    );
    const Woven = injector.weave(Inbox);
    const owners = (name) => ((user = name), [get('inbox').owner(), new Woven().owner()]);
    expect(['ann', 'bob'].flatMap(owners)).toEqual(EACH_THEIR_OWN);
  });

  test('and hands it to an input with private state shares only if it is an input too', () => {
    let user = 'ann';
    const loose = readers(nameOf, undefined, (binder) =>
      binder.bind('source').toFactory((given) => given.as(user), [Private]),
    );
    expect(EACH_THEIR_OWN.map((name) => ((user = name), loose.read()))).toEqual(EACH_THEIR_OWN);

    const { read, runs, messages } = readers(nameOf, undefined, (binder) => {
      binder.bind('user').toFactory(() => user);
      binder.bind('source').toFactory((given, name) => given.as(name), [Private, 'user']);
    });
    const seen = EACH_THEIR_OWN.map((name) => ((user = name), read()));
    expect([seen, runs.length, messages()]).toEqual([EACH_THEIR_OWN, 2, []]);
  });
});

test('a factory that gives the same opaque object again, or passes on a plain one, shares', () => {
  const only = new URL('https://same/');
  const again = readers(String, undefined, (binder) => binder.bind('source').toFactory(() => only));
  expect([again.read(), again.read(), again.read(), again.runs.length].at(-1)).toBe(1);

  class Plain {
    @Memoize load() {
      return {};
    }
  }
  const { get } = harness({}, (binder) =>
    binder.bind('plain').toFactory((plain) => Object.assign(plain, { size: 1 }), [Plain]),
  );
  expect(get('plain').load()).toBe(get('plain').load());
});

test('a dynamic value counts as what it gives', () => {
  const { container, read, runs } = readers((source) => source.name?.() ?? source);
  const values = ['ann', 'ann', 'bob', { name: () => 'cy' }, { name: () => 'di' }];
  const queue = [...values];
  container.bind('source').toDynamicValue(() => queue.shift());
  expect([values.map(() => read()), runs.length]).toEqual([['ann', 'ann', 'bob', 'cy', 'di'], 4]);
});

test('an object that factories or an activation handler set up shares only with those set up alike', () => {
  class Client {
    #url;
    connect(url) {
      this.#url = url;
      return this;
    }
    @Memoize where() {
      return this.#url;
    }
  }
  const { injector, get } = harness({}, (binder) => {
    for (const url of ['a', 'b']) {
      binder.bind(`${url} url`).toInstance(url);
      binder.bind(url).toFactory((client, given) => client.connect(given), [Client, `${url} url`]);
    }
  });
  expect(['a', 'b', 'a'].map((key) => get(key).where())).toEqual(['a', 'b', 'a']);
  expect(get(Caches).stats(get('a'), 'where').hits).toBe(1);

  let url = 0;
  injector.container
    .bind('activated')
    .to(Client)
    .onActivation((_context, client) => client.connect(++url));
  expect([get('activated').where(), get('activated').where()]).toEqual([1, 2]);
});

test('the objects of an intercepted factory follow its inputs', () => {
  class Quote {
    constructor(readonly rate) {}
    @Memoize price() {
      return { rate: this.rate };
    }
  }
  const { injector, get } = harness({}, (binder) => {
    binder.bind('rate').toInstance(1);
    binder
      .bind('quote')
      .toFactory((rate) => new Quote(rate), ['rate'])
      .intercepted();
  });
  expect(get('quote').price()).toBe(get('quote').price());
  injector.container.rebind('rate').toConstantValue(2);
  expect(get('quote').price()).toEqual({ rate: 2 });
});

test("what a constructor or hook takes from the request makes the object that request's", () => {
  @Inject(providerOf('user'))
  class ByConstructor {
    constructor(user) {
      this.user = user.get();
      this.early = this.name();
    }
    @Memoize name() {
      return this.user;
    }
  }
  @Inject(providerOf('user'))
  class ByHook {
    constructor(readonly provider) {}
    @postConstruct() start() {
      this.user = this.provider.get();
      this.early = this.name();
    }
    @Memoize name() {
      return this.user;
    }
  }
  const { injector, get } = harness({}, (binder) => binder.bind('user').in(Scopes.REQUEST));
  const names = () => [get(ByConstructor), get(ByHook)].flatMap((each) => [each.early, each.name()]);
  for (const user of ['ann', 'bob'])
    expect(injector.runInRequest(names, [['user', user]])).toEqual([user, user, user, user]);
});

test('calls from a constructor that takes nothing share', () => {
  let runs = 0;
  class Warm {
    table = this.load();
    @Memoize load() {
      return ++runs;
    }
  }
  const { get } = harness();
  expect([get(Warm).table, get(Warm).table, get(Warm).load()]).toEqual([1, 1, 1]);
});

test('a plain child reaches a request-scoped key that no check has seen', () => {
  const { injector, container, read } = readers(undefined, undefined, (binder) =>
    binder.bind('source').in(Scopes.REQUEST),
  );
  const inRequest = (user) =>
    injector.runInRequest(() => read(new Container({ parent: container })), [['source', user]]);
  expect(['ann', 'bob'].map(inRequest)).toEqual(['ann', 'bob']);
});

test("with scope: 'binding', objects share whichever request's values they hold", () => {
  const perRequest = (binder) => binder.bind('source').in(Scopes.REQUEST);
  const { injector, read } = readers(undefined, { scope: 'binding' }, perRequest);
  expect(['ann', 'bob'].map((user) => injector.runInRequest(() => read(), [['source', user]]))).toEqual([
    'ann',
    'ann',
  ]);
});

test('what a method has looked up itself holds until the bindings change', () => {
  let runs = 0;
  @Singleton
  class Prices {
    constructor(readonly injector) {}
    @Memoize rate() {
      runs++;
      return this.injector.container.isBound('rate') ? this.injector.getInstance('rate') : 'none';
    }
    @Memoize quote() {
      return `at ${this.rate()}`;
    }
    @Memoize fixed() {
      return {};
    }
  }
  decorate(inject(Injector), Prices, 0);
  const { injector, get } = harness();
  const prices = get(Prices);
  const fixed = prices.fixed();
  const quoteAt = (rate) => (
    injector.container.rebind('rate').toConstantValue(rate),
    prices.rate(),
    prices.quote()
  );
  expect([prices.quote(), quoteAt(1), quoteAt(2), prices.quote(), runs]).toEqual([
    'at none',
    'at 1',
    'at 2',
    'at 2',
    3,
  ]);
  expect(prices.fixed()).toBe(fixed);
});

test('a write through one object clears the results of all, whatever they were built from', () => {
  let row = 'old';
  const { read, childWith, Reader, get } = readers((user) => `${user} ${row}`);
  const [ann, bob] = ['ann', 'bob'].map((user) => childWith('source', user));
  expect([ann, bob].map(read)).toEqual(['ann old', 'bob old']);
  row = 'new';
  ann.get(Reader).write();
  expect([ann, bob].map(read)).toEqual(['ann new', 'bob new']);
  row = 'last';
  expect(get(Caches).invalidate(bob.get(Reader), 'read', [])).toBe(1);
  expect([ann, bob].map(read)).toEqual(['ann last', 'bob last']);
});
