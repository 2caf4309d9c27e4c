import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import {
  annotate,
  ChiliModule,
  createInjector,
  currentSignal,
  Memoize,
  Timeout,
  TimeoutException,
  withSignal,
} from 'chili-di';
import { GitMemoError, GitMemoModule, Memoizable, MemoMissError } from 'chili-di/git-memo';
import { filesUnder, Folder, newRepo, outcome, program, start } from './repo.fixture.js';

describe('across processes', () => {
  const exclaim = (mark) =>
    program(
      `class Demo { exclaim(text) { console.log('ran'); return text + '${mark}'; } }`,
      `try { console.log(service.exclaim(process.argv[2])); } catch (error) { console.log(error.name); }
       process.exit(0);`,
      { method: '{ version: process.argv[3] }' },
    );

  test('a result is stored, loaded, recomputed after a commit, and comes back when pinned', async () => {
    const repo = newRepo({ 'demo.mjs': exclaim('!') });
    const first = repo.git('rev-parse', 'HEAD');
    expect(await repo.output('demo.mjs', 'end the war')).toBe('ran\nend the war!');
    expect(await repo.output('demo.mjs', 'end the war')).toBe('end the war!');
    const second = repo.commit({ 'demo.mjs': exclaim('!!!') });
    expect(await repo.output('demo.mjs', 'end the war')).toBe('ran\nend the war!!!');
    expect(await repo.output('demo.mjs', 'end the war', first)).toBe('end the war!');
    expect(await repo.output('demo.mjs', 'make peace', first)).toBe('MemoMissError');

    const lines = readFileSync(`${repo.cache}/memolog.txt`, 'utf8').split('\n');
    expect(lines.slice(0, 3)).toEqual([
      `INFO - Repository: ${repo.path}`,
      `INFO - Cache: ${repo.cache}`,
      `INFO - Log file: ${repo.cache}/memolog.txt`,
    ]);
    expect(lines.filter((line) => line.includes('|'))).toEqual([
      `INFO - STORED: Demo.exclaim | ${first} | end the war`,
      `INFO - LOADED: Demo.exclaim | ${first} | end the war`,
      `INFO - STORED: Demo.exclaim | ${second} | end the war`,
      `INFO - LOADED: Demo.exclaim | ${first} | end the war`,
    ]);
  });

  test('an uncommitted edit to a helper is never served stale, and the cache does not change its own key', async () => {
    const helper = (n) => ({ 'helper.mjs': `export const helper = () => ${n};` });
    const main = program(
      `import { helper } from './helper.mjs'; class Demo { get() { console.log('ran'); return helper(); } }`,
      'console.log(service.get());',
      { open: "{ cachePath: '.', logPath: 'memo.log' }" },
    );
    const repo = newRepo({ 'main.mjs': main, 'memo.log': '', ...helper(1) });
    const outputs = [];
    for (const n of [1, 2, 2, 3, 1]) outputs.push(await repo.write(helper(n)).output('main.mjs'));
    expect(outputs).toEqual(['ran\n1', 'ran\n2', '2', 'ran\n3', '1']);
  });
});

describe('uncommitted edits', () => {
  test("untracked source counts; the program's output and ignored files do not", async () => {
    const repo = newRepo({ '.gitignore': 'build/\n' });
    await outcome(repo);
    expect(await outcome(repo.write({ 'out/report.json': '{}', 'notes.txt': 'a', 'build/a.js': '1' }))).toBe(
      'loaded',
    );
    expect(await outcome(repo.write({ 'lib/new.ts': '1' }))).toBe('computed');
    repo.git('add', 'lib');
    expect(await outcome(repo)).toBe('loaded');
    expect(await outcome(repo.write({ 'lib/new.ts': '2' }))).toBe('computed');
  });

  test("'error' refuses them by name", async () => {
    const repo = newRepo();
    expect(await outcome(repo, { dirty: 'error' })).toBe('computed');
    await expect(outcome(repo.write({ 'readme.txt': 'edited' }), { dirty: 'error' })).rejects.toMatchObject({
      reason: 'dirty-tree',
      message: expect.stringContaining('"readme.txt"'),
    });
  });

  test("'ignore' uses the commit alone, but what it stores from an edited tree reaches no other mode or pin", async () => {
    const repo = newRepo().write({ 'readme.txt': 'edited' });
    expect(await outcome(repo, { dirty: 'ignore' })).toBe('computed');
    expect(await outcome(repo.write({ 'readme.txt': 'again' }), { dirty: 'ignore' })).toBe('loaded');
    repo.git('checkout', '.');
    await expect(outcome(repo, { method: { version: 'HEAD' } })).rejects.toThrow(MemoMissError);
    expect(await outcome(repo)).toBe('computed');
  });

  test('a later commit does not change a running program', async () => {
    const repo = newRepo();
    const first = repo.git('rev-parse', 'HEAD');
    const { steps, memo } = await start(repo, () => 1);
    repo.commit({ 'readme.txt': 'later' });
    steps.sync();
    expect(repo.logged('STORED')[0]).toContain(first);
    expect(memo.wrap('Steps.sync', () => 2, { version: 'HEAD' })()).toBe(1);
  });
});

