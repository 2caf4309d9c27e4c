import { Container, type BindInWhenOnFluentSyntax } from 'inversify';
import { weavingModule } from '../engine/container.js';
import type { Engine } from '../engine/engine.js';
import { classRecipe, factoryRecipe, instanceRecipe, linkRecipe } from '../engine/recipes.js';
import type { Binding, Recipe } from '../engine/registry.js';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import { duplicateFault } from '../graph/findings.js';
import { Step } from '../graph/step.js';
import { scopeOf } from '../injection/blueprint.js';
import { describeKey, isClass, type Dependency } from '../keys/dependency.js';
import { Scopes } from '../modules/binder.js';
import { isRepeat, type Declaration } from '../modules/declaration.js';
import type { InversifyModule } from '../modules/module.js';
import type { Element } from '../modules/recorder.js';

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

/** Gives the recorded elements to inversify, settling overrides, duplicates and links. */
export class Installer {
  readonly faults: Fault[] = [];

  constructor(private readonly engine: Engine) {}

  install(elements: readonly Element[]): void {
    for (const binding of this.#side(elements)) this.#relink(binding);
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
    if (element.kind === 'declaration')
      return [this.#declare(element.declaration, this.#recipe(element.declaration))];
    if (element.kind === 'inversify') return this.#load(element.module, element.modules);

    const base = this.#side(element.base);
    const overrides = this.#side(element.overrides);
    const overridesById = groupBy(overrides, ({ id }) => id);
    for (const binding of base) {
      const isReplaced = overridesById.get(binding.id)?.some((override) => replaces(override, binding));
      if (isReplaced) this.engine.registry.remove(binding);
    }
    return [...base, ...overrides];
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
      this.faults.push({ kind: 'bad-module', message, cause });
    } finally {
      this.engine.onAdd = undefined;
    }
    return bindings;
  }

  #recipe({ id, name, target, isIntercepted, source }: Declaration): Recipe {
    const { engine } = this;
    if (target?.kind === 'instance') return instanceRecipe(engine, target.value, isIntercepted);
    if (target?.kind === 'factory') return factoryRecipe(engine, target, isIntercepted);

    const dependency: Dependency = target?.dependency ?? { id };
    const isPlain = dependency.name === undefined && !dependency.provides && !dependency.optional;
    if (isClass(dependency.id) && isPlain && !engine.defaults.has(dependency.id)) {
      return classRecipe(engine, dependency.id, 'Transient');
    }
    if (target) return linkRecipe(engine, dependency, isIntercepted);
    const problem =
      `${describeKey({ id, name })} is bound to nothing at ${describeSource(source)}.\n` +
      'Remedy: follow bind() with to(), toInstance(), toProvider() or toFactory().';
    return { points: [], problems: [problem], bindTo: (syntax) => syntax.toDynamicValue(() => undefined) };
  }

  #declare(declaration: Declaration, recipe: Recipe): Binding {
    const { id, name, source, scope, target } = declaration;
    const binding: Binding = { id, name, source, declaration, recipe };
    const fluent = this.engine.registry.add<BindInWhenOnFluentSyntax<unknown>>(
      binding,
      this.engine.rawSyntax(id),
    );
    if (name === undefined) fluent.whenDefault();
    else fluent.whenNamed(name);

    if (target?.kind === 'instance') return binding;
    // A class recipe has its scope from the class; no other may fall back on the container's default scope.
    if (scope === Scopes.SINGLETON) fluent.inSingletonScope();
    else if (scope || !recipe.constructs) fluent.inTransientScope();
    return binding;
  }

  /**
   * `bind(A).to(B)` constructs B under A's own binding, unless B has a binding or a scope of its own that A must
   * share. That is known only when every module is in.
   */
  #relink(binding: Binding): void {
    const { declaration, recipe } = binding;
    const id = recipe.constructs;
    // A class bound to itself, under a name or not, is never a link: that is how one gets several of a class.
    if (!declaration || id === undefined || id === binding.id) return;

    const { registry } = this.engine;
    const isBound = registry.explicit(id).some((raw) => raw.isSatisfiedBy(new Step({ id })));
    const sharesScope = scopeOf(id) === 'Singleton' && declaration.scope !== Scopes.NO_SCOPE;
    if (!isBound && !sharesScope) return;
    registry.remove(binding);
    this.#declare(declaration, linkRecipe(this.engine, { id }, declaration.isIntercepted));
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
        this.faults.push(duplicateFault(describeKey(first), [first, ...rivals], [remedy]));
      }
      for (const binding of [...later, ...rivals]) registry.remove(binding);
    }
  }
}
