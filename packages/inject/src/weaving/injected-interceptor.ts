import type { Class } from '../keys/key.js';
import { compose, toLink, type Link, type MethodWrapper } from './interceptor.js';
import type { Method, MethodFunction } from './method.js';
import { rehearsalOf } from './unbuilt.js';

/**
 * An interceptor class, built once by the injector. Its own dependencies may be woven with it while it is being
 * built; those methods get a forwarder that is completed afterwards.
 */
export class InjectedInterceptor implements MethodWrapper {
  #instance: Link | undefined;
  #rehearsal: ((method: Method) => void) | undefined;
  #isBuilding = false;
  readonly #waiting: ((instance: Link) => void)[] = [];

  constructor(
    readonly type: Class,
    private readonly construct: (type: Class) => unknown,
  ) {}

  get link(): Link {
    return this.#instance ?? this;
  }

  build(): void {
    if (this.#instance || this.#isBuilding) return;
    this.#isBuilding = true;
    try {
      this.#instance = toLink(this.construct(this.type));
    } finally {
      this.#isBuilding = false;
    }
    for (const complete of this.#waiting.splice(0)) complete(this.#instance);
  }

  rehearse(method: Method): void {
    (this.#rehearsal ??= rehearsalOf(this.type))(method);
  }

  wrap(method: Method, next: MethodFunction): MethodFunction {
    let wrapped: MethodFunction | undefined;
    this.#waiting.push((instance) => (wrapped = compose([instance], method, next)));

    const complete = (): MethodFunction => {
      this.build();
      if (wrapped) return wrapped;
      throw new Error(
        `${method.fullName} was called while ${this.type.name}, which intercepts it, was being ` +
          `built. Narrow the matchers, or inject providerOf(${method.className}) into the interceptor.`,
      );
    };
    return function (...args) {
      return (wrapped ?? complete()).apply(this, args);
    };
  }
}
