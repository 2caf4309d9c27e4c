// Constructor parameters are named after their parts, which is how awilix's fastest mode finds them.

export type Lifetime = 'unscoped' | 'singleton' | 'request';

/** Knows how many objects it is made of, itself included. */
export interface Counted {
  readonly size: number;
}

export interface Part {
  readonly name: string;
  readonly type: new (...needs: Counted[]) => Counted;
  readonly needs: readonly Part[];
}

export function part(name: string, type: Part['type'], ...needs: Part[]): Part {
  return { name, type, needs };
}

/** The root and all below it, dependencies first. */
export function partsOf(root: Part): Part[] {
  return [...new Set([...root.needs.flatMap(partsOf), root])];
}

class Config {
  readonly size = 1;
}
class Clock {
  readonly size = 1;
}
class Pool {
  readonly size = 1;
}
class Mailer {
  readonly size = 1;
}
class Metrics {
  readonly size = 1;
}
class Database {
  readonly size: number;
  constructor(config: Counted, pool: Counted) {
    this.size = 1 + config.size + pool.size;
  }
}
class Users {
  readonly size: number;
  constructor(database: Counted) {
    this.size = 1 + database.size;
  }
}
class Audit {
  readonly size: number;
  constructor(clock: Counted) {
    this.size = 1 + clock.size;
  }
}
class SignUp {
  readonly size: number;
  constructor(users: Counted, audit: Counted, mailer: Counted) {
    this.size = 1 + users.size + audit.size + mailer.size;
  }
}
class Controller {
  readonly size: number;
  constructor(signUp: Counted, metrics: Counted) {
    this.size = 1 + signUp.size + metrics.size;
  }
}

export const THREE = part('database', Database, part('config', Config), part('pool', Pool));

export const TEN = part(
  'controller',
  Controller,
  part(
    'signUp',
    SignUp,
    part('users', Users, THREE),
    part('audit', Audit, part('clock', Clock)),
    part('mailer', Mailer),
  ),
  part('metrics', Metrics),
);

/** A graph of new classes, with none, one, two and three parameters, to stand for the rest of an app. */
export function otherGraph(): Part {
  class Leaf {
    readonly size = 1;
  }
  class Twig {
    readonly size: number;
    constructor(leaf: Counted) {
      this.size = 1 + leaf.size;
    }
  }
  class Branch {
    readonly size: number;
    constructor(leaf: Counted, twig: Counted) {
      this.size = 1 + leaf.size + twig.size;
    }
  }
  class Tree {
    readonly size: number;
    constructor(leaf: Counted, twig: Counted, branch: Counted) {
      this.size = 1 + leaf.size + twig.size + branch.size;
    }
  }
  const leaf = part('leaf', Leaf);
  const twig = part('twig', Twig, leaf);
  return part('tree', Tree, leaf, twig, part('branch', Branch, leaf, twig));
}

/** New classes in a binary tree, the root first. */
export function treeOf(count: number): Part[] {
  const parts: Part[] = [];
  for (let at = count - 1; at >= 0; at--) {
    class Branch {
      readonly size: number;
      constructor(...needs: Counted[]) {
        this.size = needs.reduce((size, need) => size + need.size, 1);
      }
    }
    parts[at] = part(`branch${at}`, Branch, ...parts.slice(2 * at + 1, 2 * at + 3));
  }
  return parts;
}
