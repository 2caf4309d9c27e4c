import { AsyncLocalStorage } from 'node:async_hooks';
import { withCleanUp } from 'chili-di/inject';
import { isThenable } from '../../../common/dist/index.js';
import { observe } from '../results.js';
import { Topic, type Timeline } from './topics.js';

/** One call of `caches.transaction`. */
export class Transaction {
  isOpen = true;
  /** What is to be done when the outermost one has settled. */
  readonly atEnd: (() => void)[] = [];
  /** Clears what a request has cached inside the outermost one. */
  readonly topic: Topic;

  constructor(
    readonly outer: Transaction | undefined,
    timeline: Timeline,
  ) {
    this.topic = outer?.topic ?? new Topic(timeline);
  }
}

function nearestOpen(start: Transaction | undefined): Transaction | undefined {
  let transaction = start;
  while (transaction && !transaction.isOpen) transaction = transaction.outer;
  return transaction;
}

/** The transactions of one injector. */
export class Transactions {
  // It is on only while one is open.
  readonly #context = new AsyncLocalStorage<Transaction>();

  constructor(private readonly timeline: Timeline) {}

  /** Work that a transaction has left behind is not in it. */
  current(): Transaction | undefined {
    return this.timeline.quick === -1 ? nearestOpen(this.#context.getStore()) : undefined;
  }

  run<T>(work: () => T): T {
    const transaction = new Transaction(this.current(), this.timeline);
    const end = (): void => this.#end(transaction);
    let isPending = false;
    const start = (): T => {
      const result = work();
      if (!isThenable(result)) return result;
      // A lazy thenable starts its work in `then`, which must be inside too.
      const observed = observe(result, end, end);
      isPending = true;
      return observed as T;
    };
    this.timeline.countTransactions(1);
    return withCleanUp(
      () => this.#context.run(transaction, start),
      () => isPending || end(),
    );
  }

  #end(transaction: Transaction): void {
    if (!transaction.isOpen) return;
    transaction.isOpen = false;
    if (this.timeline.countTransactions(-1) === 0) this.#context.disable();
    const outer = nearestOpen(transaction);
    if (outer) transaction.topic.evict();
    for (const action of transaction.atEnd.splice(0)) {
      if (outer) outer.atEnd.push(action);
      else action();
    }
  }
}
