import { beforeAll, describe, expect, test } from '@jest/globals';
import { runCases } from '../cases.fixture.js';

const imports = {
  '{ DateTime, Duration, Interval }': 'luxon',
  dayjs: 'dayjs',
  utc: 'dayjs/plugin/utc.js',
  moment: 'moment',
  Decimal: 'decimal.js',
  Big: 'big.js',
  '{ Matrix, SingularValueDecomposition }': 'ml-matrix',
  '* aq': 'arquero',
  '* arrow': 'apache-arrow',
  '* I': 'immutable',
  Graph: 'graphology',
  '* bson': 'bson',
  '{ z }': 'zod',
};

const setup = `
  dayjs.extend(utc);
  const Precise = Decimal.clone({ precision: 40 });
  const Point = I.Record({ x: 0, y: 7 }, 'Point');
  const Size = I.Record({ width: 1 });
  class Square extends I.Record({ side: 1 }) {
    constructor(half) { super({ side: 2 * half }); }
    get area() { return this.side ** 2; }
  }
  const Order = z.object({ id: z.number(), at: z.coerce.date(), tags: z.set(z.string()), note: z.string().default('none') });
  const sales = (n) => aq.table({ shop: ['b', 'a', 'b', 'c', 'a'], sold: [5, n, null, 9, 5] });
  const roundTrip = (table) => arrow.tableFromIPC(arrow.tableToIPC(table)).toArray();
  function graph(n, options) {
    const made = new Graph(options);
    for (const key of ['a', 'b', 'c']) made.addNode(key, { weight: n });
    made.addEdgeWithKey('ab', 'a', 'b', { since: new Date(n) });
    made.addEdgeWithKey('ca', 'c', 'a');
    return made;
  }`;

