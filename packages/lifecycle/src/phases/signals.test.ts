import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, expect, test } from '@jest/globals';
import { Folder } from '../../../git-memo/src/repo.fixture.js';

const running = new Set();
afterEach(() => running.forEach((app) => app.signalGroup('SIGKILL')));

/** Starts an application in a process group of its own, as a shell would. `drain` is the body of its first stop hook. */
async function launch(drain, { options = {}, setUp = '', command = [process.execPath, 'app.mjs'] } = {}) {
  const folder = new Folder().write({
    'package.json': JSON.stringify({ scripts: { start: 'exec node app.mjs' } }),
    'app.mjs': `import { annotate, Inject } from 'chili-di'; import { bootstrap, PreDestroy } from 'chili-di/lifecycle';
      import { setTimeout as sleep } from 'node:timers/promises';
      const server = setInterval(() => {}, 1000); const never = new Promise(() => {});
      class Db { close() { console.log('closed'); } }
      class App { async drain() { console.log('draining'); ${drain} } }
      annotate(Db, 'close', PreDestroy); annotate(App, 'drain', PreDestroy); annotate(App, Inject(Db));
      await bootstrap(App, { handleSignals: true, ...${JSON.stringify(options)} });
      ${setUp} console.log('ready');`,
  });
  const env = { ...process.env, npm_config_update_notifier: 'false' };
  const child = spawn(command[0], command.slice(1), { cwd: folder.path, detached: true, env });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (chunk) => (output[name] += chunk));
  const app = {
    child,
    signalGroup: (signal) => process.kill(-Number(child.pid), signal),
    async printed(text, name = 'stdout') {
      while (!output[name].includes(text)) await once(child[name], 'data');
    },
    ended: once(child, 'close').then(
      ([status, signal]) => (running.delete(app), { status, signal, ...output }),
    ),
  };
  running.add(app);
  await app.printed('ready');
  return app;
}

test.each([
  ['npm start', ['npm', 'start']],
  ['node --watch', [process.execPath, '--watch', 'app.mjs']],
])('one Ctrl-C under %s lets the hooks finish', async (_, command) => {
  const app = await launch('await sleep(200);', { command });
  app.signalGroup('SIGINT');
  expect((await app.ended).stdout).toMatch('draining\nclosed');
});

test.each([
  ['at once', ''],
  [
    'while a hook blocks the event loop',
    'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);',
  ],
])('the copy of a signal that arrives %s is ignored', async (_, block) => {
  const app = await launch(`process.kill(process.pid, 'SIGINT'); ${block} await sleep(50);`);
  app.signalGroup('SIGINT');
  expect(await app.ended).toMatchObject({ status: 0, stdout: 'ready\ndraining\nclosed\n', stderr: '' });
});

test('a later Ctrl-C ends the process, and says what had not finished', async () => {
  const app = await launch(
    `await sleep(600); await new Promise(setImmediate); console.log('later'); await never;`,
  );
  app.signalGroup('SIGINT');
  await app.printed('later');
  app.signalGroup('SIGINT');
  expect(await app.ended).toMatchObject({
    signal: 'SIGINT',
    stderr: expect.stringContaining('cut the stop short. Not finished: App.drain.'),
  });
});

test.each([
  ['at the deadline', 'await never;', { stopTimeoutMs: 50 }, 'App.drain did not finish within stopTimeoutMs'],
  [
    'once nothing could end it',
    'clearInterval(server); await never;',
    {},
    'App.drain had nothing left to wait for',
  ],
])('a hook that hangs is named %s, the rest run, and the exit code is 1', async (_, drain, options, text) => {
  const app = await launch(drain, { options });
  app.signalGroup('SIGTERM');
  expect(await app.ended).toMatchObject({
    status: 1,
    stdout: 'ready\ndraining\nclosed\n',
    stderr: expect.stringContaining(text),
  });
});

test.each([
  ['alone', '', /^App\.drain did not finish[^\n]*\n$/],
  [
    'beside a failure',
    "console.log = (text) => { if (text === 'closed') throw new Error('no db'); process.stdout.write(text); };",
    /no db/,
  ],
])('a timeout is printed once, %s', async (_, setUp, expected) => {
  const app = await launch('await never;', { options: { stopTimeoutMs: 50 }, setUp });
  app.signalGroup('SIGTERM');
  const { status, stderr } = await app.ended;
  expect([status, stderr.match(/did not finish/g).length]).toEqual([1, 1]);
  expect(stderr).toMatch(expected);
});

test('with no deadline, a long stop says what it is waiting for, and goes on waiting', async () => {
  const setUp = 'const slow = setTimeout; globalThis.setTimeout = (run, ms) => slow(run, ms / 100);';
  const app = await launch(`await new Promise((resolve) => process.stdin.once('data', resolve));`, { setUp });
  app.signalGroup('SIGTERM');
  await app.printed('Still stopping after 5 s. Not finished: App.drain.', 'stderr');
  app.child.stdin.end('go on');
  expect(await app.ended).toMatchObject({ status: 0, stdout: 'ready\ndraining\nclosed\n' });
});

test('a stderr that nobody reads does not cut the stop short', async () => {
  const app = await launch('await never;', { options: { stopTimeoutMs: 50 } });
  app.child.stderr.destroy();
  app.signalGroup('SIGTERM');
  expect(await app.ended).toMatchObject({ status: 1, stdout: 'ready\ndraining\nclosed\n' });
});
