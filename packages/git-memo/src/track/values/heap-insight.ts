import { types } from 'node:util';
import { textOf } from '../../codec/class-facts.js';
import type { Home, Insight, SideTable } from '../../codec/insight.js';
import { inspector } from '../../inspector.js';
import { digestOfCode, ITSELF } from '../code/summary.js';
import { Syntax } from '../code/syntax.js';
import { Closure, type Callable } from '../heap/closure.js';
import { isFunction } from '../heap/members.js';
import type { Root } from '../root.js';
import { digestOfCaptures, digestOfState } from './captures.js';
import { Homes } from './homes.js';
import { isAlike } from './likeness.js';

const MOST_HELPERS = 50;

const OUTSIDE = ['console', 'process', 'globalThis', 'fetch', 'setTimeout', 'setInterval', 'constructor'];

/** A project's constructor may count or register what it makes, unless it names nothing outside. */
function keepsToItself(closure: Closure): boolean {
  if (closure.origin.kind !== 'project') return closure.origin.kind === 'package';
  const { accesses, mentions } = closure.summary;
  return (
    !!accesses &&
    closure.captured().size === 0 &&
    !accesses.some(({ root }) => root === ITSELF) &&
    !OUTSIDE.some((name) => mentions.has(name))
  );
}

/** Answers the codec's questions from the heap. */
export class HeapInsight implements Insight {
  readonly digestOfCode = digestOfCode;
  readonly isAlike = isAlike;
  readonly #homes: Homes;

  constructor(private readonly root: Root) {
    this.#homes = new Homes(root);
  }

  get canInspect(): boolean {
    return !!inspector();
  }

  declaresPrivates(text: string): boolean {
    const root = Syntax.ofFunction(text)?.root;
    if (root?.type !== 'ClassExpression') return !root;
    return root.body.body.some(
      (member) => member.type !== 'StaticBlock' && !member.static && member.key.type === 'PrivateIdentifier',
    );
  }

  mayConstruct(classes: readonly object[]): boolean {
    return this.#isReady() && classes.filter(isFunction).every((type) => keepsToItself(Closure.of(type)));
  }

  startFrom(fn: object): void {
    if (isFunction(fn)) this.#homes.startFrom(fn);
  }

  homeOf(value: object | symbol, witnesses: readonly object[]): Home | undefined {
    return this.#isReady() ? this.#homes.of(value, witnesses.filter(isFunction)) : undefined;
  }

  declaredHomeOf(fn: object): Home | undefined {
    return this.#isReady() && isFunction(fn) ? this.#homes.declaredFor(fn) : undefined;
  }

  valuesAt(home: Home): unknown[] {
    return this.#isReady() ? this.#homes.valuesAt(home) : [];
  }

  valuesFoundAt(home: Home): unknown[] {
    return this.#isReady() ? this.#homes.valuesFoundAt(home) : [];
  }

  capturesOf(functions: readonly object[], home: Home | undefined): string {
    return this.#isReady() ? digestOfCaptures(functions.filter(isFunction), !home, this.root) : '';
  }

  stateOf(functions: readonly object[]): string | undefined {
    return this.#isReady() ? digestOfState(functions.filter(isFunction), this.root) : '';
  }

  sideTablesOf(classes: readonly object[], text: string, looksFurther: boolean): SideTable[] {
    const tables = new Map<object, SideTable>();
    const look = (closure: Closure, words: string): Callable[] => {
      const isPackages = closure.origin.kind === 'package';
      const named = closure.variablesNamedIn(words);
      for (const [name, table] of isPackages ? [...named, ...closure.moduleVariables()] : named)
        if (types.isWeakMap(table) || types.isWeakSet(table)) tables.set(table, { name, table, isPackages });
      return named.map(([, value]) => value).filter(isFunction);
    };
    const helpers = new Set(
      this.#isReady() ? classes.filter(isFunction).flatMap((type) => look(Closure.of(type), text)) : [],
    );
    // A class may leave its table to helpers, which may be in other modules.
    for (const helper of [...helpers].slice(0, MOST_HELPERS))
      if (looksFurther || /\.(get|set)\(/.test(textOf(helper).slice(0, 300)))
        look(Closure.of(helper), textOf(helper));
    return [...tables.values()];
  }

  #isReady(): boolean {
    if (this.canInspect) Closure.prepare();
    return this.canInspect;
  }
}
