import { EventEmitter } from 'node:events';
import { inspect, isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { CHECKOUT, filesUnder, Folder, newRepo, program, start } from '../repo.fixture.js';

const SEED = 20261220;
const DEEP = { depth: null, maxArrayLength: null };

/** Stores `value`, and loads it with a module that has not seen it. */
async function roundTrip(value, options = {}) {
  const folder = new Folder();
  const open = () => start(folder, () => value, { revision: 'r', ...options });
  const [writer, reader] = [await open(), await open()];
  expect(Object.is(writer.steps.sync(), value)).toBe(true);
  const loaded = reader.steps.sync();
  return { loaded, wasLoaded: reader.runs === 0, warnings: [...writer.warnings, ...reader.warnings] };
}

async function loadedCopy(value, options?) {
  const { loaded, wasLoaded, warnings } = await roundTrip(value, options);
  expect([wasLoaded, warnings]).toEqual([true, []]);
  return loaded;
}

class Shape {
  kind = 'shape';
}
class Circle extends Shape {
  static constructed = 0;
  constructor(readonly radius) {
    super();
    Circle.constructed++;
  }
  get area() {
    return 3 * this.radius ** 2;
  }
}

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
const moneyCodec = { type: Money, encode: (money) => money.cents, decode: (cents) => new Money(cents) };

describe('a hit equals the miss', () => {
  test.each([
    0,
    -0,
    false,
    '',
    null,
    undefined,
    NaN,
    -Infinity,
    -(2n ** 70n),
    'a\ud800',
    'undefined',
    Symbol.for('NaN'),
  ])('%p', async (value) => {
    expect(await loadedCopy(value)).toBe(value);
  });

  test('for generated values', async () => {
    const options = {
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
    };
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { depthSize: 'small' },
        fc.anything(options),
        fc.uint8Array().map((bytes) => Buffer.from(bytes)),
        tie('value').map((radius) => new Circle(radius)),
        fc.tuple(fc.string(), tie('value')).map(([message, cause]) => new RangeError(message, { cause })),
        fc.array(tie('value'), { maxLength: 3 }),
      ),
    }));
    const values = fc.sample(value, { seed: SEED, numRuns: 1500 });
    const folder = new Folder();
    // With tracking, each call would digest all the values.
    const open = () =>
      start(folder, (index) => values[index], { revision: 'r', types: [Circle], track: false });
    const [writer, reader] = [await open(), await open()];
    // Node 20 holds that an invalid date differs from itself, so there the printed forms are compared.
    const unequal = values.filter((each, index) => {
      writer.steps.sync(index);
      const loaded = reader.steps.sync(index);
      const text = inspect(each, DEEP);
      return text.includes('Invalid Date')
        ? inspect(loaded, DEEP) !== text
        : !isDeepStrictEqual(loaded, each);
    });
    expect([unequal, reader.runs, writer.warnings]).toEqual([[], 0, []]);
  });

  test('with cycles, shared references and shared memory', async () => {
    const shared = { n: 1 };
    const bytes = new Uint8Array([1, 2, 3, 4]);
    const value = {
      shared,
      map: new Map([[shared, new Set([shared])]]),
      bytes,
      tail: new DataView(bytes.buffer, 2),
      small: Buffer.from('abc'),
    };
    value.self = value;
    const loaded = await loadedCopy(value);
    expect(loaded.self).toBe(loaded);
    expect(loaded.map.get(loaded.shared).has(loaded.shared)).toBe(true);
    loaded.bytes[2] = 9;
    expect([loaded.tail.getUint8(0), loaded.small.toString(), loaded.small.buffer.byteLength]).toEqual([
      9,
      'abc',
      3,
    ]);
  });

  test('with holes, extra and hidden properties, odd keys and frozen objects', async () => {
    const sparse = Object.assign([1], { 3: 2, note: 'x', length: 4e9 });
    const odd = Object.defineProperty(JSON.parse('{"__proto__": {"polluted": 1}, "toString": 2}'), 'hidden', {
      value: 3,
    });
    odd[Symbol.for('key')] = 4;
    const parts = [
      sparse,
      odd,
      Object.freeze([1, { a: 1 }]),
      Object.seal({ a: 1 }),
      'ab'.match(/(?<first>a)/),
      Object.assign(/a/gy, { lastIndex: 2 }),
      Object.assign(new Int16Array(2), { unit: 'm' }),
    ];
    const facts = (part) => [
      Object.getOwnPropertyDescriptors(part),
      Object.isExtensible(part),
      Object.getPrototypeOf(part),
    ];
    expect(isDeepStrictEqual((await loadedCopy(parts)).map(facts), parts.map(facts))).toBe(true);
  });

  test('for errors, URLs and subclasses of built-ins', async () => {
    class HttpError extends Error {
      status = 404;
    }
    class Counts extends Map {
      set() {
        throw new Error('must not run');
      }
    }
    const counts = new Counts();
    Map.prototype.set.call(counts, 'a', 1);
    const error = new HttpError('gone', { cause: new AggregateError([new TypeError('inner')]) });
    const loaded = await loadedCopy({ error, counts, url: new URL('https://example.com/?a=1') });
    expect([loaded.error instanceof HttpError, loaded.error.status, loaded.error.stack]).toEqual([
      true,
      404,
      error.stack,
    ]);
    expect([loaded.error.cause.errors[0] instanceof TypeError, Object.keys(loaded.error)]).toEqual([
      true,
      ['status'],
    ]);
    expect([
      loaded.counts instanceof Counts,
      loaded.counts.get('a'),
      loaded.url.searchParams.get('a'),
    ]).toEqual([true, 1, '1']);
  });

  test('for instances, with no registration, constructor or setter', async () => {
    class Guarded {
      set size(_size) {
        throw new Error('must not run');
      }
    }
    const value = [
      new Circle(2),
      Object.defineProperty(new Guarded(), 'size', {
        value: 1,
        enumerable: true,
        writable: true,
        configurable: true,
      }),
    ];
    const { constructed } = Circle;
    const [circle, guarded] = await loadedCopy(value);
    expect([circle instanceof Circle, circle.area, guarded.size, Circle.constructed]).toEqual([
      true,
      12,
      1,
      constructed,
    ]);
  });

  test('through a codec', async () => {
    const price = new Money(5n);
    const [a, b] = await loadedCopy([price, price], { types: [moneyCodec] });
    expect([a.cents, a === b]).toEqual([5n, true]);
  });

  test('for a linked list of 100,000 nodes and for large binary data', async () => {
    const list = Array.from({ length: 100_000 }).reduce((next, _, value) => ({ value, next }), null);
    const blobs = [70_000, 3, 65_536, 40_000, 40_000].map((size) =>
      Uint8Array.from({ length: size }, (_, at) => at + size),
    );
    const loaded = await loadedCopy({ list, blobs });
    let length = 0;
    for (let node = loaded.list; node?.value === 99_999 - length; node = node.next) length++;
    expect([length, isDeepStrictEqual(loaded.blobs, blobs)]).toEqual([100_000, true]);
  });
});

