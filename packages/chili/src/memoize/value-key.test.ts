import { isDeepStrictEqual } from 'node:util';
import { expect, test } from '@jest/globals';
import { valueKey } from 'chili-di';
import fc from 'fast-check';

const SEEDED = { seed: 20261220, numRuns: 1000 };

// Few leaves and keys, so that pairs often come out equal or nearly so.
const small = fc.anything({
  maxDepth: 2,
  maxKeys: 2,
  key: fc.constantFrom('a', 'b', '0', 's1:a'),
  values: [
    fc.constantFrom(0, -0, NaN, '', 'a', '0', 'n0;', ')', '|', '\ud800', '\ud801', 0n, null, undefined, true),
  ],
  withNullPrototype: true,
  withSparseArray: true,
});
const rich = fc.anything({
  withMap: true,
  withSet: true,
  withDate: true,
  withBigInt: true,
  withTypedArray: true,
});

test('two argument lists share a key exactly when they are equal', () => {
  const lists = fc.array(fc.array(small, { maxLength: 2 }), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(lists, (all) =>
      all.every((a) => all.every((b) => (valueKey(a) === valueKey(b)) === isDeepStrictEqual(a, b))),
    ),
    { ...SEEDED, numRuns: 100 },
  );
});

test('a copy from another realm has the same key', () => {
  fc.assert(
    fc.property(rich, (value) => valueKey([value]) === valueKey([structuredClone(value)])),
    SEEDED,
  );
});

test('long values differ by any one character, and get short keys', () => {
  const keys = ['a', 'b', '\ud800', '\ud801'].map((middle) =>
    valueKey([['x'.repeat(5000) + middle, 'y'.repeat(5000)]]),
  );
  expect(new Set(keys).size).toBe(4);
  expect(keys[0].length).toBeLessThan(1100);
});

test('shared objects are read once, and count as their copies do', () => {
  const diamonds = (depth) => Array.from({ length: depth }).reduce((below) => [below, below], 'leaf');
  expect(valueKey([diamonds(3)])).toBe(valueKey([JSON.parse(JSON.stringify(diamonds(3)))]));
  expect(valueKey([diamonds(200)])).not.toBe(valueKey([diamonds(201)]));
});

test('cycles end, and count by their shape', () => {
  const clique = (size) => {
    const nodes = Array.from({ length: size }, () => ({}));
    for (const node of nodes) node.others = [...nodes];
    return valueKey([nodes[0]]);
  };
  expect(clique(40)).toBe(clique(40));
  expect(clique(40)).not.toBe(clique(41));
});

test('with a label, instances count by their fields, and a refusal knows the path', () => {
  class Point {
    constructor(readonly x) {}
  }
  const label = (value, path) => {
    if (typeof value === 'function') throw new Error(path());
    return value.constructor.name;
  };
  const keys = [new Point(1), new Point(1), new Point(2), { x: 1 }].map((value) =>
    valueKey([value], { label }),
  );
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 3]);
  expect(() => valueKey([1, { hooks: [() => {}] }], { label })).toThrow('[1].hooks[0]');
});
