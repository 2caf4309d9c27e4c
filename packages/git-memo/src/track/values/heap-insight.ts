import { textOf } from '../../../../common/dist/index.js';
import { hidingOf } from '../../codec/hidden-state.js';
import type { Home, Insight, SideTable } from '../../codec/insight.js';
import { inspector } from '../../inspector.js';
import { digestOfCode, ITSELF } from '../code/summary.js';
import { Syntax } from '../code/syntax.js';
import { Closure } from '../heap/closure.js';
import { isFunction } from '../heap/members.js';
import { sideTablesOf } from '../heap/side-tables.js';
import type { Root } from '../root.js';
import { digestOfCaptures, digestOfState } from './captures.js';
import { ConstantObjects } from './constant-objects.js';
import { importedTablesOf } from './hash-tables.js';
import { Homes } from './homes.js';
import { isAlike } from './likeness.js';

const HELPER_NAME = /^(__(name|publicField|private\w+|classPrivateField\w+)|_define_?[pP]roperty)$/;
const NAMER = /^\(\w+, ?\w+\) ?=> ?\w+\(\w+, ?"name", ?\{[^{}]*\}\)$/;
const OUTSIDE = ['console', 'process', 'globalThis', 'fetch', 'setTimeout', 'setInterval', 'constructor'];

/** Such as `__publicField`, and what keeps the names of functions, which a minifier renames. */
function isCompilersHelper(name: string, value: unknown): boolean {
  return isFunction(value) && (HELPER_NAME.test(name) || NAMER.test(textOf(value)));
}

/** A project's constructor may count or register what it makes, unless it names nothing outside. */
function keepsToItself(closure: Closure): boolean {
  if (closure.origin.kind !== 'project') return closure.origin.kind === 'package';
  const { accesses, mentions } = closure.summary;
  return (
    !!accesses &&
    [...closure.captured()].every(([name, { value }]) => isCompilersHelper(name, value)) &&
    !accesses.some(({ root }) => root === ITSELF) &&
    !OUTSIDE.some((name) => mentions.has(name))
  );
}

/** Answers the codec's questions from the heap. */
export class HeapInsight implements Insight {
  readonly digestOfCode = digestOfCode;
  readonly #homes: Homes;
  readonly #constants: ConstantObjects;

  constructor(private readonly root: Root) {
    this.#homes = new Homes(root);
    this.#constants = new ConstantObjects(this.#homes);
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

  constantsFor(step: object): WeakMap<object, Home> | undefined {
    return this.#isReady() ? this.#constants.placesFor(step) : undefined;
  }

  constantFinder(): (home: Home) => unknown {
    return this.#isReady() ? this.#constants.finder() : () => undefined;
  }

  capturesOf(functions: readonly object[], home: Home | undefined): string {
    return this.#isReady() ? digestOfCaptures(functions.filter(isFunction), !home, this.root) : '';
  }

  stateOf(functions: readonly object[]): string | undefined {
    return this.#isReady() ? digestOfState(functions.filter(isFunction), this.root) : '';
  }

  sideTablesOf(classes: readonly object[], text: string, looksFurther: boolean): SideTable[] {
    return this.#isReady() ? sideTablesOf(classes.filter(isFunction), text, looksFurther) : [];
  }

  importedTablesOf(classes: readonly object[], text: string): SideTable[] {
    return this.#isReady() ? importedTablesOf(classes.filter(isFunction), text) : [];
  }

  isAlike(a: object, b: object, most?: number): boolean {
    return isAlike(a, b, (each) => hidingOf(each, this).tables, most);
  }

  #isReady(): boolean {
    if (this.canInspect) Closure.prepare();
    return this.canInspect;
  }
}