describe('pins', () => {
  test('take a short hash, a tag or any revision, and never run the method', async () => {
    const repo = newRepo();
    await (await start(repo, () => 'old')).steps.async(1);
    repo.git('tag', '--annotate', '--message', 'One', 'v1');
    const short = repo.git('rev-parse', '--short', 'HEAD');
    repo.commit();
    for (const version of [short, 'v1', 'HEAD~1', 'main^', ':/First']) {
      const session = await start(repo, () => 'new', { method: { version } });
      expect([await session.steps.async(1), session.runs]).toEqual(['old', 0]);
      await expect(session.steps.async(2)).rejects.toThrow(
        /Steps\.async\(2\) is pinned to \w{40}, which stored no result/,
      );
    }
  });

  test.each(['v9', 'f'.repeat(40), '--output=pwned', '--all', '$(touch pwned)', 'HEAD:readme.txt', 'a\0b'])(
    '%j is an unknown revision, and stays text',
    async (version) => {
      const repo = newRepo();
      const { steps, memo } = await start(repo, () => 1, { method: { version } });
      const unknown = expect.objectContaining({
        reason: 'unknown-revision',
        message: expect.stringMatching(/Steps\.sync.*unknown revision/),
      });
      expect(() => steps.sync()).toThrow(unknown);
      expect(() => memo.wrap('Steps.sync', () => 1, { version: `${version} ` })()).toThrow(unknown);
      expect(repo.git('status', '--porcelain')).toBe('');
    },
  );

  test('in a class loaded after open(), an async method resolves on demand and a sync one says what to do', async () => {
    const repo = newRepo();
    const { steps, injector } = await start(repo, () => 'old');
    await steps.async();
    repo.git('tag', 'late');
    class Late {
      @Memoizable({ version: 'late', name: 'Steps.async' }) async async() {}
      @Memoizable({ dependsOn: ['read*'] }) async read() {
        return 1;
      }
      @Memoizable({ version: 'late~0' }) sync() {}
    }
    const late = injector.getInstance(Late);
    expect([await late.async(), await late.read()]).toEqual(['old', 1]);
    expect(() => late.sync()).toThrow(
      /Late\.sync.*Import the class before open\(\), or make the method async/,
    );
  });

  test('two classes of one name are kept apart, and a pin to them says to set name', async () => {
    const repo = newRepo();
    const twins = [
      class Twin {
        get() {
          return 'a';
        }
      },
      class Twin {
        get() {
          return 'b';
        }
      },
    ];
    const pinned = class Twin {
      get() {}
    };
    for (const twin of twins) annotate(twin, 'get', Memoizable);
    annotate(pinned, 'get', Memoizable({ version: 'main' }));
    const { injector } = await start(repo, () => {});
    expect([...twins, ...twins].map((twin) => injector.getInstance(twin).get())).toEqual([
      'a',
      'b',
      'a',
      'b',
    ]);
    expect(() => injector.getInstance(pinned).get()).toThrow(/several candidates.*set `name`/);
  });
});

