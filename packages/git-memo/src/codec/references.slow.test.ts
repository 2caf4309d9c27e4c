import { beforeAll, describe, expect, test } from '@jest/globals';
import { Folder } from '../repo.fixture.js';
import { runCases } from './cases.fixture.js';

const wrapping = (source) => `
  import { GitMemoModule } from 'chili-di/git-memo';
  const memo = await GitMemoModule.open({ revision: 'r', track: false });
  ${source}`;

describe('what every process has is stored by reference', () => {
  const files = {
    'node_modules/finder/index.mjs': `
      const defaults = { limits: { hits: 5 } };
      export class Finder { constructor(n) { this.options = { ...defaults, n }; } }`,
    'units.mjs': `
      const toMetres = (feet) => feet * 0.3048;
      export const FOOT = { metres: 0.3048 };
      const TAG = Symbol('tag');
      export const measure = (feet) => ({ feet, convert: toMetres, [TAG]: 'length' });
      export const isMeasure = (value) => value.convert === toMetres && value[TAG] === 'length';`,
  };
  const setup = `
    const scaleBy = (factor) => (x) => x * factor;
    const [double, triple] = [scaleBy(2), scaleBy(3)];
    const RULES = { order: { byLength(a, b) { return a.length - b.length; } } };
    const MISSING = Symbol('missing');
    const unitOf = (name) => class Unit { constructor(n) { this.n = n; } toString() { return this.n + name; } };
    const [Metres, Feet] = [unitOf('m'), unitOf('ft')];
    class Colour { static RED = new Colour('red'); constructor(name) { this.name = name; } }
    class Direction { static UP = new Direction(); static DOWN = new Direction(); }
    const Status = Object.freeze({ OK: Object.freeze({ label: 'ok' }), LATE: Object.freeze({ label: 'late' }) });
    class Money { #cents; constructor(cents) { this.#cents = cents; } toJSON() { return this.#cents; } }
    const [NOTHING, FREE, EPOCH] = [{}, new Money(0), new Date(0)];
    const TWINS = [{ a: 1 }, { a: 1 }];
    const none = Object.create({ isNone: () => true });
    const methods = { twice() { return 2 * this.n; } };
    const greet = function (name) { return this.word + name; }.bind({ word: 'hi ' });`;
  const cases = {
    'a function and a symbol that a module does not export': [
      'measure(n)',
      '[v.convert(v.feet), isMeasure(v)]',
    ],
    'closures of one factory': ['[n, triple, double]', '[v[1](v[0]), v[2](v[0]), v[1] === triple]'],
    'a method of an object': ['({ n, by: RULES.order.byLength })', '[v.n, v.by === RULES.order.byLength]'],
    'a bound function': ['({ n, greet })', 'v.greet(v.n)'],
    'a symbol': ['[n, MISSING, Symbol.iterator]', '[v[0], v[1] === MISSING, v[2] === Symbol.iterator]'],
    'built-in functions': ['[n, Math.max, Number]', '[v[1](v[0], 0), v[2] === Number]'],
    'a class': ['({ n, type: Colour })', '[new v.type(v.n), v.type === Colour]'],
    'instances of classes of one factory': [
      '[new Feet(n), new Metres(n)]',
      '[v.join(), v[0] instanceof Feet]',
    ],
    'a static instance': ['[n, Colour.RED]', '[v[0], v[1] === Colour.RED]'],
    'static instances that only identity tells apart': [
      '[Direction.UP, Direction.DOWN][n - 1]',
      'v === Direction.UP',
    ],
    'a sentinel, or an object that equals it': [
      '[{ tag: NOTHING }, { tag: {} }][n - 1]',
      'v.tag === NOTHING',
    ],
    'one of two equal members of a list': ['TWINS[n - 1]', 'TWINS.indexOf(v)'],
    'one object twice, or two equal ones': [
      '((row) => [row, n === 1 ? row : { ...row }])({ a: 1 })',
      'new Set(v).size',
    ],
    'the same under ===': ['((row) => [row, n === 1 ? row : { ...row }])({ a: 1 })', 'v[0] === v[1]'],
    "a module's constants": [
      '({ n, all: new Set([Status.LATE, NOTHING, FREE, EPOCH, FOOT]), other: {} })',
      '[v.n, [Status.LATE, NOTHING, FREE, EPOCH, FOOT].map((each) => v.all.has(each)), v.other === NOTHING]',
    ],
    'a prototype that only an object leads to': [
      '[n, Object.create(Object.getPrototypeOf(none))]',
      '[v[0], v[1].isNone()]',
    ],
    "an instance that holds its package's defaults": ['new Finder(n)', 'v.options'],
    'a prototype with no class': ['Object.assign(Object.create(methods), { n })', 'v.twice()'],
  };
  let runs;
  beforeAll(async () => {
    runs = await runCases({
      imports: {
        '{ measure, isMeasure, FOOT }': './units.mjs',
        '{ Finder }': './node_modules/finder/index.mjs',
      },
      files,
      setup,
      cases,
    });
  });

  test.each(Object.keys(cases))('%s', (name) => {
    const { seen } = runs.bare[name];
    expect([seen.length, seen[3] === seen[4]]).toEqual([5, false]);
    expect(runs.miss[name]).toEqual({ seen, ran: ['make', 'look', 'look'], said: [] });
    expect(runs.hit[name]).toEqual({ seen, ran: [], said: [] });
  });
});

