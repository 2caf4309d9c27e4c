import type { Mark } from '../annotations/marks.js';
import { ordinal } from '../annotations/site.js';
import type { Source } from '../errors/source.js';
import { assertKey, isClass, show, toDependency, toName } from '../keys/dependency.js';
import type { Dependency, Id } from '../keys/dependency.js';
import type { Points } from '../injection/points.js';
import type { Class, Name, Provider } from '../keys/key.js';
import { isCustomScope, Scopes, type Scope } from '../scopes/scope.js';
import type { BindingBuilder } from './binder.js';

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
  /** A provider object of the user's, whose members are injected at creation. */
  readonly provider?: object;
}

export type Target =
  | { readonly kind: 'key'; readonly dependency: Dependency }
  | { readonly kind: 'instance'; readonly value: unknown }
  | { readonly kind: 'constructor'; readonly value: Class<object>; readonly points: Points }
  | { readonly kind: 'assisted'; readonly value: Class<object> }
  | { readonly kind: 'exposed'; readonly value: object }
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

export function providerTarget(provider: unknown): FactoryTarget {
  const isProviderClass = isClass(provider) && isProvider(provider.prototype);
  if (typeof provider === 'function' && !isProviderClass) {
    return factoryTarget('its provider', provider, provider as Factory, []);
  }
  if (!isProviderClass && isProvider(provider)) {
    return { ...factoryTarget('its provider', provider, () => provider.get(), []), provider };
  }
  return {
    ...factoryTarget('its provider', provider, () => undefined, []),
    factory: (injected) => (injected as Provider<unknown>).get(),
    points: [
      {
        dependency: { ...toDependency(provider, 'The provider'), isLinkTarget: true },
        place: 'its provider',
      },
    ],
  };
}

export function assertScope(scope: unknown): void {
  if (Object.values(Scopes).includes(scope as Scope) || isCustomScope(scope)) return;
  throw new TypeError(
    `${show(scope)} is not a scope. Use one of Scopes, or an object with a name and a scope() method.`,
  );
}

function assertClass(type: unknown, caller: string): asserts type is Class<object> {
  assertKey(type, `The class given to ${caller}`);
  if (!isClass(type)) throw new TypeError(`${caller} takes a class, not ${show(type)}.`);
}

/** One `bind()` of a chili-di module, filled in by the calls that follow it. */
export class Declaration implements BindingBuilder<unknown> {
  readonly id: Id;
  name: Name | undefined;
  target: Target | undefined;
  scope: Scope | undefined;
  isEager = false;
  isIntercepted = false;
  /** Set if a set or map has found it redundant. */
  isDropped = false;
  /** The decorators of a `@Provides` method. */
  marks: readonly Mark[] = [];

  constructor(
    { id, name, optional, provides }: Dependency,
    readonly source: Source,
  ) {
    if (optional || provides) {
      throw new TypeError(
        'optional() and providerOf() are for asking, and cannot be bound. Bind the key itself.',
      );
    }
    this.id = id;
    this.name = name as Name | undefined;
  }

  annotatedWith(name: unknown): this {
    this.name = toName(name, 'The name given to annotatedWith()');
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

  toConstructor(type: unknown, keys: readonly unknown[]): this {
    assertClass(type, 'toConstructor()');
    const { points } = factoryTarget(`${type.name}'s constructor`, type, () => {}, keys);
    return this.aim({ kind: 'constructor', value: type, points });
  }

  toAssistedFactory(type: unknown): void {
    assertClass(type, 'toAssistedFactory()');
    this.aim({ kind: 'assisted', value: type });
  }

  /** Equal for declarations that may be repeats, so that few need comparing. */
  get gist(): unknown {
    return this.target && partsOf(this.target)[1];
  }

  in(scope: Scope): this {
    assertScope(scope);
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

function partsOfKey(dependency: Dependency | undefined): unknown[] {
  return [dependency?.id, dependency?.name, !dependency?.optional, !dependency?.provides];
}

/** All that makes a target what it is, as a flat list. */
function partsOf(target: Target): unknown[] {
  if (target.kind === 'key') return [target.kind, ...partsOfKey(target.dependency)];
  const keys = 'points' in target ? target.points.flatMap((point) => partsOfKey(point?.dependency)) : [];
  return [target.kind, ...(target.kind === 'factory' ? target.identity : [target.value]), ...keys];
}

function isSameTarget(a: Target | undefined, b: Target | undefined): boolean {
  const [these, those] = [a ? partsOf(a) : [], b ? partsOf(b) : []];
  return these.length === those.length && these.every((part, index) => Object.is(part, those[index]));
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
