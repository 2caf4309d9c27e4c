// A table's grouping and order are functions that arquero compiled from strings. Both are bound to the columns as
// they were then, so what they answer can be stored in their place.
import type { BuiltInCodec } from '../codec.js';
import { assertOnly, hasAll, type KnownClass } from './library.js';

type Comparator = (a: number, b: number) => number;

interface Groups<Getter> {
  readonly get: readonly Getter[];
  /** The first row of each group. */
  readonly rows: readonly number[];
}

interface Table {
  readonly _data: object;
  readonly _names: readonly string[];
  readonly _total: number;
  readonly _mask: object | null;
  readonly _group: Groups<(row: number) => unknown> | null;
  readonly _order: Comparator | null;
  readonly _params: unknown;
}

type Data = [
  columns: object,
  names: readonly string[],
  mask: object | null,
  groups: Groups<unknown[]> | null,
  ranks: Uint32Array | null,
  params: unknown,
];

const FIELDS = '_names _data _total _nrows _mask _group _order _params _index _partitions'.split(' ');

/** Each row's place in the order. Rows that tie have the same. */
function ranksOf(compare: Comparator, total: number): Uint32Array {
  const rows = Uint32Array.from({ length: total }, (_, row) => row).sort(compare);
  const ranks = new Uint32Array(total);
  for (let at = 1, first = 0; at < total; at++) {
    const row = rows[at] as number;
    const step = Math.sign(compare(rows[at - 1] as number, row));
    if (step > 0 || step !== Math.sign(compare(rows[first] as number, row)))
      throw new TypeError('its order is not consistent, as with a column of mixed types; call reify() on it');
    if (step < 0) first = at;
    ranks[row] = first;
  }
  return ranks;
}

function valuesOf(groups: Groups<(row: number) => unknown>): Groups<unknown[]> {
  if (groups.get.some(({ length }) => length !== 1))
    throw new TypeError('it is grouped by an aggregate; derive that as a column first');
  return { ...groups, get: groups.get.map((get) => groups.rows.map((row) => get(row))) };
}

function gettersOf(groups: Groups<unknown[]>): Groups<(row: number) => unknown> {
  const groupAt = new Map(groups.rows.map((row, group) => [row, group]));
  return { ...groups, get: groups.get.map((values) => (row) => values[groupAt.get(row) as number]) };
}

const table: BuiltInCodec<Table, Data> = {
  name: 'arquero table',
  encode(value) {
    assertOnly(value, FIELDS);
    const { _data, _names, _total, _mask, _group, _order, _params } = value;
    return [_data, _names, _mask, _group && valuesOf(_group), _order && ranksOf(_order, _total), _params];
  },
  decode([columns, names, mask, groups, ranks, params], type) {
    const order: Comparator | null =
      ranks && ((a, b) => Math.sign((ranks[a] as number) - (ranks[b] as number)));
    return Reflect.construct(type, [
      columns,
      names,
      mask,
      groups && gettersOf(groups),
      order,
      params,
    ]) as object;
  },
};

export const ARQUERO: KnownClass[] = [
  {
    fits: (sample, { constructor }) =>
      hasAll(sample, ...FIELDS, 'reify') && /^(Column)?Table\d*$/.test(constructor.name),
    codec: table,
  },
];
