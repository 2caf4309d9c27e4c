import { describe, expect, test } from '@jest/globals';
import { annotate, Inject, Scopes, Singleton } from 'chili-di';
import {
  ConfigFileException,
  configFrom,
  Configuration,
  ConfigurationVariable,
  PostConstruct,
  Validate,
  ValidationException,
} from 'chili-di/lifecycle';
import * as v from 'valibot';
import { z } from 'zod';
import { Folder } from '../../../git-memo/src/repo.fixture.js';
import { service, started } from '../lifecycle.fixture.js';
import { configured, file } from './config.fixture.js';

describe('types', () => {
  test.each([
    [0, ' 1.5e3 ', 1500],
    [false, 'True', true],
    [true, 'off', false],
    ['', 5, '5'],
    [0n, '9007199254740993', 9007199254740993n],
    [new Date(0), '2024-02-29', new Date('2024-02-29')],
    [[0], '1, 2', [1, 2]],
    [[], '["a", 1]', ['a', 1]],
    [{}, '{"a": 1}', { a: 1 }],
    [undefined, '5', '5'],
    [7, undefined, 7],
    [7, null, 7],
  ])('a field that starts as %p takes %p', async (initial, value, expected) => {
    expect(await configured(initial, { value })).toEqual(expected);
  });

  test.each([
    [0, ''],
    [0, '1,5'],
    [0, '0x10'],
    [0, '9007199254740993'],
    [0, true],
    [false, 'maybe'],
    ['', {}],
    [0n, 1.5],
    [new Date(0), '01/02/2024'],
    [new Date(0), '2023-02-29'],
    [new Date(0), '2024-01-01T10:00'],
    [[0], 'a, b'],
    [{}, 'text'],
  ])('a field that starts as %p refuses %p', async (initial, value) => {
    await expect(configured(initial, { value })).rejects.toThrow(
      /Holder\.field \(a\.b, from an object\): .* is not /,
    );
    expect(await configured(initial, { value }, { ignoreTypeMismatch: true })).toBe(initial);
  });

  test.each([
    [z.number(), '80', 80],
    [v.boolean(), 'TRUE', true],
    [z.string(), '80', '80'],
    [v.array(v.string()), 'a, b', ['a', 'b']],
    [z.number().default(3), undefined, 3],
    [z.string().transform(async (text) => text.length), 'abc', 3],
  ])('a schema gives the type (%#)', async (schema, value, expected) => {
    expect(await configured(undefined, { value }, schema)).toEqual(expected);
  });

  test.each([
    [5000, z.string().transform((text) => parseInt(text) * 1000), '2s', 2000],
    [4, z.union([z.number(), z.literal('auto')]), 'auto', 'auto'],
    [
      new URL('http://a'),
      v.pipe(
        v.string(),
        v.transform((text) => new URL(text)),
      ),
      'http://b',
      new URL('http://b'),
    ],
    [[], z.array(z.number()), '1, 2', [1, 2]],
    [undefined, z.enum(['info', 'debug']), 'debug ', 'debug'],
    [undefined, z.bigint(), '9007199254740993', 9007199254740993n],
  ])('a schema has the last word on a field that starts as %p', async (initial, schema, value, expected) => {
    expect(await configured(initial, { value }, schema)).toEqual(expected);
  });

  test('a field that holds an instance of a class is not given a plain object', async () => {
    await expect(configured(new Map(), { value: { a: 1 } })).rejects.toThrow(
      'is not a Map; give the field a schema',
    );
    expect(await configured(new Map(), { value: new Map([[1, 2]]) })).toEqual(new Map([[1, 2]]));
  });

  test('a function stays live', async () => {
    const values = {};
    const limit = await configured(() => 1, configFrom.object(values));
    expect(limit()).toBe(1);
    values['a.b'] = '2';
    expect(limit()).toBe(2);
  });
});

