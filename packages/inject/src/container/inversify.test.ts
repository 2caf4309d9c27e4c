import { describe, expect, test } from '@jest/globals';
import {
  createAnnotation,
  createInjector,
  Inject,
  Matchers,
  Modules,
  named,
  Singleton,
  token,
} from 'chili-di/inject';
import * as inversify from 'inversify';

const { Container, ContainerModule, inject, injectable, multiInject, postConstruct, preDestroy, tagged } =
  inversify;

const Shout = createAnnotation('Shout');
const shouting = (binder) =>
  binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Shout), ({ proceed }) =>
    proceed().toUpperCase(),
  );

@injectable()
class Katana {
  @Shout hit() {
    return 'cut';
  }
}
@injectable()
class Bow {
  @Shout hit() {
    return 'shot';
  }
}
@injectable()
class Ninja {
  constructor(@inject('weapon') readonly weapon) {}
}

describe('in createInjector', () => {
  test("inversify's modules and decorators work unchanged, and are intercepted", async () => {
    const events = [];
    @injectable('Singleton')
    class Dojo {
      @inject('motto') motto;
      @inject('absent') @inversify.optional() spare = 'kept';
      constructor(
        readonly katana: Katana,
        @multiInject('rack') readonly rack,
        @inject('belt') @inversify.named('black') readonly belt,
        @inject('belt') @tagged('rank', 1) readonly first,
        @inversify.unmanaged() readonly nothing,
        @inject(new inversify.LazyServiceIdentifier(() => Bow)) readonly bow,
      ) {}
      @postConstruct() open() {
        events.push(`open ${this.motto}`);
      }
      @preDestroy() shut() {
        events.push('shut');
      }
      [Symbol.dispose]() {
        events.push('disposed');
      }
    }
    const legacy = new ContainerModule(({ bind }) => {
      bind(Dojo)
        .toSelf()
        .onDeactivation(() => void events.push('deactivated'));
      bind('rack').to(Katana);
      bind('rack').to(Bow);
      bind('motto').toDynamicValue(() => 'calm');
      bind('belt').toConstantValue('black').whenNamed('black');
      bind('belt').toConstantValue('white').whenTagged('rank', 1);
    });
    const injector = createInjector(legacy, shouting);
    const dojo = injector.getInstance(Dojo);
    expect(dojo).toMatchObject({ belt: 'black', first: 'white', spare: 'kept', nothing: undefined });
    expect([dojo.katana, dojo.bow, ...dojo.rack].map((weapon) => weapon.hit())).toEqual([
      'CUT',
      'SHOT',
      'CUT',
      'SHOT',
    ]);
    expect(injector.container.get(Dojo)).toBe(dojo);
    await injector.close();
    expect(events).toEqual(['open calm', 'deactivated', 'shut']);
  });

  test('dependencies cross in both directions', () => {
    const Port = token('Port');
    @injectable()
    class Server {
      constructor(@inject(Port) @inversify.named('http') readonly port) {}
    }
    @Inject('server', named('mode', 'main'))
    class App {
      constructor(
        readonly server,
        readonly mode,
      ) {}
    }
    const injector = createInjector(
      new ContainerModule(({ bind }) => {
        bind('server').to(Server);
        bind('app').to(App);
        bind('mode').toConstantValue('live').whenNamed('main');
        bind('next').toResolvedValue((port) => port + 1, [{ serviceIdentifier: Port, name: 'http' }]);
        bind('alias').toService('app');
      }),
      (binder) => binder.bind(Port).annotatedWith('http').toInstance(80),
    );
    expect(injector.getInstance('alias')).toMatchObject({ server: { port: 80 }, mode: 'live' });
    expect(injector.getInstance('next')).toBe(81);
  });

  test('a subclass inherits injections and hooks', () => {
    class Base {
      @inject('weapon') spare;
      constructor(@inject('weapon') readonly weapon) {}
      @postConstruct() ready() {
        this.isReady = true;
      }
    }
    @injectable()
    class Child extends Base {}
    const child = createInjector((binder) => binder.bind('weapon').toInstance('staff')).getInstance(Child);
    expect(child).toMatchObject({ weapon: 'staff', spare: 'staff', isReady: true });
  });

  test('contextual bindings are checked in their context', () => {
    @injectable()
    class Samurai {
      constructor(@inject('weapon') readonly weapon) {}
    }
    const weapons = new ContainerModule(({ bind }) => {
      bind(Ninja).toSelf();
      bind('weapon').to(Bow).whenParentIs(Ninja);
    });
    expect(createInjector(weapons, shouting).getInstance(Ninja).weapon.hit()).toBe('SHOT');
    expect(() => createInjector(weapons, (binder) => binder.bind(Samurai))).toThrow(
      'Samurai\'s constructor needs "weapon"',
    );
  });

  test('a binding that depends on who asks is not a fault until someone does', () => {
    @Inject(Ninja)
    class Clan {
      constructor(readonly ninja) {}
    }
    const injector = createInjector(
      new ContainerModule(({ bind }) => {
        bind(Ninja).toSelf();
        bind('weapon').to(Bow).whenAnyAncestorIs(Clan);
        bind('weapon').to(Katana).whenParentNamed('lethal');
      }),
    );
    expect(injector.getInstance(Clan).ninja.weapon).toBeInstanceOf(Bow);
    expect(injector.getInstance(named(Ninja, 'lethal')).weapon).toBeInstanceOf(Katana);
    expect(() => injector.getInstance(Ninja)).toThrow('Nothing is bound to "weapon"');
  });

  test('either kind of module overrides the other, by name', () => {
    const theirs = (value) =>
      new ContainerModule(({ bind }) => {
        bind('db').toConstantValue(value).whenNamed('read');
        bind(value).toConstantValue('kept');
      });
    const ours = (binder) =>
      ['read', 'write'].forEach((name) => binder.bind('db').annotatedWith(name).toInstance('ours'));
    const read = (base, override) =>
      createInjector(Modules.override(base).with(override)).getInstance(named('db', 'read'));
    expect([read(theirs('a'), ours), read(ours, theirs('a')), read(theirs('a'), theirs('b'))]).toEqual([
      'ours',
      'a',
      'b',
    ]);
    expect(createInjector(Modules.override(ours).with(theirs('a'))).getInstance(named('db', 'write'))).toBe(
      'ours',
    );
  });

  test('a module can rebind what an earlier one bound', () => {
    const injector = createInjector(
      (binder) => binder.bind('weapon').to(Katana),
      new ContainerModule(({ rebind }) => void rebind('weapon').to(Bow)),
      shouting,
    );
    expect(injector.getInstance(Ninja).weapon.hit()).toBe('SHOT');
  });

  test('an async module is refused with the way to load it', () => {
    expect(() => createInjector(new ContainerModule(async () => {}))).toThrow('container.loadAsync(module)');
  });

  test('a class keeps working in a plain container, untouched', () => {
    createInjector(shouting).getInstance(Katana);
    const plain = new Container();
    plain.bind(Katana).toSelf();
    expect(plain.get(Katana).hit()).toBe('cut');
  });
});

