import type { Fault } from '../errors/exceptions.js';
import { describeSource } from '../errors/source.js';
import type { Point } from '../injection/points.js';
import { isContextual, Scopes, type Scope } from '../injection/scope.js';
import { innermost, isLenient, type Dependency } from '../keys/dependency.js';
import type { Requirement } from '../modules/configuration.js';
import type { Variance } from '../weaving/method.js';
import { isJustInTime, lifetimeOf, type Binding, type Environment } from './binding.js';
import { Findings, MAX_DEPTH } from './findings.js';
import { ImplicitBindings } from './just-in-time.js';
import { addLints } from './lints.js';
import { heldBy, planOf, Plans, shorterLived, type Held, type Plan, type Supply } from './plan.js';
import { AssumedStep, Step } from './step.js';

/** All that a check has learnt. The check itself has changed nothing. */
export interface Verdict {
  readonly isSound: boolean;
  faults(): Fault[];
  readonly lints: readonly Fault[];
  /** The bindings to add, so that the plans can run. */
  readonly added: readonly Binding[];
  readonly plans: Plans;
  /** The bindings whose objects differ by design, and so must not share results. */
  readonly variances: ReadonlyMap<Binding, Variance>;
}

/** How a lookup is made. */
export interface Manner {
  /** Who asks, for messages. */
  readonly place?: string | undefined;
  /** Set for a lookup on the container, where a class is bound just in time only under inversify's `autobind`. */
  readonly autobind?: boolean | undefined;
}

const MULTIPLE_FROM_PARENT =
  "@multiInject does not reach a parent injector's bindings.\nRemedy: use setOf(key).";

const MULTIPLE_FROM_ATTACHED =
  "@multiInject does not reach an attached container's bindings.\nRemedy: bind a key toFactory(() => container.getAll(key)).";

/** One walk of the graph. It follows inversify's rules for choosing bindings, and constructs nothing. */
class Walk {
  readonly #findings = new Findings();
  readonly #lints: Fault[] = [];
  readonly #implicit = new ImplicitBindings();
  readonly #plans = new Plans();
  readonly #variances = new Map<Binding, Variance>();
  /** How often each binding stands on the current path. */
  readonly #active = new Map<Binding, number>();
  /** Lookups that providers and late injections will start. */
  readonly #later = new Map<Point, [Environment, Step]>();
  /** How often a condition has relied on who asks, where nobody has asked yet. */
  #guesses = 0;

  /** `autobinds` holds all the way down. */
  constructor(
    private readonly known: Pick<Plans, 'get'> | undefined,
    private readonly autobinds: boolean,
  ) {}

  lookup(environment: Environment, dependency: Dependency, { place, autobind }: Manner): Supply {
    if (dependency.provides)
      return this.#point(environment, { dependency, place: place ?? 'the lookup' }, undefined);
    return this.#request(environment, new Step(dependency, place), autobind);
  }

  requirement(environment: Environment, { dependency, place, source, isHeld }: Requirement): void {
    const { held } = this.lookup(environment, dependency, { place: `${place} at ${describeSource(source)}` });
    if (isHeld) this.#checkHolder(undefined, Scopes.SINGLETON, held);
  }

  /** Checks a binding that nobody has asked for yet. */
  binding(binding: Binding): void {
    const { recipe, environment } = binding;
    // An alias takes its name from the request, so any binding of its target may be the one.
    if (recipe.kind === 'alias' && environment.explicit(recipe.target).length > 0) return;
    this.#expand(binding, new AssumedStep(binding, () => this.#guesses++));
  }

  finish(): Verdict {
    // The loop also visits the lookups that are added on the way.
    for (const [point, [environment, step]] of this.#later) {
      const { held } = this.#request(environment, step);
      if (!point.dependency.provides) this.#checkHolder(step.from, Scopes.SINGLETON, held);
    }
    return {
      isSound: this.#findings.isEmpty,
      faults: () => this.#findings.faults(),
      lints: this.#lints,
      added: this.#implicit.all,
      plans: this.#guesses === 0 ? this.#plans : new Plans(),
      variances: this.#variances,
    };
  }

