import { describe, expect, test } from '@jest/globals';
import { installed, Steps } from './steps.fixture.js';

test("a package's value counts by the state that the package keeps for it elsewhere", () => {
  const files = {
    ...installed(
      'dates',
      '1.0.0',
      `const { slotsOf, makeSlots } = require('./slots.js');
      const zones = new WeakMap(), texts = [];
      exports.Day = class { constructor(day) { makeSlots(this).day = day; } get day() { return slotsOf(this).day; } };
      exports.Zoned = class { kind = 'zoned'; constructor(zone) { zones.set(this, zone); } zone() { return zones.get(this); } };
      const objects = [];
      exports.Native = class { constructor(text) { texts[objects.push(this) - 1] = text; } toString() { return texts[objects.indexOf(this)]; } };`,
    ),
    'node_modules/dates/slots.js': `const slots = new WeakMap();
      exports.slotsOf = (object) => slots.get(object);
      exports.makeSlots = (object) => slots.set(object, {}).get(object);`,
  };
  const before = `import dates from 'dates';
    const n = process.env.N ?? '1';
    class Holiday extends dates.Zoned { name = 'May Day'; }
    class Report { constructor(asOf) { this.asOf = asOf; } title() { return 'as of ' + this.asOf.day; } }
    annotate(Report, Inject('asOf'));
    const report = createInjector((binder) => binder.bind('asOf').toInstance(new dates.Day(n))).getInstance(Report);
    const [zoned, native, holiday, list] = [new dates.Zoned(n), new dates.Native(n), new Holiday(n), [{ on: new dates.Day(n) }]];`;
  const steps = {
    injected: '() => report.title()',
    withFields: '() => zoned.zone()',
    told: '() => String(native)',
    extended: '() => holiday.zone()',
    nested: '() => list.map(({ on }) => on.day)',
  };
  return new Steps(steps, { before, files }).expectEachToFollow(() => {}, { N: '2' });
});

/** A template engine that emits events, and keeps each file that it has compiled. */
const ENGINE = `const fs = require('fs');
  exports.Engine = class extends require('events') {
    filters = {}; globals = {}; cache = {};
    addFilter(name, filter) { this.filters[name] = filter; }
    addGlobal(name, value) { this.globals[name] = value; }
    apply(name) { return this.filters[name]?.() ?? this.globals[name]; }
    render(path) { return (this.cache[path] ??= { root: new Function('return ' + fs.readFileSync(path, 'utf8')) }).root(); }
  };`;

