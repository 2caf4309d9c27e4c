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
import { classRecipe, isThenable, maker, type Workshop } from './recipes.js';
import type { Binding, Recipe } from './registry.js';

/** What inversify's binding syntax needs from the injector. */
export interface FluentHost extends Workshop {
  /** The context that inversify hands to callbacks, with lookups that pass through our container. */
  contextFor(context: ResolutionContext): ResolutionContext;
  add(binding: Binding, syntax: BindToFluentSyntax<unknown>): unknown;
}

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

export function withOurContext<T>(host: FluentHost, activation: BindingActivation<T>): BindingActivation<T> {
  return (context, value) => activation(host.contextFor(context), value);
}

/** Passes on the rest of a fluent chain, noting the name or condition that it gives the binding. */
function watch<Fluent>(host: FluentHost, fluent: Fluent, binding: Binding): Fluent {
  if (typeof fluent !== 'object' || fluent === null) return fluent;
  return new Proxy(fluent, {
    get(target, step) {
      const member: unknown = Reflect.get(target, step);
      if (typeof member !== 'function' || typeof step !== 'string' || step === 'constructor') return member;
      return (...args: unknown[]): unknown => {
        if (step === 'whenNamed') binding.name = args[0] as Name;
        else if (step.startsWith('when') && step !== 'whenDefault') binding.condition = [step, ...args];
        else if (step === 'onActivation') args[0] = withOurContext(host, args[0] as BindingActivation);
        const next: unknown = Reflect.apply(member, target, args);
        return step === 'getIdentifier' ? next : watch(host, next, binding);
      };
    },
  });
}

/** inversify's own binding syntax, except that classes are woven and every binding is noted. */
export function weavingSyntax<T>(
  host: FluentHost,
  syntax: BindToFluentSyntax<T>,
  id: Id,
  source: Source,
): BindToFluentSyntax<T> {
  function add<Fluent>(recipe: Recipe): Fluent {
    const binding: Binding = { id, recipe, source };
    return watch(host, host.add(binding, syntax as BindToFluentSyntax<unknown>) as Fluent, binding);
  }

  function producing(binding: Binding, produce: (values: unknown[]) => unknown): () => unknown {
    const note = (value: unknown): unknown => (host.noteUnwoven(value), value);
    return maker(host, binding, (values) => {
      const value = produce(values);
      return isThenable(value) ? value.then(note) : note(value);
    });
  }

  function to<Fluent>(type: unknown): Fluent {
    if (!isClass(type)) throw new TypeError(`to() and toSelf() need a class, not ${show(type)}.`);
    return add(classRecipe(host, type));
  }

  return {
    to,
    toSelf: () => to(id),
    toConstantValue: (value) =>
      add({
        label: 'a constant',
        points: [],
        prepare: () => host.noteUnwoven(value),
        bindTo: (raw) => raw.toConstantValue(value),
      }),
    toDynamicValue: (build) =>
      add({
        label: 'a dynamic value',
        points: [],
        bindTo: (raw, binding) =>
          raw.toDynamicValue(
            producing(binding, ([context]) => build(host.contextFor(context as ResolutionContext))),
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
          raw.toFactory(((context: ResolutionContext) => build(host.contextFor(context))) as never),
      }),
    toService: (alias) => add({ points: [], alias, bindTo: (raw) => raw.toService(alias) }),
  };
}
