import { readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { MemoCache, MemoMissError } from 'chili-di/git-memo';
import { filesUnder, Folder, newRepo, outcome } from '../repo.fixture.js';

// An installed Git LFS would take the place of these tests' own filter.
process.env.GIT_CONFIG_NOSYSTEM = '1';

const STRICT = { dirty: 'error' };
const PINNED = { method: { version: 'HEAD' } };

async function filesBehindLastMiss(repo) {
  const cache = await MemoCache.open({ repoPath: repo.path });
  return cache.why('Steps.sync').reasons.flatMap(({ files }) => files);
}

/** The checkout has gaps at `paths` until `fill` is called. They are no edits, and only the full tree serves pins. */
async function expectGaps(repo, paths, fill) {
  expect([await outcome(repo, STRICT), await outcome(repo)]).toEqual(['computed', 'loaded']);
  await expect(outcome(repo, PINNED)).rejects.toThrow(MemoMissError);
  fill();
  expect(await outcome(repo, STRICT)).toBe('computed');
  expect(await filesBehindLastMiss(repo)).toEqual(paths);
  expect(await outcome(repo, PINNED)).toBe('loaded');
}

async function expectClean(repo) {
  await outcome(repo, STRICT);
  expect(await outcome(repo, PINNED)).toBe('loaded');
}

function checkOutAgain(repo, ...names) {
  for (const name of names) rmSync(repo.at(name));
  repo.git('checkout', '--', ...names);
}

describe('a submodule', () => {
  function withSubmodule(inner) {
    const repo = newRepo();
    repo.git('submodule', 'add', inner.path, 'lib');
    repo.commit();
    return repo;
  }

  test('counts until it is fetched, at any depth', async () => {
    const clone = new Folder();
    clone.git('clone', withSubmodule(withSubmodule(newRepo())).path, '.');
    expect(await outcome(clone, STRICT)).toBe('computed');
    clone.git('submodule', 'update', '--init');
    await expectGaps(clone, ['lib/lib'], () => clone.git('submodule', 'update', '--init', '--recursive'));
  });
});

describe('a sparse checkout', () => {
  const files = { 'data/eu/a.csv': '1', 'data/us/b.csv': '2', 'data/us/c.csv': '3', 'docs/é.md': '4' };

  test.each(['--no-sparse-index', '--sparse-index'])('counts each time it is widened (%s)', async (index) => {
    const repo = newRepo(files);
    repo.git('sparse-checkout', 'set', '--cone', index, 'data/eu');
    expect(await outcome(repo, STRICT)).toBe('computed');
    expect(await outcome(repo.write({ 'data/us/output.txt': '1' }))).toBe('loaded');
    repo.git('sparse-checkout', 'add', 'docs');
    await expectGaps(repo, ['data/us/'], () => repo.git('sparse-checkout', 'disable'));
  });

  test('counts single files', async () => {
    const repo = newRepo(files);
    repo.git('sparse-checkout', 'set', '--no-cone', '/*', '!c.csv');
    await expectGaps(repo, ['data/us/c.csv'], () => repo.git('sparse-checkout', 'disable'));
  });

  test("counts under dirty: 'ignore', where edits still do not", async () => {
    const repo = newRepo(files);
    const afterEdit = (text) => outcome(repo.write({ 'data/eu/a.csv': text }), { dirty: 'ignore' });
    repo.git('sparse-checkout', 'set', '--cone', 'data/eu');
    expect([await afterEdit('2'), await afterEdit('3'), await afterEdit('1')]).toEqual([
      'computed',
      'loaded',
      'loaded',
    ]);
    expect(await outcome(repo)).toBe('computed');
    repo.git('sparse-checkout', 'disable');
    expect(await afterEdit('2')).toBe('computed');
  });
});

describe('a filter', () => {
  const ROT13 = 'tr a-zA-Z n-za-mN-ZA-M';
  const setFilter = (repo, name, clean, smudge) => {
    repo.git('config', `filter.${name}.clean`, clean);
    if (smudge) repo.git('config', `filter.${name}.smudge`, smudge);
  };

  test.each(['lfs', 'other'])('leaves pointers that count until each is filled (%s)', async (name) => {
    const header = 'version https://git-lfs.github.com/spec/v1';
    const repo = newRepo({
      '.gitattributes': `*.csv filter=${name}`,
      'a.csv': `${header}\n1\n`,
      'é: b.csv': `${header}\n2\n`,
      'about-pointers.txt': `${header}\n`,
    });
    expect(await outcome(repo, STRICT)).toBe('computed');
    setFilter(repo, name, `echo '${header}'; tail -n 1`, 'tail -n 1');
    checkOutAgain(repo, 'a.csv');
    await expectGaps(repo, ['é: b.csv'], () => checkOutAgain(repo, 'é: b.csv'));
  });

  test('of an unknown kind counts until it has run', async () => {
    const repo = newRepo({ '.gitattributes': '*.csv filter=secret', 'a.csv': 'uryyb' });
    await expectGaps(repo, ['a.csv'], () => {
      setFilter(repo, 'secret', ROT13, ROT13);
      checkOutAgain(repo, 'a.csv');
    });
  });

  test.each([undefined, 'cat'])('that only cleans leaves the tree clean (smudge: %s)', async (smudge) => {
    const repo = newRepo({ '.gitattributes': '*.csv filter=tidy', 'a.csv': '1\n' });
    setFilter(repo, 'tidy', 'sort', smudge);
    await expectClean(repo);
  });

  test('for notebooks need not be set up', async () => {
    await expectClean(newRepo({ '.gitattributes': '*.ipynb filter=strip', 'a.ipynb': '{}' }));
  });

  test.each(['--assume-unchanged', '--skip-worktree'])(
    'or converted line ends, or a link, make no edit of a file marked %s',
    async (flag) => {
      const repo = newRepo({ '.gitattributes': '*.csv filter=secret', 'a.csv': 'uryyb', 'é.txt': '1\n' });
      symlinkSync('nowhere', repo.at('link'));
      repo.commit();
      setFilter(repo, 'secret', ROT13, ROT13);
      repo.git('config', 'core.autocrlf', 'true');
      checkOutAgain(repo, 'a.csv', 'é.txt');
      repo.git('update-index', flag, 'a.csv', 'é.txt', 'link');
      await expectClean(repo);

      repo.write({ 'é.txt': '2\r\n' });
      rmSync(repo.at('link'));
      symlinkSync('elsewhere', repo.at('link'));
      await expect(outcome(repo, STRICT)).rejects.toThrow('edits: "link", "é.txt".');
    },
  );
});

test('a checkout with converted line ends is clean, and serves pins', async () => {
  const repo = newRepo({ 'a.txt': '1\n' });
  repo.git('config', 'core.autocrlf', 'true');
  checkOutAgain(repo, 'a.txt');
  expect(readFileSync(repo.at('a.txt'), 'utf8')).toBe('1\r\n');
  await expectClean(repo);
});

describe('git replace', () => {
  test.each([
    ['commit', ''],
    ['tree', ':data'],
  ])('of a %s counts', async (_kind, suffix) => {
    const repo = newRepo({ 'data/a.txt': '1', 'data/old.txt': 'old', 'same.txt': 'same' });
    const first = repo.git('rev-parse', 'HEAD');
    rmSync(repo.at('data/old.txt'));
    const second = repo.commit({ 'data/a.txt': '22', 'data/new.txt': 'new' });
    const [original, substitute] = [first, second].map((commit) => repo.git('rev-parse', commit + suffix));
    const checkOut = () => {
      rmSync(repo.at('data'), { recursive: true });
      repo.git('reset', '--hard', first);
    };
    repo.git('replace', '--force', original, substitute);
    checkOut();
    const paths = ['data/a.txt', 'data/new.txt', 'data/old.txt'];
    await expectGaps(repo, paths, () => (repo.git('replace', '--delete', original), checkOut()));
  });

  test('of a blob counts', async () => {
    const repo = newRepo({ 'a.txt': '1', 'b.txt': '2' });
    await outcome(repo);
    repo.git('replace', 'HEAD:a.txt', 'HEAD:b.txt');
    checkOutAgain(repo, 'a.txt');
    // git status reads a file only while it is as new as the index.
    const later = new Date(Date.now() + 5000);
    utimesSync(repo.at('.git/index'), later, later);
    expect(await outcome(repo)).toBe('computed');
    expect(await filesBehindLastMiss(repo)).toEqual(['a.txt']);
  });

  test('that only rewrites history leaves the tree clean', async () => {
    const repo = newRepo();
    repo.commit({ 'readme.txt': '2' });
    repo.git('replace', '--graft', 'HEAD');
    await expectClean(repo);
  });
});

test('an edited tree keeps the id that earlier releases gave it', async () => {
  const repo = newRepo({ 'a.txt': '1', 'gone.txt': '1' }).write({ 'a.txt': '2', 'é.ts': '3' });
  rmSync(repo.at('gone.txt'));
  await outcome(repo);
  expect(filesUnder(repo.cache, '.memo')).toEqual([expect.stringContaining('/5cdd2c400709ca2d36b384f2.')]);
});
