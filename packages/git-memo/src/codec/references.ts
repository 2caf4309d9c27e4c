import type { Home } from './insight.js';

/** How an entry names what every process has: a class, a prototype that has none, a function or a symbol. */
export interface Reference {
  readonly name: string;
  /** The digest of its source text; '' for a built-in class. */
  readonly source: string;
  /** In an entry that outlives comments and layout, the digest of its code apart from these. */
  readonly code?: string | undefined;
  /** Not set for a class whose instances are in the value. */
  readonly role?: 'prototype' | 'value';
  readonly home?: Home | undefined;
  /** The digest of the variables that it was made with, if it has any of its own. */
  readonly captures?: string | undefined;
  /** The digest of what its prototypes have. Plugins add to them, and some classes fill them on first use. */
  readonly members?: string | undefined;
}

/** Follows "a" in a message, in place of a class's name. */
export const NAMELESS = 'value of a nameless class';

/** Format 1 has classes only, each as its name and source. */
export function referenceOfFormat1([name, source]: readonly [string, string]): Reference {
  return { name, source };
}

/** An entry names something that this process cannot supply. The entry itself is sound. */
export class UnknownClassError extends Error {}
