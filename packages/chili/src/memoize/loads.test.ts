// What becomes of a load that several callers wait for.
import { createReadStream } from 'node:fs';
import { Socket } from 'node:net';
import { PassThrough, Readable, Stream } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { withSignal } from 'chili-di';
import { deferred, memoized } from '../chili.fixture.js';

describe.each([
  ['an argument', (signal) => signal],
  ["an argument's signal", (signal) => ({ signal })],
  ["a fetch Request's signal", (signal) => new Request('http://example.test/', { signal })],
])('with %s', (_, wrap) => {
  const find = (body) => memoized((id, given) => body(id, given.signal ?? given), { key: (id) => id });

  test("the first caller's abort is not the others' failure, and they share the next load", async () => {
    const { service, runs } = find((id, signal) => sleep(20, id, { signal }));
    const callers = [0, 1, 2].map(() => new AbortController());
    const calls = callers.map(({ signal }) => service.f(1, wrap(signal)).catch(({ name }) => name));
    callers[0].abort();
    expect([await Promise.all(calls), runs.length]).toEqual([['AbortError', 1, 1], 2]);
  });

  test('a joiner leaves by its own, and what comes after an abort is not kept', async () => {
    const gate = deferred();
    const { service } = find(async (_id, signal) => (await gate.promise, signal.aborted ? 'part' : 'whole'));
    const [first, second] = [new AbortController(), new AbortController()];
    const calls = [first, second].map(({ signal }) => service.f(1, wrap(signal)));
    second.abort('left');
    await expect(calls[1]).rejects.toBe('left');
    first.abort();
    gate.resolve();
    expect([await calls[0], await service.f(1, wrap(new AbortController().signal))]).toEqual([
      'part',
      'whole',
    ]);
  });
});

test('joiners do not wait for a load that ignores its abort', async () => {
  const { service, runs } = memoized(() => (runs.length === 1 ? deferred().promise : Promise.resolve('ok')));
  const first = new AbortController();
  void withSignal(first.signal, () => service.f());
  const second = service.f();
  first.abort();
  expect(await second).toBe('ok');
});

test('a joiner that must run its own has its result kept under its arguments as they are then', async () => {
  const { service } = memoized(async ({ id }) => (await sleep(1), id));
  const [first, query] = [new AbortController(), { id: 1 }];
  const calls = [withSignal(first.signal, () => service.f({ id: 1 })), service.f(query)];
  query.id = 2;
  first.abort();
  await Promise.all(calls);
  expect(await service.f({ id: 1 })).toBe(1);
});

test("a joiner gets the members of the method's promise", async () => {
  const { service } = memoized(() => {
    const { promise, resolve } = deferred();
    return Object.assign(promise, { finish: () => resolve('done') });
  });
  const [first, second] = [service.f(), service.f()];
  second.finish();
  expect([await first, await second]).toEqual(['done', 'done']);
});

describe('a load that takes longer than `time`', () => {
  function slow() {
    const loads = [];
    const parts = memoized(() => (loads.push(deferred()), loads.at(-1).promise), { time: 10 });
    const at = (time) => ((parts.clock.time = time), parts.service.f());
    return { ...parts, loads, at };
  }

  test('is no longer joined, and its late result does not replace a newer one', async () => {
    const { loads, at } = slow();
    const [first, joined, second] = [at(0), at(9), at(10)];
    loads[1].resolve('new');
    expect(await second).toBe('new');
    loads[0].resolve('old');
    expect([await first, await joined, await at(11), loads.length]).toEqual(['old', 'old', 'new', 2]);
  });

  test('is kept if it ends first, unless it has been evicted', async () => {
    const { loads, at, caches, service } = slow();
    const calls = [at(0), at(10), at(20)];
    loads[0].resolve('first');
    await calls[0];
    expect(await at(21)).toBe('first');
    caches.invalidate(service, 'f', []);
    loads[1].resolve('second');
    await calls[1];
    expect(caches.stats(service, 'f').size).toBe(0);
  });
});

describe('a result that can be read once', () => {
  const drain = async (source) => {
    let text = '';
    for await (const chunk of source) text += chunk;
    return text;
  };
  async function* rows() {
    yield 'hello';
  }

  test.each([
    ['a Response', () => new Response('hello'), (response) => response.text()],
    ['a web stream', () => ReadableStream.from(['hello']), drain],
    ['a Readable', () => Readable.from(['hello']), drain],
    ['a Duplex', () => new PassThrough().end('hello'), drain],
    ['an async generator', rows, drain],
    ["a Map's iterator", () => new Map([[1, 'hello']]).values(), drain],
    [
      'a stream in an object',
      () => ({ status: 200, Body: Readable.from(['hello']) }),
      ({ Body }) => drain(Body),
    ],
    [
      'a Response in a list',
      () => [{ response: new Response('hello') }],
      ([{ response }]) => response.text(),
    ],
  ])('%s is neither kept nor shared, and draws one lint', async (_, make, read) => {
    for (const body of [make, async () => make()]) {
      const { service, messages } = memoized(body);
      const once = async () => read(await service.f());
      expect([...(await Promise.all([once(), once(), once()])), await once()]).toEqual(
        Array(4).fill('hello'),
      );
      expect(messages()).toEqual([
        expect.stringMatching(/^@Memoize on Service\.f: .*read only once.*Remedy/),
      ]);
    }
  });

  test('a promise that can read its own body is not joined', async () => {
    const { service } = memoized(() => {
      const response = sleep(1, new Response('hello'));
      const reader = (name) => () => response.then((value) => value[name]());
      return Object.assign(response, { text: reader('text'), arrayBuffer: reader('arrayBuffer') });
    });
    expect(await Promise.all([service.f().text(), service.f().text()])).toEqual(['hello', 'hello']);
  });

  test('collections, a page with `next`, a socket inside and a stream that has been read are kept', async () => {
    const spent = createReadStream(process.execPath, { end: 0 });
    await drain(spent);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const results = [
      new Set(),
      Buffer.from('a'),
      { next() {} },
      { socket: new Socket() },
      { spent },
      { proxy },
      Object.assign(spent, { body: 'read by the client' }),
      Object.assign(new Stream(), { body: 'parsed' }),
      { request: new Request('http://example.test/') },
    ];
    const { service, runs, messages } = memoized((at) => results[at]);
    for (const at of [...results.keys(), ...results.keys()]) service.f(at);
    expect([runs.length, messages()]).toEqual([results.length, []]);
  });
});