describe('a result that would not load back', () => {
  class Branded {
    #check() {}
    run() {
      this.#check();
    }
  }
  const states = new WeakMap();
  class Closed {
    constructor() {
      states.set(this, 1);
    }
  }

  test.each([
    ['result.hooks[1] is a function', { hooks: [1, () => {}] }],
    [
      'result.a is a getter or setter',
      {
        get a() {
          return 1;
        },
      },
    ],
    ['result.price is a Money, which has #private state', new Map([['price', new Money(1)]])],
    ['result is a Branded, which has #private state', new Branded()],
    ['result is a Closed, which has #private state', new Closed()],
    ['result[0] is a Promise', [Promise.resolve()]],
    ['result[0] is a WeakMap', [new WeakMap()]],
    ['result["a b"] is a Proxy', { 'a b': new Proxy({}, {}) }],
    ['result is a symbol', Symbol('local')],
    ['has a symbol for its key', new EventEmitter()],
    ['result has a prototype that belongs to no class', Object.create({ inherited: 1 })],
    ['result has a prototype that belongs to no class', [].values()],
    ['result.buffer is a SharedArrayBuffer', { buffer: new Int8Array(new SharedArrayBuffer(1)) }],
  ])('is returned with one warning: %s', async (reason, value) => {
    const repo = new Folder();
    const session = await start(repo, () => value, { revision: 'r' });
    expect([session.steps.sync() === value, session.steps.sync() === value, session.runs]).toEqual([
      true,
      true,
      2,
    ]);
    expect(session.warnings).toEqual([expect.stringContaining(reason)]);
    expect(filesUnder(repo.path, '.memo')).toEqual([]);
  });

  test('a # in a string or a static private is no obstacle', async () => {
    class Colour {
      static #count = 0;
      value = `#fff${Colour.#count}`;
    }
    expect(await loadedCopy(new Colour())).toBeInstanceOf(Colour);
  });
});

