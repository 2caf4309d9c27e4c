import { describe, expect, test } from '@jest/globals';
import { configFrom } from 'chili-di/lifecycle';
import * as v from 'valibot';
import { z } from 'zod';
import { configured, file, outcomeOf } from './config.fixture.js';

describe('a schema with a fallback', () => {
  let made = 0;
  test.each([
    [z.number().catch(3000), '8080', 8080],
    [z.number().catch(3000), '3000', 3000],
    [z.number().catch(() => made++), '8080', 8080],
    [z.string().catch('x'), 8080, '8080'],
    [z.enum(['info', 'debug']).catch('info'), 'debug ', 'debug'],
    [z.date().catch(new Date(0)), '31 Jan 2024', new Date('2024-01-31')],
    [z.array(z.number()).catch([]), '1, 2', [1, 2]],
    [z.array(z.number().catch(0)), '1, 2', [1, 2]],
    [z.array(z.number().catch(0)), ['1', '2'], [1, 2]],
    [z.array(z.boolean().catch(true)), 'no, yes', [false, true]],
    [z.object({ port: z.number().default(1) }).catch({ port: 2 }), '{"port": 3}', { port: 3 }],
    [z.object({ port: z.number().default(1) }), '{}', { port: 1 }],
    [z.coerce.boolean(), 'false', false],
    [
      z
        .number()
        .transform(async (n) => n * 2)
        .catch(0),
      '4',
      8,
    ],
    [z.union([z.string().transform((text) => parseInt(text) * 1000), z.number()]).catch(0), '5', 5000],
    [v.fallback(v.boolean(), true), 'false', false],
    [v.fallback(v.number(), 3000), '8080', 8080],
    [v.fallbackAsync(v.number(), async () => 3000), '8080', 8080],
    [z.number().catch(3000), undefined, 3000],
  ])('takes a good value (%#)', async (schema, value, expected) => {
    expect(await outcomeOf(undefined, { value }, schema)).toEqual({ value: expected, warnings: [] });
  });

  test.each([
    [z.number().catch(3000), 'pw1', 3000, ''],
    [v.fallback(v.pipe(v.number(), v.maxValue(9)), 1), '10', 1, ''],
    [z.array(z.number().catch(0)).catch([]), '1, pw1', [1, 0], '.1'],
    [
      z.object({ port: z.number().catch(1), host: z.string() }),
      { port: 'pw1', host: 'h' },
      { port: 1, host: 'h' },
      '.port',
    ],
  ])('warns when it replaces a bad one (%#)', async (schema, value, expected, part) => {
    expect(await outcomeOf(undefined, { value }, schema)).toEqual({
      value: expected,
      warnings: [
        `Holder.field${part} has its schema's fallback, as a.b${part} from an object does not fit. Correct the value, or remove it.`,
      ],
    });
  });

  test('is looked for without handing a transform any text but the value', async () => {
    const seen = new Set();
    const schema = z.coerce.string().transform((text) => (seen.add(text), text.length));
    expect([await configured(undefined, { value: 'abc' }, schema), [...seen]]).toEqual([3, ['abc']]);
  });

  test('is looked for without harm to a schema that takes every value for text', async () => {
    const lengthOf = (text) => text.trim().length;
    const live = await configured(() => '', { value: 'abc' }, z.preprocess(lengthOf, z.number()));
    const calls = [];
    const slow = z.preprocess(async (text) => (calls.push(text), lengthOf(text)), z.number());
    expect([live(), await configured(undefined, { value: 'abc' }, slow)]).toEqual([3, 3]);
    // A second call with the nonsense would be one whose rejection nobody handles.
    expect(calls.filter((text) => text !== 'abc')).toHaveLength(1);
  });
});

describe('a date', () => {
  test.each([
    '2024/01/31',
    '2024.1.31',
    '20240131',
    '2024-Jan-31',
    '31/01/2024',
    '1/31/2024',
    '31.01.2024',
    '31 Jan 2024',
    '31-JAN-2024',
    '31st January, 2024',
    'Jan 31, 2024',
    'Wednesday, January 31 2024',
    '2024-01-31 00:00Z',
    '2024/01/31 01:00:00 +0100',
    '2024-01-30T18:30:00.000-05:30',
    'Wed, 31 Jan 2024 00:00:00 GMT',
    'Jan 31, 2024, 12:00 AM UTC',
    '30 Jan 2024 7:00 pm UTC-5',
  ])('is read from %s', async (value) => {
    expect(await configured(new Date(0), { value })).toEqual(new Date('2024-01-31T00:00:00Z'));
  });

  test.each([
    ['01/02/2024', 'either the day or the month may come first'],
    ['1.2.2024', 'either the day or the month may come first'],
    ['31 Jan 2024 10:00', 'needs Z or an offset'],
    ['2024-01-31 10:00 CST', 'needs Z or an offset'],
    ['Mon, 31 Jan 2024', 'that day of the week'],
    ...['30 Feb 2024', '31 Jan 24', '31 Janx 2024', '13/13/2024', '2024/00/01', '2024-01-31 25:00Z', '5'].map(
      (value) => [value, 'is not a date such as 2024-01-31'],
    ),
  ])('is not guessed from %s', async (value, cause) => {
    await expect(configured(new Date(0), { value })).rejects.toThrow(cause);
  });
});

test('a list is not cut at a comma inside quotes, nor are its long numbers rounded', async () => {
  await expect(configured([''], { value: '"a, b", c' })).rejects.toThrow('Write it as JSON');
  expect(await configured([''], { value: '[12345678901234567891]' })).toEqual(['12345678901234567891']);
});

test('the environment is not searched for other words that have the same letters', () => {
  process.env.READING_USERNAME = 'root';
  expect(configFrom.env({ prefix: 'READING_' }).get('user.name')).toBeUndefined();
});

test.each([
  ['app.yaml', 'a:\n  b:\n    pin: 0123\n    port: 80\n    api: { versions: [1.10] }\n    more: 1.10'],
  ['app.json', '{"a":{"b":{"pin":"0123","port":80,"api":{"versions":[1.10]},"more":1.10}}}'],
  ['.env', 'A_B={"pin":"0123","port":80,"api":{"versions":[1.10]},"more":1.10}'],
])("an object's members stay as written in %s, where its initial value has text", async (name, content) => {
  const initial = { pin: '', port: 0, api: { versions: [''] } };
  expect(await configured(initial, file(name, content))).toEqual({
    pin: '0123',
    port: 80,
    api: { versions: ['1.10'] },
    more: 1.1,
  });
});
