import { isPlainRequest, type Binding, type Recipe, type Registry } from '../engine/registry.js';
import { isDecorated } from '../injection/blueprint.js';
import { isBuiltIn, type Point } from '../injection/points.js';
import { isClass, type Dependency, type Id } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { Findings, MAX_DEPTH } from './findings.js';
import { AssumedStep, Step } from './step.js';

/** For bindings found sound, the length of the longest chain below each, by the name it was asked for. */
export type Heights = Map<Binding, Map<unknown, number>>;

/** One check of part of the graph. It follows inversify's rules for choosing bindings, and constructs nothing. */
export class Walk {
  readonly findings = new Findings();
  readonly heights: Heights = new Map();
  /** The just-in-time bindings that the graph needs. They are added only if the whole walk is sound. */
  readonly justInTime = new Map<Id, Binding>();

  /** The steps at which each binding stands on the current path. */
  readonly #active = new Map<Binding, Step[]>();
  /** Lookups that providers and late injections will start. */
  readonly #queue: Step[] = [];
  readonly #queued = new Set<Point>();
  #guesses = 0;

  constructor(
    private readonly registry: Registry,
    private readonly recipeFor: (type: AbstractClass) => Recipe,
    private readonly known: Heights = new Map(),
  ) {}

  /** Checks what a lookup needs. `autobind` is inversify's option, which overrules our rule for the first step. */
  lookup(dependency: Dependency, place?: string, autobind?: boolean): void {
    if (dependency.provides) this.#point({ dependency, place: place ?? 'the lookup' }, undefined);
    else this.#request(new Step(dependency, place), autobind);
    this.#drain();
  }

  /** Checks a binding that nobody has asked for yet. */
  binding(binding: Binding): void {
    const step = new AssumedStep(binding, () => this.#guesses++);
    const { alias } = binding.recipe;
    // An alias takes its name from the request, so any binding of its target may be the one.
    if (alias === undefined || this.registry.under(alias).length === 0) this.#expand(binding, step);
    this.#drain();
  }

  #drain(): void {
    // The loop also visits the steps that are added on the way.
    for (const step of this.#queue) this.#request(step);
    this.#queue.length = 0;
  }

  #defer(point: Point, dependency: Dependency, from: Step | undefined): void {
    if (this.#queued.has(point)) return;
    this.#queued.add(point);
    this.#queue.push(new Step(dependency, point.place, from, true));
  }

  #point(point: Point, from: Step | undefined): number {
    let { dependency } = point;
    if (!dependency.provides) return this.#request(new Step(dependency, point.place, from));
    const { optional } = dependency;
    while (dependency.provides) dependency = dependency.provides;
    this.#defer(point, optional ? { ...dependency, optional } : dependency, from);
    return 0;
  }

  #request(step: Step, autobind?: boolean): number {
    const { id, optional, multiple, chained } = step.dependency;
    const guesses = this.#guesses;
    const bindings = this.registry
      .under(id, chained)
      .filter((raw) => raw.isSatisfiedBy(step))
      .map((raw) => this.registry.of(raw));
    // The answer depends on who asks, so it is checked when someone does.
    if (guesses !== this.#guesses && bindings.length !== 1) return 0;

    if (bindings.length === 0 && this.#mayBindJustInTime(step, autobind)) {
      const binding = this.justInTime.get(id) ?? { id, recipe: this.recipeFor(id as AbstractClass) };
      this.justInTime.set(id, binding);
      bindings.push(binding);
    }
    if (bindings.length === 0 && !optional && !multiple) this.findings.missing(step);
    if (bindings.length > 1 && !multiple) {
      this.findings.ambiguous(step, bindings);
      return 0;
    }

    let height = 0;
    for (const binding of bindings) {
      const answered = new Step(step.dependency, step.place, step.from, step.startsLookup);
      answered.binding = binding;
      height = Math.max(height, binding ? this.#expand(binding, answered) : 1);
    }
    return height;
  }

  #mayBindJustInTime(step: Step, autobind: boolean | undefined): boolean {
    const { id, optional, multiple } = step.dependency;
    if (!isClass(id) || !isPlainRequest(step) || isBuiltIn(id)) return false;
    // `abstract` leaves no trace at run time. A bare class that is bound only under names is taken for abstract.
    return (
      autobind ?? (!optional && !multiple && (isDecorated(id) || this.registry.explicit(id).length === 0))
    );
  }

  #expand(binding: Binding, step: Step): number {
    const { name, tags } = step.dependency;
    const isShareable = !tags?.size;
    const known = isShareable
      ? (this.heights.get(binding)?.get(name) ?? this.known.get(binding)?.get(name))
      : undefined;
    if (known !== undefined) {
      if (step.depth + known - 1 > MAX_DEPTH) this.findings.tooDeep(step);
      return known;
    }

    // Contextual bindings can take a path through one binding again and end differently, so such a path gets
    // one more round before it counts as a cycle.
    const visits = this.#active.get(binding) ?? [];
    const repeats = visits.filter((visit) => visit.dependency.name === name);
    const earlier = repeats.at(-1);
    if (earlier && (!earlier.isContextual || repeats.length > 1)) {
      this.findings.cycle(earlier, step);
      return 0;
    }
    if (step.depth > MAX_DEPTH) {
      this.findings.tooDeep(step);
      return 0;
    }

    this.#active.set(binding, [...visits, step]);
    const height = 1 + this.#children(binding.recipe, step);
    this.#active.set(binding, visits);

    if (isShareable && !step.isContextual) {
      this.heights.set(binding, (this.heights.get(binding) ?? new Map<unknown, number>()).set(name, height));
    }
    return height;
  }

  #children({ points, laterPoints = [], problems = [], alias }: Recipe, step: Step): number {
    for (const problem of problems) this.findings.problem(step, problem);
    for (const point of laterPoints) {
      if (point?.dependency.provides) this.#point(point, step);
      else if (point) this.#defer(point, point.dependency, step);
    }
    if (alias !== undefined)
      return this.#request(new Step({ ...step.dependency, id: alias }, 'its target', step));
    return points.reduce((height, point) => Math.max(height, point ? this.#point(point, step) : 0), 0);
  }
}
