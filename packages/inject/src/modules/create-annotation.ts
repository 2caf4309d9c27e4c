// An annotation can stand for a module, so annotations are made in this layer.
import { getAnnotation, isAnnotation, registerAnnotation } from '../annotations/annotation.js';
import type { Annotation, AnnotationType } from '../annotations/annotation.js';
import { defineDecorator } from '../annotations/decorator.js';
import { lineage, ownMarks } from '../annotations/marks.js';
import { show } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Decorator } from '../keys/marker.js';
import type { Module } from './module.js';

/** What an annotation may stand on and how its arguments are read. */
export interface AnnotationDefinition<Options, Args extends unknown[]> {
  /** All but `field` by default. */
  readonly targets?: readonly ('class' | 'method' | 'getter' | 'field')[];
  /** Other annotations that this one brings with it. One that is written out in the same place wins. */
  readonly implies?: (options: Options) => readonly Decorator[];
  /** The module that the annotation stands for on an application's main class, which `bootstrap` installs. */
  readonly module?: (options: Options) => Module | Promise<Module>;
  /**
   * Checks the arguments and returns what interceptors will read; a bare use passes none.
   * What it throws fails the class's definition, under the member's name.
   */
  readonly parse?: (...args: Args) => Options;
}

/** The module that each annotation stands for. */
const modules = new WeakMap<object, (options: never) => Module | Promise<Module>>();

/**
 * Makes an annotation for `Matchers.annotatedWith` to find. Without `parse`, it records its one
 * argument, or `{}` if it has none.
 * @example const Role = createAnnotation<{ name: string }>('Role');
 */
export function createAnnotation<Options = object, Args extends unknown[] = [options?: Options]>(
  name: string,
  {
    targets = ['class', 'method', 'getter'],
    parse,
    module,
    implies,
  }: AnnotationDefinition<Options, Args> = {},
): Annotation<Options, Args> {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`createAnnotation() takes the annotation's name, not ${show(name)}.`);
  }
  const annotation = defineDecorator({
    name,
    targets,
    refusesPrivate: true,
    implies: (options) => implies?.(options as Options) ?? [],
    read: (args) => (parse ? parse(...(args as Args)) : args[0]) ?? {},
  }) as Annotation<Options, Args>;
  registerAnnotation(annotation);
  if (module) modules.set(annotation, module);
  return annotation;
}

/** An annotation as it stands on a class. */
export interface ClassAnnotation {
  readonly annotation: AnnotationType;
  readonly options: unknown;
  /** Makes the module that it stands for, if it stands for one. */
  readonly module?: () => Module | Promise<Module>;
}

/** The annotations on a class: a base class's first, and among decorators the topmost first. */
export function getClassAnnotations(type: AbstractClass): ClassAnnotation[] {
  const order = lineage(type)
    .reverse()
    .flatMap((each) => ownMarks(each).toReversed());
  return [...new Set(order.map(({ decorator }) => decorator))].filter(isAnnotation).map((annotation) => {
    const [options, module] = [getAnnotation(annotation, type), modules.get(annotation)];
    return { annotation, options, module: module && (() => module(options as never)) };
  });
}
