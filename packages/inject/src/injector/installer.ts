import { Container, type BindInWhenOnFluentSyntax } from 'inversify';
import { weavingModule } from '../engine/container.js';
import { Engine } from '../engine/engine.js';
import { bridgeRecipe, linkRecipe } from '../engine/recipes.js';
import { describeBinding, type Binding, type Recipe } from '../engine/registry.js';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { duplicateFault } from '../graph/findings.js';
import { Step } from '../graph/step.js';
import { describeKey } from '../keys/dependency.js';
import { isRepeat, type Declaration } from '../modules/declaration.js';
import type { InversifyModule } from '../modules/module.js';
import type { Element, Recorder } from '../modules/recorder.js';
import { Scopes } from '../scopes/scope.js';
import { declaredRecipe, withDeclaredScope } from './declared-recipes.js';

function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

function replaces(override: Binding, base: Binding): boolean {
  if (override.name !== base.name) return false;
  if (!override.condition) return base.condition?.[0] !== 'whenTagged';
  return override.condition.every((part, index) => part === base.condition?.[index]);
}

/** Gives the elements that a recorder noted to inversify, settling overrides, duplicates and links. */
export class Installer {
  readonly #privates: Installer[] = [];

  constructor(
    readonly engine: Engine,
    readonly recorder: Recorder,
  ) {
    recorder.collections.finish();
    this.#side(recorder.sheet);
  }

  /** This installer and those of its private modules, at any depth. */
  get family(): Installer[] {
    return [this, ...this.#privates.flatMap((installer) => installer.family)];
  }

  /** Does what must wait until every module, in every private module, is in. */
  finish(): void {
    for (const binding of this.engine.registry.all()) {
      this.#checkAncestors(binding);
      this.#relink(binding);
    }
  }

  #fault(fault: Fault): void {
    this.recorder.faults.push(fault);
  }

