// A factory makes many functions or classes of one text. What each has captured tells them apart.
import { textOf } from '../../../../common/dist/index.js';
import { factsOf, isNative } from '../../codec/class-facts.js';
import { bestEffort } from '../../fallible.js';
import { digest } from '../../digest.js';
import { Closure, type Callable } from '../heap/closure.js';
import { behindOf, isFunction, isObject, nameOf, ownProperty } from '../heap/members.js';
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

function variablesOf(closure: Closure): [name: string, value: unknown][] {
  return [...closure.captured()]
    .filter(([, { isModuleWide }]) => !isModuleWide)
    .map(([name, { value }]) => [name, value]);
}

/** The values that a function has and others of its text may not. */
export function ownValuesOf(fn: Callable): [name: string, value: unknown][] {
  const closure = Closure.of(fn);
  const { bound } = closure;
  if (bound) return [bound.target, bound.self, ...bound.args].map((value, at) => [`(bound ${at})`, value]);
  return closure.origin.kind === 'platform' || !closure.hasOwnState ? [] : variablesOf(closure);
}

/** The digest of what a class's functions were made with, or ''. Their static fields count `withStatics`. */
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

/** The same, and what one of Node's wrappers or of ours stands for. */
function heldBy(fn: Callable): [name: string, value: unknown][] {
  const [closure, behind] = [Closure.of(fn), behindOf(fn)];
  if (behind?.kind === 'woven') return [['(original)', behind.original]];
  return closure.origin.kind === 'platform' && !isNative(fn) ? variablesOf(closure) : ownValuesOf(fn);
}

function fieldsOf(fn: Callable): [name: string, value: unknown][] {
  // A class's static fields are its module's state, and no part of it as a value.
  return textOf(fn).startsWith('class')
    ? []
    : Object.keys(fn).map((key) => [key, ownProperty(fn, key)?.value]);
}

/**
 * The digest of all that some functions hold now, or ''. A function that is passed around may be a generator of
 * random numbers, say, so what it changes counts too. `undefined` if some of it cannot be read.
 */
export function digestOfState(functions: readonly Callable[], root: Root): string | undefined {
  const queue = [...functions];
  const lines: string[] = [];
  const describeCode = (fn: Callable): string => {
    const at = queue.includes(fn) ? queue.indexOf(fn) : queue.push(fn) - 1;
    return `${at} ${nameOf(fn)} ${Closure.of(fn).summary.digest}`;
  };
  const describe = (value: unknown): string | undefined => {
    if (!isObject(value)) return textOfPrimitive(value, root);
    if (isFunction(value)) return describeCode(value);
    const contents = bestEffort(() => Contents.of(value, root));
    if (!contents || contents.special.length > 0) return undefined;
    const classes = contents.types.map((type) => (isFunction(type) ? textOf(type) : factsOf(type).source));
    return [contents.digest, ...classes, ...contents.functions.map(describeCode)].join();
  };
  for (const [at, fn] of queue.entries()) {
    const { summary, origin } = Closure.of(fn);
    // The inspector does not show an arrow function's `this`.
    if ((summary.isArrow && summary.usesThis) || at > functions.length + MOST_FUNCTIONS) return undefined;
    const isGiven = at < functions.length;
    for (const [name, value] of [
      ...heldBy(fn),
      ...(isGiven || origin.kind === 'project' ? fieldsOf(fn) : []),
    ]) {
      if (summary.unread.has(name) || value === fn) continue;
      const text = describe(value);
      if (text === undefined) return undefined;
      lines.push(`${at} ${name}=${text}`);
    }
  }
  return lines.length === 0 ? '' : digest(lines.join('\n'));
}
