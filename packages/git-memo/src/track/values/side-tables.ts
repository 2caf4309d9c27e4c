import { types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import type { SideTable } from '../../codec/insight.js';
import { Closure, type Callable } from '../heap/closure.js';
import { isFunction } from '../heap/members.js';
import { around } from './variables.js';

const MOST_HELPERS = 50;

type Variables = readonly (readonly [name: string, value: unknown])[];

function tablesAmong(variables: Variables, isPackages: boolean): SideTable[] {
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

/** The tables in the modules of the functions for hashing that a package's classes name. */
export function importedTablesOf(classes: readonly Callable[], text: string): SideTable[] {
  const named = classes
    .map((type) => Closure.of(type))
    .filter(({ origin }) => origin.kind === 'package')
    .flatMap((closure) => closure.variablesNamedIn(text));
  const hashers = Array.from(around(new Map(named), 1))
    .filter(([path]) => /hash/i.test(path.at(-1) ?? ''))
    .map(([, value]) => value)
    .filter(isFunction);
  return hashers.slice(0, MOST_HELPERS).flatMap((fn) => tablesAmong(Closure.of(fn).moduleVariables(), true));
}
