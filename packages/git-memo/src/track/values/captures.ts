// A factory makes many functions or classes of one text. What each has captured tells them apart.
import { textOf } from '../../codec/class-facts.js';
import { bestEffort } from '../../fallible.js';
import { digest } from '../../keys/digest.js';
import { Closure, type Callable } from '../heap/closure.js';
import { isFunction, isObject, ownProperty } from '../heap/members.js';
import { Contents, textOfPrimitive } from '../reach/contents.js';
import type { Root } from '../root.js';

const LARGEST_DIGESTED = 10_000;
const MOST_FUNCTIONS = 200;
const CHANGE = String.raw`(?:(?:\.[\w$]+|\[[^\]]*\])*\s*(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--)|(?:\.[\w$]+)*\.(?:push|pop|shift|unshift|splice|set|add|delete|clear)\()`;

/** What the code changes itself, such as a counter or a cache, is not what it was made with. */
function isChangedIn(text: string, name: string): boolean {
  const word = `(?<![\\w$])${name.replace(/[^\p{ID_Continue}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`)}(?![\\w$])`;
  return new RegExp(`${word}${CHANGE}|(?:\\+\\+|--)[\\w$.]*${word}`, 'u').test(text);
}

/** The values that a function has and others of its text may not. */
export function ownValuesOf(fn: Callable): [name: string, value: unknown][] {
  const closure = Closure.of(fn);
  const { bound } = closure;
  if (bound) return [bound.target, bound.self, ...bound.args].map((value, at) => [`(bound ${at})`, value]);
  if (closure.origin.kind === 'platform' || !closure.hasOwnState) return [];
  return [...closure.captured()]
    .filter(([, { isModuleWide }]) => !isModuleWide)
    .map(([name, { value }]) => [name, value]);
}

/** The digest of what some functions were made with, or ''. Their static fields count `withStatics`. */
export function digestOfCaptures(functions: readonly Callable[], withStatics: boolean, root: Root): string {
  const queue = new Set(functions);
  const code = functions.map(textOf).join('\n');
  const lines = new Set<string>();
  const describe = (value: unknown): string => {
    if (!isObject(value)) return textOfPrimitive(value, root);
    if (!isFunction(value))
      return bestEffort(() => new Contents(value, root, LARGEST_DIGESTED).digest) ?? 'large';
    if (queue.size < MOST_FUNCTIONS) queue.add(value);
    return Closure.of(value).summary.digest;
  };
  for (const fn of queue) {
    const statics = withStatics && functions.includes(fn) ? Object.keys(fn) : [];
    const values = [
      ...ownValuesOf(fn),
      ...statics
        .map((key) => [key, ownProperty(fn, key)?.value as unknown] as const)
        .filter(([, value]) => !isObject(value)),
    ];
    for (const [name, value] of values)
      if (!functions.includes(value as Callable) && !isChangedIn(code + textOf(fn), name))
        lines.add(`${name}=${describe(value)}`);
  }
  return lines.size === 0 ? '' : digest([...lines].join('\n'));
}
