// Repeated lookups take short cuts, which must never show.
import { expect, test } from '@jest/globals';
import {
  annotate,
  createInjector,
  Inject,
  Injector,
  named,
  optional,
  providerOf,
  Singleton,
  token,
} from 'chili-di/inject';

const thrice = (lookUp) => [lookUp(), lookUp(), lookUp()];

test('a singleton that is rebound, restored or unbound is not served from before', () => {
  const Name = token('Name');
  const parent = createInjector((binder) => binder.bind(Name).toInstance('first'));
  const child = parent.createChildInjector();
  const provider = parent.getProvider(Name);
  const seen = () =>
    new Set(thrice(() => [parent.getInstance(Name), child.getInstance(Name), provider.get()]).flat());

  expect(seen()).toEqual(new Set(['first']));
  parent.container.snapshot();
  parent.container.rebind(Name).toConstantValue('second');
  expect(seen()).toEqual(new Set(['second']));
  parent.container.restore();
  expect(seen()).toEqual(new Set(['first']));
  parent.container.unbind(Name);
  for (const injector of [parent, child]) expect(() => injector.getInstance(Name)).toThrow('Name');
});

test('a closed injector supplies its singletons neither itself nor through a child', async () => {
  @Singleton
  class Pool {}
  const parent = createInjector((binder) => binder.bind(Pool));
  const child = parent.createChildInjector();
  for (const injector of [parent, child]) thrice(() => injector.getInstance(Pool));
  await parent.close();
  for (const injector of [parent, child]) expect(() => injector.getInstance(Pool)).toThrow('closed');
});

test('an activation handler that is added late sees the unscoped objects made from then on', () => {
  class Job {}
  const injector = createInjector();
  thrice(() => injector.getInstance(Job));
  injector.container.onActivation(Job, (_context, job) => Object.assign(job, { isActive: true }));
  expect(thrice(() => injector.getInstance(Job).isActive)).toEqual([true, true, true]);
});

test('a constructor that throws only at a later lookup is named all the same', async () => {
  let isBroken = false;
  class Engine {
    constructor() {
      if (isBroken) throw new Error('no fuel');
    }
  }
  @Inject(Engine)
  class Car {
    constructor(readonly engine) {}
  }
  const injector = createInjector();
  thrice(() => injector.getInstance(Car));
  isBroken = true;
  const message = /no fuel\n {2}while building Engine/;
  expect(() => injector.getInstance(Car)).toThrow(message);
  await expect(injector.getInstanceAsync(Car)).rejects.toThrow(message);
});

test('every unscoped object gets its fields and providers, and is announced', () => {
  class Wheel {}
  class WithField {}
  annotate(WithField, 'wheel', Inject(Wheel));
  @Inject(providerOf(Wheel))
  class WithProvider {
    constructor(readonly wheels) {}
  }
  const injector = createInjector();
  const wheels = thrice(() => [
    injector.getInstance(WithField).wheel,
    injector.getInstance(WithProvider).wheels.get(),
  ]);
  expect(wheels.flat().filter((wheel) => wheel instanceof Wheel)).toHaveLength(6);

  const announced = [];
  const listened = createInjector((binder) =>
    binder.bindListener({ onProvision: ({ value }) => announced.push(value) }),
  );
  expect(thrice(() => listened.getInstance(Wheel))).toEqual(announced);
});

test('a later just-in-time binding does not answer for a name, here or in a child', () => {
  class Db {}
  @Inject(optional(named(Db, 'replica')), optional(named('url', 'replica')), 'own')
  class Reader {
    constructor(...values) {
      this.values = values;
    }
  }
  const own = (binder) => binder.bind('own').toInstance(1);
  const url = (binder) => binder.bind('url').toInstance('primary');
  for (const injector of [createInjector(own, url), createInjector(url).createChildInjector(own)]) {
    injector.getInstance(Reader);
    for (const key of [Db, 'url']) injector.getInstance(key);
    expect(injector.getInstance(Reader).values).toEqual([undefined, undefined, 1]);
  }
});

test("a key that a child has used is absent once its parent's binding is gone", () => {
  const parent = createInjector((binder) => binder.bind('key').toInstance(1));
  const child = parent.createChildInjector();
  thrice(() => child.getInstance('key'));
  parent.container.unbind('key');
  expect(child.getInstance(optional('key'))).toBeUndefined();
});

test('a rebinding inside a private module shows through its exposed key', () => {
  const injector = createInjector((binder) => {
    const hidden = binder.newPrivateBinder();
    hidden.bind('key').toInstance('first');
    hidden.bind('inside').toFactory((inside) => inside, [Injector]);
    for (const key of ['key', 'inside']) hidden.expose(key);
  });
  const { container } = injector.getInstance('inside');
  thrice(() => injector.getInstance('key'));
  container.rebind('key').toConstantValue('second');
  expect(injector.getInstance('key')).toBe('second');
});
