import type { Source } from '../errors/source.js';
import { assertKey, assertName, isClass, show, toDependency } from '../keys/dependency.js';
import type { Dependency, Id } from '../keys/dependency.js';
import { ordinal } from '../annotations/site.js';
import type { Points } from '../injection/points.js';
import type { Name, Provider } from '../keys/key.js';
import { Scopes, type BindingBuilder, type Scope } from './binder.js';

export type Factory = (...values: unknown[]) => unknown;

export interface FactoryTarget {
  readonly kind: 'factory';
  /** For messages: "its factory", "DbModule.connect()". */
  readonly label: string;
  /** What makes two declarations the same: the function, or the module and its method. */
  readonly identity: readonly unknown[];
  readonly factory: Factory;
  readonly points: Points;
  readonly problems: readonly string[];
}

export type Target =
  | { readonly kind: 'key'; readonly dependency: Dependency }
  | { readonly kind: 'instance'; readonly value: unknown }
  | FactoryTarget;

function factoryTarget(
  label: string,
  identity: unknown,
  factory: Factory,
  keys: readonly unknown[],
): FactoryTarget {
  const points = keys.map((key, index) => ({
    dependency: toDependency(key, `The ${ordinal(index)} key of the factory`),
    place: `the ${ordinal(index)} parameter of ${label}`,
  }));
  const problems =
    factory.length > keys.length
      ? [
          `Nothing says what to inject into the ${ordinal(keys.length)} parameter of ${label}.\n` +
            'Remedy: list the keys after the function, as in toFactory(fn, [A, B]).',
        ]
      : [];
  return { kind: 'factory', label, identity: [identity], factory, points, problems };
}

function isProvider(value: unknown): value is Provider<unknown> {
  return typeof (Object(value) as Partial<Provider<unknown>>).get === 'function';
}

function providerTarget(provider: unknown): FactoryTarget {
  const isProviderClass = isClass(provider) && isProvider(provider.prototype);
  if (typeof provider === 'function' && !isProviderClass) {
    return factoryTarget('its provider', provider, provider as Factory, []);
  }
  if (!isProviderClass && isProvider(provider)) {
    return factoryTarget('its provider', provider, () => provider.get(), []);
  }
  return {
    ...factoryTarget('its provider', provider, () => undefined, []),
    factory: (injected) => (injected as Provider<unknown>).get(),
    points: [{ dependency: toDependency(provider, 'The provider'), place: 'its provider' }],
  };
}

/** One `bind()` of a chili-di module, filled in by the calls that follow it. */
export class Declaration implements BindingBuilder<unknown> {
  readonly id: Id;
  name: Name | undefined;
  target: Target | undefined;
  scope: Scope | undefined;
  isEager = false;
  isIntercepted = false;

  constructor(
    key: unknown,
    readonly source: Source,
  ) {
    const { id, name, optional, provides } = toDependency(key, 'The key given to bind()');
    if (optional || provides) {
      throw new TypeError(
        'optional() and providerOf() are for asking, and cannot be bound. Bind the key itself.',
      );
    }
    this.id = id;
    this.name = name as Name | undefined;
  }

  annotatedWith(name: Name): this {
    assertName(name, 'The name given to annotatedWith()');
    this.name = name;
    return this;
  }

  to(target: unknown): this {
    assertKey(target, 'The target given to to()');
    return this.aim({ kind: 'key', dependency: toDependency(target) });
  }

  toInstance(value: unknown): this {
    if (value === undefined) {
      throw new TypeError(
        'toInstance() was given undefined. If the value may be absent, leave the key unbound and inject optional(key).',
      );
    }
    return this.aim({ kind: 'instance', value });
  }

  toProvider(provider: unknown): this {
    return this.aim(providerTarget(provider));
  }

  toFactory(factory: unknown, keys: readonly unknown[] = []): this {
    if (typeof factory !== 'function' || !Array.isArray(keys)) {
      throw new TypeError(
        `toFactory() takes a function and an array of keys, not ${show(factory)} and ${show(keys)}.`,
      );
    }
    return this.aim(factoryTarget('its factory', factory, factory as Factory, keys));
  }

  in(scope: Scope): this {
    if (!Object.values(Scopes).includes(scope)) {
      throw new TypeError(`in() takes Scopes.SINGLETON or Scopes.NO_SCOPE, not ${show(scope)}.`);
    }
    this.scope = scope;
    return this;
  }

  asEagerSingleton(): this {
    this.isEager = true;
    return this.in(Scopes.SINGLETON);
  }

  intercepted(): this {
    this.isIntercepted = true;
    return this;
  }

  aim(target: Target): this {
    if (this.target)
      throw new TypeError('This binding has a target already. Call bind() again for another one.');
    this.target = target;
    return this;
  }
}

function isSameKey(a: Dependency | undefined, b: Dependency | undefined): boolean {
  return (
    a?.id === b?.id && a?.name === b?.name && a?.optional === b?.optional && !a?.provides === !b?.provides
  );
}

function isSameTarget(a: Target | undefined, b: Target | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.kind === 'key' || b.kind === 'key') {
    return a.kind === 'key' && b.kind === 'key' && isSameKey(a.dependency, b.dependency);
  }
  if (a.kind === 'instance' || b.kind === 'instance') {
    return a.kind === 'instance' && b.kind === 'instance' && Object.is(a.value, b.value);
  }
  return (
    a.identity.every((part, index) => part === b.identity[index]) &&
    a.points.length === b.points.length &&
    a.points.every((point, index) => isSameKey(point?.dependency, b.points[index]?.dependency))
  );
}

/** Whether two declarations of one key say the same thing, so that one of them can be dropped. */
export function isRepeat(a: Declaration, b: Declaration): boolean {
  return (
    isSameTarget(a.target, b.target) &&
    a.scope === b.scope &&
    a.isEager === b.isEager &&
    a.isIntercepted === b.isIntercepted
  );
}
