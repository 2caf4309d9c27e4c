import { getAnnotation, isAnnotation, type AnnotationType } from '../annotations/annotation.js';
import { isClass, show } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Method } from './method.js';

/** Picks classes or methods for `bindInterceptor`. */
export interface Matcher<in T> {
  readonly matches: (subject: T) => boolean;
  and<U extends T = T>(other: MatcherLike<U>): Matcher<U>;
  or<U extends T = T>(other: MatcherLike<U>): Matcher<U>;
}

/** A matcher, or a predicate of your own. */
export type MatcherLike<T> = Matcher<T> | ((subject: T) => boolean);

export function toPredicate<T>(like: MatcherLike<T>): (subject: T) => boolean {
  if (isAnnotation(like)) {
    throw new TypeError(`@${like.name} is not a matcher. Write Matchers.annotatedWith(${like.name}).`);
  }
  if (typeof like === 'function' && !Object.values(Matchers).includes(like as never)) return like;
  if (typeof (like as Partial<Matcher<T>> | undefined)?.matches !== 'function') {
    throw new TypeError(`${show(like)} is not a matcher. Call one of Matchers, as in Matchers.any().`);
  }
  return (subject) => (like as Matcher<T>).matches(subject);
}

/** The matchers that pick nothing in a class with no annotations, which most classes are. */
const annotationMatchers = new WeakSet<object>();

export function needsAnnotation(like: object): boolean {
  return annotationMatchers.has(like);
}

const asked = new WeakMap<object, readonly object[]>();

/** The annotations that a matcher looks for. */
export function soughtBy(like: object): readonly object[] {
  return asked.get(like) ?? [];
}

function matcher<T>(
  matches: (subject: T) => boolean,
  isForAnnotated = false,
  sought: readonly object[] = [],
): Matcher<T> {
  const made: Matcher<T> = {
    matches,
    and<U extends T>(other: MatcherLike<U>): Matcher<U> {
      const alsoMatches = toPredicate(other);
      return matcher(
        (subject) => matches(subject) && alsoMatches(subject),
        isForAnnotated || needsAnnotation(other),
        [...sought, ...soughtBy(other)],
      );
    },
    or<U extends T>(other: MatcherLike<U>): Matcher<U> {
      const elseMatches = toPredicate(other);
      return matcher(
        (subject) => matches(subject) || elseMatches(subject),
        isForAnnotated && needsAnnotation(other),
        [...sought, ...soughtBy(other)],
      );
    },
  };
  if (isForAnnotated) annotationMatchers.add(made);
  asked.set(made, sought);
  return made;
}

/** The matchers for `bindInterceptor`. Each fits classes and methods alike. */
export const Matchers = {
  /** Everything. */
  any: (): Matcher<AbstractClass | Method> => matcher(() => true),

  /** What carries the annotation. */
  annotatedWith: (annotation: AnnotationType): Matcher<AbstractClass | Method> => {
    if (!isAnnotation(annotation)) {
      throw new TypeError(
        `Matchers.annotatedWith() takes an annotation from createAnnotation(), uncalled, not ${show(annotation)}.`,
      );
    }
    return matcher(
      (subject) =>
        (isClass(subject) ? getAnnotation(annotation, subject) : subject.annotation(annotation)) !==
        undefined,
      true,
      [annotation],
    );
  },

  /** The class itself and its subclasses, or their methods. */
  subclassesOf: (base: AbstractClass): Matcher<AbstractClass | Method> => {
    if (!isClass(base)) throw new TypeError(`Matchers.subclassesOf() takes a class, not ${show(base)}.`);
    return matcher((subject) => {
      const type = isClass(subject) ? subject : subject.type;
      return type === base || type.prototype instanceof base;
    });
  },

  /** What has exactly this name, or a name in which the pattern is found. */
  named: (name: string | RegExp): Matcher<AbstractClass | Method> =>
    // search() ignores lastIndex, so a /g pattern gives the same answer each time.
    matcher((subject) => (typeof name === 'string' ? subject.name === name : subject.name.search(name) >= 0)),

  /** What the given matcher refuses. */
  not: <T>(negated: MatcherLike<T>): Matcher<T> => {
    const matches = toPredicate(negated);
    return matcher((subject) => !matches(subject));
  },
};
