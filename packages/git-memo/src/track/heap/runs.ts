// The places in the project's scripts from which a piece of code may be run.
import type { AnyNode } from 'acorn';
import { bodyOf } from '../code/controls.js';
import { isWithin } from '../code/grounds.js';
import { isFunction, lastName, type Syntax } from '../code/syntax.js';
import type { Site } from './read-paths.js';
import type { Source } from './sources.js';
import { usesOf } from './uses.js';

/** A common name such as `run` may lead all over a project, and the search gives up there. */
const MOST_SITES = 500;
const ITERATES = /^(forEach|map|flatMap|filter|reduce|some|every|from|pMap)$/;

/** A place that runs some code, and what picks that code there from among others. */
export interface Run {
  readonly source: Source;
  readonly node: AnyNode;
  /** The function or program that it is in. */
  readonly body: AnyNode;
  readonly choices: readonly AnyNode[];
  /** Set if the code is only handed on there, as to a router. */
  readonly isDeferred?: boolean;
}

/** Widens a use to the call that it is the callee or an argument of. */
function runAt([source, use]: Site): Run {
  const syntax = source.syntax as Syntax;
  const choices: AnyNode[] = [];
  let node = use;
  for (const above of syntax.ancestorsOf(use)) {
    if (above.type === 'MemberExpression' && above.computed) choices.push(above.property);
    const isCall = above.type === 'CallExpression' || above.type === 'NewExpression';
    if (!isCall && !/^(Member|Sequence|Chain)Expression$/.test(above.type)) break;
    // A list decides whether its `forEach` calls anything.
    if (isCall && above.callee !== node && isFunction(use)) choices.push(above.callee);
    node = above;
    if (isCall) break;
  }
  const callee = 'callee' in node ? node.callee : undefined;
  const isDeferred =
    !callee || !(isWithin(use, callee) ? lastName(callee) !== 'bind' : ITERATES.test(lastName(callee) ?? ''));
  return { source, node, body: bodyOf(syntax, node), choices, isDeferred };
}

/** These runs, then the places that run the functions which they are in, and so on up to the tops of the scripts. */
export function runsAbove(first: readonly Run[]): Run[] {
  const runs = [...first];
  const seen = new Set<AnyNode>();
  for (const { source, body } of runs) {
    if (!isFunction(body) || seen.has(body) || runs.length > MOST_SITES) continue;
    seen.add(body);
    runs.push(...runsAt(usesOf([source, body])));
  }
  return runs;
}

export function runsAt(uses: readonly Site[]): Run[] {
  return uses.slice(0, MOST_SITES).map(runAt);
}
