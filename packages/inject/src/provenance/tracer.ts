import { activity, isThenable, type Kin } from '../../../common/dist/index.js';
import { lifetimeOf, type Binding } from '../graph/binding.js';
import { Scopes, type Scope } from '../injection/scope.js';
import { appearanceOf, isOpaque } from './appearance.js';
import { mayCapture } from './hidden-state.js';
import { Box, boxed, Provenance } from './provenance.js';
import { freshStamp, setApart, stamps, type Stamp } from './stamps.js';

/** Stands after the values that one request for many has got. */
const END_OF_LIST = {};

/** What the graph says of a binding's dependencies. */
export interface Sources {
  /** For each point, the binding that supplies it if that does so anew for each request or call. */
  readonly varying: readonly (object | undefined)[];
  /** Set if its objects are changed where that cannot be watched, as by an activation handler. */
  readonly isOpaque: boolean;
}

/** The making of one value, from its inputs until its last hook has run. */
class Making {
  readonly #lookups = activity.lookups;
  readonly #takes = activity.takes;
  readonly revision = activity.revision;
  value: object | undefined;

  constructor(
    readonly inputs: readonly unknown[],
    readonly provenance: Provenance,
    readonly loose: Provenance,
  ) {}

  get hasTaken(): boolean {
    return this.#takes !== activity.takes;
  }

  /** Whether more may have gone into the value than its inputs. Across an `await`, any code's lookups count. */
  get isDisturbed(): boolean {
    return this.#lookups !== activity.lookups || this.hasTaken;
  }
}

/**
 * Notes what each value of one binding is built from. It goes by the values that are injected, since inversify does not
 * say which bindings gave them: a fresh object counts as what it was built from in turn, and anything else as itself.
 */
export class Tracer implements Kin {
  sole: object | undefined;
  sources: Sources = { varying: [], isOpaque: false };
  readonly #root = new Provenance();
  /** The provenance of all its objects so far, or `null` once they differ. */
  #common: object | null | undefined;
  #commonLoose: object | null | undefined;
  #constructing: Making | undefined;
  #unfinished = 0;
  /** The boxes that later values are likely to need again. */
  readonly #latest: { appearance?: object[]; revision?: object } = {};

  constructor(private readonly binding: Binding) {}

  get scope(): Scope {
    return this.binding.recipe.kind === 'assisted' ? Scopes.NO_SCOPE : lifetimeOf(this.binding);
  }

  get hasDiverged(): boolean {
    return this.#common === null;
  }

