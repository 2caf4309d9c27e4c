import { existsSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { Folder } from '../repo.fixture.js';
import { installed, Steps } from './steps.fixture.js';

const PERMISSION = [
  parseInt(process.versions.node) < 22 ? '--experimental-permission' : '--permission',
  '--allow-fs-read=*',
  '--allow-fs-write=*',
  '--allow-child-process',
  '--disable-warning=ExperimentalWarning',
  '--disable-warning=SecurityWarning',
];

const READS = {
  sync: "() => fs.readFileSync('data/in.txt', 'utf8')",
  bytes: "() => String(fs.readFileSync(Buffer.from('data/in.txt')))",
  url: "() => fs.readFileSync(new URL('data/in.txt', import.meta.url), 'latin1')",
  callback: "() => new Promise((resolve) => fs.readFile('data/in.txt', 'utf8', (_, text) => resolve(text)))",
  promise: "() => fs.promises.readFile('data/in.txt', 'utf8')",
  stream: "async () => (await fs.createReadStream('data/in.txt').toArray()).join()",
  handle: `async () => {
    const file = await fs.promises.open('data/in.txt');
    return file.readFile('utf8').finally(() => file.close());
  }`,
  blob: "async () => (await fs.openAsBlob('data/in.txt')).text()",
  copy: "() => (fs.cpSync('data', 'out/copy', { recursive: true }), fs.readFileSync('out/copy/in.txt', 'utf8'))",
  size: "() => fs.statSync('data/in.txt').size",
  listing: "() => fs.readdirSync('data')",
  'deep listing': "async () => (await fs.promises.readdir('data/deep', { recursive: true })).sort()",
  opendir: `async () => {
    let count = 0;
    for await (const _ of await fs.promises.opendir('data/deep', { recursive: true })) count++;
    return count;
  }`,
  absent: "() => fs.existsSync('data/new.txt')",
  'failed read': "() => fs.promises.readFile('data/new.txt', 'utf8').catch((error) => error.code)",
  access: "() => fs.promises.access('data/new.txt').then(() => true, () => false)",
};
const INPUTS = { 'data/in.txt': 'old', 'data/deep/er/a.txt': '' };
const changeInputs = (repo) =>
  repo.write({ 'data/in.txt': 'newer', 'data/new.txt': '', 'data/deep/er/b.txt': '' });

describe('inputs', () => {
  test('count by every form of node:fs, from packages, and through what was taken or opened before', () => {
    const steps = {
      ...READS,
      package: "() => early.read('data/in.txt')",
      'package listing': "() => early.count('data')",
      glob: "() => globSync('data/**/*.txt').sort()",
      descriptor: '() => (fs.readSync(descriptor, chunk, 0, 9, 0), fs.fstatSync(descriptor).size)',
      script: "async () => (await import('./data/in.json', { with: { type: 'json' } })).default",
    };
    const early = `const { readFileSync, opendirSync } = require('fs');
      exports.read = (path) => readFileSync(path, 'utf8');
      exports.count = (path) => { const folder = opendirSync(path); let n = 0; while (folder.readSync()) n++; folder.closeSync(); return n; };`;
    const before = `import early from 'early'; import { globSync } from 'glob';
      const descriptor = fs.openSync('data/in.txt'), chunk = Buffer.alloc(9);`;
    const files = { ...INPUTS, 'data/in.json': '1', ...installed('early', '1.0.0', early) };
    return new Steps(steps, { before, files }).expectEachToFollow((repo) =>
      changeInputs(repo).write({ 'data/in.json': '2' }),
    );
  });

  test('count with no inspector too, where one warning says what does not', async () => {
    const steps = new Steps(
      { ...READS, variable: '() => process.env.RATE' },
      { files: INPUTS, flags: PERMISSION },
    );
    const { stderr } = await steps.run();
    expect(stderr.match(/Warning: .*/g)).toEqual([
      expect.stringMatching(/node:inspector is not available.*'unchanged' acts as 'commit'/),
    ]);
    expect((await steps.run()).ran).toEqual([]);
    changeInputs(steps.repo);
    expect(await steps.run({ RATE: '2' })).toMatchObject({
      ran: steps.names,
      values: { sync: 'newer', variable: '2' },
    });
    steps.repo.commit();
    expect((await steps.run({ RATE: '2' })).ran).toEqual(steps.names);
  });

  test('count by content: a touch loads, an edit that keeps the size and times does not', async () => {
    const steps = new Steps(
      { content: READS.sync, size: READS.size, time: "() => fs.statSync('data/in.txt').mtimeMs" },
      { files: INPUTS },
    );
    const path = steps.repo.at('data/in.txt');
    await steps.run();
    utimesSync(path, 5, 5);
    await steps.expectToRun(['time']);
    writeFileSync(path, 'odd');
    utimesSync(path, 5, 5);
    await steps.expectToRun(['content', 'time']);
  });

  test('count behind a link, and under a name that is not UTF-8', async () => {
    const steps = new Steps(
      {
        link: "() => fs.readFileSync('data/latest', 'utf8')",
        target: "() => fs.readlinkSync('data/latest')",
        name: "() => fs.readFileSync(Buffer.from('data/caf\\xe9', 'latin1'), 'utf8')",
      },
      { files: { 'data/a': '1', 'data/b': '2' } },
    );
    const odd = Buffer.concat([Buffer.from(steps.repo.at('data/caf')), Buffer.of(0xe9)]);
    writeFileSync(odd, '1');
    symlinkSync('a', steps.repo.at('data/latest'));
    await steps.expectEachToFollow((repo) => {
      writeFileSync(odd, '2');
      rmSync(repo.at('data/latest'));
      symlinkSync('b', repo.at('data/latest'));
    });
  });

  test('a relative path counts with the directory that it starts from', async () => {
    const files = { 'data/a/in.txt': '1', 'data/b/in.txt': '2' };
    const steps = new Steps(
      { read: "() => fs.readFileSync('in.txt', 'utf8')" },
      { before: "process.chdir(process.env.DIR ?? 'data/a');", files },
    );
    await steps.expectEachToFollow(() => {}, { DIR: 'data/b' });
  });

  test('a large file that is untouched is not read again, in a new process either', async () => {
    const bytesRead = "Number(/rchar: (\\d+)/.exec(fs.readFileSync('/proc/self/io', 'utf8'))[1])";
    const steps = new Steps(
      {},
      {
        before: `const start = ${bytesRead};
        memo.wrap('size', () => fs.readFileSync('data/big').length)();
        console.error(${bytesRead} - start > 20e6);`,
        files: { 'data/big': Buffer.alloc(20e6) },
      },
    );
    expect([(await steps.run()).stderr, (await steps.run()).stderr]).toEqual(['true', 'false']);
  });

  test('a result is not stored if a file changed after it was read, or came through a pipe', async () => {
    const before = `const other = () => new Promise((resolve) => (wake = resolve));
      let wake;
      setInterval(() => wake?.(fs.appendFileSync('data/in.txt', '!')), 5).unref();
      const timer = setTimeout(() => {}, 2000);
      process.on('exit', () => clearTimeout(timer));`;
    const steps = new Steps(
      {
        edited:
          "async () => { const text = fs.readFileSync('data/in.txt', 'utf8'); await other(); timer.unref(); return text.length > 0; }",
        piped: "() => fs.readFileSync(0, 'utf8')",
      },
      { before, files: INPUTS },
    );
    const { stderr } = await steps.repo.run('sh', ['-c', `echo 1 | '${process.execPath}' main.mjs`]);
    expect(stderr).toMatch(
      /edited: .* not stored, because data\/in\.txt changed after it was read.*piped: .* standard input/s,
    );
    expect(steps.repo.logged('STORED')).toEqual([]);
  });
});

describe('outputs', () => {
  const WRITES = {
    sync: "() => fs.writeFileSync('out/sync', 'a')",
    promise: "() => fs.promises.writeFile('out/promise', 'a')",
    stream: "() => new Promise((resolve) => fs.createWriteStream('out/stream').end('a', () => resolve()))",
    renamed:
      "() => { const part = `out/${Math.random()}`; fs.writeFileSync(part, 'a'); fs.renameSync(part, 'out/renamed'); }",
    copied: "() => fs.copyFileSync('data/a', 'out/copied')",
  };

  test.each([
    ['is missing', (path) => rmSync(path)],
    ['differs', (path) => writeFileSync(path, 'b')],
  ])('a step runs again if one %s', async (_how, spoil) => {
    const steps = new Steps(WRITES, { files: { 'data/a': 'a', 'out/keep': '' }, open: '' });
    await steps.run();
    expect((await steps.run()).ran).toEqual([]);
    for (const name of steps.names) spoil(steps.repo.at('out', name));
    expect((await steps.run()).ran).toEqual(steps.names);
    expect(steps.names.map((name) => readFileSync(steps.repo.at('out', name), 'utf8'))).toEqual(
      Array(5).fill('a'),
    );
  });

  test('what a step reads in a folder that it made, or before it overwrites it, is an input', async () => {
    const steps = new Steps(
      {
        inbox: "() => (fs.mkdirSync('data/inbox', { recursive: true }), fs.readdirSync('data/inbox'))",
        count:
          "() => { const n = Number(fs.readFileSync('data/n', 'utf8')); fs.writeFileSync('data/n', String(n + 1)); return n; }",
      },
      { files: { 'data/n': '1' } },
    );
    await steps.run();
    steps.repo.write({ 'data/inbox/mail': '' });
    expect((await steps.run()).values).toEqual({ inbox: ['mail'], count: 2 });
  });

  test('a step that returns before its stream has ended is not stored', async () => {
    const steps = new Steps({ late: "() => void fs.createWriteStream('late.txt').end('a')" });
    expect([(await steps.run()).stderr, steps.repo.logged('STORED')]).toEqual([
      expect.stringContaining('it was still writing late.txt'),
      [],
    ]);
  });

  test('logs, scratch files and what a step itself makes or removes cause no miss', async () => {
    const steps = new Steps(
      {
        log: "() => { if (fs.existsSync('out.log')) fs.statSync('out.log'); fs.appendFileSync('out.log', `${Date.now()}`); }",
        scratch: `() => {
          const folder = fs.mkdtempSync('data/scratch-');
          fs.writeFileSync(folder + '/a', '1');
          const text = fs.readFileSync(folder + '/a', 'utf8');
          fs.rmSync(folder, { recursive: true });
          return text;
        }`,
        made: "() => { if (!fs.existsSync('out/a/b')) fs.mkdirSync('out/a/b', { recursive: true }); fs.writeFileSync('out/a/b/c', '1'); }",
        beside:
          "() => fs.writeFileSync('data/in/sum', String(fs.readdirSync('data/in').filter((name) => name !== 'sum')))",
        moved:
          "() => { for (const name of fs.readdirSync('data/inbox')) fs.renameSync(`data/inbox/${name}`, `data/${name}`); }",
      },
      { files: { 'data/in/a': '', 'data/inbox/mail': '' } },
    );
    await steps.run();
    expect(await steps.run()).toMatchObject({ ran: [], stderr: '' });
    steps.repo.write({ 'data/inbox/mail': 'more', 'data/in/b': '' });
    expect((await steps.run()).ran).toEqual(['beside', 'moved']);
    expect(existsSync(steps.repo.at('data/inbox/mail'))).toBe(false);
  });
});

describe('clones', () => {
  test('share results, unless one holds the path of its clone', async () => {
    const cachePath = JSON.stringify(new Folder().path);
    const steps = new Steps(
      {
        constant: "() => fs.readFileSync(`${DATA}/in.txt`, 'utf8')",
        argument: '() => read(`${DATA}/in.txt`)',
        path: '() => DATA',
      },
      {
        before:
          "const DATA = `${import.meta.dirname}/in`; const read = memo.wrap('read', (path) => fs.readFileSync(path, 'utf8')); read(`${DATA}/in.txt`);",
        files: { 'in/in.txt': '1' },
        open: `reuse: 'unchanged', cachePath: ${cachePath}, logPath: '.git/chili-memo/memolog.txt'`,
      },
    );
    await steps.run();
    const clone = new Folder();
    clone.git('clone', steps.repo.path, '.');
    steps.repo = clone;
    await steps.expectToRun(['path']);
    expect(clone.logged('STORED')).toHaveLength(1);
    clone.write({ 'in/in.txt': '2' });
    await steps.expectToRun(['constant', 'argument']);
  });
});
