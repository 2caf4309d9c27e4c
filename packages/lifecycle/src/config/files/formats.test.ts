import { describe, expect, test } from '@jest/globals';
import { configFrom } from 'chili-di/lifecycle';
import { parse } from 'dotenv';
import { configured, file } from '../config.fixture.js';

const raw = String.raw;

describe('.env', () => {
  test.each([
    ['K8S_NAMESPACE', 'k8s.namespace'],
    ['I18N_LOCALE', 'i18n.locale'],
    ['E2E_URL', 'e2eUrl'],
    ['E2E_URL', 'E2E_URL'],
    ['S3_BUCKET', 's3.bucket'],
    ['2FA_ISSUER', '2fa.issuer'],
    ['RUN_E2E', 'runE2E'],
    ['ENABLE_2FA', 'enable2FA'],
    ['DB_HOST_2', 'db.host2'],
    ['API_URL_BASE', 'apiURLBase'],
  ])('%s is %s, as in the environment', (name, key) => {
    process.env[`FORMATS_${name}`] = 'set';
    const sources = [configFrom.env({ prefix: 'FORMATS_' }), file('.env', `${name}=set`)];
    expect(sources.map((source) => source.get(key)?.value)).toEqual(['set', 'set']);
  });

  test('names that differ only in spelling keep their own values', () => {
    const source = file('.env', 'HTTP_PROXY=upper\nhttp_proxy=lower\ndb.maxSize=5');
    const keys = ['HTTP_PROXY', 'http_proxy', 'http.proxy', 'DB_MAX_SIZE'];
    expect(keys.map((key) => source.get(key).value)).toEqual(['upper', 'lower', 'upper', '5']);
  });

  test.each([
    [`"it's#1"`, "it's#1"],
    ['`"it\'s"#1`', '"it\'s"#1'],
    [`'it's'`, "it's"],
    [`'it's' # a comment`, "it's"],
    ['"{"a": "b"}"', '{"a": "b"}'],
    ['"a b" --flag', '"a b" --flag'],
    ['"x" #was "y"', 'x'],
    [raw`"a\"#b"`, raw`a\"#b`],
    ['"{\\"a\\":\n1}"', '{\\"a\\":\n1}'],
    ['"one\n# two\nTHREE=3" # four', 'one\n# two\nTHREE=3'],
    [raw`"one\ntwo\r\n"`, 'one\ntwo\r\n'],
    [raw`'C:\new\reports'`, raw`C:\new\reports`],
    [raw`C:\new\reports`, raw`C:\new\reports`],
    ['"C:\\data\\"', 'C:\\data\\'],
    [' # none', ''],
  ])('%s is read as dotenv reads it', (written, expected) => {
    const text = `A=${written}\nB="next"\n`;
    const source = file('.env', text);
    expect([source.get('a').value, source.get('b').value, parse(text).A]).toEqual([
      expected,
      'next',
      expected,
    ]);
  });

  test.each([
    [`'it's#pw1'`, "has a ' inside its quotes"],
    ['"a"b#pw1"', 'has a " inside its quotes'],
    ['"a"#pw1"', 'has a " inside its quotes'],
    ['"say "hi" #pw1"', 'has a " inside its quotes'],
    ['"{"colour":"#pw1"}"', 'has a " inside its quotes'],
    ["a\u2028'pw1'", 'has a Unicode line separator'],
    ['"a"b#pw1', 'has a # in its value'],
    [raw`"C:\new\pw1"`, 'Put a path in single quotes'],
    [raw`"pw1\reports"`, 'Put a path in single quotes'],
    [raw`"\\pw1\new"`, 'Put a path in single quotes'],
    ['"pw1\nB="next"', 'is never closed'],
  ])('%s is refused by its name and line', (written, cause) => {
    const open = () => file('.env', `FIRST="one\ntwo"\nSECOND=${written}\n`);
    expect(open).toThrow(cause);
    expect(open).toThrow(/SECOND.* [Ll]ine 3 /);
    expect(open).not.toThrow('pw1');
  });
});

describe('.properties', () => {
  test.each([
    [raw`\t`, '\t'],
    [raw`\r\n`, '\r\n'],
    [raw`\u0020x\u00A0`, ' x\u00A0'],
    [raw`\ x\  `, ' x '],
    [raw`x\\  `, 'x\\'],
    ['one, \\\n   two\\t', 'one, two\t'],
    [raw`C:\\users\\new`, raw`C:\users\new`],
    [`="it's" # all`, `="it's" # all`],
    ['', ''],
  ])('%s keeps what its escapes stand for', async (written, expected) => {
    expect(await configured('x', file('a.properties', `a.b = ${written}\nc=1`))).toBe(expected);
  });

  test.each([raw`C:\temp\pw1`, raw`\users\pw1`, raw`pw1\u12`])(
    '%s is refused by its name and line',
    (written) => {
      const open = () => file('a.properties', `a=1\ndir=${written}`);
      expect(open).toThrow(/dir: The value at line 2, .* Write \\\\ for a backslash/);
      expect(open).not.toThrow('pw1');
    },
  );
});

describe('JSON and YAML', () => {
  test.each([
    ['', '12345678901234567891', '12345678901234567891'],
    ['', '1.10', '1.10'],
    ['', raw`"a \"1\" \\"`, 'a "1" \\'],
    [0n, '12345678901234567891', 12345678901234567891n],
    [0n, '1e3', 1000n],
  ])('a field that starts as %p takes %s whole', async (initial, written, expected) => {
    for (const name of ['a.json', 'a.yaml'])
      expect(await configured(initial, file(name, `{"a": {"b": ${written}}}`))).toBe(expected);
  });

  test('a key with a stray space does not hide the key without', () => {
    expect(file('a.json', '{"a": 1, "a ": 2}').get('a').value).toBe(1);
  });

  test('YAML follows the version that a file declares', () => {
    const text = 'x: &x { b: no }\na: { <<: *x, c: 010, d: 2024-01-31 }';
    expect([text, `%YAML 1.1\n---\n${text}`].map((each) => file('a.yaml', each).get('a').value)).toEqual([
      { b: 'no', c: 10, d: '2024-01-31' },
      { b: false, c: 8, d: '2024-01-31' },
    ]);
  });

  test('YAML may anchor a null', () => {
    expect(file('a.yaml', 'a: &x null\nb: [*x]').get('b').value).toEqual([null]);
  });

  test.each([
    ['a.yaml', `a: 'it's'`, `write a ' as ''`],
    ['a.yaml', raw`a: "C:\data"`, 'in single quotes'],
    ['a.json', '{"a": "a"b"}', 'inside a string needs a \\'],
  ])('%s with %s is refused with the remedy', (name, content, remedy) => {
    expect(() => file(name, content)).toThrow(remedy);
  });
});
