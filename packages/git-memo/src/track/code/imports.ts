// From an expression to the import that it starts at.
import type { AnyNode } from 'acorn';
import { lastName, nodesOf, staticKey, type Syntax } from './syntax.js';

/** An object is traced through this many calls and variables to the import that it came from. */
const MOST_STEPS = 20;

/** One export of another module, or all of them if it has no name. */
export interface Imported {
  readonly specifier: string;
  readonly name: string | undefined;
}

export interface Traced extends Imported {
  /** The last names of the functions that are called on the way, '' for one that has none or is constructed. */
  readonly calls: readonly string[];
}

/** The `a` of `a.b.c`. */
export function startOf(node: AnyNode): AnyNode {
  if (node.type === 'SequenceExpression') return startOf(node.expressions.at(-1) as AnyNode);
  if (node.type === 'ChainExpression') return startOf(node.expression);
  return node.type === 'MemberExpression' ? startOf(node.object) : node;
}

function memberTakenFrom(syntax: Syntax, node: AnyNode): string | undefined {
  const parent = syntax.parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node ? lastName(parent) : undefined;
}

/** The specifier of `require('x')` or `await import('x')`, through a compiler's helper too. */
function specifierIn(node: AnyNode | null | undefined): unknown {
  if (node?.type === 'AwaitExpression') return specifierIn(node.argument);
  if (node?.type === 'ImportExpression') return node.source.type === 'Literal' && node.source.value;
  if (node?.type !== 'CallExpression') return undefined;
  const [name, [first]] = [lastName(node.callee), node.arguments];
  if (name?.startsWith('__')) return specifierIn(first);
  return name === 'require' && first?.type === 'Literal' && first.value;
}

/** What a name or a `require` stands for, if that is an import. */
export function importOf(syntax: Syntax, node: AnyNode): Imported | undefined {
  const [definition] = syntax.variableOf(node)?.defs ?? [];
  let specifier = specifierIn(node);
  let name = memberTakenFrom(syntax, node);
  if (definition?.type === 'ImportBinding') {
    const binding = definition.node as AnyNode;
    specifier = definition.parent.source.value;
    if (binding.type === 'ImportSpecifier') name = staticKey(binding.imported, false);
    else if (binding.type === 'ImportDefaultSpecifier') name = 'default';
  } else if (definition?.type === 'Variable') {
    const holder = syntax.parentOf(definition.name as AnyNode);
    specifier = specifierIn(definition.node.init as AnyNode | null | undefined);
    if (holder.type !== 'VariableDeclarator')
      name = holder.type === 'Property' ? staticKey(holder.key, holder.computed) : undefined;
  }
  return typeof specifier === 'string' ? { specifier, name } : undefined;
}

/** What a variable is declared with, or else the first thing that is assigned to it. */
export function initialValueOf(syntax: Syntax, name: AnyNode): AnyNode | undefined {
  const variable = syntax.variableOf(name);
  const [definition] = variable?.defs ?? [];
  if (definition?.type === 'FunctionName' || definition?.type === 'ClassName')
    return definition.node as AnyNode;
  if (definition?.type !== 'Variable') return undefined;
  const value = definition.node.init ?? variable?.references.find(({ writeExpr }) => writeExpr)?.writeExpr;
  return (value as AnyNode | null | undefined) ?? undefined;
}

/** The first thing that its class puts in the field which is taken from a `this`. */
export function initialFieldOf(syntax: Syntax, self: AnyNode): AnyNode | undefined {
  const key = memberTakenFrom(syntax, self);
  const body = [...syntax.ancestorsOf(self)].find(({ type }) => type === 'ClassBody');
  for (const node of body && key !== undefined ? nodesOf(body) : []) {
    if (node.type === 'PropertyDefinition' && node.value && staticKey(node.key, node.computed) === key)
      return node.value;
    const target = node.type === 'AssignmentExpression' ? node.left : undefined;
    if (
      target?.type === 'MemberExpression' &&
      target.object.type === 'ThisExpression' &&
      lastName(target) === key
    )
      return (node as AnyNode & { right: AnyNode }).right;
  }
  return undefined;
}

/** The import that an expression is, is a member of, or was made from. */
export function importBehind(syntax: Syntax, expression: AnyNode): Traced | undefined {
  const calls: string[] = [];
  let node: AnyNode | undefined = expression;
  for (let steps = 0; node && steps < MOST_STEPS; steps++) {
    const start: AnyNode = startOf(node);
    const imported = importOf(syntax, start);
    if (imported) return { ...imported, calls };
    if (start.type === 'CallExpression' || start.type === 'NewExpression') {
      calls.push((start.type === 'CallExpression' && lastName(start.callee)) || '');
      node = start.callee;
    } else if (start.type === 'ThisExpression') node = initialFieldOf(syntax, start);
    else node = start.type === 'AwaitExpression' ? start.argument : initialValueOf(syntax, start);
  }
  return undefined;
}
