import type { Engine } from '../engine/engine.js';
import { canBuildFor, justInTimeRecipe, mayBindJustInTime } from '../engine/just-in-time.js';
import { bridgeRecipe } from '../engine/recipes.js';
import type { Binding } from '../engine/registry.js';
import type { Point } from '../injection/points.js';
import { innermost, type Dependency } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { isContextual, Scopes, type Scope } from '../scopes/scope.js';
import { Findings, MAX_DEPTH } from './findings.js';
import { AssumedStep, Step } from './step.js';

/** The shortest-lived object that a value holds, directly or through unscoped objects, and the way to it. */
export interface Captive {
  readonly scope: Scope;
  readonly step?: Step;
  readonly next?: Captive;
}

/** What is known of the graph below a binding. */
export interface Summary {
  readonly height: number;
  readonly mayBeAsync?: boolean;
  /** Set if one singleton answers, so that every lookup gives the same value. */
  readonly isSingleton?: boolean;
  readonly captive?: Captive | undefined;
}

/** For bindings found sound, by the name they were asked for. */
export type Summaries = Map<Binding, Map<unknown, Summary>>;

const LEAF: Summary = { height: 0 };

function merge(a: Summary, b: Summary): Summary {
  const isShorter =
    b.captive && (!a.captive || (b.captive.scope.level ?? -1) > (a.captive.scope.level ?? -1));
  const captive = isShorter ? b.captive : a.captive;
  return { height: Math.max(a.height, b.height), captive, mayBeAsync: a.mayBeAsync || b.mayBeAsync };
}

function inner<K, K2, V>(map: Map<K, Map<K2, V>>, key: K): Map<K2, V> {
  if (!map.has(key)) map.set(key, new Map());
  return map.get(key) as Map<K2, V>;
}

/** One check of part of the graph. It follows inversify's rules for choosing bindings, and constructs nothing. */
export class Walk {
  readonly findings = new Findings();

  readonly #summaries: Summaries = new Map();
  /** The just-in-time bindings that the graph needs, by engine, identifier and name. */
  readonly #justInTime = new Map<Engine, Map<unknown, Map<unknown, Binding>>>();
  /** The steps at which each binding stands on the current path. */
  readonly #active = new Map<Binding, Step[]>();
  /** Lookups that providers and late injections will start, and whether a singleton holds what they give. */
  readonly #queue: [Engine, Step, boolean][] = [];
  readonly #queued = new Set<Point>();
  readonly #verdicts = new Map<Engine, Map<Engine, Map<AbstractClass, boolean>>>();
  #guesses = 0;
  /** Set if the lookup asked for inversify's `autobind`, which holds all the way down. */
  #autobinds = false;

  constructor(private readonly known: Summaries = new Map()) {}

  /** Checks what a lookup needs. `isHeld` says that its value is kept for the life of the injector. */
  lookup(
    engine: Engine,
    dependency: Dependency,
    how: { place?: string; autobind?: boolean; isHeld?: boolean },
  ): Summary {
    const { place, autobind, isHeld } = how;
    this.#autobinds = !!autobind;
    const summary = dependency.provides
      ? this.#point(engine, { dependency, place: place ?? 'the lookup' }, undefined)
      : this.#request(engine, new Step(dependency, place), autobind);
    if (isHeld) this.#checkHolder(undefined, Scopes.SINGLETON, summary);
    this.#drain();
    return summary;
  }

  /** Checks a binding that nobody has asked for yet. */
  binding(engine: Engine, binding: Binding): void {
    const step = new AssumedStep(binding, () => this.#guesses++);
    const { alias } = binding.recipe;
    // An alias takes its name from the request, so any binding of its target may be the one.
    if (alias === undefined || engine.registry.under(alias).length === 0) this.#expand(engine, binding, step);
    this.#drain();
  }

  /** Adds the just-in-time bindings, and keeps what was learnt. Only for a walk with no findings. */
  commit(): void {
    for (const [engine, byId] of this.#justInTime) {
      for (const byName of byId.values())
        for (const binding of byName.values()) engine.addJustInTime(binding);
    }
    for (const [binding, byName] of this.#summaries) {
      for (const [name, summary] of byName) inner(this.known, binding).set(name, summary);
    }
  }

  #drain(): void {
    // The loop also visits the steps that are added on the way.
    for (const [engine, step, isHeld] of this.#queue) {
      const summary = this.#request(engine, step);
      if (isHeld) this.#checkHolder(step.from, Scopes.SINGLETON, summary);
    }
    this.#queue.length = 0;
  }

