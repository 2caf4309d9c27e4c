import { once } from 'node:events';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { ChiliModule, createInjector, Timeout, TimeoutException } from 'chili-di';
import { GitMemoModule, Memoizable, MemoCache, MemoMissError } from 'chili-di/git-memo';
import fc from 'fast-check';
import { filesUnder, Folder, newRepo, outcome, program, start, until } from '../repo.fixture.js';

const GITLESS = { revision: 'r' };
const OPEN_GITLESS = { open: "{ revision: 'r' }" };

const entriesIn = (folder) => filesUnder(folder.path, '.memo');
const leftoversIn = (folder) => [...filesUnder(folder.path, '.part'), ...filesUnder(folder.path, '.lock')];

describe('damage', () => {
  test('any truncation or flipped bit costs that entry alone, is reported and is repaired', async () => {
    const folder = new Folder();
    const session = await start(folder, (n) => ({ n, bytes: new Uint8Array([n, 2]) }), GITLESS);
    session.steps.sync(1);
    const [file] = entriesIn(folder);
    session.steps.sync(2);
    const sound = readFileSync(file);
    const variants = [...sound.keys()].flatMap((at) => [
      sound.subarray(0, at),
      sound.map((byte, index) => (index === at ? byte ^ (1 << (at % 8)) : byte)),
    ]);
    for (const bytes of [...variants, Buffer.concat([sound, sound])]) {
      writeFileSync(file, bytes);
      const before = session.runs;
      expect([1, 1, 2].map((n) => session.steps.sync(n).bytes[0])).toEqual([1, 1, 2]);
      expect(session.runs).toBe(before + 1);
    }
    expect(session.warnings).toEqual([
      expect.stringMatching(/Steps\.sync: the entry .*\.memo is not used: it is damaged/),
    ]);
  });

  test("an entry copied to another's place is not taken for it", async () => {
    const folder = new Folder();
    const { steps } = await start(folder, (n) => n, GITLESS);
    steps.sync(1);
    steps.sync(2);
    cpSync(...entriesIn(folder));
    expect([steps.sync(1), steps.sync(2)]).toEqual([1, 2]);
  });

  test('a pin to a damaged entry says so, and leaves the file', async () => {
    const repo = newRepo();
    await outcome(repo);
    writeFileSync(entriesIn(repo)[0], 'torn');
    await expect(outcome(repo, { method: { version: 'HEAD' } })).rejects.toThrow(MemoMissError);
    await expect(outcome(repo, { method: { version: 'HEAD' } })).rejects.toThrow(
      'cannot be used: it is damaged',
    );
  });

  test('an entry of a newer format is a miss, and survives a store, eviction and removal', async () => {
    const folder = new Folder();
    await outcome(folder, GITLESS);
    const [file] = entriesIn(folder);
    const newer = Buffer.concat([Buffer.from('CHILIMEM\x03\x00\xfc\xff', 'latin1'), Buffer.alloc(2000)]);
    writeFileSync(file, newer);
    const session = await start(folder, () => 'fresh', { ...GITLESS, maxBytes: 2100 });
    expect([session.steps.sync(), session.steps.sync(), session.steps.sync(1)]).toEqual([
      'fresh',
      'fresh',
      'fresh',
    ]);
    const cache = await MemoCache.open({ repoPath: folder.path });
    cache.remove(await cache.list());
    expect([entriesIn(folder), readFileSync(file).equals(newer)]).toEqual([[file], true]);
    expect(session.warnings[0]).toContain('format 3, from a newer chili-di');
  });

  test('with a secret, an unsigned or foreign entry is a miss', async () => {
    const folder = new Folder();
    const outcomes = [];
    for (const secret of [undefined, 'ours', 'ours', undefined, 'theirs'])
      outcomes.push(await outcome(folder, { ...GITLESS, secret }));
    expect(outcomes).toEqual(['computed', 'computed', 'loaded', 'loaded', 'computed']);
  });
});

