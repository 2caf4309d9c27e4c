import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { annotate, Caches, Memoize, valueKey } from 'chili-di';
import fc from 'fast-check';
import { harness } from '../chili.fixture.js';

/** A memoized method that returns the number of its run. */
function counter(options?) {
  let runs = 0;
  class Service {
    f(..._args) {
      return ++runs;
    }
  }
  annotate(Service, 'f', Memoize(options));
  const { get } = harness();
  return { service: get(Service), caches: get(Caches) };
}

const leaf = fc.constantFrom(0, -0, 1, NaN, '', 'a', 'b', '\0', 'x'.repeat(300), true, null, undefined);
const flat = fc.dictionary(fc.constantFrom('a', 'b'), leaf, { maxKeys: 2 });
const argument = fc.oneof({ arbitrary: leaf, weight: 4 }, flat, fc.record({ a: flat }));

test.each([{}, { size: 1000 }, { time: 5 }])(
  'calls and invalidations follow a plain model (%j)',
  (options) => {
    const lists = fc.array(fc.array(argument, { maxLength: 3 }), { minLength: 40, maxLength: 40 });
    const action = fc.oneof(
      { arbitrary: fc.constant('call'), weight: 30 },
      fc.constantFrom('one', 'one', 'one', 'all'),
    );
    const steps = fc.array(fc.tuple(action, fc.nat(39)), { minLength: 300, maxLength: 300 });
    const property = fc.property(lists, steps, (all, script) => {
      const { service, caches } = counter(options);
      let model = [];
      let runs = 0;
      return script.every(([what, index]) => {
        const args = all[index];
        const known = model.find((entry) => isDeepStrictEqual(entry.args, args));
        if (what === 'call') {
          if (!known) model.push({ args, run: ++runs });
          return service.f(...args) === (known?.run ?? runs);
        }
        const before = model.length;
        model = what === 'all' ? [] : model.filter((entry) => entry !== known);
        return caches.invalidate(service, 'f', what === 'all' ? undefined : args) === before - model.length;
      });
    });
    fc.assert(property, { seed: 20261220, numRuns: 40 });
  },
);

test('lists that differ only in what is easy to overlook get different results, however often they are called', () => {
  const lists = [
    [{ a: 1 }],
    ['a', 1],
    [{}, 'a', 1],
    [{ a: 1 }, undefined],
    [Object.defineProperty({}, 'a', { value: 1 })],
    [Object.defineProperty({ a: 1 }, 'hidden', { value: 1 })],
    [{ a: 1, [Symbol('tag')]: 1 }],
    [Object.assign(Object.create(null), { a: 1 })],
    [new Proxy({ a: 1 }, {})],
    [0, 0],
    [0, -0],
    [-0, 0],
  ];
  const { service } = counter();
  for (let round = 0; round < 3; round++)
    expect(lists.map((args) => service.f(...args))).toEqual(lists.map((_, index) => index + 1));
});

test('a field that changes at each read does not mislead later calls', () => {
  const { service } = counter();
  let reads = 0;
  service.f({
    get a() {
      return ++reads;
    },
  });
  const results = [1, 2, 3, 4].map((a) => service.f({ a }));
  expect(new Set(results).size).toBe(4);
});

test.each([
  ['a URL', new URL('http://localhost/'), (url) => url.searchParams],
  ['URLSearchParams', new URLSearchParams(), (params) => params],
  ['Headers', new Headers(), (headers) => headers],
])('%s that is changed between calls is another argument', (_, value, partOf) => {
  const { service } = counter();
  const atPage = (page) => (partOf(value).set('page', page), [service.f(value), service.f({ value })]);
  expect(['1', '2', '1'].flatMap(atPage)).toEqual([1, 2, 3, 4, 1, 2]);
});

describe('the order of properties', () => {
  const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
  const runsOf = (object, wrap = (each) => each) => {
    const { service } = counter();
    return [object, reversed(object), { ...object }, reversed(object)].map((each) => service.f(wrap(each)));
  };

  test.each([
    [{ name: 'asc', age: 'desc' }],
    [{ name: 'ASC', age: 'DESC NULLS LAST' }, (order) => ({ where: { a: 1 }, order })],
    [{ name: 'ascending', age: 'ascending' }, (order) => [order]],
    [{ posts: { _count: 'desc' }, name: 'asc' }],
    [{ name: { sort: 'asc', nulls: 'last' }, age: { sort: 'desc' } }, (orderBy) => ({ orderBy })],
    [{ name: 1, age: 1 }, (sort) => ({ limit: 5, sort })],
    [{ name: 1, age: -1 }, ($sort) => [{ $match: {} }, { $sort }]],
  ])('counts in the sort order %j', (...given) => {
    expect(runsOf(...given)).toEqual([1, 2, 1, 2]);
  });

  test.each([
    [{ x: 1, y: -1 }],
    [{ by: 'name', direction: 'asc' }, (sort) => ({ sort })],
    [{ item: 1, count: 2 }, (order) => ({ order })],
    [{ left: { direction: 'asc' }, right: { direction: 'desc' } }],
  ])('does not count in %j', (...given) => {
    expect(runsOf(...given)).toEqual([1, 1, 1, 1]);
  });

  test('never counts for valueKey, whose output is promised', () => {
    const keyOf = (order) => valueKey([order]);
    expect(keyOf({ name: 'asc', age: 'desc' })).toBe(keyOf({ age: 'desc', name: 'asc' }));
  });
});
