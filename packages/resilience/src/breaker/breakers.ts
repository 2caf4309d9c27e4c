import type { Breaker, Circuit } from './breaker.js';

/** The circuit breakers of an injector. One exists from creation if a module binds its class, or else from its first lookup. */
export abstract class Breakers {
  /** @throws TypeError, which lists the names, if there is none of this one. */
  abstract get(name: string): Breaker;
  abstract list(): Breaker[];
}

export class BreakerRegistry extends Breakers {
  readonly circuits = new Map<string, Circuit>();

  get(name: string): Breaker {
    const breaker = this.circuits.get(name);
    if (breaker) return breaker;
    const known = [...this.circuits.keys()].join(', ') || 'none yet';
    throw new TypeError(`There is no circuit breaker ${JSON.stringify(name)}. The injector has: ${known}.`);
  }

  list(): Breaker[] {
    return [...this.circuits.values()];
  }
}