describe('classes in another process', () => {
  // A record would tell that the class has changed before the result is read.
  const main = (point, method = '{ track: false }') =>
    program(
      `${point}; class Demo { make() { console.log('ran'); return new (globalThis.Maker ?? Object)(); } }`,
      'console.log(service.make().describe?.() ?? "plain");',
      { method },
    );
  const point = (text) => `globalThis.Maker = class Point { describe() { return '${text}'; } }`;

  test('are found by name and source, or it is a miss with a warning and never an impostor', async () => {
    const repo = newRepo({ '.gitignore': '*.mjs' });
    const run = (source, method?) =>
      repo
        .write({ 'main.mjs': main(source, method) })
        .node('--disallow-code-generation-from-strings', 'main.mjs');
    await run(point('one'));
    expect(await run(`globalThis.decoy = class Point {}; ${point('one')}`)).toMatchObject({
      stdout: 'one',
      stderr: '',
    });
    expect(await run(point('two'), "{ version: 'HEAD' }")).toMatchObject({ stdout: 'two', stderr: '' });
    expect(await run(point('two'))).toMatchObject({
      stdout: 'ran\ntwo',
      stderr: expect.stringContaining('Point, whose source text has changed'),
    });
    expect(await run('')).toMatchObject({
      stdout: 'ran\nplain',
      stderr: expect.stringContaining('Point, which is not loaded'),
    });
  });

  test('two that look the same are told apart only by `types`', async () => {
    const newClass = () => class Lookalike {};
    const [one, other] = [newClass(), newClass()];
    expect(await roundTrip(new one())).toMatchObject({
      wasLoaded: false,
      warnings: [expect.stringContaining('several classes'), expect.stringContaining('same name and source')],
    });
    expect(await loadedCopy(new other(), { types: [other] })).toBeInstanceOf(other);
  });

  test('two that look the same in one result are not stored as one', async () => {
    const newClass = () => class Double {};
    const [one, other] = [newClass(), newClass()];
    expect((await roundTrip([new one(), new other()], { types: [one] })).wasLoaded).toBe(false);
  });
});

describe('arguments', () => {
  test('equal ones give one key in two processes, and different ones never do', async () => {
    const main = program(
      `import fc from ${JSON.stringify(`${CHECKOUT}node_modules/fast-check/lib/fast-check.js`)};
       import { inspect } from 'node:util';
       class Point { constructor(x) { this.x = x; } }
       const anything = fc.anything({ maxDepth: 2, withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true, withSparseArray: true });
       const lists = fc.sample(fc.array(fc.oneof(anything, anything.map((x) => new Point(x))), { maxLength: 3 }), { seed: ${SEED}, numRuns: 1000 });
       const show = (args) => inspect(args, { depth: null, maxArrayLength: null, maxStringLength: null });
       let runs = 0;
       class Demo { show(...args) { runs++; return show(args); } }`,
      `if (process.argv[2]) lists.reverse();
       const wrong = lists.filter((args) => service.show(...args) !== show(args));
       console.log(JSON.stringify({ wrong: wrong.length, runs, distinct: new Set(lists.map(show)).size }));`,
    );
    const repo = newRepo({ 'main.mjs': main });
    const first = JSON.parse(await repo.output('main.mjs'));
    expect(first).toEqual({ wrong: 0, runs: first.distinct, distinct: expect.any(Number) });
    expect(first.distinct).toBeGreaterThan(600);
    expect(JSON.parse(await repo.output('main.mjs', 'reversed'))).toMatchObject({ wrong: 0, runs: 0 });
  });

  test('instances count by class and fields, or by their codec', async () => {
    const session = await start(new Folder(), () => session.runs, { revision: 'r', types: [moneyCodec] });
    const namesake = new (class Shape {
      kind = 'shape';
      other() {}
    })();
    const values = [
      new Shape(),
      new Shape(),
      { kind: 'shape' },
      namesake,
      new Money(1),
      new Money(1),
      new Money(2),
      new URL('a:b'),
      new URL('a:c'),
      Object(1),
      Object(2),
    ];
    expect(values.map((value) => session.steps.sync(value))).toEqual([1, 1, 2, 3, 4, 4, 5, 6, 7, 8, 9]);
  });

  test('two classes of one name count by their places', async () => {
    const session = await start(new Folder(), () => session.runs, { revision: 'r' });
    const [a, b] = [
      new (class Twin {
        a() {}
      })(),
      new (class Twin {
        b() {}
      })(),
    ];
    const copyOf = (twin) => Object.create(Object.getPrototypeOf(twin));
    expect(
      [
        [a, b, copyOf(a)],
        [a, b, copyOf(b)],
        [a, b, a],
        [a, b, b],
      ].map((args) => session.steps.sync(...args)),
    ).toEqual([1, 2, 1, 2]);
  });

  test.each([
    ['arguments[1].onDone is a function', [1, { onDone() {} }]],
    ['arguments[0] is a Money, which has #private state', [new Money(1)]],
    ['arguments[0][0] is a symbol', [[Symbol('local')]]],
    ['arguments[0] is a Proxy', [new Proxy({}, {})]],
    ['arguments[0] has a prototype that belongs to no class', [Object.create(new Shape())]],
    ['arguments[1] is a Unit, and another class', [1, 2].map(() => new (class Unit {})())],
    ['arguments[0] is a WeakSet', [new WeakSet()]],
  ])('one with no stable value is an error: %s', async (reason, args) => {
    const { steps } = await start(new Folder(), () => 1, { revision: 'r' });
    expect(() => steps.sync(...args)).toThrow(reason);
    await expect(steps.async(...args)).rejects.toThrow(/Steps\.async.*`key` option/);
  });
});
