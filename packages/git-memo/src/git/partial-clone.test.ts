import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { MemoCache } from 'chili-di/git-memo';
import { CHECKOUT, Folder, newRepo, outcome, start } from '../repo.fixture.js';

function partialClone(origin, ...options) {
  origin.git('config', 'uploadpack.allowFilter', 'true');
  origin.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  const clone = new Folder();
  clone.git('clone', '--filter=blob:none', ...options, `file://${origin.path}`, '.');
  return clone;
}

/** A partial clone, and a cache with the result of a commit that was made after it. */
async function behindItsOrigin() {
  const origin = newRepo();
  const clone = partialClone(origin);
  const commit = origin.commit({ 'readme.txt': '2' });
  await outcome(origin);
  const packs = () => readdirSync(clone.at('.git/objects/pack'));
  return { clone, commit, cachePath: origin.cache, packs, before: packs() };
}

test('looking through the cache fetches nothing', async () => {
  const { clone, commit, cachePath, packs, before } = await behindItsOrigin();
  const cache = await MemoCache.open({ repoPath: clone.path, cachePath });
  const head = clone.git('rev-parse', 'HEAD');
  expect([...(await cache.subjects([commit, head]))]).toEqual([[head, 'First']]);
  for (const command of [['ls'], ['ls', '--commit', commit], ['prune', '--unreachable', '--dry-run']])
    await clone.output(`${CHECKOUT}/packages/cli/dist/main.js`, 'memo', ...command, '--cache', cachePath);
  expect(packs()).toEqual(before);
});

test('a pin to a commit that the clone lacks loads, and fetches nothing', async () => {
  const { clone, commit, cachePath, packs, before } = await behindItsOrigin();
  expect(await outcome(clone, { cachePath, method: { version: commit } })).toBe('loaded');
  const { memo } = await start(clone, () => 1, { cachePath });
  expect(() => memo.wrap('f', () => 1, { version: `${commit}~1` })()).toThrow('unknown revision');
  expect(packs()).toEqual(before);
});

test('open() fetches nothing of what a sparse checkout leaves out', async () => {
  const clone = partialClone(
    newRepo({ 'art/.gitattributes': '* filter=lfs', 'src/a.txt': '1' }),
    '--no-checkout',
  );
  clone.git('sparse-checkout', 'set', '--no-cone', '/src/');
  clone.git('checkout', 'main');
  const before = readdirSync(clone.at('.git/objects/pack'));
  await outcome(clone, { dirty: 'error' });
  expect(readdirSync(clone.at('.git/objects/pack'))).toEqual(before);
});

test('ignore rules hold in a sparse checkout that has not fetched them', async () => {
  const origin = newRepo({ '.gitignore': 'out.js', '.gitattributes': '* text=auto', 'src/a.txt': '1' });
  const clone = partialClone(origin, '--no-checkout');
  clone.git('sparse-checkout', 'set', '--no-cone', '/src/');
  clone.git('checkout', 'main');
  expect(await outcome(clone.write({ 'src/out.js': '1' }), { dirty: 'error' })).toBe('computed');
});
