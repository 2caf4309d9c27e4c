import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import { Folder, start } from '../repo.fixture.js';
import { installed, Steps } from './steps.fixture.js';

describe('packages', () => {
  const packages = (version) => ({
    ...installed('direct', `${version}.0.0`, `exports.get = () => require('./inner.js');`),
    'node_modules/direct/inner.js': `module.exports = ${version};`,
    ...installed('outer', '1.0.0', "const deep = require('deep'); exports.get = () => deep;", { deep: '*' }),
    ...installed('deep', `${version}.0.0`, `module.exports = ${version};`),
    ...installed('patched', '1.0.0', `const n = ${version}; exports.get = () => n;`),
    ...installed('lazy', `${version}.0.0`, `exports.n = ${version};`),
    'libs/linked/index.js': `const n = ${version}; exports.get = () => n;`,
  });

  test('count by their versions and those of their dependencies; a linked one counts as code', async () => {
    const steps = new Steps(
      {
        direct: '() => direct.get()',
        dependency: '() => outer.get()',
        patched: '() => patched.get()',
        imported: "async () => (await import('lazy')).n",
        required: "() => require('lazy').n",
        linked: '() => linked.get()',
      },
      {
        before: `import direct from 'direct'; import outer from 'outer'; import patched from 'patched'; import linked from 'linked';
          import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`,
        files: packages(1),
      },
    );
    symlinkSync('../libs/linked', steps.repo.at('node_modules/linked'));
    await steps.expectEachToFollow((repo) => repo.write(packages(2)));
    expect(await steps.why(...steps.names)).toEqual({
      direct: 'The package direct changed from 1.0.0 to 2.0.0.',
      dependency: 'The package deep changed from 1.0.0 to 2.0.0.',
      patched: 'The code of the package patched/index.js changed.',
      imported: 'The package lazy changed from 1.0.0 to 2.0.0.',
      required: 'The package lazy changed from 1.0.0 to 2.0.0.',
      linked: 'The value of n changed.',
    });
  });

  test('their values, settings and closures count by value', async () => {
    const before = `
      import Decimal from 'decimal.js'; import { DateTime, Settings } from 'luxon'; import { z } from 'zod'; import tools from 'tools';
      import { promisify } from 'node:util';
      const n = 2;
      const [price, day, schema] = [new Decimal(n), DateTime.utc(2020, n), z.number().refine((x) => x > n)];
      const [url, format, scale, once] = [new URL('https://example.com/' + n), new Intl.NumberFormat('en', { minimumFractionDigits: n }), tools.scale(n), tools.once(() => n)];
      const promised = promisify((done) => done(null, n));
      const Rounded = Decimal.clone({ precision: n });
      Settings.defaultZone = 'utc+' + n;`;
    const tools =
      'exports.scale = (k) => (x) => k * x; exports.once = (f) => { let r; return () => (r ??= f()); };';
    const steps = new Steps(
      {
        decimal: '() => price.toNumber()',
        date: '() => day.month',
        schema: '() => schema.safeParse(3).success',
        url: '() => url.pathname',
        format: '() => format.format(1)',
        closure: '() => scale(1)',
        callback: '() => once()',
        promisified: '() => promised()',
        precision: '() => new Rounded(1).div(3).toString()',
        zone: '() => DateTime.fromMillis(0).hour',
      },
      { before, files: installed('tools', '1.0.0', tools) },
    );
    await steps.expectEachToFollow(() => steps.edit('n = 2', 'n = 3'));
  });
});

