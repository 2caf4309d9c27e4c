import { expect, test } from '@jest/globals';
import { Folder } from '../repo.fixture.js';

const TEN_MINUTES = 600_000;
/** The largest table is made in only one of the parts that SOAK_PART=2/3 and its like name. */
const ROWS = (process.env.SOAK_PART ?? '1').startsWith('1') ? [1_000_000, 10_000_000] : [1_000_000];

const wrapping = (source) => `
  import { GitMemoModule } from 'chili-di/git-memo';
  const memo = await GitMemoModule.open({ revision: 'r', cachePath: 'cache' });
  ${source}`;

test.each(ROWS)(
  '%d rows of 10 fields are stored, loaded and passed on',
  async (count) => {
    const folder = new Folder().write({
      'main.mjs': wrapping(`
        const rowAt = (id) => ({
          id, shop: 'shop ' + (id % 50), price: id / 8, sold: id % 2 === 0, note: id % 5 ? null : 'n' + id,
          x: -id, y: id % 1000, z: 2 ** 40 + id, unit: 'kg', day: id % 365,
        });
        const rows = memo.wrap('rows', (length) => (console.log('made'), Array.from({ length }, (_, id) => rowAt(id))))(${count});
        const size = memo.wrap('size', (all) => (console.log('counted'), all.length))(rows);
        const isRight = (row, id) => Object.entries(rowAt(id)).every(([key, value]) => row[key] === value);
        console.log(size, rows.every(isRight));`),
    });
    const run = () => folder.node('--max-old-space-size=4096', 'main.mjs');
    expect(await run()).toEqual({ status: 0, stdout: `made\ncounted\n${count} true`, stderr: '' });
    expect(await run()).toEqual({ status: 0, stdout: `${count} true`, stderr: '' });
  },
  TEN_MINUTES,
);

test.each([
  [
    'an array of more than 100000000 elements',
    4096,
    'Array(10_000_001).fill(0).concat(...Array(9).fill(Array(1e7).fill(0)))',
  ],
  ['too little of the heap is free', 200, 'Array.from({ length: 3_000_000 }, (_, id) => ({ id }))'],
])(
  'a result is returned and not stored if it has %s',
  async (reason, heap, value) => {
    const folder = new Folder().write({
      'main.mjs': wrapping(`console.log(memo.wrap('all', () => ${value})().length > 0);`),
    });
    expect(await folder.node(`--max-old-space-size=${heap}`, 'main.mjs')).toEqual({
      status: 0,
      stdout: 'true',
      stderr: expect.stringContaining(reason),
    });
  },
  TEN_MINUTES,
);
