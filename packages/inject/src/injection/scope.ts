import { ownMarks, type Mark } from '../annotations/marks.js';
import type { AbstractClass, Provider } from '../keys/key.js';
import { LazySingleton, RequestScoped, SessionScoped, Singleton } from './decorators.js';
import { readMetadata } from './inversify-metadata.js';

/** How long a binding's value is reused. See {@link Scopes} and {@link CustomScope}. */
export interface Scope {
  readonly name: string;
  /**
   * Higher is shorter-lived: 0 for a singleton, 10 for a session, 20 for a request. An object may not hold one of
   * a higher level. A scope with no level is not checked.
   */
  readonly level?: number;
}

/** A scope of your own, for `.in()` and `bindScope`. */
export interface CustomScope extends Scope {
  /**
   * Called once for each binding, to return the provider that reuses values. `unscoped.get()` makes a new one, or a
   * promise of one if that takes async work. `key` describes the binding, for messages.
   */
  scope(key: string, unscoped: Provider<unknown>): Provider<unknown>;
}

/** The built-in scopes. */
export const Scopes: Readonly<
  Record<'SINGLETON' | 'LAZY_SINGLETON' | 'NO_SCOPE' | 'REQUEST' | 'SESSION', Scope>
> = {
  /** One value per injector. */
  SINGLETON: Object.freeze({ name: 'singleton', level: 0 }),
  /** A singleton that is built at its first use, whatever the stage. */
  LAZY_SINGLETON: Object.freeze({ name: 'lazy singleton', level: 0 }),
  /** A new value for each injection: the default, and the way to overrule a class's annotation. */
  NO_SCOPE: Object.freeze({ name: 'unscoped' }),
  /** One value per request. */
  REQUEST: Object.freeze({ name: 'request', level: 20 }),
  /** One value per session. */
  SESSION: Object.freeze({ name: 'session', level: 10 }),
};

export function isCustomScope(value: unknown): value is CustomScope {
  return typeof (value as Partial<CustomScope> | undefined)?.scope === 'function';
}

/** Whether the scope gives different values in different contexts, as a request does. */
export function isContextual(scope: Scope | undefined): boolean {
  return scope === Scopes.REQUEST || scope === Scopes.SESSION || isCustomScope(scope);
}

/** inversify's `inRequestScope()`: one value for the length of one lookup. Users see it as unscoped. */
export const PER_LOOKUP: Scope = { name: 'unscoped' };

/** Our scope for each of inversify's. */
export const INVERSIFY_SCOPES = {
  Singleton: Scopes.SINGLETON,
  Transient: Scopes.NO_SCOPE,
  Request: PER_LOOKUP,
};

/** The scope that each annotation stands for in one injector. */
export type ScopeAnnotations = ReadonlyMap<object, Scope>;

export const BUILT_IN_SCOPES: ScopeAnnotations = new Map([
  [Singleton, Scopes.SINGLETON],
  [LazySingleton, Scopes.LAZY_SINGLETON],
  [RequestScoped, Scopes.REQUEST],
  [SessionScoped, Scopes.SESSION],
]);

export function scopeAmong(scopes: ScopeAnnotations, marks: readonly Mark[]): Scope | undefined {
  const mark = marks.find(({ decorator }) => scopes.has(decorator));
  return mark && scopes.get(mark.decorator);
}

/** The scope that a class's own annotation asks for. */
export function annotatedScope(scopes: ScopeAnnotations, type: AbstractClass): Scope | undefined {
  const isSingleton = (): boolean => readMetadata(type)?.scope === 'Singleton';
  return scopeAmong(scopes, ownMarks(type)) ?? (isSingleton() ? Scopes.SINGLETON : undefined);
}

/** The same, or else whichever scope inversify's `@injectable` gives it. */
export function scopeOfClass(scopes: ScopeAnnotations, type: AbstractClass): Scope | undefined {
  const theirs = readMetadata(type)?.scope;
  return scopeAmong(scopes, ownMarks(type)) ?? (theirs && INVERSIFY_SCOPES[theirs]);
}
