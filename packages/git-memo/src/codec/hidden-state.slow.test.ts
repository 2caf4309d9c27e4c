import { beforeAll, describe, expect, test } from '@jest/globals';
import { runCases } from './cases.fixture.js';

const STORED = [['make', 'look', 'look'], []];

/** Defines a test for each case: it is as if there were no memo, and the second process computes nothing. */
function eachLoads(suite, options?) {
  let runs;
  beforeAll(async () => {
    runs = await runCases(suite, options);
  });
  test.each(Object.keys(suite.cases))('%s', (name) => {
    const [bare, miss, hit] = [runs.bare[name], runs.miss[name], runs.hit[name]];
    expect([bare.seen.length, bare.seen[3] === bare.seen[4]]).toEqual([5, false]);
    expect([miss.seen, hit.seen, miss.said, hit.said]).toEqual([bare.seen, bare.seen, [], []]);
    expect([miss.ran, hit.ran]).toEqual(STORED);
  });
}

describe('hidden state goes out and back in', () => {
  eachLoads({
    setup: `
      class Tally {
        #counts;
        static fromJSON(entries) { const made = new Tally(); made.#counts = new Map(entries); return made; }
        toJSON() { return [...this.#counts]; }
      }
      class Version {
        #parts;
        constructor(text) { this.#parts = text.split('.').map(Number); }
        toString() { return this.#parts.join('.'); }
      }
      class Bag {
        #items;
        constructor(items) { this.#items = [...items]; }
        *[Symbol.iterator]() { yield* this.#items; }
      }
      class Scale {
        constructor(factor) { this.factor = factor; this.apply = (x) => x * factor; }
      }
      const secrets = new WeakMap();
      class Token {
        constructor(text) { secrets.set(this, text); }
        static parse(text) { return new Token(text); }
        toString() { return secrets.get(this); }
      }`,
    cases: {
      'by toJSON': ["Tally.fromJSON([['a', n]])", 'v'],
      'by toString': ["new Version('1.' + n)", 'String(v)'],
      'by iterating': ['new Bag([n, new Date(n)])', '[...v].map(Number)'],
      'by its fields, with a closure': ['new Scale(n)', 'v.apply(3)'],
      'from a WeakMap': ["Token.parse('t' + n)", 'String(v)'],
    },
  });
});

describe('an async step that only fills a cache inside its argument is stored', () => {
  const setup = `
    class Series {
      constructor(values) { this.values = values; }
      get sum() { return (this._sum ??= this.values.reduce((a, b) => a + b)); }
    }
    class Counter {
      constructor(count) { this.count = count; }
      next() { return ++this.count; }
    }`;

  test('and one that changes it is not', async () => {
    const { bare, miss, hit } = await runCases({
      setup,
      cases: { lazy: ['new Series([n, 2])', 'v.sum'], changed: ['new Counter(n)', 'v.next()'] },
    });
    expect(hit.lazy).toEqual({ seen: bare.lazy.seen, ran: [], said: [] });
    expect([miss.changed.seen, hit.changed.seen]).toEqual([bare.changed.seen, bare.changed.seen]);
    expect(miss.changed.said).toEqual([expect.stringContaining('arguments')]);
  });
});

describe('a way back that would lose something', () => {
  const setup = `
    class Price {
      #cents; #currency;
      constructor(cents, currency = 'EUR') { this.#cents = cents; this.#currency = currency; }
      get cents() { return this.#cents; }
      getCurrency() { return this.#currency; }
      toJSON() { return this.#cents; }
    }
    const sockets = [];
    class Client {
      #url;
      constructor(url) { this.#url = url; sockets.push(url); }
      get url() { return this.#url; }
      toString() { return this.#url; }
    }`;
  const cases = {
    price: ["new Price(n, 'USD')", '[v.cents, v.getCurrency()]'],
    client: ["new Client('db' + n)", 'v.url'],
  };

  test('is not taken, and the codec in the warning works as it stands', async () => {
    const { miss, hit } = await runCases({ setup, cases });
    expect([hit.price.ran, hit.client.ran]).toEqual([['make'], ['make']]);
    const codecs = Object.values(miss).map(({ said }) => /\{ type: .* \}/.exec(said[0])[0]);

    const pasted = await runCases({ setup, cases, open: `types: [${codecs.join()}]` });
    for (const name of Object.keys(cases))
      expect(pasted.hit[name]).toEqual({ seen: pasted.bare[name].seen, ran: [], said: [] });
  });
});

test('a codec that is seen to lose something is not offered as whole', async () => {
  const { miss } = await runCases({
    setup: `
      class Span {
        #seconds = 0; #ms = 0;
        static from(total) { return Span.of(Math.floor(total / 1000), total % 1000); }
        static of(seconds, ms) { const made = new Span(); [made.#seconds, made.#ms] = [seconds, ms]; return made; }
        get ms() { return this.#ms; }
        toJSON() { return 1000 * this.#seconds + this.#ms; }
      }
      class Store {
        #items = [];
        constructor(limit) { this.limit = limit; }
        add(item) { return this.#items.push(item), this; }
      }`,
    cases: {
      span: ['Span.of(0, 1500)', '0'],
      store: ['new Store(5).add(n)', '0'],
      closures: ['({ n, toJSON: () => n })', '0'],
    },
  });
  expect([miss.span.said, miss.store.said, miss.closures.said].flat()).toEqual([
    expect.stringMatching(/fill in this codec.*all of its state, "ms" too/),
    expect.stringMatching(/loses some hidden state of a Store.*\[value.limit\]/),
    expect.stringMatching(/result.toJSON is a function.*Plain data would be stored.$/),
  ]);
});