// The same app runs on both, and must see the same things but for the weaving.
describe.each([
  ['new Container()', (options?) => new Container(options), 'cut', 'shot'],
  ['injector.container', (container?) => createInjector({ container }, shouting).container, 'CUT', 'SHOT'],
])('%s', (_name, newContainer, cut, shot) => {
  test('binds, rebinds, unbinds and restores snapshots', async () => {
    const container = newContainer();
    expect(container).toBeInstanceOf(Container);
    container.bind(Ninja).toSelf();
    const identifier = container.bind('weapon').to(Katana).inSingletonScope().getIdentifier();
    const { weapon } = container.get(Ninja);
    expect(weapon.hit()).toBe(cut);

    container.snapshot();
    container.rebind('weapon').to(Bow);
    expect(container.get(Ninja).weapon.hit()).toBe(shot);
    (await container.rebindAsync('weapon')).to(Katana);
    expect(container.get(Ninja).weapon).not.toBe(weapon);
    container.restore();
    expect(container.get(Ninja).weapon).toBe(weapon);

    container.unbind(identifier);
    expect(() => container.get(Ninja)).toThrow(/weapon/);
    expect(() => container.get(Bow)).toThrow('No bindings found');
    expect(container.get(Bow, { optional: true })).toBeUndefined();
  });

  test('loads and unloads async modules, and runs activation handlers', async () => {
    const container = newContainer();
    const seen = [];
    const module = new ContainerModule(async ({ bind, onActivation }) => {
      await Promise.resolve();
      bind('weapon')
        .to(Katana)
        .onActivation((_context, weapon) => (seen.push(weapon.hit()), weapon));
      onActivation('weapon', (context, weapon) => (seen.push(context.get('motto')), weapon));
      bind('motto').toConstantValue('calm');
      bind('forge').toFactory((context) => () => context.get('weapon'));
    });
    await container.loadAsync(module);
    container.get('forge')();
    expect(seen).toEqual([cut, 'calm']);
    container.unload(module);
    expect(container.isBound('weapon')).toBe(false);
  });

  test('honours autobind, the default scope and parents', () => {
    const parent = new Container();
    parent.bind('weapon').toConstantValue('staff');
    const container = newContainer({ autobind: true, defaultScope: 'Singleton', parent });
    container.bind('bow').toDynamicValue((context) => context.get(Bow));
    expect(container.get('bow').hit()).toBe(shot);
    expect(container.get(Ninja)).toBe(container.get(Ninja));
    expect(container.get(Ninja).weapon).toBe('staff');
    expect(newContainer().get(Katana, { autobind: true }).hit()).toBe(cut);
  });

  test('resolves a callback in the child container that asked', () => {
    const container = newContainer();
    container.bind('greeting').toDynamicValue((context) => `hello ${context.get('user')}`);
    const child = new Container({ parent: container });
    child.bind('user').toConstantValue('ann');
    expect(child.get('greeting')).toBe('hello ann');
  });

  test('autobinds optional and named requests, in the default scope', () => {
    @injectable()
    class Archer {
      constructor(
        @inject(Bow) @inversify.optional() readonly bow,
        @inject(Katana) @inversify.named('x') readonly spare,
      ) {}
    }
    const container = newContainer({ defaultScope: 'Singleton' });
    const archer = container.get(Archer, { autobind: true });
    expect([archer.bow.hit(), archer.spare.hit()]).toEqual([shot, cut]);
    expect([container.get(Archer) === archer, container.get(Katana) === archer.spare]).toEqual([true, true]);
  });

  test("serves a child container, and lets a constructor's error through as it is", () => {
    const failure = new Error('boom');
    const container = newContainer();
    container.bind('weapon').to(Katana);
    container.bind('bad').to(
      class {
        constructor() {
          throw failure;
        }
      },
    );
    const child = new Container({ parent: container });
    child.bind(Ninja).toSelf();
    expect(child.get(Ninja).weapon.hit()).toBe(cut);
    expect(() => container.get('bad')).toThrow(failure);
  });
});

