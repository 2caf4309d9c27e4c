import { AsyncLocalStorage } from 'node:async_hooks';
import { withCleanUp } from 'chili-di/inject';
import { guardWork, isThenable, observe } from '../../../common/dist/index.js';
import { PerRequest } from './per-request.js';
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

  readonly #inRequest = new PerRequest(() => new Set<Transaction>());

  constructor(
    private readonly timeline: Timeline,
    private readonly request: () => object | undefined,
  ) {}

  /**
   * Work that a transaction has left behind is not in it. While it is open, all of its request is, because a queue or
   * a batch may run one of its steps in the context of another call.
   */
  current(): Transaction | undefined {
    if (this.timeline.quick !== -1) return undefined;
    const [own, request] = [nearestOpen(this.#context.getStore()), this.request()];
    return own ?? (request && [...this.#inRequest.of(request)].at(-1));
  }

  /** Whether the caller is known to be inside, and not only in the same request. */
  holds(transaction: Transaction): boolean {
    return nearestOpen(this.#context.getStore()) === transaction;
  }

  run<T>(work: () => T): T {
    return guardWork(work, (attempt) => this.#run(attempt));
  }

  #run<T>(work: () => T): T {
    const transaction = new Transaction(nearestOpen(this.#context.getStore()), this.timeline);
    const request = this.request();
    const open = request && this.#inRequest.of(request).add(transaction);
    const end = (): void => (open?.delete(transaction), this.#end(transaction));
    let isPending = false;
    const start = (): T => {
      const result = work();
      if (!isThenable(result)) return result;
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
