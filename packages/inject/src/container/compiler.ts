import { isThenable } from '../../../common/dist/index.js';
import { lifetimeOf } from '../graph/binding.js';
import type { Plan, Supply } from '../graph/plan.js';
import { mayBuildThenable } from '../injection/blueprint.js';
import { Scopes } from '../injection/scope.js';
import { closureFor, sourceFor, type Run } from './constructors.js';
import { conceal } from './doubles.js';
import type { RawBinding } from './internals.js';
import type { Producer } from './producer.js';
import type { Runtime } from './runtime.js';

const NOTHING: Run = () => undefined;
/** A generated function's source grows with the square of its parameters. */
const MOST_GENERATED_INPUTS = 32;

/** Runs the inputs that `values` lacks, waits for any promises among them, and has the value made. */
function gather(producer: Producer, inputs: readonly Run[], values: unknown[], isAsync: boolean): unknown {
  let isPending = false;
  try {
    for (let at = 0; at < inputs.length; at++) {
      values[at] = conceal(at < values.length ? values[at] : (inputs[at] as Run)(isAsync));
      isPending ||= isThenable(values[at]);
    }
  } catch (error) {
    // Nobody is left to hear if they are rejected.
    if (isPending) void Promise.allSettled(values);
    throw error;
  }
  return isPending
    ? Promise.all(values).then((all) => producer.make(all, false))
    : producer.make(values, isAsync);
}

/** Keeps a singleton where inversify does, so that snapshots, deactivation and dynamic lookups all see the one object. */
function keep(raw: Pick<RawBinding, 'cache'>, made: unknown): unknown {
  const forget = (error: unknown): never => {
    raw.cache = { isRight: false, value: undefined };
    throw error;
  };
  const value = isThenable(made) ? Promise.resolve(made).then((settled) => keep(raw, settled), forget) : made;
  raw.cache = { isRight: true, value };
  return value;
}

/** Turns plans into functions. What is dynamic in them is left to inversify. */
export class Compiler {
  readonly #runs = new Map<Plan, Run>();
  /** The runs for values that go into an object whose provenance is wanted. */
  readonly #tracedRuns = new Map<Plan, Run>();
  /** Those that never give a sync lookup a promise. */
  readonly #sync = new Set<Run>([NOTHING]);

  constructor(private readonly mayGenerateSource: boolean) {}

  compile(runtime: Runtime, supply: Supply | undefined, isTraced = false): Run {
    if (!supply) return NOTHING;
    const { dependency, plans } = supply;
    const [plan] = plans;
    if (dependency.provides) return () => runtime.providerFor(dependency);
    if (dependency.multiple || plan?.isDynamic) return (isAsync) => runtime.gateway.supply(supply, isAsync);
    if (!plan) return NOTHING;
    const runs = isTraced ? this.#tracedRuns : this.#runs;
    if (!runs.has(plan)) runs.set(plan, this.#scoped(runtime, plan, isTraced));
    return runs.get(plan) as Run;
  }

  #scoped(runtime: Runtime, plan: Plan, isTraced: boolean): Run {
    const { binding } = plan;
    const scope = lifetimeOf(binding);
    if (scope === Scopes.NO_SCOPE) return this.#unscoped(runtime, plan, isTraced);
    // The scope may have the value already, and then nothing below needs compiling.
    if (scope === Scopes.SINGLETON) {
      const raw: Pick<RawBinding, 'cache'> = runtime.table.raw(binding) ?? {};
      return (isAsync) =>
        raw.cache?.isRight ? raw.cache.value : keep(raw, this.#unscoped(runtime, plan)(isAsync));
    }
    let make: Run | undefined;
    return (isAsync) =>
      runtime.requests.get(binding, () => conceal((make ??= this.#unscoped(runtime, plan))(isAsync)));
  }

  #unscoped(runtime: Runtime, { binding, inputs: supplies }: Plan, isInTraced = false): Run {
    const { recipe } = binding;
    if (recipe.kind === 'bridge') {
      const other = runtime.runtimeOf(recipe.environment);
      const run = this.compile(other, supplies[0], isInTraced);
      return (isAsync) => (other.assertUsable(recipe.dependency), run(isAsync));
    }
    const producer = runtime.producerOf(binding);
    const isTraced = producer.traceNeeds() || isInTraced;
    const inputs = supplies.map((supply) => this.compile(runtime, supply, isTraced));
    const type = isTraced ? undefined : producer.plainClass;
    if (!type) return (isAsync) => gather(producer, inputs, [], isAsync);
    const isGenerated = this.mayGenerateSource && inputs.length <= MOST_GENERATED_INPUTS;
    const isSync = inputs.every((input) => this.#sync.has(input));
    const run = (isGenerated ? sourceFor : closureFor)(type, inputs, {
      isSync,
      resume: (values, isAsync) => gather(producer, inputs, values, isAsync),
      fail: (error, isAsync) => producer.fail(error, isAsync),
    });
    if (isSync && !mayBuildThenable(type)) this.#sync.add(run);
    return run;
  }
}
