import { describe, expect, test } from '@jest/globals';
import { LIBRARY, stepsFor } from './setups.fixture.js';
import { installed, Steps } from './steps.fixture.js';

const FORMS = [
  ['as modules', { type: 'module', extension: 'js', flags: [] }],
  ['under tsx', { type: 'module', extension: 'ts', flags: ['--import', import.meta.resolve('tsx')] }],
  ['as CommonJS', { type: 'commonjs', extension: 'ts', flags: ['--import', import.meta.resolve('tsx')] }],
];

describe.each(FORMS)('%s', (_, { type, extension, flags }) => {
  test("a package's setting counts with all that decides whether it is made", async () => {
    const set = 'lib.setOptions({ week: 1 })';
    const isOn = "fs.readFileSync('data/on', 'utf8') === 'yes'";
    const setups = {
      assigned: 'let week = 0; if (process.env.ON) week = 1; lib.setOptions({ week });',
      changed: `const options = {}; if (${isOn}) options.week = 1; lib.setOptions(options);`,
      caller: `function european() { ${set}; } if (process.env.ON) european();`,
      distant: `const inner = () => { ${set}; }; function outer() { inner(); } if (${isOn}) outer();`,
      constant: `const LEVEL = 11; function european() { ${set}; } if (LEVEL % 2 === 0) european();`,
      given: 'const setUp = (week) => { lib.setOptions({ week }); }; setUp(11);',
      returned: `function init() { if (!(${isOn})) return; ${set}; } init();`,
      skipped: `for (const each of [1]) { if (!process.env.ON) continue; ${set}; }`,
      listed: `for (const each of process.env.ON ?? '') ${set};`,
      each: `[...(process.env.ON ?? '')].forEach(() => { ${set}; });`,
      table: `const regions = { off() {}, 1: () => ${set} }; regions[process.env.ON ?? 'off']();`,
      method: `class Locale { europeanize() { ${set}; } } if (process.env.ON) new Locale().europeanize();`,
      built: `class Locale { constructor() { ${set}; } } if (process.env.ON) new Locale();`,
      chosen: `class Here { install() { ${set}; } } class There { install() {} }
        (process.env.ON ? new Here() : new There()).install();`,
      produced: `class Here { arrange() { ${set}; } }
        function regionOf(name) { if (name) return new Here(); return { arrange() {} }; } regionOf(process.env.ON).arrange();`,
      aliased: `class Inner { static fit() { ${set}; } } const Outer = Inner;
        const start = (type) => type?.['f' + 'it'](); start(process.env.ON ? Outer : undefined);`,
      replaced: `class Here { prepare() { ${set}; } } class There { prepare() {} } new There().prepare();`,
      tried: `try { fs.readFileSync('data/new'); ${set}; } catch {}`,
      caught: `try { if (process.env.ON) throw 1; } catch { ${set}; }`,
      added: `function european() { ${set}; } /* 11 */`,
      swapped: `function one() { ${set}; } function two() { lib.setOptions({ week: 2 }); } one(); two();`,
      exported: `export function european() { ${set}; }`,
      unnamed: `export default function () { ${set}; }`,
    };
    const files = {
      'package.json': JSON.stringify({ type }),
      'data/on': 'no',
      [`start.${extension}`]: `import { european as start } from './exported.js'; import begin from './unnamed.js';
        if (process.env.ON) { start(); begin(); }`,
    };
    const steps = stepsFor(setups, { files, extension, flags, before: `import './start.${extension}';` });
    const change = (repo) => {
      repo.write({ 'data/on': 'yes', 'data/new': '' });
      steps.edit('11', '12', `constant.${extension}`).edit('/* 11 */', 'european();', `added.${extension}`);
      steps.edit('11', '12', `given.${extension}`);
      steps.edit('new There', 'new Here', `replaced.${extension}`);
      steps.edit('one(); two();', 'two(); one();', `swapped.${extension}`);
    };
    await steps.expectEachToFollow(change, { ON: '1' });
    steps.repo.write({ 'other.mjs': '' });
    await steps.expectToRun([], { ON: '1', OTHER: '1' });
  });

  /** For each script, a package, and a memoized `service.NAME(…)` and `wrapped(…)` that show its setting. */
  function program(scripts) {
    const names = Object.keys(scripts);
    const sources = names.map((name) => [
      `${name}.${extension}`,
      `import lib from '${name}';
      class Service { ${name}() { return lib.start(); } }
      export function begin_${name}(memo, build) {
        const service = build(Service, '${name}');
        const wrapped = memo.wrap('${name}', () => lib.start());
        const seen = [];
        ${scripts[name].replaceAll('STEP', `service.${name}`)}
        return seen;
      }`,
    ]);
    const files = Object.assign(
      { 'package.json': JSON.stringify({ type }), ...Object.fromEntries(sources) },
      ...names.map((name) => installed(name, '1.0.0', LIBRARY)),
    );
    const imports = names.map((name) => `import * as ${name} from './${name}.${extension}';`);
    const calls = names.map((name) => `${name}: ${name}.begin_${name}(memo, build)`);
    const before = `${imports.join('')}
      const build = (Type, name) => (annotate(Type, name, Memoizable), createInjector(memo).getInstance(Type));
      const shown = { ${calls.join()} };
      process.on('exit', () => console.log(JSON.stringify(shown)));`;
    return new Steps({}, { before, files, flags });
  }

  test('a step runs without the memo, and warns, if the setting may change between its calls', async () => {
    const scripts = {
      loop: 'for (const week of [1, 2]) { lib.setOptions({ week }); seen.push(STEP()); }',
      counted: 'for (let week = 1; week < 3; week++) { lib.setOptions({ week }); seen.push(wrapped()); }',
      mapped: '[1, 2].forEach((week) => { lib.setOptions({ week }); seen.push(STEP()); });',
      between:
        'lib.setOptions({ week: 1 }); seen.push(STEP()); lib.setOptions({ week: 2 }); seen.push(STEP());',
      late: 'seen.push(STEP() + 1); lib.setOptions({ week: 2 }); seen.push(STEP());',
      helper: 'function report(week) { lib.setOptions({ week }); seen.push(STEP()); } report(1); report(2);',
      apart: `const choose = (week) => { lib.setOptions({ week }); }; const look = () => seen.push(wrapped());
        for (const each of [1, 2]) { choose(each); look(); }`,
      mutated: `const options = {};
        for (const week of [1, 2]) { options.week = week; lib.setOptions(options); seen.push(STEP('same')); }`,
    };
    const [steps, names] = [program(scripts), Object.keys(scripts)];
    for (const round of [1, 2]) {
      const { values, stderr } = await steps.run();
      expect([round, values]).toEqual([round, Object.fromEntries(names.map((name) => [name, [1, 2]]))]);
      expect(stderr.match(/(?<=runs without the memo, because \S+ may change )\w+/g)).toEqual(names);
    }
  });

  test('a setting in a list of tasks counts with what picks the tasks', async () => {
    const set = 'lib.setOptions({ week: 1 })';
    const scripts = {
      skipped: `const tasks = [{ name: 'on', perform: () => ${set} }, { name: 'show', perform: () => seen.push(STEP()) }];
        for (const task of tasks) { if (task.name === (process.env.SKIP ?? 'on')) continue; task.perform(); }`,
      enabled: `const tasks = [{ isOn: process.env.SKIP, act() { ${set}; } }, { isOn: true, act() { seen.push(wrapped()); } }];
        tasks.filter(({ isOn }) => isOn).forEach((task) => task.act());`,
      bare: `function set() { ${set}; } function show() { seen.push(STEP()); }
        for (const task of [set, show]) if (task === show || process.env.SKIP) task();`,
      named: `const tasks = { on: () => ${set}, show: () => seen.push(STEP()) };
        for (const [name, task] of Object.entries(tasks)) if (name === 'show' || process.env.SKIP) task();`,
      pushed: `class On { go() { ${set}; } } class Show { go() { seen.push(STEP()); } }
        const tasks = [new Show()]; if (process.env.SKIP) tasks.unshift(new On()); for (const task of tasks) task.go();`,
    };
    const steps = program(scripts);
    const all = (week) => Object.fromEntries(Object.keys(scripts).map((name) => [name, [week]]));
    expect((await steps.run()).values).toEqual(all(0));
    expect((await steps.run({ SKIP: 'none' })).values).toEqual(all(1));
    expect((await steps.run()).values).toEqual(all(0));
    expect(steps.repo.logged('LOADED')).toHaveLength(Object.keys(scripts).length);
  });

  test('a step is stored and loaded if each of its calls has one setting', async () => {
    const scripts = {
      plain: 'lib.setOptions({ week: 1 }); seen.push(STEP(1), STEP(2));',
      argument: 'for (const week of [1, 2]) { lib.setOptions({ week }); seen.push(STEP({ week })); }',
      again:
        'function report(id) { lib.setOptions({ week: 1 }); seen.push(STEP(id)); } report(1); report(2);',
      branches: `if (process.env.NONE) { lib.setOptions({ week: 1 }); seen.push(STEP(1)); }
        else { lib.setOptions({ week: 2 }); seen.push(STEP(1), STEP(2)); }`,
      restored:
        'lib.setOptions({ week: 1 }); seen.push(wrapped(1), wrapped(2)); lib.setOptions({ week: 0 });',
      routed: `const routes = new Map(); routes.set('a', () => STEP(1));
        lib.setOptions({ week: 1 }); seen.push(routes.get('a')(), STEP(2));`,
      has: `const known = new Set(); known.has(1);
        lib.setOptions({ week: 1 }); seen.push(STEP(1), STEP(2));`,
      commands: `const setUp = () => { lib.setOptions({ week: 1 }); };
        function daily() { setUp(); seen.push(STEP(1), STEP(2)); } function weekly() { setUp(); }
        daily(); if (process.env.HELP) weekly();`,
      tasks: `const tasks = [{ launch: () => lib.setOptions({ week: 1 }) }, { launch: () => seen.push(STEP(1), STEP(2)) }];
        for (const task of tasks) task.launch();`,
      fatal: `try { JSON.parse(process.env.HELP ?? '0'); lib.setOptions({ week: 1 }); } catch { process.exit(1); }
        seen.push(STEP(1), STEP(2));`,
      guarded: `if (process.env.HELP === 'yes') return;
        try { JSON.parse(process.env.HELP ?? '0'); lib.setOptions({ week: 1 }); seen.push(STEP(1), STEP(2)); } catch {}`,
    };
    const steps = program(scripts);
    await steps.expectToRun([]);
    expect(steps.repo.logged('LOADED')).toEqual([]);
    steps.repo.write({ 'other.mjs': '' });
    await steps.expectToRun([], { HELP: '1' });
    expect(steps.repo.logged('LOADED')).toHaveLength(2 * Object.keys(scripts).length);
  });
});

test('each remedy in the warning gives results that are stored, and follow what they read', async () => {
  const before = `import lib from 'lib';
    const look = memo.wrap('look', () => lib.start() + fs.readFileSync('data/a', 'utf8'));
    let current;
    const keyed = memo.wrap('keyed', () => lib.start(), { key: () => current, ignore: ['lib.setOptions'] });
    const seen = [];
    function both() { return [1, 2].map((week) => { lib.setOptions({ week }); return look(); }); }
    for (current of [3, 4]) { lib.setOptions({ week: current }); seen.push(keyed()); }
    process.on('exit', () => console.log(JSON.stringify({ ...values, seen })));`;
  const files = { 'data/a': 'a', ...installed('lib', '1.0.0', LIBRARY) };
  const steps = new Steps({ outer: '() => both()' }, { before, files });
  expect((await steps.run()).values).toEqual({ outer: ['1a', '2a'], seen: [3, 4] });
  await steps.run();
  expect(steps.repo.logged('LOADED').filter((line) => line.includes('keyed'))).toHaveLength(2);
  steps.repo.write({ 'data/a': 'b' });
  expect((await steps.run()).values).toEqual({ outer: ['1b', '2b'], seen: [3, 4] });
});
