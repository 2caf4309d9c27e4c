// Values that count whole.
import { types } from 'node:util';
import { digest } from '../../digest.js';
import { Closure, type Callable } from '../heap/closure.js';
import { pushHiddenFields } from '../heap/hidden.js';
import { lineageOf } from '../heap/kinds.js';
import { isFunction, isObject, nameOf, ownProperty, privatesOf } from '../heap/members.js';
import { isEnvironment } from '../watch/environment.js';
import { Contents, textOfPrimitive, TooLargeError } from './contents.js';
import type { Finding } from './findings.js';
import { followAccessor, followListeners, labelOf } from './follow.js';
import { takeClient, takePackageOf } from './foreign.js';
import { builtInKindOf, fieldsOf, fileOfStream, isResource, Tag } from './listing.js';
import { depthOf, located, type Located } from './paths.js';
import { isSource } from './streams.js';
import { indirectly, MOST_STEPS, type View, type Walker } from './walker.js';
import { isCollection } from './writes.js';

type Description = Pick<Finding, 'text' | 'contents'>;

const FIELDS = Symbol('fields');

function isExpandable(found: Located, { ignored }: View): boolean {
  const value = found.value as object;
  if (types.isProxy(value) || isEnvironment(value) || Array.isArray(value)) return false;
  const lineage = lineageOf(value);
  if (isResource(value, lineage)) return false;
  if (ignored.hasPartOf(found.name)) return lineage.owner === 'plain' || !builtInKindOf(value, lineage);
  return lineage.owner === 'project' && depthOf(found) < MOST_STEPS / 2 && !builtInKindOf(value, lineage);
}

/** What a package keeps about an object whose class extends one of its own. */
function takeHiddenFields(walker: Walker, { value, name }: Located, view: View): void {
  const [holder, parts]: [object, unknown[]] = [value as object, []];
  // The fields that it shows may all be the subclass's.
  pushHiddenFields(holder, false, parts);
  for (let at = 0; at < parts.length; at += 2) {
    const key = parts[at] as string;
    walker.whole({ value: parts[at + 1], name: `${name}.${key}`, place: { holder, key } }, view, true);
  }
}

/** An instance of the project's counts field by field, so that each can be named, ignored, or changed by the call. */
function expand(walker: Walker, found: Located, outer: View): Description {
  const object = found.value as object;
  const self = { value: object, name: walker.found.objects.of(object, found.name), parent: found.parent };
  const view = indirectly(outer);
  const lineage = lineageOf(object);
  walker.trust(found);
  walker.leads.holders.set(object, self);
  walker.once(object, FIELDS, view, () => {
    // A field that the code has yet to set counts too, so that setting it is a change and not a new use.
    const written = walker.writtenFieldsOf(object);
    walker.leads.expanded.set(object, { name: self.name, writtenFields: written.length });
    const fields = [...new Set([...written.sort(), ...fieldsOf(object, lineage)])].map((key) =>
      located(self, key, object, ownProperty(object, key)),
    );
    for (const [key, member] of lineage.mayHavePrivates ? privatesOf(object) : [])
      fields.push(located(self, key, undefined, member));
    for (const field of fields) walker.whole(field, view, true);
    if (lineage.isResource && isSource(object)) walker.found.openStreams.push([object, self.name]);
    if (lineage.isResource) followListeners(walker, self, view);
    else if (lineage.extendsPackage) takeHiddenFields(walker, self, view);
  });
  const type =
    lineage.owner === 'plain' ? '' : walker.type(Reflect.getPrototypeOf(object) as object, view, self);
  return { text: self.name === found.name ? type : `${type} ${self.name}` };
}

function contentsOf({ root }: Walker, { value, name }: Located): Contents {
  try {
    return Contents.of(value as object, root);
  } catch (error) {
    throw error instanceof TooLargeError ? new TooLargeError(name) : error;
  }
}

