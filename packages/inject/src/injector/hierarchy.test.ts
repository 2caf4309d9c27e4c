import { describe, expect, test } from '@jest/globals';
import {
  createInjector,
  Exposed,
  Inject,
  Injector,
  Matchers,
  Modules,
  named,
  optional,
  PrivateModule,
  Provides,
  RequestScoped,
  Scopes,
  Singleton,
  token,
} from 'chili-di/inject';

const Name = token('Name');
const naming = (name) => (binder) => binder.bind(Name).toInstance(name);
const tagging = (tag) => (binder) =>
  binder.bindInterceptor(Matchers.any(), Matchers.named('say'), ({ proceed }) => `${tag}(${proceed()})`);

@Singleton
class Clock {}

@Singleton
@Inject(Name, Clock)
class Greeter {
  constructor(
    readonly name,
    readonly clock,
  ) {}
  say() {
    return this.name;
  }
}

describe('a child injector', () => {
  test("inherits bindings and interceptors, the parent's outermost, and the parent sees nothing of it", () => {
    const parent = createInjector(tagging('parent'), (binder) =>
      binder.bind(Name).annotatedWith('app').toInstance('app'),
    );
    const child = parent.createChildInjector(naming('ann'), tagging('child'));
    expect([child.getInstance(Greeter).say(), child.getInstance(named(Name, 'app'))]).toEqual([
      'parent(child(ann))',
      'app',
    ]);
    expect([child.getInstance(Injector) === child, parent.getInstance(Injector) === parent]).toEqual([
      true,
      true,
    ]);
    expect(() => parent.getInstance(Greeter)).toThrow('it is bound in a private module or a child injector');
  });

  test('a just-in-time binding lands in the highest ancestor that can satisfy it', () => {
    const root = createInjector();
    const [ann, bob] = ['ann', 'bob'].map((name) => root.createChildInjector(naming(name)));
    const greeters = [ann.createChildInjector(), ann, bob].map((injector) => injector.getInstance(Greeter));
    expect([greeters[0] === greeters[1], greeters[2].name]).toEqual([true, 'bob']);
    expect(new Set([...greeters.map(({ clock }) => clock), root.getInstance(Clock)]).size).toBe(1);
  });

  test('but stays in the child if only there it would be intercepted, or get an optional dependency', () => {
    class Speaker {
      say() {
        return 'hi';
      }
    }
    @Inject(optional(Name))
    class Badge {
      constructor(readonly name) {}
    }
    const child = createInjector().createChildInjector(tagging('child'), naming('ann'));
    expect([child.getInstance(Speaker).say(), child.getInstance(Badge).name]).toEqual(['child(hi)', 'ann']);
  });

  test("its bindings never reach the parent's objects", () => {
    @Singleton
    @Inject(optional(Name))
    class Shared {
      constructor(readonly name) {}
    }
    const parent = createInjector((binder) => binder.bind(Shared));
    expect(parent.createChildInjector(naming('ann')).getInstance(Shared).name).toBeUndefined();
  });

  test("cannot rebind a parent's key, even one bound just in time", () => {
    const parent = createInjector(naming('ann'));
    parent.getInstance(Clock);
    expect(() => parent.createChildInjector(naming('bob'), (binder) => binder.bind(Clock))).toThrow(
      /2 faults.*cannot rebind a key of its parent/s,
    );
  });

  test('keeps the parent from binding its keys just in time, until it is closed', async () => {
    const parent = createInjector();
    const child = parent.createChildInjector((binder) => binder.bind(Clock));
    expect(() => parent.getInstance(Clock)).toThrow('Nothing is bound to Clock');
    expect(parent.createChildInjector().getInstance(Clock)).not.toBe(child.getInstance(Clock));
    await child.close();
    expect(parent.getInstance(Clock)).toBeInstanceOf(Clock);
  });

  test("shares the parent's requests and async values, and closes only its own singletons", async () => {
    const ended = [];
    const disposable = (name) => async () => ({ [Symbol.dispose]: () => ended.push(name) });
    @RequestScoped
    class Context {}
    const parent = createInjector((binder) =>
      binder.bind('db').toFactory(disposable('db')).in(Scopes.SINGLETON),
    );
    const child = parent.createChildInjector((binder) => {
      binder.bind('job').toFactory(disposable('job'), ['db']).in(Scopes.SINGLETON);
      binder
        .bind('lent')
        .toFactory((db) => db, ['db'])
        .in(Scopes.SINGLETON);
    });
    await Promise.all([child.getInstanceAsync('job'), child.getInstanceAsync('lent')]);
    expect(parent.runInRequest(() => child.getInstance(Context) === parent.getInstance(Context))).toBe(true);
    expect(() =>
      parent.createChildInjector((binder) =>
        binder
          .bind('held')
          .toFactory(() => 1, [Context])
          .in(Scopes.SINGLETON),
      ),
    ).toThrow('[captive]');
    await child.close();
    expect(ended).toEqual(['job']);
  });
});