test('a codec that throws as it decodes is named', async () => {
  const { hit } = await runCases({
    setup: 'class Odd {}',
    open: 'types: [{ type: Odd, encode: () => 1, decode: (data) => data.split() }]',
    cases: { odd: ['new Odd()', '0'] },
  });
  expect(hit.odd.said).toEqual([
    expect.stringContaining('the codec of Odd threw in decode (data.split is not'),
  ]);
});

test("a package's table whose keys are numbered in another of its modules is refused", async () => {
  const files = {
    'node_modules/tables/hash.mjs': `
      const numbers = new WeakMap();
      const random = (key) => numbers.get(key) ?? numbers.set(key, Math.random()).get(key);
      export const hash = (key) => (Object(key) === key ? random(key) : key);`,
    'node_modules/tables/index.mjs': `
      import * as Hash from './hash.mjs';
      export class Table {
        constructor(key) { this.size = 1; this.slots = { [Hash.hash(key)]: key }; }
        has(key) { return Hash.hash(key) in this.slots; }
      }`,
  };
  const look = 'v.has(Object.values(v.slots)[0])';
  const { hit } = await runCases({
    files,
    imports: { '{ Table }': './node_modules/tables/index.mjs' },
    cases: {
      object: ['new Table({ n })', look],
      function: ['new Table(Table)', look],
      text: ["new Table('a')", look],
    },
  });
  const refused = {
    seen: Array(5).fill('true'),
    said: [expect.stringMatching(/WeakMap numbers.*Use strings/)],
  };
  expect(hit).toMatchObject({ object: refused, function: refused, text: { ran: [], said: [] } });
});

describe("a codec's data is the key", () => {
  eachLoads({
    imports: { Decimal: 'decimal.js' },
    setup: `
      class Handle { opened = Math.random(); close = () => {}; constructor(path) { this.path = path; } }
      const Precise = Decimal.clone({ precision: 40 });`,
    open: `types: [
      { type: Handle, encode: (handle) => handle.path, decode: (path) => new Handle(path) },
      { type: Decimal, encode: String, decode: (text) => new Decimal(text) },
    ]`,
    cases: {
      'whatever else the instance holds': ['new Handle(n)', 'v.path'],
      'but not for another class with its prototype': [
        '[new Decimal(n), new Precise(n)]',
        'v.map((d) => d.div(3))',
      ],
    },
  });
});

test('an immutable Map whose order would differ is refused, with the remedy', async () => {
  const { miss, hit } = await runCases({
    imports: { '* I': 'immutable' },
    cases: {
      map: [
        'I.Map(Array.from({ length: 50 }, (_, i) => [{ i }, n]))',
        '[...v.keys()].every((key) => v.has(key))',
      ],
    },
  });
  expect([hit.map.seen, hit.map.ran[0]]).toEqual([Array(5).fill('true'), 'make']);
  expect(miss.map.said).toEqual([expect.stringMatching(/use an OrderedMap or OrderedSet\.(?!.*codec)/)]);
});

test("a package's counter does not make a step miss", async () => {
  const { hit } = await runCases({
    imports: { '{ ObjectId }': 'bson' },
    cases: { id: ['new ObjectId(String(n).repeat(24))', 'v.toHexString()'] },
  });
  expect(hit.id).toMatchObject({ ran: [], said: [] });
});

test('a response is refused with the advice to return its body, and no codec', async () => {
  const { hit } = await runCases({
    imports: { '{ IncomingMessage }': 'node:http' },
    cases: {
      response: [
        'Object.defineProperties(new IncomingMessage(null).destroy(), { body: { value: n }, readableEnded: { value: true } })',
        'v.body',
      ],
    },
  });
  expect(hit.response.said).toEqual([expect.stringMatching(/not stored.*such as the body of a response/)]);
});

describe("under Node's permission model", () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? 'permission'
    : 'experimental-permission';
  const options = { flags: [`--${permission}`, '--allow-fs-read=*', '--allow-fs-write=*'] };
  const setup = "class Row { colour = '#fff'; constructor(n) { this.n = n; } }";
  const open = "cachePath: 'cache', track: false,";
  const row = ['new Row(n)', '[v, v instanceof Row]'];

  describe('data and listed classes load', () => {
    const data = ['new Map([[n, new Date(n)]])', '[...v]'];
    eachLoads({ setup, open: `${open} types: [Row]`, cases: { data, row } }, options);
  });

  test('an unlisted class is computed again, with one warning that names the cause', async () => {
    const { bare, hit } = await runCases({ setup, open, cases: { row } }, options);
    expect(hit.row).toEqual({
      seen: bare.row.seen,
      ran: ['make'],
      said: [expect.stringMatching(/node:inspector is not available.*`types`/)],
    });
  });

  test('a slow result is stored', async () => {
    const slow = ['(Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100 * (2 - n)), n)', 'v'];
    expect((await runCases({ open, cases: { slow } }, options)).hit.slow).toMatchObject({
      ran: [],
      said: [],
    });
  });
});
