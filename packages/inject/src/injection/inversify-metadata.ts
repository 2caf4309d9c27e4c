import type { LazyServiceIdentifier } from 'inversify';
import 'reflect-metadata/lite';
import { hasMethods } from '../../../common/dist/index.js';
import { lineage } from '../annotations/marks.js';
import type { Dependency, Id } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { CLASS_METADATA, KINDS, type ClassMetadata, type Element } from './class-metadata.js';
import { metadataOf6, withHookSets } from './older-metadata.js';

const { MULTIPLE, SINGLE, UNMANAGED } = KINDS;

export function readMetadata(type: AbstractClass): ClassMetadata | undefined {
  const keys: unknown[] = Reflect.getOwnMetadataKeys(type);
  if (!keys.includes(CLASS_METADATA)) return metadataOf6(type, keys);
  return withHookSets(Reflect.getOwnMetadata(CLASS_METADATA, type) as ClassMetadata);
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
      return typeof id === 'object' && hasMethods(id, 'unwrap') ? (id.unwrap() as Id) : (id as Id);
    },
    name: element.name,
    optional: element.optional,
    tags: element.tags,
    multiple,
    chained: element.chained,
  };
}

/** What inversify must be told to supply the dependency. For none, it passes `undefined`. */
export function elementOf(dependency: Dependency | undefined): Element {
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

/** Whether `@injectFromBase` has run on a class. It leaves no flag, only what it copied, or else blank metadata. */
function hasCopiedFromBase(type: AbstractClass, own: ClassMetadata, base: ClassMetadata): boolean {
  const elements = ({ constructorArguments, properties }: ClassMetadata): unknown[] => [
    ...constructorArguments.filter(Boolean),
    ...properties.values(),
  ];
  const hooksIn = ({ lifecycle }: ClassMetadata): (string | symbol)[] => [
    ...lifecycle.postConstructMethodNames,
    ...lifecycle.preDestroyMethodNames,
  ];
  const hooks = hooksIn(own);
  if (elements(own).length + hooks.length === 0)
    return own.scope === undefined && !Reflect.hasOwnMetadata('design:paramtypes', type);
  return (
    elements(own).some((element) => elements(base).includes(element)) ||
    hooks.some((name) => hooksIn(base).includes(name) && !Object.hasOwn(type.prototype as object, name))
  );
}

/** The class and the ancestors whose hooks, properties or parameters it takes, nearest first: all, unless one has opted out. */
export function inheritedFrom(
  type: AbstractClass,
  namesOf: (metadata: ClassMetadata) => ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>,
): AbstractClass[] {
  const classes = lineage(type);
  const last = classes.findIndex((current, at) => {
    const parent = classes[at + 1];
    const base = parent && readMetadata(parent);
    const own = base && readMetadata(current);
    if (!own || own.alwaysInherits) return false;
    return (
      [...namesOf(base).keys()].some((name) => !namesOf(own).has(name)) &&
      hasCopiedFromBase(current, own, base)
    );
  });
  return last < 0 ? classes : classes.slice(0, last + 1);
}
