import { once } from 'node:events';
import {
  lstatSync,
  lutimesSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { afterAll, describe, expect, test } from '@jest/globals';
import { ChiliModule, createInjector, Timeout, TimeoutException } from 'chili-di';
import { GitMemoModule, Memoizable, MemoCache } from 'chili-di/git-memo';
import { Folder, program, until } from '../repo.fixture.js';
import { GITLESS, leftoversIn, OPEN_GITLESS } from './faults.fixture.js';
import { Contest } from './locks.fixture.js';

const MAC = 'no-proc';
const WINDOWS = 'no-proc no-links';

afterAll(() => Contest.endAll());

describe('many at once', () => {
  const slow = `
    import { appendFileSync } from 'node:fs';
    const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    const work = () => (appendFileSync('runs.txt', 'x'), console.log('started'), pause(Number(process.argv[3] ?? 0)), 42);
    class Demo { sync() { return work(); } async async() { return work(); } }`;
  const caller = program(slow, 'console.log(await service[process.argv[2]]());', OPEN_GITLESS);

  test.each(['sync', 'async'])(
    '8 processes on one key of a %s method get the right value from one run',
    async (member) => {
      const folder = new Folder().write({ 'main.mjs': caller });
      const results = await Promise.all(
        Array.from({ length: 8 }, () => folder.node('main.mjs', member, '1000')),
      );
      expect(results).toEqual(Array(8).fill({ status: 0, stdout: expect.stringMatching(/42$/), stderr: '' }));
      expect([readFileSync(folder.at('runs.txt'), 'utf8'), leftoversIn(folder)]).toEqual(['x', []]);
    },
  );

  test('a process that waits takes over when the holder is killed', async () => {
    const folder = new Folder().write({ 'main.mjs': caller });
    const holder = folder.node('main.mjs', 'sync', '50000');
    await once(holder.child.stdout, 'data');
    const waiter = folder.output('main.mjs', 'sync');
    await until(() => readFileSync(folder.at('.chili-memo/memolog.txt'), 'utf8').includes('WAITING'));
    holder.child.kill('SIGKILL');
    expect([await waiter, leftoversIn(folder)]).toEqual(['started\n42', []]);
  });

  test('two processes that start the same promises in opposite orders do not wait for each other for good', async () => {
    const main = program(
      "class Demo { get(key) { return new Promise((resolve) => process.stdin.on('end', () => resolve(key))); } }",
      `const first = service.get(process.argv[2]);
       console.log('holding');
       await new Promise((resolve) => process.stdin.once('data', resolve));
       console.log(...(await Promise.all([first, service.get(process.argv[3])])));`,
      OPEN_GITLESS,
    );
    const folder = new Folder().write({ 'main.mjs': main });
    const both = [folder.node('main.mjs', 'a', 'b'), folder.node('main.mjs', 'b', 'a')];
    await Promise.all(both.map(({ child }) => once(child.stdout, 'data')));
    for (const { child } of both) child.stdin.end('go');
    expect((await Promise.all(both)).map(({ stdout }) => stdout)).toEqual(['holding\na b', 'holding\nb a']);
  });

  test('a sync timeout further out leaves no lock', async () => {
    class Job {
      @Memoizable spin() {
        for (;;);
      }
      @Timeout({ time: 100 }) hurry() {
        this.spin();
      }
    }
    const folder = new Folder();
    const memo = await GitMemoModule.open({ repoPath: folder.path, ...GITLESS });
    expect(() => createInjector(new ChiliModule(), memo).getInstance(Job).hurry()).toThrow(TimeoutException);
    expect(leftoversIn(folder)).toEqual([]);
  });
});

// These mostly wait for beats, so they run side by side.
describe('the heartbeat', () => {
  /** Waits for more beats than a waiter would put up with missing. */
  async function outlastPatience([lock]) {
    const times = new Set();
    await until(() => times.add(lstatSync(lock).mtimeMs).size > 13);
  }

  /** A lock as a killed holder left it, with the number of a process that is alive in place of its own. */
  async function lockWithReusedPid(contest, rewrite = (text) => text) {
    const holder = await contest.holder(MAC);
    holder.child.kill('SIGKILL');
    await holder.finish();
    const [lock] = contest.locks;
    const text = readlinkSync(lock).replace(`-${holder.child.pid}-`, `-${process.pid}-`);
    rmSync(lock);
    symlinkSync(rewrite(text), lock);
    return lock;
  }

  test.concurrent.each([
    [WINDOWS, 'sync'],
    [`${MAC} own-pids`, 'async'],
    ['container wrong-clock', 'sync'],
  ])('keeps the lock of a holder that blocks its event loop (%s, %s)', async (system, member) => {
    const contest = new Contest(member);
    const holder = await contest.holder(system);
    const waiter = await contest.waiter(system);
    const waited = waiter.finish();
    await outlastPatience(contest.locks);
    expect([await holder.finish(), await waited, contest.locks]).toEqual(['ran 42', '42', []]);
  });

  test.concurrent.each([MAC, WINDOWS, 'container'])(
    'ends with a holder that is killed (%s)',
    async (system) => {
      const contest = new Contest();
      const holder = await contest.holder(system);
      const waiter = await contest.waiter(system);
      holder.child.kill('SIGKILL');
      await holder.finish();
      expect([await waiter.finish(), contest.locks]).toEqual(['ran 42', []]);
    },
  );

  test.concurrent(
    'ends with a holder that is stopped, which on waking leaves the next its lock',
    async () => {
      const contest = new Contest('async');
      const first = await contest.holder(WINDOWS);
      first.child.kill('SIGSTOP');
      const second = await contest.holder(WINDOWS);
      first.child.kill('SIGCONT');
      expect([await first.finish(), contest.locks.length]).toEqual(['ran 42', 1]);
      expect([await second.finish(), contest.locks]).toEqual(['ran 42', []]);
    },
  );

  test.concurrent('is not missed by a waiter that slept beside its holder', async () => {
    const [contest, clock] = [new Contest(), new Contest()];
    const [holder, timer] = await Promise.all([contest.holder(MAC), clock.holder(MAC)]);
    const waiter = await contest.waiter(MAC);
    for (const { child } of [holder, waiter]) child.kill('SIGSTOP');
    await outlastPatience(clock.locks);
    for (const { child } of [waiter, holder]) child.kill('SIGCONT');
    expect(await Promise.all([holder, waiter, timer].map((each) => each.finish()))).toEqual([
      'ran 42',
      '42',
      'ran 42',
    ]);
  });

  test.concurrent('tells a dead holder from a process that was given its number', async () => {
    const contest = new Contest();
    await lockWithReusedPid(contest);
    expect([await contest.enter(MAC).finish(), contest.locks]).toEqual(['ran 42', []]);
  });

  test.concurrent('is missed in a lock that a crash left empty', async () => {
    const contest = new Contest();
    const lock = await lockWithReusedPid(contest);
    rmSync(lock);
    writeFileSync(lock, '');
    expect([await contest.enter(WINDOWS).finish(), contest.locks]).toEqual(['ran 42', []]);
  });

  test.concurrent(
    'is not asked of an earlier release, which is waited for a while and keeps its lock',
    async () => {
      const contest = new Contest();
      const lock = await lockWithReusedPid(contest, (text) => text.replace('-beats', ''));
      const waiter = await contest.waiter(MAC);
      lutimesSync(lock, 1, 1);
      expect([await waiter.finish(), contest.locks]).toEqual(['ran 42', [lock]]);
    },
  );

  test.concurrent('lets pruning remove the lock of a container that is long gone, and no other', async () => {
    const contest = new Contest();
    const holder = await contest.holder('container no-links');
    holder.child.kill('SIGKILL');
    await holder.finish();
    const cache = await MemoCache.open({ repoPath: contest.path, cachePath: contest.at('.chili-memo') });
    cache.remove([]);
    expect(contest.locks).toHaveLength(1);
    lutimesSync(contest.locks[0], 1, 1);
    cache.remove([]);
    expect(contest.locks).toEqual([]);
  });

  test.concurrent('does not keep a process alive, nor run its preloaded modules', async () => {
    const main = program(
      'class Demo { async get() { await new Promise(() => {}); } }',
      'service.get();',
      OPEN_GITLESS,
    );
    const preload = "require('node:fs').appendFileSync('loads.txt', 'x');";
    const folder = new Folder().write({
      'main.mjs': `${main} setTimeout(() => {}, 1000);`,
      'preload.cjs': preload,
    });
    const result = await folder.run(process.execPath, ['main.mjs'], {
      NODE_OPTIONS: '--require ./preload.cjs',
    });
    expect([result, readFileSync(folder.at('loads.txt'), 'utf8'), leftoversIn(folder)]).toEqual([
      { status: 0, stdout: '', stderr: '' },
      'x',
      [],
    ]);
  });

  test.concurrent('is no use of a call that it starts in', async () => {
    // A method that keeps being quick takes no lock, so the last outer call is the first to need the thread again.
    const main = program(
      `import { MemoCache } from 'chili-di/git-memo';
       let threads = 0;
       process.on('worker', (thread) => (threads++, thread.on('exit', () => process.emit('idle'))));
       class Demo { outer(n) { return n < 0 ? this.inner() : n; } inner() { return 1; } }`,
      `for (let n = 0; n < 100; n++) service.outer(n);
       const alive = setInterval(() => {}, 1000);
       await new Promise((resolve) => process.once('idle', resolve));
       clearInterval(alive);
       service.outer(-1);
       const cache = await MemoCache.open({ cachePath: '.chili-memo' });
       const uses = (await cache.list()).flatMap((entry) => cache.uses(entry) ?? []);
       console.log(threads, [...new Set(uses.map(({ kind }) => kind))].sort().join());`,
      OPEN_GITLESS,
    );
    expect(await new Folder().write({ 'main.mjs': main }).output('main.mjs')).toBe('2 code');
  });
});