describe('a cache inside a package', () => {
  test('passes on what it was filled from to every step that reaches it, and causes no miss', () => {
    const read = "const read = (path) => require('fs').readFileSync(path, 'utf8');";
    const packages = {
      engine: ENGINE,
      keyed: `${read} const cache = new Map(); exports.render = (path) => cache.get(path) ?? cache.set(path, read(path)).get(path);`,
      single: `${read} let text; exports.get = () => (text ??= read('data/a'));`,
      last: `${read} let last = { path: '' }; exports.get = (path) => (last.path === path ? last : (last = { path, text: read(path) })).text;`,
      promised:
        "const all = {}; exports.get = (path) => (all[path] ??= require('fs').promises.readFile(path, 'utf8'));",
      loader: 'const all = {}; exports.get = (path, load) => (all[path] ??= load(path));',
      variable: 'let mode; exports.get = () => (mode ??= process.env.MODE ?? 0);',
      store:
        'const all = new Map(); exports.get = (key) => all.get(key); exports.put = (key, value) => all.set(key, value);',
      client: `exports.Client = class { #all = new Map(); connect() {}
        async get(key) { return this.#all.get(key); } async set(key, value) { this.#all.set(key, value); } };`,
      partials:
        'exports.Engine = class { partials = {}; registerPartial(name, text) { this.partials[name] = text; } render(name) { return this.partials[name]; } };',
      late: `${read} const all = {}; exports.get = (path) => (all[path] ??= read(path));`,
    };
    const imports = Object.keys(packages).map((name) =>
      name === 'late' ? '' : `import ${name} from '${name}';`,
    );
    const before = `${imports.join('')}
      const read = (path) => fs.readFileSync(path, 'utf8');
      const [views, remote, parts] = [new engine.Engine(), new client.Client(), new partials.Engine()];`;
    const uses = {
      engine: "views.render('data/a')",
      keyed: "keyed.render('data/a')",
      single: 'single.get()',
      last: "last.get('data/a')",
      promised: "promised.get('data/a')",
      loader: "loader.get('data/a', read)",
      variable: 'variable.get()',
      store: "store.get('k') ?? (store.put('k', read('data/a')), store.get('k'))",
      client: "(await remote.get('k')) ?? (await remote.set('k', read('data/a')), remote.get('k'))",
      partials:
        "{ if (!parts.render('a')) parts.registerPartial('a', read('data/a')); return parts.render('a'); }",
      late: "(await import('late')).get('data/a')",
    };
    const steps = Object.entries(uses).flatMap(([name, use]) =>
      ['fills', 'uses'].map((role) => [`${role} ${name}`, `async () => ${use}`]),
    );
    const files = Object.entries(packages).map(([name, source]) => installed(name, '1.0.0', source));
    return new Steps(Object.fromEntries(steps), {
      before,
      files: Object.assign({ 'data/a': '1' }, ...files),
    }).expectEachToFollow((repo) => repo.write({ 'data/a': '2' }), { MODE: '2' });
  });

  test('reaches a call that runs at the same time, and a package that keeps nothing passes nothing on', async () => {
    const files = {
      'data/a': '1',
      'data/b': '1',
      ...installed(
        'shared',
        '1.0.0',
        "const all = {}; exports.get = (path) => (all[path] ??= require('fs').promises.readFile(path, 'utf8'));",
      ),
      ...installed(
        'reader',
        '1.0.0',
        "let count = 0, notes = {}; exports.read = (path) => (count++, (notes = {}), require('fs').readFileSync(path, 'utf8'));",
      ),
    };
    const before = `import shared from 'shared'; import reader from 'reader';
      const each = memo.wrap('each', async (ms) => { const text = await shared.get('data/a'); await new Promise((done) => setTimeout(done, ms)); return text; });
      const both = await Promise.all([each(100), each(0)]);`;
    const steps = new Steps(
      { both: '() => both', a: "() => reader.read('data/a')", b: "() => reader.read('data/b')" },
      { before, files },
    );
    await steps.run();
    steps.repo.write({ 'data/a': '2' });
    await steps.expectToRun(['both', 'a']);
  });
});

