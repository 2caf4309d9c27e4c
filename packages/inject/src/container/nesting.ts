import { ProvisionException } from '../errors/exceptions.js';
import { describeKey, type Dependency } from '../keys/dependency.js';
import { withCleanUp } from '../scopes/clean-up.js';
import type { Run } from './constructors.js';

/** A provider may call itself to build a tree, so a key's second lookup is no fault yet. */
const MAX_NESTING = 500;

interface Frame {
  readonly dependency: Dependency;
  readonly outer: Frame | undefined;
  readonly depth: number;
}

/** inversify and a nested lookup each wrap an overflow in an error of their own. */
function isOverflow(error: unknown, wrappers = 2): boolean {
  const { message, cause } = Object(error) as Partial<Error>;
  return message === 'Maximum call stack size exceeded' || (wrappers > 0 && isOverflow(cause, wrappers - 1));
}

/** Throws if the innermost lookups go round in a circle. */
function refuseCircle(innermost: Frame): void {
  const keys = [describeKey(innermost.dependency)];
  for (let frame = innermost.outer; frame; frame = frame.outer) {
    keys.unshift(describeKey(frame.dependency));
    if (
      frame.dependency.id !== innermost.dependency.id ||
      frame.dependency.name !== innermost.dependency.name
    )
      continue;
    throw new ProvisionException(
      `Cannot supply ${keys[0]}: it depends on itself, in a cycle of lookups: ${keys.join(' -> ')}. That was still ` +
        `going on ${innermost.depth} lookups deep (the limit is ${MAX_NESTING}). Keep one of the providers, and call ` +
        'its get() after the value has been built.',
    );
  }
}

/** The lookups in progress that user code has started inside each other, which no check of the graph can see. */
export class Nesting {
  #isBusy = false;
  /** The outermost lookup has no frame, which would take a tenth of its time. A circle shows without it. */
  #innermost: Frame | undefined;

  run(dependency: Dependency, lookUp: Run, isAsync: boolean): unknown {
    if (this.#isBusy) return this.#runInside(dependency, lookUp, isAsync);
    // If a sync `@Timeout` cuts this off, later lookups merely count as nested.
    this.#isBusy = true;
    try {
      return lookUp(isAsync);
    } finally {
      this.#isBusy = false;
    }
  }

  #runInside(dependency: Dependency, lookUp: Run, isAsync: boolean): unknown {
    const outer = this.#innermost;
    const frame = { dependency, outer, depth: (outer?.depth ?? 1) + 1 };
    if (frame.depth > MAX_NESTING) refuseCircle(frame);
    try {
      return withCleanUp(
        () => ((this.#innermost = frame), lookUp(isAsync)),
        () => (this.#innermost = outer),
      );
    } catch (error) {
      if (isOverflow(error)) refuseCircle(frame);
      throw error;
    }
  }
}