function isData({ functions, types: prototypes, special }: Contents): boolean {
  return functions.length + prototypes.length + special.length === 0;
}

/** A package may bind each of an object's methods to it. Through each, the object would count once more. */
function unbound(fn: Callable, holder: unknown): Callable {
  const { bound } = Closure.of(fn);
  const isOwn = bound && bound.self === holder && bound.args.length === 0 && isFunction(bound.target);
  return isOwn && Closure.of(bound.target).origin.kind === 'package' ? bound.target : fn;
}

/** One digest for all that a value holds, followed by the names of the code in it. */
function bulk(walker: Walker, found: Located, outer: View, contents: Contents): Description {
  const { name } = found;
  const { bulks, weakMaps } = walker.leads;
  if (!bulks.has(contents)) bulks.set(contents, name);
  if (isData(contents)) return { text: contents.digest, contents };

  const view = indirectly(outer);
  walker.trust(found);
  const texts = [
    contents.digest,
    ...contents.functions.map((fn) =>
      walker.pass(unbound(fn, found.value), nameOf(fn) || `a function in ${name}`, view),
    ),
    ...contents.types.map((type) =>
      isFunction(type) ? takePackageOf(walker, type, view) : walker.type(type, view),
    ),
  ];
  for (const resource of contents.resources) takeClient(walker, resource, view);
  walker.found.hasScheduler ||= contents.types.some(
    (type) => !isFunction(type) && lineageOf(Object.create(type) as object).isScheduler,
  );
  for (const [tag, object] of contents.special) {
    walker.found.hasScheduler ||= tag === Tag.QUEUE;
    if (tag === Tag.UNREADABLE || tag === Tag.QUEUE) walker.unseen(name);
    else if (tag === Tag.STREAM) walker.found.streamedFiles.push(fileOfStream(object) as string);
    else if (tag === Tag.SOURCE) walker.found.openStreams.push([object, name]);
    else if (tag === Tag.ENVIRONMENT) walker.found.environment = 'aliased';
    else if (tag === Tag.PROMISE) walker.found.promises.push(object);
    else if (tag === Tag.INJECTOR) texts.push(walker.found.sources.of(object, name));
    else if (!weakMaps.has(object)) weakMaps.set(object, { name, view });
  }
  return { text: texts.join(), contents };
}

/** What the code changes is one use, with the code that it holds, so that filling it adds no others. */
function fold(walker: Walker, found: Located, view: View): Description {
  const contents = isFunction(found.value) ? undefined : contentsOf(walker, found);
  if (contents && isData(contents)) return bulk(walker, found, view, contents);
  const start = { value: found.value, name: found.name };
  const texts: string[] = [];
  const inner = walker.nested((nested) =>
    contents ? texts.push(bulk(nested, start, view, contents).text) : nested.whole(start, view),
  );
  for (const { text } of inner.uses.values()) texts.push(text);
  return { text: digest(JSON.stringify(texts), 32), contents };
}

export function takeWhole(walker: Walker, found: Located, view: View, isPassed = false): void {
  const { value, name, place } = found;
  if (view.ignored.has(name)) return;
  if (found.accessor) return followAccessor(walker, found, 'get', view);
  const isState = walker.isState(found);
  if (isFunction(value) && !isState) {
    walker.trust(found);
    return walker.link(name, walker.pass(value, labelOf(found), view), view);
  }

  let description: Description;
  if (!isObject(value)) description = { text: textOfPrimitive(value, walker.root) };
  else if (isState) description = fold(walker, found, view);
  else if (isExpandable(found, view)) description = expand(walker, found, view);
  else description = bulk(walker, found, view, contentsOf(walker, found));
  if (view.counts === 'code' || (view.counts === 'settings' && isCollection(value))) return;
  const { text, contents } = description;
  walker.found.add(
    { kind: 'value', name, text, value, place, contents, isDirect: view.isDirect, isPassed },
    view.owner,
  );
}
