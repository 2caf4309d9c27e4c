import { ownMarks } from '../annotations/marks.js';
import { ordinal } from '../annotations/site.js';
import { ImplementedBy, ProvidedBy } from '../injection/decorators.js';
import { valueOf, type Points } from '../injection/points.js';
import { isClass, toDependency, type Dependency } from '../keys/dependency.js';
import type { AbstractClass, Class, Key, Provider } from '../keys/key.js';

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

/** What a declaration says supplies its key. */
export type Target =
  | { readonly kind: 'key'; readonly dependency: Dependency }
  | { readonly kind: 'instance'; readonly value: unknown }
  | { readonly kind: 'constructor'; readonly value: Class<object>; readonly points: Points }
  | { readonly kind: 'assisted'; readonly value: Class<object> }
  | { readonly kind: 'exposed'; readonly value: object }
  | FactoryTarget;

export function factoryTarget(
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

/** What `@ImplementedBy` or `@ProvidedBy` on the class says. It throws if their key cannot be read. */
export function defaultTarget(type: AbstractClass): Extract<Target, { kind: 'key' | 'factory' }> | undefined {
  const marks = ownMarks(type);
  const [implementation, provider] = [valueOf<Key>(marks, ImplementedBy), valueOf<Key>(marks, ProvidedBy)];
  if (implementation !== undefined) return { kind: 'key', dependency: toDependency(implementation) };
  return provider === undefined ? undefined : providerTarget(toDependency(provider).id);
}
