import { types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import type { SideTable } from '../../codec/insight.js';
import { Closure, type Callable } from './closure.js';
import { isFunction } from './members.js';

export const MOST_HELPERS = 50;

type Variables = readonly (readonly [name: string, value: unknown])[];

export function tablesAmong(variables: Variables, isPackages: boolean): SideTable[] {
  return variables.flatMap(([name, table]) =>
    types.isWeakMap(table) || types.isWeakSet(table) ? [{ name, table, isPackages }] : [],
  );
}

/** The side tables that the code of these classes, whose text is given, can reach. */
export function sideTablesOf(classes: readonly Callable[], text: string, looksFurther: boolean): SideTable[] {
  const tables = new Map<object, SideTable>();
  const look = (closure: Closure, words: string): Callable[] => {
    const isPackages = closure.origin.kind === 'package';
    const named = closure.variablesNamedIn(words);
    for (const side of tablesAmong(isPackages ? [...named, ...closure.moduleVariables()] : named, isPackages))
      tables.set(side.table, side);
    return named.map(([, value]) => value).filter(isFunction);
  };
  const helpers = new Set(classes.flatMap((type) => look(Closure.of(type), text)));
  // A class may leave its table to helpers, which may be in other modules.
  for (const helper of [...helpers].slice(0, MOST_HELPERS))
    if (looksFurther || /\.(get|set)\(/.test(textOf(helper).slice(0, 300)))
      look(Closure.of(helper), textOf(helper));
  return [...tables.values()];
}
