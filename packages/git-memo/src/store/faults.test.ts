import { chmodSync, cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { MemoCache, MemoMissError } from 'chili-di/git-memo';
import { filesUnder, Folder, newRepo, outcome, program, start } from '../repo.fixture.js';
import {
  expectDamageRepaired,
  entriesIn,
  GITLESS,
  expectKillsSurvived,
  leftoversIn,
  OPEN_GITLESS,
  expectRightWhilePruned,
} from './faults.fixture.js';

describe('damage', () => {
  test('a truncation or flipped bit costs that entry alone, is reported and is repaired', () =>
    expectDamageRepaired(11));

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

describe('other processes', () => {
  test('2 of them and their worker threads get right values while the cache is pruned', () =>
    expectRightWhilePruned({ processes: 2, calls: 150, leastRemoved: 0 }));

  test('4 random kills of a writer give no wrong value, and lose no entry that was reported STORED', async () => {
    await expectKillsSurvived(4);
  });
});
