import type { AnyNode } from 'acorn';
import { fingerprint } from './fingerprint.js';
import { lastName, nodesOf, type Syntax } from './syntax.js';

/** How the functions are named by which a program configures a package for good. */
const VERB =
  '(set[A-Z]\\w*|use|extend|register\\w*|update[A-Z]\\w*|define[A-Z]\\w*|locale|config|configure|mixin|add[A-Z]\\w*)';
const SETS_UP = new RegExp(`^${VERB}$`);

/** False for a text that surely has no such statement, which then need not be parsed. */
export const MAY_SET_UP = new RegExp(`\\b${VERB}\\)?\\(|\\.(defaults|settings|config)\\.\\w+ ?=[^=]`);

export function startOf(node: AnyNode): AnyNode {
  if (node.type === 'SequenceExpression') return startOf(node.expressions.at(-1) as AnyNode);
  return node.type === 'MemberExpression' ? startOf(node.object) : node;
}

/** The specifier that a variable was imported or required from, through a compiler's helper too. */
export function sourceOf(syntax: Syntax, name: AnyNode): unknown {
  const [definition] = syntax.variableOf(name)?.defs ?? [];
  if (definition?.type === 'ImportBinding') return definition.parent.source.value;
  let value =
    definition?.type === 'Variable' ? (definition.node.init as AnyNode | null | undefined) : undefined;
  while (value?.type === 'CallExpression' && lastName(value.callee)?.startsWith('__'))
    value = value.arguments[0];
  const [specifier] =
    value?.type === 'CallExpression' && lastName(value.callee) === 'require' ? value.arguments : [];
  return specifier?.type === 'Literal' ? specifier.value : undefined;
}

/** The statements such as `dayjs.tz.setDefault('UTC')`: the specifier of what each configures, and its digest. */
export function setupsIn(syntax: Syntax): (readonly [specifier: string, digest: string])[] {
  const setups: [string, string][] = [];
  for (const node of nodesOf(syntax.program)) {
    const isCall = node.type === 'CallExpression' && SETS_UP.test(lastName(node.callee) ?? '');
    const target = isCall ? node.callee : node.type === 'AssignmentExpression' && node.left;
    const specifier = target && syntax.isDiscarded(node) && sourceOf(syntax, startOf(target));
    if (typeof specifier === 'string') setups.push([specifier, fingerprint(syntax, node)]);
  }
  return setups;
}