test("a package's document counts by its content, though it has a method that a client has", () => {
  const documents = `
    exports.Sheet = class { constructor(text) { this.cells = [text]; } getCell(at) { return this.cells[at]; } async write() {} destroy() {} };
    exports.Model = class { constructor(text) { this.text = text; } value() { return this.text; } close() {} };
    exports.Page = class extends EventTarget { constructor(text) { super(); this.text = text; } cloneNode() {} };
    exports.Window = class extends EventTarget { constructor(text) { super(); this.document = new exports.Page(text); } };
    class Selection { constructor(nodes) { this.nodes = nodes; } text() { return this.nodes.join(); } end() {} }
    exports.load = (text) => {
      const root = [text];
      function select() { return new Selection(root); }
      return Object.assign(select, { prototype: Selection.prototype });
    };
    function html() { return this.root.text; }
    exports.attach = (text, mode) => Object.assign(() => mode, { root: { text }, html });`;
  const before = `import documents from 'documents';
    const text = fs.readFileSync('data/a', 'utf8');
    const [sheet, model, page] = [documents.Sheet, documents.Model, documents.Page].map((type) => new type(text));
    const [$, attached] = [documents.load(text), documents.attach(text)];
    const [selection, window] = [$(), new documents.Window(text)];`;
  const steps = {
    sheet: '() => sheet.getCell(0)',
    model: '() => model.value()',
    page: '() => page.text',
    window: '() => window.document.text',
    closure: '() => $().text()',
    selection: '() => selection.text()',
    attached: '() => attached.html()',
  };
  const files = { 'data/a': '1', ...installed('documents', '1.0.0', documents) };
  return new Steps(steps, { before, files }).expectEachToFollow((repo) => repo.write({ 'data/a': '2' }));
});

test("the code that makes a client counts, but not a logger's, nor another step's request", async () => {
  const files = {
    ...installed(
      'core',
      '1.0.0',
      'exports.Client = class { constructor(options) { this.url = options.url; } };',
    ),
    ...installed(
      'facade',
      '1.0.0',
      "exports.createClient = (options) => new (require('core').Client)(options);",
      { core: '*' },
    ),
    ...installed(
      'sdk',
      '1.0.0',
      'exports.Api = class { constructor(url) { this.url = url; } get() { return this.url; } post() {} };',
    ),
    ...installed('late', '1.0.0', 'module.exports = (url) => ({ query: () => url, ping() {}, end() {} });'),
    ...installed(
      'web',
      '1.0.0',
      `const make = (url) => Object.assign(() => url, { get: (path) => url + path, post() {}, extend: (more) => make(url + more) });
      module.exports = make('');`,
    ),
    ...installed('log', '1.0.0', 'exports.Logger = class { info() {} warn() {} error() {} };'),
    'late.cjs': "const late = require('late'); exports.db = late('v11');",
  };
  const before = `import facade from 'facade'; import sdk from 'sdk'; import web from 'web'; import log from 'log';
    const { Api } = sdk;
    const config = { url: 'v11', limit: 'low' };
    const [client, api, logger] = [facade.createClient({ url: 'v11' }), new Api(config.url), new log.Logger('low')];
    const base = web.extend('host/');
    const derived = base.extend('v11');
    const unused = () => derived.get('low');`;
  const steps = new Steps(
    {
      dependency: '() => client.url',
      constant: '() => (logger.info(), api.get())',
      derived: "() => derived.get('/')",
      late: "((db) => () => db.query())((await import('./late.cjs')).db)",
    },
    { before, files },
  );
  await steps.run();
  await steps.edit("'low'", "'high'").expectToRun([]);
  await steps.edit('v11', 'v12').edit('v11', 'v12', 'late.cjs').expectToRun(steps.names);
  expect(await steps.why('derived')).toEqual({ derived: 'The code of the clients of web changed.' });
});

test("the statements that configure a package count, and so do a command line's options and an async context", async () => {
  const before = `
    import { AsyncLocalStorage } from 'node:async_hooks'; import { EventEmitter } from 'node:events'; import { parseArgs } from 'node:util';
    import { Command } from 'commander'; import dates from 'dates';
    dates.setWeekStart(11);
    const n = 11;
    process.argv.push('--top', String(n));
    const program = new Command().option('--top <n>').parse();
    const context = new AsyncLocalStorage();
    context.enterWith({ tenant: n });
    const bus = new EventEmitter().on('row', (row) => (row.value = n));
    Object.defineProperty(globalThis, 'hidden', { value: n });`;
  const dates =
    'let start = 0; exports.setWeekStart = (day) => void (start = day); exports.weekStart = () => start;';
  const steps = new Steps(
    {
      setup: '() => dates.weekStart()',
      commander: '() => program.opts().top',
      parseArgs: "() => parseArgs({ options: { top: { type: 'string' } } }).values.top",
      context: '() => context.getStore().tenant',
      listener: "() => { const row = {}; bus.emit('row', row); return row; }",
      global: '() => hidden',
    },
    { before, files: installed('dates', '1.0.0', dates) },
  );
  await steps.expectEachToFollow(() => steps.edit('11', '12'));
  expect(await steps.why('setup')).toEqual({ setup: 'The code of the setup of dates changed.' });
});