describe('a function that is made from what a process was given', () => {
  test.each([
    ['a number', 'const f = ((k) => (x) => x * k)(given);'],
    ['a seed that it changes', 'const f = ((seed) => () => (seed = (seed * 16807) % 2147483647))(given);'],
    ['a large table', 'const f = ((all) => (at) => all.at(-at))([...Array(50_000).fill(0), given]);'],
    [
      'a closure in an object',
      'const f = ((all) => (x) => all.first(x))({ first: ((k) => (x) => x + k)(given) });',
    ],
    ['a field', 'const f = Object.assign((x) => x * f.options.k, { options: { k: given } });'],
    [
      "one of Node's wrappers",
      "const f = process.getBuiltinModule('util').deprecate(((k) => () => k)(given), '');",
    ],
    ['a memoized function', "const f = memo.wrap('inner', ((k) => () => k)(given), { key: () => given });"],
    ['a bound object', 'const f = function (x) { return x * this.k; }.bind({ k: given });'],
    ['a method of a prototype', 'const p = ((k) => ({ at: (x) => x * k }))(given), f = Object.create(p);'],
  ])('is another argument with %s', async (_, source) => {
    const folder = new Folder().write({
      'main.mjs': wrapping(`
        const given = Number(process.argv[2]);
        export ${source}
        console.log(memo.wrap('apply', (g) => (console.log('ran'), g.at ? g.at(1) : g(1)))(f));`),
    });
    const bare = async (given) =>
      (await folder.run(process.execPath, ['main.mjs', given], { CHILI_MEMO: 'off' })).stdout;
    const [two, three] = await Promise.all([bare('2'), bare('3')]);
    const outputs = [];
    for (const given of ['2', '3', '2']) outputs.push(await folder.output('main.mjs', given));
    expect(two).not.toBe(three);
    expect(outputs).toEqual([two, three, two.replace('ran\n', '')]);
  });

  test.each([
    ['the `this` of an arrow function', 'const { f } = new (class { k = 2; f = () => this.k; })();'],
    ['a WeakMap', 'const f = ((known) => (key) => known.get(key))(new WeakMap());'],
  ])('is refused with %s', async (_, source) => {
    const folder = new Folder().write({
      'main.mjs': wrapping(`export ${source} memo.wrap('apply', (g) => g())(f);`),
    });
    expect((await folder.node('main.mjs')).stderr).toContain('is a function with state that cannot be read');
  });

  test('is not loaded in place of the one that a step made', async () => {
    const folder = new Folder().write({
      'main.mjs': wrapping(`
        const lineOf = (slope) => (x) => slope * x;
        let model = lineOf(0);
        console.log(memo.wrap('fit', () => (model = lineOf(3)))()(2));`),
    });
    expect(await folder.output('main.mjs')).toBe('6');
    expect(await folder.node('main.mjs')).toMatchObject({
      stdout: '6',
      stderr: expect.stringContaining('it holds model of main.mjs'),
    });
  });
});

test.each(['mjs', 'cjs'])(
  'a top-level function of an .%s file that nothing else uses is an argument',
  async (ending) => {
    const main = (power) => `
    function square(x) { return x ** ${power}; }
    const half = (x) => x / 2;
    const run = (...functions) => import('chili-di/git-memo').then(async ({ GitMemoModule }) => {
      const apply = (await GitMemoModule.open({ revision: 'r' })).wrap('apply', (f) => (console.log('ran'), f(4)));
      console.log(...functions.map((f) => apply(f)));
    });
    run(square, half, square);`;
    const [folder, outputs] = [new Folder(), []];
    for (const power of [2, 2, 3])
      outputs.push(await folder.write({ [`main.${ending}`]: main(power) }).output(`main.${ending}`));
    expect(outputs).toEqual(['ran\nran\n16 2 16', '16 2 16', 'ran\n64 2 64']);
  },
);