describe('a private module', () => {
  class Leg extends PrivateModule {
    constructor(readonly side) {
      super();
    }
    configure() {
      this.bind(Name).toInstance(this.side);
      this.bind(Greeter).annotatedWith(this.side).to(Greeter);
      this.install(tagging(this.side));
      this.expose(named(Greeter, this.side));
    }
  }

  test('exposes some keys, and keeps its other bindings and its interceptors to itself', () => {
    class Speaker {
      say() {
        return 'hi';
      }
    }
    const injector = createInjector(new Leg('left'), new Leg('right'));
    const [left, right] = ['left', 'right'].map((side) => injector.getInstance(named(Greeter, side)));
    expect([
      left.say(),
      right.say(),
      injector.getInstance(Speaker).say(),
      left.clock === right.clock,
    ]).toEqual(['left(left)', 'right(right)', 'hi', true]);
    expect(() => injector.getInstance(Name)).toThrow('Expose it');
    const visibilities = injector
      .getBindings()
      .filter(({ source }) => source)
      .map(({ key, visibility }) => `${key}: ${visibility}`);
    expect(visibilities.slice(0, 2)).toEqual(['token Name: private', 'Greeter named "left": public']);
  });

  test('siblings cannot expose one key, an unbound key cannot be exposed, and an outer key cannot be rebound', () => {
    expect(() => createInjector(new Leg('left'), new Leg('left'))).toThrow(
      'Greeter named "left" is bound more than once',
    );
    expect(() => createInjector((binder) => binder.newPrivateBinder().expose(Name))).toThrow(
      /token Name is exposed at .* but is not bound/,
    );
    expect(() => createInjector(new Leg('left'), naming('outer'))).toThrow(
      'cannot rebind a key of its parent',
    );
    expect(() => createInjector((binder) => binder.expose(Name))).toThrow('Only a private module');
  });

  test('nests, uses outer keys, exposes @Provides methods, and is closed with its injector', async () => {
    const ended = [];
    class Inner extends PrivateModule {
      @Provides('hidden', [Name]) @Singleton hidden(name) {
        return { name, [Symbol.dispose]: () => ended.push('hidden') };
      }
      @Provides('shown', ['hidden']) @Exposed shown({ name }) {
        return name;
      }
    }
    const injector = createInjector(naming('outer'), (binder) => {
      const middle = binder.newPrivateBinder();
      middle.install(new Inner());
      middle.expose('shown');
    });
    expect(injector.getInstance('shown')).toBe('outer');
    await injector.close();
    expect(ended).toEqual(['hidden']);
  });

  test('an override replaces its keys, exposed or not', () => {
    const overridden = (module) =>
      createInjector(Modules.override(new Leg('left')).with(module)).getInstance(named(Greeter, 'left'));
    expect(overridden(naming('fake')).say()).toBe('left(fake)');
    expect(overridden((binder) => binder.bind(Greeter).annotatedWith('left').toInstance('fake'))).toBe(
      'fake',
    );
  });

  test('a cycle across its border is found', () => {
    const module = (binder) => {
      binder.bind(Name).toFactory(() => 1, [Greeter]);
      const inner = binder.newPrivateBinder();
      inner.bind(Greeter);
      inner.expose(Greeter);
    };
    expect(() => createInjector(module)).toThrow('depends on itself');
  });
});