test('a script with too much code to follow counts whole, with a warning', async () => {
  const chain = Array.from(
    { length: 1000 },
    (_, at) => `const f${at} = () => ${at < 999 ? `f${at + 1}()` : 11};`,
  ).join('');
  const steps = new Steps({ far: '() => f0()' }, { before: chain });
  expect((await steps.run()).stderr).toMatch(/reaches too much of main\.mjs to follow/);
  expect((await steps.run()).ran).toEqual([]);
  expect((await steps.edit('=> 11', '=> 12').run()).values).toEqual({ far: 12 });
});

test("a package's web of lazy functions is refused with a warning, and stored once it is ignored", async () => {
  const web = `exports.create = () => {
    const all = {};
    const lazy = (n) => { let made = all; return () => (made = made === all ? n : made); };
    for (let n = 0; n < 150; n++) all['f' + n] = lazy(n);
    return all;
  };`;
  const steps = new Steps(
    { whole: "() => math['f' + 7]()", ignored: "() => math['f' + 8]()" },
    {
      before: "import web from 'web'; const math = web.create();",
      files: installed('web', '1.0.0', web),
      options: { ignored: "{ ignore: ['math'] }" },
    },
  );
  expect(await steps.run()).toMatchObject({
    values: { whole: 7, ignored: 8 },
    stderr: expect.stringMatching(
      /whole: it runs without the memo, because it reaches too many functions of web/,
    ),
  });
  expect(steps.repo.logged('STORED')).toEqual([expect.stringContaining('ignored |')]);
});

test('a large zod schema is no such web', async () => {
  const before = `import { z } from 'zod';
    const fields = Array.from({ length: 50 }, (_, n) => ['f' + n, z.string().min(1).optional()]);
    const Row = z.object(Object.fromEntries(fields));`;
  const steps = new Steps({ valid: "() => Row.safeParse({ f1: '' }).success" }, { before });
  expect(await steps.run()).toMatchObject({ values: { valid: false }, stderr: '' });
  expect(steps.repo.logged('STORED')).toHaveLength(1);
});

describe('what is got as the call runs', () => {
  test('from a provider, the injector or a factory counts as what was supplied', async () => {
    const before = `
      import { assisted, token } from 'chili-di';
      const Rate = token('Rate');
      class Cheap { price() { return 1; } }
      class Dear { price() { return 2; } }
      class Order { constructor(count, rate) { this.total = count * rate; } }
      annotate(Order, Inject(assisted(), Rate));
      class Shop { constructor(prices, injector, order) { Object.assign(this, { prices, injector, order }); } }
      annotate(Shop, Inject(providerOf('prices'), Injector, 'order'));
      const shop = createInjector(memo, (binder) => {
        binder.bind('prices').to(process.env.DEAR ? Dear : Cheap);
        binder.bind(Rate).toInstance(process.env.DEAR ? 2 : 1);
        binder.bind('order').toAssistedFactory(Order);
      }).getInstance(Shop);
      const inner = memo.wrap('inner', () => shop.prices.get().price());
      inner();`;
    const steps = new Steps(
      {
        provider: '() => shop.prices.get().price()',
        string: "() => shop.injector.getInstance('prices').price()",
        token: '() => shop.injector.getInstanceAsync(Rate)',
        factory: '() => shop.order(3).total',
        outer: '() => inner()',
      },
      { before },
    );
    await steps.expectEachToFollow(() => {}, { DEAR: '1' });
    expect((await steps.why('provider')).provider).toMatch(/shop\.prices\.get\(\).*Dear/);
  });

  test('from a module counts by its code and values, whoever loaded it first', async () => {
    const module = (name) =>
      `const read = () => Number(process.env.RATE ?? 1); const rate = read(); ${name} = () => rate;`;
    const steps = new Steps(
      {
        first: "async () => (await import('./a.mjs')).get()",
        again: "() => import('./a.mjs').then(({ get }) => get())",
        computed: "async () => (await import(`./${'b'}.mjs`)).get()",
        'computed again': "async () => 1 + (await import(`./${'b'}.mjs`)).get()",
        required: "() => require('./c.cjs').get()",
        'required again': "() => require('./' + 'c.cjs').get()",
      },
      {
        before:
          "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
        files: {
          'a.mjs': module('export const get'),
          'b.mjs': module('export const get'),
          'c.cjs': module('exports.get'),
        },
      },
    );
    await steps.expectEachToFollow(() => {}, { RATE: '2' });
    for (const file of ['a.mjs', 'b.mjs', 'c.cjs'])
      steps.edit('const read', '// A comment\nconst read', file);
    await steps.expectToRun([]);
    for (const file of ['a.mjs', 'b.mjs', 'c.cjs']) steps.edit('=> rate', '=> -rate', file);
    await steps.expectToRun(steps.names);
  });

  test('a module that was not there counts as absent', async () => {
    const steps = new Steps(
      {
        required: "() => { try { return require('./data/local.cjs'); } catch { return 0; } }",
        imported: "() => import('./data/local.cjs').then((local) => local.default, () => 0)",
      },
      {
        before:
          "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
      },
    );
    await steps.expectEachToFollow((repo) => repo.write({ 'data/local.cjs': 'module.exports = 1;' }));
  });
});

