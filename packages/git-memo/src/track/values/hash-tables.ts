import type { SideTable } from '../../codec/insight.js';
import { Closure, type Callable } from '../heap/closure.js';
import { isFunction } from '../heap/members.js';
import { MOST_HELPERS, tablesAmong } from '../heap/side-tables.js';
import { around } from './variables.js';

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
