// Wrote the entries beside this file, and must load them in every later release. Keys hold the source text of
// these functions and classes, so do not edit or reformat them.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { annotate, createInjector, Inject, providerOf } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';

const require = createRequire(import.meta.url);
const UNITS = { length: 'm', factors: [1, 2.5], names: new Map([['a', 1n]]) };
const double = (n) => 2 * n;
let text;
let runs = 0;

class Point {
  constructor(x) {
    this.x = x;
  }
}

class Demo {
  #offset = 1;
  constructor(limit, unit) {
    this.limit = limit;
    this.unit = unit;
  }
  values(n) {
    runs++;
    return new Point(double(n) + this.limit + this.#offset + Object.keys(UNITS).length);
  }
  async files() {
    runs++;
    text ??= readFileSync('input.txt', 'utf8');
    writeFileSync('output.txt', text.toUpperCase());
    return [text, existsSync('absent'), readdirSync('folder'), statSync('folder/a.cjs').size, process.env.FIXTURE_RATE];
  }
  async supplies() {
    runs++;
    return [this.unit.get(), require('./folder/a.cjs').a, (await import('./folder/b.mjs')).b];
  }
  process() {
    runs++;
    return execFileSync(process.execPath, ['--print', '1'], { encoding: 'utf8' });
  }
}
annotate(Demo, Inject('limit', providerOf('unit')));
for (const name of ['values', 'files', 'supplies']) annotate(Demo, name, Memoizable);
annotate(Demo, 'process', Memoizable({ dependsOn: ['input.txt'] }));

process.env.FIXTURE_RATE = '3';
delete process.env.TZ;
for (const [reuse, revision] of [['commit', '1'.repeat(40)], ['unchanged', '2'.repeat(40)]]) {
  const memo = await GitMemoModule.open({ revision, reuse, cachePath: '.', secret: 'not a secret' });
  const demoWith = (limit) =>
    createInjector(memo, (binder) => {
      binder.bind('limit').toInstance(limit);
      binder.bind('unit').toInstance('km');
    }).getInstance(Demo);
  deepStrictEqual([10, 20].map((limit) => demoWith(limit).values(1)), [new Point(16), new Point(26)]);
  deepStrictEqual(await demoWith(10).files(), ['rate 3\n', false, ['a.cjs', 'b.mjs'], 15, '3']);
  deepStrictEqual(await demoWith(10).supplies(), ['km', 1, 2]);
  deepStrictEqual(demoWith(10).process(), '1\n');
  const pinned = memo.wrap('Demo.values', () => {}, { version: revision });
  deepStrictEqual(pinned.call({ limit: 20 }, 1), new Point(26));
  deepStrictEqual(memo.wrap('untracked', () => (runs++, UNITS), { reuse: 'commit', track: false })(), UNITS);
}

const MARK = Symbol('mark');
class Version {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}
function everything() {
  const bytes = Uint8Array.from({ length: 5000 }, (_, at) => at);
  const value = {
    primitives: [undefined, null, true, false, -0, NaN, 1.5, 7, -70_000, 2n ** 70n, '', 'é\ud800', 'ab', 'ab', Symbol.for('s')],
    long: 'x'.repeat(2 ** 17 + 1),
    sparse: Object.assign([1], { 3: 2, note: 'x' }),
    rows: Array.from({ length: 1100 }, (_, id) => (id % 2 ? { id } : { id, odd: null })),
    collections: [new Map([[{ a: 1 }, new Set([1])]]), Object.freeze(Object.create(null)), Object.freeze([1])],
    others: [new Date(5), /a/gi, Object(1n), new URL('https://example.com/'), new Point(1), new Version('1.2')],
    references: { double, max: Math.max, Point, [MARK]: MARK },
    binary: [bytes, new DataView(bytes.buffer, 1), Buffer.from('abc'), new Float64Array([0.5])],
  };
  value.self = value;
  return value;
}
const memo = await GitMemoModule.open({ revision: '1'.repeat(40), cachePath: '.', secret: 'not a secret', track: false });
const echo = memo.wrap('echo', (value) => (runs++, value));
const { primitives, long, rows, others, references, binary } = everything();
deepStrictEqual(echo(everything()), everything());
deepStrictEqual(echo(UNITS) === UNITS, true);
deepStrictEqual(String(echo(others).at(-1)), '1.2');
deepStrictEqual(memo.wrap('count', (...all) => (runs++, all.length))(primitives, long, rows, references, binary), 5);
console.log(`${runs} computed`);
