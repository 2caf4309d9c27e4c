// From a path in a function's text to the live value that it leads to.
import { types } from 'node:util';
import { LOWERED, type Path } from '../code/accesses.js';
import { ITSELF } from '../code/summary.js';
import { Closure, type Callable, type Captured } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { findMember, isObject, ownProperty, privatesOf, seenThrough } from '../heap/members.js';
import { isEnvironment } from '../watch/environment.js';
import type { Place } from './findings.js';
import { isResource } from './listing.js';

/** A value, and the way to it. */
export interface Located {
  readonly value: unknown;
  readonly name: string;
  readonly place?: Place | undefined;
  /** What it is a member of. */
  readonly parent?: Located | undefined;
  /** The object along the parent's prototype chain that has the member. */
  readonly home?: object | undefined;
  /** Set in place of the value if the member is computed. */
  readonly accessor?: PropertyDescriptor | undefined;
}

/** A function whose text is being followed. */
export interface Frame {
  readonly fn: Callable;
  readonly closure: Closure;
  readonly label: string;
  /** If not, it is a package's, and only what it was made with counts. */
  readonly isOurs: boolean;
  readonly captured: ReadonlyMap<string, Captured>;
  /** `undefined` if `this` is something that counts whole, or is made by the call. */
  readonly receiver: Located | undefined;
  readonly home: object | undefined;
}

/** Node's globals that, unlike the language's, are enumerable as a program's own are. */
const NODE_GLOBALS =
  /^(set|clear)(Timeout|Interval|Immediate)$|^(queueMicrotask|structuredClone|atob|btoa|performance|fetch|crypto|navigator|console|(local|session)Storage)$/;
const NAMESPACES = /^(Math|JSON|Reflect|Intl|Atomics|WebAssembly|Temporal|NaN|Infinity|undefined)$/;
/** The rest of `process` is about this run and this machine, as the clock is. */
const PROCESS_INPUTS = new Set(['argv', 'env', 'platform']);
const ownGlobal = globalThis;
const standardNames = new Set<string>();

/** The WeakMaps that have been found to stand for #private fields. */
export const loweredFields = new WeakSet<object>();

function globalNamed(name: string): Located | undefined {
  if (name === 'process') return { value: process, name };
  if (name === 'globalThis' || name === 'global') return { value: ownGlobal, name };
  if (standardNames.has(name)) return undefined;
  const descriptor = ownProperty(ownGlobal, name);
  // The language's own globals are classes, or namespaces such as Math.
  const value: unknown = descriptor?.get ?? descriptor?.value;
  const isStandard =
    descriptor?.enumerable === false &&
    (typeof value === 'function'
      ? Closure.of(value as Callable).origin.kind !== 'project'
      : NAMESPACES.test(name));
  if (isStandard || NODE_GLOBALS.test(name)) return void standardNames.add(name);
  return { ...located({ value: ownGlobal, name }, name, undefined, descriptor), name, parent: undefined };
}

/** `undefined` if the path starts at something that does not count. */
function startOf({ root, steps }: Path, frame: Frame): Located | undefined {
  if (root === 'this' || root === 'super') return frame.receiver;
  if (root === ITSELF) return { value: frame.fn, name: frame.label };
  // What is required is watched as it happens.
  if (root === 'require' || (root === 'module' && steps[0] !== 'exports')) return undefined;
  const variable = frame.captured.get(root);
  if (!frame.isOurs && (!variable || variable.isModuleWide)) return undefined;
  return variable
    ? {
        value: variable.value,
        name: frame.isOurs ? root : `${frame.label} (${root})`,
        place: { holder: variable.holder, key: root },
      }
    : globalNamed(root);
}

export function memberName(holder: string, key: PropertyKey): string {
  if (typeof key !== 'string') return `${holder}[${String(key)}]`;
  if (key.startsWith(LOWERED))
    return `${holder}.#${key.slice(LOWERED.length).replace(/^_(?:[A-Z][^_]*_)?/, '')}`;
  return /^\d+$/.test(key) ? `${holder}[${key}]` : `${holder}.${key}`;
}

export function depthOf(found: Located): number {
  return found.parent ? 1 + depthOf(found.parent) : 0;
}

export function located(
  parent: Located,
  key: PropertyKey,
  home: object | undefined,
  found: PropertyDescriptor | undefined,
): Located {
  const holder = parent.value as object;
  const descriptor = found?.get && home === holder ? seenThrough(holder, key, found) : found;
  const accessor = descriptor && !('value' in descriptor) ? descriptor : undefined;
  return {
    value: descriptor?.value,
    name: memberName(parent.name, key),
    place: { holder, key },
    parent,
    home,
    accessor,
  };
}

/** `whole` if only the parent as a whole can answer for the member, and `undefined` if nothing need. */
function memberOf(
  parent: Located,
  key: string,
  frame: Frame,
  start: object | null,
): Located | 'whole' | undefined {
  const holder = parent.value;
  if (holder === ownGlobal) return globalNamed(key);
  if (holder === process)
    return PROCESS_INPUTS.has(key) ? { value: Reflect.get(process, key), name: `process.${key}` } : undefined;
  if (!isObject(holder) || isEnvironment(holder) || types.isProxy(holder)) return 'whole';
  if (typeof holder !== 'function' && isResource(holder, lineageOf(holder))) return 'whole';

  if (key.startsWith(LOWERED)) {
    const map = frame.captured.get(key.slice(LOWERED.length))?.value;
    if (!types.isWeakMap(map)) return 'whole';
    loweredFields.add(map);
    return {
      value: WeakMap.prototype.get.call(map, holder),
      name: memberName(parent.name, key),
      place: { holder, key: map },
      parent,
    };
  }
  if (key.startsWith('#')) {
    const [only, ...others] = privatesOf(holder, key, frame.closure.script);
    return only && others.length === 0 ? located(parent, key, undefined, only[1]) : 'whole';
  }
  const member = findMember(start, key);
  if (member && !member.descriptor) return 'whole';
  const getter = member?.holder === holder ? undefined : member?.descriptor?.get;
  return getter && Closure.of(getter).origin.kind !== 'project'
    ? 'whole'
    : located(parent, key, member?.holder, member?.descriptor);
}

/**
 * Follows a path as far as it can be followed without running code, or until `stopsAt`. `left` is the number of
 * steps that were not taken. `undefined` if the path leads to nothing that counts.
 */
export function locate(
  path: Path,
  frame: Frame,
  stopsAt?: (found: Located) => boolean,
): { found: Located; left: number } | undefined {
  const { root, steps } = path;
  let found = startOf(path, frame);
  let at = 0;
  for (; found && at < steps.length && !found.accessor && !stopsAt?.(found); at++) {
    const isSuper = at === 0 && root === 'super';
    if (isSuper && !frame.home) break;
    const start = isSuper ? Reflect.getPrototypeOf(frame.home as object) : (found.value as object);
    const member = memberOf(found, steps[at] as string, frame, start);
    if (member === 'whole') break;
    found = isSuper && member ? { ...member, name: `${member.name} (super)` } : member;
  }
  return found && { found, left: steps.length - at };
}