describe('dependsOn', () => {
  const files = {
    '.gitignore': 'data/\n',
    'src/parse/a.ts': '1',
    'src/parse/skip.md': '1',
    'src/other.ts': '1',
    'data/in (1).csv': '1',
  };
  const method = { dependsOn: ['src/parse/**', '!**/*.md', 'data/in (1).csv'] };

  test('outlives unrelated commits, and follows its own files, ignored ones too', async () => {
    const repo = newRepo(files);
    const after = (edit) => outcome(repo.write(edit), { method });
    await after({});
    repo.commit({ 'src/other.ts': '2' });
    expect(await after({ 'src/other.ts': '3', 'src/parse/skip.md': '2' })).toBe('loaded');
    expect(await after({ 'data/in (1).csv': '2' })).toBe('computed');
    expect(await after({ 'src/parse/deep/.b.ts': '1' })).toBe('computed');
    rmSync(repo.at('src/parse/deep'), { recursive: true });
    expect(await after({ 'data/in (1).csv': '1' })).toBe('loaded');
  });

  test('is found by a pin to any commit that used it', async () => {
    const repo = newRepo(files);
    await outcome(repo, { method });
    repo.commit();
    await outcome(repo, { method });
    repo.commit({ 'src/parse/a.ts': '2' });
    for (const version of ['HEAD~1', 'HEAD~2'])
      expect(await outcome(repo, { method: { version } })).toBe('loaded');
  });

  test('takes a folder, and a pattern that matches nothing is an error', async () => {
    const repo = newRepo(files);
    expect(await outcome(repo, { method: { dependsOn: ['src'] } })).toBe('computed');
    await expect(outcome(repo, { method: { dependsOn: ['src', 'scr/**'] } })).rejects.toThrow(
      /Steps\.sync: The dependsOn pattern "scr\/\*\*" matches no file/,
    );
  });

  test('a data file that changes between calls gives a new key, and one that changes during a call no entry', async () => {
    const repo = newRepo(files);
    const read = (during) => (repo.write(during ?? {}), readFileSync(repo.at('data/in (1).csv'), 'utf8'));
    const session = await start(repo, read, { method });
    const after = (content) => (repo.write({ 'data/in (1).csv': content }), session.steps.sync());
    expect([['1', '22', '1'].map(after), session.runs, session.warnings]).toEqual([['1', '22', '1'], 2, []]);
    session.steps.sync({ 'data/in (1).csv': '333' });
    expect([repo.logged('STORED').length, session.warnings]).toEqual([
      2,
      [expect.stringContaining('changed while it ran')],
    ]);
  });

  test('once a source file has changed, the running code is of no known version', async () => {
    const repo = newRepo(files);
    const { steps, memo, warnings } = await start(repo, () => 'old code', { method });
    await new Promise((resolve) => setTimeout(resolve, 20));
    repo.write({ 'src/parse/a.ts': 'new' });
    steps.sync();
    expect(warnings).toEqual([expect.stringContaining('src/parse/a.ts, which it depends on, changed')]);
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    memo.wrap('late', () => 'old code', { dependsOn: ['src/parse/a.ts'] })();
    warn.mockRestore();
    expect(filesUnder(repo.cache, '.memo')).toEqual([]);
  });

  test('a changed key function, and a damaged link, are noticed', async () => {
    const repo = newRepo(files);
    const { memo } = await start(repo, () => {});
    const add = (key) => memo.wrap('add', (a, b) => a + b, { ...method, key });
    expect([add((a) => a)(1, 2), add((_a, b) => b)(5, 1)]).toEqual([3, 6]);

    await outcome(repo, { method });
    writeFileSync(
      filesUnder(repo.cache, '.memo').find((file) => /Steps.*clean/.test(file)),
      'torn',
    );
    await outcome(repo, { method });
    expect(await outcome(repo, { method: { version: 'HEAD' } })).toBe('loaded');
  });
});

