// inversify has no public reader for the metadata of its decorators, so this file knows their shape.
import type { BindingScope, LazyServiceIdentifier } from 'inversify';
import type { Id } from '../keys/dependency.js';
import type { Name } from '../keys/key.js';

export const CLASS_METADATA = '@inversifyjs/core/classMetadataReflectKey';
export const KINDS = { MULTIPLE: 0, SINGLE: 1, UNMANAGED: 2 } as const;

export interface Element {
  readonly kind?: number;
  readonly value?: Id | LazyServiceIdentifier | undefined;
  readonly name?: Name | number | undefined;
  readonly optional?: boolean | undefined;
  readonly tags?: ReadonlyMap<Name | number, unknown>;
  readonly chained?: boolean;
}

export interface Hooks {
  readonly postConstructMethodNames: ReadonlySet<string | symbol>;
  readonly preDestroyMethodNames: ReadonlySet<string | symbol>;
}

export const NO_HOOKS: Hooks = { postConstructMethodNames: new Set(), preDestroyMethodNames: new Set() };

export interface ClassMetadata {
  readonly constructorArguments: readonly (Element | undefined)[];
  readonly properties: ReadonlyMap<string | symbol, Element>;
  readonly lifecycle: Hooks;
  readonly scope: BindingScope | undefined;
  /** Set for inversify 6, where a subclass cannot opt out of its base's injections. */
  readonly alwaysInherits?: boolean;
}
