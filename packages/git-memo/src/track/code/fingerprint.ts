import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { digest } from '../../digest.js';
import { isFunction, isNode, staticKey, type Syntax } from './syntax.js';

/** Properties of a node that only say how it was written. */
const SPELLING = new Set(['start', 'end', 'range', 'raw', 'shorthand', 'directive']);

function isBlank(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : value === undefined || value === null || value === false;
}

/** A variable's name can be seen at run time only as the name of a function or class. */
function namesAFunction({ defs }: Variable): boolean {
  return defs.some(({ type, node }) => {
    const value = (node as { init?: AnyNode | null }).init;
    if (type === 'FunctionName' || type === 'ClassName') return true;
    return !!value && (isFunction(value) || value.type === 'ClassExpression');
  });
}

/**
 * The digest of what code does: the same whatever its comments, layout and quotes. Local variables count by their
 * order, since a bundler renames them whenever some other file takes their name.
 */
export function fingerprint(syntax: Syntax, root: AnyNode, skips?: (node: AnyNode) => boolean): string {
  const locals = new Map<Variable, number>();
  const nameOf = (node: Identifier): string | number => {
    const variable = syntax.variableOf(node);
    const isLocal =
      variable && variable.defs.length > 0 && variable.scope.block !== (syntax.program as unknown);
    if (!isLocal || namesAFunction(variable)) return node.name;
    if (!locals.has(variable)) locals.set(variable, locals.size);
    return locals.get(variable) as number;
  };

  const parts: unknown[] = [];
  const stack: unknown[] = [root];
  while (stack.length > 0) {
    const item = stack.pop();
    if (Array.isArray(item)) {
      const kept = item.filter((each) => !isNode(each) || !(each.type === 'EmptyStatement' || skips?.(each)));
      parts.push([kept.length]);
      for (const each of kept) stack.push(each);
    } else if (!isNode(item)) parts.push(item);
    else if (item.type === 'Identifier') parts.push([item.type, nameOf(item)]);
    else if (item.type === 'TemplateElement') parts.push([item.type, item.value.raw]);
    else if (item.type === 'Literal')
      parts.push([
        item.type,
        item.regex ? `/${item.regex.pattern}/${item.regex.flags}` : typeof item.value,
        item.regex ? '' : String(item.value),
      ]);
    else {
      // `{ __proto__ }` makes a property, and `{ __proto__: __proto__ }` sets the prototype.
      const key =
        'computed' in item && 'key' in item && !item.computed ? staticKey(item.key, false) : undefined;
      // By name, and only if they say something, so that a newer parser's order and additions change no digest.
      const fields = Object.entries(item)
        .filter(
          ([name, value]) => !SPELLING.has(name) && !(name === 'key' && key !== undefined) && !isBlank(value),
        )
        .sort(([a], [b]) => (a < b ? -1 : 1));
      parts.push([
        key,
        key === '__proto__' && 'shorthand' in item && item.shorthand,
        ...fields.map(([name]) => name),
      ]);
      for (const [, value] of fields) stack.push(value);
    }
  }
  return digest(JSON.stringify(parts));
}