describe('the disk', () => {
  const main = (calls) =>
    program("class Demo { get(n) { console.log('ran'); return 'x'.repeat(n); } }", calls, OPEN_GITLESS);

  test('a write that fails midway, as on a full disk, costs a warning and leaves nothing', async () => {
    // The file size limit makes write() stop short and then fail, as a full disk does.
    const folder = new Folder().write({
      'main.mjs': main('console.log(service.get(1e6).length, service.get(1));'),
    });
    const result = await folder.run('sh', ['-c', `ulimit -f 16; exec '${process.execPath}' main.mjs`]);
    expect(result).toMatchObject({
      status: 0,
      stdout: 'ran\nran\n1000000 x',
      stderr: expect.stringContaining('not stored: EFBIG'),
    });
    expect([entriesIn(folder).length, leftoversIn(folder)]).toEqual([1, []]);
  });

  test('a read-only cache still serves what it has', async () => {
    // Permissions do not hold root back, so root becomes nobody first.
    const calls = `if (process.argv[2] && process.getuid() === 0) process.setuid(65534);
      console.log(service.get(1), service.get(Number(process.argv[2] ?? 1)));`;
    const folder = new Folder().write({ 'main.mjs': main(calls) });
    await folder.output('main.mjs');
    for (const path of [dirname(folder.path), folder.path]) chmodSync(path, 0o755);
    await folder.run('chmod', ['-R', 'a+rX,a-w', '.chili-memo']);
    const result = await folder.node('main.mjs', '2');
    await folder.run('chmod', ['-R', 'u+w', '.chili-memo']);
    expect(result).toMatchObject({
      status: 0,
      stdout: 'ran\nx xx',
      stderr: expect.stringContaining('not stored: EACCES'),
    });
  });

  test('a cache path that cannot be a folder only warns', async () => {
    const folder = new Folder().write({ file: '' });
    const session = await start(folder, () => 1, { ...GITLESS, cachePath: folder.at('file/cache') });
    expect([session.steps.sync(), await session.steps.async()]).toEqual([1, 1]);
    expect(session.warnings.join('\n')).toMatch(/not stored: ENOTDIR/);
  });

  test('a folder deleted mid-run is made again', async () => {
    const repo = newRepo();
    const session = await start(repo, (n) => (n === 2 && rmSync(repo.cache, { recursive: true }), n));
    expect([[1, 2, 2, 1].map((n) => session.steps.sync(n)), session.runs, session.warnings]).toEqual([
      [1, 2, 2, 1],
      3,
      [],
    ]);
    expect([repo.logged('Repository').length, repo.logged('STORED').length]).toEqual([1, 2]);
  });

  test('files are private to the user, and a new cache folder is hidden from git', async () => {
    const repo = newRepo().write({ 'readme.txt': 'edited' });
    await outcome(repo, { cachePath: repo.at('cache') });
    const paths = filesUnder(repo.at('cache')).flatMap((file) => [file, dirname(file)]);
    expect(paths.filter((path) => statSync(path).mode & 0o077)).toEqual([]);
    expect(repo.git('status', '--porcelain')).toBe('M readme.txt');
  });

  test('the log is bounded', async () => {
    const repo = newRepo();
    const { steps } = await start(repo, () => 1);
    const args = Array(40).fill('x'.repeat(400));
    for (let call = 0; call < 700; call++) steps.sync(...args);
    const sizes = filesUnder(repo.cache)
      .filter((file) => file.includes('memolog'))
      .map((file) => statSync(file).size);
    expect([sizes.length, Math.max(...sizes) < 4.3e6, repo.logged('Cache').length]).toEqual([2, true, 1]);
  });
});

