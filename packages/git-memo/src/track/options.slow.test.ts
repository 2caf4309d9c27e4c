import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { annotate, createInjector, Inject } from 'chili-di';
import { GitMemoModule, Memoizable, MemoCache } from 'chili-di/git-memo';
import { Folder, newRepo, outcome, start } from '../repo.fixture.js';
import { Steps } from './steps.fixture.js';

describe('reuse', () => {
  test("'commit' checks the record too, and runs again after a commit; 'unchanged' does not", async () => {
    const read = "() => fs.readFileSync('data/a', 'utf8')";
    const steps = new Steps(
      { commit: read, unchanged: read },
      { open: '', options: { unchanged: "{ reuse: 'unchanged' }" }, files: { 'data/a': '1' } },
    );
    await steps.expectEachToFollow((repo) => repo.write({ 'data/a': '2' }));
    steps.repo.write({ 'data/a': '1' });
    await steps.expectToRun([]);
    steps.repo.commit({ 'README.md': 'new' });
    await steps.expectToRun(['commit']);
  });

  test("'unchanged' loads what the same commit stored before it was switched on", async () => {
    const repo = newRepo();
    expect([await outcome(repo), await outcome(repo, { reuse: 'unchanged' })]).toEqual([
      'computed',
      'loaded',
    ]);
  });

  test.each([
    [{ reuse: 'always' }, "reuse is 'always'"],
    [{ ignore: 'this.a' }, 'ignore is'],
    [{ reuse: 'unchanged', track: false }, 'Remove one of them'],
  ])('%j is refused on open(), on a method and on wrap()', async (options, message) => {
    const folder = new Folder();
    await expect(start(folder, () => 1, { revision: 'r', ...options })).rejects.toThrow(message);
    await expect(start(folder, () => 1, { revision: 'r', method: options })).rejects.toThrow(message);
    const { memo } = await start(folder, () => 1, { revision: 'r' });
    expect(() => memo.wrap('f', () => 1, options)).toThrow(message);
  });
});

test('track: false keys by the arguments and the commit alone, and what it stores serves no tracked call', async () => {
  const folder = new Folder();
  const get = async (value, options) =>
    (await start(folder, () => value, { revision: 'r', ...options })).steps.sync();
  const results = [
    await get(1, { track: false }),
    await get(2, { method: { track: false } }),
    await get(3, { track: false, method: { track: true } }),
  ];
  expect([results, await get(4, { track: false })]).toEqual([[1, 1, 3], 1]);
});

describe('ignore', () => {
  const before = `
    class Job { startedAt = Math.random(); settings = { size: 1, id: Math.random() }; #token = Math.random();
      age() { return this.startedAt + this.#token < 9; } all() { return Object.keys({ ...this.settings }); } }
    const job = new Job();
    fs.mkdirSync('data/tmp', { recursive: true });
    fs.writeFileSync('data/tmp/' + Math.random(), '');
    process.env.TRACE_ID = Math.random();`;

  test('leaves out fields, parts of values, variables and files, from open() and from the method', async () => {
    const steps = new Steps(
      {
        field: '() => job.age()',
        part: '() => job.all().length + job.settings.size',
        variable: '() => !!process.env.TRACE_ID',
        files:
          "() => fs.readdirSync('data/tmp').map((name) => fs.readFileSync('data/tmp/' + name, 'utf8'))[0]",
      },
      {
        before,
        open: "reuse: 'unchanged', ignore: ['process.env.TRACE_*', 'job.#token']",
        options: {
          field: "{ ignore: ['job.startedAt'] }",
          part: "{ ignore: ['job.settings.id'] }",
          files: "{ ignore: ['data/tmp/**'] }",
        },
      },
    );
    await steps.run();
    await steps.expectToRun([]);
    await steps.edit('size: 1', 'size: 1, more: 2').expectToRun(['part']);
  });

  test('is named in a warning, with the one value that causes miss after miss', async () => {
    const steps = new Steps(
      { part: '() => job.all()', variable: '() => !!process.env.TRACE_ID', two: '() => job.age()' },
      { before },
    );
    const warnings = [];
    for (let run = 0; run < 4; run++) warnings.push((await steps.run()).stderr.match(/on \w+: .*/g));
    expect(warnings).toEqual([
      null,
      null,
      null,
      [
        expect.stringMatching(/part: .* only because job\.settings\.id .*add "job.settings.id" to `ignore`/),
        expect.stringMatching(/variable: .*"process\.env\.TRACE_ID"/),
      ],
    ]);
  });
});

