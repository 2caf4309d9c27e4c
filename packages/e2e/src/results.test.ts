// Every annotation against every kind of result and argument: each changes only what it is for.
import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import Bluebird from 'bluebird';
import bunyan from 'bunyan';
import { currentSignal, Memoize, Timeout, TimeoutException } from 'chili-di';
import { Breakers, Bulkhead, CircuitBreaker, Fallback, Retryable } from 'chili-di/resilience';
import { Request as FetchRequest } from 'node-fetch';
import { Folder } from '../../git-memo/src/repo.fixture.js';
import { ANNOTATIONS, idle, isCache, serviceWith } from './annotated.fixture.js';

async function textOf(chunks) {
  let text = '';
  for await (const chunk of chunks) text += Buffer.from(chunk).toString();
  return text;
}

class Attachment {
  constructor(readonly content) {}
}

/** How to make each kind of value that can be read only once, and how to read it. */
const READ_ONCE = {
  'a stream': [() => Readable.from(['he', 'llo']), textOf],
  'a web stream': [() => new Blob(['hello']).stream(), textOf],
  'a Request': [
    () => new Request('http://localhost', { method: 'PUT', body: 'hello' }),
    (request) => request.text(),
  ],
  "the body of node-fetch's Request": [
    () => new FetchRequest('http://localhost', { method: 'PUT', body: Readable.from(['hello']) }),
    ({ body }) => textOf(body),
  ],
  'a stream in an instance': [
    () => new Attachment(Readable.from(['hello'])),
    ({ content }) => textOf(content),
  ],
  'a stream in a Map': [() => new Map([['a', Readable.from(['hello'])]]), (files) => textOf(files.get('a'))],
  'an iterator': [() => ['he', 'llo'].values(), textOf],
  'an async iterator': [() => Readable.from(['hello'])[Symbol.asyncIterator](), textOf],
  'a stream in options': [
    () => ({ file: { body: Readable.from(['hello']) } }),
    ({ file }) => textOf(file.body),
  ],
};

class Download extends Promise {
  #bytes = 7;
  get bytes() {
    return this.#bytes;
  }
  pause() {
    return `paused at ${this.#bytes}`;
  }
}

/** In the way of got and ky: `json()` is another view of the outcome, and `cancel()` rejects it. */
function request(work) {
  let cancel;
  const promise = new Promise((resolve, reject) => {
    cancel = () => reject(new Error('cancelled'));
    idle().then(work).then(resolve, reject);
  });
  return Object.assign(promise, { cancel, json: () => promise.then(JSON.parse) });
}

