// Functions and classes, of whatever origin.
import { homedir } from 'node:os';
import { parseArgs, types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import { Closure, type Callable } from '../heap/closure.js';
import {
  anyMethodOf,
  behindOf,
  classOf,
  homeOf,
  isFunction,
  isObject,
  nameOf,
  ownProperty,
  privatesOf,
} from '../heap/members.js';
import { isWrittenIn, usesOuterThis } from './arrows.js';
import { takeForeignClass, takeForeignFunction, takePackageOf } from './foreign.js';
import { located, memberName, type Located } from './paths.js';
import { indirectly, type View, type Walker } from './walker.js';
import { takeWoven } from './woven.js';

const FUNCTION_KEYS = new Set<PropertyKey>(['length', 'name', 'prototype', 'arguments', 'caller']);
const STATIC_PRIVATE = /\bstatic\s*(async\s*|[gs]et\s+|\*\s*)*#/;
const PROPERTIES = Symbol('properties');

/** What every function has, and where decorators keep their notes. */
function isNote(key: PropertyKey): boolean {
  return (
    FUNCTION_KEYS.has(key) ||
    (typeof key === 'symbol' && /^(Symbol\.metadata|chili-di\.)/.test(key.description ?? ''))
  );
}

/** A test's spy holds a record of its calls, and through that the whole test runner. */
function implementationOfSpy(fn: Callable): (() => unknown) | undefined {
  const read: unknown = ownProperty(fn, '_isMockFunction') && ownProperty(fn, 'getMockImplementation')?.value;
  return isFunction(read) ? () => read.call(fn) : undefined;
}

function visitUnbound(walker: Walker, fn: Callable, label: string, view: View): void {
  const { arrows } = walker.leads;
  if (usesOuterThis(fn) && !arrows.has(fn)) arrows.set(fn, { label, view });
  walker.visit(fn, label, undefined, undefined, view);
}

export function takeCall(
  walker: Walker,
  fn: Callable,
  receiver: Located | undefined,
  wanted: string,
  view: View,
  home?: object,
): string {
  const behind = behindOf(fn);
  if (behind?.kind === 'woven') return takeWoven(walker, behind, receiver, wanted, view);
  if (behind || !walker.isOurs(Closure.of(fn))) return takePassed(walker, fn, wanted, view);
  const { functions, objects } = walker.found;
  const label = functions.of(fn, wanted);
  const { summary } = Closure.of(fn);
  if (!receiver || !summary.usesThis || (summary.isArrow && !isWrittenIn(receiver.value, fn))) {
    visitUnbound(walker, fn, label, view);
    return label;
  }
  const { value, parent } = receiver;
  const name = isObject(value) ? objects.of(value, receiver.name) : receiver.name;
  walker.visit(fn, label, { value, name, parent }, summary.isArrow ? undefined : home, view);
  return name === receiver.name ? label : `${label} of ${name}`;
}

export function takePassed(walker: Walker, fn: Callable, wanted: string, view: View): string {
  const behind = behindOf(fn);
  if (behind?.kind === 'woven') return takeWoven(walker, behind, undefined, wanted, view);
  if (behind?.kind === 'provider') return walker.found.sources.of(fn, wanted);
  const closure = Closure.of(fn);
  const { origin, bound } = closure;
  const spied = implementationOfSpy(fn);
  if (!behind && !bound && !spied && !walker.isOurs(closure))
    return origin.kind === 'platform'
      ? takePlatformFunction(walker, fn, wanted, view)
      : takeForeignFunction(walker, fn, wanted, view);

  const label = walker.found.functions.of(fn, wanted);
  if (!behind && !bound && !spied) visitUnbound(walker, fn, label, view);
  walker.once(fn, PROPERTIES, view, () => {
    const inner = { ...view, owner: label };
    if (bound) takeBound(walker, bound, label, inner);
    const parts = behind?.parts ?? bound?.args ?? (spied && [spied()]);
    if (!parts) return takeProperties(walker, fn, label, indirectly(inner));
    for (const [at, value] of parts.entries()) walker.whole({ value, name: `${label}[${at}]` }, inner);
  });
  return label;
}

/** One of Node's functions may wrap one of the program's, as those from `promisify` do. */
function takePlatformFunction(walker: Walker, fn: Callable, wanted: string, view: View): string {
  const closure = Closure.of(fn);
  const name = nameOf(fn);
  // These two read the environment and the command line for themselves.
  if (fn === homedir) walker.found.unwatchedVariables.add('HOME');
  if (fn === parseArgs) walker.whole({ value: process.argv.slice(2), name: 'process.argv' }, view);
  // Such as the `format` of an Intl.NumberFormat, which is bound to an object that V8 does not show.
  if (name === '' && !closure.script) walker.unseen(wanted);
  const isWrapper = /^node:(internal\/)?util$/.test(closure.script?.url ?? '');
  const wrapped = isWrapper && (closure.captured().get('original') ?? closure.captured().get('fn'))?.value;
  return `Node's ${isFunction(wrapped) ? takePassed(walker, wrapped, nameOf(wrapped) || 'wrapped', view) : nameOf(fn)}`;
}

function takeBound(
  walker: Walker,
  { target, self }: NonNullable<Closure['bound']>,
  label: string,
  view: View,
): void {
  const parent = {
    value: self,
    name: (isObject(self) && walker.found.objects.all.get(self)) || `this of ${label}`,
  };
  const found = { value: target, name: `the target of ${label}`, parent, home: homeOf(self, target) };
  if (isFunction(target)) walker.method(found, view);
  else walker.whole(found, view);
}

const staticPrivates = new WeakMap<Callable, boolean>();

function takeProperties(walker: Walker, fn: Callable, label: string, view: View): void {
  const self = { value: fn, name: label };
  if (!walker.leads.holders.has(fn)) walker.leads.holders.set(fn, self);
  if (!staticPrivates.has(fn)) staticPrivates.set(fn, STATIC_PRIVATE.test(textOf(fn)));
  for (const key of Reflect.ownKeys(fn))
    if (!isNote(key)) walker.whole(located(self, key, fn, ownProperty(fn, key)), view, true);
  for (const [key, member] of staticPrivates.get(fn) ? privatesOf(fn) : [])
    walker.whole(located(self, key, undefined, member), view, true);

  const base = Reflect.getPrototypeOf(fn);
  if (isFunction(base) && ownProperty(base, 'prototype'))
    walker.link(`the base of ${label}`, takeClass(walker, base, view), view);
  const prototype: unknown = ownProperty(fn, 'prototype')?.value;
  if (isObject(prototype) && !types.isGeneratorFunction(fn))
    takeMembers(walker, prototype, label, undefined, view);
}

function takeClass(walker: Walker, type: Callable, view: View): string {
  return walker.isOurs(Closure.of(type))
    ? takePassed(walker, type, nameOf(type) || 'class', view)
    : takeForeignClass(walker, type, view);
}

/** Follows all the members along a prototype chain, as far as they are the project's. */
function takeMembers(
  walker: Walker,
  start: object,
  label: string,
  receiver: Located | undefined,
  view: View,
): void {
  for (let home: object | null = start; home && !types.isProxy(home); home = Reflect.getPrototypeOf(home)) {
    const [holder, type] = [home, classOf(home)];
    if (type && !walker.isOurs(Closure.of(type))) return void takeForeignClass(walker, type, view);
    const owner = type ? (walker.found.functions.all.get(type) ?? nameOf(type)) : label;
    walker.once(holder, receiver?.value, view, () => {
      for (const key of Reflect.ownKeys(holder).filter((each) => each !== 'constructor')) {
        const name = memberName(owner, key);
        const { value, get, set } = ownProperty(holder, key) as Record<string, unknown>;
        if (!isFunction(value) && !get && !set) walker.whole({ value, name, place: { holder, key } }, view);
        for (const fn of [value, get, set].filter(isFunction)) {
          const path = fn === set ? `${name} (set)` : name;
          walker.link(path, takeCall(walker, fn, receiver, path, view, holder), view);
        }
      }
    });
  }
}

export function takeType(walker: Walker, prototype: object, outer: View, receiver?: Located): string {
  const view = indirectly(outer);
  const type = classOf(prototype);
  const witness = type ? undefined : anyMethodOf(prototype);
  if (witness && !behindOf(witness) && Closure.of(witness).origin.kind === 'package')
    return takePackageOf(walker, witness, view);
  const name = type ? takeClass(walker, type, view) : 'object';
  if (receiver || type?.prototype !== prototype)
    takeMembers(walker, prototype, receiver?.name ?? name, receiver, view);
  return name;
}
