import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { filesUnder, Folder, start } from '../repo.fixture.js';

const SEED = 20261224;

class Reading {
  value = 0;
}

/** What tells an object from a copy that is only equal. */
const factsOf = (row) => [
  Reflect.ownKeys(row),
  Object.getOwnPropertyDescriptors(row),
  Object.getPrototypeOf(row),
  Object.isExtensible(row),
];

const rowAt = (id) => ({ id, name: `row ${id}`, score: id % 7 ? id / 3 : null, tags: [id % 3] });

/** Each makes one row unlike the rest, in a way that a glance at its keys may miss. */
const ODDITIES = {
  reordered: ({ id, ...rest }) => ({ ...rest, id }),
  frozen: (row) => Object.freeze(row),
  closed: (row) => Object.preventExtensions(row),
  readOnly: (row) => Object.defineProperty(row, 'name', { writable: false }),
  hidden: (row) => Object.defineProperty(row, 'secret', { value: 1 }),
  symbol: (row) => Object.assign(row, { [Symbol.for('mark')]: 1 }),
  instance: (row) => Object.setPrototypeOf(row, Reading.prototype),
  bare: (row) => Object.setPrototypeOf(row, null),
  undefined: (row) => Object.assign(row, { score: undefined }),
  minusZero: (row) => Object.assign(row, { id: -0 }),
  wide: (row) => Object.assign(row, { name: 'é€\ud800' }),
  proto: (row) => Object.defineProperty(row, '__proto__', { value: 1, enumerable: true }),
  hole: (row) => Object.assign(row, { tags: Array(1) }),
  cycle: (row) => Object.assign(row, { tags: [row] }),
};

async function sessions(body) {
  const folder = new Folder();
  const open = () =>
    start(folder, body, { revision: 'r', cachePath: folder.at('cache'), types: [Reading], track: false });
  return { folder, writer: await open(), reader: await open() };
}

describe('a large result', () => {
  test('keeps what is odd about any one row', async () => {
    const oddity = fc.tuple(fc.nat(4999), fc.constantFrom(...Object.keys(ODDITIES)));
    const tables = fc
      .sample(fc.uniqueArray(oddity, { selector: ([at]) => at, maxLength: 20, size: 'max' }), {
        seed: SEED,
        numRuns: 12,
      })
      .map((oddities) => {
        const rows = Array.from({ length: 5000 }, (_, at) => rowAt(at));
        for (const [at, name] of oddities) rows[at] = ODDITIES[name](rows[at]);
        return [...rows, rows[17]];
      });
    const { writer, reader } = await sessions((at) => tables[at]);
    for (const [at, table] of tables.entries()) {
      writer.steps.sync(at);
      const loaded = reader.steps.sync(at);
      expect(isDeepStrictEqual(loaded.map(factsOf), table.map(factsOf))).toBe(true);
      expect(loaded.at(-1)).toBe(loaded[17]);
    }
    expect([reader.runs, writer.warnings]).toEqual([0, []]);
  });

  test('is refused for one getter among its rows', async () => {
    const rows = Array.from({ length: 5000 }, (_, at) => rowAt(at));
    Object.defineProperty(rows[4321], 'name', { get: () => 'late' });
    const { writer } = await sessions(() => rows);
    writer.steps.sync();
    expect(writer.warnings).toEqual([expect.stringContaining('result[4321].name is a getter')]);
  });

  test('keeps strings of any length and width, wherever a piece ends', async () => {
    const length = fc.oneof(fc.nat(70), fc.nat(300_000), fc.constantFrom(2 ** 17 - 1, 2 ** 17, 2 ** 17 + 1));
    const text = fc.tuple(fc.constantFrom('ab', 'é', '😀', '\ud800x', '\0'), length);
    const lists = fc
      .sample(fc.array(text, { maxLength: 12 }), { seed: SEED, numRuns: 40 })
      .map((list) => [...list, ...list].map(([unit, size]) => ''.padEnd(size, unit)));
    const { writer, reader } = await sessions((at) => lists[at]);
    const unequal = lists.filter(
      (list, at) => (writer.steps.sync(at), !isDeepStrictEqual(reader.steps.sync(at), list)),
    );
    expect([unequal.length, reader.runs]).toEqual([0, 0]);
  });

  test('may have a shape for each row, or very many keys', async () => {
    const dictionary = Object.fromEntries(Array.from({ length: 10_000 }, (_, at) => [`k${at}`, { at }]));
    const value = { dictionary, rows: Array.from({ length: 210_000 }, (_, at) => ({ [`k${at}`]: at })) };
    const { writer, reader } = await sessions(() => value);
    writer.steps.sync();
    expect([JSON.stringify(reader.steps.sync()) === JSON.stringify(value), reader.runs]).toEqual([true, 0]);
  });

  test('leaves no temporary file, whether it is stored or refused at its end', async () => {
    const texts = Array.from({ length: 200 }, (_, at) => `${at}`.padEnd(100_000, '-'));
    const { folder, writer, reader } = await sessions((isRefused) => [texts, isRefused && new WeakSet()]);
    for (const isRefused of [false, true]) writer.steps.sync(isRefused);
    expect([isDeepStrictEqual(reader.steps.sync(false), [texts, false]), reader.runs]).toEqual([true, 0]);
    expect([filesUnder(folder.path, '.memo').length, filesUnder(folder.at('cache/tmp'))]).toEqual([1, []]);
  });
});

