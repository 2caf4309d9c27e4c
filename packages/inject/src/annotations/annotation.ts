import type { AbstractClass } from '../keys/key.js';
import type { Decorator } from '../keys/marker.js';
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
  // The compiler tries subtypes first, and a method's context is only assignable to `DecoratorContext`.
  (value: unknown, context: Pick<DecoratorContext, 'kind' | 'metadata'>): void;
  (target: AbstractClass): void;
  (target: object, member: string | symbol, descriptor: PropertyDescriptor): void;
  (...args: Args): Decorator;
  (target: object, field: string | symbol, descriptor?: undefined): void;
}

const annotations = new WeakSet<object>();

/** Sets a decorator apart from those of injection, as one that matchers can ask about. */
export function registerAnnotation(decorator: object): void {
  annotations.add(decorator);
}

export function isAnnotation(value: unknown): value is AnnotationType {
  return annotations.has(value as object);
}

/** Whether the class, an ancestor or any of their members carries an annotation. */
export function hasAnnotations(type: AbstractClass): boolean {
  return lineage(type).some((each) =>
    [undefined, ...markedMembers(each)].some((member) =>
      ownMarks(each, member).some(({ decorator }) => isAnnotation(decorator)),
    ),
  );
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
