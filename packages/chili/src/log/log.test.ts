import { Writable } from 'node:stream';
import { describe, expect, jest, test } from '@jest/globals';
import {
  ChiliModule,
  Log,
  LogLevel,
  Matchers,
  Memoize,
  Modules,
  createInjector,
  Timeout,
  ValueRenderer,
} from 'chili-di';
import winston from 'winston';
import { harness, thrownBy } from '../chili.fixture.js';

class Calc {
  @Log add(a, b) {
    return a + b;
  }
  @Log run(action) {
    return action();
  }
  @Log take(..._values) {}
  @Log({ level: LogLevel.DEBUG }) quiet(_value) {}
  @Log({ level: LogLevel.WARNING }) loud() {}
  @Log({ onlyTypes: true }) secretly(...values) {
    return values;
  }
}

function logged(value, options?) {
  const { get, records } = harness(options);
  get(Calc).take(value);
  return {
    text: /take\((.*)\) =>/s.exec(records[0].message)[1],
    data: records[0].args[0],
    record: records[0],
  };
}

describe('records', () => {
  test('a call gives one record, with the same facts as fields', () => {
    const { get, records } = harness();
    expect(get(Calc).add(1, 2)).toBe(3);
    expect(records).toEqual([
      {
        level: 'info',
        message: 'Invoked Calc.add(1, 2) => 3 in 0 ms.',
        className: 'Calc',
        method: 'add',
        args: [1, 2],
        result: 3,
        durationMs: 0,
      },
    ]);
  });

  test('an async call is logged when it settles', async () => {
    const { get, messages, clock } = harness();
    const failure = new RangeError('too big');
    const pending = get(Calc).run(async function slow() {
      await Promise.resolve();
      clock.time += 25;
      return 'done';
    });
    expect(messages()).toEqual([]);
    expect(await pending).toBe('done');
    await expect(
      get(Calc).run(function bad() {
        return Promise.reject(failure);
      }),
    ).rejects.toBe(failure);
    expect(messages()).toEqual([
      'Invoked Calc.run([function slow]) => done in 25 ms.',
      'Invoked Calc.run([function bad]) threw RangeError: too big in 0 ms.',
    ]);
  });

  test('an error keeps its name, message, stack, code and cause, wherever it is', () => {
    const error = Object.assign(new Error('outer', { cause: new TypeError('inner') }), { code: 'E_OUTER' });
    const expected = {
      name: 'Error',
      message: 'outer',
      stack: error.stack,
      code: 'E_OUTER',
      cause: { name: 'TypeError', message: 'inner' },
    };
    const { get, records } = harness();
    expect(
      thrownBy(() =>
        get(Calc).run(() => {
          throw error;
        }),
      ),
    ).toBe(error);
    expect(
      JSON.parse(JSON.stringify([records[0].error, logged(error).data, logged({ error }).data.error])),
    ).toMatchObject([expected, expected, expected]);
  });

  test('onlyTypes shows no value anywhere', () => {
    const { get, records } = harness();
    get(Calc).secretly('pw1', 5, null, new Date());
    expect(records[0].message).toBe('Invoked Calc.secretly(string, number, null, Date) => Array in 0 ms.');
    expect(JSON.stringify(records)).not.toContain('pw1');
  });

  test('arguments are shown as they were at the call', () => {
    class Queue {
      @Log drain(items) {
        items.length = 0;
      }
    }
    const { get, messages } = harness();
    get(Queue).drain([1, 2]);
    expect(messages()).toEqual(['Invoked Queue.drain([1, 2]) => undefined in 0 ms.']);
  });
});

