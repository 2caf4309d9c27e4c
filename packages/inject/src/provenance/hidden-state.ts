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
const KEYWORDS = new Set(['return', 'await', 'typeof', 'if', 'else', 'null', 'undefined', 'true', 'false']);

/** Whether a function may use a variable from outside it. */
function mayUseOutside(text: string): boolean {
  const head = HEAD.exec(text);
  if (!head) return true;
  const [start, only, list = '', arrow] = head;
  const parameters = (only ?? list).split(',').map((name) => name.trim());
  const isOwn = (name: string): boolean =>
    KEYWORDS.has(name) || parameters.includes(name) || (name === 'this' && !only && !arrow);
  return !(` ${text.slice(start.length)}`.match(WORD) ?? []).every(isOwn);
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
    captures = PRIVATE_FIELD.test(text) || mayUseOutside(text);
    if (capturers.size < MOST_TEXTS) capturers.set(text, captures);
  }
  return captures;
}
