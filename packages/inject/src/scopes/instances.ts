import { classOf, isObject, isThenable } from '../../../common/dist/index.js';
import { describeThrown, OutOfScopeException, ProvisionException } from '../errors/exceptions.js';
import { describeBinding, type Binding } from '../graph/binding.js';
import { hooksOf } from '../injection/blueprint.js';
import { NO_HOOKS } from '../injection/class-metadata.js';
import { describeKey } from '../keys/dependency.js';
import { withCleanUp } from './clean-up.js';
import { claim, dispose, isDisposable, share, unclaim } from './disposal.js';

const BUILDING = Symbol('building');

interface Ending {
  readonly binding: Binding | undefined;
  run(): unknown;
}

/** The calls of the value's `@preDestroy` methods, which are inversify's. */
function destroyersOf({ recipe }: Binding, value: unknown): Ending['run'][] {
  let hooks = recipe.kind === 'class' ? recipe.blueprint.hooks : NO_HOOKS;
  if (recipe.kind === 'link' && isObject(value)) hooks = hooksOf(classOf(value));
  return [...hooks.preDestroyMethodNames].map(
    (name) => () => (value as Record<string | symbol, () => unknown>)[name]?.(),
  );
}

/** The objects of one request or session. */
export class Instances {
  isOpen = true;
  readonly #values = new Map<Binding, unknown>();
  /** Oldest first. An object is built after what it needs, so it is ended before that. */
  readonly #endings: Ending[] = [];
  #pending: Set<PromiseLike<unknown>> | undefined;
  #closing: Promise<void> | undefined;
  /** The first object that needs ending, and all that were built after it and so may hold it. */
  #perishable: Binding[] | undefined;
  #onPerishable: ((binding: Binding) => void) | undefined;

  constructor(private readonly kind: 'request' | 'session') {}

  /** The binding's value, or a promise of it while async work goes on. Disposers may still ask for what exists. */
  get(binding: Binding, make: () => unknown): unknown {
    const known = this.#values.get(binding);
    if (known === BUILDING) {
      throw new ProvisionException(
        `${describeBinding(binding)}, was asked for while it was being built. ` +
          "Call the provider's get() from a method, not from the constructor.",
      );
    }
    if (known !== undefined) return known;
    if (!this.isOpen)
      throw new OutOfScopeException(`Cannot supply ${describeKey(binding)}: its ${this.kind} has ended.`);

    const made = withCleanUp(
      () => (this.#values.set(binding, BUILDING), make()),
      () => this.#values.delete(binding),
    );
    return isThenable(made) ? this.#await(binding, made) : this.#keep(binding, made);
  }

  /** Ends every object. It returns a promise only if there is async work, and throws or rejects for all failures. */
  close(): Promise<void> | undefined {
    if (!this.isOpen) return this.#closing;
    this.isOpen = false;
    this.#onPerishable = undefined;
    // Timers and sockets may keep the context alive for long after this.
    const end = (): Promise<void> | undefined => this.#end(this.#endings, () => this.#values.clear());
    return (this.#closing = this.#pending?.size ? Promise.allSettled(this.#pending).then(end) : end());
  }

  /** Ends the objects made so far and stays open. They are made anew if asked for, and `onMore` hears of each. */
  disposeSoFar(onMore: (binding: Binding, isRemade: boolean) => void): Promise<void> {
    const end = (): Promise<void> | undefined => {
      const ended = new Set(this.#perishable?.splice(0));
      this.#onPerishable = (binding) => onMore(binding, ended.has(binding));
      // Seeds come first, and have no binding. They stay spared.
      const first = this.#endings.findIndex(({ binding }) => binding);
      const endings = first < 0 ? [] : this.#endings.splice(first);
      return this.#end(endings, () => ended.forEach((binding) => this.#values.delete(binding)));
    };
    return this.#whilePending(Promise.allSettled((this.#pending ??= new Set())).then(end));
  }

  #whilePending<T>(promise: Promise<T>): Promise<T> {
    const forget = (): boolean | undefined => this.#pending?.delete(promise);
    promise.then(forget, forget);
    (this.#pending ??= new Set()).add(promise);
    return promise;
  }

  #await(binding: Binding, made: PromiseLike<unknown>): Promise<unknown> {
    const promise = Promise.resolve(made).then(
      (value) => this.#keep(binding, value),
      (error: unknown) => {
        this.#values.delete(binding);
        throw error;
      },
    );
    this.#values.set(binding, promise);
    return this.#whilePending(promise);
  }

  #keep(binding: Binding, value: unknown): unknown {
    this.#values.set(binding, value);
    const destroyers = destroyersOf(binding, value);
    if ((destroyers.length > 0 || isDisposable(value)) && claim(value))
      this.#endWith(binding, value, destroyers.length > 0 ? destroyers : [() => dispose(value)]);
    if (this.#perishable?.push(binding)) this.#onPerishable?.(binding);
    return value;
  }

  #endWith(binding: Binding, value: unknown, steps: readonly Ending['run'][]): void {
    this.#perishable ??= [];
    for (const run of [() => unclaim(value), ...steps].reverse()) this.#endings.push({ binding, run });
  }

  /** Ends the value with `end`, in place of its own disposal. */
  adopt(binding: Binding, value: object, end: (value: object) => unknown): void {
    share(value);
    this.#endWith(binding, value, [() => end(value), ...destroyersOf(binding, value)]);
  }

  /** Keeps the scope from disposing of a value of the caller's, whichever key leads to it. */
  spare(value: unknown): void {
    if (Object(value) !== value) return;
    share(value as object);
    this.#endings.push({ binding: undefined, run: () => unclaim(value) });
  }

  #end(
    endings: Ending[],
    forget: () => void,
    failures: [Binding | undefined, unknown][] = [],
  ): Promise<void> | undefined {
    for (let ending; (ending = endings.pop());) {
      const { binding } = ending;
      const fail = (error: unknown): number => failures.push([binding, error]);
      try {
        const result = ending.run();
        if (isThenable(result)) {
          return Promise.resolve(result)
            .catch(fail)
            .then(() => this.#end(endings, forget, failures));
        }
      } catch (error) {
        fail(error);
      }
    }
    forget();
    if (failures.length > 0) throw closingError(`The ${this.kind}`, failures);
    return undefined;
  }
}

export function closingError(
  subject: string,
  failures: readonly [Binding | undefined, unknown][],
): AggregateError {
  const lines = failures.map(
    ([binding, error]) => `  ${binding ? `${describeBinding(binding)}: ` : ''}${describeThrown(error)}`,
  );
  const errors = failures.flatMap(([, error]): unknown[] =>
    error instanceof AggregateError ? error.errors : [error],
  );
  return new AggregateError(errors, [`${subject} closed with errors:`, ...lines].join('\n'));
}
