import { expect, test } from '@jest/globals';
import { annotate, Caches, Evict, Memoize, Meters } from 'chili-di';
import { Container } from 'inversify';
import { harness } from '../chili.fixture.js';

function users(...evict) {
  const runs = [];
  class Users {
    @Memoize find(id, _options?) {
      return runs.push(id);
    }
    @Memoize({ key: ({ id }) => id }) byUser({ id }) {
      return runs.push(`user ${id}`);
    }
    @Memoize list() {
      return runs.push('list');
    }
    save(user, change = {}) {
      return Object.assign(user, change);
    }
  }
  annotate(Users, 'save', Evict(...evict));
  const parts = harness();
  const service = parts.get(Users);
  const readAll = () => {
    runs.length = 0;
    for (const id of [1, 2, 3]) service.find(id);
    for (const id of [1, 2]) service.byUser({ id });
    service.list();
    return [...runs];
  };
  readAll();
  return { ...parts, service, runs, rerunAfter: (...args) => (service.save(...args), readAll()) };
}

const byId = ({ id }) => [id];

test('`args` clears one result, of the methods that it stands beside', () => {
  expect(users({ methods: ['find'], args: byId }).rerunAfter({ id: 2 })).toEqual([2]);
  expect(users('find', { args: byId }).rerunAfter({ id: 2 })).toEqual([2]);
  expect(
    users(
      'list',
      { methods: ['find'], args: byId },
      { methods: ['byUser'], args: (user) => [user] },
    ).rerunAfter({ id: 1 }),
  ).toEqual([1, 'user 1', 'list']);
});

test('if the write changes its argument, the old and the new read are both cleared', () => {
  expect(users({ methods: ['find'], args: byId }).rerunAfter({ id: 1 }, { id: 3 })).toEqual([1, 3]);
});

test('it reaches a read that was made with `undefined` at the end', () => {
  const { service, runs } = users({ methods: ['find'], args: byId });
  const first = service.find(7, undefined);
  service.save({ id: 7 });
  expect([service.find(7, undefined), runs.at(-1)]).toEqual([first + 1, 7]);
});

test.each([({ id }) => id, (user) => [user.profile.id]])(
  'if it fails, all results go, with one warning',
  (args) => {
    const { rerunAfter, messages } = users({ methods: ['find'], args });
    expect([rerunAfter({ id: 1 }), rerunAfter({ id: 1 })]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
    expect(messages()).toEqual([
      expect.stringMatching(/^@Evict on Users\.save: `args` has failed, so all results of find/),
    ]);
  },
);

test('`args` with no method is refused at definition', () => {
  expect(() => users({ tags: ['users'], args: byId })).toThrow(
    /@Evict on Users\.save: `args`.*name that too/,
  );
});

test('a cache that has slept through many evictions has none of their results', () => {
  const rows = new Map();
  class Rows {
    @Memoize find(id) {
      return rows.get(id);
    }
    @Evict({ methods: ['find'], args: (id) => [id] }) save(id, value) {
      rows.set(id, value);
    }
  }
  const { container } = harness().injector;
  for (const key of ['writer', 'sleeper']) container.bind(key).to(Rows);
  const [writer, sleeper] = ['writer', 'sleeper'].map((key) => new Container({ parent: container }).get(key));
  for (const others of [0, 1022, 1023, 1024, 2047, 2048, 5000]) {
    sleeper.find(0);
    writer.save(0, others);
    for (let id = 1; id <= others; id++) writer.save(id, id);
    expect(sleeper.find(0)).toBe(others);
  }
});

test('an invalidation through Caches is an event', () => {
  const { service, get } = users();
  get(Caches).invalidate(service, 'find', [1]);
  expect(get(Meters).read()).toContainEqual({
    interceptor: 'evict',
    method: 'Users.find',
    event: 'invalidated',
    count: 1,
  });
});
