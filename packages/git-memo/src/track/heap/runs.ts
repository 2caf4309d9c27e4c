// The places in the project's scripts from which a piece of code may be run.
import type { AnyNode } from 'acorn';
import { bodyOf } from '../code/controls.js';
import { isWithin } from '../code/grounds.js';
import { holderOf, isFunction, lastName, nodesOf, type Syntax } from '../code/syntax.js';
import type { Site } from './read-paths.js';
import type { Source } from './sources.js';
import { usesOf, usesOfVariable } from './uses.js';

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
  /** The function that it may call. */
  readonly via?: Site | undefined;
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

/** The uses of the variable that a value is given to, if it is. */
function usesOfAlias([source, use]: Site): readonly Site[] | undefined {
  const parent = (source.syntax as Syntax).parentOf(use);
  return parent.type === 'VariableDeclarator' && parent.init === use ? usesOf([source, use]) : undefined;
}

/** The same, and where a value goes that is put in a list or an object, or that a loop takes from a list. */
function usesOfHolder([source, use]: Site): readonly Site[] | undefined {
  const parent = (source.syntax as Syntax).parentOf(use);
  if (parent.type === 'ArrayExpression') return usesOf([source, parent]);
  if (parent.type === 'Property' && parent.value === use) return usesOf([source, use]);
  if (parent.type !== 'ForOfStatement' || parent.right !== use) return usesOfAlias([source, use]);
  const names = [...nodesOf(parent.left)].filter(({ type }) => type === 'Identifier');
  return names.flatMap((name) => usesOfVariable(source, name));
}

/** Follows uses for as long as `next` leads on. */
function endsOf(first: readonly Site[], next: (use: Site) => readonly Site[] | undefined): Site[] {
  const uses = new Map(first.slice(0, MOST_SITES).map((site) => [site[1], site]));
  const ends: Site[] = [];
  for (const site of uses.values()) {
    const further = uses.size < MOST_SITES ? next(site) : undefined;
    if (!further?.length) ends.push(site);
    for (const each of further ?? []) if (!uses.has(each[1])) uses.set(each[1], each);
  }
  return ends;
}

/** These runs, then the places that run the functions which they are in, and so on up to the tops of the scripts. */
export function runsAbove(first: readonly Run[]): Run[] {
  const runs = [...first];
  const seen = new Set<AnyNode>();
  for (const { source, body } of runs) {
    if (!isFunction(body) || seen.has(body) || runs.length > MOST_SITES) continue;
    seen.add(body);
    runs.push(...runsAt(usesOf([source, body]), [source, body]));
  }
  return runs;
}

export function runsAt(uses: readonly Site[], via?: Site): Run[] {
  return endsOf(uses, usesOfHolder).map((use) => ({ ...runAt(use), via }));
}

/** The places that name the class or the object of a method. They decide which of several namesakes a call finds. */
export function runsOfOwner([source, fn]: Site): Run[] | undefined {
  const syntax = source.syntax as Syntax;
  const member = holderOf(syntax, fn);
  if (
    member.type !== 'MethodDefinition' &&
    member.type !== 'PropertyDefinition' &&
    member.type !== 'Property'
  )
    return undefined;
  const holder = syntax.parentOf(member);
  const owner = holder.type === 'ClassBody' ? syntax.parentOf(holder) : holder;
  const isOutside = ([from, use]: Site): boolean => from !== source || use === owner || !isWithin(use, owner);
  return runsAbove(endsOf(usesOf([source, owner]).filter(isOutside), usesOfAlias).map(runAt));
}