test("a module's object that the step has filled loads as it was returned", async () => {
  const folder = new Folder().write({
    'main.mjs': wrapping(`
      const found = [];
      let table;
      console.log(JSON.stringify(memo.wrap('fill', () => (console.log('ran'), found.push(1), [found, (table = { a: 1 })]))()));`),
  });
  const shown = '[[1],{"a":1}]';
  expect([await folder.output('main.mjs'), await folder.output('main.mjs')]).toEqual([
    `ran\n${shown}`,
    shown,
  ]);
});

test('an object that the step made is no constant, even if it left it in a variable', async () => {
  const folder = new Folder().write({
    'main.mjs': wrapping(`
      let last;
      const make = memo.wrap('make', () => (console.log('ran'), (last = { a: 1 })));
      console.log(make() === make());`),
  });
  expect(await folder.output('main.mjs')).toBe('ran\nfalse');
});

test('under tsx, a CommonJS file has its functions, constants and arrow fields', async () => {
  const folder = new Folder().write({
    'main.cts': `
      import { GitMemoModule } from 'chili-di/git-memo';
      const UNIT = { name: 'kg' };
      function next(x: number) { return x + 1; }
      class Box { constructor(readonly n: number) {} get = () => this.n; }
      GitMemoModule.open({ revision: 'r' }).then((memo) => {
        const [box, unit] = memo.wrap('make', (f) => (console.log('ran'), [new Box(f(1)), UNIT]))(next);
        console.log(box.get(), unit === UNIT, require.main === module);
      });`,
  });
  const run = () => folder.output('--require', 'tsx/cjs', 'main.cts');
  expect([await run(), await run()]).toEqual(['ran\n2 true true', '2 true true']);
});

test('a memoized function can be an argument', async () => {
  const folder = new Folder().write({
    'main.mjs': wrapping(`
      export const [double, triple] = [2, 3].map((k) => memo.wrap('times ' + k, (x) => k * x));
      const apply = memo.wrap('apply', (f) => (console.log('ran'), f(1)));
      console.log(apply(double), apply(triple), apply(double));`),
  });
  expect([await folder.output('main.mjs'), await folder.output('main.mjs')]).toEqual([
    'ran\nran\n2 3 2',
    '2 3 2',
  ]);
});

test('the order of keys counts only for a step that lists them, and for its pin', async () => {
  const folder = new Folder().write({
    'main.mjs': `
      import { GitMemoModule } from 'chili-di/git-memo';
      const memo = await GitMemoModule.open({ revision: 'r' });
      const steps = [
        memo.wrap('sum', ({ a, b }) => (console.log('ran'), a + b)),
        memo.wrap('first', (row) => Object.keys(row)[0]),
        memo.wrap('first', () => {}, { version: 'r' }),
      ];
      console.log(steps.flatMap((step) => [step({ a: 1, b: 2 }), step({ b: 2, a: 1 })]).join());`,
  });
  expect(await folder.output('main.mjs')).toBe('ran\n3,3,a,b,a,b');
});

test('the heap is searched only for a class that no module keeps', async () => {
  const folder = new Folder().write({
    'point.mjs': `
      class Point { x = 1; }
      const Local = (() => { class Local { x = 2; } return () => new Local(); })();
      export const makers = { point: () => new Point(), local: Local };`,
    'main.mjs': `
      import { Session } from 'node:inspector';
      import { makers } from './point.mjs';
      let searches = 0;
      const { post } = Session.prototype;
      Session.prototype.post = function (method, ...rest) {
        if (method === 'Runtime.queryObjects') searches++;
        return post.call(this, method, ...rest);
      };
      ${wrapping(`
        const { x } = memo.wrap('make', (name) => (console.log('ran'), makers[name]()))(process.argv[2]);
        console.log(x, searches);`)}`,
  });
  const outputs = [];
  for (const name of ['point', 'point', 'local', 'local'])
    outputs.push(await folder.output('main.mjs', name));
  expect(outputs).toEqual(['ran\n1 0', '1 0', 'ran\n2 0', '2 1']);
});