describe.each(ANNOTATIONS)('%s', (name, annotations) => {
  const needsPromise = name.endsWith('refreshes');

  const forms = needsPromise ? ['promised'] : ['promised', 'sync'];

  test.each([undefined, null, 0, 'text', { rows: [1] }])('hands on the value %j', async (value) => {
    const { service, warnings } = await serviceWith(annotations, (form) =>
      form === 'sync' ? value : Promise.resolve(value),
    );
    for (const form of forms)
      expect(form === 'sync' ? service.run(form) : await service.run(form)).toBe(value);
    expect(warnings).toEqual([]);
  });

  test('hands on an error as it is', async () => {
    const error = new RangeError('no');
    const { service } = await serviceWith(annotations, () => Promise.reject(error));
    await expect(service.run()).rejects.toBe(error);
  });

  test('keeps the members of a promise', async () => {
    const makers = {
      child: () => promisify(execFile)('echo', ['hello']),
      subclass: () => new Download((resolve) => resolve(1)),
      bluebird: () => Bluebird.resolve([1, 2]),
      request: () => request(() => '{"id":1}'),
      cancelled: () => request(() => new Promise(() => {})),
    };
    const { service, warnings } = await serviceWith(annotations, (kind) => makers[kind]());
    const running = service.run('child');
    expect([running.child.spawnargs, (await running).stdout]).toEqual([['echo', 'hello'], 'hello\n']);
    const download = service.run('subclass');
    expect([download instanceof Download, download.bytes, download.pause(), await download]).toEqual([
      true,
      7,
      'paused at 7',
      1,
    ]);
    expect(await service.run('bluebird').map((n) => n * 2)).toEqual([2, 4]);
    expect(await service.run('request').json()).toEqual({ id: 1 });
    const cancelled = service.run('cancelled');
    cancelled.cancel();
    await expect(cancelled).rejects.toThrow('cancelled');
    expect(warnings).toEqual([]);
  });

  test.each(Object.entries(READ_ONCE))('gives each caller %s unread', async (_, [make, read]) => {
    for (const isAsync of needsPromise ? [true] : [false, true]) {
      const { service, warnings } = await serviceWith(annotations, make, { isAsync });
      const results = await Promise.all([service.run(), service.run()]);
      expect(await Promise.all([...results, await service.run()].map(read))).toEqual([
        'hello',
        'hello',
        'hello',
      ]);
      expect(warnings.length > 0).toBe(isCache(name));
    }
  });

  test.each(Object.entries(READ_ONCE))('never succeeds with what is left of %s', async (_, [make, read]) => {
    const seen = [];
    const error = new Error('503');
    const upload = async (body) => {
      if (seen.push(await read(body)) === 1) throw error;
    };
    const { service } = await serviceWith(annotations, upload, { isAsync: true });
    await expect(service.run(make())).rejects.toBe(error);
    expect(seen).toEqual(['hello']);
  });

  test.each([
    ['an argument', (controller) => controller.signal],
    ['an option', ({ signal }) => ({ signal })],
    ['an inherited option', ({ signal }) => Object.create({ signal })],
    ['a controller', (controller) => controller],
    ['a Request', ({ signal }) => new Request('http://localhost', { signal })],
  ])("takes the abort of a signal in %s for the caller's leaving", async (_, wrap) => {
    let runs = 0;
    const controller = new AbortController();
    const wait = async (given) => {
      runs++;
      await idle();
      controller.abort();
      (given.signal ?? given).throwIfAborted();
    };
    const { service, injector } = await serviceWith(annotations, wait, { isAsync: true });
    const argument = wrap(controller);
    await expect(service.run(argument)).rejects.toMatchObject({ name: 'AbortError' });
    expect([runs, getEventListeners(argument.signal ?? argument, 'abort')]).toEqual([1, []]);
    const counted = injector
      .getInstance(Breakers)
      .list()
      .filter(({ window }) => window.calls > 0);
    expect(counted).toEqual([]);
  });
});

