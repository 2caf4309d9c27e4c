import { types } from 'node:util';
import { classOf, isObject } from '../../../common/dist/index.js';
import { parseDate } from './dates.js';
import { textsOfJson } from './files/json.js';
import { refuse } from './mismatch.js';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;

function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function toNumber(value: unknown): number {
  const number = typeof value === 'string' && NUMBER.test(value) ? Number(value) : value;
  const isExact = Number.isFinite(number) && (!WHOLE.test(String(value)) || Number.isSafeInteger(number));
  return isExact ? (number as number) : refuse('a number, such as 1500 or 1.5');
}

function toBoolean(value: unknown): boolean {
  if (/^(true|yes|on|1)$/i.test(String(value))) return true;
  return /^(false|no|off|0)$/i.test(String(value)) ? false : refuse('true or false');
}

function toDate(value: unknown): Date {
  return types.isDate(value) ? value : parseDate(String(value));
}

function splitList(text: string): unknown {
  if (text.startsWith('[')) return fromJson(text);
  const items = text.split(',').map((item) => item.trim());
  if (items.some((item) => /^["']/.test(item) && !item.includes(item.charAt(0), 1)))
    refuse('a clear list, as a comma stands inside quotes. Write it as JSON');
  return items.filter(Boolean);
}

function toList(value: unknown, written: unknown, like: unknown): unknown[] {
  if (typeof value !== 'string' && !isObject(value)) return [convert(value, written, like)];
  const items = typeof value === 'string' ? splitList(value) : value;
  if (!Array.isArray(items)) refuse('a list, as a, b or as JSON');
  const texts = typeof value === 'string' && value.startsWith('[') ? textsOfJson(value) : written;
  return items.map((item, at) => convert(item, Array.isArray(texts) ? texts[at] : undefined, like));
}

/** Restores the members that a format has taken for numbers or booleans, where the initial object has text. */
function withTexts(value: unknown, written: unknown, like: unknown): unknown {
  if (value === null || written === undefined) return value;
  if (!isObject(value)) return typeof like === 'string' ? convert(value, written, like) : value;
  if (!isObject(like) || !isObject(written)) return value;
  const member = (item: unknown, key: string | number): unknown =>
    withTexts(item, Reflect.get(written, key), Reflect.get(like, Array.isArray(value) ? 0 : key));
  if (Array.isArray(value)) return value.map(member);
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, member(item, name)]));
}

function toObject(value: unknown, written: unknown, like: object): object {
  // A plain object would pass for a Map or a URL until its first use.
  const type = classOf(like);
  if (type.name !== 'Object')
    return value instanceof type
      ? (value as object)
      : refuse(`a ${type.name}; give the field a schema that makes one`);
  const object = typeof value === 'string' ? fromJson(value) : value;
  if (!isObject(object) || Array.isArray(object)) refuse('an object, as JSON');
  return withTexts(object, typeof value === 'string' ? textsOfJson(value) : written, like) as object;
}

function toBigInt(value: unknown, written: unknown): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  const digits = String((written ?? value) as string).trim();
  const isRounded = typeof value === 'number' && written === undefined && !Number.isSafeInteger(value);
  return WHOLE.test(digits) && !isRounded
    ? BigInt(digits)
    : refuse('a whole number, in quotes if it is large');
}

/**
 * Gives a value the type of `like`, the field's initial value. `written` is the value before a format guessed its type.
 * @throws Mismatch
 */
export function convert(given: unknown, written: unknown, like: unknown): unknown {
  if (like === undefined || like === null) return given;
  if (typeof like === 'string')
    return typeof given === 'object' ? refuse('text') : String((written ?? given) as string);

  const value = typeof given === 'string' ? given.trim() : given;
  if (Array.isArray(like)) return toList(value, written, like[0]);
  if (types.isDate(like)) return toDate(value);
  if (typeof like === 'object') return toObject(value, written, like);
  if (typeof value === 'object') refuse(`a ${typeof like}`);
  if (typeof like === 'number') return toNumber(value);
  return typeof like === 'boolean' ? toBoolean(value) : toBigInt(value, written);
}

function conversions(value: unknown, written: unknown, likes: readonly unknown[]): unknown[] {
  return likes.flatMap((like) => {
    try {
      return [convert(value, written, like)];
    } catch {
      return [];
    }
  });
}

function scalarsOf(text: string, written?: unknown): unknown[] {
  return conversions(text, written, [0, false, {}, new Date(0)]);
}

/** A list of texts with each item in the type that it looks like. */
function mixedLists(value: unknown): unknown[] {
  return (conversions(value, undefined, [[]]) as unknown[][]).map((items) =>
    items.map((item) => (typeof item === 'string' ? (scalarsOf(item)[0] ?? item) : item)),
  );
}

/** What a value might mean to a schema, whose type cannot be asked for. If none fits, `likeliest` explains it best. */
export function readingsOf(value: unknown, written: unknown): { likeliest: unknown; all: unknown[] } {
  if (typeof value !== 'string') {
    return {
      likeliest: value,
      all: [value, ...conversions(value, written, ['', [''], [], 0n, [0], [false], new Date(0)])],
    };
  }
  const scalars = scalarsOf(value, written);
  const others = [...conversions(value, written, [0n, [], [0], [false]]), ...mixedLists(value)];
  return { likeliest: scalars[0] ?? value, all: [value, value.trim(), ...scalars, ...others] };
}