test("what the project hands to a package's emitter or client counts", async () => {
  const files = {
    ...installed('engine', '1.0.0', ENGINE),
    ...installed(
      'cache',
      '1.0.0',
      `module.exports = class extends require('events') { data = {}; constructor() { super(); this.close = this.close.bind(this); }
        get(key) { return this.data[key]; } set(key, value) { this.data[key] = value; } has() {} close() {} };`,
    ),
    ...Object.assign(
      {},
      ...['web', 'sql', 'rpc', 'bus'].map((name) =>
        installed(
          name,
          '1.0.0',
          `exports.create = () => new (class Client { hooks = { use: (hook) => void (this.hook = hook) };
            function(name, hook) { this.hook = hook; } get() { return this.hook?.() ?? this.url; } })();`,
        ),
      ),
    ),
    'data/a': '11',
    'index.mjs': "export * from './helpers.mjs';",
    'helpers.mjs': 'const RATE = 11; export const money = () => RATE; export const unrelated = () => "low";',
    'bus.mjs': "import bus from 'bus'; export const shared = bus.create();",
  };
  const before = `import engine from 'engine'; import Cache from 'cache'; import web from 'web'; import sql from 'sql'; import rpc from 'rpc';
    import { money } from './index.mjs'; import { shared } from './bus.mjs';
    const text = fs.readFileSync('data/a', 'utf8');
    const [filtered, branded, cache] = [new engine.Engine(), new engine.Engine(), new Cache()];
    filtered.addFilter('money', money);
    branded.addGlobal('brand', text);
    cache.set('rate', text);
    const api = web.create();
    api.hooks.use(money);
    const unused = () => { const answer = api.get(); answer.note = 'low'; };
    const db = sql.create();
    db.function('money', () => money());
    class Service { constructor() { this.client = rpc.create(); this.client.hooks.use(money); } }
    const service = new Service();
    shared.hooks.use(money);`;
  const steps = new Steps(
    {
      filter: "() => filtered.apply('money')",
      global: "() => branded.apply('brand')",
      cache: "() => cache.get('rate')",
      hook: '() => api.get()',
      anyName: '() => db.get()',
      field: '() => service.client.get()',
      elsewhere: '() => shared.get()',
    },
    { before, files },
  );
  await steps.expectEachToFollow(() => steps.edit('11', '12', 'helpers.mjs').edit('11', '12', 'data/a'));
  await steps.edit('low', 'high', 'helpers.mjs').edit("'low'", "'high'").expectToRun([]);
});

test('a step that reads a stream from before the call is not stored, and one that only holds or writes to one is', async () => {
  const before = `import csv from 'csv'; import { createInterface } from 'node:readline';
    import { PassThrough, Readable, Transform, Writable } from 'node:stream';
    class Upper extends Transform { _transform(chunk, _, done) { done(null, chunk); } }
    const open = (parser) => fs.createReadStream('data/a').pipe(parser);
    const [rows, own, idle, web] = [open(new csv.Parser()), open(new Upper()), open(new csv.Parser()), Readable.toWeb(open(new PassThrough()))];
    const out = new PassThrough();
    out.pipe(new Writable({ write: (chunk, _, done) => done() }));
    let lines;`;
  const csv = `exports.Parser = class extends require('stream').Transform {
    constructor() { super({ objectMode: true }); } _transform(chunk, _, done) { done(null, [String(chunk)]); } };`;
  const refused = {
    parser: '() => rows.toArray()',
    own: 'async () => String(await own.toArray())',
    web: '() => new Response(web).text()',
    lines:
      '(lines = createInterface({ input: open(new PassThrough()) }), async () => { for await (const line of lines) return line; })',
  };
  const steps = new Steps(
    {
      ...refused,
      held: 'async () => typeof [idle].at(0)',
      written: "() => new Promise((done) => out.write('x', () => done(1)))",
    },
    { before, files: { 'data/a': '1', ...installed('csv', '1.0.0', csv) } },
  );
  await steps.run();
  steps.repo.write({ 'data/a': '2' });
  const { values, ran, stderr } = await steps.run();
  expect([values, ran]).toEqual([
    { parser: [['2']], own: '2', web: '2', lines: '2', held: 'object', written: 1 },
    Object.keys(refused),
  ]);
  expect(
    stderr.match(/not stored, because it read from a stream in .*Open the stream inside the step/g),
  ).toHaveLength(4);
});

test('an object that binds its own methods is named as the code names it', async () => {
  const source = `module.exports = class { constructor(rate) { this.rate = rate; this.get = this.get.bind(this); }
    get() { return this.rate; } };`;
  const before = "import Rates from 'rates'; const rates = new Rates(process.env.RATE);";
  const steps = new Steps(
    { rate: '() => rates.get()' },
    { before, files: installed('rates', '1.0.0', source) },
  );
  await steps.run({ RATE: '1' });
  await steps.expectToRun(['rate'], { RATE: '2' });
  expect(await steps.why('rate')).toEqual({
    rate: expect.stringMatching(/^The value of rates(\.rate)? changed\.$/),
  });
});
