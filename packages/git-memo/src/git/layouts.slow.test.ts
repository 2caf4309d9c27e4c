import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Folder, newRepo, outcome, program } from '../repo.fixture.js';

/** Each step leaves the tree in a new state, which must be computed once and then load. */
async function expectEachToCount(repo, steps) {
  await outcome(repo);
  const outcomes = [];
  for (const step of steps) {
    step();
    outcomes.push([await outcome(repo), await outcome(repo)]);
  }
  expect(outcomes).toEqual(steps.map(() => ['computed', 'loaded']));
}

test('a subfolder, .git, a link, a detached HEAD and packed refs all lead to the same results', async () => {
  const repo = newRepo({ 'sub/a.txt': '1' }, new Folder(new Folder().at('mon dépôt (1)')));
  await outcome(repo);
  const link = new Folder().at('link');
  symlinkSync(repo.path, link);
  repo.git('pack-refs', '--all');
  for (const repoPath of [repo.at('sub'), repo.at('.git'), link])
    expect(await outcome(repo, { repoPath })).toBe('loaded');
  repo.git('checkout', '--detach');
  expect([await outcome(repo), await outcome(repo, { method: { version: 'main' } })]).toEqual([
    'loaded',
    'loaded',
  ]);
  expect(await outcome(repo.write({ 'top.ts': '1' }), { repoPath: repo.at('sub') })).toBe('computed');
});

test('linked work trees share the cache, and each has its own edits', async () => {
  const repo = newRepo();
  const linked = new Folder(new Folder().at('linked'));
  repo.git('worktree', 'add', linked.path);
  await outcome(repo);
  expect([await outcome(linked), await outcome(linked, { repoPath: linked.at('.git') })]).toEqual([
    'loaded',
    'loaded',
  ]);
  expect([await outcome(linked.write({ 'readme.txt': 'edited' })), await outcome(repo)]).toEqual([
    'computed',
    'loaded',
  ]);
});

test('a shallow clone works, and a full hash that it lacks still finds its results', async () => {
  const origin = newRepo();
  const first = origin.git('rev-parse', 'HEAD');
  await outcome(origin);
  origin.commit();
  const clone = new Folder();
  clone.git('clone', '--depth=1', `file://${origin.path}`, '.');
  const cachePath = origin.cache;
  expect([await outcome(clone, { cachePath }), await outcome(origin)]).toEqual(['computed', 'loaded']);
  expect(await outcome(clone, { cachePath, method: { version: first } })).toBe('loaded');
  await expect(outcome(clone, { method: { version: 'HEAD~1' } })).rejects.toThrow(
    'in a shallow clone, fetch it',
  );
});

test('renamed, deleted, binary, executable and oddly named files count', async () => {
  const names = ['a b.txt', 'é"\\\n.txt', ' -> x'];
  const repo = newRepo({
    'old.txt': '1',
    'gone.txt': '1',
    'data.bin': Buffer.from([0, 255]),
    ...Object.fromEntries(names.map((name) => [name, '1'])),
  });
  const notUtf8 = Buffer.concat([Buffer.from(repo.at('x')), Buffer.from([0xff]), Buffer.from('.ts')]);
  await expectEachToCount(repo, [
    () => repo.git('mv', 'old.txt', 'new.txt'),
    () => repo.write({ 'new.txt': '2' }),
    () => rmSync(repo.at('gone.txt')),
    () => repo.write({ 'data.bin': Buffer.from([0, 254]) }),
    () => chmodSync(repo.at('data.bin'), 0o755),
    ...names.flatMap((name) => ['2', '3'].map((content) => () => repo.write({ [name]: content }))),
    ...(process.platform === 'linux'
      ? ['1', '2'].map((content) => () => writeFileSync(notUtf8, content))
      : []),
  ]);
});

test.each(['--assume-unchanged', '--skip-worktree'])('an edit hidden by %s counts', async (flag) => {
  const repo = newRepo();
  await outcome(repo);
  repo.git('update-index', flag, 'readme.txt');
  expect(await outcome(repo)).toBe('loaded');
  await expectEachToCount(
    repo,
    ['2', '3'].map((content) => () => repo.write({ 'readme.txt': content })),
  );
});

test("a submodule's edits and commits count, even if git is told to ignore them, and its output does not", async () => {
  const repo = newRepo();
  repo.git('submodule', 'add', newRepo().path, 'lib');
  repo.git('config', '--file', '.gitmodules', 'submodule.lib.ignore', 'all');
  repo.commit();
  const lib = new Folder(repo.at('lib'));
  await outcome(repo);
  lib.write({ 'output.txt': '1' });
  expect(await outcome(repo)).toBe('loaded');
  await expectEachToCount(repo, [
    () => lib.write({ 'readme.txt': '2' }),
    () => lib.write({ 'readme.txt': '3' }),
    () => lib.commit(),
    () => (lib.commit({ 'readme.txt': '4' }), repo.git('add', '--force', 'lib')),
  ]);
  expect([await outcome(lib), await outcome(lib)]).toEqual(['computed', 'loaded']);
});

test('settings that hide untracked files or add colour change nothing', async () => {
  const repo = newRepo();
  for (const setting of [
    ['status.showUntrackedFiles', 'no'],
    ['color.ui', 'always'],
    ['core.quotePath', 'false'],
  ])
    repo.git('config', ...setting);
  await expectEachToCount(
    repo,
    ['1', '2'].map((content) => () => repo.write({ 'new/é.ts': content })),
  );
});

test("inside a git hook, git's variables do not lead to the wrong repository or index", async () => {
  const other = newRepo({ 'other.txt': '1' });
  const main = program('class Demo { get() { return 1; } }', 'service.get();', {
    open: '{ repoPath: process.argv[2] }',
  });
  const repo = newRepo({ 'main.mjs': main, 'a.txt': '1' });
  const head = repo.git('rev-parse', 'HEAD');
  mkdirSync(repo.at('.git/hooks'), { recursive: true });
  const hook = `#!/bin/sh\nexport GIT_DIR="$PWD/.git"\nfor repo in . '${other.path}'; do '${process.execPath}' main.mjs "$repo" || exit 1; done`;
  writeFileSync(repo.at('.git/hooks/pre-commit'), hook, { mode: 0o755 });
  repo.write({ 'a.txt': '2' }).git('commit', '--message', 'Partial', 'a.txt');
  renameSync(repo.at('.git/hooks/pre-commit'), repo.at('.git/hooks/off'));

  expect(repo.logged('STORED')).toEqual([expect.stringContaining(head)]);
  expect(other.logged('STORED')).toEqual([expect.stringContaining(other.git('rev-parse', 'HEAD'))]);
  await repo.output('main.mjs', other.path);
  expect(other.logged('LOADED')).toHaveLength(1);
});
