import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { Folder } from '../../git-memo/src/repo.fixture.js';

function run(body) {
  const folder = new Folder().write({
    'main.mjs': `
      import { createRequire } from 'node:module';
      import { annotate, ChiliModule, createInjector, Log, Memoize, RequestScoped, Singleton, Timeout } from 'chili-di';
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
