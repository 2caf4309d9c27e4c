// What each thing that a function's text does with a live value makes it depend on.
import { types } from 'node:util';
import type { Access } from '../code/accesses.js';
import { Closure, type Callable } from '../heap/closure.js';
import { lineageOf, looksLikeCache, looksLikeScheduler } from '../heap/kinds.js';
import { behindOf, classOf, isFunction, isObject, nameOf, ownProperty } from '../heap/members.js';
import { isEnvironment } from '../watch/environment.js';
import { textOfPrimitive } from './contents.js';
import { INSIDE, type Place } from './findings.js';
import { depthOf, locate, memberName, type Frame, type Located } from './paths.js';
import { noteStore } from './stores.js';
import { MOST_STEPS, type View, type Walker } from './walker.js';
import { isCollection, isLazy, mutationBy } from './writes.js';

/** What to call the function that was found. */
export function labelOf({ value, name, home, place, parent }: Located): string {
  if (behindOf(value as Callable)?.kind === 'provider') return parent?.name ?? name;
  // A package's name for a function that it made means nothing to the program's author.
  if (Closure.of(value as Callable).origin.kind === 'package' && !behindOf(value as Callable)) return name;
  const type = home && (isFunction(home) ? home : classOf(home));
  return type && typeof place?.key === 'string'
    ? `${nameOf(type)}.${place.key}`
    : nameOf(value as Callable) || name;
}

function isFollowed(walker: Walker, fn: Callable): boolean {
  return behindOf(fn)?.kind === 'woven' || walker.isOurs(Closure.of(fn));
}

export function followAccessor(walker: Walker, found: Located, side: 'get' | 'set', view: View): void {
  const value = found.accessor?.[side];
  if (value)
    walker.method(
      { ...found, value, accessor: undefined },
      view,
      side === 'get' ? found.name : `${found.name} (set)`,
    );
}

export function followListeners(walker: Walker, emitter: Located, view: View): void {
  const value: unknown = ownProperty(emitter.value as object, '_events')?.value;
  walker.whole(
    { value, name: `the listeners of ${emitter.name}` },
    { ...view, counts: view.counts === 'all' ? 'settings' : view.counts },
  );
}

export function followMethod(walker: Walker, found: Located, view: View, name = found.name): void {
  const { parent, home } = found;
  const fn = found.value as Callable;
  const isOurs = isFollowed(walker, fn);
  const receiver = isOurs && depthOf(found) <= MOST_STEPS ? parent : undefined;
  if (
    !isOurs &&
    parent &&
    home === parent.value &&
    Closure.of(fn).origin.kind === 'package' &&
    looksLikeScheduler(home as object)
  )
    return walker.whole(parent, view);
  const { origin, bound, usesThis } = Closure.of(fn);
  // An object that has bound its own methods goes by the name that the code has for it.
  if (parent && isObject(parent.value) && bound?.self === parent.value)
    walker.found.objects.of(parent.value, parent.name);
  walker.trust(found);
  walker.link(name, walker.call(fn, receiver, labelOf(found), view, home), view);
  if (!parent || receiver || bound || (!isOurs && behindOf(fn))) return;
  if (found.place?.key === 'emit' && lineageOf(parent.value as object).isResource)
    return followListeners(walker, parent, view);

  // A module is not the `this` of its functions in any way that matters, but a package's class has settings.
  const isModules = home === parent.value && !isFunction(home) && (origin.kind === 'platform' || !usesThis);
  if (isOurs || !isModules)
    walker.whole(parent, view, origin.kind !== 'platform' || !isCollection(parent.value));
}

function followLending(walker: Walker, found: Located, { borrower }: Access, frame: Frame, view: View): void {
  const end = borrower && locate(borrower, frame);
  const fn = end?.left === 0 && end.found.value;
  if (
    !end ||
    !isFunction(fn) ||
    !isFollowed(walker, fn) ||
    !isObject(found.value) ||
    depthOf(found) > MOST_STEPS
  )
    return walker.whole(found, view, true);
  walker.trust(found);
  walker.link(
    `${end.found.name} on ${found.name}`,
    walker.call(fn, found, labelOf(end.found), view, end.found.home),
    view,
  );
}

function noteWrite(
  { writes }: Walker,
  place: Place,
  access: Access,
  { closure, isOurs }: Frame,
  adds: boolean,
  { isDirect }: View,
): void {
  // What a package's closure writes to is its own cache or count, as in `once` and `memoize`.
  writes.note(place, {
    isLazy: !isOurs || isLazy(access, closure),
    adds,
    scrambles: closure.summary.scrambles,
    isDirect,
  });
}