describe('pins', () => {
  async function serviceWith(repo, limit, options, reuse?) {
    class Late {
      constructor(readonly limit) {}
      count() {
        return `${this.limit} ${process.env.UNIT} ${readFileSync(repo.at('data'), 'utf8')}`;
      }
    }
    // The pinned method need not be the one that ran.
    if (options.version) Late.prototype.count = () => 'a stub';
    annotate(Late, Inject('limit'));
    annotate(Late, 'count', Memoizable(options));
    const memo = await GitMemoModule.open({ repoPath: repo.path, reuse });
    return createInjector(memo, (binder) => binder.bind('limit').toInstance(limit)).getInstance(Late);
  }

  test.each(['commit', 'unchanged'])(
    'take the result of %s whose values and environment match, or say that they cannot choose',
    async (reuse) => {
      const repo = newRepo({ '.gitignore': 'data' }).write({ data: 'a' });
      const count = async (limit, unit, options = {}) => {
        process.env.UNIT = unit;
        return (await serviceWith(repo, limit, options, reuse)).count();
      };
      const pin = { version: repo.git('rev-parse', 'HEAD') };
      await count(15, 'min');
      expect(await count(99, 's', pin)).toBe('15 min a');
      await count(30, 'min');
      await count(30, 's');
      repo.write({ data: 'b' });
      await count(15, 'min');
      repo.commit();
      expect([await count(30, 'min', pin), await count(30, 's', pin)]).toEqual(['30 min a', '30 s a']);
      await expect(count(45, 'min', pin)).rejects.toThrow(/cannot choose, as none was made with this\.limit/);
      await expect(count(15, 'min', pin)).rejects.toMatchObject({
        reason: 'ambiguous-pin',
        message: expect.stringContaining('different input files'),
      });
      delete process.env.UNIT;
    },
  );
});

describe('CHILI_MEMO', () => {
  const steps = () =>
    new Steps({
      steady: '() => new Map([[1, 2]])',
      random: '() => Math.random()',
      stamped: "async () => fs.writeFileSync('out', String(Math.random()))",
    });

  test('off neither loads nor stores', async () => {
    const program = steps();
    const runs = [
      await program.run({ CHILI_MEMO: 'off' }),
      await program.run(),
      await program.run({ CHILI_MEMO: 'off' }),
    ];
    expect([
      new Set(runs.map(({ values }) => values.random)).size,
      program.repo.logged('STORED').length,
    ]).toEqual([3, 3]);
  });

  test('verify computes every hit again, reports those that differ, and keeps the entries', async () => {
    const program = steps();
    const first = await program.run();
    const { values, stderr } = await program.run({ CHILI_MEMO: 'verify' });
    expect(stderr.match(/on \w+: .*? differs/g)).toEqual([
      'on random: for (), the result differs',
      'on stamped: for (), out differs',
    ]);
    expect(stderr).toContain('state inside a package');
    expect([values.random === first.values.random, (await program.run()).values.random]).toEqual([
      false,
      first.values.random,
    ]);
  });

  test('any other value is refused', () =>
    expect(steps().run({ CHILI_MEMO: 'no' })).rejects.toThrow('CHILI_MEMO is "no"'));
});

describe('progress', () => {
  const steps = (before = '') =>
    new Steps(
      { slow: '() => new Promise((resolve) => setTimeout(resolve, 250, rate))', quick: '() => 1' },
      { before: `const rate = process.env.RATE; ${before}`, open: "reuse: 'unchanged', progress: true" },
    );
  const linesOf = async (program, env?) =>
    (await program.run(env)).stderr.replace(/[\d.]+ m?s/g, 'T').split('\n');

  test('shows each step, why it ran, and the time saved', async () => {
    const program = steps();
    await program.run({ RATE: '1' });
    expect(await linesOf(program, { RATE: '2' })).toEqual([
      'computed  slow()  in T  The value of rate changed.',
      'loaded    quick()  saved T',
      'memo: 1 loaded, 1 computed, T saved',
    ]);
  });

  test('in a terminal, shows a running step beside its last duration; and many calls are only counted', async () => {
    const program = steps(
      "process.stderr.isTTY = true; const each = memo.wrap('\\x1b[2J', (n) => n); for (let n = 0; n < 99; n++) each(n);",
    );
    await program.run({ RATE: '1' });
    const lines = await linesOf(program, { RATE: '2' });
    expect(lines.slice(20, 22)).toEqual([
      expect.stringContaining('further calls are only counted'),
      'running   slow()  took T last time',
    ]);
    expect(lines.join('')).not.toContain('\x1b');
  });
});

