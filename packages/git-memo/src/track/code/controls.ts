// What decides whether a piece of code runs, and how often, as far as the text of its function shows.
import type { AnyNode, CatchClause } from 'acorn';
import type { Variable } from 'eslint-scope';
import { assignmentsTo, conditionsOf, isWithin, testOf } from './grounds.js';
import { holderOf, isFunction, lastName, nodesOf, type Syntax } from './syntax.js';

const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
const JUMP = /^(Return|Break|Continue)Statement$/;
/** These call what they are given at most once in a process. */
const CALLS_ONCE = /^(then|catch|finally|once|listen|action|command)$/;

/** The function, or else the program, that a node runs in. */
export function bodyOf(syntax: Syntax, node: AnyNode): AnyNode {
  for (const above of syntax.ancestorsOf(node)) if (isFunction(above)) return above;
  return syntax.program;
}

function* ancestorsInBody(syntax: Syntax, node: AnyNode): Iterable<AnyNode> {
  for (const above of syntax.ancestorsOf(node)) {
    if (isFunction(above)) return;
    yield above;
  }
}

const jumps = new WeakMap<AnyNode, readonly AnyNode[]>();

/** The jumps by which a statement may skip those after it. */
function jumpsOutOf(syntax: Syntax, statement: AnyNode): readonly AnyNode[] {
  const staysInside = (jump: AnyNode): boolean =>
    'label' in jump &&
    !jump.label &&
    [...ancestorsInBody(syntax, jump)].some(
      (above) =>
        isWithin(above, statement) &&
        (LOOP.test(above.type) || (above.type === 'SwitchStatement' && jump.type === 'BreakStatement')),
    );
  let found = jumps.get(statement);
  if (!found) {
    found = [...nodesOf(statement, isFunction)].filter((node) => JUMP.test(node.type) && !staysInside(node));
    jumps.set(statement, found);
  }
  return found;
}

/** Whether a `catch` ends by throwing or by ending the process, so that nothing runs with the `try` half done. */
function givesUp({ body }: CatchClause): boolean {
  const last = body.body.at(-1);
  if (last?.type !== 'ExpressionStatement') return last?.type === 'ThrowStatement';
  return last.expression.type === 'CallExpression' && lastName(last.expression.callee) === 'exit';
}

function statementsOf(node: AnyNode): readonly AnyNode[] {
  if (node.type === 'SwitchCase') return node.consequent;
  return node.type === 'BlockStatement' || node.type === 'Program' ? node.body : [];
}

/**
 * The code that decides whether `node` runs once its function does. What decides that for all of `others` too is left
 * out, as `if (help) return` is before both a setting and the steps that follow it.
 */
export function controlsOf(syntax: Syntax, node: AnyNode, others: readonly AnyNode[]): AnyNode[] {
  const holdsOthers = (start: number, end: number): boolean =>
    others.length > 0 && others.every((other) => other.start >= start && other.end <= end);
  const controls: AnyNode[] = [];
  let child = node;
  for (const parent of ancestorsInBody(syntax, node)) {
    if (holdsOthers(child.start, child.end)) break;
    const test = testOf(parent);
    if (test && test !== child) controls.push(test);
    // Anything in a `try` may throw.
    const goesOn = parent.type === 'TryStatement' && parent.handler && !givesUp(parent.handler);
    if (goesOn && child !== parent.finalizer)
      controls.push(...parent.block.body.filter(({ start }) => start <= node.start));
    for (const earlier of statementsOf(parent)) {
      if (earlier === child) break;
      if (holdsOthers(earlier.end, parent.end)) continue;
      for (const jump of jumpsOutOf(syntax, earlier))
        controls.push(...conditionsOf(syntax, jump).filter((each) => isWithin(each, earlier)));
    }
    child = parent;
  }
  return controls;
}

/** Whether two nodes of one function are in different branches of an `if`, a `? :` or a `switch`. */
export function areExclusive(syntax: Syntax, first: AnyNode, second: AnyNode): boolean {
  const fork = [first, ...ancestorsInBody(syntax, first)].find((above) => isWithin(second, above));
  if (!fork || !/^(IfStatement|ConditionalExpression|SwitchStatement)$/.test(fork.type)) return false;
  return !isWithin(first, testOf(fork) as AnyNode);
}

/** Whether two nodes of one function are in one loop, or in a callback that may be called again. */
export function repeatTogether(syntax: Syntax, first: AnyNode, second: AnyNode): boolean {
  const isShared = (above: AnyNode): boolean => LOOP.test(above.type) && isWithin(second, above);
  if ([...ancestorsInBody(syntax, first)].some(isShared)) return true;
  const body = bodyOf(syntax, first);
  const call = holderOf(syntax, body);
  return (
    call.type === 'CallExpression' && call.callee !== body && !CALLS_ONCE.test(lastName(call.callee) ?? '')
  );
}

/** Whether some expressions may give other values when they run again, while the variables in `fixed` stay the same. */
export function mayVary(syntax: Syntax, values: readonly AnyNode[], fixed: ReadonlySet<Variable>): boolean {
  const parts = new Set(values);
  for (const part of parts) {
    for (const node of nodesOf(part)) {
      if (node.type === 'ThisExpression' && !isWithin(bodyOf(syntax, node), part)) return true;
      const variable = syntax.variableOf(node);
      const [definition] = variable?.defs ?? [];
      if (!variable || !definition || fixed.has(variable) || isWithin(definition.name as AnyNode, part))
        continue;
      if (definition.type === 'Parameter') return true;
      if (definition.type !== 'Variable') continue;
      const { init } = definition.node;
      if (!init || variable.references.some((use) => use.isWrite() && !use.init)) return true;
      for (const source of [init as AnyNode, ...assignmentsTo(syntax, node)]) parts.add(source);
    }
  }
  return false;
}
