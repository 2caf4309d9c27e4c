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

/** Read from the prototype, so that a field named `constructor` cannot mislead. `Object` if there is none. */
export function classOf(object: object): AbstractClass {
  const type: unknown = Reflect.getPrototypeOf(object)?.constructor;
  return isFunction(type) ? (type as AbstractClass) : Object;
}

/** The key of a property that marks an object as the library's own, which the user's listeners should not hear of. */
export const INTERNAL: unique symbol = Symbol.for('chili-di.internal');
