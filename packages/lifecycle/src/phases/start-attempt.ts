import { setMaxListeners } from 'node:events';
import { isThenable } from '../../../common/dist/index.js';
import { ValidationException, type Failure, type Violation } from '../errors.js';
import { orElse } from '../maybe-async.js';

interface Waiter {
  readonly where: string;
  readonly reject: (reason: unknown) => void;
}

/** An error and its causes. The injector wraps what a hook throws once for each lookup that it passes through. */
function chainOf(error: unknown): unknown[] {
  const chain = new Set([error]);
  for (const link of chain) {
    const { cause } = Object(link) as Error;
    if (cause !== undefined) chain.add(cause);
  }
  return [...chain];
}

/** One attempt to start: the hooks that are under way, and what has gone wrong. */
export class StartAttempt {
  readonly failures: Failure[] = [];
  readonly #known = new Set<unknown>();
  /** By their text, as each object of an unscoped class finds the same ones. */
  readonly #violations = new Map<string, Violation>();
  readonly #waiters = new Set<Waiter>();
  readonly #controller = new AbortController();

  constructor() {
    setMaxListeners(0, this.signal);
  }

  /** Aborts when the start fails or the application stops. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get hasViolations(): boolean {
    return this.#violations.size > 0;
  }

  /** The async hooks that are under way. */
  get awaited(): string[] {
    return Array.from(this.#waiters, ({ where }) => where);
  }

  /** Notes a failure, unless it only follows from an earlier one. No further hook of the start begins. */
  fail(where: string, error: unknown): void {
    const chain = chainOf(error);
    if (!chain.some((link) => this.#known.has(link))) this.failures.push([where, error]);
    for (const link of chain) this.#known.add(link);
    this.abort(error);
  }

  /** Keeps bad values for {@link failOnViolations}. Other objects go on meanwhile, so that theirs are found too. */
  noteViolations(error: ValidationException): void {
    this.#known.add(error);
    for (const violation of error.violations) this.#violations.set(JSON.stringify(violation), violation);
  }

  failOnViolations(): void {
    if (this.hasViolations)
      this.fail('configuration', new ValidationException([...this.#violations.values()]));
    this.#violations.clear();
  }

  abort(reason: unknown): void {
    this.#known.add(reason);
    this.#controller.abort(reason);
  }

  /** Runs a hook whose failure fails the start. `onLateSuccess` is for one that succeeds after {@link giveUp}. */
  watch(where: string, hook: () => unknown, onLateSuccess?: () => void): unknown {
    const attempt = (): unknown => {
      const result = hook();
      return isThenable(result) ? this.#waitFor(where, result, onLateSuccess) : result;
    };
    return orElse(attempt, (error) => {
      this.fail(where, error);
      throw error;
    });
  }

  /** Stops waiting for the hooks that are under way. */
  giveUp(reason: unknown): void {
    for (const { reject } of this.#waiters) reject(reason);
    this.#waiters.clear();
  }

  #waitFor(where: string, result: PromiseLike<unknown>, onLateSuccess?: () => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const waiter = { where, reject };
      this.#waiters.add(waiter);
      result.then(
        (value) => (this.#waiters.delete(waiter) ? resolve(value) : onLateSuccess?.()),
        (error: unknown) => {
          this.#waiters.delete(waiter);
          reject(error);
        },
      );
    });
  }
}
