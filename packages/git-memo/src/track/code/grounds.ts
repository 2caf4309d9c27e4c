// What decides the values in a piece of code that has already run, as far as the text of its script shows.
import type { AnyNode } from 'acorn';
import { fingerprint } from './fingerprint.js';
import { importOf, initialFieldOf, initialValueOf, type Imported } from './imports.js';
import { holderOf, isFunction, lastName, nodeOf, nodesOf, staticKey, type Syntax } from './syntax.js';

const FILLS = /^(push|unshift|set|add)$/;
const MERGES = /^(assign|merge|defaults(Deep)?)$/;

export interface Grounds {
  /** Of the code, and of all in its script that it leads to. */
  readonly digest: string;
  readonly imports: readonly Imported[];
  /** What it takes from `process`: `argv`, or `env.` and a variable's name. */
  readonly inputs: readonly string[];
}

/** The part of a variable's first value that a use of it needs: `{ url, limit }` gives only one for `config.url`. */
export function neededOf(syntax: Syntax, name: AnyNode): AnyNode | undefined {
  let value = initialValueOf(syntax, name);
  const [definition] = syntax.variableOf(name)?.defs ?? [];
  // A pattern takes its own part of the value, and may have a default.
  if (
    definition?.type === 'Variable' &&
    value &&
    definition.node.id.type !== 'Identifier' &&
    definition.node.init
  )
    return definition.node as AnyNode;
  for (let use = syntax.parentOf(name); use.type === 'MemberExpression'; use = syntax.parentOf(use)) {
    const key = staticKey(use.property, use.computed);
    if (key === undefined || value?.type !== 'ObjectExpression') break;
    // A spread or a computed key may give the member too.
    const last = value.properties.findLast(
      (each) => each.type !== 'Property' || (staticKey(each.key, each.computed) ?? key) === key,
    );
    if (last?.type !== 'Property' || last.computed || last.value.type === 'FunctionExpression') break;
    value = last.value;
  }
  return value;
}

/** The call that fills the collection at the start of `target`, as `Object.assign(options, more)` and `list.push(item)` do. */
function fillingOf(syntax: Syntax, target: AnyNode): AnyNode | undefined {
  const call = syntax.parentOf(target);
  if (call.type !== 'CallExpression' || !syntax.isDiscarded(call)) return undefined;
  const name = lastName(call.callee) ?? '';
  const fills = call.callee === target ? FILLS.test(name) : call.arguments[0] === target && MERGES.test(name);
  return fills ? call : undefined;
}

function isCollection(value: AnyNode | undefined): boolean {
  return value?.type === 'NewExpression'
    ? /^(Map|Set)$/.test(lastName(value.callee) ?? '')
    : /^(Object|Array)Expression$/.test(value?.type ?? '');
}

/** What assigns to or fills a variable, or the member of it that this use takes, with the tests that decide if it does. */
export function assignmentsTo(syntax: Syntax, name: AnyNode): AnyNode[] {
  const isHolder = (use: AnyNode): boolean => {
    const parent = syntax.parentOf(use);
    return parent.type === 'MemberExpression' && parent.object === use;
  };
  const keyAt = (use: AnyNode): string | undefined =>
    isHolder(use) ? lastName(syntax.parentOf(use)) : undefined;
  const [key, mayBeFilled] = [keyAt(name), isCollection(initialValueOf(syntax, name))];
  return (syntax.variableOf(name)?.references ?? []).flatMap((reference) => {
    let target: AnyNode = nodeOf(reference);
    const first = keyAt(target) ?? key;
    if (key !== undefined && first !== key && !FILLS.test(first ?? '')) return [];
    while (isHolder(target)) target = syntax.parentOf(target);
    const parent = syntax.parentOf(target);
    const isAssigned = parent.type === 'AssignmentExpression' && parent.left === target;
    const write = isAssigned ? parent : mayBeFilled && fillingOf(syntax, target);
    return write ? [write, ...conditionsOf(syntax, write)] : [];
  });
}

