import { show } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { defineDecorator, type Decorator } from './decorator.js';
import { marksInForce } from './marks.js';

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
}

/** What an annotation may stand on and how its arguments are read. */
export interface AnnotationDefinition<Options, Args extends unknown[]> {
  /** All three by default. */
  readonly targets?: readonly ('class' | 'method' | 'getter')[];
  /**
   * Checks the arguments and returns what interceptors will read; a bare use passes none.
   * What it throws fails the class's definition, under the member's name.
   */
  readonly parse?: (...args: Args) => Options;
}

const annotations = new WeakSet<object>();

/**
 * Makes an annotation for `Matchers.annotatedWith` to find. Without `parse`, it records its one
 * argument, or `{}` if it has none.
 * @example const Role = createAnnotation<{ name: string }>('Role');
 */
export function createAnnotation<Options = object, Args extends unknown[] = [options?: Options]>(
  name: string,
  { targets = ['class', 'method', 'getter'], parse }: AnnotationDefinition<Options, Args> = {},
): Annotation<Options, Args> {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`createAnnotation() takes the annotation's name, not ${show(name)}.`);
  }
  const annotation = defineDecorator({
    name,
    targets,
    read: (args) => (parse ? parse(...(args as Args)) : args[0]) ?? {},
  }) as Annotation<Options, Args>;
  annotations.add(annotation);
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
