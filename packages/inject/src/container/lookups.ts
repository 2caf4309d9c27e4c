import type { Binding } from '../graph/binding.js';
import { Plans, type Supply } from '../graph/plan.js';
import { Step } from '../graph/step.js';
import { suppliersOf, needsOf } from '../graph/edges.js';
import { isPlain, type Dependency } from '../keys/dependency.js';
import { Compiler } from './compiler.js';
import type { Run } from './constructors.js';
import type { Runtime } from './runtime.js';

/** A lookup that has been found sound. */
export interface Lookup {
  readonly supply: Supply;
  run: Run;
  /** That of the bindings which it was planned for. */
  readonly version: number;
  readonly isSingleton: boolean;
  /** Its value, once there is one that cannot change. */
  singleton: unknown;
}

/** All that has been planned and compiled for one version of the bindings. A change replaces it whole. */
export class Lookups {
  readonly plans = new Plans();
  /** Those that ask for an identifier and nothing more. */
  readonly plain = new Map<unknown, Lookup>();
  readonly #compiler: Compiler;

  constructor(
    private readonly runtime: Runtime,
    readonly version: number,
    mayGenerateSource: boolean,
  ) {
    this.#compiler = new Compiler(mayGenerateSource);
  }

  add(supply: Supply): Lookup {
    // Compiling weaves classes, which a lookup that is only checked must not do.
    const lookup: Lookup = {
      supply,
      run: (isAsync) => (lookup.run = this.#compiler.compile(this.runtime, supply))(isAsync),
      version: this.version,
      isSingleton: !supply.dependency.multiple && !!supply.plans[0]?.isSingleton,
      singleton: undefined,
    };
    if (isPlain(supply.dependency)) this.plain.set(supply.dependency.id, lookup);
    return lookup;
  }
}

/** The nearest binding behind a lookup whose value has come as a promise. */
export function asyncBehind(runtime: Runtime, dependency: Dependency): Binding | undefined {
  const reached = new Set(suppliersOf(runtime.table, new Step(dependency)));
  for (const binding of reached) {
    if (runtime.runtimeOf(binding.environment).producerOf(binding).wasAsync) return binding;
    for (const need of needsOf(binding, false)) reached.add(need);
  }
  return undefined;
}
