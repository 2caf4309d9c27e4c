import type { AnyNode } from 'acorn';
import { digest } from '../../digest.js';
import { AccessFinder, LOWERED, type Access } from './accesses.js';
import { fingerprint } from './fingerprint.js';
import { isFunction, lastName, nodesOf, Syntax } from './syntax.js';

/** The root of the accesses that a function makes to itself, by its own name. */
export const ITSELF = '<itself>';

/** What a function's text tells. For a class it covers the constructor, the fields and the #private methods. */
export interface Summary {
  readonly digest: string;
  /** `undefined` if the text cannot be followed: it does not parse, or uses `eval` or `with`. */
  readonly accesses: readonly Access[] | undefined;
  /** The variables that it takes from outside. */
  readonly variables: readonly string[];
  /** Those of them that it only writes to, as a counter. */
  readonly unread: ReadonlySet<string>;
  /** Every outside name, member name and short string in it. */
  readonly mentions: ReadonlySet<string>;
  /** The outside variables that it assigns to, and the members, on any object. `*` stands for a computed one. */
  readonly assigns: ReadonlySet<string>;
  /** What it gives to `import()`. A specifier that is computed is `undefined`. */
  readonly imports: readonly (string | undefined)[];
  readonly parameters: readonly (string | undefined)[];
  /** It mixes bits, or multiplies and takes a remainder. */
  readonly scrambles: boolean;
  readonly isArrow: boolean;
  readonly usesThis: boolean;
  /** Set if all it does is return a variable, a member of one, or (`byKey`) the member that another names. */
  readonly forwards?: { readonly byKey?: string };
}

const LONGEST_MENTION = 100;
const WRITERS = /^(assign|defineProperty|defineProperties|set|deleteProperty)$/;

/** Public methods are taken from the live prototype, and what is static has already run. */
function isReadLive(member: AnyNode): boolean {
  if (member.type === 'MethodDefinition')
    return member.kind !== 'constructor' && member.key.type !== 'PrivateIdentifier';
  return member.type === 'StaticBlock' || (member.type === 'PropertyDefinition' && member.static);
}

function returnedBy(node: AnyNode | null | undefined): AnyNode | undefined {
  if (node?.type === 'BlockStatement') return node.body.length === 1 ? returnedBy(node.body[0]) : undefined;
  if (node?.type === 'TryStatement') return returnedBy(node.block);
  return (node?.type === 'ReturnStatement' ? node.argument : node) ?? undefined;
}

/** Compilers export through getters of these forms. */
function forwarding(root: AnyNode): Summary['forwards'] {
  const value = isFunction(root) && 'body' in root ? returnedBy(root.body as AnyNode) : undefined;
  if (value?.type === 'Identifier') return {};
  if (value?.type !== 'MemberExpression' || value.object.type !== 'Identifier') return undefined;
  if (!value.computed) return {};
  return value.property.type === 'Identifier' ? { byKey: value.property.name } : undefined;
}

