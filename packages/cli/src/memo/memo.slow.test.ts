import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import { CHECKOUT, filesUnder, Folder, newRepo, outcome, start } from '../../../git-memo/src/repo.fixture.js';
import { describeWithRedis, startRedis } from '../../../redis/src/server.fixture.js';

const MAIN = `${CHECKOUT}packages/cli/dist/main.js`;
const chili = (folder, ...args) => folder.node(MAIN, 'memo', ...args);
const json = async (folder, ...args) => JSON.parse((await chili(folder, ...args, '--json')).stdout);
const argsOf = (entries) => entries.map(({ args }) => args).sort();

class Row {
  password = 'pw1';
}

/** `old` was stored 40 days ago at the first commit; `big` and `parsed` now, at the second. */
async function filledRepo() {
  const repo = newRepo();
  const body = (name) => (name === 'big' ? new Uint8Array(50_000) : { name, row: new Row() });
  const first = await start(repo, body);
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() - 40 * 86_400_000);
  first.steps.sync('old');
  now.mockRestore();
  repo.commit({}, 'Second \x1b[2J変更');
  await (await start(repo, body)).steps.async('big');
  (await start(repo, body, { method: { name: 'parse', dependsOn: ['readme.txt'] } })).steps.sync('parsed');
  return repo;
}

/** Runs the command as if in a terminal of this width. */
function inTerminal(folder, columns, ...args) {
  const pretend = `for (const stream of [process.stdin, process.stdout, process.stderr])
    Object.assign(stream, { isTTY: true, columns: ${columns} });`;
  return folder.node(
    '--import',
    `data:text/javascript,${encodeURIComponent(pretend)}`,
    MAIN,
    'memo',
    ...args,
  );
}

