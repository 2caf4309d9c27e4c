// A client's live state is no use, but the expression with which the project makes it is code like any other.
import type { AnyNode } from 'acorn';
import { fingerprint } from './fingerprint.js';
import { sourceOf, startOf } from './setup.js';
import { lastName, nodesOf, staticKey, type Syntax } from './syntax.js';

/** How the functions are named that make a client, or one client from another. */
const MAKES =
  /^((create|make|init|with)([A-Z]\w*)?|extend|defaults|connect|open|client|pool|db|collection|bucket)$/;
/** A client is traced through this many calls and variables to the import that it came from. */
const MOST_STEPS = 20;

function initialValueOf(syntax: Syntax, name: AnyNode): AnyNode | undefined {
  const [definition] = syntax.variableOf(name)?.defs ?? [];
  if (definition?.type === 'FunctionName') return definition.node as AnyNode;
  return definition?.type === 'Variable'
    ? ((definition.node.init as AnyNode | null) ?? undefined)
    : undefined;
}

/** The specifier that an expression starts from, and whether it is the import itself and not something made from it. */
function importBehind(syntax: Syntax, callee: AnyNode): { specifier: string; isImport: boolean } | undefined {
  let isImport = true;
  let node: AnyNode | undefined = callee;
  for (let steps = 0; node && steps < MOST_STEPS; steps++) {
    const start: AnyNode = startOf(node);
    const isLiteralImport = start.type === 'ImportExpression' && start.source.type === 'Literal';
    const specifier = isLiteralImport ? (start.source as { value?: unknown }).value : sourceOf(syntax, start);
    if (typeof specifier === 'string') return { specifier, isImport };
    const isCall = start.type === 'CallExpression' || start.type === 'NewExpression';
    isImport &&= !isCall;
    if (isCall) node = start.callee;
    else node = start.type === 'AwaitExpression' ? start.argument : initialValueOf(syntax, start);
  }
  return undefined;
}

/** The part of a variable's first value that a use of it needs: `{ url, limit }` gives only one for `config.url`. */
function neededOf(syntax: Syntax, name: AnyNode): AnyNode | undefined {
  let value = initialValueOf(syntax, name);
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

/** The digest of an expression, and of the first values of the script's variables that it leads to. */
function digestWithConstants(syntax: Syntax, expression: AnyNode): string {
  const parts = new Set([expression]);
  for (const part of parts) {
    for (const node of nodesOf(part)) {
      const value = node.type === 'Identifier' ? neededOf(syntax, node) : undefined;
      if (value && (value.start < part.start || value.end > part.end)) parts.add(value);
    }
  }
  return Array.from(parts, (part) => fingerprint(syntax, part)).join('');
}

/** The expressions such as `new Client({ url })` and `got.extend({ prefixUrl })`, by what they are imported from. */
export function constructionsIn(syntax: Syntax): (readonly [specifier: string, digest: () => string])[] {
  const found: [string, () => string][] = [];
  for (const node of nodesOf(syntax.program)) {
    if ((node.type !== 'NewExpression' && node.type !== 'CallExpression') || node.arguments.length === 0)
      continue;
    const source = importBehind(syntax, node.callee);
    if (!source) continue;
    const name = lastName(node.callee) ?? '';
    // `knex({ … })` makes a client, and `await got(url)` and `got(url).json()` only use one.
    const isFactory =
      source.isImport &&
      (node.callee.type !== 'MemberExpression' || name === 'default') &&
      !/^(Await|Member)Expression$/.test(syntax.parentOf(node).type) &&
      !syntax.isDiscarded(node);
    // `api.orders.create(order)` is a request.
    const isRequest = !source.isImport && name === 'create';
    if (node.type === 'NewExpression' || isFactory || (MAKES.test(name) && !isRequest))
      found.push([source.specifier, () => digestWithConstants(syntax, node)]);
  }
  return found;
}
