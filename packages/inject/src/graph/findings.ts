import type { Fault } from '../errors/exceptions.js';
import type { Scope } from '../injection/scope.js';
import { describeKey, isClass, labelOf, type Id } from '../keys/dependency.js';
import { describeBinding, type Binding, type Environment } from './binding.js';
import type { Held } from './plan.js';
import { AssumedStep, type Step } from './step.js';
import { suggestionsFor } from './suggestions.js';

/** inversify refuses to plan a longer chain of dependencies. */
export const MAX_DEPTH = 500;

const MOST_PATHS = 3;
/** Each suggestion reads every binding, so only the first missing keys get one. */
const MOST_SUGGESTED_KEYS = 100;

export function duplicateFault(key: string, bindings: readonly Binding[], rest: string[]): Fault {
  const lines = bindings.map((binding) => `  ${describeBinding(binding)}`);
  return {
    kind: 'duplicate-binding',
    message: [`${key} is bound more than once:`, ...lines, ...rest].join('\n'),
  };
}

function remedyForMissing({ dependency: { id, name } }: Step, environment: Environment): string {
  if (name === undefined && environment.hides(id)) {
    return 'it is bound in a private module or a child injector. Expose it, or ask the child for it.';
  }
  if (isClass(id) && name === undefined) {
    if (environment.explicit(id).length > 0) {
      return `ask for one of its names with named(${labelOf(id)}, name), or bind it with no name too.`;
    }
    if (environment.settings.requiresExplicitBindings)
      return 'bind it in a module, as requireExplicitBindings() demands.';
  }
  return `bind it in a module${name === undefined ? '' : ' with .annotatedWith(name)'}, or ask for optional(key).`;
}

/** An inversify app may bind a key only in the child container of each request. */
function wayOutFor(step: Step): string[] {
  let first = step;
  while (first.from) first = first.from;
  if (!(first instanceof AssumedStep) || first.binding?.origin !== 'inversify') return [];
  return [
    'If only child containers bind it, leave the ContainerModule out of createInjector(), which checks all that it ' +
      'is given, and pass it to injector.container.load().',
  ];
}

function explicitBindings({ lineage }: Environment): Binding[] {
  return lineage.flatMap((environment) => environment.bindings()).filter(({ source }) => source);
}

/** Collects what a walk of the graph finds wrong, each thing once, and words it. */
export class Findings {
  readonly #faults: Fault[] = [];
  readonly #missing = new Map<Id, Map<string, Step[]>>();
  /** Where each missing key was asked for, which says what there is to suggest. */
  readonly #askers = new Map<Step, Environment>();
  readonly #reported = new Map<unknown, Set<string>>();

  get isEmpty(): boolean {
    return this.#faults.length === 0 && this.#missing.size === 0;
  }

  missing(step: Step, environment: Environment): void {
    this.#askers.set(step, environment);
    const byKey = this.#missing.get(step.dependency.id) ?? new Map<string, Step[]>();
    const key = describeKey(step.dependency);
    const steps = byKey.get(key) ?? [];
    if (this.#isNew(step.from?.binding, `${step.place} ${key}`) || steps.length === 0) steps.push(step);
    this.#missing.set(step.dependency.id, byKey.set(key, steps));
  }

  ambiguous(step: Step, bindings: readonly Binding[]): void {
    const key = describeKey(step.dependency);
    if (!this.#isNew(step.dependency.id, `ambiguous ${key}`)) return;
    const remedy = 'Remedy: give the bindings names, or replace one with Modules.override().';
    this.#faults.push(duplicateFault(key, bindings, ['One value is needed here:', step.trail(), remedy]));
  }

  cycle(start: Step, end: Step): void {
    if (!this.#isNew(end.from?.binding, `cycle ${end.place}`)) return;
    this.#faults.push({
      kind: 'cycle',
      message:
        `${describeKey(start.dependency)} depends on itself:\n${end.trail(start)}\n` +
        'Remedy: inject providerOf(key) at one of these places, and call its get() after construction.',
    });
  }

  /** `holder` is absent for something that a module holds, such as an interceptor. */
  captive(holder: Step | undefined, scope: Scope, captive: Held): void {
    const steps: Step[] = [];
    for (let link: Held | undefined = captive; link?.step; link = link.next) steps.push(link.step);
    const [first, last] = [steps[0], steps.at(-1)];
    if (!first || !last || !this.#isNew(holder?.binding, `captive ${first.place}`)) return;
    const key = describeKey(last.dependency);
    const subject = holder ? describeKey(holder.dependency) : describeKey(first.dependency);
    const lifetime = scope.level === 0 ? 'a singleton' : `${scope.name}-scoped`;
    const lines = steps.map(
      ({ place, binding }) => `  -> ${place} needs ${describeBinding(binding as Binding)}`,
    );
    this.#faults.push({
      kind: 'captive',
      message: [
        `${subject} is ${lifetime}, and would keep the ${key} of one ${captive.scope.name} for all later ones:`,
        ...(holder?.binding ? [`  ${describeBinding(holder.binding)}`] : []),
        ...lines,
        `Remedy: inject providerOf(${labelOf(last.dependency.id)}), and call its get() each time it is needed.`,
      ].join('\n'),
    });
  }

  tooDeep(step: Step): void {
    if (!this.#isNew(undefined, 'too deep')) return;
    this.#faults.push({
      kind: 'too-deep',
      message:
        `A chain of dependencies is longer than the limit of ${MAX_DEPTH}. It starts:\n${step.trail()}\n` +
        'Remedy: cut the chain with providerOf(key).',
    });
  }

  problem(step: Step, problem: string): void {
    if (!this.#isNew(undefined, problem)) return;
    const [summary, ...rest] = problem.split('\n');
    this.#faults.push({
      kind: 'bad-injection',
      message: [summary, 'Path:', step.trail(), ...rest].join('\n'),
    });
  }

  faults(): Fault[] {
    const missing = [...this.#missing.values()].flatMap((byKey) => [...byKey]);
    const missingFaults = missing.map(([key, steps], index): Fault => {
      const first = steps[0] as Step;
      const environment = this.#askers.get(first) as Environment;
      const paths = steps.filter(({ place }) => place !== undefined);
      const more = paths.length - MOST_PATHS;
      const lines = [
        `Nothing is bound to ${key}.`,
        ...paths.slice(0, MOST_PATHS).flatMap((step) => ['Path:', step.trail()]),
        ...(more > 0 ? [`... and ${more} more`] : []),
        ...(index < MOST_SUGGESTED_KEYS
          ? suggestionsFor(first.dependency, explicitBindings(environment))
          : []),
        `Remedy: ${remedyForMissing(first, environment)}`,
        ...new Set(steps.flatMap(wayOutFor)),
      ];
      return { kind: 'missing-binding', message: lines.join('\n') };
    });
    return [...missingFaults, ...this.#faults];
  }

  #isNew(subject: unknown, finding: string): boolean {
    const findings = this.#reported.get(subject) ?? new Set();
    if (findings.has(finding)) return false;
    this.#reported.set(subject, findings.add(finding));
    return true;
  }
}
