import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { MemoCache } from 'chili-di/git-memo';
import { newRepo, outcome, program } from '../repo.fixture.js';

/** Each edit must be computed once and then load. */
async function expectEachToCount(repo, dependsOn, edits) {
  const run = () => outcome(repo, { method: { dependsOn } });
  await run();
  for (const edit of edits) {
    edit();
    expect([await run(), await run()]).toEqual(['computed', 'loaded']);
  }
}

test('braces count beyond 10,000 alternatives', async () => {
  const repo = newRepo({ 'data/1.csv': '1', 'data/10001.csv': '1' });
  await expectEachToCount(repo, ['data/{1..10001}.csv'], [() => repo.write({ 'data/10001.csv': '2' })]);
});

// Other systems refuse these names, or take them for one.
(process.platform === 'linux' ? describe : describe.skip)('dependsOn on Linux', () => {
  const latin1 = (repo, name) => Buffer.concat([Buffer.from(repo.path), Buffer.from(`/${name}`, 'latin1')]);

  test.each(['data', '**/*.csv'])('%s counts names that are not UTF-8', async (pattern) => {
    const repo = newRepo({ 'data/a.csv': '1' });
    mkdirSync(latin1(repo, 'data/\xff'));
    mkdirSync(latin1(repo, '.git/\xfe'));
    symlinkSync(latin1(repo, '.git/\xfe'), latin1(repo, 'data/\xfd'));
    const names = ['\xff/b.csv', '\xfd/c.csv', 'caf\xef\xbf\xbd.csv', 'caf\xe8.csv', 'caf\xe9.csv'];
    const write = (content) =>
      names.map((name) => () => writeFileSync(latin1(repo, `data/${name}`), content));
    await expectEachToCount(repo, [pattern], [...write('1'), ...write('2')]);
    const { reasons } = (await MemoCache.open({ repoPath: repo.path })).why('Steps.sync');
    expect(reasons[0].files).toEqual(['"data/caf\\351.csv"']);
  });

  test.each([
    ['data/{m2,m²}/a', ['m2', 'm²']],
    ['**/data/m²/a', ['m²']],
    ['**/data/m2/a', ['m2']],
    ['{data/*.csv,data/m²}', ['m²']],
  ])('%s tells apart names of one normal form', async (pattern, folders) => {
    const repo = newRepo({ 'data/m2/a': '1', 'data/m²/a': '1' });
    const edits = folders.map((folder) => () => repo.write({ [`data/${folder}/a`]: '2' }));
    await expectEachToCount(repo, [pattern], edits);
  });

  test('a folder that can be entered but not listed is never taken for unchanged', async () => {
    const repo = newRepo({ 'data/a.csv': '1', 'data/private/b.csv': '1' });
    // The superuser can list any folder, so the refusal is staged.
    const refusal = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { readdirSync } = fs;
      fs.readdirSync = (path, options) => {
        if (String(path).endsWith('/private')) throw Object.assign(new Error('refused'), { code: 'EACCES' });
        return readdirSync(path, options);
      };
      syncBuiltinESMExports();`;
    const demo = `${refusal} class Demo { get() { return fs.readFileSync('data/private/b.csv', 'utf8'); } }`;
    repo.write({
      'main.mjs': program(demo, 'console.log(service.get());', { method: "{ dependsOn: ['data'] }" }),
    });
    expect(await repo.output('main.mjs')).toBe('1');
    expect(await repo.write({ 'data/private/b.csv': '2' }).output('main.mjs')).toBe('2');
  });
});
