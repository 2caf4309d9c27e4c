// State that an object's own properties do not show: #private members, and entries in a module's WeakMaps.
import { types } from 'node:util';
import { textOf } from '../../../common/dist/index.js';
import { hasPrivateMembers } from '../inspector.js';
import { factsOf, methodsOf, writtenChainOf } from './class-facts.js';
import type { Insight, SideTable } from './insight.js';

/** What compilers turn #private members into. */
const LOWERED = /__classPrivateField|__private(Add|Get|Set|Method)|_class_?private_?(field|method)/i;
/** The idiom that #private members replaced. */
const OWN_ENTRY = /([\w$]*)(?<!Reflect)\.set\(this\s*,/g;

/** Where the objects of one prototype may have more than their properties. */
export interface Hiding {
  /** Whether all of them have. */
  readonly isCertain: boolean;
  /** The tables in which the class's own code files its instances. */
  readonly ownTables: readonly SideTable[];
  /** Those and any others that its code can reach. */
  readonly tables: readonly SideTable[];
  /** The tables in which its package may number other objects. */
  readonly foreignTables: readonly SideTable[];
}

const NOTHING: Hiding = { isCertain: false, ownTables: [], tables: [], foreignTables: [] };
const hidings = new WeakMap<object, Hiding>();

function find(sample: object, prototype: object, insight: Insight): Hiding {
  const facts = factsOf(prototype);
  const functions = facts.type ? facts.written : methodsOf(writtenChainOf(prototype)).slice(0, 1);
  if (functions.length === 0) return NOTHING;
  const isOldStyle = !facts.texts.every((text) => text.startsWith('class')) || !facts.type;
  const text = [...facts.texts, ...(isOldStyle ? methodsOf(writtenChainOf(prototype)).map(textOf) : [])].join(
    '\n',
  );
  const tables = insight.sideTablesOf(functions, text, Reflect.ownKeys(sample).length === 0);
  const names = Array.from(text.matchAll(OWN_ENTRY), ([, name]) => name);
  const hasPrivates =
    facts.mentionsPrivates &&
    (hasPrivateMembers(sample) ??
      facts.texts.some((each) => each.startsWith('class') && insight.declaresPrivates(each)));
  const isHashTable = /hash/i.test(text) && /size/i.test(text);
  return {
    isCertain:
      hasPrivates || LOWERED.test(text) || names.some((name) => !tables.some((each) => each.name === name)),
    ownTables: tables.filter(({ name }) => names.includes(name)),
    tables,
    foreignTables: [
      ...tables.filter(({ isPackages }) => isPackages),
      ...(isHashTable ? insight.importedTablesOf(functions, text) : []),
    ],
  };
}

export function hidingOf(sample: object, insight: Insight): Hiding {
  const prototype = Reflect.getPrototypeOf(sample);
  if (!prototype) return NOTHING;
  let hiding = hidings.get(prototype);
  if (!hiding) hidings.set(prototype, (hiding = find(sample, prototype, insight)));
  return hiding;
}

export function entryIn({ table }: SideTable, object: object): unknown {
  return types.isWeakMap(table) ? table.get(object) : table.has(object);
}
