// What a package knows of one of its objects beside the object's own fields, as a Temporal polyfill does of a date.
import { textOf } from '../../../../common/dist/index.js';
import { factsOf, methodsOf, writtenChainOf } from '../../codec/class-facts.js';
import { entryIn } from '../../codec/hidden-state.js';
import type { SideTable } from '../../codec/insight.js';
import { bestEffort } from '../../fallible.js';
import { Closure, type Callable } from './closure.js';
import { findMember, isFunction } from './members.js';
import { sideTablesOf } from './side-tables.js';

/** Code that files an object in a table must hand the object on. */
const HANDS_ON_THIS = /[(,]\s*_?(this\d*|self)\s*[,)]/;
/** By these an object tells its state, wherever that is: in native code, say. */
const TELLERS = ['toJSON', 'toString'];

interface Hideouts {
  readonly tables: readonly SideTable[];
  /** Set if the sample showed nothing in any other way. */
  readonly teller?: Callable | undefined;
}

const byPrototype = new WeakMap<object, Hideouts>();

function isPackages(fn: unknown): fn is Callable {
  return isFunction(fn) && Closure.of(fn).origin.kind === 'package';
}

function find(sample: object, prototype: object, isBlank: boolean): Hideouts {
  const { written, texts } = factsOf(prototype);
  const hasAllText = texts.length > 0 && texts.every((text) => text.startsWith('class'));
  // A package may put the members of a blank object's class on it from outside the class's text.
  const methods = hasAllText && !isBlank ? [] : methodsOf(writtenChainOf(prototype));
  const text = [...texts, ...methods.map(textOf)].join('\n');
  if (!isBlank && !HANDS_ON_THIS.test(text)) return { tables: [] };
  const functions = [...written, ...methods.slice(0, 1)].filter(isPackages);
  const tables = sideTablesOf(functions, text, isBlank);
  if (!isBlank || tables.some(({ table }) => table.has(sample))) return { tables };
  const tellers = TELLERS.map((key) => findMember(sample, key)?.descriptor?.value as unknown);
  return { tables, teller: tellers.find(isPackages) };
}

/** Appends the key and value of each hidden field. `isBlank` says that the object shows nothing by itself. */
export function pushHiddenFields(object: object, isBlank: boolean, parts: unknown[]): void {
  const prototype = Reflect.getPrototypeOf(object) as object;
  let hideouts = byPrototype.get(prototype);
  if (!hideouts) byPrototype.set(prototype, (hideouts = find(object, prototype, isBlank)));
  const { tables, teller } = hideouts;
  for (const side of tables)
    if (side.table.has(object)) parts.push(`[[${side.name}]]`, entryIn(side, object));
  // As text, since a new object at each look would pass for a change.
  if (teller)
    parts.push(
      '[[text]]',
      bestEffort(() => JSON.stringify(teller.call(object))),
    );
}
