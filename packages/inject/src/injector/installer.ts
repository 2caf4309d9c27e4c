import { isThenable } from '../../../common/dist/index.js';
import { WeavingContainer } from '../container/container.js';
import { register } from '../container/register.js';
import { resolverOf, type Resolver } from '../container/resolver.js';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { describeBinding, isJustInTime, type Binding, type Environment } from '../graph/binding.js';
import { bindingOf, declaredBinding, linkInPlaceOf } from '../graph/declared.js';
import { duplicateFault } from '../graph/findings.js';
import { bridgeRecipe } from '../graph/recipes.js';
import { Step } from '../graph/step.js';
import { describeKey } from '../keys/dependency.js';
import { groupBy } from '../keys/maps.js';
import type { Configuration, Element, Requirement } from '../modules/configuration.js';
import type { Declaration } from '../modules/declaration.js';
import type { InversifyModule } from '../modules/module.js';
import { isSameMeaning, meaningOf } from '../modules/repeats.js';

function add(binding: Binding): Binding {
  register(resolverOf(binding.environment), binding);
  return binding;
}

function remove(binding: Binding): void {
  resolverOf(binding.environment).table.remove(binding);
}

function replaces(override: Binding, base: Binding): boolean {
  if (override.name !== base.name) return false;
  if (!override.condition) return base.condition?.[0] !== 'whenTagged';
  return override.condition.every((part, index) => part === base.condition?.[index]);
}

/** Gives what the modules declared to containers, settling overrides, duplicates and links. */
export class Installer {
  readonly faults: Fault[] = [];
  /** The bindings that have an `onClose`. */
  readonly closable: Binding[] = [];
  /** For the injector and each of its private modules. */
  readonly requirements = new Map<Environment, readonly Requirement[]>();

  /** `open` makes the resolver of the injector, or of a private module inside `enclosing`. */
  constructor(private readonly open: (configuration: Configuration, enclosing?: Resolver) => Resolver) {}

  install(configuration: Configuration): Resolver {
    const root = this.#environment(configuration);
    // This must wait until every module, in every private module, is in.
    for (const binding of root.table.family.flatMap((table) => table.bindings())) {
      if (binding.environment.lineage.length > 1) this.#checkAncestors(binding);
      const link = linkInPlaceOf(binding);
      if (binding.declaration?.closers) this.closable.push(link ?? binding);
      if (!link) continue;
      remove(binding);
      add(link);
    }
    return root;
  }

