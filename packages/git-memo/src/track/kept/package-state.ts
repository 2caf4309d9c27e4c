// All that a package holds at one moment. It is never a use: it only shows whether the package has kept something.
import { createRequire } from 'node:module';
import { types } from 'node:util';
import { bestEffort } from '../../fallible.js';
import { Closure } from '../heap/closure.js';
import { pushHiddenFields } from '../heap/hidden.js';
import { lineageOf } from '../heap/kinds.js';
import { isFunction, isObject, ownProperty, privatesOf } from '../heap/members.js';
import { packageAt } from '../heap/packages.js';
import { knownScripts, type Script } from '../heap/scripts.js';
import { isEnvironment } from '../watch/environment.js';

/** A cache is near the top of a package's state. What is further in is its content, or a table that never changes. */
const DEEPEST = 6;
const MOST_OBJECTS = 5000;
/** Of a longer collection, the size and the latest entries show a change. */
const MOST_ITEMS = 200;
/** More functions than this in one place are a library's own list, and asking about each takes milliseconds. */
const MOST_ASKED = 60;

/** Where values are kept: an object, or the top of the module that a function is from. */
type Holder = object | Closure;

/** Counters, clocks and sockets change whether or not anything is kept, and a missing value is as good as none. */
function canBeKept(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'string';
  if (typeof value === 'function' || types.isProxy(value)) return true;
  const { owner, isResource } = lineageOf(value);
  return !(owner === 'platform' && isResource) && value !== globalThis && !isEnvironment(value);
}

/** Its keys and values, and then how many there are. */
function valuesIn(holder: Holder): unknown[] {
  let values: unknown[];
  if (holder instanceof Closure) values = holder.moduleVariables().map(([, value]) => value);
  else if (types.isMap(holder)) values = [...Map.prototype.entries.call(holder)].flat();
  else if (types.isSet(holder)) values = [...Set.prototype.values.call(holder)];
  else if (Array.isArray(holder)) values = holder.slice(0, MOST_OBJECTS);
  else values = Object.keys(holder).flatMap((key) => [key, ownProperty(holder, key)?.value as unknown]);
  if (typeof holder !== 'function' && !(holder instanceof Closure)) {
    const { owner, mayHavePrivates } = lineageOf(holder);
    if (mayHavePrivates) for (const [, { value }] of privatesOf(holder)) values.push(value);
    if (owner === 'package') pushHiddenFields(holder, false, values);
  }
  const kept = values.filter(canBeKept);
  return [...(holder instanceof Closure ? kept : kept.slice(-MOST_ITEMS)), kept.length];
}

/** Most functions have nothing on them. `module` and `require` lead to every module of the process. */
function isWorthOpening(value: unknown): value is object {
  if (!isObject(value) || types.isProxy(value) || ArrayBuffer.isView(value)) return false;
  if (typeof value === 'function') return Object.keys(value).length > 0 && !Object.hasOwn(value, 'main');
  return !(Object.hasOwn(value, 'paths') && Object.hasOwn(value, 'exports'));
}

export function scriptsOf(name: string): Script[] {
  return knownScripts().filter(({ url }) => url.includes(name) && packageAt(url)?.name === name);
}

function exportsOf({ path, isModule }: Script): unknown {
  return path && !isModule && bestEffort(() => createRequire(path).cache[path]?.exports as unknown);
}

export interface Difference {
  /** It holds more than it did, and not only other things. */
  readonly hasGrown: boolean;
  /** The strings among its new keys and values, and at the top of those. */
  readonly texts: readonly string[];
}

export class PackageState {
  readonly #values = new Map<Holder, readonly unknown[]>();

  /** `objects` are those of the package's making that a call can reach. */
  constructor(name: string, objects: readonly object[]) {
    const depths = new Map<Holder, number>();
    // A module's variables can be read only through one of its functions, so those that are met are asked whose they are.
    const unopened = new Set(scriptsOf(name));
    const open = (closure: Closure | undefined): void => {
      if (closure?.script && unopened.delete(closure.script)) depths.set(closure, 0);
    };
    const add = (values: readonly unknown[], depth: number): void => {
      const functions = values.filter(isFunction);
      for (const fn of functions.length > MOST_ASKED ? functions.slice(0, 1) : functions)
        if (unopened.size > 0) open(Closure.of(fn));
      for (const value of depth > DEEPEST ? [] : values)
        if (depths.size < MOST_OBJECTS && isWorthOpening(value) && !depths.has(value))
          depths.set(value, depth);
    };
    const scripts = [...unopened];
    for (const script of scripts) open(Closure.from(script)[0]);
    for (const root of [...objects, ...scripts.map(exportsOf)]) add([root], 0);
    for (const [holder, depth] of depths) {
      const values = valuesIn(holder);
      this.#values.set(holder, values);
      add(values, depth + 1);
    }
  }

  covers(objects: readonly object[]): boolean {
    return objects.every((object) => this.#values.has(object) || !isWorthOpening(object));
  }

  /** `undefined` if all is as it was. */
  difference(): Difference | undefined {
    // If there was no way into the package, it may have kept anything.
    let hasGrown = this.#values.size === 0;
    const fresh: unknown[] = [];
    for (const [holder, before] of this.#values) {
      const now = valuesIn(holder);
      if (now.length === before.length && now.every((value, at) => value === before[at])) continue;
      hasGrown ||= (now.at(-1) as number) > (before.at(-1) as number);
      const known = new Set(before);
      for (const value of now.slice(0, -1)) if (!known.has(value)) fresh.push(value);
    }
    if (!hasGrown && fresh.length === 0) return undefined;
    const near = [...fresh, ...fresh.filter(isWorthOpening).flatMap(valuesIn)];
    return { hasGrown, texts: near.filter((value) => typeof value === 'string') };
  }
}