describe('inner calls', () => {
  test('pass on their uses, also when they hit, join or fail', async () => {
    const before = `
      const read = () => fs.readFileSync('data/a', 'utf8') + process.env.HOME.length;
      class Source {
        memoized() { return read(); }
        async joined() { await new Promise(setImmediate); return read(); }
        stored() { return read(); }
        async shared() { await new Promise(setImmediate); return read(); }
        async listed() { return String(execSync('cat data/a')); }
        failing() { throw new Error(read()); }
      }
      import { execSync } from 'node:child_process';
      for (const name of ['memoized', 'joined']) annotate(Source, name, Memoize);
      for (const name of ['stored', 'shared', 'failing']) annotate(Source, name, Memoizable);
      annotate(Source, 'listed', Memoizable({ dependsOn: ['data/a'] }));
      const source = createInjector(new ChiliModule(), memo).getInstance(Source);
      const apart = createInjector({ lint: 'off' }, new ChiliModule()).getInstance(Source);
      source.memoized(); apart.memoized(); source.stored(); await source.listed();`;
    const steps = new Steps(
      {
        memoize: '() => source.memoized()',
        'other injector': '() => apart.memoized()',
        memoizable: '() => source.stored()',
        dependsOn: '() => source.listed()',
        failed: '() => { try { source.failing(); } catch (error) { return error.message; } }',
        'joins memoize': '(source.joined(), () => source.joined())',
        'joins memoizable': '(source.shared(), () => source.shared())',
      },
      { before, files: { 'data/a': '1' } },
    );
    await steps.expectEachToFollow((repo) => repo.write({ 'data/a': '2' }));
    steps.repo.commit();
    await steps.expectToRun([]);
  });

  test('their outputs are outputs of the outer call, and what they ignore it ignores', async () => {
    const before = `const stamp = Math.random();
      const inner = memo.wrap('inner', () => fs.writeFileSync('out.txt', String(stamp < 1)), { ignore: ['stamp'] });
      if (process.env.WARM) inner();`;
    const steps = new Steps({ outer: '() => inner()' }, { before });
    await steps.run({ WARM: '1' });
    expect((await steps.run()).ran).toEqual([]);
    rmSync(steps.repo.at('out.txt'));
    expect((await steps.run()).ran).toEqual(['outer']);
  });

  test("the project's interceptors, their annotations' options and fallbacks count", async () => {
    const before = `
      import { createAnnotation, InterceptorOrder, Matchers } from 'chili-di';
      import { Fallback, ResilienceModule } from 'chili-di/resilience';
      const Times = createAnnotation('Times'), Plus = createAnnotation('Plus');
      class Service { scaled() { return 1; } shifted() { return 1; } risky() { throw new Error(); } backup() { return 11; } }
      annotate(Service, 'scaled', Times({ factor: 11 }));
      annotate(Service, 'shifted', Plus, Memoizable({ name: 'shifted' }));
      annotate(Service, 'risky', Fallback('backup'));
      const service = createInjector(memo, new ResilienceModule(), (binder) => {
        binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Times), (call) => call.proceed() * call.method.annotation(Times).factor);
        binder.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Plus), (call) => call.proceed() + 11, { order: InterceptorOrder.MEMOIZABLE + 1 });
      }).getInstance(Service);
      const shifted = service.shifted();`;
    const steps = new Steps(
      { options: '() => service.scaled()', inside: '() => shifted', fallback: '() => service.risky()' },
      { before },
    );
    await steps.expectEachToFollow(() => steps.edit('11', '12'));
  });
});