describe('calls', () => {
  test('a plain method that returns a promise does so on a load too, and failures are not stored', async () => {
    const repo = newRepo();
    const session = await start(repo, (fails) =>
      fails ? Promise.reject(new Error('boom')) : Promise.resolve(7),
    );
    for (let call = 0; call < 2; call++) {
      await expect(session.steps.sync(false)).resolves.toBe(7);
      await expect(session.steps.sync(true)).rejects.toThrow('boom');
    }
    expect(session.runs).toBe(3);
  });

  test('concurrent calls share one run', async () => {
    const session = await start(newRepo(), () => new Promise((resolve) => setTimeout(resolve, 5, 7)));
    const { steps } = session;
    expect([
      await Promise.all([steps.async(), steps.async(), steps.sync(), steps.sync()]),
      session.runs,
    ]).toEqual([[7, 7, 7, 7], 2]);
  });

  test.each([
    ['a Response', () => new Response('hello'), (response) => response.text()],
    ['an iterator', () => ['hello'].values(), (iterator) => [...iterator].join()],
  ])('%s is neither stored nor shared, and draws one lint', async (_, make, read) => {
    const session = await start(
      newRepo(),
      () => new Promise((resolve) => setTimeout(() => resolve(make()), 5)),
    );
    const once = async () => read(await session.steps.async());
    expect([...(await Promise.all([once(), once(), once()])), await once()]).toEqual(Array(4).fill('hello'));
    expect(session.warnings).toEqual([expect.stringContaining('can be read only once')]);
  });

  test("a signal among the first caller's arguments cancels nobody else, and what follows is not stored", async () => {
    const body = (_id, signal) =>
      new Promise((resolve) => setTimeout(() => resolve(signal.aborted ? 'part' : 'whole'), 20));
    const { steps } = await start(newRepo(), body, { method: { key: (id) => id } });
    const callers = [new AbortController(), new AbortController()];
    const calls = callers.map(({ signal }) => steps.async(1, signal));
    callers[0].abort();
    expect(await Promise.all(calls)).toEqual(['part', 'whole']);
  });

  test('a caller that has joined a run leaves it when it aborts, and the run goes on', async () => {
    let finish;
    const answer = new Promise((resolve) => (finish = resolve));
    class Rows {
      @Memoizable async all() {
        return answer;
      }
    }
    const rows = createInjector(await GitMemoModule.open({ repoPath: newRepo().path })).getInstance(Rows);
    const caller = new AbortController();
    const [first, second] = [rows.all(), withSignal(caller.signal, () => rows.all())];
    caller.abort('left');
    await expect(second).rejects.toBe('left');
    finish([1, 2]);
    expect(await first).toEqual([1, 2]);
  });

  test("a caller that joins a run gets its own copy, and never another's aborted result", async () => {
    class Rows {
      @Memoizable async all() {
        await new Promise((resolve) => setTimeout(resolve, 50));
        return currentSignal()?.aborted ? [] : [1, 2];
      }
      @Timeout({ time: 10 }) async hurry() {
        return this.all();
      }
    }
    const memo = await GitMemoModule.open({ repoPath: newRepo().path });
    const rows = createInjector(memo, new ChiliModule({ logger() {} })).getInstance(Rows);
    const pop = async () => (await rows.all()).pop();
    expect(await Promise.all([rows.hurry().catch(() => 'late'), pop(), pop(), pop()])).toEqual([
      'late',
      2,
      2,
      2,
    ]);
  });

  test('arguments that the caller changes before an async method has read them give no entry', async () => {
    const session = await start(newRepo(), async (query) => (await Promise.resolve(), query.page));
    const query = { page: 1 };
    const pending = session.steps.async(query);
    query.page = 2;
    expect([await pending, await session.steps.async({ page: 1 })]).toEqual([2, 1]);
  });

  test('key adds instance state, or leaves an argument out', async () => {
    class Scaler {
      factor = 2;
      @Memoizable({
        key(n) {
          return [this.factor, n];
        },
      })
      scale(n, _onProgress) {
        return n * this.factor;
      }
    }
    const repo = newRepo();
    const scaler = (await start(repo, () => {})).injector.getInstance(Scaler);
    const results = [
      scaler.scale(3, () => {}),
      scaler.scale(3, () => {}),
      Object.assign(scaler, { factor: 3 }).scale(3),
    ];
    expect([results, repo.logged('LOADED').length]).toEqual([[6, 6, 9], 1]);
  });

  test('wrap serves plain and static functions, with their options', async () => {
    const repo = newRepo();
    class Maths {
      static base = 10;
      static add(n) {
        return this.base + n;
      }
    }
    const { memo } = await start(repo, () => {});
    Maths.add = memo.wrap('Maths.add', Maths.add, { dependsOn: ['readme.txt'] });
    const double = memo.wrap('../double', async (n) => 2 * n);
    expect([Maths.add(1), Maths.add(1), await double(2), await double(2), Maths.add.name]).toEqual([
      11,
      11,
      4,
      4,
      'add',
    ]);
    expect([repo.logged('LOADED').length, filesUnder(`${repo.cache}/entries`, '.memo').length]).toEqual([
      2, 3,
    ]);
  });

  test('it stands inside @Memoize and outside @Timeout, and keeps nothing that came after an abort', async () => {
    let finish;
    class Job {
      @Timeout({ time: 60_000 }) @Memoizable @Memoize quick() {
        return 1;
      }
      @Memoizable slow() {
        return new Promise((resolve) => (finish = resolve));
      }
      @Timeout({ time: 20 }) async hurry() {
        return this.slow();
      }
    }
    const repo = newRepo();
    const records = [];
    const chili = new ChiliModule({ logger: (record) => records.push(record) });
    const job = createInjector(await GitMemoModule.open({ repoPath: repo.path }), chili).getInstance(Job);
    expect([job.quick(), job.quick(), repo.logged('LOADED')]).toEqual([1, 1, []]);

    await expect(job.hurry()).rejects.toThrow(TimeoutException);
    expect(filesUnder(repo.cache, '.lock')).toEqual([]);
    finish('partial');
    await new Promise(setImmediate);
    expect(repo.logged('STORED')).toHaveLength(1);
    expect(records).toEqual([{ level: 'warn', message: expect.stringContaining('signal was aborted') }]);
  });

  test('the log keeps arguments on one line and secrets out', async () => {
    const repo = newRepo();
    (await start(repo, () => 1)).steps.sync('a\nINFO - LOADED: forged', { password: 'pw1' });
    expect(repo.logged('STORED')).toEqual([
      expect.stringMatching(/\| a\\nINFO - LOADED: forged, \{password=\[REDACTED\]\}$/),
    ]);
    expect(filesUnder(repo.cache).filter((file) => readFileSync(file).includes('pw1'))).toEqual([]);
  });

  test.each([{ version: '' }, { dependsOn: 'src' }, { dependsOn: [] }, { commit: 'v1' }])(
    '%j fails at definition',
    async (method) => {
      await expect(start(new Folder(), () => 1, { method })).rejects.toThrow('@Memoizable on Steps.sync: ');
    },
  );
});

