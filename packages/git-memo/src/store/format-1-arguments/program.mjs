// Wrote the entries beside this file, and must load them in every later release. Keys hold the source text of
// these functions and classes, so do not edit or reformat them.
import { deepStrictEqual } from 'node:assert';
import { GitMemoModule } from 'chili-di/git-memo';

class Point {
  constructor(x) {
    this.x = x;
  }
}

const cycle = { name: 'cycle', points: [new Point(0)] };
cycle.self = cycle;
const VALUES = [
  new Point(1),
  cycle,
  Array.from({ length: 2000 }, (_, id) => ({ id, name: `row ${id}`, at: new Date(id) })),
  Array.from({ length: 2000 }, (_, id) => new Point(id)),
  new Map(Array.from({ length: 2000 }, (_, id) => [id, new Set([id])])),
  new Float64Array(200_000).fill(0.5),
  'long '.repeat(300_000),
];

const revision = '1'.repeat(40);
const memo = await GitMemoModule.open({ revision, cachePath: '.', secret: 'not a secret' });
let runs = 0;
const steps = [
  memo.wrap('sync', (at, _value) => (runs++, at)),
  memo.wrap('async', async (at, _value) => (runs++, at)),
  memo.wrap('sync', () => {}, { version: revision }),
  memo.wrap('async', async () => {}, { version: revision }),
];
for (const step of steps) for (const [at, value] of VALUES.entries()) deepStrictEqual(await step(at, value), at);
console.log(`${runs} computed`);
