// The calls by which what a step has read may come to be inside a package, where it does not count.
import { types } from 'node:util';
import type { Access } from '../code/accesses.js';
import { Closure } from '../heap/closure.js';
import { looksLikeStore } from '../heap/kinds.js';
import { findMember, isFunction, isObject } from '../heap/members.js';
import { locate, type Frame } from './paths.js';
import type { Walker } from './walker.js';
import { isCollection } from './writes.js';

/** These store a value if their object has a `get` too. */
const STORES = /^(m?set|put|setSync|setKey|store|save|remember|wrap|getOrSet)$/;
/** These do on any object, if their result is thrown away. */
const REGISTERS = /^(setItem|register\w*|load[A-Z]\w*|add(Schema|Template|Partial|Resource)\w*)$/;

/** Notes a call such as `cache.set(key, text)` or `engine.registerPartial(name, text)`. */
export function noteStore({ found: all }: Walker, access: Access, frame: Frame): void {
  const name = access.steps.at(-1) ?? access.root;
  const registers = !!access.isDiscarded && REGISTERS.test(name);
  const end = registers || STORES.test(name) ? locate(access, frame) : undefined;
  if (!end || end.left > 1) return;
  // A path stops short at a client.
  const holder = end.left === 0 ? end.found.parent?.value : end.found.value;
  if (isObject(holder) && (types.isProxy(holder) || isCollection(holder))) return;
  const method: unknown =
    end.left === 0 ? end.found.value : isObject(holder) && findMember(holder, name)?.descriptor?.value;
  if (!isFunction(method) || (isObject(holder) && !registers && !looksLikeStore(holder))) return;
  const { origin } = Closure.of(Closure.of(method).bound?.target ?? method);
  if (origin.kind === 'package') all.stores.push([isObject(holder) ? holder : method, origin.name]);
}
