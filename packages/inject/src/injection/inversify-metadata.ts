// inversify has no public reader or writer for the metadata of its decorators. This file is the only one that
// knows their shape.
import { LazyServiceIdentifier, type BindingScope } from 'inversify';
import 'reflect-metadata/lite';
import type { Dependency, Id } from '../keys/dependency.js';
import type { AbstractClass, Name } from '../keys/key.js';

const CLASS_METADATA = '@inversifyjs/core/classMetadataReflectKey';
const MULTIPLE = 0;
const SINGLE = 1;
const UNMANAGED = 2;

export interface Element {
  readonly kind?: number;
  readonly value?: Id | LazyServiceIdentifier | undefined;
  readonly name?: Name | number | undefined;
  readonly optional?: boolean | undefined;
  readonly tags?: ReadonlyMap<Name | number, unknown>;
  readonly chained?: boolean;
}

export interface Hooks {
  readonly postConstructMethodNames: Set<string | symbol>;
  readonly preDestroyMethodNames: Set<string | symbol>;
}

export interface ClassMetadata {
  readonly constructorArguments: readonly (Element | undefined)[];
  readonly properties: ReadonlyMap<string | symbol, Element>;
  readonly lifecycle: Hooks;
  readonly scope: BindingScope | undefined;
}

export function readMetadata(type: AbstractClass): ClassMetadata | undefined {
  return Reflect.getOwnMetadata(CLASS_METADATA, type) as ClassMetadata | undefined;
}

export function isUnmanaged(element: Element | undefined): boolean {
  return element?.kind === UNMANAGED;
}

/** The dependency that `element` declares on `id`. A lazy identifier is unwrapped only when it is read. */
export function dependencyOf(
  element: Element,
  id: Id | LazyServiceIdentifier,
  multiple = element.kind === MULTIPLE,
): Dependency {
  return {
    get id() {
      return LazyServiceIdentifier.is(id) ? (id.unwrap() as Id) : id;
    },
    name: element.name,
    optional: element.optional,
    tags: element.tags,
    multiple,
    chained: element.chained,
  };
}

function elementOf(dependency: Dependency | undefined): Element {
  if (!dependency) return { kind: UNMANAGED };
  return {
    kind: dependency.multiple ? MULTIPLE : SINGLE,
    get value() {
      return dependency.id;
    },
    name: dependency.name,
    optional: dependency.optional ?? false,
    tags: dependency.tags ?? new Map(),
    chained: dependency.chained ?? false,
  };
}

/** Tells inversify to construct `type` with these arguments; it passes `undefined` for a gap. */
export function writeMetadata(
  type: object,
  parameters: readonly (Dependency | undefined)[],
  lifecycle: Hooks,
  scope: BindingScope | undefined,
): void {
  const metadata: ClassMetadata = {
    constructorArguments: parameters.map(elementOf),
    properties: new Map(),
    lifecycle,
    scope,
  };
  Reflect.defineMetadata(CLASS_METADATA, metadata, type);
}

/** Tells inversify to construct `type` with no arguments and then assign one property. */
export function writePropertyMetadata(type: object, property: string, dependency: Dependency): void {
  const lifecycle = { postConstructMethodNames: new Set<string>(), preDestroyMethodNames: new Set<string>() };
  const properties = new Map([[property, elementOf(dependency)]]);
  const metadata: ClassMetadata = { constructorArguments: [], properties, lifecycle, scope: undefined };
  Reflect.defineMetadata(CLASS_METADATA, metadata, type);
}
