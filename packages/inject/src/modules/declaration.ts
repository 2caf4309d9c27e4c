import type { Mark } from '../annotations/marks.js';
import type { Source } from '../errors/source.js';
import { isCustomScope, Scopes, type Scope } from '../injection/scope.js';
import { assertKey, isClass, show, toDependency, toName } from '../keys/dependency.js';
import type { Dependency, Id } from '../keys/dependency.js';
import type { Class, Name } from '../keys/key.js';
import type { BindingBuilder } from './builders.js';
import { factoryTarget, providerTarget, type Factory, type Target } from './target.js';

/** A function given to `onClose`. */
export type Closer = (value: unknown) => unknown;

/** One `bind()` of a chili-di module, with what the calls after it said. */
export interface Declaration {
  readonly id: Id;
  readonly name: Name | undefined;
  readonly source: Source;
  readonly target: Target | undefined;
  readonly scope: Scope | undefined;
  readonly isEager: boolean;
  readonly isIntercepted: boolean;
  readonly closers: readonly Closer[] | undefined;
  /** The decorators of a `@Provides` method. */
  readonly marks: readonly Mark[];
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

export class DeclarationBuilder implements BindingBuilder<unknown>, Declaration {
  readonly id: Id;
  name: Name | undefined;
  target: Target | undefined;
  scope: Scope | undefined;
  isEager = false;
  isIntercepted = false;
  closers: readonly Closer[] | undefined;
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

  onClose(close: unknown): this {
    if (typeof close !== 'function') {
      throw new TypeError(`onClose() takes a function, such as (pool) => pool.end(), not ${show(close)}.`);
    }
    this.closers = [...(this.closers ?? []), close as Closer];
    return this;
  }

  /** What has been said so far, as data that later calls do not change. */
  build(): Declaration {
    const { id, name, source, target, scope, isEager, isIntercepted, closers, marks } = this;
    return { id, name, source, target, scope, isEager, isIntercepted, closers, marks };
  }

  aim(target: Target): this {
    if (this.target)
      throw new TypeError('This binding has a target already. Call bind() again for another one.');
    this.target = target;
    return this;
  }
}