const cases = {
  'luxon DateTime': [
    "DateTime.fromISO('2020-01-02T03:04', { zone: 'Asia/Tokyo', locale: 'fr' }).plus({ weeks: n })",
    "[v.weekNumber, v.localWeekNumber, v.toFormat('cccc LLLL a G'), v.plus({ months: 1 }).toISO(), DateTime.isDateTime(v)]",
  ],
  'luxon Interval': [
    'Interval.after(DateTime.utc(2020, 2, 1), Duration.fromObject({ days: n }))',
    "[v.length('hours'), v.toDuration('days').toHuman(), v.end.weekday]",
  ],
  dayjs: ['dayjs.utc(n * 1e12)', "[v.add(1, 'month').format(), dayjs.isDayjs(v), v.isUTC()]"],
  moment: [
    'moment.utc(n * 1e12)',
    "[v.format('llll Do'), v.clone().add(1, 'month'), moment.isMoment(v), v.week()]",
  ],
  'moment in French': [
    "moment.utc(n * 1e12).locale('fr')",
    "[v.format('LLLL'), v.weekday(), moment.locale()]",
  ],
  'moment duration': ["moment.duration(n, 'days')", '[v.humanize(), v.asHours()]'],
  'decimal.js': [
    'new Decimal(n).div(3)',
    '[v.times(3), v.div(7), v instanceof Decimal, Decimal.isDecimal(v)]',
  ],
  'decimal.js clone': [
    '[new Precise(n), new Decimal(n)]',
    '[v[0].div(3), v[1].div(3), v[0].constructor === Precise]',
  ],
  'big.js': ['new Big(n).div(3)', '[v.plus(1).toFixed(30), v.div(7), v instanceof Big]'],
  'ml-matrix': [
    'new Matrix([[n, 2], [3, 4]])',
    '[v.mmul(v).to2DArray(), v.transpose().get(0, 1), v instanceof Matrix]',
  ],
  'ml-matrix decomposition': [
    'new SingularValueDecomposition([[n, 2], [3, 4]])',
    '[v.diagonal, v.inverse()]',
  ],
  'arquero filtered': [
    'sales(n).filter((d) => d.sold > 1)',
    "[v.objects(), [...v.indices()], v.array('shop')]",
  ],
  'arquero grouped': [
    "sales(n).groupby('shop', { big: (d) => d.sold > 4 })",
    "[v.objects(), v.count().objects(), v.filter((d) => d.sold > 4).reify().rollup({ all: aq.op.sum('sold') }).objects(), v.derive({ shop: () => 0 }).count().objects()]",
  ],
  'arquero ordered': [
    "sales(n).orderby(aq.desc('sold'))",
    '[v.objects(), v.derive({ rank: aq.op.rank() }).objects(), v.filter((d) => d.shop !== "c").slice(0, 2).objects()]',
  ],
  'arquero grouped and ordered': [
    "sales(n).groupby('shop').orderby('sold')",
    "[v.derive({ before: aq.op.lag('sold') }).objects(), v.slice(0, 1).objects()]",
  ],
  'arrow strings': [
    "arrow.vectorFromArray(['a', null, 'b' + n, 'a'])",
    '[[...v], v.get(2), v.nullCount, v.slice(1, 3).toArray()]',
  ],
  'arrow chunks': [
    "arrow.vectorFromArray(['a' + n], new arrow.Utf8()).concat(arrow.vectorFromArray(['b', null], new arrow.Utf8()))",
    "[[...v], v.get(1), v.indexOf('b'), v.nullCount, v instanceof arrow.Vector]",
  ],
  'arrow table': [
    "arrow.tableFromArrays({ x: Float64Array.of(n, 2), s: ['p', 'q'] })",
    "[v.toArray(), v.nullCount, roundTrip(v), roundTrip(v.assign(arrow.tableFromArrays({ t: ['r', 's'] })))]",
  ],
  'immutable OrderedMap with object keys': [
    'I.OrderedMap(Array.from({ length: 50 }, (_, i) => [{ i }, n * i]))',
    '[[...v.keys()].filter((key) => v.get(key) === key.i).length, v.size, I.Map.isMap(v)]',
  ],
  'immutable keys held outside': [
    '((keys) => ({ keys, set: I.OrderedSet(keys) }))(Array.from({ length: 20 }, () => ({ n })))',
    '[v.keys.every((key) => v.set.has(key)), v.keys[0]]',
  ],
  'immutable Records': [
    'I.List([Point({ x: n }), Size(), new Square(n)])',
    '[v.toJS(), v.get(0).y, v.get(0).set("y", 1), v.get(2).area, v.get(0).equals(Point({ x: 1 })), v.get(1) instanceof Size]',
  ],
  'immutable nested': [
    'I.fromJS({ a: [n, { b: 2 }], c: I.Set([1, 2]), d: I.Stack([1, 2]), e: I.Range(0, 3) })',
    '[v.toJS(), v.hashCode(), v.setIn(["a", 1, "b"], 3), v.get("d").peek()]',
  ],
  graphology: [
    'graph(n)',
    "[v.export(), v.neighbors('a'), v.copy().mergeEdge('b', 'c').slice(1), v instanceof Graph]",
  ],
  'graphology multi': [
    "graph(n, { multi: true, type: 'directed' })",
    "[v.export(), v.inDegree('a'), v.multi]",
  ],
  bson: [
    "({ id: new bson.ObjectId('0'.repeat(23) + n), big: bson.Long.fromString('9007199254740993'), price: bson.Decimal128.fromString('1.10'), uuid: new bson.UUID('123e4567-e89b-42d3-a456-426614174000') })",
    "[bson.EJSON.stringify(v), v.id.equals('0'.repeat(23) + 1), bson.serialize(v).length, v.big.add(1).toString()]",
  ],
  zod: [
    "Order.safeParse({ id: n, at: '2020-01-01', tags: new Set(['a']) })",
    '[v, [...v.data.tags], v.data.at.getTime()]',
  ],
};

describe.each([
  ['imported', true],
  ['required', false],
])("libraries' values, %s", (_, isModule) => {
  let runs;
  beforeAll(async () => {
    runs = await runCases({ imports, setup, cases }, { isModule });
  }, 180_000);

  test.each(Object.keys(cases))('%s loads and serves as an argument, as if there were no memo', (name) => {
    const { bare, miss, hit } = runs;
    const { seen } = bare[name];
    expect([seen.length, seen[3] === seen[4]]).toEqual([5, false]);
    expect(miss[name]).toEqual({ seen, ran: ['make', 'look', 'look'], said: [] });
    expect(hit[name]).toEqual({ seen, ran: [], said: [] });
  });
});
