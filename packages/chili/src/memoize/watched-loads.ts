// A `@Memoizable` call depends on the files that a `@Memoize` call inside it read, even if that call was a hit. So
// once the git memo is open it watches each load, and is told of the hits on those that read something.

/** The git memo's view of one load, from the moment that it is made. It wraps nothing, so recursion goes as deep. */
export interface Watch {
  /** The load's function has returned or thrown. */
  leave(): void;
  /** Returns what to tell of the hits, if the load used anything that they must answer for. */
  end(): Watch | undefined;
  hit(): void;
}

interface Watchers {
  load?: (() => Watch) | undefined;
}

/** Shared through a registered symbol, so that the root import need not know the git memo. */
export const watchers = ((globalThis as Record<symbol, Watchers>)[Symbol.for('chili-di.watchers')] ??= {});