describe('looking', () => {
  test('ls leaves out columns that a narrow terminal has no room for', async () => {
    const repo = newRepo();
    const method = { name: 'Pipeline.parseEverything', dependsOn: ['readme.txt'] };
    (await start(repo, () => 1, { method })).steps.sync('a rather long argument');
    const lines = (await inTerminal(repo, 80, 'ls')).stdout.split('\n');
    expect(lines[0]).toMatch(/^ID +METHOD +ARGUMENTS +COMMIT +SIZE +(AGE +)?NOTES$/);
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    expect((await inTerminal(repo, 100, 'ls')).stdout).toContain('SAVES');
  });

  test('ls prints a table for people, and filters', async () => {
    const repo = await filledRepo();
    expect((await chili(repo, 'ls')).stdout.split('\n')).toEqual([
      expect.stringMatching(/^ID +METHOD +ARGUMENTS +COMMIT +SIZE +AGE +SAVES +NOTES$/),
      expect.stringMatching(/^\w{12} {2}parse +parsed +\w{7} Second {2}\[2J変更 +[\d.]+ k?B .* dependsOn$/),
      expect.stringMatching(/Steps\.async +big .* 5[01] kB /),
      expect.stringMatching(/Steps\.sync +old +\w{7} First .* 40 d +\d+ ms$/),
      expect.stringMatching(/^3 entries, 5\d kB, \d+ ms of computing\.$/),
    ]);
    const filters = [
      [
        ['--method', 'Steps'],
        ['big', 'old'],
      ],
      [['--method', '*.as*c'], ['big']],
      [['--commit', 'HEAD~1'], ['old']],
      [['--commit=--all'], []],
      [['--older-than', '30d'], ['old']],
      [['--newer-than', '1h', '--smaller-than', '10kB'], ['parsed']],
      [['--larger-than', '10 KiB'], ['big']],
    ];
    const found = await Promise.all(filters.map(([flags]) => json(repo, 'ls', ...flags)));
    expect(found.map(argsOf)).toEqual(filters.map(([, expected]) => expected));
  });

  test('show gives one entry with its value, and stats sums up', async () => {
    const repo = await filledRepo();
    const [{ shortId }] = await json(repo, 'ls', '--method', 'Steps.sync');
    expect((await chili(repo, 'show', shortId.slice(0, 8))).stdout).toMatch(
      /Commit: +\w{40} First.*Value: +\{name=old, row=Row\{password=\[REDACTED\]\}\}/s,
    );
    const stats = await json(new Folder(), 'stats', '--cache', repo.cache);
    expect(stats).toMatchObject({
      entries: 3,
      commits: 2,
      methods: [{ method: 'Steps.async', entries: 1 }, {}, {}],
    });
    expect((await chili(repo, 'stats')).stdout).toMatch(/^METHOD +ENTRIES.*3 entries/s);
  });

  test('why lists the nearest names for a method that it does not know, and says how many it leaves out', async () => {
    const repo = newRepo();
    const { memo } = await start(repo, () => 1);
    for (const name of 'a b c d e f g h i l m Site.njkPage'.split(' ')) memo.wrap(name, () => 1)();
    expect((await chili(repo, 'why', 'njk')).stderr).toMatch(/The cache has Site\.njkPage, .* and 2 more/);
  });

  test('why names what made the last call miss', async () => {
    const repo = newRepo({ 'a.ts': '1', 'b.ts': '1', 'in.csv': '1' });
    const reasonsAfter = async (args, options?) => {
      (await start(repo, () => 1, options)).steps.sync(...args);
      return (await json(repo, 'why', 'Steps.sync')).reasons.map(({ kind, files = [] }) =>
        [kind, ...files].join(' '),
      );
    };
    expect(await reasonsAfter([1])).toEqual(['first-call']);
    expect(await reasonsAfter([2])).toEqual(['arguments']);
    repo.commit();
    expect(await reasonsAfter([2])).toEqual(['commit']);
    repo.write({ 'a.ts': '2' });
    expect(await reasonsAfter([2])).toEqual(['edits a.ts']);
    repo.write({ 'b.ts': '2' });
    expect(await reasonsAfter([2])).toEqual(['edits b.ts']);
    expect((await chili(repo, 'why', 'Steps.sync')).stdout).toMatch(
      /^Steps\.sync\(2\) last missed.*edits differ\.\n +b\.ts\n/s,
    );

    (await start(repo, () => 1)).memo.wrap('Steps.sync', () => 'other source')(2);
    expect((await json(repo, 'why', 'Steps.sync')).reasons).toMatchObject([{ kind: 'source' }]);
    const method = { dependsOn: ['*.csv', 'a.ts'] };
    await reasonsAfter([3], { method });
    repo.write({ 'in.csv': '2' });
    expect(await reasonsAfter([3], { method })).toEqual(['inputs in.csv']);
  });

  test('uses and refusals are told within the released values of keyedBy and kind', async () => {
    const repo = newRepo({ 'in.csv': '1' });
    const path = repo.at('in.csv');
    const body = (isRefused) => (isRefused ? () => 1 : readFileSync(path, 'utf8'));
    const reasonsAfter = async (isRefused) => {
      (await start(repo, body, { reuse: 'unchanged' })).steps.sync(isRefused);
      return (await json(repo, 'why', 'Steps.sync')).reasons;
    };
    await reasonsAfter(false);
    const [entry] = await json(repo, 'ls');
    expect(entry).toMatchObject({ keyedBy: 'dependsOn', reuse: 'unchanged' });
    expect((await chili(repo, 'ls')).stdout).toMatch(/ uses$/m);
    expect((await chili(repo, 'show', entry.shortId)).stdout).toMatch(/^Keyed by: +uses$/m);

    repo.write({ 'in.csv': '2' });
    expect(await reasonsAfter(false)).toMatchObject([{ kind: 'inputs', use: 'file', files: ['in.csv'] }]);
    expect((await reasonsAfter(true))[0]).toEqual({
      kind: 'unusable',
      message: expect.stringMatching(/^Nothing was stored: /),
    });
  });

  test('exit codes tell findings, bad usage and failures apart', async () => {
    const repo = newRepo();
    const calls = [
      [0, 'No matching entries', repo, 'ls'],
      [1, 'There is no entry', repo, 'show', 'abc'],
      [1, 'No miss of A.b', repo, 'why', 'A.b'],
      [2, 'Give a number and a unit', repo, 'prune', '--older-than', '30'],
      [2, 'It is empty', repo, 'clear', '--method', ''],
      [2, 'prune needs --unreachable or a filter', repo, 'prune'],
      [2, 'unknown command', repo, 'sl'],
      [2, 'must have the form', repo, 'push', '--redis', 'nonsense'],
      [3, 'not in a git repository', new Folder(), 'ls'],
    ];
    const results = await Promise.all(calls.map(([, , folder, ...args]) => chili(folder, ...args)));
    expect(results.map(({ status, stdout, stderr }) => [status, stdout + stderr])).toEqual(
      calls.map(([status, text]) => [status, expect.stringContaining(text)]),
    );
  });
});

describe('cleaning', () => {
  test('verify finds damage, and removes it only when told', async () => {
    const repo = await filledRepo();
    expect(await chili(repo, 'verify')).toMatchObject({ status: 0, stdout: 'Checked 3 entries: 0 damaged.' });
    const file = filesUnder(repo.cache, '.memo').find((path) => path.includes('Steps.async'));
    writeFileSync(file, readFileSync(file).fill(1, 9000, 9001));
    for (const flags of [['--delete', '--dry-run'], [], ['--delete']]) {
      expect(await chili(repo, 'verify', ...flags)).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('Steps.async: it is damaged'),
      });
    }
    expect(await json(repo, 'verify')).toMatchObject({ checked: 2, problems: [] });
  });

  test('--dry-run changes nothing; prune and clear remove what they said, and nothing foreign', async () => {
    const repo = await filledRepo();
    writeFileSync(`${repo.cache}/entries/mine.txt`, '');
    const before = filesUnder(repo.cache);
    expect(argsOf((await json(repo, 'prune', '--older-than', '30d', '--dry-run')).removed)).toEqual(['old']);
    expect((await chili(repo, 'clear', '--dry-run')).stdout).toMatch(/Steps\.async.*Would remove 3 entries/s);
    expect(filesUnder(repo.cache)).toEqual(before);

    expect((await chili(repo, 'prune', '--older-than', '30d')).stdout).toMatch(/^Removed 1 entry/);
    expect(argsOf((await json(repo, 'clear')).removed)).toEqual(['big', 'parsed']);
    expect(filesUnder(`${repo.cache}/entries`)).toEqual([`${repo.cache}/entries/mine.txt`]);
  });

  test("a size filter judges a dependsOn entry by its value, so it leaves a large one's pins working", async () => {
    const repo = newRepo();
    (await start(repo, () => new Uint8Array(50_000), { method: { dependsOn: ['readme.txt'] } })).steps.sync();
    expect(await json(repo, 'ls', '--smaller-than', '10kB')).toEqual([]);
    expect(await json(repo, 'prune', '--smaller-than', '10kB')).toMatchObject({ removed: [], links: [] });
    expect(await outcome(repo, { method: { version: 'HEAD' } })).toBe('loaded');
  });

  test('prune --unreachable spares refs, work trees, pins, dependsOn and revisions', async () => {
    const repo = newRepo();
    const storeOnSideBranch = async (name, options?) => {
      repo.git('checkout', '--detach', 'main');
      const commit = repo.commit({}, name);
      (await start(repo, () => 1, options)).steps.sync(name);
      return commit;
    };
    await storeOnSideBranch('abandoned');
    repo.git('tag', 'kept', await storeOnSideBranch('tagged'));
    repo.git(
      'worktree',
      'add',
      '--detach',
      new Folder().at('tree'),
      await storeOnSideBranch('in a work tree'),
    );
    const version = await storeOnSideBranch('pinned');
    (await start(repo, () => 1, { method: { version } })).steps.sync('pinned');
    await storeOnSideBranch('dependsOn', { method: { dependsOn: ['readme.txt'] } });
    await storeOnSideBranch('revision', { revision: 'e'.repeat(40), cachePath: repo.cache });
    for (const name of ['older stash', 'newer stash']) {
      await storeOnSideBranch(name);
      repo.write({ 'readme.txt': name }).git('stash');
    }
    repo.git('checkout', 'main');

    const { removed, kept } = await json(repo, 'prune', '--unreachable');
    expect([argsOf(removed), argsOf(kept), (await json(repo, 'ls')).length]).toEqual([
      ['abandoned'],
      ['pinned'],
      7,
    ]);
  });

  test('prune --unreachable in a shallow clone spares the commits that it has never seen', async () => {
    const origin = await filledRepo();
    const clone = new Folder();
    clone.git('clone', '--depth=1', `file://${origin.path}`, '.');
    expect(await json(clone, 'prune', '--unreachable', '--cache', origin.cache)).toMatchObject({
      removed: [],
    });
  });
});

