import { describeBinding, type Binding } from '../engine/registry.js';
import type { Fault } from '../errors/exceptions.js';
import { describeKey, isClass, labelOf, type Id } from '../keys/dependency.js';
import type { Step } from './step.js';
import { suggestionsFor } from './suggestions.js';

/** inversify refuses to plan a longer chain of dependencies. */
export const MAX_DEPTH = 500;

const MOST_PATHS = 3;
/** Each suggestion reads every binding, so only the first missing keys get one. */
const MOST_SUGGESTED_KEYS = 100;

export function duplicateFault(
  key: string,
  bindings: readonly (Binding | undefined)[],
  rest: string[],
): Fault {
  const lines = bindings.map(
    (binding) => `  ${binding ? describeBinding(binding) : 'a binding of the parent container'}`,
  );
  return {
    kind: 'duplicate-binding',
    message: [`${key} is bound more than once:`, ...lines, ...rest].join('\n'),
  };
}

function remedyForMissing({ dependency: { id, name } }: Step, hasSiblings: boolean): string {
  if (isClass(id) && name === undefined && hasSiblings) {
    return `ask for one of its names with named(${labelOf(id)}, name), or bind it with no name too.`;
  }
  return `bind it in a module${name === undefined ? '' : ' with .annotatedWith(name)'}, or ask for optional(key).`;
}

/** Collects what a walk of the graph finds wrong, each thing once, and words it. */
export class Findings {
  readonly #faults: Fault[] = [];
  readonly #missing = new Map<Id, Map<string, Step[]>>();
  readonly #reported = new Map<unknown, Set<string>>();

  get isEmpty(): boolean {
    return this.#faults.length === 0 && this.#missing.size === 0;
  }

  missing(step: Step): void {
    const byKey = this.#missing.get(step.dependency.id) ?? new Map<string, Step[]>();
    const key = describeKey(step.dependency);
    const steps = byKey.get(key) ?? [];
    if (this.#isNew(step.from?.binding, `${step.place} ${key}`) || steps.length === 0) steps.push(step);
    this.#missing.set(step.dependency.id, byKey.set(key, steps));
  }

  ambiguous(step: Step, bindings: readonly (Binding | undefined)[]): void {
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

  faults(bindings: readonly Binding[]): Fault[] {
    const explicit = bindings.filter(({ source }) => source);
    const boundIds = new Set(explicit.map(({ id }) => id));
    const missing = [...this.#missing.values()].flatMap((byKey) => [...byKey]);
    const missingFaults = missing.map(([key, steps], index): Fault => {
      const first = steps[0] as Step;
      const paths = steps.filter(({ place }) => place !== undefined);
      const more = paths.length - MOST_PATHS;
      const lines = [
        `Nothing is bound to ${key}.`,
        ...paths.slice(0, MOST_PATHS).flatMap((step) => ['Path:', step.trail()]),
        ...(more > 0 ? [`... and ${more} more`] : []),
        ...(index < MOST_SUGGESTED_KEYS ? suggestionsFor(first.dependency, explicit) : []),
        `Remedy: ${remedyForMissing(first, boundIds.has(first.dependency.id))}`,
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
