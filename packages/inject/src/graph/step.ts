import { describeKey, type Dependency, type Id } from '../keys/dependency.js';
import type { Name } from '../keys/key.js';
import { describeBinding, type Binding, type Request } from './binding.js';

const NO_TAGS = new Map<Name | number, unknown>();
const SHOWN_AT_EACH_END = 6;

/** One request on a path through the graph. */
export class Step implements Request {
  /** Set once a condition has looked above this step, so that what lies below it depends on the path. */
  isContextual = false;
  /** Set once a condition below has looked at this step, whose name and tags may then matter. */
  isConsulted = false;
  readonly depth: number;

  constructor(
    readonly dependency: Dependency,
    /** Who asks: "field Car.engine". */
    readonly place?: string,
    /** The step before this one. */
    readonly from?: Step,
    /** Set behind a provider, where a new lookup starts. */
    readonly startsLookup = false,
    /** The binding that answers the request, once that is known. */
    readonly binding?: Binding,
  ) {
    this.depth = (this.parent?.depth ?? 0) + 1;
  }

  /** The step before this one in the same lookup. */
  get parent(): Step | undefined {
    return this.startsLookup ? undefined : this.from;
  }

  get serviceIdentifier(): Id {
    return this.dependency.id;
  }

  get name(): Name | number | undefined {
    return this.dependency.name;
  }

  get tags(): Request['tags'] {
    return this.dependency.tags ?? NO_TAGS;
  }

  getAncestor(): Step | undefined {
    const { parent } = this;
    this.isContextual = true;
    if (parent) parent.isConsulted = true;
    return parent;
  }

  /** One line for each step from `start`, or from the beginning, to this one. */
  trail(start?: Step): string {
    const steps: Step[] = [this];
    for (const step of steps) if (step !== start && step.from) steps.push(step.from);
    steps.reverse();
    const line = (step: Step): string => {
      const what = step.binding ? describeBinding(step.binding) : describeKey(step.dependency);
      if (step === start || step.place === undefined) return `  ${what}`;
      return `  ${step === steps[0] ? '' : '-> '}${step.place} needs ${what}`;
    };
    const hidden = steps.length - 2 * SHOWN_AT_EACH_END;
    if (hidden <= 1) return steps.map(line).join('\n');
    const [head, tail] = [steps.slice(0, SHOWN_AT_EACH_END), steps.slice(-SHOWN_AT_EACH_END)];
    return [...head.map(line), `  ... ${hidden} more`, ...tail.map(line)].join('\n');
  }
}

/**
 * The first step when a binding is checked before anyone has asked for it. Who will ask is unknown and, for an
 * inversify binding, so is the name they will ask by; `onGuess` is called when a condition relies on either.
 */
export class AssumedStep extends Step {
  constructor(
    binding: Binding,
    private readonly onGuess: () => void,
  ) {
    super({ id: binding.id, name: binding.name }, undefined, undefined, false, binding);
  }

  override get name(): Name | number | undefined {
    if (!this.binding?.declaration && this.dependency.name === undefined) this.onGuess();
    return this.dependency.name;
  }

  override get tags(): Request['tags'] {
    if (!this.binding?.declaration) this.onGuess();
    return NO_TAGS;
  }

  override getAncestor(): Step | undefined {
    this.onGuess();
    return super.getAncestor();
  }
}
