import type { Engine } from '../engine/engine.js';
import { describeSource } from '../errors/source.js';
import { describeKey, innermost } from '../keys/dependency.js';
import { edgesOf, suppliersOf } from './edges.js';
import { Step } from './step.js';

/** One thing that a binding needs. */
export interface DependencyInfo {
  readonly key: string;
  /** Where it is injected: "field Car.engine". */
  readonly place: string;
  /** Whether it is looked up later, through a provider. */
  readonly isLazy: boolean;
  readonly isOptional: boolean;
  /** The ids of the bindings that supply it. */
  readonly bindings: readonly number[];
}

/** One binding, as plain data. */
export interface BindingInfo {
  /** Unique within one answer of `getBindings()`. */
  readonly id: number;
  readonly key: string;
  /** What makes the value: a class, another key, a module's method, or words such as "an instance". */
  readonly target: string;
  readonly scope: string;
  /** The file and line, and the modules that led there. Absent for a just-in-time binding. */
  readonly source?: string;
  readonly modules: readonly string[];
  /** `private` if only a private module can use it, and `inherited` if it is a parent injector's. */
  readonly visibility: 'public' | 'private' | 'inherited';
  readonly isInterceptor: boolean;
  readonly dependencies: readonly DependencyInfo[];
  /** The names of the interceptors on each woven method, outermost first. */
  readonly methods: readonly { readonly name: string; readonly interceptors: readonly string[] }[];
}

export function describeBindings(asker: Engine): BindingInfo[] {
  const engines = asker.lineage
    .toReversed()
    .filter((engine) => !engine.parent?.privates.includes(engine))
    .flatMap(({ family }) => family);
  const owned = engines.flatMap((engine) => engine.registry.all().map((binding) => ({ engine, binding })));
  const shown = owned.filter(({ binding }) => !binding.recipe.bridge);
  const ids = new Map(shown.map(({ binding }, index) => [binding, index + 1]));
  const visible = new Set(
    owned
      .filter(({ engine, binding }) => asker.lineage.includes(engine) && binding.recipe.bridge)
      .flatMap(({ engine, binding }) => suppliersOf(engine, new Step(binding)))
      .map(([, binding]) => binding),
  );

  return shown.map(({ engine, binding }): BindingInfo => {
    const { recipe, source } = binding;
    const key = describeKey(binding);
    const isPrivate = !asker.lineage.includes(engine) && !visible.has(binding);
    return {
      id: ids.get(binding) as number,
      key,
      target: recipe.label ?? key,
      scope: engine.scopeOf(binding).name,
      ...(source && { source: describeSource(source) }),
      modules: [...(source?.modules ?? [])],
      visibility: isPrivate ? 'private' : asker.family.includes(engine) ? 'public' : 'inherited',
      isInterceptor: engine.weaver.isInterceptor(binding.id),
      dependencies: edgesOf([engine, binding]).map(({ point: { dependency, place }, suppliers }) => {
        const wanted = innermost(dependency);
        return {
          key: describeKey(wanted),
          place,
          isLazy: dependency.provides !== undefined,
          isOptional: !!wanted.optional,
          bindings: suppliers.flatMap(([, supplier]) => ids.get(supplier) ?? []),
        };
      }),
      methods: recipe.weaves ? engine.weaver.plan(recipe.weaves) : [],
    };
  });
}