  of(object: object): object {
    if (this.sole) return this.sole;
    const stamp = stamps.get(object);
    if ((stamp ? stamp.making : this.#constructing)?.isDisturbed) return object;
    return stamp?.provenance ?? this.#common ?? object;
  }

  looselyOf(object: object): object {
    if (this.scope === Scopes.SINGLETON) return this.of(object);
    return stamps.get(object)?.loose ?? this.#commonLoose ?? object;
  }

  diverge(): void {
    [this.#common, this.sole] = [null, undefined];
  }

  /** `make` builds the value from `inputs`, hands it to `note` as soon as it exists, and runs its hooks. */
  trace(inputs: readonly unknown[], make: (note: (value: object) => void) => unknown): unknown {
    const { scope, sources } = this;
    const { recipe } = this.binding;
    const isUnique = scope !== Scopes.NO_SCOPE || sources.isOpaque || recipe.kind === 'assisted';
    const loose = scope === Scopes.SINGLETON ? this.#root : this.#provenanceOf(inputs, 'loose');
    const provenance = isUnique ? new Provenance() : this.#provenanceOf(inputs, 'provenance');
    this.#commonLoose = this.#commonLoose === undefined || this.#commonLoose === loose ? loose : null;
    // A constructor may call methods of its own.
    if ('type' in recipe) this.#admit(provenance);
    if (isUnique) return make((object) => this.#noteUnique(object, provenance, loose));

    const making = new Making(inputs, provenance, loose);
    const note = (object: object): void => this.#note(object, making);
    const outer = this.#constructing;
    [this.#constructing, this.sole] = [making, undefined];
    this.#unfinished++;
    activity.watching++;
    let made: unknown;
    try {
      made = make(note);
      return isThenable(made) ? (made = Promise.resolve(made).finally(() => this.#finish(making))) : made;
    } finally {
      this.#constructing = outer;
      if (!isThenable(made)) this.#finish(making);
    }
  }

  #provenanceOf(inputs: readonly unknown[], manner: 'provenance' | 'loose'): Provenance {
    const { points } = this.binding.recipe;
    let provenance = this.#root;
    // Those of an assisted factory are its caller's, or looked up at each call.
    if (this.binding.recipe.kind === 'assisted') return provenance;
    for (let at = 0; at < points.length; at++) {
      const [dependency, input] = [points[at]?.dependency, inputs[at]];
      if (dependency?.provides) provenance = provenance.and(boxed(input === undefined));
      else if (dependency?.multiple && Array.isArray(input)) {
        for (const each of input) provenance = provenance.and(freshStamp(each)?.[manner] ?? boxed(each));
        provenance = provenance.and(END_OF_LIST);
      } else {
        const varying = manner === 'loose' ? this.sources.varying[at] : undefined;
        provenance = provenance.and(freshStamp(input)?.[manner] ?? varying ?? boxed(input));
      }
    }
    return provenance;
  }

  #noteUnique(object: object, given: Provenance, loose: Provenance): void {
    let provenance: object = given;
    if ('factory' in this.binding.recipe) {
      setApart(object);
      this.#admit((provenance = stamps.get(object)?.provenance ?? object));
      if (stamps.has(object)) return;
    }
    stamps.set(object, { provenance, loose, isFresh: false, kin: this, making: undefined });
  }

  #note(object: object, making: Making): void {
    let { provenance } = making;
    if ('factory' in this.binding.recipe) {
      const earlier = stamps.get(object);
      const isInput = making.inputs.includes(object);
      // A factory's result is new, or one of its fresh inputs. Anything else is there for others too.
      if (earlier ? !(isInput && earlier.isFresh) : isInput) return this.#noteOld(making, object, earlier);
      earlier?.kin.diverge();
      this.#admit((provenance = this.#withAppearance(making, object)));
    }
    making.value = object;
    stamps.set(object, { provenance, loose: making.loose, isFresh: true, kin: this, making });
  }

  #noteOld(making: Making, object: object, earlier: Stamp | undefined): void {
    // One that the factory gives again, from the same inputs, is still like itself.
    const before = earlier?.kin === this && earlier.provenance;
    if (before instanceof Provenance && before.startsWith(making.provenance)) return;
    setApart(object);
    this.#admit(earlier?.provenance ?? object);
  }

  #withAppearance(making: Making, object: object): Provenance {
    const { provenance, inputs } = making;
    if (isOpaque(object) && !this.#isPlainlySetUp(making, object)) return provenance.and(object);
    const things = appearanceOf(object, inputs).map(boxed);
    this.#latest.appearance = things.filter((thing) => thing instanceof Box);
    return things.reduce<Provenance>((list, thing) => list.and(thing), provenance);
  }

  /** Whether it is an input that the factory has only handed its other inputs to, so that its provenance says enough. */
  #isPlainlySetUp({ inputs }: Making, object: object): boolean {
    const { recipe } = this.binding;
    // It could ask another object for anything.
    if (!inputs.includes(object) || inputs.some((input) => input !== object && Object(input) === input))
      return false;
    return 'factory' in recipe && !mayCapture(recipe.factory);
  }

  #finish(making: Making): void {
    this.#unfinished--;
    activity.watching--;
    const stamp = making.value && stamps.get(making.value);
    if (stamp?.making === making) {
      stamp.making = undefined;
      if (making.hasTaken) setApart(making.value);
      else if (making.isDisturbed && stamp.isFresh) {
        // What it has looked up holds until the bindings change.
        this.#latest.revision = boxed(making.revision);
        stamp.provenance = (stamp.provenance as Provenance).and(this.#latest.revision);
        this.diverge();
      }
    }
    if (this.#unfinished === 0) this.sole = this.#common ?? undefined;
  }

  #admit(provenance: object): void {
    if (this.#common !== undefined && this.#common !== provenance) return this.diverge();
    this.#common = provenance;
    if (this.#unfinished === 0) this.sole = provenance;
  }
}
