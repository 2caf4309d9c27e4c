import type { MethodFunction } from 'chili-di';
import { textOf } from '../../../common/dist/index.js';

/** Comments and strings, whose commas and brackets do not count, or else one character. */
const TOKENS = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|\.\.\.|\S/g;

/**
 * How many parameters a function declares, or `undefined` if it takes any number. `length` will not do, as it stops
 * at the first default value.
 */
export function parameterCountOf(fn: MethodFunction): number | undefined {
  const source = textOf(fn);
  if (/^(async\s+)?[\w$]+\s*=>/.test(source)) return 1;
  if (/\barguments[.[),]|\[native code]/.test(source)) return undefined;
  let depth = 0;
  let count = 0;
  let previous = '';
  for (const [token] of source.matchAll(TOKENS)) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth === 1 && token === ')') break;
    if (depth === 1 && token === '...') return undefined;
    if (depth === 1 && (previous === '(' || previous === ',')) count++;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    previous = token;
  }
  return count;
}
