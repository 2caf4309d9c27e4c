// What source text says of the state that reflection cannot reach. Every doubt is settled in favour of "hidden".
import { hasNativeCode, textOf } from '../../../common/dist/index.js';

/** A `#private` field, as written, as a compiler lowers it, or as a `WeakMap` stands in for it. */
const PRIVATE_FIELD = /\.#|rivate(Field)?(Set|Get|Add|Init)|private_field|\.[gs]et\(this[,)]/;
/** The built-in classes whose whole content can be read. */
const READABLE = /^(Object|Array|Date|Map|Set|\w+\d(Clamped)?Array|TypedArray)$/;

const hiders = new WeakMap<object, boolean>();

function declaresHiddenState(prototype: object): boolean {
  const members = Object.getOwnPropertyDescriptors(prototype) as Record<string, { value?: unknown }>;
  const type = Object.hasOwn(members, 'constructor') ? members['constructor' as string]?.value : undefined;
  // Iterators and generators have no class, only built-in methods.
  if (typeof type !== 'function') return Object.hasOwn(prototype, Symbol.toStringTag);
  if (hasNativeCode(type)) return !READABLE.test(type.name);
  // The text of a class includes its methods, and that of a constructor function does not.
  const parts = textOf(type).startsWith('class') ? [type] : Object.values(members).map(({ value }) => value);
  return parts.some((part) => typeof part === 'function' && PRIVATE_FIELD.test(textOf(part)));
}

/** Whether objects with this prototype may hold more than their properties and items show. */
export function hidesState(prototype: object | null): boolean {
  if (!prototype) return false;
  let hides = hiders.get(prototype);
  if (hides === undefined) {
    hides = declaresHiddenState(prototype) || hidesState(Reflect.getPrototypeOf(prototype));
    hiders.set(prototype, hides);
  }
  return hides;
}

/** A longer function is sure to name something outside it, and is not worth reading. */
const LONGEST_TEXT = 200;
/** The start of a function whose parameters are plain names. */
const HEAD = /^(?!class\b)(?:async )?(?:([\w$]+) ?=>|(?:[\w$]+ )?[\w$]* ?\(([\w$,\s]*)\)( ?=>)?)/;
/** A word that is not a property's name. Those in strings and comments count too, which errs on the safe side. */
const WORD = /(?<![\p{IDC}$]|[^.]\.)[\p{IDS}$_][\p{IDC}$]*/gu;
const HANDED_ON = /^\s*(?:[,);}]|$)/;
const KEYWORDS = new Set(['return', 'await', 'typeof', 'if', 'else', 'null', 'undefined', 'true', 'false']);

/** One use of a variable in a function. */
export interface Mention {
  readonly name: string;
  /** Its place among the parameters, or -1 if it comes from outside. */
  readonly parameter: number;
  /** Set if it is only passed or returned, and not called or read from. */
  readonly isHandedOn: boolean;
}

/** All the variables that a function may use, or `undefined` if that cannot be told. */
export function mentionsIn(callable: unknown): Mention[] | undefined {
  const text = textOf(callable);
  const head = text.length <= LONGEST_TEXT && HEAD.exec(text);
  if (!head) return undefined;
  const [start, only, list = '', arrow] = head;
  const parameters = (only ?? list).split(',').map((name) => name.trim());
  const body = ` ${text.slice(start.length)}`;
  const mentions: Mention[] = [];
  for (const { 0: name, index } of body.matchAll(WORD)) {
    if (KEYWORDS.has(name) || (name === 'this' && !only && !arrow)) continue;
    const isHandedOn = HANDED_ON.test(body.slice(index + name.length));
    mentions.push({ name, parameter: parameters.indexOf(name), isHandedOn });
  }
  return mentions;
}

const MOST_TEXTS = 1000;
/** By text, since a factory makes its functions anew each time. */
const capturers = new Map<string, boolean>();

/** Whether two functions with this one's text could behave differently. */
export function mayCapture(callable: unknown): boolean {
  const text = textOf(callable);
  if (text.length > LONGEST_TEXT) return true;
  let captures = capturers.get(text);
  if (captures === undefined) {
    captures =
      PRIVATE_FIELD.test(text) || (mentionsIn(callable)?.some(({ parameter }) => parameter < 0) ?? true);
    if (capturers.size < MOST_TEXTS) capturers.set(text, captures);
  }
  return captures;
}
