// What one object holds, one level deep. Listing runs none of the user's getters and traps.
import { AsyncLocalStorage } from 'node:async_hooks';
import { KeyObject } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { ReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { performance } from 'node:perf_hooks';
import { types } from 'node:util';
import { Script } from 'node:vm';
import { Caches, Injector, Meters } from 'chili-di';
import { bestEffort } from '../../fallible.js';
import { digestOfBytes } from '../../digest.js';
import { Closure, type Callable } from '../heap/closure.js';
import { pushHiddenFields } from '../heap/hidden.js';
import { lineageOf, looksLikeResource, looksLikeScheduler, type Lineage } from '../heap/kinds.js';
import {
  findMember,
  isFunction,
  isObject,
  nameOf,
  ownProperty,
  privatesOf,
  seenThrough,
  slotsOf,
} from '../heap/members.js';
import { isEnvironment } from '../watch/environment.js';
import { masksOf } from './masks.js';

/** What an object is, where more than its parts matter. Any other object's tag is its built-in kind. */
export const Tag = {
  RESOURCE: 'resource',
  ENVIRONMENT: 'environment',
  INJECTOR: 'injector',
  /** A resource whose worker is the program's own code. */
  QUEUE: 'queue',
  STREAM: 'stream',
  /** A resource that is a stream with data from who knows where. */
  SOURCE: 'source',
  UNREADABLE: 'unreadable',
  WEAK: 'weak',
  PROMISE: 'promise',
  OBJECT: 'object',
  ARRAY: 'array',
} as const;

/** Parts start with the tag, the prototype or function that says whose the object is, and the number of items. */
export const HEAD = 3;

// Under a test runner's vm context, each look at a global is a slow call.
const { getOwnPropertyNames, getOwnPropertySymbols, getPrototypeOf, hasOwn, keys } = Object;
const { isArray } = Array;
const { isProxy } = types;
const AMBIENT = new Set<unknown>([globalThis, process, console, performance]);
/** Listing a longer array's keys, to find the few that are not indexes, takes longer than reading it. */
const LONGEST_SEARCHED = 256;
const FEWEST_METHODS = 3;

const machinery = new WeakSet<object>();

/** Marks an object of the memo's own, for where a bundler has hidden whose code is whose. */
export function markAsMachinery(object: object): void {
  machinery.add(object);
}

/** Whether an object counts by its class alone. It must not be a Proxy. */
export function isResource(object: object, { owner, isResource: isOfResourceClass }: Lineage): boolean {
  if (AMBIENT.has(object)) return true;
  if (owner === 'plain') return false;
  if (owner !== 'project') return isOfResourceClass;
  return (
    machinery.has(object) ||
    object instanceof Injector ||
    object instanceof Meters ||
    object instanceof Caches
  );
}

/** The keys of the fields that count. Where the project extends a resource, those are the ones that it names. */
export function fieldsOf(object: object, lineage: Lineage): (string | symbol)[] {
  const names = getOwnPropertyNames(object);
  const isNamed = (name: string): boolean =>
    new RegExp(`\\b${name.replace(/\W/g, '.')}\\b`).test(lineage.projectText);
  // Node's own emitters and streams keep their state under names that start with an underscore.
  if (lineage.isResource)
    return names.filter((name) => isNamed(name) || (!lineage.extendsPackage && !name.startsWith('_')));
  const symbols = getOwnPropertySymbols(object);
  return symbols.length === 0 ? names : [...names, ...symbols];
}

function pushField(key: PropertyKey, descriptor: PropertyDescriptor | undefined, parts: unknown[]): void {
  if (!descriptor || 'value' in descriptor) parts.push(key, descriptor?.value);
  else parts.push(key, descriptor.get, key, descriptor.set);
}

/** Returns how many of them are functions. */
function pushFields(object: object, fields: readonly (string | symbol)[], parts: unknown[]): number {
  let functions = 0;
  const masked = masksOf(object);
  for (const key of fields) {
    let descriptor = ownProperty(object, key);
    if (masked?.has(key) && masked.get(key) === descriptor?.value) continue;
    if (descriptor?.get) descriptor = seenThrough(object, key, descriptor);
    if (typeof descriptor?.value === 'function') functions++;
    pushField(key, descriptor, parts);
  }
  return functions;
}

const namedKeys = new WeakMap<object, { length: number; names: string[] }>();

function listArray(array: unknown[], parts: unknown[]): void {
  const { length } = array;
  const known = length > LONGEST_SEARCHED ? namedKeys.get(array) : undefined;
  let names = known?.length === length ? known.names : keys(array);
  if (names !== known?.names) {
    const isDense = length === 0 || names[length - 1] === String(length - 1);
    if (!isDense) {
      parts.push(0, 'length', length);
      return void pushFields(array, names, parts);
    }
    names = names.slice(length);
    if (length > LONGEST_SEARCHED) namedKeys.set(array, { length, names });
  }
  parts.push(length);
  for (let index = 0; index < length; index++) parts.push(array[index]);
  if (names.length > 0) pushFields(array, names, parts);
}

const settled = new WeakMap<object, unknown[]>();

function outcomeOf(promise: object): unknown[] {
  const outcome = settled.get(promise) ?? slotsOf(promise, '[[PromiseState]]', '[[PromiseResult]]');
  if (outcome[0] !== 'pending') settled.set(promise, outcome);
  return outcome;
}

export function isPending(promise: object): boolean {
  return outcomeOf(promise)[0] === 'pending';
}

/** A promise that only says "connected" is the same before and after, so that waiting for it causes no miss. */
function promisedData(promise: object): unknown[] {
  const [state, result] = outcomeOf(promise);
  const isEmpty =
    result === undefined || (isObject(result) && !isProxy(result) && isResource(result, lineageOf(result)));
  return isEmpty ? [] : [state, result];
}

/** What one of Node's own objects, such as a URL or an Intl format, says of itself. */
function shownState(object: object): unknown[] {
  const method = (name: PropertyKey): Callable | undefined =>
    findMember(object, name)?.descriptor?.value as Callable | undefined;
  const options = method('resolvedOptions');
  if (options) return [JSON.stringify(options.call(object))];
  if (object instanceof KeyObject) return [JSON.stringify(object.export({ format: 'jwk' }))];
  if (method('entries') && method(Symbol.iterator)) return [...(object as Iterable<unknown[]>)].flat();
  const prototype = getPrototypeOf(object) as object;
  return getOwnPropertyNames(prototype)
    .map((key) => bestEffort(() => ownProperty(prototype, key)?.get?.call(object) as unknown))
    .filter((value) => !isObject(value));
}

function isBuiltInIterator(object: object): boolean {
  return lineageOf(object).owner === 'platform' && isFunction(findMember(object, 'next')?.descriptor?.value);
}

type Reader = (object: never) => unknown[];

/** The built-in kinds: how to know one, and its items. */
const KINDS: readonly (readonly [tag: string, test: (object: object) => boolean, read: Reader])[] = [
  [
    'map',
    types.isMap,
    (map: Map<unknown, unknown>) => {
      const items: unknown[] = [];
      const masked = masksOf(map);
      Map.prototype.forEach.call(map, (value, key) => {
        if (!masked?.has(key) || masked.get(key) !== value) items.push(key, value);
      });
      return items;
    },
  ],
  ['set', types.isSet, (set: Set<unknown>) => [...Set.prototype.values.call(set)]],
  ['date', types.isDate, (date: Date) => [Date.prototype.getTime.call(date)]],
  ['regexp', types.isRegExp, ({ source, flags }: RegExp) => [source, flags]],
  ['boxed', types.isBoxedPrimitive, (boxed: object) => [boxed.valueOf()]],
  [
    'bytes',
    types.isAnyArrayBuffer,
    (buffer: ArrayBuffer) => [buffer.byteLength && digestOfBytes(new Uint8Array(buffer))],
  ],
  [
    'view',
    ArrayBuffer.isView,
    (view: DataView) => [
      view.byteLength && digestOfBytes(new Uint8Array(view.buffer, view.byteOffset, view.byteLength)),
    ],
  ],
  [Tag.PROMISE, types.isPromise, promisedData],
  [Tag.WEAK, (object) => types.isWeakMap(object) || types.isWeakSet(object), () => []],
  ['reference', (object) => object instanceof WeakRef, (reference: WeakRef<object>) => [reference.deref()]],
  ['error', types.isNativeError, () => []],
  [
    Tag.UNREADABLE,
    types.isGeneratorObject,
    (generator: object) => slotsOf(generator, '[[GeneratorFunction]]'),
  ],
  [
    Tag.UNREADABLE,
    (object) => object instanceof Blob || object instanceof Script || isBuiltInIterator(object),
    () => [],
  ],
];
const HAVE_NO_FIELDS = new Set(['view', Tag.PROMISE]);
const kinds = new WeakMap<Lineage, (typeof KINDS)[number] | null>();
const proxies = new WeakMap<object, unknown[]>();

/** `null` for an object that has nothing but fields. */
export function builtInKindOf(object: object, lineage: Lineage): (typeof KINDS)[number] | null {
  let kind = kinds.get(lineage);
  if (kind === undefined) kinds.set(lineage, (kind = KINDS.find(([, test]) => test(object)) ?? null));
  return kind;
}

function listInstance(object: object, lineage: Lineage, parts: unknown[]): number {
  const kind = builtInKindOf(object, lineage);
  const isPlatforms = lineage.owner === 'platform';
  const read = kind ? kind[2] : isPlatforms ? shownState : undefined;
  const items = (read && bestEffort(() => read(object as never))) ?? [];
  const tag = kind?.[0] ?? Tag.OBJECT;
  parts.push(tag, isPlatforms ? nameOf(lineage.type) : getPrototypeOf(object), items.length);
  for (const item of items) parts.push(item);
  if (HAVE_NO_FIELDS.has(tag)) return 0;

  const fields = isPlatforms && tag === Tag.OBJECT ? keys(object) : fieldsOf(object, lineage);
  const start = parts.length;
  const functions = pushFields(
    object,
    tag === 'error' ? fields.filter((key) => key !== 'stack') : fields,
    parts,
  );
  if (lineage.mayHavePrivates)
    for (const [name, member] of privatesOf(object)) if ('value' in member) pushField(name, member, parts);
  if (lineage.owner === 'package' || (lineage.extendsPackage && !lineage.isResource))
    pushHiddenFields(object, !kind && parts.length === start, parts);
  return functions;
}

/** The file that a stream or a `readline` interface reads. */
export function fileOfStream(object: object): string | undefined {
  const stream: unknown = object instanceof ReadStream ? object : ownProperty(object, 'input')?.value;
  return stream instanceof ReadStream && stream.path ? resolve(String(stream.path)) : undefined;
}

function tagOfResource(object: object, { isGateway }: Lineage): string {
  if (object instanceof Injector) return Tag.INJECTOR;
  if (isGateway) return Tag.UNREADABLE;
  return fileOfStream(object) === undefined ? Tag.RESOURCE : Tag.STREAM;
}

/**
 * Some resources are there to hold the program's own: an async context, a bare emitter, a window's document, and
 * commander's parsed options.
 */
function dataOfResource(object: object): unknown[] {
  if (object instanceof AsyncLocalStorage) return [object.getStore()];
  if (getPrototypeOf(object) === EventEmitter.prototype)
    return keys(object)
      .filter((key) => key === '_events' || !key.startsWith('_'))
      .flatMap((key) => [key, ownProperty(object, key)?.value as unknown]);
  const document: unknown = ownProperty(object, 'document')?.value ?? ownProperty(object, '_document')?.value;
  if (isObject(document)) return [document];
  return ['_optionValues', 'args']
    .map((key) => ownProperty(object, key)?.value as unknown)
    .filter((value, _, [options]) => options && value);
}

/** One of the methods of an object that a package made with no class, if that is a resource. */
function resourceMethodOf(object: object, fields: readonly unknown[]): Callable | undefined {
  const methods = fields.filter(isFunction);
  const isForeign = (method: Callable): boolean => Closure.of(method).origin.kind !== 'project';
  return looksLikeResource(object) && methods.every(isForeign) ? methods[0] : undefined;
}

/** Appends an object's head, its items, and then the key and value of each field. */
export function listParts(object: object, parts: unknown[]): void {
  if (isEnvironment(object)) return void parts.push(Tag.ENVIRONMENT, undefined, 0);
  if (isProxy(object)) {
    if (!proxies.has(object)) proxies.set(object, slotsOf(object, '[[Target]]', '[[Handler]]'));
    return void parts.push('proxy', undefined, 2, ...(proxies.get(object) as unknown[]));
  }
  const lineage = lineageOf(object);
  const start = parts.length;
  let functions = 0;
  if (isResource(object, lineage)) {
    const items = bestEffort(() => dataOfResource(object)) ?? [];
    const type = lineage.owner === 'package' ? getPrototypeOf(object) : nameOf(lineage.type);
    parts.push(tagOfResource(object, lineage), type, items.length, ...items);
  } else if (isArray(object)) {
    parts.push(Tag.ARRAY, lineage.owner === 'plain' ? undefined : getPrototypeOf(object));
    listArray(object, parts);
  } else if (lineage.owner === 'plain') {
    parts.push(Tag.OBJECT, getPrototypeOf(object) === null, 0);
    functions = pushFields(object, fieldsOf(object, lineage), parts);
  } else functions = listInstance(object, lineage, parts);

  if (functions < FEWEST_METHODS || lineage.owner === 'project' || hasOwn(object, '__esModule')) return;
  const method = resourceMethodOf(object, parts.slice(start + HEAD));
  if (method) parts.splice(start, Infinity, looksLikeScheduler(object) ? Tag.QUEUE : Tag.RESOURCE, method, 0);
}
