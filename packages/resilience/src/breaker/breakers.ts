import { PolicyRegistry } from '../policy-registry.js';
import type { Breaker, Circuit } from './breaker.js';

/** The circuit breakers of an injector. One exists from creation if a module binds its class, or else from its first lookup. */
export abstract class Breakers {
  /** @throws TypeError, which lists the names, if there is none of this one. */
  abstract get(name: string): Breaker;
  abstract list(): Breaker[];
}

export class BreakerRegistry extends Breakers {
  readonly policies = new PolicyRegistry<Circuit>('CircuitBreaker');

  get(name: string): Breaker {
    const breaker = this.policies.byName.get(name)?.policy;
    if (breaker) return breaker;
    const known = [...this.policies.byName.keys()].join(', ') || 'none yet';
    throw new TypeError(`There is no circuit breaker ${JSON.stringify(name)}. The injector has: ${known}.`);
  }

  list(): Breaker[] {
    return [...this.policies.byName.values()].map(({ policy }) => policy);
  }
}