  #defer(engine: Engine, point: Point, from: Step | undefined): void {
    if (this.#queued.has(point)) return;
    this.#queued.add(point);
    this.#queue.push([
      engine,
      new Step(innermost(point.dependency), point.place, from, true),
      !point.dependency.provides,
    ]);
  }

  #point(engine: Engine, point: Point, from: Step | undefined): Summary {
    if (!point.dependency.provides)
      return this.#request(engine, new Step(point.dependency, point.place, from));
    this.#defer(engine, point, from);
    return LEAF;
  }

  #request(engine: Engine, step: Step, autobind?: boolean): Summary {
    const { optional, multiple, isLinkTarget } = step.dependency;
    const guesses = this.#guesses;
    const bindings = engine.registry.matching(step);
    // The answer depends on who asks, so it is checked when someone does.
    if (guesses !== this.#guesses && bindings.length !== 1) return LEAF;

    const isAutobound = autobind ?? (this.#autobinds || engine.options.container?.autobind);
    const made = bindings.length === 0 ? this.#makeBinding(engine, step, isAutobound) : undefined;
    if (made) bindings.push(made);
    else engine.registry.asked.add(step.dependency.id);
    const isImplicit = (binding?: Binding): boolean =>
      !!binding && !binding.source && !binding.recipe.isBuiltIn && !binding.recipe.isImport;
    const isForbidden = engine.requiresExplicitBindings && !isLinkTarget && bindings.some(isImplicit);
    if ((bindings.length === 0 || isForbidden) && !optional && !multiple) this.findings.missing(step, engine);
    if (bindings.length > 1 && !multiple) {
      this.findings.ambiguous(step, bindings);
      return LEAF;
    }

    return bindings.reduce((summary, binding) => {
      if (!binding) return merge(summary, { height: 1, mayBeAsync: true });
      const answered = new Step(step.dependency, step.place, step.from, step.startsLookup);
      answered.binding = binding;
      // A link or a factory may pass this very value on as its own.
      const user = step.from?.binding;
      if (user?.isContextBound && user.recipe.origin !== 'constructor') binding.isContextBound = true;
      const { height, captive, mayBeAsync, isSingleton } = this.#expand(engine, binding, answered);
      const merged = merge(summary, {
        height,
        mayBeAsync,
        captive: captive && { scope: captive.scope, step: answered, next: captive },
      });
      return multiple ? merged : { ...merged, isSingleton };
    }, LEAF);
  }

  /** A bridge to the ancestor that has the key or can build it, or else a binding of the class to itself. */
  #makeBinding(engine: Engine, step: Step, autobind: boolean | undefined): Binding | undefined {
    const { id, multiple } = step.dependency;
    const name = autobind && !engine.parent ? undefined : step.dependency.name;
    const pending = (owner: Engine): Binding | undefined => this.#justInTime.get(owner)?.get(id)?.get(name);
    const isDefault = engine.defaults.has(id);
    const mayBind = mayBindJustInTime(engine, step, autobind);
    const ancestors = engine.lineage.slice(1);

    let supplier = engine.parent?.supplierOf(step);
    // Each injector supplies its own defaults, unless a module binds one.
    if (isDefault && supplier?.registry.explicit(id).length === 0) supplier = undefined;
    if (supplier && multiple) {
      this.findings.problem(
        step,
        "@multiInject does not reach a parent injector's bindings.\nRemedy: use setOf(key).",
      );
      return undefined;
    }
    if (!supplier && !mayBind) return undefined;
    if (pending(engine)) return pending(engine);
    if (!isDefault) {
      supplier ??=
        ancestors.find((ancestor) => pending(ancestor) && !pending(ancestor)?.recipe.isImport) ??
        ancestors.findLast(
          (ancestor) =>
            mayBindJustInTime(ancestor, step, autobind) &&
            canBuildFor(
              engine,
              ancestor,
              id as AbstractClass,
              inner(inner(this.#verdicts, engine), ancestor),
            ),
        );
    }

    const recipe = supplier
      ? {
          ...bridgeRecipe(supplier, { id, name, isLinkTarget: step.dependency.isLinkTarget }),
          isImport: true,
        }
      : justInTimeRecipe(engine, id as AbstractClass, autobind);
    const binding: Binding = { id, name, recipe, isAutobound: autobind && !engine.parent };
    inner(inner(this.#justInTime, engine), id).set(name, binding);
    return binding;
  }

  #expand(engine: Engine, binding: Binding, step: Step): Summary {
    const { name, tags } = step.dependency;
    const isShareable = !tags?.size;
    const known =
      isShareable && (this.#summaries.get(binding)?.get(name) ?? this.known.get(binding)?.get(name));
    if (known) {
      if (step.depth + known.height - 1 > MAX_DEPTH) this.findings.tooDeep(step);
      return known;
    }

    // Contextual bindings can take a path through one binding again and end differently, so such a path gets
    // one more round before it counts as a cycle.
    const visits = this.#active.get(binding) ?? [];
    const repeats = visits.filter((visit) => visit.dependency.name === name);
    const earlier = repeats.at(-1);
    if (earlier && (!earlier.isContextual || repeats.length > 1)) {
      this.findings.cycle(earlier, step);
      return LEAF;
    }
    if (step.depth > MAX_DEPTH) {
      this.findings.tooDeep(step);
      return LEAF;
    }

    const scope = engine.scopeOf(binding);
    binding.isContextBound ||= isContextual(scope);
    this.#active.set(binding, [...visits, step]);
    const below = this.#children(engine, binding, step);
    this.#active.set(binding, visits);
    binding.isPathBound ||= step.isContextual || (step.isConsulted && (name !== undefined || !isShareable));

    this.#checkHolder(step, scope, below);
    let captive: Captive | undefined = isContextual(scope) ? { scope } : undefined;
    if (scope === Scopes.NO_SCOPE) captive = below.captive;
    binding.isContextBound ||= captive !== undefined;

    // A scope starts a lookup inside a lookup, which takes twice the stack.
    const height = below.height + (isContextual(scope) ? 2 : 1);
    if (height > MAX_DEPTH) this.findings.tooDeep(step);
    const summary = {
      height,
      captive,
      isSingleton: scope === Scopes.SINGLETON || (!!binding.recipe.bridge && below.isSingleton),
      mayBeAsync: below.mayBeAsync || !binding.recipe.isSync || engine.provisions.listeners.length > 0,
    };
    if (isShareable && !step.isContextual) inner(this.#summaries, binding).set(name, summary);
    return summary;
  }

  #checkHolder(step: Step | undefined, scope: Scope, { captive }: Summary): void {
    if (captive && (captive.scope.level ?? -Infinity) > (scope.level ?? Infinity))
      this.findings.captive(step, scope, captive);
  }

  #children(engine: Engine, { id, recipe }: Binding, step: Step): Summary {
    // What an interceptor class needs is not the user's to bind explicitly.
    const points = engine.weaver.isInterceptor(id)
      ? recipe.points.map(
          (point) => point && { ...point, dependency: { ...point.dependency, isLinkTarget: true } },
        )
      : recipe.points;
    const { laterPoints = [], problems = [], alias, bridge } = recipe;
    for (const problem of problems) this.findings.problem(step, problem);
    for (const point of laterPoints) if (point) this.#defer(engine, point, step);
    if (bridge) return this.#request(bridge.engine, new Step(bridge.dependency, 'its target', step));
    if (alias !== undefined)
      return this.#request(engine, new Step({ ...step.dependency, id: alias }, 'its target', step));
    return points.reduce(
      (summary, point) => (point ? merge(summary, this.#point(engine, point, step)) : summary),
      LEAF,
    );
  }
}
