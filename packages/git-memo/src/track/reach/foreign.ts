// A package's code counts by the package's version. Only what the program may have put into it is looked at.
import { textOf } from '../../../../common/dist/index.js';
import { prepareRecordType } from '../../codec/libraries/immutable.js';
import { bestEffort } from '../../fallible.js';
import { Closure, type Callable } from '../heap/closure.js';
import { constructionOf } from '../heap/clients.js';
import { lineageOf, looksLikeClient, looksLikeResource, looksLikeScheduler } from '../heap/kinds.js';
import { anyMethodOf, isFunction, isObject, nameOf, ownProperty } from '../heap/members.js';
import { relativesOf } from '../heap/setups.js';
import { usesOuterThis } from './arrows.js';
import { located, type Located } from './paths.js';
import { takeOpenSettings, takeSetup } from './setups.js';
import { indirectly, type View, type Walker } from './walker.js';

const SETTINGS = /^(defaults|options|settings|config)$/;
const STATICS = Symbol('statics');
const ATTACHED = Symbol('attached');
const counters = new WeakMap<Callable, ReadonlySet<string>>();
const witnesses = new WeakMap<object, Callable | null>();
const resources = new WeakMap<Callable, boolean>();

/** A logger or client that is a function, or the class of one. */
function isResourceFunction(fn: Callable): boolean {
  const prototype: unknown = ownProperty(fn, 'prototype')?.value;
  if (!resources.has(fn))
    resources.set(fn, looksLikeResource(fn) || (isObject(prototype) && looksLikeResource(prototype)));
  return resources.get(fn) as boolean;
}

/** The static fields that a class counts on by itself, as bson's ObjectId does from a random start. They are no settings. */
function countersOf(type: Callable): ReadonlySet<string> {
  let names = counters.get(type);
  if (!names) {
    const owner = nameOf(type).replace(/\W/g, '\\$&');
    const counts = new RegExp(
      `\\b${owner}\\.(\\w+)\\s*(?:\\+\\+|\\+=|=\\s*\\(?${owner}\\.\\1\\s*\\+)|\\+\\+${owner}\\.(\\w+)`,
      'g',
    );
    names = new Set(
      Array.from(textOf(type).matchAll(counts), ([, after, before]) => (after ?? before) as string),
    );
    counters.set(type, names);
  }
  return names;
}

/** Takes in the package that a function is from, with all that it depends on, and gives its name. */
export function takePackageOf(walker: Walker, fn: Callable, view: View): string {
  const { origin } = Closure.of(fn);
  if (origin.kind !== 'package') return "Node's";
  walker.once(origin, undefined, view, () => {
    if (view.ignored.hasPath(origin.name)) return;
    for (const name of relativesOf(origin)) if (!view.ignored.hasPath(name)) takeSetup(walker, name, view);
    for (const [name, text] of origin.uses())
      if (!view.ignored.hasPath(name)) walker.found.add({ kind: 'package', name, text }, origin.name);
  });
  // The settings of a logger or a client are no use.
  if (!isResourceFunction(fn) && !view.ignored.hasPath(origin.name))
    for (const name of relativesOf(origin))
      if (!view.ignored.hasPath(name)) takeOpenSettings(walker, name, view);
  return origin.name;
}

/** Takes in the project's code that makes the clients of the package which `witness` is from. */
function takeConstruction(walker: Walker, witness: Callable, view: View): void {
  const { origin } = Closure.of(witness);
  if (origin.kind !== 'package' || view.ignored.hasPath(origin.name)) return;
  const [text, name] = [constructionOf(origin.name), `the clients of ${origin.name}`];
  if (text !== '' && !view.ignored.has(name)) walker.found.add({ kind: 'code', name, text });
}

/** A function that tells whose an object is. */
function witnessOf(object: object): Callable | undefined {
  if (isFunction(object)) return object;
  const { type, owner } = lineageOf(object);
  return type ?? anyMethodOf(owner === 'plain' ? object : (Reflect.getPrototypeOf(object) as object));
}

