import {
  annotate,
  Inject,
  Injector,
  type Method,
  type MethodFunction,
  type MethodWrapper,
} from 'chili-di/inject';
import {
  guard,
  guardOptions,
  hooksOf,
  isThenable,
  refuseGenerator,
  startTimer,
  underSignals,
} from '../../../common/dist/index.js';
import { Meters } from '../meters.js';
import { Settings } from '../settings.js';
import { toMilliseconds } from '../time.js';
import { Deadline, underSignal } from './deadline.js';
import { Timeout, TimeoutException } from './timeout.js';
import { runWithWatchdog } from './watchdog.js';

export class TimeoutInterceptor implements MethodWrapper {
  constructor(
    private readonly settings: Settings,
    private readonly meters: Meters,
    private readonly injector: Injector,
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    const { time, unit, interrupt = true } = method.annotation(Timeout) ?? {};
    const limitMs = toMilliseconds(time, unit);
    if (limitMs === 0) return next;
    refuseGenerator('Timeout', method);
    const { clock } = this.settings;
    const expired = this.meters.meter('timeout', method.fullName, 'expired');

    function expire(deadline: Deadline): TimeoutException {
      const exception = new TimeoutException(method.fullName, limitMs);
      expired.mark({ error: exception });
      deadline.abort(exception);
      return exception;
    }

    function interruptibly(deadline: Deadline, work: () => unknown): unknown {
      const outcome = deadline.run(() => runWithWatchdog(work, limitMs));
      if (outcome.kind === 'returned') return outcome.value;
      throw outcome.kind === 'threw' ? outcome.error : expire(deadline);
    }

    function race(deadline: Deadline, pending: PromiseLike<unknown>, due: number): Promise<unknown> {
      return new Promise((resolve, reject) => {
        const left = due - clock.now();
        let hasExpired = false;
        const timeOut = (): void => {
          if (!hasExpired) reject(expire(deadline));
          hasExpired = true;
        };
        const cancel = left < 0 ? timeOut() : startTimer(Math.ceil(left), timeOut);
        pending.then(
          (value) => {
            cancel?.();
            // Code that blocks the event loop keeps the timer from firing.
            if (clock.now() > due) timeOut();
            else resolve(value);
            deadline.end();
          },
          (error: unknown) => {
            cancel?.();
            deadline.end();
            reject(error);
          },
        );
      });
    }

    const isInterrupted = interrupt && !method.isAsync;
    function timed(work: () => unknown): unknown {
      const deadline = new Deadline();
      const due = clock.now() + limitMs;
      let result: unknown;
      try {
        result = isInterrupted ? interruptibly(deadline, work) : deadline.run(work);
        if (isThenable(result)) return race(deadline, result, due);
        if (clock.now() > due) throw expire(deadline);
        return result;
      } finally {
        if (!isThenable(result)) deadline.end();
      }
    }

    const options = guardOptions(method, hooksOf(this.injector).lint);
    return guard(method, next, options, underSignals(underSignal, timed));
  }
}
annotate(TimeoutInterceptor, Inject(Settings, Meters, Injector));