function literalText(node: AnyNode): string | undefined {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function assignedBy(node: AnyNode, parent: AnyNode): string | undefined {
  const key = lastName(node);
  if (
    node.type === 'MemberExpression' &&
    node.object.type === 'Identifier' &&
    /^(Object|Reflect)$/.test(node.object.name) &&
    WRITERS.test(key ?? '')
  )
    return '*';
  const isTarget =
    parent.type === 'UpdateExpression' ||
    parent.type === 'ArrayPattern' ||
    (parent.type === 'UnaryExpression' && parent.operator === 'delete') ||
    (parent.type === 'AssignmentExpression' && parent.left === node);
  return isTarget ? (key ?? '*') : undefined;
}

function mayCompareObjects(node: AnyNode): boolean {
  if (node.type !== 'BinaryExpression' || !/^[!=]==?$/.test(node.operator)) return false;
  return [node.left, node.right].every((side) => side.type !== 'Literal' && lastName(side) !== 'undefined');
}

function summarize(syntax: Syntax, root: AnyNode): Summary {
  const isClass = root.type === 'ClassExpression';
  const skips = (node: AnyNode): boolean =>
    isClass && (node === root.superClass || (syntax.parentOf(node) === root.body && isReadLive(node)));
  const free = new Set<AnyNode>(syntax.freeNames);
  const ownName = 'id' in root && root.id ? syntax.variableOf(root.id) : undefined;
  const namesItself = (node: AnyNode): boolean =>
    !!ownName && syntax.variableOf(node) === ownName && syntax.parentOf(node) !== root;

  function rootOf(node: AnyNode): string | undefined {
    if (node.type === 'Identifier') {
      const isOuterArguments =
        node.name === 'arguments' && (syntax.variableOf(node)?.scope.block as AnyNode)?.start < root.start;
      return free.has(node) || isOuterArguments || namesItself(node) ? node.name : undefined;
    }
    if (isClass || (node.type !== 'ThisExpression' && node.type !== 'Super')) return undefined;
    for (const above of syntax.ancestorsOf(node)) {
      if (above === root) break;
      if (above.type === 'ClassBody' || (isFunction(above) && above.type !== 'ArrowFunctionExpression'))
        return undefined;
    }
    return node.type === 'Super' ? 'super' : 'this';
  }

  const finder = new AccessFinder(syntax, rootOf);
  const [variables, mentions, assigns] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const imports: (string | undefined)[] = [];
  const operators = new Set<string>();
  let canBeFollowed = true;
  for (const node of nodesOf(root, skips)) {
    const parent = syntax.parentOf(node);
    const name = rootOf(node);
    if (name !== undefined) finder.follow(node, { root: name, steps: [] });
    if (name !== undefined && node.type === 'Identifier') variables.add(name);
    if (namesItself(node)) finder.follow(node, { root: ITSELF, steps: [] });
    const isMember = parent.type === 'MemberExpression' || parent.type === 'Property';
    const mention = node.type === 'Identifier' && (name || isMember) ? node.name : literalText(node);
    if (mention !== undefined && mention.length <= LONGEST_MENTION) mentions.add(mention);
    if (mayCompareObjects(node)) mentions.add('a === b');
    if (node.type === 'ForInStatement') mentions.add('for in');
    if (node.type === 'MetaProperty') mentions.add(`${node.meta.name}.${node.property.name}`);
    const assigned =
      name !== undefined || node.type === 'MemberExpression' ? assignedBy(node, parent) : undefined;
    if (assigned !== undefined) assigns.add(assigned);
    if ('operator' in node) operators.add(node.operator);
    if (node.type === 'ImportExpression') imports.push(literalText(node.source));
    if (node.type === 'WithStatement' || name === 'eval') canBeFollowed = false;
  }
  const read = new Set(
    finder.accesses.flatMap(({ root: name, steps, how, borrower }) => [
      how === 'assign' && steps.length === 0 ? '' : name,
      borrower?.root,
      ...steps.map((step) => step.replace(LOWERED, '')),
    ]),
  );
  return {
    digest: fingerprint(syntax, root, skips),
    accesses: canBeFollowed ? finder.accesses : undefined,
    variables: [...variables],
    unread: new Set([...variables].filter((name) => !read.has(name))),
    mentions,
    assigns,
    imports,
    parameters: ('params' in root ? root.params : []).map((parameter) =>
      lastName(parameter.type === 'AssignmentPattern' ? parameter.left : parameter),
    ),
    scrambles:
      ['^', '^=', '>>>', '&'].some((each) => operators.has(each)) ||
      (operators.has('*') && operators.has('%')),
    isArrow: root.type === 'ArrowFunctionExpression',
    usesThis: finder.accesses.some((access) => access.root === 'this' || access.root === 'super'),
    forwards: forwarding(root),
  };
}

const REMEMBERED = 20_000;
/** By text, as all the closures that one expression makes have the same. */
const summaries = new Map<string, Summary>();

export function summaryOf(text: string): Summary {
  let summary = summaries.get(text);
  if (summary) return summary;
  const parsed = Syntax.ofFunction(text);
  summary = parsed
    ? summarize(parsed.syntax, parsed.root)
    : {
        digest: digest(text),
        accesses: undefined,
        variables: [],
        unread: new Set(),
        mentions: new Set(),
        assigns: new Set(),
        imports: [],
        parameters: [],
        scrambles: false,
        isArrow: false,
        usesThis: false,
      };
  if (summaries.size === REMEMBERED) summaries.clear();
  summaries.set(text, summary);
  return summary;
}

/** The digest of a whole function or class, apart from comments and layout. */
export function digestOfCode(text: string): string {
  const parsed = Syntax.ofFunction(text);
  return parsed ? fingerprint(parsed.syntax, parsed.root) : digest(text);
}
