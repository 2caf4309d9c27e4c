import { types } from 'node:util';

type AbstractClass = abstract new (...args: never[]) => unknown;

/** A function does not count. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

/** A function's source, whatever its own `toString` says. */
export function textOf(callable: unknown): string {
  return Function.prototype.toString.call(callable);
}

export function hasNativeCode(callable: unknown): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(textOf(callable).slice(-40));
}

export function hasMethods(value: unknown, ...names: (string | symbol)[]): boolean {
  return names.every((name) => isFunction(Reflect.get(Object(value) as object, name)));
}

/** Looks along the prototypes, and runs no getter. */
export function dataOf(object: object | null, name: PropertyKey): unknown {
  for (
    let holder: object | null = object;
    holder && !types.isProxy(holder);
    holder = Reflect.getPrototypeOf(holder)
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    if (descriptor) return descriptor.value;
  }
  return undefined;
}

/** Made by a literal of any realm, or with no prototype. */
export function isPlain(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  return !prototype || !Reflect.getPrototypeOf(prototype);
}

/** Read from the prototype, so that a field named `constructor` cannot mislead. `Object` if there is none. */
export function classOf(object: object): AbstractClass {
  const type: unknown = Reflect.getPrototypeOf(object)?.constructor;
  return isFunction(type) ? (type as AbstractClass) : Object;
}

/** The key of a property that marks an object as the library's own, which the user's listeners should not hear of. */
export const INTERNAL: unique symbol = Symbol.for('chili-di.internal');