  #environment(configuration: Configuration, enclosing?: Resolver): Resolver {
    const resolver = this.open(configuration, enclosing);
    this.requirements.set(resolver.table, configuration.requirements);
    this.#section(resolver, configuration.elements);
    return resolver;
  }

  /** Installs elements among which no key may be bound twice, and returns the bindings that are left. */
  #section(resolver: Resolver, elements: readonly Element[]): Binding[] {
    const bindings = elements.flatMap((element) => this.#element(resolver, element));
    const isLive = (binding: Binding): boolean => resolver.table.raw(binding) !== undefined;
    for (const group of groupBy(bindings, ({ id }) => id).values()) {
      if (group.length > 1) this.#dropDuplicates(resolver, group.filter(isLive));
    }
    return bindings.filter(isLive);
  }

  #element(resolver: Resolver, element: Element): Binding[] {
    if (element.kind === 'inversify') return this.#load(resolver, element.module, element.modules);
    if (element.kind === 'private') return this.#enclose(resolver, element.configuration);
    if (element.kind === 'override') return this.#override(resolver, element.base, element.overrides);
    return [add(declaredBinding(resolver.table, element.declaration))];
  }

  #override(
    resolver: Resolver,
    baseElements: readonly Element[],
    overrideElements: readonly Element[],
  ): Binding[] {
    const earlier = resolver.table.family.length;
    const base = this.#section(resolver, baseElements);
    const enclosed = resolver.table.family.slice(earlier).flatMap((table) => table.bindings());
    const overrides = this.#section(resolver, overrideElements);

    const overridesById = groupBy(overrides, ({ id }) => id);
    for (const binding of [...base, ...enclosed]) {
      if (overridesById.get(binding.id)?.some((override) => replaces(override, binding))) remove(binding);
    }
    return [...base, ...overrides];
  }

  #enclose(enclosing: Resolver, configuration: Configuration): Binding[] {
    const { table } = this.#environment(configuration, enclosing);
    return configuration.exposed.flatMap((declaration) => {
      const key = { id: declaration.id, name: declaration.name };
      if (table.matching(new Step(key)).length > 0)
        return [add(bindingOf(enclosing.table, declaration, bridgeRecipe(table, key)))];
      const message =
        `${describeKey(key)} is exposed at ${describeSource(declaration.source)}, but is not bound there.\n` +
        'Remedy: bind it in the private module.';
      this.faults.push({ kind: 'bad-module', message });
      return [];
    });
  }

  #load({ container }: Resolver, module: InversifyModule, modules: readonly string[]): Binding[] {
    const bindings: Binding[] = [];
    const load: InversifyModule['load'] = (options) => {
      const result = module.load(options);
      if (!isThenable(result)) return;
      result.catch(() => {});
      throw new TypeError('It is async. Load it with `await injector.container.loadAsync(module)`.');
    };
    try {
      WeavingContainer.install(container, { id: module.id, load }, modules, (binding) =>
        bindings.push(binding),
      );
    } catch (cause) {
      const message = `${modules.join(' > ')} could not be loaded. ${describeThrown(cause)}`;
      this.faults.push({ kind: 'bad-module', message, cause });
    }
    return bindings;
  }

  /** A child or a private module may not bind what an ancestor has, except through the bridge that exposes it. */
  #checkAncestors(binding: Binding): void {
    const { lineage } = binding.environment;
    const rivals = lineage.slice(1).flatMap((ancestor, index) => {
      const isRival = ({ origin, recipe }: Binding): boolean =>
        origin !== 'import' &&
        origin !== 'built-in' &&
        (recipe.kind !== 'bridge' || recipe.environment !== lineage[index]);
      return ancestor.matching(new Step({ id: binding.id, name: binding.name })).filter(isRival);
    });
    const [rival] = rivals;
    if (!rival) return;
    const remedy = `Remedy: a child injector or private module cannot rebind a key of its parent. Give it a name${
      isJustInTime(rival) ? `, or create the child before ${describeBinding(rival)}` : ''
    }.`;
    this.faults.push(duplicateFault(describeKey(binding), [...rivals, binding], [remedy]));
  }

  /** inversify's modules may bind an identifier many times, for `multiInject`. Our bindings must stand alone. */
  #dropDuplicates({ table }: Resolver, group: readonly Binding[]): void {
    const theirs = group.filter(({ declaration }) => !declaration);
    const ours = group.filter(({ declaration }) => declaration);
    const meaning = ({ declaration }: Binding): unknown[] =>
      meaningOf(declaration as Declaration, table.settings.scopes);

    for (const [first, ...later] of groupBy(ours, ({ name }) => name).values() as Iterable<
      [Binding, ...Binding[]]
    >) {
      const rivals = [
        ...later.filter((other) => !isSameMeaning(meaning(first), meaning(other))),
        ...theirs.filter((other) => table.alwaysAnswers(other, first)),
      ];
      if (rivals.length > 0) {
        const remedy = rivals.some(({ name }) => name !== first.name)
          ? 'Remedy: an inversify binding with no condition answers to every name; add .whenDefault() to it.'
          : 'Remedy: remove one, give them names, or replace one with Modules.override(a).with(b).';
        this.faults.push(duplicateFault(describeKey(first), [first, ...rivals], [remedy]));
      }
      for (const binding of [...later, ...rivals]) remove(binding);
    }
  }
}