function followWrite(walker: Walker, access: Access, frame: Frame, view: View): void {
  const end = locate(access, frame);
  if (!end) return;
  const { found, left } = end;
  const isToPlace = access.how === 'assign' && left === 0;
  if (found.accessor) return followAccessor(walker, found, isToPlace ? 'set' : 'get', view);
  if (!isToPlace && types.isProxy(found.value)) return walker.whole(found, { ...view, counts: 'code' });
  const place = isToPlace
    ? found.place
    : left === 0 && isObject(found.value) && { holder: found.value, key: INSIDE };
  if (!place) return;
  const { adds = false } = access;
  noteWrite(walker, place, access, frame, adds, view);
  const { name, value } = found;
  const { unread, mentions } = frame.closure.summary;
  walker.found.touch(place, mentions);
  // The value of a variable that is only written to has not been read afresh.
  if (adds && typeof value === 'number' && (access.steps.length > 0 || !unread.has(access.root)))
    walker.found.counters.push({
      kind: 'value',
      name,
      place,
      value,
      text: textOfPrimitive(value, walker.root),
    });
}

/** Notes a call that changes a built-in collection or a package's cache, and returns whether that is all it does. */
function isBlindMutation(walker: Walker, access: Access, frame: Frame, view: View): boolean {
  const mutation = mutationBy(access);
  const end = mutation && locate(access, frame);
  const [holder, method] = end?.left === 0 ? [end.found.parent?.value, end.found.value] : [];
  if (!mutation || !isObject(holder) || !isFunction(method) || isFollowed(walker, method)) return false;
  const isBuiltIn = isCollection(holder) && Closure.of(method).origin.kind === 'platform';
  if (!isBuiltIn && !looksLikeCache(holder)) return false;
  noteWrite(walker, { holder, key: INSIDE }, access, frame, mutation.adds, view);
  if (end?.found.parent?.place) walker.found.touch(end.found.parent.place, frame.closure.summary.mentions);
  return isBuiltIn && mutation.isBlind;
}

/** `process.env` is watched as the call runs. A name that was given to it earlier leads past the watch. */
function followEnvironment(
  { found: all }: Walker,
  { name }: Located,
  { how }: Access,
  [variable, ...rest]: readonly string[],
): void {
  const isWatched = name === 'process.env';
  if (variable !== undefined && (how !== 'call' || rest.length > 0))
    (isWatched ? all.variables : all.unwatchedVariables).add(variable);
  else if (!isWatched) all.environment = 'aliased';
  else all.environment ??= 'passed';
}

export function followAccess(walker: Walker, access: Access, frame: Frame, view: View): void {
  const { how } = access;
  if (how === 'assign' || how === 'fill') return followWrite(walker, access, frame, view);
  if (access.defers) walker.found.hasScheduler = true;
  if (isBlindMutation(walker, access, frame, view)) return;
  if (how === 'call' && frame.isOurs) noteStore(walker, access, frame);
  const end = locate(access, frame, (each) => walker.isState(each));
  if (!end) return;
  const { found, left } = end;
  const rest = left === 0 ? [] : access.steps.slice(-left);
  if (view.ignored.patterns.length > 0 && view.ignored.has(rest.reduce<string>(memberName, found.name)))
    return;
  const { holders } = walker.leads;
  for (let above = found.parent; above && above !== frame.receiver; above = above.parent) {
    walker.trust(above);
    if (!holders.has(above.value as object)) holders.set(above.value as object, above);
  }

  const { value, parent } = found;
  if (isEnvironment(value)) return followEnvironment(walker, found, access, rest);
  const isCall = how === 'call' && left === 0 && typeof value === 'function';
  if (left === 0 && !found.accessor && !walker.isState(found)) {
    if (isCall && isFunction(value)) return followMethod(walker, found, view);
    if (how === 'lend') return followLending(walker, found, access, frame, view);
  }
  if (found.place && walker.isState(found))
    walker.found.touch(found.place, frame.closure.summary.mentions, frame.label);
  if (!frame.isOurs && how !== 'read' && isObject(value)) walker.found.passedByPackages.add(value);
  walker.whole(found, view, how !== 'read');
  if (isCall && parent && (!isFunction(value) || Closure.of(value).usesThis))
    walker.whole(parent, view, true);
}
