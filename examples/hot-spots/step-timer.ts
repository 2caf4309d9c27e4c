import { InterceptorOrder, Matchers, type Binder, type Invocation } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';

export interface Step {
  readonly name: string;
  outcome: 'computed' | 'loaded';
  ms: number;
}

/** Times each step from outside the memo. A second interceptor inside the memo is reached only by a computed step. */
export function stepTimer(steps: Step[]): (binder: Binder) => void {
  function outside({ method, proceed }: Invocation): unknown {
    const step: Step = { name: `${method.className}.${method.name}`, outcome: 'loaded', ms: 0 };
    const start = performance.now();
    const stop = (): void => void (step.ms = performance.now() - start);
    steps.push(step);
    const result = proceed();
    if (result instanceof Promise) return result.finally(stop);
    stop();
    return result;
  }

  function inside({ method, proceed }: Invocation): unknown {
    const step = steps.findLast(({ name }) => name === `${method.className}.${method.name}`);
    if (step) step.outcome = 'computed';
    return proceed();
  }

  return (binder) => {
    const isStep = Matchers.annotatedWith(Memoizable);
    binder.bindInterceptor(Matchers.any(), isStep, outside, { order: InterceptorOrder.MEMOIZABLE - 1 });
    binder.bindInterceptor(Matchers.any(), isStep, inside, { order: InterceptorOrder.MEMOIZABLE + 1 });
  };
}
