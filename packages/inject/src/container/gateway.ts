import { Container, type BindToFluentSyntax, type GetOptions } from 'inversify';
import type { Supply } from '../graph/plan.js';
import type { Dependency, Id } from '../keys/dependency.js';
import { inner } from '../keys/maps.js';
import { withCleanUp } from '../scopes/clean-up.js';
import { catcherOf } from './internals.js';
import type { BindingTable } from './table.js';

const { bind, get, getAll, getAllAsync, getAsync } = Container.prototype;

function optionsOf({ name, optional, tags, chained }: Dependency): GetOptions | undefined {
  if (name === undefined && !optional && !tags?.size && !chained) return undefined;
  const [tag] = tags ?? [];
  return { name, optional, chained, tag: tag && { key: tag[0], value: tag[1] } } as GetOptions;
}

/** The way into inversify, with none of our checks, for whatever is dynamic. */
export class Gateway {
  /** The identifiers of the catchers: those of required requests, then of optional ones. */
  readonly #catchers = [new Map<Id, Map<unknown, symbol>>(), new Map<Id, Map<unknown, symbol>>()] as const;
  /** Set while inversify is resolving for an async lookup. */
  #isAsync = false;

  constructor(
    private readonly container: Container,
    private readonly table: BindingTable,
  ) {}

  syntax(id: Id): BindToFluentSyntax<unknown> {
    return bind.call(this.container, id);
  }

  /** The value, or a promise of it if that takes async work. */
  resolve(dependency: Dependency, isAsync: boolean): unknown {
    const catcher = this.#catcherFor(dependency);
    return this.#as(isAsync, () => (get.call(this.container, catcher) as { value: unknown }).value);
  }

  /** The same, for a request that a plan has answered. */
  supply({ dependency, plans, isContextual }: Supply, isAsync: boolean): unknown {
    const { id, multiple, tags } = dependency;
    // A condition would see the catcher as the one who asks, so it is used only where `get` could drop a promise.
    const isDirect = isContextual && (isAsync || !plans.some(({ mayBeAsync }) => mayBeAsync));
    if (!multiple && !tags?.size && !isDirect) return this.resolve(dependency, isAsync);
    const [one, all] = isAsync ? [getAsync, getAllAsync] : [get, getAll];
    return this.#as(isAsync, () => (multiple ? all : one).call(this.container, id, optionsOf(dependency)));
  }

  /** Turns `make` into a function for inversify to call, which tells it what kind of lookup it serves. */
  callback(make: (values: unknown[], isAsync: boolean) => unknown): (...values: unknown[]) => unknown {
    return (...values) => {
      if (!this.#isAsync) return make(values, false);
      // The user's code may start lookups of its own.
      return this.#as(false, () => make(values, true));
    };
  }

  #as(isAsync: boolean, work: () => unknown): unknown {
    if (isAsync === this.#isAsync) return work();
    return withCleanUp(
      () => ((this.#isAsync = isAsync), work()),
      () => (this.#isAsync = !isAsync),
    );
  }

  #catcherFor({ id, name, optional }: Dependency): symbol {
    const catchers = inner(this.#catchers[optional ? 1 : 0], id);
    const known = catchers.get(name);
    // `restore()` or `unbindAll()` may have taken it away.
    if (known !== undefined && this.table.has(known)) return known;
    const catcher = Symbol('catcher');
    catchers.set(name, catcher);
    this.table.add(null, () => this.syntax(catcher).to(catcherOf({ id, name, optional })).inTransientScope());
    return catcher;
  }
}
