import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, jest, test } from '@jest/globals';
import { annotate, Log, LogLevel, Warnings } from 'chili-di';
import fastify from 'fastify';
import pino from 'pino';
import winston from 'winston';
import { tsc } from '../../../e2e/src/consumer.fixture.js';
import { link } from '../../../e2e/src/installed.fixture.js';
import { CHECKOUT, Folder } from '../../../git-memo/src/repo.fixture.js';
import { harness } from '../chili.fixture.js';
import { logging } from '../log/log.fixture.js';

const root = mkdtempSync(join(tmpdir(), 'chili-loggers-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Starts a program that has `service.step`, logged to `logger`, and `folder` for its files. */
function start(logger, body, folder = '') {
  const program = `
    const { annotate, ChiliModule, createInjector, Log } = await import('chili-di');
    const folder = ${JSON.stringify(folder)};
    const load = async (name) => (await import(name)).default;
    class Service { step() {} }
    annotate(Service, 'step', Log);
    const injector = createInjector(new ChiliModule({ logger: ${logger} }));
    const service = injector.getInstance(Service);
    ${body}`;
  // Not as a module, since pino's threads would inherit --input-type.
  return spawn(process.execPath, ['-e', `(async () => { ${program} })()`]);
}

const withWinston = (transport) =>
  `await load('winston').then(async ({ createLogger, transports }) => createLogger({ transports: [${transport}] }))`;
const withPino = (stream) => `await load('pino').then((pino) => pino({}, ${stream}).child({ a: 1 }))`;

describe('pino', () => {
  function capturing(options = {}) {
    const lines = [];
    const logger = pino(
      { base: null, timestamp: false, ...options },
      { write: (line) => lines.push(JSON.parse(line)) },
    );
    return { lines, logger };
  }

  test('a child gets the message, the fields and the warnings', () => {
    const { lines, logger } = capturing();
    const { service, get } = logging({ logger: logger.child({ app: 'a' }) });
    service.take('%s %d', { token: 'FAKE' });
    get(Warnings).warn('Take care.');
    expect(lines).toEqual([
      {
        level: 30,
        app: 'a',
        msg: 'Invoked Service.take(%s %d, {token=[REDACTED]}) => undefined in 0 ms.',
        className: 'Service',
        method: 'take',
        args: ['%s %d', { token: '[REDACTED]' }],
        durationMs: 0,
      },
      { level: 40, app: 'a', msg: 'Take care.' },
    ]);
  });

  test('it type-checks as it is', async () => {
    const project = new Folder().write({
      'main.mts': `
        import { ChiliModule } from 'chili-di';
        import type { FastifyBaseLogger } from 'fastify';
        import pino from 'pino';
        declare const fastifyLog: FastifyBaseLogger;
        new ChiliModule({ logger: pino() });
        new ChiliModule({ logger: pino({ customLevels: { audit: 35 } }).child({ app: 'a' }) });
        new ChiliModule({ logger: fastifyLog });
        // @ts-expect-error
        new ChiliModule({ logger: console });`,
    });
    link(['pino', 'fastify'], CHECKOUT, project.path);
    expect(await tsc(project, '--noEmit', '--skipLibCheck', 'main.mts')).toBe('');
  }, 30_000);

  test('its own level decides, as it changes', () => {
    class Levels {}
    const levels = Object.values(LogLevel);
    for (const level of levels) {
      Levels.prototype[level] = () => {};
      annotate(Levels, level, Log({ level }));
    }
    const { lines, logger } = capturing();
    const service = harness({ logger }).get(Levels);
    for (const threshold of ['warn', 'silent', 'trace']) {
      logger.level = threshold;
      for (const level of levels) service[level]();
    }
    expect(lines.map(({ level }) => level)).toEqual([40, 50, 10, 20, 30, 40, 50]);
  });

  test('custom levels are found by name', () => {
    const { lines, logger } = capturing({
      customLevels: { log: 1, warning: 2 },
      useOnlyCustomLevels: true,
      level: 'log',
    });
    harness({ logger }).get(Warnings).warn('Take care.');
    expect(lines).toEqual([{ level: 2, msg: 'Take care.' }]);
  });

  test("Fastify's logger is accepted, on or off", async () => {
    const lines = [];
    for (const logger of [false, { stream: { write: (line) => lines.push(JSON.parse(line).method) } }]) {
      const { service, injector } = logging({ logger: fastify({ logger }).log });
      service.take();
      await injector.close();
    }
    expect(lines).toEqual(['take']);
  });
});

test.each([
  [
    'a daily file',
    withWinston(`new (await load('winston-daily-rotate-file'))({ dirname: folder, filename: '%DATE%.log' })`),
  ],
  [
    'a daily file that rotates by size',
    withWinston(
      `new (await load('winston-daily-rotate-file'))({ dirname: folder, filename: '%DATE%', extension: '.log', maxSize: '10k' })`,
    ),
  ],
  ["pino's asynchronous file", withPino(`pino.destination({ dest: folder + '/a.log', sync: false })`)],
  [
    "pino's buffered file in a multistream",
    withPino(
      `pino.multistream([pino.destination({ dest: folder + '/a.log', sync: false, minLength: 4096 })])`,
    ),
  ],
  [
    "pino's transport",
    withPino(`pino.transport({ target: 'pino/file', options: { destination: folder + '/a.log' } })`),
  ],
])(
  'after close(), %s has every line',
  async (_name, logger) => {
    const folder = mkdtempSync(join(root, 'logs-'));
    // Killed, so that nothing can be written on the way out.
    const body = `
    for (let line = 0; line < 500; line++) service.step(line);
    await injector.close();
    process.kill(process.pid, 'SIGKILL');`;
    expect(await text(start(logger, body, folder).stderr)).toBe('');
    const files = readdirSync(folder).filter((name) => name.endsWith('.log'));
    const written = files.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
    expect(written.match(/Invoked Service.step/g)).toHaveLength(500);
  },
  30_000,
);

test.each([
  ['the default logger', 'undefined'],
  ["winston's console", withWinston(`new transports.Console({ stderrLevels: ['info'] })`)],
  ['pino', withPino('process.stderr')],
])(
  '%s outlives a closed stderr, with one warning',
  async (_name, logger) => {
    const child = start(
      logger,
      `process.on('warning', ({ name }) => console.log(name));
    for await (const _ of process.stdin);
    for (let line = 0; line < 20; line++) await new Promise((resolve) => setImmediate(resolve, service.step()));
    await injector.close();
    console.log('finished');`,
    );
    await once(child.stderr.destroy(), 'close');
    child.stdin.end();
    const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect([output, status]).toEqual(['ChiliWarning\nfinished\n', 0]);
  },
  30_000,
);

test.each([
  ['has been ended', () => winston.createLogger({ transports: [new winston.transports.Console()] }).end()],
  ['pg://ann:[REDACTED]@logs', () => () => Promise.reject(new Error('pg://ann:FAKE@logs is down'))],
])('a failing logger costs one warning, which says "%s"', async (reason, makeLogger) => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const { service, injector } = logging({ logger: makeLogger() });
  service.take();
  service.take();
  await injector.close();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(reason), 'ChiliWarning']]);
  warn.mockRestore();
});
