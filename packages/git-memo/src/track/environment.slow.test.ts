import { expect, test } from '@jest/globals';
import { filesUnder, Folder } from '../repo.fixture.js';
import { readFileSync } from 'node:fs';
import { installed, Steps } from './steps.fixture.js';

test('a variable counts however it is read by name, and its value is never stored', async () => {
  const steps = new Steps(
    {
      member: '() => !process.env.APP_RATE',
      computed: "() => !process.env['app_rate'.toUpperCase()]",
      destructured: '() => { const { APP_RATE } = process.env; return !APP_RATE; }',
      has: "() => 'APP_RATE' in process.env",
      own: "() => Object.hasOwn(process.env, 'APP_RATE')",
      later: 'async () => (await new Promise(setImmediate), !process.env.APP_RATE)',
      package: '() => !settings.rate()',
      imported: '() => !env.APP_RATE',
      'imported and indexed': "() => !env['app_rate'.toUpperCase()]",
      'after a listing': '() => (Object.keys(process.env), !process.env.APP_RATE)',
      'from a copy': '() => !{ ...process.env }.APP_RATE',
      'by prefix': "() => Object.keys(process.env).filter((name) => name.startsWith('APP_'))",
      cloned: '() => !structuredClone(process.env).APP_RATE',
      zone: '() => new Date(0).getHours()',
    },
    {
      before: "import settings from 'settings'; import { env } from 'node:process';",
      files: installed('settings', '1.0.0', 'exports.rate = () => process.env.APP_RATE;'),
    },
  );
  await steps.expectEachToFollow(() => {}, { APP_RATE: 'hunter2', TZ: 'Asia/Kathmandu' });
  expect(filesUnder(steps.repo.cache).filter((file) => readFileSync(file).includes('hunter2'))).toEqual([]);
});

test('listing the variables, as a spawn does, reads none; nor does one that the call sets', async () => {
  const steps = new Steps(
    {
      spread: '() => typeof { ...process.env }',
      spawn: "() => execFileSync('true').length",
      'async spawn': "() => new Promise((resolve) => execFile('true', () => resolve(1)))",
      set: "() => ((process.env.OTHER = '1'), process.env.OTHER)",
    },
    { before: "import { execFile, execFileSync } from 'node:child_process';" },
  );
  await steps.run();
  await steps.expectToRun([], { OTHER: '2' });
});

test('a call that starts a process or a worker is tied to its commit, or to its dependsOn', async () => {
  const cat = "() => execSync('cat in.txt', { encoding: 'utf8' })";
  const steps = new Steps(
    {
      sync: cat,
      async: "async () => (await promisify(execFile)('cat', ['in.txt'])).stdout",
      worker: `async () => (await once(new Worker("require('worker_threads').parentPort.postMessage(require('fs').readFileSync('in.txt', 'utf8'))", { eval: true }), 'message'))[0]`,
      listed: cat,
      ignored: "() => execSync('echo 1').length",
    },
    {
      before: `import { execFile, execSync } from 'node:child_process'; import { promisify } from 'node:util';
        import { Worker } from 'node:worker_threads'; import { once } from 'node:events';`,
      files: { 'in.txt': '1' },
      options: { listed: "{ dependsOn: ['in.txt'] }", ignored: "{ ignore: ['process:echo'] }" },
    },
  );
  await steps.run();
  await steps.expectToRun([]);
  steps.repo.commit();
  await steps.expectToRun(['sync', 'async', 'worker']);
  expect(await steps.why('sync')).toEqual({
    sync: 'The commit or the edits changed, and what process:cat reads cannot be seen.',
  });
  steps.repo.write({ 'in.txt': '2' });
  await steps.expectToRun(['sync', 'async', 'worker', 'listed']);
});

test('a file that an argument names counts for a call that starts a process', async () => {
  const before = `import { execFileSync } from 'node:child_process';
    const text = memo.wrap('cat', (path) => execFileSync('cat', [path], { encoding: 'utf8' }))('data/a');`;
  await new Steps({ text: '() => text' }, { before, files: { 'data/a': '1' } }).expectEachToFollow((repo) =>
    repo.write({ 'data/a': '2' }),
  );
});

