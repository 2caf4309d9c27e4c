// The statements by which a program gives a package, or an object that a package made, its settings.
import type { AnyNode, CallExpression } from 'acorn';
import { conditionsOf, groundsOf, type Grounds } from './grounds.js';
import { importBehind, importOf, initialValueOf, type Imported, type Traced } from './imports.js';
import { isFunction, lastName, nodesOf, staticKey, type Syntax } from './syntax.js';

/** How the functions are named by which a program configures a package for good. */
const VERB =
  'set[A-Z]\\w*|use|extend|register\\w*|update[A-Z]\\w*|define[A-Z]\\w*|locale|config|configure|mixin|add[A-Z]\\w*|' +
  'init|initialize|setup|plugin|(install|enable|disable)\\w*';
/** These do that at the top of a script. In a function they are more likely its daily work. */
const TOP_VERB = 'set|add|define|options?|defaults|load\\w*';
const SETS_UP = new RegExp(`^(${VERB})$`);
const SETS_UP_AT_TOP = new RegExp(`^(${TOP_VERB})$`);
/** These do it even if their result is kept, which those like date-fns's `setHours` and `addDays` do not. */
const ALWAYS_SETS_UP = /^(set(Default|Global|Options|Config)\w*|register\w*|configure|use|updateLocale)$/;
/** Even in a function, these are no daily work on the program's own objects, as lodash's `extend` and `setWith` are. */
const SURELY_SETS_UP = /^(locale|config|init|initialize|setup|assign|definePropert\w*)$/;
/** What these give is an answer, and what the program does to that is no setting. */
const ASKS =
  /^(get|post|put|patch|delete|all|query|execute|request|fetch|send|json|parse|select|(find|read|list)\w*)$/;
const ASSIGNS_MEMBER =
  /(?<![\w$.])(?!(this|exports|module)\b)[\w$]+\)?(\s*\.\s*[\w$]+|\[[^\]\n]*\])+\s*[-+*|&?]{0,2}=(?![=>])|\)(\.[\w$]+)+\s*=(?![=>])/;

/** False for a text that surely has no such statement about an import, which then need not be parsed. */
export const MAY_SET_UP = new RegExp(
  `\\b(${VERB}|${TOP_VERB}|assign)\\)?\\s*(\\?\\.)?\\(|${ASSIGNS_MEMBER.source}`,
);

/** A piece of code that bears on an import. Its grounds are worked out when they are wanted. */
export interface Mention extends Imported {
  grounds(): Grounds;
}

/** A statement that bears on an import. */
export interface Statement extends Mention {
  readonly node: AnyNode;
}

/** What a statement that configures a package says. */
export interface Setting {
  /** The function that it calls, or the member that it assigns to. */
  readonly member: string;
  /** The expressions that decide what it sets, and whether it does. */
  readonly values: readonly AnyNode[];
  /** The names of the settings, if it spells them all out. */
  readonly keys: readonly string[];
  /** False if its name only suggests that it is a setting. */
  readonly isSure: boolean;
}

/** A function that is called where it stands, as tsx wraps a CommonJS file in, is still the top. */
function isAtTop(syntax: Syntax, node: AnyNode): boolean {
  return [...syntax.ancestorsOf(node)].filter(isFunction).every((fn) => {
    const parent = syntax.parentOf(fn);
    return parent.type === 'CallExpression' && parent.callee === fn;
  });
}

/** Whether its value is thrown away, once it has been awaited if need be. */
function isStatement(syntax: Syntax, node: AnyNode): boolean {
  const parent = syntax.parentOf(node);
  return syntax.isDiscarded(node) || (parent.type === 'AwaitExpression' && syntax.isDiscarded(parent));
}

/** What a node gives a setting to, if it does. */
function targetOf(syntax: Syntax, node: AnyNode): AnyNode | undefined {
  if (node.type === 'AssignmentExpression')
    return node.left.type === 'MemberExpression' ? node.left : undefined;
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const name = lastName(callee) ?? '';
  if (ALWAYS_SETS_UP.test(name)) return callee;
  if (!isStatement(syntax, node)) return undefined;
  if (
    callee.type === 'MemberExpression' &&
    lastName(callee.object) === 'Object' &&
    /^(assign|definePropert)/.test(name)
  )
    return node.arguments[0];
  return SETS_UP.test(name) || (SETS_UP_AT_TOP.test(name) && isAtTop(syntax, node)) ? callee : undefined;
}

/** Such as `db.function('slug', slug)` at the top of a script: whatever its name, it leaves code with the object. */
function receiverOfCode(syntax: Syntax, node: AnyNode): AnyNode | undefined {
  const mayBeCode = (argument: AnyNode): boolean =>
    isFunction(initialValueOf(syntax, argument) ?? argument) || !!importOf(syntax, argument);
  const leavesCode =
    node.type === 'CallExpression' && syntax.isDiscarded(node) && node.arguments.some(mayBeCode);
  return leavesCode && isAtTop(syntax, node) ? node.callee : undefined;
}

function statementsIn(
  syntax: Syntax,
  targetIn: (node: AnyNode) => AnyNode | undefined,
  counts: (source: Traced) => boolean,
): Statement[] {
  const found: Statement[] = [];
  for (const node of nodesOf(syntax.program)) {
    const target = targetIn(node);
    const source = target && importBehind(syntax, target);
    if (source && counts(source))
      found.push({ ...source, node, grounds: () => groundsOf(syntax, [node], true) });
  }
  return found;
}

/** The statements such as `dayjs.tz.setDefault('UTC')` and `ejs.delimiter = '?'`. */
export function setupsIn(syntax: Syntax): Statement[] {
  // `marked.use(a).use(b)` is about the package to its end, and `addDays(day, 1).setHours(0)` is not.
  const isPackage = ({ calls }: Traced): boolean =>
    calls.every((name) => ALWAYS_SETS_UP.test(name) || name === 'extend');
  return statementsIn(syntax, (node) => targetOf(syntax, node), isPackage);
}

/** For one of the statements of {@link setupsIn}. */
export function settingOf(syntax: Syntax, node: AnyNode): Setting {
  const conditions = conditionsOf(syntax, node);
  if (node.type === 'AssignmentExpression') {
    const key = lastName(node.left);
    return {
      member: key ?? 'settings',
      values: [node.right, ...conditions],
      keys: key ? [key] : [],
      isSure: true,
    };
  }
  const { callee, arguments: given } = node as CallExpression;
  const [member, last] = [lastName(callee) ?? '', given.at(-1)];
  const keys = (last?.type === 'ObjectExpression' ? last.properties : []).map((each) =>
    each.type === 'Property' ? staticKey(each.key, each.computed) : undefined,
  );
  return {
    member,
    values: [...given, ...conditions],
    keys: keys.every((key) => key !== undefined) ? keys : [],
    isSure: ALWAYS_SETS_UP.test(member) || SURELY_SETS_UP.test(member) || isAtTop(syntax, node),
  };
}

/** The statements such as `api.interceptors.request.use(sign)`, about an object that was made here or is imported. */
export function adjustmentsIn(syntax: Syntax): Mention[] {
  return statementsIn(
    syntax,
    (node) => targetOf(syntax, node) ?? receiverOfCode(syntax, node),
    ({ calls, specifier }) =>
      (calls.length > 0 || specifier.startsWith('.')) && !calls.some((name) => ASKS.test(name)),
  );
}