describe('sources', () => {
  test('the first that has a key wins, and the environment spells keys its way', async () => {
    @Singleton
    class Db {
      @Configuration('db.maxSize') size = 0;
      @Configuration('db.host-name') host = '';
    }
    process.env.APP_DB_MAX_SIZE = '5';
    const config = [
      configFrom.env({ prefix: 'APP_' }),
      configFrom.object({ db: { maxSize: 1, 'host-name': 'h' } }),
    ];
    const { get, manager } = await started([Db], { config });
    expect(get(Db)).toMatchObject({ size: 5, host: 'h' });
    expect(manager.getConfiguration()[0]).toEqual({
      field: 'Db.size',
      key: 'db.maxSize',
      source: 'the environment variable APP_DB_MAX_SIZE',
      value: '5',
    });
  });

  test("variables come from the object's fields, then the application's, else are empty with a warning", async () => {
    @Singleton
    class Pool {
      @ConfigurationVariable('name') poolName = 'main';
      @Configuration('${env}.${name}${unset}.size') size = 0;
    }
    const { get, warnings } = await started([Pool], {
      variables: { env: 'prod', name: 'other' },
      config: [configFrom.object({ 'prod.main.size': 4 })],
    });
    expect([get(Pool).size, warnings]).toEqual([4, [expect.stringContaining('${unset}')]]);
  });

  test('objects of one class with different keys are told apart, in the report and in messages', async () => {
    class Pool {
      @ConfigurationVariable name;
      @Configuration('${name}.size') @Validate(z.number().max(5)) size = 0;
      constructor(name) {
        this.name = name;
      }
      @PostConstruct async open() {}
    }
    const bind = (name) => (binder) =>
      binder
        .bind(name)
        .toFactory(() => new Pool(name))
        .in(Scopes.SINGLETON);
    const options = (size) => ({
      modules: [bind('a'), bind('b')],
      config: [configFrom.object({ 'a.size': size })],
    });
    const { manager } = await started([], options(1));
    expect(manager.getConfiguration().map(({ key }) => key)).toEqual(['a.size', 'b.size']);
    await expect(started([], options(9))).rejects.toThrow('Pool.size (a.size, from an object)');
  });

  test.each([
    [() => configFrom.env('APP_'), 'configFrom.env(): The options are'],
    [() => configFrom.object(new Map()), 'takes an object of values'],
    [() => configFrom.object(Promise.resolve({})), 'takes an object of values'],
    [() => configured(0, { get: async () => undefined }), "get('a.b') is async"],
  ])('one that would give no values is an error (%#)', async (use, message) => {
    await expect(async () => use()).rejects.toThrow(message);
  });

  test.each(['A_B=1', 'a_b=1', 'a.b=1', 'A_B=1 # one', "A_B='1'#one"])('.env takes %s', async (line) => {
    expect(await configured(0, file('.env', line))).toBe(1);
  });

  test('YAML follows aliases and merges, however many, and keeps the text', async () => {
    const uses = Array.from({ length: 500 }, (_, n) => `use${n}: *x`).join('\n');
    const source = file(
      'a.yaml',
      `x: &x { b: 1.10, c: 1 }\ny: &y { b: 2, d: 2 }\na: { c: 3, <<: [*x, *y] }\n${uses}`,
    );
    expect([source.get('a').value, await configured('', source)]).toEqual([{ b: 1.1, c: 3, d: 2 }, '1.10']);
  });

  const FILES = {
    'app.json': '{\n "a": { "b": "é 1.10", "on": true }\n}\n',
    'app.yml': 'a:\n  b: é 1.10  \n  on: True\n',
    '.env.local': '# a comment\nexport A_B = "é 1.10" \nA_ON=True \n',
    'app.properties': '! a comment\n a.b = é 1.10  \na.on: TRUE\n',
  };
  const SAVINGS = {
    plainly: (text) => text,
    'with a mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    'as UTF-16 with a mark': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'as big-endian UTF-16 with none': (text) => Buffer.from(text, 'utf16le').swap16(),
  };
  test.each(Object.keys(FILES).flatMap((name) => Object.keys(SAVINGS).map((saving) => [name, saving])))(
    '%s saved %s',
    async (name, saving) => {
      @Singleton
      class Holder {
        @Configuration('a.b') text = '';
        @Configuration('a.on') isOn = false;
      }
      const { get } = await started([Holder], { config: [file(name, SAVINGS[saving](FILES[name]))] });
      expect(get(Holder)).toMatchObject({ text: 'é 1.10', isOn: true });
    },
  );

  test('YAML gives text as it was written', async () => {
    const values = await Promise.all(
      [
        ['', '1.10'],
        ['', '007'],
        [0n, '9007199254740993'],
      ].map(([initial, text]) => configured(initial, file('a.yaml', `a.b: ${text}`))),
    );
    expect(values).toEqual(['1.10', '007', 9007199254740993n]);
  });

  const bomb = [
    'a0: &a0 [x, x]',
    ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
  ].join('\n');
  test.each([
    ['a.json', '{\n"password": "pw1",\n}', 'not valid JSON near line 3'],
    ['a.json', '{\n"padding": 1,\n"password": pw1 \n, "more": 12345678}', 'not valid JSON near line 3'],
    ['a.yaml', 'a: 1\npassword: "pw1\n\tb', 'not valid YAML at line'],
    ['.env', 'A=1\nPASSWORD pw1', 'Line 2 is not of the form NAME=value'],
    ['a.properties', Buffer.from('a=1\nb=é', 'latin1'), 'Line 2 is not valid UTF-8'],
    ['a.json', '[1]', 'not a mapping'],
    ['a.json', `${'{"a":'.repeat(200)}1${'}'.repeat(200)}`, 'nested more than 100 levels'],
    ['a.yaml', bomb, 'aliases expand to more than'],
    ['a.yaml', 'x'.repeat(2e6), 'larger than the limit of 1048576 bytes'],
    ['a.yaml', 'db: { a: 1 }\ndb: { b: 2 }', 'line 2, column 1: a key that its mapping has already'],
    ['a.yaml', 'password: !pw1', 'starts with ! in quotes'],
    ['a.yaml', 'password: *pw1', 'starts with * in quotes'],
    ['a.yaml', 'password: &pw1', 'starts with & in quotes'],
    ['a.yaml', 'password: {{ pw1 }}', 'starts with { in quotes'],
    ['a.yaml', 'a: 1\n---\nb: 2', 'a second document'],
    ['a.yaml', 'a: &a { b: *a }', 'an alias with no anchor before it'],
    ['a.yaml', `a: ${'['.repeat(5000)}`, 'nested more than 100 levels'],
    ['a.yaml', `a:\n${'- '.repeat(5000)}`, 'nested more than 100 levels'],
    ['a.yaml', `a: [${'1,'.repeat(50_000)}]`, 'more than 100000 YAML tokens'],
    ['.env', 'A=1\nPASSWORD=pw1#2', 'Line 2 has a # in its value'],
    ['.env', 'A=1\nPASSWORD="pw1\nB=2', 'on line 2 is never closed'],
    ['a.yaml', 'db:\n  password:\u00A0pw1', 'line 2, column 12: a no-break space'],
    ['a.yaml', 'db:\n\u00A0\u00A0password: pw1', 'line 2, column 1: a no-break space'],
    ['a.yaml', 'a:1\nb: 2', 'no colon and space after it'],
    ['a.yaml', '```yaml\na: 1\n```', 'Markdown code fence'],
    ['a.json', '\n', 'It is empty'],
    ['a.txt', '', 'Set the `format` option'],
  ])('a bad %s is refused with the cause and no secret (%#)', (name, content, cause) => {
    expect(() => file(name, content)).toThrow(ConfigFileException);
    expect(() => file(name, content)).toThrow(cause);
    expect(() => file(name, content)).not.toThrow('pw1');
  });

  test('a missing file is an error unless it is optional', () => {
    const path = new Folder().at('absent.yaml');
    expect(() => configFrom.file(path)).toThrow('absent.yaml cannot be read');
    expect(configFrom.file(path, { optional: true }).get('a')).toBeUndefined();
  });
});

