// Random sequences of calls, made on a bare inversify container and on ours, must give the same objects and errors.
import { expect, test } from '@jest/globals';
import {
  annotate,
  ChiliModule,
  createInjector,
  Evict,
  Inject,
  Injector,
  Memoize,
  Meters,
  Scopes,
} from 'chili-di';
import { Container } from 'inversify';
import { CALLS, KEYS, World } from './world.fixture.js';

const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const COUNT = Number(process.env.DIFFERENTIAL_COUNT ?? 400);
const LENGTH = 50;
async function historyOf(seed, open) {
  const world = new World(seed, open);
  world.fill();
  const history = [];
  while (history.length < LENGTH) {
    const step = await world.step();
    // `getInstanceAsync` goes on to build what stands beside a dependency that has failed.
    if (step.name === 'getAsync' && step.outcome === 'refused') break;
    history.push(step);
  }
  return history;
}

function ours(container) {
  const injector = createInjector({ container });
  return [injector.container, injector];
}

test('our container and a bare one agree on random sequences of calls', async () => {
  let built = 0;
  for (let seed = SEED * 1e6; seed < SEED * 1e6 + COUNT; seed++) {
    const bare = await historyOf(seed, (options) => [new Container(options)]);
    expect({ seed, history: await historyOf(seed, ours) }).toEqual({ seed, history: bare });
    built += bare.filter(({ outcome }) => outcome.includes('needs: {0: {')).length;
  }
  // Enough of the lookups must succeed, and build more than one object.
  expect(built).toBeGreaterThan(COUNT);
}, 600_000);

const USERS = ['ann', 'bob', 'cy'];

/** Adds methods to the classes, and requests, sessions, child injectors and writes to the calls. */
function worldWithMethods(seed, isCached) {
  let row = 0;
  const describe = (value, argument) => {
    if (typeof value !== 'object' || value === null) return String(value);
    if (value.answer) return value.answer(argument);
    return `{${Object.values(value)
      .map((each) => describe(each, argument))
      .join()}}`;
  };
  const attempt = (work) => {
    try {
      return work();
    } catch {
      return 'refused';
    }
  };

  class WorldWithMethods extends World {
    held = [];
    injectors = [this.injector];
    sessions = [this.injector.openSession(), this.injector.openSession()];

    onClass(type, keys) {
      const { pick, chance } = this.random;
      const [early, late] = [0.1, 0.3].map((share) => chance(share) && pick([...keys, 'user', 'cart']));
      const isLeaf = keys.length === 0 || this.hasCycles || this.autobind;
      Object.assign(type.prototype, {
        use(injector) {
          this.lookUp = (key, argument) => attempt(() => describe(injector.getInstance(key), argument));
          this.early = early && !isLeaf && attempt(() => injector.getInstance(early));
        },
        answer(argument) {
          const found = late && !isLeaf && this.lookUp?.(late, argument);
          const parts = [this.needs, this.early, this.field].map((each) => describe(each, argument));
          return `${this.name}(${argument} ${row} ${parts.join()} ${found})`;
        },
        write() {
          row++;
        },
      });
      annotate(type, 'use', Inject(Injector));
      if (chance(0.1)) annotate(type, 'field', Inject(pick(['user', 'cart'])));
      const options = pick([{}, {}, {}, { size: 1 }, { time: 1e9 }, { scope: 'instance' }]);
      if (isCached) annotate(type, 'answer', Memoize({ ...options, tags: ['rows'] }));
      if (isCached) annotate(type, 'write', Evict({ tags: ['rows'] }));
    }

    /** Looks an object up in some context, and asks it and an older one there. */
    ask(container) {
      const { pick, chance } = this.random;
      const [key, argument, user, session] = [pick(KEYS), pick([1, 2]), pick(USERS), pick(this.sessions)];
      const [injector, older, isInRequest] = [
        chance(0.3) && pick(this.injectors),
        pick(this.held),
        chance(0.6),
      ];
      const work = () => {
        const object = attempt(() => (injector ? injector.getInstance(key) : container.get(key)));
        this.held.push(object);
        return [object, older, object].map((each) => describe(each, argument)).join(' ');
      };
      if (!isInRequest) return work;
      return () => {
        const request = this.injector.openRequest({ seeds: [['user', user]], session });
        const answers = request.run(work);
        return request.close().then(() => answers);
      };
    }

    write() {
      const object = this.random.pick(this.held);
      // What a plain container constructs is not woven.
      return () => object?.lookUp && object.write();
    }

    bindValue(container) {
      const [key, value] = [this.random.pick(KEYS), this.random.pick(USERS)];
      return () => void container.rebind(key).toConstantValue(value);
    }

    newChild() {
      const [key, value] = [this.random.pick(KEYS), this.random.pick(USERS)];
      const child = new Container({ parent: this.container });
      child.bind(key).toConstantValue(value);
      return () => void this.containers.push(child);
    }

    newInjector() {
      const [parent, key] = [this.random.pick(this.injectors), this.random.pick(KEYS)];
      const [type, other] = [this.newClass(KEYS.slice(KEYS.indexOf(key) + 1)), this.random.pick(USERS)];
      const module = (binder) =>
        other === 'ann' ? binder.bind(key).toInstance(other) : binder.bind(key).to(type);
      return () => {
        const child = attempt(() => parent.createChildInjector(module));
        if (child !== 'refused') this.injectors.push(child);
      };
    }
  }

  let carts = 0;
  return new WorldWithMethods(seed, (container) => {
    const injector = createInjector({ container, lint: 'off' }, new ChiliModule(), (binder) => {
      binder.bind('user').in(Scopes.REQUEST);
      binder
        .bind('cart')
        .toFactory(() => `cart ${++carts}`)
        .in(Scopes.SESSION);
    });
    return [injector.container, injector];
  });
}

test('memoized methods give what they give with no cache, on random sequences of calls', async () => {
  const calls = { ...CALLS, ask: 25, write: 2, bindValue: 2, newChild: 2, newInjector: 2 };
  for (const name of ['get', 'getAsync', 'getAll', 'isBound']) delete calls[name];
  let [hits, misses] = [0, 0];
  for (let seed = SEED * 1e6; seed < SEED * 1e6 + COUNT; seed++) {
    const histories = [];
    for (const isCached of [false, true]) {
      const world = worldWithMethods(seed, isCached);
      const meters = world.injector.getInstance(Meters);
      world.fill();
      const history = [];
      while (history.length < LENGTH) {
        const { name, outcome } = await world.step(calls);
        history.push({ name, outcome });
      }
      histories.push(history);
      for (const { event, count } of meters.read()) {
        if (event === 'hit') hits += count;
        if (event === 'miss') misses += count;
      }
    }
    expect({ seed, history: histories[1] }).toEqual({ seed, history: histories[0] });
  }
  // The caches must be in use.
  expect(hits).toBeGreaterThan(Math.max(misses, 10 * COUNT));
}, 600_000);