/** What a parameter is given: its default, the script's calls of the function, or the list that a callback is for. */
function argumentsFor(syntax: Syntax, name: AnyNode, part: AnyNode): AnyNode[] {
  const [definition] = syntax.variableOf(name)?.defs ?? [];
  const fn = definition?.node as AnyNode;
  if (definition?.type !== 'Parameter' || isWithin(fn, part) || !('params' in fn)) return [];
  const parent = holderOf(syntax, fn);
  if (parent.type === 'CallExpression')
    return [...fn.params, ...(parent.callee === fn ? parent.arguments : [parent.callee])];
  const id = parent.type === 'VariableDeclarator' ? parent.id : fn.id;
  const calls = ((id && syntax.variableOf(id)?.references) || []).map((use) => syntax.parentOf(nodeOf(use)));
  return [...fn.params, ...calls.filter(({ type }) => type === 'CallExpression')];
}

/** What decides which of a node's parts run. */
export function testOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'LogicalExpression') return node.left;
  if (node.type === 'SwitchStatement') return node.discriminant;
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return node.right;
  return ('test' in node && node.test) || undefined;
}

/** The tests that decide whether a statement runs, within its function. */
export function conditionsOf(syntax: Syntax, statement: AnyNode): AnyNode[] {
  const tests: AnyNode[] = [];
  for (const above of syntax.ancestorsOf(statement)) {
    if (isFunction(above)) break;
    const test = testOf(above);
    if (test) tests.push(test);
  }
  return tests;
}

export function isWithin(node: AnyNode, outer: AnyNode): boolean {
  return node.start >= outer.start && node.end <= outer.end;
}

function inputsAt(syntax: Syntax, node: AnyNode): string[] {
  if (node.type !== 'MemberExpression' || lastName(node.object) !== 'process') return [];
  if (lastName(node) !== 'env') return lastName(node) === 'argv' ? ['argv'] : [];
  const parent = syntax.parentOf(node);
  const pattern = parent.type === 'VariableDeclarator' ? parent.id : undefined;
  const names =
    pattern?.type === 'ObjectPattern'
      ? pattern.properties.map((each) =>
          each.type === 'Property' ? staticKey(each.key, each.computed) : undefined,
        )
      : [parent.type === 'MemberExpression' ? lastName(parent) : undefined];
  return names.flatMap((name) => (name === undefined ? [] : `env.${name}`));
}

/**
 * `isStatement` adds the conditions under which it runs and the arguments of its function. An expression goes without
 * them, as most that look like the making of a client are requests, whose arguments are a step's own business.
 */
export function groundsOf(syntax: Syntax, nodes: readonly AnyNode[], isStatement = false): Grounds {
  const parts = new Set([
    ...nodes,
    ...(isStatement ? nodes.flatMap((node) => conditionsOf(syntax, node)) : []),
  ]);
  const [imports, inputs]: [Imported[], string[]] = [[], []];
  const sourcesOf = (node: AnyNode, part: AnyNode): (AnyNode | undefined)[] => {
    if (node.type === 'ThisExpression') return isStatement ? [initialFieldOf(syntax, node)] : [];
    if (node.type !== 'Identifier') return [];
    return [
      neededOf(syntax, node),
      ...assignmentsTo(syntax, node),
      ...(isStatement ? argumentsFor(syntax, node, part) : []),
    ];
  };
  for (const part of parts) {
    for (const node of nodesOf(part)) {
      inputs.push(...inputsAt(syntax, node));
      const imported = importOf(syntax, node);
      if (imported) imports.push(imported);
      else
        for (const source of sourcesOf(node, part)) if (source && !isWithin(source, part)) parts.add(source);
    }
  }
  return { digest: Array.from(parts, (part) => fingerprint(syntax, part)).join(''), imports, inputs };
}
