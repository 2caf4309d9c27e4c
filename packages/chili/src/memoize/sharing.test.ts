// Who shares a result, and who does not.
import { expect, test } from '@jest/globals';
import { Caches, currentSignal, Inject, Memoize, named, RequestScoped, withSignal } from 'chili-di';
import { ContainerModule } from 'inversify';
import { deferred, harness } from '../chili.fixture.js';

@Inject('source')
class Reader {
  constructor(readonly source) {}

  @Memoize read() {
    return this.source.name;
  }
}

test.each([0, 3])(
  'objects stop sharing when a dependency becomes request-scoped, after %i lookups',
  (lookups) => {
    let users = 0;
    @RequestScoped
    class User {
      name = `user ${++users}`;
    }
    const { injector, get } = harness({}, (binder) => {
      binder.bind('source').toInstance({ name: 'nobody' });
      binder.bind(Reader);
    });
    for (let lookup = 0; lookup < lookups; lookup++) get(Reader).read();
    injector.container.rebind('source').to(User);
    expect([1, 2, 3].map(() => injector.runInRequest(() => get(Reader).read()))).toEqual([
      'user 1',
      'user 2',
      'user 3',
    ]);
  },
);

test('objects whose dependencies are chosen by who asks do not share', () => {
  const byAncestor = new ContainerModule(({ bind }) => {
    for (const name of ['x', 'y']) {
      bind(name).toResolvedValue((reader) => reader, [Reader]);
      bind('source').toConstantValue({ name }).whenAnyAncestorIs(name);
    }
  });
  const { get } = harness({}, byAncestor);
  expect(['x', 'y', 'x', 'y'].map((name) => get(name).read())).toEqual(['x', 'y', 'x', 'y']);

  const byName = new ContainerModule(({ bind }) => {
    bind(Reader).toSelf();
    for (const name of ['x', 'y']) bind('source').toConstantValue({ name }).whenParentNamed(name);
  });
  const other = harness({}, byName);
  expect(['x', 'y', 'x', 'y'].map((name) => other.get(named(Reader, name)).read())).toEqual([
    'x',
    'y',
    'x',
    'y',
  ]);
});

function loader() {
  const loads = [];
  class Loader {
    @Memoize load() {
      loads.push({ ...deferred(), signal: currentSignal() });
      return loads.at(-1).promise;
    }
  }
  const { get } = harness();
  return { loads, service: get(Loader), caches: get(Caches) };
}

test('a caller that has joined a load leaves it when it aborts, and the load goes on', async () => {
  const { loads, service } = loader();
  const caller = new AbortController();
  const first = service.load();
  const second = withSignal(caller.signal, () => service.load());
  caller.abort('left');
  await expect(second).rejects.toBe('left');
  loads[0].resolve('value');
  expect([await first, await service.load(), loads.length]).toEqual(['value', 'value', 1]);
});

test('a caller that must load again, because the first has aborted, is one request', async () => {
  const { loads, service, caches } = loader();
  const caller = new AbortController();
  const first = withSignal(caller.signal, () => service.load());
  const second = service.load();
  caller.abort();
  loads[0].resolve('part');
  await first;
  loads[1].resolve('whole');
  expect([await second, caches.stats(service, 'load')]).toEqual([
    'whole',
    { requests: 2, hits: 0, misses: 2, size: 1 },
  ]);
});
