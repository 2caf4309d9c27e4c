import { annotate, checkOptions, createAnnotation, currentSignal, Inject } from 'chili-di';
import type { Annotation, Meter, Method, MethodFunction, MethodWrapper } from 'chili-di';
import { refuseGenerator } from '../../../common/dist/index.js';
import { guarded, isAsync, refuse, watch } from '../calls.js';
import { atLeast, name as nameCheck } from '../checks.js';
import { Settings } from '../settings.js';
import { policyName } from '../policy-names.js';
import { Permits } from './permits.js';

/** Options of {@link Bulkhead}. */
export interface BulkheadOptions {
  /** Methods of one name share the limit. By default each class and method has its own. */
  readonly name?: string | undefined;
  /** How many calls may run at once. The default is 10. */
  readonly limit?: number | undefined;
  /** How many more may wait their turn. The default is 0. A sync method cannot wait. */
  readonly queue?: number | undefined;
}

/** Limits how many calls of a method run at once. */
export const Bulkhead: Annotation<BulkheadOptions> = createAnnotation('Bulkhead', {
  targets: ['method'],
  parse: (options: BulkheadOptions = {}) =>
    checkOptions(options, {
      name: nameCheck,
      limit: atLeast(1, 'whole number'),
      queue: atLeast(0, 'whole number'),
    }),
});

/** A call was refused because its bulkhead and the queue for it are full. */
export class BulkheadFullException extends Error {
  override readonly name = 'BulkheadFullException';

  constructor(readonly bulkhead: string) {
    super(`The bulkhead ${bulkhead} is full, so the call was not made.`);
  }
}

export class BulkheadInterceptor implements MethodWrapper {
  readonly #permits = new Map<string, Permits>();

  constructor(private readonly settings: Settings) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    refuseGenerator('Bulkhead', method);
    const { name, limit = 10, queue = 0 } = method.annotation(Bulkhead) ?? {};
    const own = policyName(this, 'Bulkhead', method, { name, limit, queue });
    const permits = this.#permits.get(own) ?? new Permits(own, limit, queue);
    this.#permits.set(own, permits);
    const meter = (event: string): Meter => this.settings.meters.meter('bulkhead', permits.name, event);
    const [admitted, queued, rejected] = [meter('admitted'), meter('queued'), meter('rejected')];

    return guarded(method, next, this.settings.lint, (attempt) => {
      const call = (): unknown => (admitted.mark(), attempt());
      const holding = (work: () => unknown): unknown =>
        watch(method, work, () => permits.release(), 'goes on');
      if (permits.tryTake()) return holding(call);

      const signal = currentSignal();
      const turn = isAsync(method) ? permits.enqueue(signal) : undefined;
      (turn ? queued : rejected).mark();
      if (!turn) return refuse(method, new BulkheadFullException(permits.name));
      return turn.then(() => holding(() => (signal?.throwIfAborted(), call())));
    });
  }
}
annotate(BulkheadInterceptor, Inject(Settings));
