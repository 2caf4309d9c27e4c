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
