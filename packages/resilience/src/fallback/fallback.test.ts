import { expect, test } from '@jest/globals';
import { Fallback } from 'chili-di/resilience';
import { injectorWith, raise } from '../resilience.fixture.js';

const error = new Error('down');

class Search {
  @Fallback('echo')
  withDefaults(_query, _limit = Math.max(1, 2), /* a, b) */ { _sort = 'a,b)' } = {}) {
    raise(error);
  }

  @Fallback('echo')
  withOne(_id) {
    raise(error);
  }

  @Fallback('echo')
  withRest(_first, ..._more) {
    raise(error);
  }

  echo(...values) {
    return values;
  }
}

test('the error follows the declared parameters, whatever the call passed', () => {
  const search = injectorWith().get(Search);
  expect(search.withDefaults('q')).toEqual(['q', undefined, undefined, error]);
  expect([7].map(search.withOne.bind(search))).toEqual([[7, error]]);
  expect(search.withRest(1, 2, 3)).toEqual([1, 2, 3, error]);
});

test("a fallback's own fallback gets the latest error, or both if it declares both", async () => {
  class Users {
    @Fallback('replica') async get(_id, first) {
      throw first;
    }
    @Fallback('last') async replica(_id, _first, _error) {
      raise(new Error('replica down'));
    }
    last(id, _first, latest) {
      return `${id}: ${latest.message}`;
    }
    @Fallback('second') first(_id) {
      raise(new Error('one'));
    }
    @Fallback((_id, one, two) => `${one.message}, ${two.message}`) second(_id, _error) {
      raise(new Error('two'));
    }
    @Fallback((given, thrown) => [given, thrown.message]) report(_given) {
      raise(new Error('unsent'));
    }
  }
  const users = injectorWith().get(Users);
  expect([await users.get(1, error), await users.get(2, 'text')]).toEqual([
    '1: replica down',
    '2: replica down',
  ]);
  expect(users.first(1)).toBe('one, two');
  expect(users.report(error)).toEqual([error, 'unsent']);
});
