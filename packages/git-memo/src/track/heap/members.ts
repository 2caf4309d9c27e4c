import { types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import { bestEffort } from '../../fallible.js';
import { inspector, type Internals } from '../../inspector.js';
import { Closure, type Callable } from './closure.js';
import { isConstant, noteReading } from './constants.js';
import type { Script } from './scripts.js';

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function isFunction(value: unknown): value is Callable {
  return typeof value === 'function' && !types.isProxy(value);
}

/** A module's export that has no value yet throws. */
export function ownProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  try {
    return Object.getOwnPropertyDescriptor(object, key);
  } catch {
    return undefined;
  }
}

/** A member, and the object along the prototype chain that has it. No getter or trap runs: a Proxy ends the search. */
export function findMember(
  start: object | null,
  key: PropertyKey,
): { holder: object; descriptor?: PropertyDescriptor } | undefined {
  for (let holder = start; holder; holder = Reflect.getPrototypeOf(holder)) {
    if (types.isProxy(holder)) return { holder };
    const descriptor = ownProperty(holder, key);
    if (descriptor) return { holder, descriptor };
  }
  return undefined;
}

/** The class whose prototype this is. A woven prototype names the class that it extends. */
export function classOf(prototype: object): Callable | undefined {
  const type: unknown = ownProperty(prototype, 'constructor')?.value;
  return typeof type === 'function' ? (type as Callable) : undefined;
}

/** The first method of a prototype, which tells whose it is if it names no class. */
export function anyMethodOf(prototype: object): Callable | undefined {
  return Reflect.ownKeys(prototype)
    .map((key) => ownProperty(prototype, key)?.value as unknown)
    .find(isFunction);
}

export function nameOf(fn: Callable | undefined): string {
  const name: unknown = fn && ownProperty(fn, 'name')?.value;
  return typeof name === 'string' ? name : '';
}

/** The prototype that declares a method of an object, from where its `super` is found. */
export function homeOf(object: unknown, method: Callable): object | undefined {
  const key = nameOf(method).replace(/^[gs]et /, '');
  for (
    let holder = isObject(object) ? object : null;
    holder && !types.isProxy(holder);
    holder = Reflect.getPrototypeOf(holder)
  ) {
    const { value, get, set } = (ownProperty(holder, key) ?? {}) as Record<string, unknown>;
    if (value === method || get === method || set === method) return holder;
  }
  return undefined;
}

const forwarders = new WeakMap<Callable, boolean | string>();

/** Whether a getter only hands out a variable, as those do that compilers write for exports. It is safe to call. */
function isForwarder(getter: Callable, key: PropertyKey): boolean {
  let verdict = forwarders.get(getter);
  if (verdict === undefined) {
    const closure = textOf(getter).length < 200 ? Closure.of(getter) : undefined;
    const forwards =
      closure && !closure.bound && closure.origin.kind !== 'platform' ? closure.summary.forwards : undefined;
    verdict =
      forwards?.byKey === undefined ? !!forwards : String(closure?.captured().get(forwards.byKey)?.value);
    forwarders.set(getter, verdict);
  }
  return verdict === true || verdict === key;
}

/** An own property, with an export's getter taken for its value. */
export function seenThrough(
  object: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): PropertyDescriptor {
  if (!descriptor.get || !isForwarder(descriptor.get, key)) return descriptor;
  return { value: bestEffort(() => Reflect.get(object, key) as unknown) };
}

const privatesRead = new WeakMap<object, Internals['privates']>();

/** An object's #private members as they are now; with a name, only those, which code of `script` asks for. */
export function privatesOf(object: object, name?: string, script?: Script): Internals['privates'] {
  const earlier = privatesRead.get(object);
  const pick = (all: Internals['privates']): Internals['privates'] =>
    all.filter(([found]) => name === undefined || found === name);
  if (earlier) {
    const members = pick(earlier);
    const isStill = ([found, { value, get }]: Internals['privates'][number]): boolean =>
      (value ?? get) !== undefined && isConstant(script, found);
    if (members.length > 0 && members.every(isStill)) return members;
    noteReading(script);
  }
  const all = inspector()?.internalsOf(object, []).privates ?? [];
  privatesRead.set(object, all);
  return pick(all);
}

/** The values of some of V8's internal slots, such as `[[PromiseResult]]`. */
export function slotsOf(object: object, ...names: string[]): unknown[] {
  const slots = inspector()?.internalsOf(object, names).slots;
  return names.map((name) => slots?.get(name));
}

export interface Woven {
  readonly kind: 'woven';
  readonly original: Callable;
  /** Outermost first. */
  interceptors(): readonly object[];
  annotations(): readonly (readonly [annotation: { readonly name: string }, options: unknown])[];
}

/** What stands behind a function that this library made. The `inject` package sets the same symbol. */
export type Behind =
  Woven | { readonly kind: 'provider' } | { readonly kind: 'factory'; readonly parts: readonly unknown[] };

const BEHIND = Symbol.for('chili-di.behind');

export function behindOf(fn: Callable): Behind | undefined {
  const behind = ownProperty(fn, BEHIND)?.value as (Behind & { of: unknown }) | undefined;
  // A wrapper may have copied the properties of what it wraps.
  return behind?.of === fn ? behind : undefined;
}

export function disclose(made: object, behind: Behind): void {
  Object.defineProperty(made, BEHIND, { value: { of: made, ...behind }, configurable: true });
}
