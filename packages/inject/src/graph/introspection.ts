import { describeSource } from '../errors/source.js';
import { describeKey, innermost } from '../keys/dependency.js';
import { lifetimeOf, type Environment } from './binding.js';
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

export function describeBindings(asker: Environment): BindingInfo[] {
  const environments = new Set(asker.lineage.toReversed().flatMap(({ family }) => family));
  const all = [...environments].flatMap((environment) => environment.bindings());
  const shown = all.filter(({ recipe }) => recipe.kind !== 'bridge');
  const ids = new Map(shown.map((binding, index) => [binding, index + 1]));
  const visible = new Set(
    all
      .filter(({ environment, recipe }) => asker.lineage.includes(environment) && recipe.kind === 'bridge')
      .flatMap((bridge) => suppliersOf(bridge.environment, new Step(bridge))),
  );

  return shown.map((binding): BindingInfo => {
    const { recipe, source, environment } = binding;
    const { weaver } = environment.settings;
    const key = describeKey(binding);
    const isPrivate = !asker.lineage.includes(environment) && !visible.has(binding);
    return {
      id: ids.get(binding) as number,
      key,
      target: recipe.label ?? key,
      scope: lifetimeOf(binding).name,
      ...(source && { source: describeSource(source) }),
      modules: [...(source?.modules ?? [])],
      visibility: isPrivate ? 'private' : asker.family.includes(environment) ? 'public' : 'inherited',
      isInterceptor: weaver.isInterceptor(binding.id),
      dependencies: edgesOf(binding).map(({ point: { dependency, place }, suppliers }) => {
        const wanted = innermost(dependency);
        return {
          key: describeKey(wanted),
          place,
          isLazy: dependency.provides !== undefined,
          isOptional: !!wanted.optional,
          bindings: suppliers.flatMap((supplier) => ids.get(supplier) ?? []),
        };
      }),
      methods: 'type' in recipe ? weaver.plan(recipe.type) : [],
    };
  });
}