describe('chili memo', () => {
  test('why names the very thing', async () => {
    const before = `
      const helper = () => 11;
      class Job { limit = 11; #secret = 11; settings = { a: 1, b: { c: 11 } }; run() { return this.limit + this.#secret; } all() { return { ...this.settings }; } }
      const job = new Job();
      const rows = Array.from({ length: 500 }, (_, at) => ({ at, value: at === 400 ? 11 : 0 }));
      memo.wrap('argument', (table, { size }, limit) => 1)(rows.slice(0, 9), { size: 1 }, 11);
      memo.wrap('rows', (table, limit) => 1)(rows, 1);
      memo.wrap('key', () => 1, { key: (table) => ({ table, threshold: 11 }) })([1]);
      process.env.UNIT = 11;
      process.removeAllListeners('warning');`;
    const steps = new Steps(
      {
        code: '() => helper()',
        field: '() => job.run()',
        part: '() => job.all()',
        variable: '() => process.env.UNIT',
        file: "() => fs.readFileSync('data/in/a', 'utf8')",
        folder: "() => fs.readdirSync('data/in')",
        absent: "() => fs.existsSync('data/in/b')",
        output: "() => fs.writeFileSync('data/report', '')",
        refused: '() => ({ run() {} })',
      },
      { before, files: { 'data/in/a': '1' } },
    );
    await steps.run();
    steps
      .edit('11', '12')
      .edit('threshold: 12', 'threshold: 11')
      .repo.write({ 'data/in/a': '2', 'data/in/b': '', 'data/report': 'edited' });
    steps.edit(
      '{ key: (table) => ({ table, threshold: 11 }) })([1])',
      '{ key: (table) => ({ table, threshold: 11 }) })([2])',
    );
    await steps.run();
    expect(await steps.why(...steps.names, 'argument', 'rows', 'key')).toEqual({
      code: 'The code of helper changed.',
      field: 'The value of job.limit and job.#secret changed.',
      part: 'The value of job.settings.b.c changed.',
      variable: 'process.env.UNIT changed.',
      file: 'The file data/in/a changed.',
      folder: 'The listing of data/in changed.',
      absent: 'The file data/in/b appeared.',
      output: 'The output data/report changed.',
      refused: expect.stringContaining('not stored, because result.run is a function'),
      argument: 'New arguments: arguments[2] (limit) changed.',
      rows: 'New arguments: arguments[0] (table) changed.',
      key: 'New arguments: key().table changed.',
    });
    expect(await steps.chili('why', 'file')).toMatch(
      /^file\(\) last missed .*:\n {2}The file data\/in\/a changed\.\nCompared with/,
    );
  });

  test("show lists an entry's uses, and prune --unreachable keeps what 'unchanged' can still load", async () => {
    const steps = new Steps(
      {
        plain:
          "() => [helper(), fs.readFileSync('data/a').length, process.env.UNIT, Decimal.max(1).toNumber(), fs.writeFileSync('out', '')]",
        tied: "() => execSync('true').length",
      },
      {
        before:
          "import Decimal from 'decimal.js'; import { execSync } from 'node:child_process'; const LIMIT = 1, helper = () => LIMIT;",
        files: { 'data/a': '' },
      },
    );
    await steps.run();
    const [{ shortId }] = JSON.parse(await steps.chili('ls', '--method', 'plain', '--json'));
    const lines = (await steps.chili('show', shortId))
      .split('Uses:\n')[1]
      .split('\n')
      .map((line) => line.trim().replace(/ +/, ' '));
    expect(lines).toEqual(
      expect.arrayContaining([
        'code helper',
        'value LIMIT',
        expect.stringMatching(/^package decimal\.js 10\.\d+\.\d+$/),
        'file data/a',
        'environment process.env.UNIT',
        'output out',
      ]),
    );

    steps.repo.git('commit', '--amend', '--message', 'Amended');
    const { removed } = JSON.parse(await steps.chili('prune', '--unreachable', '--json'));
    expect([removed.map(({ method }) => method), (await steps.run()).ran]).toEqual([['tied'], ['tied']]);
  });

  test('every result of a call is listed, counts towards maxBytes, and can be removed without a trace', async () => {
    const folder = new Folder();
    for (const fill of [1, 2, 3, 4, 5])
      (
        await start(folder, () => new Uint8Array(100_000).fill(fill), { revision: 'r', maxBytes: 350_000 })
      ).steps.sync();
    const cache = await MemoCache.open({ repoPath: folder.path });
    const entries = await cache.list();
    expect([entries.length, cache.verify(entries)]).toEqual([3, []]);
    cache.remove(entries);
    expect(await folder.run('ls', ['-A', `${cache.path}/entries`])).toMatchObject({ stdout: '' });
  });
});
