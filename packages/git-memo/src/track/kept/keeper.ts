// A package that has kept what one call read gives it to the next call without reading it again. So the next call
// depends on it too, as it would if the cache were the project's own.
import { parse } from 'node:path';
import type { Input, Recording } from '../watch/recording.js';
import { PackageState } from './package-state.js';

/** Past this many files in one package's cache, the records of the calls that use it would be too large. */
const MOST_KEPT = 2000;

const keyOf = ({ kind, name }: Input): string => `${kind} ${name}`;

/** What a running call has let the package have. */
interface Offer {
  /** The inputs that were read under the package's code. */
  readonly keys: Set<string>;
  readonly objects: readonly object[];
  /** Set if the call stores values in the package, which may come from any of its inputs. */
  hasAll: boolean;
  isKept: boolean;
}

function inputsOf(recording: Recording, { keys, hasAll }: Offer): Input[] {
  // Every call that reaches a package has the zone.
  return recording.inputs.filter((input) => (hasAll && input.name !== 'TZ') || keys.has(keyOf(input)));
}

/** What one package may have kept of the calls that have run in this process. */
export class Keeper {
  static readonly #all = new Map<string, Keeper>();

  readonly #kept = new Map<string, Input>();
  readonly #offers = new Map<Recording, Offer>();
  #state: PackageState | undefined;

  private constructor(readonly name: string) {}

  static of(name: string): Keeper {
    let keeper = Keeper.#all.get(name);
    if (!keeper) Keeper.#all.set(name, (keeper = new Keeper(name)));
    return keeper;
  }

  static get all(): Iterable<Keeper> {
    return Keeper.#all.values();
  }

  /** Whether a file that it read for this call has stayed in it. */
  hasKeptFileOf(recording: Recording): boolean {
    return recording.inputs.some((input) => input.kind === 'file' && this.#kept.get(keyOf(input)) === input);
  }

  keep(input: Input): void {
    this.#kept.set(keyOf(input), input);
  }

  /** Says that the package is about to get an input of a call, or any of them. `objects` gives those of its making. */
  offer(recording: Recording, input: Input | 'all', objects: () => readonly object[]): void {
    const offer = this.#offers.get(recording) ?? this.#open(recording, objects());
    if (input === 'all') offer.hasAll = true;
    else offer.keys.add(keyOf(input));
  }

  /** Finds out whether it has kept what it was offered. */
  settle(): void {
    const hasDiffered = this.#compare();
    for (const [recording, offer] of this.#offers) {
      if (offer.isKept) for (const input of inputsOf(recording, offer)) this.keep(input);
      if (!recording.isOpen) this.#offers.delete(recording);
    }
    const isAwaited = [...this.#offers.values()].some(({ isKept }) => !isKept);
    if (!isAwaited) this.#state = undefined;
    else if (hasDiffered) this.#state = this.#stateWith([]);
  }

  /** Has a call that reaches the package depend on all that it has kept. */
  passOn(recording: Recording): void {
    if (this.#kept.size > MOST_KEPT) {
      recording.doubt ??=
        `the package ${this.name} has kept more than ${MOST_KEPT} files of earlier calls, and it may have used any of them. ` +
        "Switch the package's cache off, or add the package to `ignore`";
      return;
    }
    for (const input of this.#kept.values())
      if (!recording.has(input.kind, input.name)) recording.note(input);
  }

  /** Marks the offers that the package has taken up, and returns whether its state is another. */
  #compare(): boolean {
    const offers = [...this.#offers]
      .map(([recording, offer]) => ({ offer, inputs: offer.isKept ? [] : inputsOf(recording, offer) }))
      .filter(({ inputs }) => inputs.length > 0);
    const difference = offers.length === 0 ? undefined : this.#state?.difference();
    if (!difference) return false;
    // A parser's notes on the last file only replace those on the one before. A full cache does too, but names the file.
    const isNamed = ({ name }: Input): boolean =>
      difference.texts.some((text) => text.includes(parse(name).name));
    for (const { offer, inputs } of offers)
      offer.isKept = difference.hasGrown || offer.hasAll || inputs.some(isNamed);
    return true;
  }

  #stateWith(objects: readonly object[]): PackageState {
    const others = [...this.#offers.values()].flatMap((offer) => offer.objects);
    return new PackageState(this.name, [...new Set([...objects, ...others])]);
  }

  #open(recording: Recording, objects: readonly object[]): Offer {
    // Calls that run at the same time share one look, unless this one brings objects that it has not seen.
    if (!this.#state?.covers(objects)) {
      this.#compare();
      this.#state = this.#stateWith(objects);
    }
    const offer: Offer = { keys: new Set(), objects, hasAll: false, isKept: false };
    this.#offers.set(recording, offer);
    return offer;
  }
}