test('a @Memoize method can clone the environment and recurse while the memo is open', async () => {
  const before = `class Service { clone() { return structuredClone({ env: process.env }).env.HOME; } depth(n) { return n && 1 + this.depth(n - 1); } }
    for (const name of ['clone', 'depth']) annotate(Service, name, Memoize);
    const service = createInjector(new ChiliModule(), memo).getInstance(Service);
    const results = [service.clone() === process.env.HOME, service.depth(1000)];`;
  expect((await new Steps({ results: '() => results' }, { before }).run()).values).toEqual({
    results: [true, 1000],
  });
});

test('watching changes no behaviour, and leaves nothing behind', async () => {
  const folder = new Folder().write({
    'main.mjs': `
      import fs from 'node:fs';
      import Module from 'node:module';
      import { execFileSync } from 'node:child_process';
      import { inspect, promisify } from 'node:util';
      import { GitMemoModule } from 'chili-di/git-memo';
      const hooks = () => [fs.opendir, fs.readFileSync, process.cwd, Module.prototype.require, Object.getOwnPropertyDescriptor(process, 'env').value];
      const before = hooks();
      const memo = await GitMemoModule.open({ revision: 'r' });
      const wasUntouched = hooks().every((hook, at) => hook === before[at]);
      const failure = (work) => { try { work(); } catch ({ code, message }) { return [code, message]; } };
      async function probe() {
        process.env.NUMBER = 5;
        Object.defineProperty(process.env, 'DEFINED', { value: 'x', writable: true, enumerable: true, configurable: true });
        const facts = [
          process.env.NUMBER, execFileSync('sh', ['-c', 'echo $NUMBER$DEFINED'], { encoding: 'utf8' }),
          inspect(process.env).includes('NUMBER'), String(process.env), process.env === process.env,
          delete process.env.NUMBER, delete process.env.DEFINED, 'NUMBER' in process.env,
          failure(() => fs.readFileSync('absent')), failure(() => fs.readFileSync({})), failure(() => fs.readFileSync('a\\0')),
          failure(() => fs.readdirSync('main.mjs')), failure(() => fs.readSync(999, Buffer.alloc(1))), failure(() => fs.opendirSync(1)),
          await promisify(fs.exists)('main.mjs'), fs.opendir.name, fs.opendir.length, fs.readFileSync('/dev/null').length,
        ];
        const saved = process.env;
        process.env = { ONLY: '1' };
        facts.push(Object.keys(process.env));
        process.env = saved;
        return facts;
      }
      const [bare, watched] = [await probe(), await memo.wrap('probe', probe)()];
      await new Promise((resolve) => setTimeout(resolve, 200));
      console.log(JSON.stringify({ bare, watched, wasUntouched, isRestored: hooks().every((hook, at) => hook === before[at]) }));`,
  });
  const { stdout, stderr } = await folder.node('--pending-deprecation', '--throw-deprecation', 'main.mjs');
  expect(stderr).toBe('');
  const { bare, ...rest } = JSON.parse(stdout);
  expect(rest).toEqual({ watched: bare, wasUntouched: true, isRestored: true });
});

test("a coverage tool's block counters survive", async () => {
  const folder = new Folder().write({
    'main.mjs': `import { GitMemoModule } from 'chili-di/git-memo';
      function pick(x) { if (x) return 1; return 2; }
      pick(1);
      (await GitMemoModule.open({ revision: 'r' })).wrap('pick', pick)(1);`,
  });
  await folder.run(process.execPath, ['main.mjs'], { NODE_V8_COVERAGE: 'coverage' });
  const { result } = JSON.parse(readFileSync(filesUnder(folder.at('coverage'))[0], 'utf8'));
  const { functions } = result.find(({ url }) => url.endsWith('main.mjs'));
  expect(
    functions.find(({ functionName }) => functionName === 'pick').ranges.map(({ count }) => count),
  ).toEqual([2, 0]);
});
