import type {
  BindingActivation,
  BindInWhenOnFluentSyntax,
  BindToFluentSyntax,
  ResolutionContext,
} from 'inversify';
import { ordinal } from '../annotations/site.js';
import type { Source } from '../errors/source.js';
import { dependencyOf } from '../injection/inversify-metadata.js';
import type { Point } from '../injection/points.js';
import { isClass, show, type Id } from '../keys/dependency.js';
import type { Name } from '../keys/key.js';
import { claim } from '../scopes/disposal.js';
import { isThenable } from '../thenable.js';
import { inScope } from '../scopes/scoped-recipe.js';
import type { Engine } from './engine.js';
import { maker } from './maker.js';
import { classRecipe } from './recipes.js';
import type { Binding, Recipe } from './registry.js';

interface InjectOptions {
  readonly serviceIdentifier: Id;
  readonly name?: Name;
  readonly optional?: boolean;
  readonly isMultiple?: boolean;
  readonly chained?: boolean;
  readonly tags?: readonly { key: Name; value: unknown }[];
}

function resolvedValuePoint(option: unknown, index: number): Point {
  const isOptions = typeof option === 'object' && option !== null && 'serviceIdentifier' in option;
  const { serviceIdentifier, name, optional, isMultiple, chained, tags } = (
    isOptions ? option : { serviceIdentifier: option }
  ) as InjectOptions;
  const element = { name, optional, chained, tags: new Map(tags?.map(({ key, value }) => [key, value])) };
  return {
    dependency: dependencyOf(element, serviceIdentifier, isMultiple),
    place: `the ${ordinal(index)} parameter of its factory`,
  };
}

export function withOurContext<T>(engine: Engine, activation: BindingActivation<T>): BindingActivation<T> {
  return (context, value) => activation(engine.container.contextFor(context), value);
}

/** Passes on the rest of a fluent chain, noting the name or condition that it gives the binding. */
function watch<Fluent>(engine: Engine, fluent: Fluent, binding: Binding): Fluent {
  if (typeof fluent !== 'object' || fluent === null) return fluent;
  return new Proxy(fluent, {
    get(target, step) {
      const member: unknown = Reflect.get(target, step);
      if (typeof member !== 'function' || typeof step !== 'string' || step === 'constructor') return member;
      return (...args: unknown[]): unknown => {
        if (step === 'whenNamed') binding.name = args[0] as Name;
        else if (step.startsWith('when') && step !== 'whenDefault') binding.condition = [step, ...args];
        else if (step.endsWith('Scope')) binding.isRescoped = true;
        else if (step === 'onActivation') args[0] = withOurContext(engine, args[0] as BindingActivation);
        const next: unknown = Reflect.apply(member, target, args);
        return step === 'getIdentifier' ? next : watch(engine, next, binding);
      };
    },
  });
}

/** inversify's own binding syntax, except that classes are woven and every binding is noted. */
export function weavingSyntax<T>(
  engine: Engine,
  syntax: BindToFluentSyntax<T>,
  id: Id,
  source: Source,
): BindToFluentSyntax<T> {
  function add<Fluent>(recipe: Recipe): Fluent {
    const binding: Binding = { id, recipe, source };
    return watch(engine, engine.add(binding, syntax as BindToFluentSyntax<unknown>) as Fluent, binding);
  }

  function producing(binding: Binding, produce: (values: unknown[]) => unknown): () => unknown {
    const note = (value: unknown): unknown => (engine.noteUnwoven(value), value);
    return maker(engine, binding, (values) => {
      const value = produce(values);
      return isThenable(value) ? value.then(note) : note(value);
    });
  }

  function to<Fluent>(type: unknown): Fluent {
    if (!isClass(type)) throw new TypeError(`to() and toSelf() need a class, not ${show(type)}.`);
    return add(inScope(engine, classRecipe(engine, type), engine.annotatedScope(type)));
  }

  return {
    to,
    toSelf: () => to(id),
    toConstantValue: (value) =>
      add({
        label: 'a constant',
        points: [],
        prepare: () => engine.noteUnwoven(value),
        bindTo: (raw) => (claim(value), raw.toConstantValue(value)),
      }),
    toDynamicValue: (build) =>
      add({
        label: 'a dynamic value',
        points: [],
        bindTo: (raw, binding) =>
          raw.toDynamicValue(
            producing(binding, ([context]) =>
              build(engine.container.contextFor(context as ResolutionContext)),
            ),
          ),
      }),
    toResolvedValue: (factory: (...values: never[]) => unknown, options?: readonly unknown[]) =>
      add<BindInWhenOnFluentSyntax<T>>({
        label: 'its factory',
        points: options?.map(resolvedValuePoint) ?? [],
        bindTo: (raw, binding) =>
          raw.toResolvedValue(
            producing(binding, (values) => factory(...(values as never[]))),
            options as never,
          ),
      }),
    toFactory: (build: (context: ResolutionContext) => unknown) =>
      add({
        label: 'a factory',
        points: [],
        bindTo: (raw) =>
          raw.toFactory(((context: ResolutionContext) =>
            build(engine.container.contextFor(context))) as never),
      }),
    toService: (alias) => add({ points: [], alias, bindTo: (raw) => raw.toService(alias) }),
  };
}
