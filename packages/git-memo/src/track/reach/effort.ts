// Each value that the code changes is walked apart, with all that it leads to. Where many such values lead to the same
// functions, as the lazy members of a mathjs instance do, that work grows as their product, so it has a limit.
import { Closure, type Callable } from '../heap/closure.js';

/** In units of meeting a function. */
const MOST_REPEATED = 100_000;
/** More is allowed for each function, so that work which grows only with the size passes. A zod schema takes up to 125. */
const MORE_FOR_EACH = 250;
/** The functions that a package makes hold variables that must be read through the inspector each time. */
const COST_OF_FOLLOWING = { package: 20, project: 2, platform: 2 };

export class TooTangledError extends Error {}

/** Counts the work that the nested walks of one survey do over again. */
export class Effort {
  readonly #met = new Set<Callable>();
  readonly #followed = new Set<Callable>();
  #repeated = 0;

  /** @throws TooTangledError */
  meet(fn: Callable): void {
    this.#spend(fn, this.#met, 1);
  }

  /** @throws TooTangledError */
  follow(fn: Callable): void {
    this.#spend(fn, this.#followed, COST_OF_FOLLOWING[Closure.of(fn).origin.kind]);
  }

  #spend(fn: Callable, done: Set<Callable>, cost: number): void {
    if (!done.has(fn)) return void done.add(fn);
    if ((this.#repeated += cost) > MOST_REPEATED + MORE_FOR_EACH * this.#met.size)
      throw new TooTangledError(commonestPackageOf(this.#followed) ?? 'the project');
  }
}

/** The package that made the most of these functions. */
function commonestPackageOf(functions: Iterable<Callable>): string | undefined {
  const counts = new Map<string, number>();
  for (const fn of functions) {
    const { origin } = Closure.of(fn);
    if (origin.kind === 'package') counts.set(origin.name, (counts.get(origin.name) ?? 0) + 1);
  }
  const [most] = [...counts].sort(([, a], [, b]) => b - a);
  return most?.[0];
}
