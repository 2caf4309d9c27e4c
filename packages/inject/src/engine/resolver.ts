import { Container, type BindToFluentSyntax, type GetOptions } from 'inversify';
import { writePropertyMetadata } from '../injection/inversify-metadata.js';
import type { Dependency, Id } from '../keys/dependency.js';
import type { Registry } from './registry.js';

const { bind, get, getAll, getAsync } = Container.prototype;

function optionsOf({ name, optional, tags }: Dependency): GetOptions | undefined {
  if (name === undefined && !optional && !tags?.size) return undefined;
  const [tag] = tags ?? [];
  return { name, optional, tag: tag && { key: tag[0], value: tag[1] } } as GetOptions;
}

class Net {
  caught: unknown;

  set value(value: unknown) {
    this.caught = value;
  }
}

/** inversify's own methods, with none of our checks or weaving. */
export class Resolver {
  readonly #catchers = new Map<Id, Map<unknown, symbol>>();

  constructor(
    private readonly container: Container,
    private readonly registry: Registry,
  ) {}

  syntax(id: Id): BindToFluentSyntax<unknown> {
    return bind.call(this.container, id);
  }

  get(dependency: Dependency): unknown {
    return (dependency.multiple ? getAll : get).call(this.container, dependency.id, optionsOf(dependency));
  }

  getAsync(dependency: Dependency): Promise<unknown> {
    return getAsync.call(this.container, dependency.id, optionsOf(dependency));
  }

  /**
   * The value, or a promise of it if that takes async work. inversify has no such lookup, but it assigns a property
   * before it looks at what the value is, so a setter can catch either.
   */
  resolve(dependency: Dependency): unknown {
    if (dependency.optional || dependency.multiple || dependency.tags?.size) return this.get(dependency);
    const catchers = this.#catchers.get(dependency.id) ?? new Map<unknown, symbol>();
    let id = catchers.get(dependency.name);
    // `restore()` or `unbindAll()` may have taken the catcher away.
    if (id === undefined || !this.registry.has(id)) {
      // Each lookup needs a class of its own for its metadata, but objects of one shape are much faster to fill.
      const Catcher = function (): Net {
        return new Net();
      } as unknown as new () => Net;
      writePropertyMetadata(Catcher, 'value', dependency);
      const catcherId = (id = Symbol('catcher'));
      this.#catchers.set(dependency.id, catchers.set(dependency.name, id));
      this.registry.quietly(() => this.syntax(catcherId).to(Catcher).inTransientScope());
    }
    this.registry.hasPlans = true;
    return (get.call(this.container, id) as Net).caught;
  }
}