describe('code', () => {
  test("an argument's class counts with its helpers, and so does code that `key` leaves out", async () => {
    const before = `
      const bonus = () => 11;
      class Score { get() { return bonus(); } }
      const byClass = memo.wrap('byClass', (score) => score.get())(new Score());
      const byKey = memo.wrap('byKey', (work) => work.run(), { key: () => 1 })({ run: () => bonus() });
      const made = memo.wrap('made', () => new Score())().get();`;
    const steps = new Steps(
      { argument: '() => byClass', key: '() => byKey', result: '() => made' },
      { before },
    );
    await steps.expectEachToFollow(() => steps.edit('11', '12'));
    steps.edit('class Score {', 'class Score { // A comment\n');
    const { length } = steps.repo.logged('STORED');
    await steps.expectToRun([]);
    expect(steps.repo.logged('STORED')).toHaveLength(length);
  });

  test('globals, additions to built-ins and the arguments of the program count', async () => {
    const before =
      'globalThis.limit = 11; Array.prototype.bonus = function () { return 11; }; process.argv[2] = "11";';
    const steps = new Steps(
      {
        global: '() => limit',
        member: '() => globalThis.limit',
        added: '() => [].bonus()',
        argv: '() => process.argv[2]',
      },
      { before },
    );
    await steps.expectEachToFollow(() => steps.edit('11', '12'));
  });

  test('what cannot be followed ties a result to its commit, and a lost `this` draws a warning', async () => {
    const before = `const n = 1; const ids = (function* () { yield n; })();
      const arrow = { n, make() { return () => this.n; } }.make();`;
    const steps = new Steps(
      { eval: "() => eval('n')", generator: '() => ids.next().value', lost: '() => arrow()' },
      { before },
    );
    expect((await steps.run()).stderr).toMatch(
      /^[^\n]*lost: the arrow function arrow reads a `this` that cannot be found/,
    );
    expect((await steps.run()).ran).toEqual([]);
    expect((await steps.edit('n = 1', 'n = 2').run()).values).toEqual({ eval: 2, generator: 2, lost: 2 });
  });

  test("a test's spy counts by its implementation", async () => {
    const spy = jest.fn(() => 1);
    const session = await start(new Folder(), () => spy(), { revision: 'r' });
    const results = [session.steps.sync(), spy(), session.steps.sync()];
    spy.mockImplementation(() => 2);
    expect([results, session.steps.sync(), session.runs]).toEqual([[1, 1, 1], 2, 2]);
  });

  test('depth costs no stack, and a value past the limit is refused by name', async () => {
    class Link {
      constructor(readonly next) {}
      length() {
        return this.next ? 1 + Math.min(this.next.next?.length() ?? 0, 0) : 1;
      }
    }
    const chain = Array.from({ length: 50_000 }).reduce((next) => new Link(next), null);
    const huge = Object.assign([], { 50_000_000: 1 });
    const session = await start(new Folder(), () => typeof chain.length, { revision: 'r' });
    expect([session.steps.sync(), session.steps.sync(), session.runs, session.warnings]).toEqual([
      'function',
      'function',
      1,
      [],
    ]);
    const refused = await start(new Folder(), () => huge.at(-1), { revision: 'r' });
    expect([refused.steps.sync(), refused.steps.sync(), refused.runs]).toEqual([1, 1, 2]);
    expect(refused.warnings).toEqual([
      expect.stringMatching(/huge holds more than 50000000 values.*`ignore`/),
    ]);
  });
});