describe('values', () => {
  const cyclic = { name: 'loop' };
  cyclic.self = cyclic;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();

  test.each([
    ['{a=1, b=[x, y]}', { a: 1, b: ['x', 'y'] }],
    ['Map{a=Set[1]}', new Map([['a', new Set([1])]])],
    ['[1970-01-01T00:00:00.000Z, /a/g, 5, -0, Symbol(s)]', [new Date(0), /a/g, 5n, -0, Symbol('s')]],
    ['Buffer(3 bytes)', Buffer.from('key')],
    ['{name=loop, self=[circular]}', cyclic],
    ['[[[[[[...]]]]]]', [[[[[[[1]]]]]]]],
    ['a\\nINFO forged\\u001b[2J\\u202e %s', 'a\nINFO forged\u001b[2J\u202e %s'],
    ['{a\\rb=1}', { 'a\rb': 1 }],
    [
      '{lazy=[getter]}',
      {
        get lazy() {
          throw new Error('ran');
        },
      },
    ],
    ['[[unreadable]]', [revoked.proxy]],
    [
      '5 EUR',
      new (class Money {
        #amount = 5;
        toString() {
          return `${this.#amount} EUR`;
        }
      })(),
    ],
  ])('%s', (expected, value) => {
    const { text, record } = logged(value);
    expect(text).toBe(expected);
    expect(() => JSON.stringify(record)).not.toThrow();
  });

  test('a huge value gives a bounded record', () => {
    const wide = Array.from({ length: 5 }).reduce((inner) => Array(1000).fill(inner), 'x'.repeat(1e6));
    expect(logged(wide).text).toContain('... 950 more');
    expect(JSON.stringify(logged(wide).record).length).toBeLessThan(600_000);
  });

  test('secrets appear nowhere, and the argument is untouched', () => {
    const login = {
      user: 'a',
      auth: { password: 'pw1', API_KEY: 'pw1', accessToken: ['pw1'] },
      headers: new Map([['Set-Cookie', 'pw1']]),
      url: new URL('https://a:pw1@example.com/?token=pw1&page=2'),
      failure: Object.assign(new Error('denied'), { secret: 'pw1' }),
    };
    const { record, text } = logged(login);
    expect(JSON.stringify(record)).not.toContain('pw1');
    expect(text).toMatch(/user=a, auth=\{password=\[REDACTED\].*page=2/);
    expect(login.auth.password).toBe('pw1');
  });

  test('keys, credentials and the password of a connection string are hidden too', () => {
    const value = { privateKey: 1, credentials: 2, passphrase: 3, pwd: 4, url: 'pg://ann:se@same@host/db' };
    expect(logged(value).text).toBe(
      '{privateKey=[REDACTED], credentials=[REDACTED], passphrase=[REDACTED], pwd=[REDACTED], url=pg://ann:[REDACTED]@host/db}',
    );
    expect(logged(value.url, { redact: false }).text).toBe(value.url);
  });

  test('redact adds names or turns redaction off, for the bound renderer too', () => {
    const value = { ssn: 1, pinCode: 2, token: 3 };
    const redact = ['SSN', /^pin/];
    expect(logged(value, { redact }).text).toBe('{ssn=[REDACTED], pinCode=[REDACTED], token=[REDACTED]}');
    expect(logged(value, { redact: false }).text).toBe('{ssn=1, pinCode=2, token=3}');
    expect(
      harness({ redact })
        .get(ValueRenderer)
        .render([{ ssn: 1 }, 2]),
    ).toBe('{ssn=[REDACTED]}, 2');
  });
});

describe('loggers', () => {
  function winstonLogger(options) {
    const entries = [];
    const stream = new Writable({
      objectMode: true,
      write: (entry, _encoding, done) => (entries.push(entry), done()),
    });
    return {
      entries,
      logger: winston.createLogger({ ...options, transports: [new winston.transports.Stream({ stream })] }),
    };
  }

  test('a disabled level renders nothing', () => {
    const touches = [];
    const watched = new Proxy({}, { getPrototypeOf: () => (touches.push('read'), null) });
    const [off, on] = [harness(), harness({ level: LogLevel.DEBUG })];
    off.get(Calc).quiet(watched);
    expect([off.records, touches]).toEqual([[], []]);
    on.get(Calc).quiet(watched);
    expect([on.records.length, touches.length > 0]).toEqual([1, true]);
  });

  test("a winston logger's own level decides, as it changes", () => {
    const { entries, logger } = winstonLogger({ level: 'info' });
    const calc = harness({ logger }).get(Calc);
    calc.quiet(1);
    logger.level = 'debug';
    calc.quiet(2);
    expect(entries).toEqual([expect.objectContaining({ level: 'debug', args: [2] })]);
  });

  test("levels take the names of the logger's level set", () => {
    const { entries, logger } = winstonLogger({ levels: winston.config.syslog.levels });
    harness({ logger }).get(Calc).loud();
    expect(entries[0].level).toBe('warning');
  });

  test('a logger that throws costs one warning, and no call', () => {
    const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const calc = harness({
      logger: () => {
        throw new Error('disk full');
      },
    }).get(Calc);
    expect([calc.add(1, 2), calc.add(2, 2)]).toEqual([3, 4]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('disk full'), 'ChiliWarning']]);
    warn.mockRestore();
  });

  test("a promise's own members and a lazy thenable are left as they are", () => {
    const calc = harness().get(Calc);
    const cancellable = Object.assign(Promise.resolve(1), { cancel() {} });
    // oxlint-disable-next-line no-thenable
    const query = { then: jest.fn() };
    expect(calc.run(() => cancellable)).toBe(cancellable);
    expect(calc.run(() => query) === query).toBe(true);
    expect(query.then).not.toHaveBeenCalled();
  });

  test("the injector's warnings go to the logger", () => {
    const { records } = harness({}, (binder) => binder.bind(Calc).toInstance(new Calc()));
    expect(records).toEqual([{ level: 'warn', message: expect.stringContaining('Calc.add') }]);
  });

  test('bad options are refused', () => {
    expect(() => new ChiliModule({ level: 'loud' })).toThrow(
      "new ChiliModule(): level is 'loud'. It must be a LogLevel",
    );
    expect(() => new ChiliModule({ logger: console })).toThrow('a winston logger, or a function');
  });
});

describe('with other interceptors', () => {
  class Vault {
    @Timeout({ time: 1000 }) @Memoize @Log open(code) {
      return code;
    }
  }

  test("a user's check runs before the cache, and hits are logged, whatever the order of modules and decorators", () => {
    let isAllowed = true;
    const guard = (binder) =>
      binder.bindInterceptor(Matchers.any(), Matchers.named('open'), ({ proceed }) =>
        isAllowed ? proceed() : 'denied',
      );
    const { get, records } = harness({}, guard);
    const vault = get(Vault);
    expect([vault.open(1), vault.open(1), ((isAllowed = false), vault.open(1)), records.length]).toEqual([
      1,
      1,
      'denied',
      2,
    ]);
  });

  test('one ChiliModule overrides another, and two at once are a duplicate', () => {
    const [production, inTest] = [jest.fn(), jest.fn()];
    const modules = [new ChiliModule({ logger: production }), new ChiliModule({ logger: inTest })];
    createInjector(Modules.override(modules[0]).with(modules[1])).getInstance(Vault).open(1);
    expect([production.mock.calls.length, inTest.mock.calls.length]).toEqual([0, 1]);
    expect(() => createInjector(...modules)).toThrow('bound more than once');
  });
});
