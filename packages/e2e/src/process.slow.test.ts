import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Folder } from '../../git-memo/src/repo.fixture.js';

function run(body) {
  const folder = new Folder().write({
    'main.mjs': `
      import { createRequire } from 'node:module';
      import { annotate, Caches, ChiliModule, createInjector, Inject, Log, Memoize, RequestScoped, Singleton, Timeout } from 'chili-di';
      const isLoaded = (name) => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes(name));
      class Service { work(value) { return value; } async later(value) { return value; } }
      ${body}`,
  });
  return folder.node('--expose-gc', 'main.mjs').then((result) => ({ ...result, folder }));
}

test('long limits keep no process alive and raise no warning', async () => {
  const result = await run(`
    for (const member of ['work', 'later']) annotate(Service, member, Memoize({ time: 90, unit: 'days' }), Timeout({ time: 90, unit: 'days' }));
    const service = createInjector(new ChiliModule()).getInstance(Service);
    console.log(service.work(1), await service.later(2));`);
  expect(result).toMatchObject({ status: 0, stdout: '1 2', stderr: '' });
});

test('promises are not tracked until a timeout or a request needs it', async () => {
  const result = await run(`
    const { executionAsyncId } = await import('node:async_hooks');
    const { CircuitBreaker, ResilienceModule, Retryable } = await import('chili-di/resilience');
    annotate(Service, 'later', Log, Memoize, Retryable, CircuitBreaker);
    const injector = createInjector(new ChiliModule({ logger() {} }), new ResilienceModule());
    await injector.getInstance(Service).later(1);
    const isTracked = async () => (await Promise.resolve().then(executionAsyncId)) !== 0;
    console.log(await isTracked(), await injector.runInRequest(isTracked));`);
  // From Node 24 on, AsyncLocalStorage needs no tracking.
  expect(result.stdout).toBe(`false ${parseInt(process.versions.node) < 24}`);
});

test('a transaction has promises tracked only while it is open', async () => {
  const result = await run(`
    const { executionAsyncId } = await import('node:async_hooks');
    annotate(Service, 'later', Memoize({ time: 1000, refreshAfter: 1e-6, staleIfError: 1000 }));
    const injector = createInjector(new ChiliModule());
    for (const _ of [1, 2]) await injector.getInstance(Service).later(1);
    const isTracked = async () => (await Promise.resolve().then(executionAsyncId)) !== 0;
    console.log(await isTracked(), await injector.getInstance(Caches).transaction(isTracked));
    await new Promise(setImmediate);
    console.log(await isTracked());`);
  expect(result.stdout).toBe(`false ${parseInt(process.versions.node) < 24}\nfalse`);
});

test('winston loads at the first record, which reaches stderr even if the process exits at once', async () => {
  const result = await run(`
    annotate(Service, 'work', Log);
    const service = createInjector(new ChiliModule()).getInstance(Service);
    const before = isLoaded('/winston/');
    service.work(1);
    console.log(before, isLoaded('/winston/'), isLoaded('/@kwsites/'));
    process.exit(0);`);
  expect(result).toMatchObject({
    stdout: 'false true false',
    stderr: expect.stringContaining('info: Invoked Service.work(1) => 1'),
  });
});

test("after close(), a winston file has every line, a closing hook's too", async () => {
  const { folder, status } = await run(`
    const { default: winston } = await import('winston');
    const logger = winston.createLogger({ transports: [new winston.transports.File({ filename: 'app.log' })] });
    Service.prototype[Symbol.dispose] = function () { this.work('closing'); };
    annotate(Service, Singleton);
    annotate(Service, 'work', Log);
    const injector = createInjector(new ChiliModule({ logger }));
    for (let line = 0; line < 1000; line++) injector.getInstance(Service).work(line);
    await injector.close();
    process.exit(0);`);
  expect([status, readFileSync(folder.at('app.log'), 'utf8').trim().split('\n').length]).toEqual([0, 1001]);
});

