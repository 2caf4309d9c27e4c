import { describeSource, type Source } from '../errors/source.js';
import type { Blueprint } from '../injection/blueprint.js';
import type { Points } from '../injection/points.js';
import { PER_LOOKUP, Scopes, type Scope, type ScopeAnnotations } from '../injection/scope.js';
import { describeKey, type Dependency, type Id } from '../keys/dependency.js';
import type { Class, Name } from '../keys/key.js';
import type { Declaration } from '../modules/declaration.js';
import type { ProvisionListener } from '../modules/listener.js';
import type { Factory } from '../modules/target.js';
import type { Weaver } from '../weaving/weaver.js';

/** How a binding makes its value. */
export type Recipe = {
  /** For messages: the class or method that makes the value, if there is one to name. */
  readonly label?: string;
  /** What must exist before the value does. */
  readonly points: Points;
  /** An object made elsewhere. Its members are injected at creation, after it exists, so they may form a cycle. */
  readonly injects?: { readonly object: object; readonly points: Points } | undefined;
  readonly problems?: readonly string[];
} & (
  | { readonly kind: 'class' | 'assisted'; readonly type: Class<object>; readonly blueprint: Blueprint }
  /** A `dynamic` one is a callback of inversify's syntax, or whatever a parent container binds. */
  | {
      readonly kind: 'factory' | 'link' | 'dynamic';
      readonly factory: Factory;
      /** Set for inversify's `toResolvedValue`, whose points are all that it is given. */
      readonly isResolved?: boolean;
    }
  /** Listeners hear of an `instance`, and not of a `constant`. */
  | { readonly kind: 'instance' | 'constant'; readonly value: unknown }
  /** A child's view of its ancestor's key, or the outside's view of a private module's. */
  | { readonly kind: 'bridge'; readonly environment: Environment; readonly dependency: Dependency }
  /** A key of an attached container. Its values are that container's to set up and to end. */
  | { readonly kind: 'attached'; fetch(isAsync: boolean): unknown }
  /** inversify's `toService`, which passes the request on with its name and tags. */
  | { readonly kind: 'alias'; readonly target: Id }
);

/** A recipe that constructs a class, for each lookup or for each call of an assisted factory. */
export type Construction = Extract<Recipe, { type: unknown }>;

/** A key, and what supplies it in one environment. */
export interface Binding {
  readonly id: Id;
  readonly name: Name | number | undefined;
  readonly recipe: Recipe;
  readonly scope: Scope;
  readonly environment: Environment;
  /** An `import` is a bridge to an ancestor. It and the four before it are made when a lookup needs them. */
  readonly origin:
    | 'module'
    | 'inversify'
    | 'just in time'
    | 'autobind'
    | 'built-in'
    | 'attached'
    | 'import'
    | 'parent container';
  /** Present for the first two origins. */
  readonly source?: Source;
  /** Present if a chili-di module declared it. */
  readonly declaration?: Declaration;
  /** Any `when…` of inversify's that is not a name: the method, then its arguments. */
  readonly condition?: readonly unknown[] | undefined;
  /** Set if inversify's syntax gave it a scope, or an activation handler. */
  readonly hasOwnScope?: boolean;
  readonly hasActivation?: boolean;
}

/** A request, in the form that a binding's condition is asked about. */
export interface Constraints {
  readonly serviceIdentifier: Id;
  readonly name: Name | number | undefined;
  readonly tags: ReadonlyMap<Name | number, unknown>;
  getAncestor(): Constraints | undefined;
}

/** A request of ours, which also says whether it is optional or multiple. */
export interface Request extends Constraints {
  readonly dependency: Dependency;
}

/** What holds for all the bindings of one injector or private module. Those of its ancestors are included. */
export interface Settings {
  readonly scopes: ScopeAnnotations;
  readonly weaver: Weaver;
  readonly listeners: readonly ProvisionListener[];
  readonly requiresExplicitBindings: boolean;
  /** The keys that modules have asked for by name. `isBound` counts a just-in-time binding only for these. */
  readonly required: ReadonlySet<Id>;
  /** These two are inversify's options. */
  readonly autobind: boolean;
  readonly defaultScope: Scope;
  /** Values that every injector supplies unless a module binds their key. */
  readonly builtIns: ReadonlyMap<Id, unknown>;
}

/** The keys of a container that the app has made, and attached. */
export interface Attached {
  has(id: Id, name: Constraints['name']): boolean;
  /** With `isAsync`, a promise. */
  get(id: Id, name: Constraints['name'], isAsync: boolean): unknown;
}

/** A read-only view of the bindings of one injector or private module. */
export interface Environment {
  readonly settings: Settings;
  /** This one and its ancestors, nearest first. */
  readonly lineage: readonly Environment[];
  /** This one and those of its private modules, at any depth. */
  readonly family: readonly Environment[];
  bindings(): Binding[];
  matching(request: Request): Binding[];
  /** The bindings of an identifier that were not made for a lookup, whatever their names and conditions. */
  explicit(id: Id): Binding[];
  /** Whether an open child or a private module binds the key. */
  hides(id: Id): boolean;
  /** Whether inversify does more for the binding than its recipe says, as for an activation handler or a plugin. */
  isExtended(binding: Binding): boolean;
  isActivated(binding: Binding): boolean;
  /** The container that has the key, among those attached to this injector or its ancestors. */
  attachedFor(request: Constraints): Attached | undefined;
}

export function isExplicit({ origin }: Binding): boolean {
  return origin === 'module' || origin === 'inversify' || origin === 'parent container';
}

/** Whether it is a class that no one bound, and that was bound because something needed it. */
export function isJustInTime({ origin }: Binding): boolean {
  return origin === 'just in time' || origin === 'autobind';
}

export function isPlainRequest({ name, tags }: Constraints): boolean {
  return name === undefined && tags.size === 0;
}

/** The scope as users see it: a lazy singleton is a singleton, and a value that lasts one lookup is unscoped. */
export function lifetimeOf({ scope }: Pick<Binding, 'scope'>): Scope {
  if (scope === Scopes.LAZY_SINGLETON) return Scopes.SINGLETON;
  return scope === PER_LOOKUP ? Scopes.NO_SCOPE : scope;
}

/** The bindings that answer in the nearest environment, from this one up, that has any of its own. */
export function nearestBindings({ lineage }: Environment, request: Request): Binding[] {
  for (const environment of lineage) {
    const own = environment.matching(request).filter(({ origin }) => origin !== 'import');
    if (own.length > 0) return own;
  }
  return [];
}

export function describeBinding(binding: Binding): string {
  if (binding.origin === 'parent container') return 'a binding of the parent container';
  const key = describeKey(binding);
  if (binding.origin === 'attached') return `${key}, bound in an attached container`;
  const { label = key } = binding.recipe;
  const where = binding.source ? `at ${describeSource(binding.source)}` : 'just in time';
  return `${key}, bound ${label === key ? '' : `to ${label} `}${where}`;
}