describe('without a usable repository', () => {
  async function failureWith(folder, path = process.env.PATH) {
    const before = process.env.PATH;
    process.env.PATH = path;
    const error = await GitMemoModule.open({ repoPath: folder.path }).catch((thrown) => thrown);
    process.env.PATH = before;
    expect(error).toBeInstanceOf(GitMemoError);
    return [error.reason, error.message];
  }

  function stubGit(script) {
    const bin = new Folder().write({ git: `#!/bin/sh\n${script}` });
    chmodSync(bin.at('git'), 0o755);
    return bin.path;
  }

  test('each cause has its own error', async () => {
    const repo = newRepo();
    const empty = new Folder();
    empty.git('init');
    const config = readFileSync(repo.at('.git/config'), 'utf8');
    const refusing = stubGit(
      `echo "fatal: detected dubious ownership in repository at '$PWD'" >&2; exit 128`,
    );
    const old = stubGit(
      `case "$*" in *" status "*) echo "error: unknown option 'no-renames'" >&2; exit 129;; esac\nPATH='${process.env.PATH}' exec git "$@"`,
    );
    expect([
      await failureWith(repo, new Folder().path),
      await failureWith(new Folder()),
      await failureWith(new Folder(repo.at('absent'))),
      await failureWith(empty),
      await failureWith(repo, refusing),
      await failureWith(repo, old),
    ]).toEqual([
      ['no-git', expect.stringContaining('git is not installed')],
      ['no-repository', expect.stringContaining('is not in a git repository')],
      ['no-repository', expect.stringContaining('no such folder')],
      ['no-commit', expect.stringContaining('has no commit yet')],
      ['unsafe-ownership', expect.stringContaining('safe.directory')],
      ['git-failed', expect.stringContaining('may be older than 2.29')],
    ]);
    expect(readFileSync(repo.at('.git/config'), 'utf8')).toBe(config);
  });

  test('a git status that dies in silence is not taken for a clean tree', async () => {
    const dying = stubGit(
      `case "$*" in *" status "*) kill -9 $$;; esac\nPATH='${process.env.PATH}' exec git "$@"`,
    );
    expect((await failureWith(newRepo(), dying))[0]).toBe('git-failed');
  });

  test('a revision stands for the commit, with no git at all', async () => {
    const folder = new Folder().write({
      'main.mjs': program(
        "class Demo { get() { console.log('ran'); return 1; } }",
        'console.log(service.get());',
        {
          open: '{ revision: process.argv[2] }',
          method: '{ version: process.argv[3] }',
        },
      ),
    });
    const outputs = [];
    for (const args of [['r1'], ['r1'], ['r2'], ['r3', 'r1']]) {
      outputs.push((await folder.run(process.execPath, ['main.mjs', ...args], { PATH: '' })).stdout);
    }
    expect(outputs).toEqual(['ran\n1', '1', 'ran\n1', '1']);
    await expect(GitMemoModule.open({ revision: '' })).rejects.toThrow("revision is ''");
  });
});
