import type { Mark } from '../annotations/marks.js';
import type { Source } from '../errors/source.js';
import type { ScopeAnnotations } from '../injection/scope.js';
import type { Dependency } from '../keys/dependency.js';
import type { Rule } from '../weaving/weaver.js';
import type { Declaration } from './declaration.js';
import type { ProvisionListener } from './listener.js';
import type { InversifyModule } from './module.js';

/** One thing that the modules said about bindings. */
export type Element =
  | { readonly kind: 'declaration'; readonly declaration: Declaration }
  | { readonly kind: 'inversify'; readonly module: InversifyModule; readonly modules: readonly string[] }
  | { readonly kind: 'override'; readonly base: readonly Element[]; readonly overrides: readonly Element[] }
  | { readonly kind: 'private'; readonly configuration: Configuration };

/** A key that a module will ask for without binding it. */
export interface Requirement {
  readonly dependency: Dependency;
  readonly source: Source;
  readonly place: string;
  /** Set if the value is kept for the life of the injector. */
  readonly isHeld?: boolean;
  /** Takes the function that looks the key up, once the graph has been checked. */
  readonly connect?: (get: () => unknown) => void;
}

/** All that the modules of one injector, or one private module, declared. */
export interface Configuration {
  readonly elements: readonly Element[];
  readonly rules: readonly Rule[];
  readonly marks: readonly Mark[];
  readonly listeners: readonly ProvisionListener[];
  /** Those of the ancestors included. */
  readonly scopes: ScopeAnnotations;
  readonly requirements: readonly Requirement[];
  /** For a private module, the keys that it exposes, each declared as the enclosing modules will see it. */
  readonly exposed: readonly Declaration[];
  readonly requiresExplicitBindings: boolean;
}