/** A client's state does not count, so the code that gave it its settings stands in for them. */
export function takeClient(walker: Walker, resource: object, view: View): void {
  let witness = witnesses.get(resource);
  if (witness === undefined) {
    witnesses.set(resource, (witness = (looksLikeClient(resource) && witnessOf(resource)) || null));
  }
  if (witness) takeConstruction(walker, witness, view);
}

/** The view's owner is the package. */
function takeShown(walker: Walker, settings: Located, view: View): void {
  walker.whole(settings, view);
  for (const key of Object.keys(settings.value as object))
    walker.found.shownSettings.add(`${view.owner} ${key}`);
}

function takeSettings(walker: Walker, holder: object, name: string, view: View): void {
  if (!isFunction(holder)) return takeShown(walker, { value: holder, name }, view);
  const settings = Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([key, { get, set }]) =>
    get && set ? [[key, bestEffort(() => get.call(holder) as unknown)] as const] : [],
  );
  takeShown(walker, { value: Object.fromEntries(settings), name, place: { holder, key: STATICS } }, view);
}

/** The settings that a class shows count too, such as `Decimal.precision` and luxon's default zone. */
export function takeForeignClass(walker: Walker, type: Callable, outer: View): string {
  const { origin, settings } = Closure.of(type);
  const owner = takePackageOf(walker, type, outer);
  if (origin.kind === 'package' && !outer.ignored.hasPath(owner) && !isResourceFunction(type)) {
    const view = indirectly(outer, owner);
    walker.once(type, STATICS, view, () => {
      const statics = Object.keys(type)
        .filter((key) => typeof ownProperty(type, key)?.value !== 'number' || !countersOf(type).has(key))
        .map((key): [string, unknown] => [key, ownProperty(type, key)?.value])
        .filter(([key, value]) => !isObject(value) || SETTINGS.test(key));
      const place = { holder: type, key: STATICS };
      if (statics.length > 0)
        takeShown(walker, { value: Object.fromEntries(statics), name: nameOf(type) || owner, place }, view);
    });
    for (const [name, holder] of settings)
      if (isObject(holder))
        walker.once(holder, STATICS, view, () => takeSettings(walker, holder, name, view));
  }
  return `${owner} ${nameOf(type)}`;
}

/** What a package has hung on a function that it made, as cheerio hangs the document on `$`. */
function takeAttachedData(walker: Walker, fn: Callable, label: string, view: View): void {
  if (view.ignored.has(label)) return;
  walker.once(fn, ATTACHED, view, () => {
    for (const key of Object.keys(fn)) {
      const member = located({ value: fn, name: label }, key, undefined, ownProperty(fn, key));
      const { value } = member;
      if (isObject(value) && typeof value !== 'function' && key !== 'prototype' && !SETTINGS.test(key))
        walker.whole(member, view);
    }
  });
}

/** A function that a package made for the program, such as a scale or a debounced helper, holds values of its own. */
export function takeForeignFunction(walker: Walker, fn: Callable, wanted: string, view: View): string {
  const { identity, hasOwnState } = Closure.of(fn);
  const text = `${takeForeignClass(walker, fn, view)} ${identity}`;
  if (isResourceFunction(fn)) {
    walker.found.hasScheduler ||= looksLikeScheduler(fn);
    // A class that the code names is constructed by that code, which counts already.
    if (looksLikeResource(fn)) takeClient(walker, fn, view);
  }
  if (!hasOwnState || isResourceFunction(fn)) return text;
  prepareRecordType(fn);
  const label = walker.found.functions.of(fn, wanted);
  // One that the code does not name is inside a value, which is most likely its `this`.
  if (view.isDirect && usesOuterThis(fn) && !view.ignored.has(label))
    walker.leads.arrows.set(fn, { label, view });
  walker.visit(fn, label, undefined, undefined, indirectly(view));
  takeAttachedData(walker, fn, label, indirectly(view, label));
  return `${text} ${label}`;
}