describeWithRedis('sharing', () => {
  test('push and pull keep all the results of a call, whichever came first on each side', async () => {
    const server = await startRedis();
    const [one, two] = [new Folder(), new Folder()];
    const runs = async (folder, rate) => {
      const session = await start(folder, () => rate, { revision: 'r', secret: 's' });
      return session.steps.sync() === rate && session.runs;
    };
    for (const [folder, rate] of [
      [one, 1],
      [one, 2],
      [two, 3],
      [two, 1],
    ])
      await runs(folder, rate);
    const counts = [];
    for (const [folder, direction] of [
      [one, 'push'],
      [two, 'push'],
      [one, 'pull'],
      [two, 'pull'],
    ])
      counts.push((await json(folder, direction, '--redis', server.url)).copied.length);
    await server.stop();
    const after = await Promise.all(
      [one, two].flatMap((folder) => [1, 2, 3].map((rate) => runs(folder, rate))),
    );
    expect([counts, after]).toEqual([[2, 1, 1, 1], Array(6).fill(0)]);
  });

  test('push and pull move what is missing, and a server that is gone is a failure', async () => {
    const server = await startRedis();
    const redis = ['--redis', server.url];
    const repo = newRepo();
    try {
      await outcome(repo, { secret: 's' });
      await outcome(repo, { method: { name: 'parse', dependsOn: ['readme.txt'] } });
      const clone = new Folder();
      clone.git('clone', repo.path, '.');
      const counts = [];
      for (const [folder, ...args] of [
        [repo, 'push', '--dry-run'],
        [repo, 'push'],
        [repo, 'push'],
        [clone, 'pull', '--dry-run'],
        [clone, 'pull', '--method', 'parse'],
        [clone, 'pull', '--commit', 'HEAD'],
        [clone, 'pull'],
      ]) {
        counts.push((await json(folder, ...args, ...redis)).copied.length);
      }
      expect(counts).toEqual([2, 2, 0, 2, 1, 1, 0]);
      expect((await chili(clone, 'pull', '--prefix', 'other:', ...redis)).stdout).toContain(
        'no entries under the prefix "other:"',
      );
      expect(await outcome(clone, { secret: 's' })).toBe('loaded');
      expect(await outcome(clone, { method: { name: 'parse', version: 'HEAD' } })).toBe('loaded');
    } finally {
      await server.stop();
    }
    const result = await chili(repo, 'pull', '--redis', server.url.replace('//', '//user:pw1@'));
    expect(result).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('Cannot connect to Redis at 127.0.0.1'),
    });
    expect(result.stderr).not.toContain('pw1');
  });
});

test.each([
  ['yes', 'y\r', 0, /Remove 1 entry, .*\? \[y\/N\]/, 0],
  ['Enter alone', '\r', 1, /\nchili: Nothing was removed\.$/, 1],
  ['Ctrl+C', '\x03', 1, /\nchili: Nothing was removed\.$/, 1],
  ['Ctrl+D', '\x04', 1, /\nchili: Nothing was removed\.$/, 1],
])('clear asks in a terminal, and heeds %s', async (_name, keys, status, ending, left) => {
  const repo = newRepo();
  await outcome(repo);
  const asking = inTerminal(repo, 80, 'clear');
  asking.child.stdin.write(keys);
  expect(await asking).toMatchObject({ status, stderr: expect.stringMatching(ending) });
  expect(await json(repo, 'ls')).toHaveLength(left);
});
