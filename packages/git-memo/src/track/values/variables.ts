// A module's top-level variables, and what is a few keys from them. They are read through any of its functions.
import { createRequire } from 'node:module';
import { types } from 'node:util';
import { bestEffort } from '../../fallible.js';
import { Syntax } from '../code/syntax.js';
import { Closure } from '../heap/closure.js';
import { classOf, isFunction, isObject, ownProperty, seenThrough } from '../heap/members.js';
import { sourcesOf, type Script } from '../heap/scripts.js';

const EXPORTS = 'module.exports';
/** A home is at most this many keys away from a variable. */
export const DEEPEST = 2;
/** An object with more keys than this holds data, not code. */
const MOST_KEYS = 2000;
const MOST_SEARCHED = 20_000;
/** What stands before the function in which tsx wraps a CommonJS file. */
const TSX_WRAPPER = /^__filename=".*?";\((?=\(\)=>)/;
/** The key that leads to a prototype which belongs to no class. */
const PROTOTYPE = '__proto__';

type Found = readonly [path: readonly string[], value: unknown];

export function memberOf(holder: unknown, key: string): unknown {
  if (!isObject(holder) || types.isProxy(holder)) return undefined;
  if (key === PROTOTYPE) return Reflect.getPrototypeOf(holder);
  const descriptor = ownProperty(holder, key);
  // Only exports are getters that are worth a look, and they are enumerable.
  return descriptor?.enumerable && holder !== globalThis
    ? seenThrough(holder, key, descriptor).value
    : descriptor?.value;
}

function keysOf(value: unknown): string[] {
  if (!isObject(value) || types.isProxy(value) || ArrayBuffer.isView(value)) return [];
  if (Array.isArray(value) && value.length > MOST_KEYS) return [];
  const keys = bestEffort(() => Object.getOwnPropertyNames(value)) ?? [];
  const prototype = Reflect.getPrototypeOf(value);
  if (prototype && !isFunction(value) && !types.isProxy(prototype) && !classOf(prototype))
    keys.push(PROTOTYPE);
  // The way from a prototype back to its class says nothing of where the class is kept.
  return keys.length > MOST_KEYS ? [] : keys.filter((key) => key !== 'constructor');
}

/** The variables and what is near them, nearest first. */
export function* around(variables: ReadonlyMap<string, unknown>, deepest: number): Generator<Found> {
  const queue: Found[] = Array.from(variables, ([name, value]) => [[name], value]);
  const seen = new Set<unknown>();
  for (const [path, value] of queue) {
    yield [path, value];
    if (path.length > deepest || seen.has(value) || queue.length > MOST_SEARCHED) continue;
    seen.add(value);
    for (const key of keysOf(value)) {
      const member = memberOf(value, key);
      if (isObject(member) || typeof member === 'symbol') queue.push([[...path, key], member]);
    }
  }
}

export function variablesOf(script: Script, sample?: Closure): Map<string, unknown> {
  const variables = new Map<string, unknown>();
  const { path } = script;
  const loaded = path && !script.isModule ? bestEffort(() => createRequire(path).cache[path]) : undefined;
  if (loaded) variables.set(EXPORTS, loaded.exports);
  const main: unknown = loaded?.exports;
  const closures = sample ? [sample] : Closure.from(script);
  const exported = isFunction(main) ? Closure.of(main) : undefined;
  for (const closure of new Set(exported?.script === script ? [exported, ...closures] : closures))
    for (const [name, value] of closure.moduleVariables())
      if (!variables.has(name)) variables.set(name, value);
  return variables;
}

export function follow([name, ...keys]: readonly string[], variables: ReadonlyMap<string, unknown>): unknown {
  return keys.reduce(memberOf, variables.get(name as string));
}

export function topLevelNamesOf(script: Script): Set<string> {
  const source = sourcesOf([script])[0] ?? '';
  const { scopes } = Syntax.ofScript(source, script.isModule).scopes;
  const wrapperAt = TSX_WRAPPER.exec(source)?.[0].length;
  const outermost = scopes.filter(({ block }) => block.type === 'Program' || block.range?.[0] === wrapperAt);
  return new Set(outermost.flatMap(({ variables }) => variables.map(({ name }) => name)));
}
