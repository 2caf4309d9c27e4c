/** `*` is any text within one part of a path, and `**` any number of parts. The rest stands for itself. */
function expressionOf(pattern: string): RegExp {
  const source = pattern
    .replace(/^\.\/|\/$/g, '')
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/(\*{2,}\/)+|\/\*{2,}$|\*+/g, (stars) => {
      if (stars.endsWith('/')) return '(?:.*/)?';
      if (stars.startsWith('/')) return '(?:/.*)?';
      return stars.length > 1 ? '.*' : '[^/]*';
    });
  return new RegExp(`^${source}`, 's');
}

/** The uses that the `ignore` option leaves out. A name takes with it all that is inside what it names. */
export class Ignored {
  static readonly NOTHING = new Ignored([]);
  readonly #members: RegExp[];
  readonly #paths: RegExp[];

  constructor(readonly patterns: readonly string[]) {
    const sources = patterns.map((pattern) => expressionOf(pattern).source);
    this.#members = sources.map((source) => new RegExp(`${source}(?:$|[.[]| \\()`, 's'));
    this.#paths = sources.map((source) => new RegExp(`${source}(?:$|/)`, 's'));
  }

  /** For a value, a function or a variable of the environment. */
  has(name: string): boolean {
    return this.#members.some((expression) => expression.test(name));
  }

  /** For a file, a package or a process. */
  hasPath(name: string): boolean {
    return this.#paths.some((expression) => expression.test(name));
  }

  /** Whether something is left out from inside the value of this name. */
  hasPartOf(name: string): boolean {
    return this.patterns.some((pattern) => pattern.startsWith(`${name}.`));
  }

  equals(other: Ignored): boolean {
    return other === this || other.patterns.join('\n') === this.patterns.join('\n');
  }

  /** Adds the patterns of an inner call, whose `this` goes by the name `receiver` here. */
  with(patterns: readonly string[], receiver: string): Ignored {
    const added = patterns
      .map((pattern) => pattern.replace(/^this\b/, () => receiver))
      .filter((pattern) => !this.patterns.includes(pattern));
    return added.length === 0 ? this : new Ignored([...this.patterns, ...added]);
  }
}