describe('bad values', () => {
  test('are reported at once, across dependants, with key, source and field, and no secret and no hook', async () => {
    const hooks = [];
    @Singleton
    class Db {
      @Configuration('db.port') port = 0;
      @Configuration('db.password', v.pipe(v.string(), v.regex(/^\d+$/))) password = '';
      @Configuration('db.url', v.picklist(['a'])) url = '';
      @Configuration('db.pin', { secret: true }) pin = 0;
    }
    @Singleton
    @Inject(Db)
    class Api {
      @Configuration('api.name', { required: true }) name = '';
      @PostConstruct init() {
        hooks.push('init');
      }
    }
    const source = file('app.yaml', 'db: { port: eighty, password: pw1, url: "pg://me:pw1@host", pin: pw1 }');
    const error = await started([Api], { config: [source] }).catch((thrown) => thrown);
    expect(error.cause).toBeInstanceOf(ValidationException);
    expect(error.cause.violations.map(({ field }) => field)).toEqual([
      'Db.port',
      'Db.password',
      'Db.url',
      'Db.pin',
      'Api.name',
    ]);
    expect(error.message).toMatch(/Db\.port \(db\.port, from .*app\.yaml\): "eighty" is not a number/);
    expect([`${error.stack}${JSON.stringify(error.cause)}`.includes('pw1'), hooks]).toEqual([false, []]);
  });

  test('that an unscoped class finds in each of its objects are reported once', async () => {
    class Client {
      @Configuration('url', { required: true }) url = '';
    }
    const users = ['A', 'B'].map((name) => service([], name, [Client]));
    await expect(started(users)).rejects.toThrow('1 bad value:');
  });

  test('include what a transform throws, which may quote a secret', async () => {
    const schema = v.pipe(
      v.string(),
      v.transform((text) => BigInt(text)),
    );
    const error = await configured('', { value: 'pw1' }, { schema, secret: true }).catch((thrown) => thrown);
    expect(error.cause.violations).toMatchObject([{ key: 'a.b' }]);
    expect(error.message).not.toContain('pw1');
  });

  test.each([
    [{ url: 'pg://me:pw1@host' }],
    [['pg://me:pw1@host']],
    [{ privateKey: 'pw1', pass: 'pw1' }],
    [`pg://me:${'pw1'.repeat(200)}@host`],
    ['{"apiKey": "a pw1",}'],
    ['Server=db;Pwd=pw1;'],
  ])('show no password inside a value (%#)', async (value) => {
    const { message } = await configured(0, { value }).catch((thrown) => thrown);
    expect([message.includes('[REDACTED]'), message.includes('pw1')]).toEqual([true, false]);
  });

  test('@Validate checks fields and whole objects after post-construct, at the start or at a later lookup', async () => {
    @Validate(
      z.object({ min: z.number(), max: z.number() }).refine(({ min, max }) => min <= max, 'min is above max'),
    )
    class Range {
      @Configuration('min') @Validate(v.pipe(v.number(), v.maxValue(5))) min = 0;
      max = 100;
      @PostConstruct narrow() {
        this.max = 1;
      }
    }
    const { get } = await started([], { config: [configFrom.object({ min: 9 })] });
    expect(() => get(Range)).toThrow(
      /2 bad values:\n {2}Range\.min \(min, from an object\): .*\n {2}Range: min is above max/,
    );
    annotate(Range, Singleton);
    await expect(started([Range], { config: [configFrom.object({ min: 9 })] })).rejects.toThrow(
      '2 bad values',
    );
  });
});
