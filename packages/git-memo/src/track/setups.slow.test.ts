import { symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { LIBRARY, stepsFor } from './setups.fixture.js';
import { installed, Steps } from './steps.fixture.js';

test("a package's setup counts with all the code that decides its values", async () => {
  const setups = {
    constant: 'const WEEK = 11; lib.setOptions({ week: WEEK });',
    assigned: 'lib.week = 11;',
    merged: 'Object.assign(lib, { week: 11 });',
    alias: 'const { setOptions } = lib; const kept = setOptions({ week: 11 });',
    chained: 'lib.use({}).use({ week: 11 });',
    changed: 'const options = {}; options.week = 11; lib.setOptions(options);',
    filled: 'const options = {}; Object.assign(options, { week: 11 }); lib.setOptions(options);',
    indexed: "const options = {}; for (const key of ['week']) options[key] = 11; lib.setOptions(options);",
    mapped: "const all = new Map(); all.set('week', 11); lib.setOptions({ week: all.get('week') });",
    parameter: 'function setUp(week) { lib.setOptions({ week }); } setUp(11);',
    condition: 'const LEVEL = 11; if (LEVEL % 2) lib.setOptions({ week: 1 });',
    loop: 'for (const [key, value] of Object.entries({ week: 11 })) lib.setOptions({ [key]: value });',
    imported: "import { WEEK } from './settings.mjs'; lib.setOptions({ week: WEEK });",
    required: "import settings from './settings.cjs'; lib.setOptions(settings);",
    aliased: "import { WEEK } from '#app/settings'; lib.setOptions({ week: WEEK });",
    linked: "import { WEEK } from 'shared'; lib.setOptions({ week: WEEK });",
    variable: 'lib.setOptions({ week: process.env.WEEK });',
  };
  const shared = {
    'settings.mjs': 'export const WEEK = 11, OTHER = "low";',
    'settings.cjs': 'module.exports = { week: 11 };',
    'libs/shared/week.js': 'export const WEEK = 11;',
  };
  const files = {
    ...shared,
    'package.json': '{ "imports": { "#app/*": "./*.mjs" } }',
    'libs/shared/package.json': '{ "type": "module", "main": "entry.js" }',
    'libs/shared/entry.js': "export * from './week.js';",
  };
  const steps = stepsFor(setups, { files });
  symlinkSync(steps.repo.at('libs/shared'), steps.repo.at('node_modules/shared'));
  const edited = [
    ...Object.keys(shared),
    ...Object.keys(setups).flatMap((name) => (setups[name].includes('11') ? `${name}.mjs` : [])),
  ];
  await steps.expectEachToFollow(() => edited.forEach((file) => steps.edit('11', '12', file)), { WEEK: '2' });
  await steps.edit('low', 'high', 'settings.mjs').expectToRun([], { WEEK: '2' });
});

describe("a package's setup counts with the files and variables that it read", () => {
  const setups = {
    literal: "lib.setOptions(JSON.parse(fs.readFileSync('data/a.json', 'utf8')));",
    beside: "lib.setOptions(JSON.parse(fs.readFileSync(new URL('./data/a.json', import.meta.url))));",
    joined: `import { fileURLToPath } from 'node:url';
      const here = path.dirname(fileURLToPath(import.meta.url));
      lib.week = fs.readFileSync(path.join(here, 'data', 'a.json'), 'utf8');`,
    loaded: "import { load } from './config.js'; lib.setOptions(load('a'));",
    exported: "import { config } from './config.js'; lib.setOptions({ week: config.week });",
    constructed: "import { Config } from './config.js'; lib.setOptions({ week: new Config().week });",
    named: "import { PATH } from './config.js'; lib.week = fs.readFileSync(PATH, 'utf8');",
    chosen: "lib.week = fs.readFileSync(process.env.SETTINGS ?? 'data/a.json', 'utf8');",
    appeared: "if (fs.existsSync('data/new')) lib.week = 1;",
    optional:
      "let week = 0; try { week = fs.readFileSync('data/new').length + 1; } catch {} lib.week = week;",
    folder: `for (const name of fs.readdirSync('data/parts'))
      lib.setOptions({ week: fs.readFileSync(path.resolve('data/parts', name), 'utf8') });`,
    schema: "import { env } from './config.js'; lib.setOptions({ week: env.WEEK });",
    computed: "import { read } from './config.js'; lib.setOptions({ week: read('WEEK') });",
    prefixed: "const get = (name) => process.env[`APP_${name.toUpperCase()}`]; lib.week = get('week');",
  };
  const config = `import { readFileSync } from 'node:fs';
    export const PATH = 'data/' + 'a.json';
    export function load(name) { const text = readFileSync(\`data/\${name}.json\`, 'utf8'); return JSON.parse(text); }
    export const config = load('a');
    export class Config { all = load('a'); get week() { return this.all.week; } }
    const parse = (given) => ({ WEEK: Number(given.WEEK ?? 0) });
    export const env = parse(process.env);
    export const read = (name) => process.env[name];`;

  test.each([
    ['as modules', 'module', 'js', []],
    ['as CommonJS, under tsx', 'commonjs', 'ts', ['--import', import.meta.resolve('tsx')]],
  ])('%s', async (_, type, extension, flags) => {
    const files = {
      'package.json': JSON.stringify({ type }),
      [`config.${extension}`]: config,
      'data/a.json': '{ "week": 1 }',
      'data/parts/a': '1',
    };
    const steps = stepsFor(setups, { files, extension, flags });
    const env = { WEEK: '2', APP_WEEK: '2' };
    await steps.expectEachToFollow(
      (repo) => repo.write({ 'data/a.json': '{ "week": 2 }', 'data/parts/b': '2', 'data/new': '' }),
      env,
    );
    expect(await steps.why('literal')).toEqual({ literal: 'The value of data/a.json changed.' });
    steps.repo.write({ 'data/other.json': '3', 'other.mjs': '' });
    await steps.expectToRun([], env);
  });

  test('a file that changed after the program read it is not taken for what was read', async () => {
    const steps = stepsFor(
      { late: "lib.week = fs.readFileSync('data/a', 'utf8');" },
      { files: { 'data/a': '1' }, before: "if (process.env.EDIT) fs.writeFileSync('data/a', '2');" },
    );
    expect((await steps.run({ EDIT: '1' })).values).toEqual({ late: '1' });
    expect(await steps.expectToRun(['late'])).toEqual({ late: '2' });
  });
});

test('the setup of a package counts for its dependencies and dependants, and for no other', async () => {
  const before = `import moment from 'moment'; import zoned from 'moment-timezone';
    import lib from 'lib'; import user from 'user'; import other from 'other';
    zoned.tz.setDefault('Etc/GMT+11');
    lib.setOptions({ week: 11 });`;
  const steps = new Steps(
    {
      face: '() => zoned(0).format()',
      behind: '() => moment(0).format()',
      user: '() => user.start()',
      other: '() => other.start()',
    },
    {
      before,
      files: {
        ...installed('lib', '1.0.0', LIBRARY),
        ...installed('other', '1.0.0', LIBRARY),
        ...installed('user', '1.0.0', "exports.start = () => require('lib').start();", { lib: '1' }),
      },
    },
  );
  await steps.expectToRun(steps.names);
  await steps.expectToRun([]);
  expect(await steps.edit('11', '12').expectToRun(['face', 'behind', 'user'])).toMatchObject({
    behind: '1969-12-31T12:00:00-12:00',
    user: 12,
  });
});

describe('a setting from a parser of the command line', () => {
  const parsers = {
    commander: `import { Option, program } from 'commander';
      program.option('--week <n>', 'the week', '11');
      program.addOption(new Option('--day <n>').env('REPORT_DAY'));
      program.parse();
      lib.week = [program.opts().week, program.opts().day];`,
    yargs: `import yargs from 'yargs';
      const parser = yargs(process.argv.slice(2));
      parser.env('REPORT').option('week', { default: 11 });
      const { week, day } = parser.parseSync();
      lib.week = [week, day];`,
  };

  test.each(Object.keys(parsers))('counts with the defaults and variables declared to %s', async (name) => {
    const steps = stepsFor({ report: parsers[name] });
    await steps.expectEachToFollow(() => steps.edit('11', '12', 'report.mjs'));
    await steps.expectToRun([], { OTHER: '1' });
    await steps.expectToRun(['report'], { REPORT_DAY: '2' });
  });

  test('draws a warning if the parser reads a file for itself', async () => {
    const report = `import yargs from 'yargs';
      lib.week = yargs(['--config', 'rc.json']).config().parseSync().week;`;
    const steps = stepsFor({ report }, { files: { 'rc.json': '{ "week": 11 }' } });
    expect((await steps.run()).stderr).toMatch(/gives report\.week a value whose source cannot be found/);
    expect((await steps.edit('11', '12', 'rc.json').run()).values).toEqual({ report: 12 });
  });
});

describe('a setting whose source cannot be found', () => {
  test('draws a warning, and ties the result to the commit and edits', async () => {
    const setups = {
      passed: 'export function setUp(week) { lib.setOptions({ week }); }',
      field: 'export class Clock { start() { lib.week = this.week; } }',
      anywhere: "lib.week = fs.readFileSync(['week', 'txt'].join('.'), 'utf8');",
      moved: "process.chdir('data'); lib.week = fs.readFileSync('a', 'utf8'); process.chdir('..');",
      injected: `import { createInjector } from 'chili-di';
        lib.week = createInjector((binder) => binder.bind('week').toInstance(1)).getInstance('week');`,
    };
    const before = `import { setUp } from './passed.mjs'; import { Clock } from './field.mjs';
      setUp(11); Object.assign(new Clock(), { week: 11 }).start();`;
    const steps = stepsFor(setups, { before, files: { 'week.txt': '11', 'data/a': '1' } });
    const { stderr } = await steps.run();
    expect(stderr.match(/on \w+: \w+\.mjs gives \S+ a value whose source cannot be found/g)).toEqual(
      ['passed.setOptions', 'field.week', 'anywhere.week', 'moved.week', 'injected.week'].map((name) =>
        name.replace(/(\w+).*/, 'on $1: $1.mjs gives $& a value whose source cannot be found'),
      ),
    );
    expect((await steps.run()).ran).toEqual([]);
    expect(await steps.edit('11', '12').edit('11', '12', 'week.txt').run()).toMatchObject({
      ran: steps.names,
      values: { passed: 12, field: 12, anywhere: '12' },
    });
  });

  test('is found in the constructor of the class whose method is memoized', async () => {
    const before = `import dayjs from 'lib';
      class Report { constructor(week) { dayjs.setOptions({ week }); } start() { return dayjs.start(); } }
      annotate(Report, Inject('week'));
      annotate(Report, 'start', Memoizable);
      createInjector(memo, (binder) => binder.bind('week').toInstance(1)).getInstance(Report).start();`;
    const steps = new Steps({}, { before, files: installed('lib', '1.0.0', LIBRARY) });
    expect((await steps.run()).stderr).toMatch(/Report\.start: main\.mjs gives lib\.setOptions a value/);
  });

  test('is no trouble if the step makes it, the package shows it, it is in `key`, or it is likely no setting', async () => {
    const before = `import inside from 'inside'; import keyed from 'keyed'; import daily from 'daily';
      import { Settings, DateTime } from 'luxon'; import Decimal from 'decimal.js';
      const week = Number(process.env.WEEK ?? 1);
      class Setup {
        inside(week) { inside.setOptions({ week }); }
        all(week) { keyed.setOptions({ week }); Settings.defaultZone = 'UTC+' + week; Decimal.config({ precision: week }); }
        daily(row) { daily.setWith(row); }
      }
      const setup = new Setup();
      setup.all(week);`;
    const steps = new Steps(
      {
        inside: '() => (setup.inside(week), inside.start())',
        keyed: '() => keyed.start()',
        luxon: '() => DateTime.fromMillis(0).hour',
        decimal: '() => String(new Decimal(1).div(3))',
        daily: '() => [daily.start(), week]',
      },
      {
        before,
        options: { keyed: "{ key: () => week, ignore: ['keyed.setOptions'] }" },
        files: Object.assign(
          ...['inside', 'keyed', 'daily'].map((name) => installed(name, '1.0.0', LIBRARY)),
        ),
      },
    );
    await steps.expectEachToFollow((repo) => repo.write({ 'other.mjs': '' }), { WEEK: '2' });
    steps.repo.write({ 'more.mjs': '' });
    await steps.expectToRun([], { WEEK: '2' });
  });
});