  /** Installs elements among which no key may be bound twice, and returns the bindings that are left. */
  #side(elements: readonly Element[]): Binding[] {
    const bindings = this.#live(elements.flatMap((element) => this.#element(element)));
    for (const group of groupBy(bindings, ({ id }) => id).values()) {
      if (group.length > 1) this.#dropDuplicates(group);
    }
    return this.#live(bindings);
  }

  #live(bindings: readonly Binding[]): Binding[] {
    return bindings.filter((binding) => this.engine.registry.raw(binding));
  }

  #element(element: Element): Binding[] {
    if (element.kind === 'inversify') return this.#load(element.module, element.modules);
    if (element.kind === 'private') return this.#enclose(element.recorder);
    if (element.kind === 'override') return this.#override(element.base, element.overrides);
    const { declaration } = element;
    return declaration.isDropped
      ? []
      : [this.#declare(declaration, declaredRecipe(this.engine, declaration))];
  }

  #override(baseElements: readonly Element[], overrideElements: readonly Element[]): Binding[] {
    const firstPrivate = this.#privates.length;
    const base = this.#side(baseElements);
    const enclosed = this.#privates.slice(firstPrivate).flatMap(({ engine }) => engine.family);
    const overrides = this.#side(overrideElements);

    const overridesById = groupBy(overrides, ({ id }) => id);
    const removeReplaced = ({ registry }: Engine, bindings: readonly Binding[]): void => {
      for (const binding of bindings) {
        if (overridesById.get(binding.id)?.some((override) => replaces(override, binding)))
          registry.remove(binding);
      }
    };
    removeReplaced(this.engine, base);
    for (const engine of enclosed) removeReplaced(engine, engine.registry.all());
    return [...base, ...overrides];
  }

  #enclose(recorder: Recorder): Binding[] {
    const engine = new Engine(recorder, this.engine.options, this.engine);
    this.engine.privates.push(engine);
    engine.registry.exposesTo = this.engine.registry;
    this.#privates.push(new Installer(engine, recorder));

    return recorder.exposed.flatMap((declaration) => {
      const key = { id: declaration.id, name: declaration.name };
      if (engine.registry.matching(new Step(key)).length > 0)
        return [this.#declare(declaration, bridgeRecipe(engine, key))];
      const message =
        `${describeKey(key)} is exposed at ${describeSource(declaration.source)}, but is not bound there.\n` +
        'Remedy: bind it in the private module.';
      this.#fault({ kind: 'bad-module', message });
      return [];
    });
  }

  #load(module: InversifyModule, modules: readonly string[]): Binding[] {
    const bindings: Binding[] = [];
    const load: InversifyModule['load'] = (options) => {
      const result = module.load(options);
      if (result === undefined || typeof result.then !== 'function') return;
      result.catch(() => {});
      throw new TypeError('It is async. Load it with `await injector.container.loadAsync(module)`.');
    };
    this.engine.onAdd = (binding) => bindings.push(binding);
    try {
      Container.prototype.load.call(
        this.engine.container,
        weavingModule(this.engine, { id: module.id, load }, modules),
      );
    } catch (cause) {
      const message = `${modules.join(' > ')} could not be loaded. ${describeThrown(cause)}`;
      this.#fault({ kind: 'bad-module', message, cause });
    } finally {
      this.engine.onAdd = undefined;
    }
    return bindings;
  }

  #declare(declaration: Declaration, recipe: Recipe): Binding {
    const { id, name, source } = declaration;
    const { registry, resolver } = this.engine;
    const binding: Binding = { id, name, source, declaration, recipe };
    const fluent = registry.add<BindInWhenOnFluentSyntax<unknown>>(binding, resolver.syntax(id));
    if (name === undefined) fluent.whenDefault();
    else fluent.whenNamed(name);
    return binding;
  }

  /** A child or a private module may not bind what an ancestor has, except through the bridge that exposes it. */
  #checkAncestors(binding: Binding): void {
    const request = new Step({ id: binding.id, name: binding.name });
    const rivals = this.engine.lineage.slice(1).flatMap((ancestor, index) => {
      const isRival = (other?: Binding): boolean =>
        !other?.recipe.isImport &&
        !other?.recipe.isBuiltIn &&
        other?.recipe.bridge?.engine !== this.engine.lineage[index];
      return ancestor.registry.matching(request).filter(isRival);
    });
    const [rival] = rivals;
    if (rivals.length === 0) return;
    const remedy = `Remedy: a child injector or private module cannot rebind a key of its parent. Give it a name${
      rival && !rival.source ? `, or create the child before ${describeBinding(rival)}` : ''
    }.`;
    this.#fault(duplicateFault(describeKey(binding), [...rivals, binding], [remedy]));
  }

  /**
   * `bind(A).to(B)` constructs B under A's own binding, unless B has a binding or a scope of its own that A must
   * share. That is known only when every module is in.
   */
  #relink(binding: Binding): void {
    const { engine } = this;
    const { declaration, recipe } = binding;
    const id = recipe.constructs;
    // A class bound to itself, under a name or not, is never a link: that is how one gets several of a class.
    if (declaration?.target?.kind !== 'key' || id === undefined || id === binding.id) return;

    const request = new Step({ id });
    // The default of an optional binding may be the very class whose key leads here.
    const leadsHere = (other?: Binding): boolean =>
      other?.recipe.origin === 'link' && other.recipe.points[0]?.dependency.id === binding.id;
    if (engine.registry.matching(request).some(leadsHere)) return;
    const isBound = engine.lineage.some(({ registry }) =>
      registry.explicit(id).some((raw) => raw.isSatisfiedBy(request)),
    );
    const ownScope = engine.annotatedScope(id);
    const sharesScope =
      ownScope !== undefined && (declaration.scope ?? ownScope) === ownScope && ownScope !== Scopes.NO_SCOPE;
    if (!isBound && !sharesScope) return;
    engine.registry.remove(binding);
    this.#declare(
      declaration,
      withDeclaredScope(engine, declaration, linkRecipe(engine, { id }, declaration.isIntercepted)),
    );
  }

  /** inversify's modules may bind an identifier many times, for `multiInject`. Our bindings must stand alone. */
  #dropDuplicates(group: readonly Binding[]): void {
    const { registry } = this.engine;
    const foreign = group.filter(({ declaration }) => !declaration);
    const declared = group.filter(({ declaration }) => declaration);

    for (const [first, ...later] of groupBy(declared, ({ name }) => name).values()) {
      if (!first?.declaration) continue;
      const { declaration } = first;
      const rivals = [
        ...later.filter((other) => !isRepeat(declaration, other.declaration as Declaration)),
        ...foreign.filter((other) => {
          const request = new Step({ id: first.id, name: first.name });
          return registry.raw(other)?.isSatisfiedBy(request) && !request.isContextual;
        }),
      ];
      if (rivals.length > 0) {
        const remedy = rivals.some(({ name }) => name !== first.name)
          ? 'Remedy: an inversify binding with no condition answers to every name; add .whenDefault() to it.'
          : 'Remedy: remove one, give them names, or replace one with Modules.override(a).with(b).';
        this.#fault(duplicateFault(describeKey(first), [first, ...rivals], [remedy]));
      }
      for (const binding of [...later, ...rivals]) registry.remove(binding);
    }
  }
}
