import type { Candidate, MethodFunction } from './method.js';

export function copyMetadata(from: object, to: object, key?: string | symbol): void {
  for (const name of Reflect.getOwnMetadataKeys(from, key as string)) {
    Reflect.defineMetadata(name, Reflect.getOwnMetadata(name, from, key as string), to, key as string);
  }
}

/** Gives the replacement the original's name, length, and whatever other libraries attached to it. */
export function install(replacement: MethodFunction, { method, descriptor, holder }: Candidate): void {
  // What a spy says of itself would stay true of the woven method after the spy had gone.
  const isSpy = ['isSinonProxy', '_isMockFunction', 'mock'].some((mark) => mark in method.original);
  for (const key of isSpy ? ['name', 'length'] : Reflect.ownKeys(method.original)) {
    if (key === 'prototype' || key === 'arguments' || key === 'caller') continue;
    Reflect.defineProperty(replacement, key, Object.getOwnPropertyDescriptor(method.original, key) ?? {});
  }
  copyMetadata(method.original, replacement);
  copyMetadata(holder, method.host, method.key);
  const slot = method.kind === 'getter' ? 'get' : 'value';
  Object.defineProperty(method.host, method.key, { ...descriptor, [slot]: replacement });
}

/** Whether the object has the method bound to itself under the same name, as a constructor may leave it. */
export function isBoundCopy(object: object, prototype: object, key: string | symbol): boolean {
  const own: unknown = Object.getOwnPropertyDescriptor(object, key)?.value;
  if (typeof own !== 'function') return false;
  const method: unknown = Reflect.get(prototype, key);
  return typeof method === 'function' && own.name === `bound ${method.name}`;
}

/** For an object that has just been given the woven prototype `host`. Such copies would hide its methods. */
export function bindAgain(object: object, host: object): void {
  for (const key of Reflect.ownKeys(host))
    if (isBoundCopy(object, host, key))
      Reflect.set(object, key, (Reflect.get(host, key) as MethodFunction).bind(object));
}
