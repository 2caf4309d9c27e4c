import { show } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Module } from '../modules/module.js';
import { defineDecorator, type Decorator } from './decorator.js';
import { lineage, markedMembers, marksInForce, ownMarks } from './marks.js';

declare const optionsType: unique symbol;

/** An annotation, seen as the thing that matchers and interceptors ask about. */
export interface AnnotationType<Options = unknown> {
  readonly [optionsType]: [Options];
  readonly name: string;
}

/** A decorator that only records: bare as `@Audit`, or called as `@Audit(options)`. */
export interface Annotation<
  Options = object,
  Args extends unknown[] = [options?: Options],
> extends AnnotationType<Options> {
  // The bare forms come first, or the compiler would take a decorated method for the options.
  (value: unknown, context: DecoratorContext): void;
  (target: AbstractClass): void;
  (target: object, member: string | symbol, descriptor: PropertyDescriptor): void;
  (...args: Args): Decorator;
  (target: object, field: string | symbol, descriptor?: undefined): void;
}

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

/** Each annotation, and the module that it stands for. */
const annotations = new WeakMap<object, ((options: never) => Module | Promise<Module>) | undefined>();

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
  annotations.set(annotation, module);
  return annotation;
}

export function isAnnotation(value: unknown): value is AnnotationType {
  return annotations.has(value as object);
}

/**
 * The options of an annotation on a class or on one of its methods, or `undefined` if it is not there.
 * Subclasses inherit annotations; a method that overrides another has only its own.
 */
export function getAnnotation<Options>(
  annotation: AnnotationType<Options>,
  type: AbstractClass,
  member?: string | symbol,
): Options | undefined {
  const mark = marksInForce(type, member).find(({ decorator }) => decorator === annotation);
  return mark?.value as Options | undefined;
}

/** The members of a class that carry the annotation, with its options: a base class's first, and each name once. */
export function getAnnotatedMembers<Options>(
  annotation: AnnotationType<Options>,
  type: AbstractClass,
): Map<string | symbol, Options> {
  const found = new Map<string | symbol, Options>();
  for (const member of new Set(lineage(type).reverse().flatMap(markedMembers))) {
    const options = getAnnotation(annotation, type, member);
    if (options !== undefined) found.set(member, options);
  }
  return found;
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
    .flatMap((each) => ownMarks(each).reverse());
  return [...new Set(order.map(({ decorator }) => decorator))].filter(isAnnotation).map((annotation) => {
    const [options, module] = [getAnnotation(annotation, type), annotations.get(annotation)];
    return { annotation, options, module: module && (() => module(options as never)) };
  });
}
