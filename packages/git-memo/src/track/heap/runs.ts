// The places in the project's scripts from which a piece of code may be run.
import type { AnyNode } from 'acorn';
import { bodyOf } from '../code/controls.js';
import { isWithin } from '../code/grounds.js';
import { holderOf, isFunction, lastName, type Syntax } from '../code/syntax.js';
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

/** Where a value goes that is put in a list or an object, or that a loop takes from a list. */
function nextUsesOf([source, use]: Site): readonly Site[] | undefined {
  const parent = (source.syntax as Syntax).parentOf(use);
  if (parent.type === 'ArrayExpression') return usesOf([source, parent]);
  if (parent.type === 'Property' && parent.value === use) return usesOf([source, use]);
  const declared = parent.type === 'ForOfStatement' && parent.right === use && parent.left;
  const id = declared && declared.type === 'VariableDeclaration' && declared.declarations[0]?.id;
  return id && id.type === 'Identifier' ? usesOfVariable(source, id) : undefined;
}

function throughLists(first: readonly Site[]): Site[] {
  const [uses, ends] = [new Map(first.map((site) => [site[1], site])), [] as Site[]];
  for (const site of uses.values()) {
    const next = uses.size < MOST_SITES ? nextUsesOf(site) : undefined;
    if (!next?.length) ends.push(site);
    for (const each of next ?? []) if (!uses.has(each[1])) uses.set(each[1], each);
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
  return throughLists(uses.slice(0, MOST_SITES)).map((use) => ({ ...runAt(use), via }));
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
  return runsAbove(usesOf([source, owner]).filter(isOutside).slice(0, MOST_SITES).map(runAt));
}
