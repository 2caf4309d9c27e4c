import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { describeWithRedis, startRedis } from '../../../redis/src/server.fixture.js';
import { CHECKOUT, filesUnder, Folder } from '../repo.fixture.js';

const WHOLE = { status: 0, stdout: '0 computed', stderr: '' };

function copyOf(format) {
  const folder = new Folder();
  cpSync(fileURLToPath(new URL(`format-${format}`, import.meta.url)), folder.path, { recursive: true });
  return folder;
}

async function chili(folder, ...args) {
  const { stdout } = await folder.node(
    `${CHECKOUT}packages/cli/dist/main.js`,
    'memo',
    ...args,
    '--cache',
    '.',
    '--json',
  );
  return JSON.parse(stdout);
}

describe.each([
  [1, 4],
  [2, 15],
])('a cache of format %d', (format, results) => {
  test('opens whole, by calls and pins', async () => {
    expect(await copyOf(format).node('program.mjs')).toEqual(WHOLE);
  });

  test('is listed, shown, summed up, verified, pruned and cleared', async () => {
    const folder = copyOf(format);
    const entries = await chili(folder, 'ls');
    const shown = await chili(folder, 'show', entries.find(({ method }) => method === 'Demo.values').shortId);
    expect([entries.length, shown.value, Array.isArray(shown.uses)]).toEqual([
      results,
      expect.stringMatching(/^(\{primitives|Point)/),
      format === 2,
    ]);
    expect(await chili(folder, 'stats')).toMatchObject({ entries: results });
    expect(await chili(folder, 'verify')).toMatchObject({ checked: results, problems: [] });
    const { removed, kept } = await chili(folder, 'prune', '--method', '*');
    expect([removed.length + kept.length, kept.length]).toEqual([results, format]);
    await chili(folder, 'clear');
    expect(filesUnder(folder.at('entries'))).toEqual([]);
  });

  describeWithRedis('with Redis', () => {
    test('opens whole after a push and a pull', async () => {
      const [from, to] = [copyOf(format), copyOf(format)];
      const server = await startRedis();
      await chili(to, 'clear');
      const copies = [];
      for (const [folder, direction] of [
        [from, 'push'],
        [from, 'push'],
        [to, 'pull'],
        [to, 'pull'],
      ])
        copies.push((await chili(folder, direction, '--redis', server.url)).copied.length);
      await server.stop();
      expect([copies, await to.node('program.mjs')]).toEqual([[results, 0, results, 0], WHOLE]);
    });
  });
});

test('format 1 entries are found by large arguments and by instances, whose keys differ in format 2', async () => {
  expect(await copyOf('1-arguments').node('program.mjs')).toEqual(WHOLE);
});

test("format 1 entries load under reuse: 'unchanged' too, and why compares a miss with them", async () => {
  const folder = copyOf(1);
  const edit = (from, to) =>
    writeFileSync(folder.at('program.mjs'), readFileSync(folder.at('program.mjs'), 'utf8').replace(from, to));
  edit("cachePath: '.',", "cachePath: '.', reuse: 'unchanged',");
  expect(await folder.node('program.mjs')).toEqual(WHOLE);
  edit("revision: '1'.repeat(40)", "revision: 'other'");
  await folder.output('program.mjs');
  expect((await chili(folder, 'why', 'Demo.price')).reasons).toMatchObject([{ kind: 'commit' }]);
});