describe('maxBytes', () => {
  const sizeOf = (repo) => entriesIn(repo).reduce((sum, file) => sum + statSync(file).size, 0);
  const bulky = (n) => new Uint8Array(100_000).fill(n);

  test('holds over several commits with no manual call, and spares pins and the newest', async () => {
    const repo = newRepo();
    (await start(repo, bulky)).steps.sync(0);
    const method = { version: repo.git('rev-parse', 'HEAD') };
    (await start(repo, bulky, { method })).steps.sync(0);
    for (let commit = 0; commit < 5; commit++) {
      repo.commit();
      const session = await start(repo, bulky, { maxBytes: 1e6 });
      for (let n = 1; n <= 10; n++) {
        session.steps.sync(n);
        expect(sizeOf(repo)).toBeLessThanOrEqual(1e6);
      }
      session.steps.sync(10);
      expect(session.runs).toBe(10);
    }
    expect((await start(repo, bulky, { method })).steps.sync(0)).toHaveLength(100_000);
  });

  test('evicts by use, and declines a result that alone is too large', async () => {
    const session = await start(new Folder(), (n) => (n < 0 ? new Uint8Array(1e6) : bulky(n)), {
      ...GITLESS,
      maxBytes: 350_000,
    });
    const runsAfter = [];
    for (const n of [1, 2, 3, 1, 4, 1, 2, -1, 2]) {
      await new Promise((resolve) => setTimeout(resolve, 15)); // File times are coarse.
      session.steps.sync(n);
      runsAfter.push(session.runs);
    }
    expect(runsAfter).toEqual([1, 2, 3, 3, 4, 4, 5, 6, 6]);
    expect(session.warnings).toEqual([expect.stringContaining('maxBytes is 350000')]);
  });
});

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

  test('8 processes and their worker threads get right values while the cache is pruned', async () => {
    const main = program(
      `import { isMainThread, Worker } from 'node:worker_threads';
       class Demo { get(n) { return new Uint32Array(1 + n * 500).fill(n); } }`,
      `const worker = isMainThread && new Worker(new URL(import.meta.url));
       for (let call = 0; call < 1500; call++) {
         const n = (call * 7) % 50;
         const value = service.get(n);
         if (value.length !== 1 + n * 500 || value.at(-1) !== n) throw new Error('wrong value');
       }`,
      OPEN_GITLESS,
    );
    const folder = new Folder().write({ 'main.mjs': main });
    const cache = await MemoCache.open({ repoPath: folder.path, cachePath: folder.at('.chili-memo') });
    const state = { results: undefined, removed: 0 };
    void Promise.all(Array.from({ length: 8 }, () => folder.node('main.mjs'))).then(
      (results) => (state.results = results),
    );
    while (!state.results) {
      const entries = await cache.list();
      cache.remove(entries);
      state.removed += entries.length;
      await sleep(10);
    }
    expect(state.results).toEqual(Array(8).fill({ status: 0, stdout: '', stderr: '' }));
    expect([state.removed > 50, leftoversIn(folder)]).toEqual([true, []]);
  }, 300_000);

  test('200 random kills of a writer give no wrong value, and lose no entry that was reported STORED', async () => {
    const main = program(
      `const valueOf = (writer, n) => ({ writer, n, bytes: new Uint8Array(n % 3 ? 100 : 300_000).fill(n) });
       let runs = 0;
       class Demo { get(writer, n) { runs++; return valueOf(writer, n); } }`,
      `const { isDeepStrictEqual } = await import('node:util');
       const { readFileSync, writeSync } = await import('node:fs');
       if (process.argv[2] !== 'check') {
         service.get(Number(process.argv[2]), 0);
         writeSync(1, 'writing');
         for (let n = 1; n < 500; n++) service.get(Number(process.argv[2]), n);
         setTimeout(() => {}, 30_000);
       } else {
         const stored = [...readFileSync('.chili-memo/memolog.txt', 'utf8').matchAll(/STORED: .* (\\d+), (\\d+)\\n/g)];
         const isRight = (writer, n) => isDeepStrictEqual(service.get(writer, n), valueOf(writer, n));
         let wrong = stored.filter(([, writer, n]) => !isRight(Number(writer), Number(n))).length;
         const lost = runs;
         // The entry that each writer had in hand when it died.
         const last = new Map(stored.map(([, writer, n]) => [Number(writer), Number(n)]));
         for (const [writer, n] of last) if (!isRight(writer, n + 1)) wrong++;
         console.log(JSON.stringify({ writers: last.size, wrong, lost }));
       }`,
      OPEN_GITLESS,
    );
    const folder = new Folder().write({ 'main.mjs': main });
    const delays = fc.sample(fc.integer({ min: 0, max: 10 }), { seed: 1, numRuns: 200 });
    const statuses = new Set();
    const leftovers = new Set();
    const killWriters = async () => {
      while (delays.length > 0) {
        const delay = delays.pop();
        const writer = folder.node('main.mjs', String(delays.length));
        writer.child.stdout.once('data', () => setTimeout(() => writer.child.kill('SIGKILL'), delay));
        statuses.add((await writer).status);
        for (const name of readdirSync(folder.at('.chili-memo/tmp'))) leftovers.add(name.split('-')[1]);
      }
    };
    await Promise.all([killWriters(), killWriters()]);

    const { stdout, stderr } = await folder.node('main.mjs', 'check');
    expect([JSON.parse(stdout), stderr]).toEqual([{ writers: 200, wrong: 0, lost: 0 }, '']);
    expect([[...statuses], leftovers.size > 0, leftoversIn(folder)]).toEqual([['SIGKILL'], true, []]);
  }, 300_000);
});