describe("a member of a promise is under the method's policy", () => {
  const failing = (times) => () => request(() => (times-- > 0 ? Promise.reject(new Error('503')) : '[1]'));

  test('it reads the attempt that succeeded, or the fallback', async () => {
    const retried = await serviceWith(
      [Retryable({ backoff: { delay: 0 } }), Timeout({ time: 50_000 })],
      failing(2),
    );
    expect(await retried.service.run().json()).toEqual([1]);
    const replaced = await serviceWith([Fallback(() => request(() => '[2]'))], failing(1));
    expect(await replaced.service.run().json()).toEqual([2]);
    const canned = await serviceWith([Fallback(async () => new Response('[3]'))], failing(1));
    expect(await canned.service.run().json()).toEqual([3]);
  });

  test('it times out, waits its turn, and is refused', async () => {
    const timed = await serviceWith([Timeout({ time: 20, interrupt: false })], () =>
      request(() => new Promise(() => {})),
    );
    await expect(timed.service.run().json()).rejects.toThrow(TimeoutException);
    const { service } = await serviceWith([Bulkhead({ limit: 1, queue: 1 })], failing(0));
    const outcomes = await Promise.all(
      [1, 2, 3].map(() =>
        service
          .run()
          .json()
          .catch(({ name }) => name),
      ),
    );
    expect(outcomes).toEqual([[1], [1], 'BulkheadFullException']);
  });

  test('cancelling ends the retries and the fallback, even during a backoff', async () => {
    let runs = 0;
    const body = () => (runs++, failing(1)());
    const listeners = [{ onRetry: () => call.cancel() }];
    const { service } = await serviceWith(
      [Retryable({ backoff: { delay: 1 }, listeners }), Fallback(() => 0)],
      body,
    );
    const call = service.run();
    await expect(call).rejects.toThrow('503');
    expect(runs).toBe(1);
  });

  test("a caller that joins a load has its members, but cannot cancel another's", async () => {
    const { service } = await serviceWith([Memoize({ key: () => 1 })], failing(0));
    const [first, joined] = [service.run(), service.run(new AbortController().signal)];
    joined.cancel();
    expect([await joined.json(), await first.json()]).toEqual([[1], [1]]);
  });

  test('a box around a promise, and a process with a `then`, are under way and no queries', async () => {
    class Box {
      constructor(readonly promise) {}
      // oxlint-disable-next-line no-thenable
      then(onValue, onError) {
        return this.promise.then(onValue, onError);
      }
      map(change) {
        return new Box(this.promise.then(change));
      }
    }
    let runs = 0;
    const makers = {
      box: () => new Box(++runs < 2 ? Promise.reject(new Error('503')) : Promise.resolve(1)),
      process() {
        const started = promisify(execFile)('sleep', ['50']);
        // oxlint-disable-next-line no-thenable
        return (runs++, Object.assign(started.child, { then: started.then.bind(started) }));
      },
    };
    const { service, warnings } = await serviceWith([Retryable({ backoff: { delay: 0 } })], (kind) =>
      makers[kind](),
    );
    const box = service.run('box');
    expect([box instanceof Box, await box.map((n) => n + 1), runs]).toEqual([true, 2, 2]);
    const running = service.run('process');
    expect(running.stdout.readable).toBe(true);
    running.kill();
    await expect(running).rejects.toMatchObject({ killed: true });
    expect([runs, warnings]).toEqual([3, []]);
  });

  test("a library's promise has begun its work, and holds its permit unawaited", async () => {
    const { service } = await serviceWith([Bulkhead({ limit: 1 })], () => new Bluebird(() => {}));
    void service.run();
    await idle();
    await expect(service.run().tap(() => {})).rejects.toThrow('is full');
  });
});