test.each(['Log', 'Memoize', 'Timeout({ time: 5000 })'])(
  'a rejection that nobody handles is not hidden by %s',
  async (annotation) => {
    const result = await run(`
    annotate(Service, 'later', ${annotation});
    createInjector(new ChiliModule({ logger() {} })).getInstance(Service).later(Promise.reject(new Error('unheard')));`);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('unheard') });
  },
);

test('100,000 requests leave under 5 MB of heap behind, and each is disposed of once', async () => {
  const { stdout } = await run(`
    let disposed = 0;
    class Visit { payload = new Array(100).fill(0); [Symbol.dispose]() { disposed++; } }
    annotate(Visit, RequestScoped);
    annotate(Service, 'later', Memoize({ scope: 'request', tags: ['all'] }));
    const injector = createInjector(new ChiliModule());
    const service = injector.getInstance(Service);
    const heap = async () => (await new Promise(setImmediate), gc(), process.memoryUsage().heapUsed);
    const request = () => injector.runInRequest(async () => service.later(injector.getInstance(Visit)));
    await request();
    const before = await heap();
    for (let count = 1; count < 100_000; count++) await request();
    console.log(disposed, (await heap()) - before);`);
  const [disposed, growth] = stdout.split(' ').map(Number);
  expect(disposed).toBe(100_000);
  expect(growth).toBeLessThan(5e6);
});

test.each([
  [
    'child containers',
    100_000,
    `const child = new Container({ parent: container }); child.bind('user').toConstantValue(user); return child.get(Inbox);`,
  ],
  ['rebinds', 10_000, `container.rebind('user').toConstantValue(user); return container.get(Inbox);`],
  [
    'snapshots',
    10_000,
    `container.snapshot(); container.rebind('user').toConstantValue(user); const inbox = container.get(Inbox); container.restore(); return inbox;`,
  ],
  [
    'child injectors',
    5000,
    `return injector.createChildInjector((binder) => { binder.bind('own').toInstance(user); binder.bind('inbox').to(Own); }).getInstance('inbox');`,
  ],
])(
  'the caches of %s that are gone are collected, so the heap is flat over %i',
  async (_, count, lookUp) => {
    const { stdout, stderr } = await run(`
    const { Container } = await import(createRequire(import.meta.resolve('chili-di')).resolve('inversify'));
    class Inbox { constructor(user) { this.user = user; } list() { return new Array(500).fill(this.user); } }
    class Own extends Inbox {}
    annotate(Inbox, Inject('user'));
    annotate(Own, Inject('own'));
    annotate(Inbox, 'list', Memoize({ tags: ['mail'] }));
    const injector = createInjector(new ChiliModule());
    const { container } = injector;
    container.bind('user').toConstantValue('nobody');
    container.bind(Inbox).toSelf();
    const inboxOf = (user) => { ${lookUp} };
    async function heapAfter(from, to) {
      for (let at = from; at < to; at++) {
        const user = at % 2 ? 'user ' + at : { at };
        const inbox = inboxOf(user);
        if (inbox.list() !== inbox.list() || inbox.list()[0] !== user) throw new Error('Wrong result.');
        if (at % 500 === 0) await new Promise(setImmediate);
        // A weak table keeps the room that it needed between two collections, and V8 chooses when those come.
        if (at % 5000 === 0) gc();
      }
      for (let round = 0; round < 4; round++) await new Promise((resolve) => setTimeout(resolve, 10)), gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(0, 1000);
    console.log((await heapAfter(1000, ${count})) - before);`);
    expect(stderr).toBe('');
    // Keeping the results would take 4 kB for each.
    expect(Number(stdout)).toBeLessThan(5e6);
  },
  180_000,
);

test('a memoized method can recurse 1,500 deep, in a request too', async () => {
  const result = await run(`
    class Maths { count(n) { return n === 0 ? 0 : this.count(n - 1) + 1; } }
    annotate(Maths, 'count', Memoize({ scope: 'instance' }));
    const injector = createInjector(new ChiliModule());
    const count = () => injector.getInstance(Maths).count(1500);
    console.log(count(), injector.runInRequest(count));`);
  expect(result).toMatchObject({ status: 0, stdout: '1500 1500' });
});