  #defer(environment: Environment, point: Point, from: Step | undefined): void {
    if (this.#later.has(point)) return;
    this.#later.set(point, [environment, new Step(innermost(point.dependency), point.place, from, true)]);
  }

  #point(environment: Environment, point: Point, from: Step | undefined): Supply {
    const { dependency, place } = point;
    if (!dependency.provides) return this.#request(environment, new Step(dependency, place, from));
    this.#defer(environment, point, from);
    return { dependency, plans: [], isContextual: false, held: undefined };
  }

  #request(environment: Environment, step: Step, autobind?: boolean): Supply {
    const { dependency, place, from, startsLookup } = step;
    const bindings = this.#choose(environment, step, autobind);
    let { isContextual } = step;
    let held: Held | undefined;
    const plans = bindings.map((binding) => {
      const answered = new Step(dependency, place, from, startsLookup, binding);
      const plan = this.#expand(binding, answered);
      if (plan?.held) held = shorterLived(held, { scope: plan.held.scope, step: answered, next: plan.held });
      isContextual ||= answered.isContextual;
      return plan;
    });
    return { dependency, plans: plans.includes(undefined) ? [] : (plans as Plan[]), isContextual, held };
  }

  /** The bindings that answer the request, made just in time if need be. */
  #choose(environment: Environment, step: Step, autobind: boolean | undefined): Binding[] {
    const { multiple, isLinkTarget } = step.dependency;
    const { settings } = environment;
    const guesses = this.#guesses;
    const bindings = environment.matching(step);
    // The answer depends on who asks, so it is checked when someone does.
    if (guesses !== this.#guesses && bindings.length !== 1) return [];

    if (bindings.length === 0) {
      const made = this.#implicit.for(
        environment,
        step,
        autobind ?? (this.autobinds || settings.autobind || undefined),
      );
      if (made) bindings.push(made);
    }
    if (multiple && bindings[0]?.origin === 'import') this.#findings.problem(step, MULTIPLE_FROM_PARENT);
    if (multiple && bindings[0]?.origin === 'attached') this.#findings.problem(step, MULTIPLE_FROM_ATTACHED);
    const isForbidden = settings.requiresExplicitBindings && !isLinkTarget && bindings.some(isJustInTime);
    if ((bindings.length === 0 || isForbidden) && !isLenient(step.dependency))
      this.#findings.missing(step, environment);
    if (bindings.length <= 1 || multiple) return bindings;
    this.#findings.ambiguous(step, bindings);
    return [];
  }

  /** `undefined` if the way down ends in a fault. */
  #expand(binding: Binding, step: Step): Plan | undefined {
    const { name, tags } = step.dependency;
    const isShareable = !tags?.size && binding.recipe.kind !== 'alias';
    const known = isShareable && (this.#plans.get(binding, name) ?? this.known?.get(binding, name));
    if (known) {
      if (step.depth + known.height - 1 > MAX_DEPTH) this.#findings.tooDeep(step);
      return known;
    }

    const visits = this.#active.get(binding) ?? 0;
    if (visits > 0 && this.#closesCycle(step)) return undefined;
    if (step.depth > MAX_DEPTH) {
      this.#findings.tooDeep(step);
      return undefined;
    }

    this.#active.set(binding, visits + 1);
    const plan = planOf(binding, this.#inputs(binding, step));
    this.#active.set(binding, visits);

    if (plan.height > MAX_DEPTH) this.#findings.tooDeep(step);
    this.#checkHolder(step, lifetimeOf(binding), heldBy(plan.inputs));
    addLints(plan, this.#lints);
    if (step.isContextual || (step.isConsulted && (name !== undefined || !!tags?.size)))
      this.#variances.set(binding, 'arguments');
    if (isContextual(binding.scope)) this.#bindToContext(plan);
    else if (plan.held && !this.#variances.has(binding)) this.#variances.set(binding, 'context');
    if (isShareable && !step.isContextual) this.#plans.add(plan, name);
    return plan;
  }

  #closesCycle(step: Step): boolean {
    const repeats: Step[] = [];
    for (let earlier = step.parent; earlier; earlier = earlier.parent)
      if (earlier.binding === step.binding && earlier.dependency.name === step.dependency.name)
        repeats.push(earlier);
    // Contextual bindings can take a path through one binding again and end differently, so such a path gets
    // one more round before it counts as a cycle.
    if (!repeats[0] || (repeats[0].isContextual && repeats.length === 1)) return false;
    this.#findings.cycle(repeats[0], step);
    return true;
  }

  #inputs({ id, recipe, environment }: Binding, step: Step): Plan['inputs'] {
    recipe.problems?.forEach((problem) => this.#findings.problem(step, problem));
    recipe.injects?.points.forEach((point) => point && this.#defer(environment, point, step));
    if (recipe.kind === 'bridge')
      return [this.#request(recipe.environment, new Step(recipe.dependency, 'its target', step))];
    if (recipe.kind === 'alias')
      return [
        this.#request(environment, new Step({ ...step.dependency, id: recipe.target }, 'its target', step)),
      ];
    // What an interceptor class needs is not the user's to bind explicitly.
    const points = environment.settings.weaver.isInterceptor(id)
      ? recipe.points.map(
          (point) => point && { ...point, dependency: { ...point.dependency, isLinkTarget: true } },
        )
      : recipe.points;
    return points.map((point) => point && this.#point(environment, point, step));
  }

  /** The value belongs to a request or the like. So may its inputs, as a link or a factory can pass one on as its own. */
  #bindToContext(start: Plan): void {
    const reached = new Set([start]);
    for (const { binding, inputs } of reached) {
      if (!this.#variances.has(binding)) this.#variances.set(binding, 'context');
      if (binding.recipe.kind === 'class') continue;
      for (const plan of inputs.flatMap((input) => input?.plans ?? []))
        if (lifetimeOf(plan.binding) === Scopes.NO_SCOPE) reached.add(plan);
    }
  }

  #checkHolder(step: Step | undefined, scope: Scope, held: Held | undefined): void {
    if (held && (held.scope.level ?? -Infinity) > (scope.level ?? Infinity))
      this.#findings.captive(step, scope, held);
  }
}

/** The answer to a plain lookup whose binding has been planned already, as those of modules have at creation. */
export function plannedSupply(
  environment: Environment,
  dependency: Dependency,
  known: Pick<Plans, 'get'>,
): Supply | undefined {
  const step = new Step(dependency);
  const bindings = environment.matching(step);
  const plan = bindings.length === 1 && bindings[0]?.source && known.get(bindings[0], undefined);
  return plan ? { dependency, plans: [plan], isContextual: step.isContextual, held: plan.held } : undefined;
}

/** Checks what one lookup needs, apart from what the `known` plans cover. */
export function checkLookup(
  environment: Environment,
  dependency: Dependency,
  manner: Manner,
  known: Pick<Plans, 'get'>,
): [Verdict, Supply] {
  const walk = new Walk(known, !!manner.autobind);
  const supply = walk.lookup(environment, dependency, manner);
  return [walk.finish(), supply];
}

/** Checks every binding of these environments, and what their modules require. */
export function checkDeclared(environments: ReadonlyMap<Environment, readonly Requirement[]>): Verdict {
  const walk = new Walk(undefined, false);
  for (const [environment, requirements] of environments) {
    for (const binding of environment.bindings()) walk.binding(binding);
    for (const requirement of requirements) walk.requirement(environment, requirement);
  }
  return walk.finish();
}