test('a class bound late through the container gets just-in-time dependencies', () => {
  @Singleton
  class Forge {}
  @Inject(Forge)
  class Smith {
    constructor(readonly forge) {}
  }
  const injector = createInjector();
  injector.container.bind('smith').to(Smith);
  expect(injector.container.get('smith').forge).toBe(injector.getInstance(Forge));
});

describe('as in a bare container', () => {
  const outcomeOf = (use, container) => {
    try {
      return use(container);
    } catch (error) {
      return error.message;
    }
  };
  const decorated = (type, ...decorators) => (inversify.decorate(decorators, type), type);
  class Base {
    @inject('port') port;
    @postConstruct() connect() {
      this.isConnected = true;
    }
  }
  const extending = (options) => (container) => {
    const type = decorated(class extends Base {}, inversify.injectFromBase(options));
    container.bind('port').toConstantValue(80);
    container.bind(type).toSelf();
    return { ...container.get(type) };
  };

  test.each([
    [
      'autobind serves a child',
      { autobind: true },
      (parent) => new Container({ parent }).get(Bow).constructor,
      Bow,
    ],
    ['autobind answers isBound', { autobind: true }, (container) => container.isBound(Bow), true],
    [
      'autobind takes the default scope',
      { autobind: true, defaultScope: 'Request' },
      (container) => {
        container.bind('pair').toResolvedValue((a, b) => a === b, [Bow, Bow]);
        return [container.get('pair'), container.get(Bow) === container.get(Bow)];
      },
      [true, false],
    ],
    [
      'the error for two bindings names their classes',
      {},
      (container) => [
        container.bind('weapon').to(Katana),
        container.bind('weapon').to(Bow),
        container.get('weapon'),
      ],
      expect.stringMatching(/implementationType: "Katana".*implementationType: "Bow"/s),
    ],
    [
      'toSelf needs a class',
      {},
      (container) => container.bind('weapon').toSelf(),
      expect.stringMatching(/newable/),
    ],
    [
      'a field may be decorated after its class is bound',
      {},
      (container) => {
        class Late {}
        container.bind('port').toConstantValue(80);
        container.bind(Late).toSelf();
        inject('port')(Late.prototype, 'port');
        return container.get(Late).port;
      },
      80,
    ],
    [
      "a child's conditional rebind answers only what it matches",
      {},
      (parent) => {
        const child = new Container({ parent });
        parent.bind('weapon').to(Bow);
        child.get('weapon');
        for (const container of [child, parent]) container.bind(Ninja).toSelf();
        child.get(Ninja);
        child.rebind('weapon').to(Katana).whenParentIs(Ninja);
        return child.get('weapon');
      },
      expect.stringMatching(/^No bindings found/),
    ],
    [
      'a subclass may opt out of hooks',
      {},
      extending({ lifecycle: { extendPostConstructMethods: false } }),
      { port: 80 },
    ],
    [
      "or of the constructor's arguments",
      {},
      (container) => {
        class Server {
          constructor(@inject('port') readonly port = 0) {}
        }
        const type = decorated(
          class extends Server {},
          inversify.injectFromBase({ extendConstructorArguments: false }),
        );
        container.bind('port').toConstantValue(80);
        container.bind(type).toSelf();
        return container.get(type).port;
      },
      0,
    ],
    ['or of properties', {}, extending({ extendProperties: false }), { isConnected: true }],
  ])('%s', (_, options, use, expected) => {
    const ours = outcomeOf(use, createInjector({ container: options }).container);
    expect([ours, outcomeOf(use, new Container(options))]).toEqual([expected, ours]);
  });
});

test("what a plain child autobinds in the injector's container is woven", () => {
  const { container } = createInjector({ container: { autobind: true } }, shouting);
  container.snapshot();
  container.restore();
  expect(new Container({ parent: container }).get(Katana).hit()).toBe('CUT');
});

test('the fault for a key that only child containers bind names the way out, which works', () => {
  const module = new ContainerModule(({ bind }) => void bind(Ninja).toSelf());
  expect(() => createInjector(module)).toThrow(
    /If only child containers bind it.*injector\.container\.load\(\)/,
  );
  const { container } = createInjector();
  container.load(module);
  const child = new Container({ parent: container });
  child.bind('weapon').toConstantValue('stick');
  expect(child.get(Ninja).weapon).toBe('stick');
});