describe('arguments', () => {
  const retried = (body) => serviceWith([Retryable({ backoff: { delay: 0 } })], body, { isAsync: true });

  test.each([
    ['a Map', (file) => new Map([['file', file]])],
    ['a Set', (file) => new Set([file])],
    ['a large object', (file) => Object.fromEntries([...Array(200).entries(), ['file', file]])],
    [
      'a list beside a long one',
      (file) => ({ rows: Array.from({ length: 5000 }, () => ({})), files: [{ file }] }),
    ],
    ['an instance in an object', (file) => ({ part: new Attachment([file]) })],
  ])('a stream is found in %s', async (_, wrap) => {
    const [file, seen] = [Readable.from(['hello']), []];
    const { service } = await retried(async () =>
      Promise.reject(new Error(`${seen.push(await textOf(file))} failed`)),
    );
    await expect(service.run(wrap(file))).rejects.toThrow('1 failed');
  });

  test('a retry that is withheld draws one warning, unless the error ruled it out anyway', async () => {
    const drain = async (body, Type) => Promise.reject(new Type(await textOf(body)));
    const { service, warnings } = await serviceWith([Retryable({ noRetryFor: [RangeError] })], drain);
    const upload = (Type) => expect(service.run(Readable.from(['hello']), Type)).rejects.toThrow('hello');
    await upload(RangeError);
    expect(warnings).toEqual([]);
    await upload(Error);
    await upload(Error);
    expect(warnings).toEqual([expect.stringMatching(/^@Retryable on Plain\.run: .* not retried.*Remedy/s)]);
  });

  test('a stream that the failed attempt has not touched, or that was read before the call, is no bar to a retry', async () => {
    let runs = 0;
    const { service } = await retried((body) =>
      ++runs % 2 ? Promise.reject(new Error('no route')) : textOf(body),
    );
    expect(await service.run(Readable.from(['hello']))).toBe('hello');
    const parsed = Readable.from(['body']);
    await textOf(parsed);
    expect(await service.run(['again'], parsed)).toBe('again');
  });

  test.each([Request, FetchRequest])('a Request whose body is unread is retried (%#)', async (Type) => {
    let runs = 0;
    const { service } = await retried((given) =>
      ++runs === 1 ? Promise.reject(new Error('no route')) : given.text(),
    );
    expect(await service.run(new Type('http://localhost', { method: 'PUT', body: 'hello' }))).toBe('hello');
  });

  test('a Request whose stream node-fetch has taken over is not retried', async () => {
    const seen = [];
    const { service } = await retried(async (given) => {
      // This is how its fetch() begins.
      seen.push(await new FetchRequest(given).text());
      throw new Error('503');
    });
    const upload = new FetchRequest('http://localhost', { method: 'PUT', body: Readable.from(['hello']) });
    await expect(service.run(upload)).rejects.toThrow('503');
    expect(seen).toEqual(['hello']);
  });

  test('there is no retry after a write to a stream, or a read from one in an instance', async () => {
    class Upload {
      body = Readable.from(['hello']);
    }
    let runs = 0;
    const { service } = await retried(async (target) => {
      runs++;
      await (target.body ? textOf(target.body) : new Promise((resolve) => target.write('half', resolve)));
      throw new Error('reset');
    });
    const file = createWriteStream(new Folder().at('out'));
    for (const target of [new Upload(), file]) await expect(service.run(target)).rejects.toThrow('reset');
    await new Promise((resolve) => file.end(resolve));
    expect(runs).toBe(2);
  });

  test('what is written to the file of a logger among the arguments is no bar to a retry', async () => {
    const file = createWriteStream(new Folder().at('log'));
    const log = bunyan.createLogger({ name: 'app', stream: file });
    let runs = 0;
    const { service } = await retried(async () => {
      log.info('trying');
      return ++runs < 3 ? Promise.reject(new Error('reset')) : 'done';
    });
    expect(await service.run({ log: log.child({ request: 1 }) })).toBe('done');
    await new Promise((resolve) => file.end(resolve));
  });

  test('a fallback that is given a used stream draws a lint', async () => {
    const drain = async (body) => Promise.reject(new Error(await textOf(body)));
    const { service, warnings } = await serviceWith([Fallback(() => 'later')], drain);
    expect(await service.run(Readable.from(['hello']))).toBe('later');
    expect(warnings).toEqual([expect.stringMatching(/^@Fallback on Plain\.run: .* has used.*Remedy/s)]);
  });

  test('an aborted signal ends a backoff and a place in a queue, and skips the fallback', async () => {
    const policies = [
      Fallback(() => 'fallback'),
      Retryable({ backoff: { delay: 600_000 } }),
      Bulkhead({ limit: 1, queue: 30 }),
    ];
    const body = ({ fails }) => (fails ? Promise.reject(new Error('busy')) : new Promise(() => {}));
    const { service } = await serviceWith([...policies, CircuitBreaker], body, { isAsync: true });
    const controller = new AbortController();
    const { signal } = controller;
    const backingOff = service.run({ signal, fails: true });
    await idle();
    void service.run({});
    const queued = Array.from({ length: 20 }, () => service.run({ signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort('left');
    const outcomes = await Promise.allSettled([backingOff, ...queued]);
    expect(new Set(outcomes.map(({ reason }) => reason))).toEqual(new Set(['left']));
  });

  test("under @Timeout, currentSignal() follows the argument's", async () => {
    const { service } = await serviceWith([Timeout({ time: 50_000 })], () => currentSignal().reason);
    expect(service.run({ signal: AbortSignal.abort('left') })).toBe('left');
  });
});

test('@Memoize keeps an object whose stream or iterator is its own business', async () => {
  class Client extends Attachment {
    close() {}
  }
  for (const make of [() => new Client(Readable.from(['a'])), () => new Attachment([1].values())]) {
    const { service, warnings } = await serviceWith([Memoize], make);
    expect([service.run() === service.run(), warnings]).toEqual([true, []]);
  }
});