describe('a large argument', () => {
  const table = () => Array.from({ length: 3000 }, (_, at) => rowAt(at));
  const runsFor = async (values) => {
    const session = await start(new Folder(), () => session.runs, { revision: 'r', track: false });
    return values.map((value) => session.steps.sync(value));
  };

  test('is another one after any change that a method could see', async () => {
    const { reordered: _, frozen, closed, readOnly, ...seen } = ODDITIES;
    const changed = (change, at) => table().map((row) => (row.id === at ? change(row) : row));
    const values = [1, 1500, 2999].flatMap((at) => Object.values(seen).map((change) => changed(change, at)));
    values.push(table(), table().slice(1), table().reverse(), [table()]);
    expect(await runsFor(values)).toEqual(values.map((_, at) => at + 1));
    expect(
      await runsFor([table(), ...[frozen, closed, readOnly].map((change) => changed(change, 9))]),
    ).toEqual([1, 1, 1, 1]);
  });

  test('is the same in any order of keys, and whether or not equal parts are one object', async () => {
    const one = table();
    expect(
      await runsFor([
        [one, one],
        [table(), table().map(ODDITIES.reordered)],
      ]),
    ).toEqual([1, 1]);
  });

  test.each([
    ['Object.keys', (rows) => Object.keys(rows.at(-1)).join()],
    ['JSON.stringify', (rows) => JSON.stringify(rows.at(-1))],
    [
      'for in',
      (rows) => {
        for (const key in rows.at(-1)) return key;
      },
    ],
  ])('counts in the order of its keys, as a small one does, for code that uses %s', async (_, body) => {
    const session = await start(new Folder(), body, { revision: 'r' });
    const values = [table(), [rowAt(1)]].flatMap((rows) => [
      rows,
      rows.with(-1, ODDITIES.reordered(rows.at(-1))),
    ]);
    for (const rows of [...values, ...structuredClone(values)])
      expect(session.steps.sync(rows)).toBe(body(rows));
    expect([session.runs, session.warnings]).toEqual([4, []]);
  });

  test('counts by every byte and character', async () => {
    const bytes = (at) => new Uint8Array(3_000_000).fill(1, at, at + 1);
    const text = (middle) => `${'x'.repeat(2 ** 20 - 1)}${middle}${'x'.repeat(2 ** 20)}`;
    const values = [bytes(0), bytes(2_999_999), bytes(0).buffer, text('\ud800'), text('\ud801'), text('😀')];
    expect(await runsFor([...values, bytes(0), text('😀')])).toEqual([1, 2, 3, 4, 5, 6, 1, 6]);
  });

  test('may be deep, or share one part a billion times', async () => {
    const deep = (end) => Array.from({ length: 50_000 }).reduce((inner) => [inner], end);
    const shared = (end) => Array.from({ length: 30 }).reduce((inner) => [inner, inner], end);
    expect(await runsFor([deep(1), deep(2), deep(1), shared(1), shared(2), shared(1)])).toEqual([
      1, 2, 1, 3, 4, 3,
    ]);
  });
});
